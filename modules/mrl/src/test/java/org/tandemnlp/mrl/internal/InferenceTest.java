package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.mrl.internal.load.Languages;

class InferenceTest {
  private static Language infer(String... meanings) {
    return Languages.infer(List.of(meanings), List.of(), List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(a,g(b))",
        "f ( a , g ( b ) )",
        "(f a (g -1.5))",
        "[f a [g \"b c\"]]",
        "{1 2}",
        "((a) (b))",
        "((p 1) + (p 2))",
        "f(a > 1, [b, c], g())",
        "a(1); b(2)",
        "f('Joe's (old) bar')",
        "(f:<e,t> $0)",
        "yes",
        "(1st (grammar (if x)))"
      })
  void eachNotationPrintsAsItWasWritten(String meaning) {
    Language language = infer(meaning);
    assertThat(language.print(Fixtures.parse(language, meaning))).isEqualTo(meaning);
    assertThat(Fixtures.accepts(Fixtures.load(Languages.write(language)), meaning)).isTrue();
  }

  @Test
  void thingsSeenInOnePositionAreAlike() {
    Language language = infer("go(hall())", "go(yard())", "clean(hall())", "say(hello())");
    assertThat(Fixtures.accepts(language, "clean(yard())")).isTrue();
    assertThat(Fixtures.accepts(language, "say(yard())")).isFalse();
  }

  @Test
  void tokensDoNotMergeTheTypesAroundThem() {
    Language language = infer("f(1)", "f(a())", "f(any)", "g(2)", "g(b())", "g(any)");
    assertThat(Fixtures.accepts(language, "f(9.5)")).isTrue();
    assertThat(Fixtures.accepts(language, "f(b())")).isFalse();
  }

  @Test
  void aritiesMakeAListOnlyWhenTheLastArgumentsAreAlike() {
    Language language =
        infer("(send bob (a))", "(send bob (a) (b))", "(send bob (b))", "(at home)", "(at 1 2)");
    assertThat(Fixtures.accepts(language, "(send bob (b) (b) (a) (a))")).isTrue();
    assertThat(Fixtures.rejected(language, List.of("(send (a) (a))", "(send bob)", "(at 1 2 3)")))
        .hasSize(3);
  }

  @Test
  void aNameMayBeAnItemOfAListWithoutJoiningTheOneBeforeIt() {
    Language language =
        infer("(def 'n' (a))", "(def 'n' 'm')", "(def 'n' (a) (a))", "(any (a))", "(any 'm' 'm')");
    assertThat(Fixtures.accepts(language, "(any (a) 'k' (a))")).isTrue();
    assertThat(Fixtures.accepts(language, "(def (a) (a))")).isFalse();
  }

  @Test
  void anUnorderedOperatorHasOneList() {
    Language language =
        Languages.infer(
            List.of("(box (w 1) (h 2))", "((w 1) plus (h 2))"), List.of(), List.of("box", "plus"));
    assertThat(Fixtures.canonical(language, "(box (h 2.0) (w 1) (w 3))"))
        .isEqualTo(Fixtures.canonical(language, "(box (w 3) (w 1) (h 2))"));
    assertThat(Fixtures.canonical(language, "((h 2) plus (w 1))"))
        .isEqualTo(Fixtures.canonical(language, "((w 1) plus (h 2))"));
    assertThat(Fixtures.accepts(language, "(box (w 1))")).isFalse();
    assertThatThrownBy(() -> Languages.infer(List.of("(f a)"), List.of(), List.of("g")))
        .hasMessageContaining("no operator `g`");
  }

  @Test
  void aNameOfTwoTypesDoesNotMixThem() {
    Language language =
        Languages.infer(
            List.of("play('Blue')", "play('Rain')", "band('Blue')", "band('Owls')"),
            List.of(
                Map.entry("'Blue'", "Song"),
                Map.entry("'Rain'", "Song"),
                Map.entry("'Blue'", "Band"),
                Map.entry("'Owls'", "Band")),
            List.of());
    assertThat(Fixtures.parse(language, "band('Blue')").children())
        .containsExactly(language.parse("'Blue'", "Band"));
    assertThat(Fixtures.parse(language, "play('New')").children())
        .containsExactly(language.parse("'New'", "Song"));
    assertThatThrownBy(() -> language.parseFragment("band(<1:Song>)", language.start()))
        .isInstanceOf(RejectedException.class);
  }

  @Test
  void oneSightingIsEnoughForANameOfOneType() {
    List<String> towns = List.of("a", "b", "c", "d", "e", "f");
    List<Map.Entry<String, String>> names =
        new ArrayList<>(List.of(Map.entry("uk", "Land"), Map.entry("eire", "Land")));
    towns.forEach(town -> names.add(Map.entry(town, "Town")));
    List<String> meanings = new ArrayList<>(List.of("in(uk)"));
    towns.forEach(town -> meanings.add("in(" + town + ")"));
    assertThat(Fixtures.accepts(Languages.infer(meanings, names, List.of()), "in(eire)")).isTrue();
  }

  @Test
  void typesThatShareAPositionKeepTheirOwnNames() {
    Language language =
        Languages.infer(
            List.of("find('Rain')", "find('Owls')", "find('other')"),
            List.of(
                Map.entry("'Rain'", "Song"),
                Map.entry("'Owls'", "Band"),
                Map.entry("'Elks'", "Band")),
            List.of());
    assertThat(Fixtures.parse(language, "find('Elks')").children())
        .containsExactly(language.parse("'Elks'", "Band"));
    assertThat(Fixtures.accepts(language, "find('anything')")).isTrue();
  }

  @Test
  void theLexiconAddsProductionsWhereItsTypeWasSeen() {
    Language language =
        Languages.infer(
            List.of("(shirt (HUE RED) (FIT SLIM))", "(hat (HUE RED))"),
            List.of(Map.entry("(HUE TEAL)", "HUE"), Map.entry("(FIT WIDE)", "FIT")),
            List.of("shirt"));
    assertThat(language.parse("(HUE TEAL)", "HUE").type()).isEqualTo("HUE");
    assertThat(Fixtures.accepts(language, "(hat (HUE TEAL))")).isTrue();
    assertThat(Fixtures.accepts(language, "(hat (FIT WIDE))")).isFalse();
  }

  @Test
  void malformedMeaningsArePassedOverAndRejected() {
    List<String> malformed =
        List.of(
            "g(a", "g(a))", "g(a]", "g('a)", "g(a,)", "", "g(".repeat(5_000) + ")".repeat(5_000));
    Language language =
        infer(Stream.concat(malformed.stream(), Stream.of("f(a)")).toArray(String[]::new));
    assertThat(language.productions()).hasSize(2);
    assertThat(Fixtures.rejected(language, malformed)).hasSameSizeAs(malformed);
    assertThat(Fixtures.rejected(infer("g(a"), List.of("g(a")))
        .containsExactly("g(a: column 2: `(` is never closed");
  }
}
