package org.tandemnlp.learning.internal.induce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.align.Pharaoh;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.garden.Garden;
import org.tandemnlp.learning.internal.grammar.RuleNotation;

class RuleExtractorTest {
  private static final ExtractionSettings PLAIN = new ExtractionSettings(false, false, false, 1);
  private static final ExtractionSettings GAPS = new ExtractionSettings(false, true, false, 1);
  private static final ExtractionSettings UNLINK = new ExtractionSettings(true, true, false, 1);
  private static final RuleNotation NOTATION = new RuleNotation(Garden.LANGUAGE);

  @Test
  void argumentsFollowTheSentenceAndHolesTheMeaning() {
    assertThat(rules(PLAIN, "to pond from shed", "(move shed pond)", "0-0 1-2 2-0 3-1"))
        .containsExactly(
            "order -> to <2> from <1> => (move <1:area> <2:area>)",
            "place -> shed => shed",
            "place -> pond => pond");
  }

  @Test
  void anInterruptedNodeMergesIntoItsParent() {
    assertThat(rules(PLAIN, "mow my north lawn", "(mow (north (lawn mine)))", "0-0 1-3 2-1 3-2"))
        .containsExactly(
            "order -> mow <1> => (mow <1:area>)",
            "area -> <1> north lawn => (north (lawn <1:owner>))",
            "owner -> my => mine");
  }

  @Test
  void aLeafWithNoWordMergesIntoItsParent() {
    assertThat(rules(PLAIN, "mow grass", "(mow (lawn mine))", "0-0 1-1"))
        .containsExactly("order -> mow <1> => (mow <1:area>)", "area -> grass => (lawn mine)");
  }

  @Test
  void aNodeWithOneArgumentAndNoWordMergesIntoItsParent() {
    assertThat(rules(PLAIN, "mow ours", "(mow (lawn mine))", "0-0 1-2"))
        .containsExactly("order -> mow <1> => (mow (lawn <1:owner>))", "owner -> ours => mine");
  }

  @Test
  void anchorsAreHolesWhateverTheLinksSay() {
    assertThat(rules(PLAIN, "from front gate to 4 5", "(move (gate mine) (plot 4 5))", "0-2 4-0"))
        .containsExactly(
            "order -> from <1> to <2> => (move <1:area> <2:area>)",
            "area -> <1> <2> => (plot <1:number> <2:number>)");
  }

  @Test
  void unalignedWordsAreDemandedOrBecomeGaps() {
    String sentence = "please mow round the shed now";
    assertThat(rules(PLAIN, sentence, "(mow shed)", "1-0 4-1"))
        .startsWith("order -> please mow round the <1> now => (mow <1:area>)");
    assertThat(rules(GAPS, sentence, "(mow shed)", "1-0 4-1"))
        .startsWith("order -> ...1 mow ...2 <1> ...1 => (mow <1:area>)");
  }

  @Test
  void anExampleWithNoLinksIsOneRuleWithNoGap() {
    assertThat(rules(GAPS, "the usual", "(mow shed)", ""))
        .containsExactly("order -> the usual => (mow shed)");
    assertThat(rules(GAPS, "", "(mow shed)", "")).isEmpty();
  }

  @Test
  void aMentionOfTheWholeMeaningNeedsARuleOnlyForTheWordsAroundIt() {
    assertThat(rules(PLAIN, "halt", "stop", "")).isEmpty();
    assertThat(rules(PLAIN, "halt now", "stop", ""))
        .containsExactly("order -> <1> now => <1:order>");
  }

  @Test
  void theCheapestLinkIsRemoved() {
    Example example = Garden.example("the mow north shed", "(mow (north shed))");
    List<Link> links =
        List.of(new Link(0, 2, 0.3), new Link(1, 0, 0.9), new Link(2, 1, 0.9), new Link(3, 2, 0.9));
    assertThat(new RuleExtractor(Garden.VALUES, UNLINK).extract(example, links))
        .map(NOTATION::print)
        .containsExactly(
            "order -> ...1 mow <1> => (mow <1:area>)",
            "area -> north <1> => (north <1:area>)",
            "place -> shed => shed");
  }

  @Test
  void noLinkIsRemovedForANodeThatItsAnchorsForceToMerge() {
    assertThat(rules(UNLINK, "1 2 by 3", "(move (plot 1 3) (bed 2))", "2-1"))
        .containsExactly(
            "order -> <1> <3> by <2> => (move (plot <1:number> <2:number>) (bed <3:number>))");
  }

  @Test
  @Timeout(20)
  void aLongTangledListIsUntangledInBoundedTime() {
    Example example = Garden.example("a ".repeat(79) + "a", "(all" + " stop".repeat(30) + ")");
    Random random = new Random(1);
    List<Link> links = new ArrayList<>();
    for (int word = 0; word < 80; word++) {
      links.add(new Link(word, random.nextInt(31), random.nextDouble()));
    }
    assertThat(new RuleExtractor(Garden.VALUES, UNLINK).extract(example, links))
        .hasSizeGreaterThan(10);
  }

  @Test
  void compositionJoinsConnectedRulesUpToItsLimit() {
    ExtractionSettings pairs = new ExtractionSettings(false, false, false, 2);
    assertThat(rules(pairs, "shed to bed 2", "(move shed (bed 2))", "0-1 1-0 2-2"))
        .containsExactly(
            "order -> <1> to <2> => (move <1:area> <2:area>)",
            "order -> shed to <1> => (move shed <1:area>)",
            "order -> <1> to bed <2> => (move <1:area> (bed <2:number>))",
            "place -> shed => shed",
            "area -> bed <1> => (bed <1:number>)");
  }

  @Test
  void factoringCarriesAMergedRuleOverToASibling() {
    assertThat(
            factored(
                "area -> <1> north lawn => (north (lawn <1:owner>))",
                "area -> north <1> => (north <1:area>)",
                "area -> south <1> => (south <1:area>)"))
        .hasSize(4)
        .contains("area -> <1> south lawn => (south (lawn <1:owner>))");
  }

  @Test
  void factoringJoinsRulesThatDifferInOneWord() {
    assertThat(
            factored(
                "order -> mow the <1> => (mow <1:area>)",
                "order -> cut the <1> => (mow <1:area>)",
                "order -> trim a <1> => (mow <1:area>)"))
        .containsExactly(
            "order -> cut|mow the <1> => (mow <1:area>)", "order -> trim a <1> => (mow <1:area>)");
  }

  @Test
  void aLinkOutsideItsExampleIsRefused() {
    RuleExtractor extractor = new RuleExtractor(Garden.VALUES, PLAIN);
    assertThatThrownBy(
            () -> extractor.extract(Garden.example("rest", "stop"), List.of(new Link(0, 1, 1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("0-1");
  }

  private static List<String> rules(
      ExtractionSettings settings, String sentence, String meaning, String links) {
    Example example = Garden.example(sentence, meaning);
    return new RuleExtractor(Garden.VALUES, settings)
        .extract(example, Pharaoh.parse(links, example)).stream().map(NOTATION::print).toList();
  }

  private static List<String> factored(String... rules) {
    return new RuleExtractor(Garden.VALUES, new ExtractionSettings(false, false, true, 1))
        .grammar(Stream.of(rules).map(NOTATION::parse).toList()).stream()
            .map(NOTATION::print)
            .toList();
  }
}
