package org.tandemnlp.learning.internal.extract;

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
import org.tandemnlp.learning.internal.data.Example;
import org.tandemnlp.learning.internal.data.Link;
import org.tandemnlp.learning.internal.garden.Garden;
import org.tandemnlp.learning.internal.rule.Notation;

class RuleExtractorTest {
  private static final ExtractionSettings PLAIN = new ExtractionSettings(false, false, false, 1);
  private static final ExtractionSettings GAPS = new ExtractionSettings(false, true, false, 1);
  private static final ExtractionSettings UNLINK = new ExtractionSettings(true, true, false, 1);
  private static final Notation NOTATION = new Notation(Garden.LANGUAGE);

  @Test
  void argumentsFollowTheSentenceAndHolesTheMeaning() {
    assertThat(rules(PLAIN, "to pond from shed", "(move shed pond)", "0-0 1-2 2-0 3-1"))
        .containsExactly(
            "Order -> to <2> from <1> => (move <1:Area> <2:Area>)",
            "Place -> shed => shed",
            "Place -> pond => pond");
  }

  @Test
  void anInterruptedNodeMergesIntoItsParent() {
    assertThat(rules(PLAIN, "mow my north lawn", "(mow (north (lawn mine)))", "0-0 1-3 2-1 3-2"))
        .containsExactly(
            "Order -> mow <1> => (mow <1:Area>)",
            "Area -> <1> north lawn => (north (lawn <1:Owner>))",
            "Owner -> my => mine");
  }

  @Test
  void aLeafWithNoWordMergesIntoItsParent() {
    assertThat(rules(PLAIN, "mow grass", "(mow (lawn mine))", "0-0 1-1"))
        .containsExactly("Order -> mow <1> => (mow <1:Area>)", "Area -> grass => (lawn mine)");
  }

  @Test
  void aNodeWithOneArgumentAndNoWordMergesIntoItsParent() {
    assertThat(rules(PLAIN, "mow ours", "(mow (lawn mine))", "0-0 1-2"))
        .containsExactly("Order -> mow <1> => (mow (lawn <1:Owner>))", "Owner -> ours => mine");
  }

  @Test
  void anchorsAreHolesWhateverTheLinksSay() {
    assertThat(rules(PLAIN, "from front gate to 4 5", "(move (gate mine) (plot 4 5))", "0-2 4-0"))
        .containsExactly(
            "Order -> from <1> to <2> => (move <1:Area> <2:Area>)",
            "Area -> <1> <2> => (plot <1:Number> <2:Number>)");
  }

  @Test
  void unalignedWordsAreDemandedOrBecomeGaps() {
    String sentence = "please mow round the shed now";
    assertThat(rules(PLAIN, sentence, "(mow shed)", "1-0 4-1"))
        .startsWith("Order -> please mow round the <1> now => (mow <1:Area>)");
    assertThat(rules(GAPS, sentence, "(mow shed)", "1-0 4-1"))
        .startsWith("Order -> ...1 mow ...2 <1> ...1 => (mow <1:Area>)");
  }

  @Test
  void anExampleWithNoLinksIsOneRuleWithNoGap() {
    assertThat(rules(GAPS, "the usual", "(mow shed)", ""))
        .containsExactly("Order -> the usual => (mow shed)");
    assertThat(rules(GAPS, "", "(mow shed)", "")).isEmpty();
  }

  @Test
  void aMentionOfTheWholeMeaningNeedsARuleOnlyForTheWordsAroundIt() {
    assertThat(rules(PLAIN, "halt", "stop", "")).isEmpty();
    assertThat(rules(PLAIN, "halt now", "stop", ""))
        .containsExactly("Order -> <1> now => <1:Order>");
  }

  @Test
  void theCheapestLinkIsRemoved() {
    Example example = Garden.example("the mow north shed", "(mow (north shed))");
    List<Link> links =
        List.of(new Link(0, 2, 0.3), new Link(1, 0, 0.9), new Link(2, 1, 0.9), new Link(3, 2, 0.9));
    assertThat(new RuleExtractor(Garden.VALUES, UNLINK).extract(example, links))
        .map(NOTATION::print)
        .containsExactly(
            "Order -> ...1 mow <1> => (mow <1:Area>)",
            "Area -> north <1> => (north <1:Area>)",
            "Place -> shed => shed");
  }

  @Test
  void noLinkIsRemovedForANodeThatItsAnchorsForceToMerge() {
    assertThat(rules(UNLINK, "1 2 by 3", "(move (plot 1 3) (bed 2))", "2-1"))
        .containsExactly(
            "Order -> <1> <3> by <2> => (move (plot <1:Number> <2:Number>) (bed <3:Number>))");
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
            "Order -> <1> to <2> => (move <1:Area> <2:Area>)",
            "Order -> shed to <1> => (move shed <1:Area>)",
            "Order -> <1> to bed <2> => (move <1:Area> (bed <2:Number>))",
            "Place -> shed => shed",
            "Area -> bed <1> => (bed <1:Number>)");
  }

  @Test
  void factoringCarriesAMergedRuleOverToASibling() {
    assertThat(
            factored(
                "Area -> <1> north lawn => (north (lawn <1:Owner>))",
                "Area -> north <1> => (north <1:Area>)",
                "Area -> south <1> => (south <1:Area>)"))
        .hasSize(4)
        .contains("Area -> <1> south lawn => (south (lawn <1:Owner>))");
  }

  @Test
  void factoringJoinsRulesThatDifferInOneWord() {
    assertThat(
            factored(
                "Order -> mow the <1> => (mow <1:Area>)",
                "Order -> cut the <1> => (mow <1:Area>)",
                "Order -> trim a <1> => (mow <1:Area>)"))
        .containsExactly(
            "Order -> cut|mow the <1> => (mow <1:Area>)", "Order -> trim a <1> => (mow <1:Area>)");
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
