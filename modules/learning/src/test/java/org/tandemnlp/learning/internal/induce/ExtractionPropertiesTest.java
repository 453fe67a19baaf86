package org.tandemnlp.learning.internal.induce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.garden.Garden;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Term;

@PropertyDefaults(tries = 500, shrinking = ShrinkingMode.OFF)
class ExtractionPropertiesTest {
  @Property(seed = "1", tries = 1500)
  void theRulesOfAnExampleDeriveIt(@ForAll long seed) {
    Random random = new Random(Signature.mix(seed));
    Example example = Garden.example(random);
    List<Rule> rules = extractor(random).extract(example, Garden.links(random, example));
    assertThat(Deriver.derives(rules, example)).isTrue();
  }

  @Property(seed = "2", tries = 100)
  void aGrammarDerivesAllOfItsCorpus(@ForAll long seed) {
    Random random = new Random(Signature.mix(seed));
    RuleExtractor extractor = extractor(random);
    List<Example> corpus = IntStream.range(0, 20).mapToObj(i -> Garden.example(random)).toList();
    List<Rule> rules = new ArrayList<>();
    corpus.forEach(e -> rules.addAll(extractor.extract(e, Garden.links(random, e))));
    List<Rule> grammar = extractor.grammar(rules);
    assertThat(grammar).doesNotHaveDuplicates();
    assertThat(corpus).allMatch(example -> Deriver.derives(grammar, example));
  }

  @Property(seed = "3")
  void everyRuleIsWellFormed(@ForAll long seed) {
    Random random = new Random(Signature.mix(seed));
    Example example = Garden.example(random);
    RuleNotation notation = new RuleNotation(Garden.LANGUAGE);
    for (Rule rule : extractor(random).extract(example, Garden.links(random, example))) {
      // The notation checks a rule's arguments, and numbers its holes in order.
      assertThat(notation.parse(notation.print(rule))).isEqualTo(rule);
      List<Symbol> taking = rule.phrase().stream().filter(s -> !(s instanceof Symbol.Gap)).toList();
      if (taking.equals(List.of(new Symbol.Argument(0)))
          && rule.fragment() instanceof Term.Node node) {
        assertThat(node.production()).isSameAs(((Term.Node) example.meaning()).production());
      }
    }
  }

  @Property(seed = "4")
  void linkRemovalKeepsTheHeaviestLinksThatInterruptNothing(@ForAll long seed) {
    Random random = new Random(Signature.mix(seed));
    Example mentioned = Garden.example(random);
    Utterance plain = new Utterance("", mentioned.utterance().words(), List.of());
    Example example = new Example(plain, mentioned.meaning());
    List<Link> links = Garden.links(random, example);
    AlignedTree tree = new AlignedTree(example, Garden.VALUES, links);
    double heaviest = heaviest(tree, 0);

    LinkRemoval.untangle(tree);

    assertThat(isUntangled(tree)).isTrue();
    assertThat(weight(tree)).isCloseTo(heaviest, within(1e-9));
  }

  /** Tries each link from a word on both kept and removed. */
  private static double heaviest(AlignedTree tree, int word) {
    if (word == tree.length()) {
      return isUntangled(tree) ? weight(tree) : 0;
    }
    int owner = tree.owner(word);
    double kept = owner == AlignedTree.NONE ? 0 : heaviest(tree, word + 1);
    tree.setOwner(word, AlignedTree.NONE);
    double removed = heaviest(tree, word + 1);
    tree.setOwner(word, owner);
    return Math.max(kept, removed);
  }

  private static boolean isUntangled(AlignedTree tree) {
    return IntStream.range(0, tree.size()).noneMatch(tree::isInterrupted);
  }

  private static double weight(AlignedTree tree) {
    return Arrays.stream(tree.scope(AlignedTree.ROOT)).mapToDouble(tree::probability).sum();
  }

  private static RuleExtractor extractor(Random random) {
    return new RuleExtractor(
        Garden.VALUES,
        new ExtractionSettings(
            random.nextBoolean(),
            random.nextBoolean(),
            random.nextBoolean(),
            1 + random.nextInt(3)));
  }
}
