package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element.Slot;

class G4ReaderTest {
  private static final String NUMBERS = " N : '-'? [0-9]+ ;";

  private static Language language(String rules, String... unordered) {
    return Fixtures.load(Fixtures.g4(rules), unordered);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      x+               # 1 #
      x x+             # 2 #
      x (',' x)*       # 1 # ,
      x (',' x)+       # 2 # ,
      x ',' x (',' x)* # 2 # ,
      (x ',')* x       # 1 # ,
      i+=x (',' i+=x)* # 1 # ,
      """)
  void loopsBecomeOneList(String loop, int least, String separator) {
    Language language = language("s : 'f' " + loop + " ; x : 'a' ;");
    assertThat(language.productions()).hasSize(2);
    assertThat(language.productions().get(0).slots())
        .containsExactly(new Slot("x", true, least, Fixtures.words(separator), false));
  }

  @Test
  void unitAlternativesAreSubtypesAndTokensAreKeywordsOrLiterals() {
    Language language = language("s : a ; a : b | F N ; b : N ; F : 'f' ;" + NUMBERS);
    assertThat(language.productions())
        .map(Production::toString)
        .containsExactlyInAnyOrder("a -> f ·", "N -> <literal>", "b -> <literal>");
    assertThat(language.accepts("s", "b")).isTrue();
    assertThat(language.accepts("b", "s")).isFalse();
    assertThat(language.parse("7", "B").type()).isEqualTo("b");
  }

  @Test
  void manyOptionsDoNotMultiplyOut() {
    String options =
        IntStream.range(0, 30).mapToObj(i -> "'k" + i + "'?").collect(Collectors.joining(" "));
    Language language = language("s : 'f' " + options + " ;");
    assertThat(language.productions()).hasSizeLessThan(500);
    assertThat(Fixtures.accepts(language, "f k2 k17 k29")).isTrue();
    assertThat(Fixtures.accepts(language, "f k17 k2")).isFalse();
  }

  @Test
  void indirectLeftRecursionAndCyclesParse() {
    Language language = language("s : a EOF ; a : b 'x' | b+ ; b : a | 'y' ;");
    assertThat(language.print(Fixtures.parse(language, "y x y x x"))).isEqualTo("y x y x x");
  }

  @Test
  void anElseBelongsToTheNearestIf() {
    Language language = language("s : 'if' s ('else' s)? | 'x' ;");
    assertThat(Fixtures.parse(language, "if if x else x").children()).hasSize(1);
  }

  @Test
  void unorderedOperatorsSortTheirArguments() {
    Language language =
        language(
            "e : e ('*' | '/') e | e '+' e | '(' e ')' | '{' e (';' e)* '}' | 'eq' '(' e ',' e ')' | N ;"
                + NUMBERS,
            "*",
            "+",
            ";",
            "eq");
    Function<String, String> canonical = meaning -> Fixtures.canonical(language, meaning);
    assertThat(canonical.apply("1 + 2 * 3 + 4")).isEqualTo(canonical.apply("4 + 1 + 3 * 02"));
    assertThat(canonical.apply("eq({1; 2}, 3)")).isEqualTo(canonical.apply("eq(3, {2; 1})"));
    assertThat(canonical.apply("1 / 2")).isNotEqualTo(canonical.apply("2 / 1"));
    assertThat(canonical.apply("3 / 2 * 1")).isNotEqualTo(canonical.apply("1 * 3 / 2"));
    assertThat(canonical.apply("(1 + 2) + 3")).isNotEqualTo(canonical.apply("1 + 2 + 3"));
  }

  @Test
  void anUnorderedOperatorMustExistButNeedsNoList() {
    assertThatThrownBy(() -> language("s : 'f' s | 'a' ;", "g"))
        .hasMessageContaining("no operator `g`");
    assertThat(Fixtures.canonical(language("s : 'f' s | 'a' ;", "f"), "f f a")).isEqualTo("f f a");
  }

  @Test
  void printingFollowsTheSamplesButKeepsTokensApart() {
    Language language =
        Fixtures.load(
            Fixtures.g4("e : e '-' e | 'x' | N ;" + NUMBERS),
            List.of(),
            List.of("x-x", "x - - x", "?"));
    assertThat(language.print(Fixtures.parse(language, "1 - x - 2"))).isEqualTo("1-x- 2");
  }

  @Test
  void aGrammarMayForbidSpacesAndIgnoreCase() {
    Language language =
        Fixtures.load("grammar t; options { caseInsensitive = true; } s : 'go' N ; N : [0-9] ;");
    assertThat(language.print(Fixtures.parse(language, "GO4"))).isEqualTo("go4");
  }

  @Test
  void fragmentsHoldHoles() {
    Language language =
        language("s : 'f' '(' S ',' e ')' ; e : e '<' e | N ; S : '\"' ~'\"'* '\"' ;" + NUMBERS);
    String text = "f(\"😀<1:e>\", <2:e>)";
    Term term = language.parseFragment(text, "s");
    assertThat(term.children().get(1)).isEqualTo(new Term.Hole(1, "e"));
    assertThat(language.print(term)).isEqualTo(text);
    assertThat(Fixtures.accepts(language, text)).isFalse();
    assertThatThrownBy(() -> language.parseFragment("<1:nope>", "s"))
        .hasMessageContaining("no type `nope`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      😀 ( b   # column 5: found `b`, expected N or `a`
      😀 ( a   # column 6: found the end, expected `)`
      😀 ( %x) # column 5: found `%x`, expected a token of the grammar
      b b      # column 3: found `b`, expected the end
      ''       # column 1: found the end, expected `b` or `😀`
      """)
  void rejectionsSayWhereAndWhy(String meaning, String message) {
    Language language = language("s : '\\u{1F600}' '(' ('a' | N) ')' | 'b' ;" + NUMBERS);
    assertThatThrownBy(() -> Fixtures.parse(language, meaning))
        .isInstanceOf(RejectedException.class)
        .hasMessage(message);
  }

