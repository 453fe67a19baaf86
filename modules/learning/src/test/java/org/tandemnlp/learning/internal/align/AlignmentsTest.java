package org.tandemnlp.learning.internal.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandemnlp.learning.internal.garden.Garden.VALUES;
import static org.tandemnlp.learning.internal.garden.Garden.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tandemnlp.learning.internal.align.AlignmentSettings.Model;
import org.tandemnlp.learning.internal.align.AlignmentSettings.Target;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

class AlignmentsTest {
  private static final List<Example> ORDERS =
      List.of(
          example("Cut hut", "(mow shed)"),
          example("cut pool", "(mow pond)"),
          example("spray hut", "(water shed)"),
          example("spray pool", "(water pond)"),
          example("cut front gate", "(mow (gate mine))"),
          example("pause 3", "(wait 3)"),
          example("rest", "stop"));

  @Property
  void wordsGoToWhatTheyAreAlwaysSeenWith(@ForAll Model model, @ForAll Target target) {
    assertThat(Alignments.align(ORDERS, VALUES, new AlignmentSettings(model, target, 5)))
        .map(Pharaoh::print)
        .containsExactly(
            "0-0 1-1", "0-0 1-1", "0-0 1-1", "0-0 1-1", "0-0 1-1 2-1", "0-0 1-1", "0-0");
  }

  @Test
  void positionTellsEqualWordsApart() {
    List<Example> corpus = new ArrayList<>(ORDERS);
    corpus.add(example("both cut hut spray pool", "(all (mow shed) (water pond))"));
    corpus.add(example("both cut hut cut pool", "(all (mow shed) (mow pond))"));
    assertThat(last(corpus, Model.IBM1)).isEqualTo("0-0 1-1 2-2 3-1 4-4");
    assertThat(last(corpus, Model.IBM2)).isEqualTo("0-0 1-1 2-2 3-3 4-4");
    assertThat(last(corpus, Model.HMM)).isEqualTo("0-0 1-1 2-2 3-3 4-4");
  }

  @Test
  void aWordThatIsEverywhereGoesToNothing() {
    List<Example> polite = new ArrayList<>();
    for (Example order : ORDERS) {
      polite.add(
          example("please " + order.utterance().text(), VALUES.language().print(order.meaning())));
    }
    polite.add(example("please please", "stop"));
    polite.add(example("please cut hut", "(mow shed)"));
    assertThat(last(polite, Model.IBM1)).isEqualTo("1-0 2-1");
  }

  @Test
  void productionsOfOneShapeAreOneTarget() {
    Example order = example("rest", "stop");
    Example day = new Example(order.utterance(), VALUES.language().parse("stop", "day"));
    assertThat(Targets.of(day.meaning(), new Anchors(day, VALUES), Target.RULES))
        .isEqualTo(Targets.of(order.meaning(), new Anchors(order, VALUES), Target.RULES));
  }

  @Property
  void anUnsaidProductionGetsNoLink(@ForAll Model model, @ForAll Target target) {
    Example said = example("cut the hut", "(mow shed)");
    Production mow = ((Term.Node) said.meaning()).production();
    Production silent = new Production(mow.id(), mow.type(), mow.elements(), true);
    Example unsaid =
        new Example(said.utterance(), new Term.Node(silent, said.meaning().children()));
    var links = Alignments.align(List.of(unsaid), VALUES, new AlignmentSettings(model, target, 2));
    assertThat(links.get(0)).map(Link::node).containsOnly(1);
  }

  @Property
  void nothingToAlignGivesNoLinks(@ForAll Model model, @ForAll Target target) {
    AlignmentSettings settings = new AlignmentSettings(model, target, 2);
    assertThat(Alignments.align(List.of(), VALUES, settings)).isEmpty();
    assertThat(Alignments.align(List.of(example("", "stop")), VALUES, settings))
        .containsExactly(List.of());
  }

  @Property(seed = "1", tries = 150)
  void theLikelihoodNeverFalls(@ForAll long seed, @ForAll Model model, @ForAll Target target) {
    List<Double> trace = new ArrayList<>();
    Alignments.align(corpus(seed), VALUES, new AlignmentSettings(model, target, 8), trace::add);
    assertThat(trace).allMatch(Double::isFinite);
    assertThat(trace.get(trace.size() - 1)).isGreaterThan(trace.get(0));
    for (int i = 1; i < trace.size(); i++) {
      assertThat(trace.get(i)).isGreaterThanOrEqualTo(trace.get(i - 1) - 1e-8);
    }
  }

  @Property(seed = "2", tries = 100)
  void linksAreRepeatableAndRespectAnchors(
      @ForAll long seed, @ForAll Model model, @ForAll Target target) {
    List<Example> corpus = corpus(seed);
    AlignmentSettings settings = new AlignmentSettings(model, target, 3);
    List<List<Link>> links = Alignments.align(corpus, VALUES, settings);
    assertThat(Alignments.align(corpus, VALUES, settings)).isEqualTo(links);
    for (int i = 0; i < corpus.size(); i++) {
      check(corpus.get(i), links.get(i));
    }
  }

  private static void check(Example example, List<Link> links) {
    assertThat(links).map(Link::word).isSorted().doesNotHaveDuplicates();
    assertThat(links).allMatch(link -> link.probability() > 0 && link.probability() <= 1);
    Anchors anchors = new Anchors(example, VALUES);
    List<Term> nodes = example.meaning().nodes();
    for (int i = 0; i < nodes.size(); i++) {
      int node = i;
      List<Link> own = links.stream().filter(link -> link.node() == node).toList();
      Mention mention = anchors.of(node);
      if (mention != null) {
        IntStream words = IntStream.range(mention.start(), mention.end());
        assertThat(own).isEqualTo(words.mapToObj(word -> new Link(word, node, 1)).toList());
      } else if (anchors.covers(node)) {
        assertThat(own).isEmpty();
      }
    }
  }

  private static List<Example> corpus(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 10).mapToObj(i -> example(random)).toList();
  }

  private static String last(List<Example> corpus, Model model) {
    var links = Alignments.align(corpus, VALUES, new AlignmentSettings(model, Target.RULES, 5));
    return Pharaoh.print(links.get(links.size() - 1));
  }
}
