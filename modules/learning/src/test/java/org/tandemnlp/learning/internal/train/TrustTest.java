package org.tandemnlp.learning.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.decode.Doubt;
import org.tandemnlp.learning.internal.decode.Result;
import org.tandemnlp.learning.internal.vectors.EnglishVectors;

/** What a model says when it should not be believed. */
class TrustTest {
  private static final SmallDomain CRANE = LearnerTest.crane();

  private static List<Doubt.Kind> kinds(Result result) {
    return result.doubts().stream().map(Doubt::kind).toList();
  }

  @Test
  void aDenialThatChangesNothingSinksTheConfidence() {
    assertThat(CRANE.decode("lift crate 40", 1).answers().get(0).confidence()).isGreaterThan(0.8);
    for (String denial : List.of("never", "not", "or")) {
      Result result = CRANE.decode("lift crate 40 " + denial, 1);
      assertThat(result.answers().get(0).confidence()).isLessThan(0.5);
      assertThat(result.doubts()).contains(new Doubt(Doubt.Kind.UNUSED_DENIAL, new Span(3, 4), ""));
    }
  }

  @Test
  void aDenialThatTheMeaningHoldsRaisesNoDoubt() {
    SmallDomain valves =
        new SmallDomain(
            LearnerTest.numbered(
                "open valve A => do(open(A))",
                "never open valve A => dont(open(A))",
                "shut valve B => do(shut(B))",
                "never shut valve B => dont(shut(B))"),
            Map.of());
    assertThat(valves.parse("never shut valve 40")).isEqualTo("dont(shut(40))");
    assertThat(valves.decode("never shut valve 40", 1).doubts()).isEmpty();
  }

  @Test
  void namesUnknownWordsAndAForeignSentence() {
    assertThat(kinds(CRANE.decode("lower your voice in the library", 1)))
        .contains(Doubt.Kind.UNLIKE_EXAMPLES, Doubt.Kind.UNKNOWN_WORD);
  }

  @Test
  void aNameBesideAnUnknownWordMayBeLonger() {
    SmallDomain trips =
        new SmallDomain(
            List.of(
                "sail to york => sail(york)",
                "sail to hull now => sail(hull)",
                "row to hull => row(hull)",
                "row to york now => row(york)"),
            Map.of("york", "york", "hull", "hull"));
    Result result = trips.decode("sail to new york", 1);
    assertThat(result.doubts()).contains(new Doubt(Doubt.Kind.PARTIAL_NAME, new Span(2, 4), ""));
    assertThat(result.answers().get(0).confidence()).isLessThan(0.5);
  }

  @Test
  void aMissingArgumentNeverChangesTheAction() {
    SmallDomain pumps =
        new SmallDomain(
            LearnerTest.numbered(
                "run pump A at speed B daily => run(A,B,daily)",
                "run pump B at speed A weekly => run(B,A,weekly)",
                "stop pump A => stop(A)"),
            Map.of());
    Result result = pumps.decode("run pump 40 at speed 41", 1);
    assertThat(result.status()).isEqualTo(Result.Status.INCOMPLETE);
    assertThat(result.answers()).isEmpty();
    assertThat(result.doubts())
        .singleElement()
        .extracting(Doubt::subject)
        .asString()
        .startsWith("run.");
  }

  @Test
  void noConstantIsMadeUpFromAWordThatAllItsRivalsHave() {
    List<String> pairs =
        LearnerTest.numbered(
            "run pump A at B rpm daily => run(A,B,d1)",
            "run pump B at A rpm weekly => run(B,A,d7)",
            "run pump A at A rpm yearly => run(A,A,d365)",
            "stop pump A => stop(A)");
    SmallDomain pumps = new SmallDomain(pairs.subList(0, 8), Map.of());
    assertThat(pumps.decode("run pump 40 at 41 rpm", 1).status())
        .isEqualTo(Result.Status.INCOMPLETE);
    assertThat(pumps.parse("run pump 40 at 41 rpm weekly")).isEqualTo("run(40,41,d7)");
  }

  @Test
  void aTaughtPairTakesAgainstAllOthers() {
    List<String> pairs =
        LearnerTest.numbered("lift crate A => lift(A)", "lower crate B => lower(B)");
    pairs.add("lift crate 99 => lower(1)");
    SmallDomain domain = new SmallDomain(pairs, Map.of());
    assertThat(domain.parse("Lift crate 99")).isEqualTo("lower(1)");
    assertThat(domain.decode("lift crate 99", 1).answers().get(0).confidence()).isGreaterThan(0.9);
    assertThat(domain.parse("lift crate 98")).isEqualTo("lift(98)");
  }

  @Test
  void contradictionsAreReportedAndShareTheConfidence() {
    SmallDomain domain =
        new SmallDomain(
            List.of(
                "hi => say(greet)",
                "good day => say(greet)",
                "bye => say(leave)",
                "Good day => say(leave)"),
            Map.of());
    assertThat(domain.summary().contradictions()).containsExactly(List.of(1, 3));
    assertThat(domain.decode("good day", 1).answers().get(0).confidence()).isLessThanOrEqualTo(0.5);
  }

  @Test
  void vectorsTakeANewWordToItsOperator() {
    SmallDomain shop =
        new SmallDomain(
            LearnerTest.numbered(
                "buy item A => do(f(A))", "remove item A => do(g(A))", "paint item A => do(h(A))"),
            Map.of());
    shop.learn(LearnerSettings.USUAL.withWords("en", EnglishVectors.get()));
    assertThat(shop.parse("purchase item 40")).isEqualTo("do(f(40))");
    assertThat(shop.parse("removing item 40")).isEqualTo("do(g(40))");
    assertThat(shop.parse("eliminate item 40")).isEqualTo("do(g(40))");
  }
}
