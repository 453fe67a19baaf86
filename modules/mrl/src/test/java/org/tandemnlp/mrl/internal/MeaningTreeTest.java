package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.mrl.internal.treebank.Sample;

class MeaningTreeTest {
  private static String tree(Language language, String meaning) {
    return show(language.treeOf(Fixtures.parse(language, meaning)));
  }

  private static String show(MeaningTree tree) {
    String children =
        tree.children().stream().map(MeaningTreeTest::show).collect(Collectors.joining(" "));
    return switch (tree.kind()) {
      case OPERATOR -> tree.text() + "<" + children + ">";
      case KEY -> tree.text() + ":" + children;
      case OBJECT -> "{" + children + "}";
      case LIST -> "[" + children + "]";
      case STRING -> "«" + tree.text() + "»";
      case NUMBER -> "n" + tree.text();
      case BOOLEAN -> "b" + tree.text();
      case NULL -> "∅";
      case VARIABLE -> "?" + tree.text();
      case SYMBOL -> tree.text();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      every(6,hour)                                   # every<n6 hour>
      f(g(), 'a b', true, [x, y], [z])                # f<g<> «a b» btrue [x y] [z]>
      ((true) (do (player our {6 8}) (shoot)))        # [true<> do<player<our [n6 n8]> shoot<>>]
      check_balance                                   # check_balance
      {"name": "go", "arguments": {"to": "a\\"b"}}     # go<to:«a"b»>
      {"at": [1.5, null], "on": {"x": false}}         # {at:[n1.5 ∅] on:{x:bfalse}}
      [IN:PLAY [SL:ARTIST Nina Simone ] ]             # IN:PLAY<SL:ARTIST:«Nina Simone»>
      SELECT a, b FROM t WHERE c IN (SELECT d FROM u WHERE e = 'o''k') # SELECT<a b FROM t WHERE c IN SELECT<d FROM u WHERE e = «o'k»>>
      """)
  void everyInferredNotationHasOne(String meaning, String tree) {
    assertThat(tree(Languages.infer(List.of(meaning), List.of(), List.of()), meaning))
        .isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      s : 'every' '(' N ',' ('hour' | 'day') ')' ;        # every(6,hour)     # every<n6 hour>
      s : 'f' '(' 'g' '(' N ')' ',' 'k' '=' N ')' ;       # f(g(1),k=2)       # f<g<n1> =<k n2>>
      s : W '(' s (',' s)* ')' | W ;                      # f(a,g(b))         # f<a g<b>>
      s : s '*' s | s '+' s | '-' s | '(' s ')' | N ;     # (1+2)*(-3)        # *<+<n1 n2> -<n3>>
      s : N (('+' | '-') N)* ;                            # 1+2-3             # + -<n1 n2 n3>
      s : W '(' W ')' op N ; op : '<' | '>' ;             # f(a)>2            # ><f<a> n2>
      s : 'in' '(' N ',' W ')' '{' W '}' ;                # in(5,min){go}     # in<n5 min [go]>
      s : N op N ; op : '<' | '>' ;                       # 1>2               # ><n1 n2>
      s : t ('and' t)* ; t : W ;                          # a and b and c     # and<a b c>
      s : t (';' t)* ; t : 'go' N ;                       # go 1              # [go<n1>]
      s : 'if' '(' W ')' '{' W '}' ('else' '{' W '}')? ;  # if(a){b}else{c}   # if<a [b] else [c]>
      s : '{' (W '=' N)+ '}' ;                            # {a=1 b=2}         # [=<a n1> =<b n2>]
      """)
  void keywordsAreNodesWhereverTheGrammarPutsThem(String rules, String meaning, String tree) {
    Language language = Fixtures.load(Fixtures.g4(rules + " N : [0-9]+ ; W : [a-z]+ ;"));
    assertThat(tree(language, meaning)).isEqualTo(tree);
  }

  @Test
  void theFragmentsOfALargeGrammarDoNotShow() {
    String meaning = "select count(*), a from Order where n > 5 and s = 'x' limit 3";
    Language given = Languages.load(Path.of("src/test/resources/Query.g4"), List.of(), List.of());
    Language fitted = Languages.fitted(given, List.of(new Sample(meaning, "5")), List.of());
    assertThat(Fixtures.parse(fitted, meaning).nodes()).hasSizeLessThan(5);
    assertThat(tree(fitted, meaning))
        .isEqualTo("select<count<*> a from Order where<and<><n n5> =<s «x»>>> limit<n3>>");
  }

  @Test
  void variablesHaveTheirPrintedNamesAndConjunctionsAreFlat() {
    String meaning = "(lambda $0 (and (cat $0) (exists $1 (and (dog $1) (old $1) (sees $0 $1)))))";
    Language language =
        Languages.infer(List.of(meaning), List.of(), List.of("and"), Pattern.compile("\\$[0-9]"));
    assertThat(language.print(Fixtures.parse(language, meaning)))
        .isEqualTo("(lambda $0 (and (cat $0) (exists $1 (and (sees $0 $1) (dog $1) (old $1)))))");
    assertThat(tree(language, meaning))
        .isEqualTo("lambda<?$0 and<cat<?$0> exists<?$1 and<sees<?$0 ?$1> dog<?$1> old<?$1>>>>>");
  }
}
