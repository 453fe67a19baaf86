package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandemnlp.mrl.internal.Fixtures.canonical;
import static org.tandemnlp.mrl.internal.Fixtures.g4;
import static org.tandemnlp.mrl.internal.Fixtures.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.load.Languages;

class VariablesTest {
  private static final List<String> QUERIES =
      List.of(
          "find(A,(cat(A),sees(A,B),dog(B)))",
          "find(A,(sees(B,A),oldest(B,(dog(B),owns(C,B),is(C,person(ann))))))",
          "find(A,(cat(A),not((dog(A)))))",
          "find(A,(sees(A,B),sees(B,C),sees(C,A)))",
          "find(A,(cat(A),(dog(A),cat(A))))",
          "find(A,oldest(A,cat(A)))");
  private static final List<String> LAMBDAS =
      List.of(
          "(lambda $0:e (and (cat $0) (some (lambda $1:e (and (dog $1) (sees $0 $1))))))",
          "(best (lambda $0:e (cat $0)) (lambda $0:e (age $0)))",
          "(best (lambda $0:e (dog $0)) (lambda $0:e (count (lambda $1:e (sees $1 $0)))))",
          "(lambda $0:e (sees $0 (best (lambda $1:e (cat $1)) (lambda $1:e (age $1)))))");
  private static final String TEMPORAL =
      g4(
          """
          f : ('G' | 'F' | '!') f | f '&' f | '(' f ')' | 'all' THING '.' '(' f ')'
            | 'at' TIME '.' '(' f ')' | NAME '(' THING (',' THING)? ')' | 'before' '(' TIME ')' ;
          THING : [xy] ;
          TIME : 't' [0-9] ;
          NAME : [a-z] [a-z] [a-z]+ ;""");
  private static final List<String> PROPERTIES =
      List.of(
          "G all x.(asks(x) & F all y.(serves(y, x) & !busy(y)))",
          "at t1.(F all x.(busy(x) & before(t1)))",
          "all x.(busy(x)) & all x.(asks(x))");

  private static final String APPLIED =
      g4(
          """
          e : '(' 'lambda' DECL e ')' | '(' 'and' e+ ')' | '(' NAME e+ ')' | VAR | NAME ;
          DECL : '$' [0-9]+ ':e' ;
          VAR : '$' [0-9]+ ;
          NAME : [a-z]+ ;""");

  private final Language prolog = infer(QUERIES, ",", "[A-Z]");
  private final Language lambda = infer(LAMBDAS, "and", "\\$[0-9]+");

  private static Language infer(List<String> meanings, String conjunction, String variables) {
    return Languages.infer(
        meanings,
        List.of(Map.entry("person(bob)", "Person")),
        List.of(conjunction),
        Pattern.compile(variables));
  }

  private static String reprint(Language language, String meaning) {
    return language.print(parse(language, meaning));
  }

  private static List<String> shapes(Language language, String meaning) {
    return parse(language, meaning).nodes().stream()
        .map(node -> ((Term.Node) node).production().shape())
        .toList();
  }

  @Test
  void nestsConjunctsAlongTheirVariables() {
    assertThat(shapes(prolog, "find(Q,(dog(Z),cat(Q),sees(Q,Z)))"))
        .containsExactly(
            "find ( y1 , · @y1 )",
            "( ·,… @x1 )",
            "( sees ( x1 , y1 ) , · @y1 )",
            "dog ( x1 )",
            "cat ( x1 )");
  }

  @Test
  void anOperatorTakesTheConjunctsOfEachOfItsVariablesApart() {
    assertThat(shapes(prolog, "find(A,oldest(B,(dog(B),sees(A,B),cat(A))))"))
        .containsExactly(
            "find ( y1 , · @y1 )",
            "oldest ( y1 , ( · @x1 , · @x1 @y1 , · @y1 ) )",
            "cat ( x1 )",
            "sees ( x1 , x2 )",
            "dog ( x1 )");
  }