  @Test
  void nestingIsLimitedButListsAreNot() {
    Language language = language("s : '(' s+ ')' | 'a' ;");
    assertThat(Fixtures.accepts(language, "(".repeat(199) + "a" + ")".repeat(199))).isTrue();
    assertThat(Fixtures.accepts(language, "(" + "a ".repeat(10_000) + ")")).isTrue();
    assertThatThrownBy(
            () -> Fixtures.parse(language, "(".repeat(10_000) + "a" + ")".repeat(10_000)))
        .hasMessageContaining("nested more than 200 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      s : missing ;                         # undefined rule: missing
      s : 'a' ( ;                           # syntax error
      s : A ; A : 'a' -> pushMode(M) ;      # not a recognized mode
      import absent; s : 'a' ;              # cannot find absent.g4
      s : IF ; ID : [a-z]+ ; IF : 'if' ;    # never gives IF
      s : MISSING ;                         # never gives MISSING
      s : 'a' SPACE ;                       # never gives SPACE
      s : 'a' s ;                           # derives no meaning
      s : A ; A : B 'a' ; B : A 'b' | 'c' ; # left-recursive
      """)
  void aBadGrammarIsRefusedWithItsLine(String rules, String cause) {
    assertThatThrownBy(() -> language(rules))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".txt:2: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "some words",
        "grammar t;",
        "grammar t; s : ;",
        "grammar t; A : 'a' ;",
        "lexer grammar t; A : 'a' ;",
        "grammar t; s : 'a",
        "grammar t; s : 'a'..'z' ;",
        "grammar t; s : '\\q' ;",
        "grammar t; s : A ; A : [z-a] ;",
        "grammar t; s : 'a' ; mode M; A : 'b' ;"
      })
  void otherTextsAreRefused(String text) {
    assertThatThrownBy(() -> Fixtures.load(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".txt");
  }
}