  @Test
  void oneProductionServesUnderAnyBinder() {
    assertThat(shapes(lambda, LAMBDAS.get(3)))
        .containsExactly(
            "( lambda y1:e · @y1 )",
            "( sees x1 · )",
            "( best ( lambda y1:e · @y1 ) ( lambda y2:e · @y2 ) )",
            "( cat x1 )",
            "( age x1 )");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          find(A,(cat(A),sees(A,B),dog(B)))       | find(Z,(dog(A),sees(Z,A),cat(Z)))       | true
          find(A,(cat(A),sees(A,B),dog(B)))       | find(A,(cat(A),sees(B,A),dog(B)))       | false
          find(A,(cat(A),sees(A,B),dog(B)))       | find(A,(cat(B),sees(A,B),dog(A)))       | false
          find(A,(sees(A,B),sees(B,C),sees(C,A))) | find(A,(sees(B,A),sees(C,B),sees(A,C))) | true
          find(A,(sees(A,B),sees(A,C),dog(C)))    | find(A,(sees(A,B),sees(A,C),dog(B)))    | true
          find(A,(sees(A,B),sees(A,C)))           | find(A,(sees(A,B),sees(A,B)))           | false
          find(A,not((dog(A))))                   | find(A,not(dog(A)))                     | true
          find(A,(cat(A),(dog(A),cat(A))))        | find(A,(cat(A),dog(A),cat(A)))          | false
          find(A,(sees(A,B),oldest(B,dog(B))))    | find(A,(sees(A,B),oldest(C,dog(C))))    | false
          """)
  void comparesUpToNamesAndOrder(String one, String other, boolean equal) {
    assertThat(canonical(prolog, one).equals(canonical(prolog, other))).isEqualTo(equal);
  }

  @Test
  void anInnerBinderHidesAnOuterOne() {
    assertThat(reprint(lambda, LAMBDAS.get(3).replace("$1", "$0"))).isEqualTo(LAMBDAS.get(3));
    assertThat(reprint(lambda, LAMBDAS.get(3).replace("$1", "$777"))).isEqualTo(LAMBDAS.get(3));
  }

  @Test
  void printsTheExamplesAsTheyAre() {
    for (int i : new int[] {0, 1, 3, 4, 5}) {
      assertThat(reprint(prolog, QUERIES.get(i))).isEqualTo(QUERIES.get(i));
    }
    LAMBDAS.stream().skip(1).forEach(one -> assertThat(reprint(lambda, one)).isEqualTo(one));
  }

  @Test
  void readsNamesOfTheLexicon() {
    Term name = prolog.parse("person(bob)", "Person");
    assertThat(prolog.productions()).contains(((Term.Node) name).production());
    assertThat(prolog.print(name)).isEqualTo("person(bob)");
  }

  @Test
  void aNameMayBindVariablesOrShareThem() {
    List<Map.Entry<String, String>> names =
        List.of(
            Map.entry("(cat $0)", "Pet/1"),
            Map.entry("(yak $0)", "Pet/1"),
            Map.entry("(the $0:e (boss $0))", "Person"));
    Language language =
        Languages.infer(LAMBDAS, names, List.of("and"), Pattern.compile("\\$[0-9]+"));
    for (Map.Entry<String, String> name : names) {
      Term term = language.parse(name.getKey(), name.getValue());
      assertThat(language.canWrite(term)).isTrue();
      assertThat(language.productions()).contains(((Term.Node) term).production());
      assertThat(language.print(term)).isEqualTo(name.getKey());
    }
    assertThat(language.canWrite(language.parse("(yak $0)", "Pet"))).isFalse();
  }

  @Test
  void readsEachProductionBackFromItsPrint() {
    for (Language language : List.of(prolog, lambda)) {
      for (Production production : language.productions()) {
        List<Element.Slot> slots = production.slots();
        Term[] holes = new Term[production.listSlot() < 0 ? slots.size() : 2];
        Arrays.setAll(holes, i -> new Term.Hole(i, slots.get(i % slots.size()).type()));
        Term fragment = new Term.Node(production, List.of(holes));
        assertThat(language.parseFragment(language.print(fragment), production.type()))
            .isEqualTo(fragment);
      }
    }
  }

  private static Language given(List<String> meanings) {
    return Languages.withVariables(
        Fixtures.load(APPLIED, List.of("and"), meanings),
        Pattern.compile("\\$[0-9]+"),
        meanings,
        List.of());
  }

  @Test
  void givesEachPredicateOfAGeneralGrammarItsOwnProduction() {
    Language language = Languages.decode(given(LAMBDAS).encode());
    LAMBDAS.forEach(one -> assertThat(shapes(language, one)).isEqualTo(shapes(lambda, one)));
    String unseen = "(lambda $0:e (flies $0 home))";
    assertThat(reprint(language, unseen)).isEqualTo(unseen);
  }

  @Test
  void doubtsPlacesThatNeverShareAVariable() {
    assertThat(prolog.plausibility(parse(prolog, "find(A,(cat(A),sees(A,B)))"))).isOne();
    assertThat(prolog.plausibility(parse(prolog, "find(A,(cat(A),owns(A,B)))")))
        .isBetween(0.01, 0.9);
  }

  @Test
  void aNameStandsWhereverVariablesAndOtherNamesDo() {
    Language language =
        Languages.infer(
            List.of(
                "(lambda $0 (and (in $0 rome) (in $0 (top $0))))",
                "(lambda $0 (and (by $0 po) (by $0 (top $0)) (by $0 $0) (in $0 $0)))"),
            List.of(Map.entry("rome", "City"), Map.entry("po", "River")),
            List.of("and"),
            Pattern.compile("\\$[0-9]+"));
    String swapped = "(lambda $0 (and (in $0 po) (by $0 rome)))";
    assertThat(reprint(language, swapped)).isEqualTo(swapped);
  }

  /** One example has a slip, so that the language can derive a free variable. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noWritableTermHasAnUnboundOrHiddenVariable(boolean withGrammar) {
    List<String> meanings = new ArrayList<>(LAMBDAS);
    meanings.add("(lambda $0:e (sees $0 $5))");
    Language language = withGrammar ? given(meanings) : infer(meanings, "and", "\\$[0-9]+");
    RandomTerms terms = new RandomTerms(language, new Random(1));
    List<Term> writable =
        Stream.generate(() -> terms.draw(5)).limit(300).filter(language::canWrite).toList();
    assertThat(writable).hasSizeBetween(50, 299);
    Pattern token = Pattern.compile("[()]|\\$[0-9]+(:e)?");
    for (Term term : writable) {
      String text = language.print(term);
      Deque<String> scopes = new ArrayDeque<>();
      for (String found : token.matcher(text).results().map(MatchResult::group).toList()) {
        if (found.equals("(")) {
          scopes.push("");
        } else if (found.equals(")")) {
          scopes.pop();
        } else if (found.endsWith(":e")) {
          assertThat(scopes).as(text).doesNotContain(found);
          scopes.pop();
          scopes.push(found);
        } else {
          assertThat(scopes).as(text).contains(found + ":e");
        }
      }
      assertThat(canonical(language, text)).isEqualTo(language.canonical(term));
    }
  }

  @Test
  void aGivenGrammarAcceptsAllThatCanBeWritten() {
    Language given = Fixtures.load(TEMPORAL, List.of("&"), PROPERTIES);
    Language logic =
        Languages.withVariables(given, Pattern.compile("[xy]|t[0-9]"), PROPERTIES, List.of());
    PROPERTIES.forEach(
        one -> assertThat(canonical(given, reprint(logic, one))).isEqualTo(canonical(given, one)));
    RandomTerms terms = new RandomTerms(logic, new Random(2));
    int written = 0;
    for (int i = 0; i < 300; i++) {
      Term term = terms.draw(7);
      assertThat(logic.canWrite(term)).isEqualTo(Fixtures.accepts(given, logic.print(term)));
      if (logic.canWrite(term)) {
        assertThat(canonical(logic, logic.print(term))).isEqualTo(logic.canonical(term));
        written++;
      }
    }
    assertThat(written).isBetween(50, 250);
  }

  @Test
  void refusesAVariableAsAnOperator() {
    Language language = infer(List.of("(lambda $0 ($0 (and a b)))"), "and", "\\$[0-9]+");
    assertThatThrownBy(() -> parse(language, "(lambda $0 ($0 (and a b)))"))
        .hasMessageContaining("`$0` matches --variables, but is an operator");
  }

  @Test
  void survivesEncoding() {
    byte[] bytes = lambda.encode();
    Language decoded = Languages.decode(bytes);
    assertThat(decoded.encode()).isEqualTo(bytes);
    assertThat(decoded.productions()).hasToString(lambda.productions().toString());
    LAMBDAS.forEach(one -> assertThat(reprint(decoded, one)).isEqualTo(reprint(lambda, one)));
    assertThatThrownBy(() -> Languages.decode(Arrays.copyOf(bytes, bytes.length - 9)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void readsTheStoredFormat() {
    String stored =
        """
        AnicY2Bg6GKsmNMbcJqrxYBnzpZdXfGLHqT+T7P15A9iub/m//q1U6VcTZb7panNFHG4ErZqtTWvAkPzsqSrJktn
        fbn+MMD/r43FhIiAa/9Xlc49f9Jpmaf9h4NurDtP6czu+ix3KG4K97YvB1J0+r4s5lvZE2Mh/fRJrU1lQudDy7Nr
        y2te7v3nmxi5c/Wlt1n/WMSMTpl/Y2BgYI6oiQRSTEDMGAEiQDwQYARiocScHAUNhUPbFXRAhKaCsiFYHATYgVgY
        Xd5A3wgozFMAEQTxDaFG4VJaiKmUOTNPAWR5ZrECmiaoAl6gApCozqOGZWBBbqBSmJ341BSiqhEDqkF3liHYWbxA
        xSi6GbF4C5vbWUAhk5uamJeZlw4LRSZYkHEALYtPLEoHKQaHODgc04vySwvgBoABL1RMPyezuMQIppoRpkUILB2f
        WZKaC1QDooxgusHuRJYGCTKDJLA6ggGbchbcygGJFLCo
        """;
    Language language = Languages.decode(Base64.getMimeDecoder().decode(stored));
    assertThat(reprint(language, "all(Y,(q(Y),p(Y)))")).isEqualTo("all(X,(q(X),p(X)))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"geoquery-prolog|,|[A-Z]", "geoquery-lambda|and:<t*,t>|\\$[0-9]+"})
  void losesNothingOfACorpus(String corpus, String conjunction, String variables) {
    List<String> meanings =
        Fixtures.column(Fixtures.corpora().resolve(corpus).resolve("train.tsv"), "meaning");
    Language language = infer(meanings, conjunction, variables);
    for (String meaning : meanings) {
      String printed = reprint(language, meaning);
      assertThat(canonical(language, printed)).isEqualTo(canonical(language, meaning));
      assertThat(words(printed, variables)).isEqualTo(words(meaning, variables));
    }
  }

  private static List<String> words(String meaning, String variables) {
    return Pattern.compile("[(), ]+")
        .splitAsStream(meaning.replaceAll(variables, "?"))
        .sorted()
        .toList();
  }
}
