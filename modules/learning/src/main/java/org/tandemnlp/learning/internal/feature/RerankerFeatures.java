package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.CompiledRule.Origin;
import org.tandemnlp.learning.internal.grammar.DerivationNode;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
import org.tandemnlp.mrl.internal.Term;

/** Looks at a candidate as a whole, as no rule in the forest can. */
public final class RerankerFeatures {

  /** The value of a feature that names fragments; few trials speak for each, so it is small. */
  private static final double SPARSE = 0.3;

  /** Scales the first pass's log chances, which the forest has already had its share of. */
  private static final double FIRST_PASS = 0.5;

  private static final double LIKELY = 0.6;

  private final SentenceContext context;
  private final FeatureExtractor extractor;
  private final Candidate candidate;
  private final NearestNeighbors.Comparison comparison;
  private final double likeness;
  private final List<DerivationNode> nodes;
  private final boolean[] spelled;
  private final boolean[] linked;
  private final double[] shortfalls;
  private double unsupported;
  private double weakest = 1;
  private double missing;
  private final double occurrences;
  private double tagging;
  private int dropped;

  /**
   * Describes the candidates for a sentence.
   *
   * @param self the neighbor that the sentence is, or -1
   */
  public static List<RerankerFeatures> of(
      FeatureExtractor extractor,
      SentenceContext context,
      List<Candidate> candidates,
      NearestNeighbors neighbors,
      int self) {
    NearestNeighbors.Comparison comparison = neighbors.compare(context, self);
    int[] likely = context.expectedAbove(LIKELY);
    List<RerankerFeatures> all = new ArrayList<>();
    candidates.forEach(
        one -> all.add(new RerankerFeatures(extractor, context, one, comparison, likely)));
    return all;
  }

  private RerankerFeatures(
      FeatureExtractor extractor,
      SentenceContext context,
      Candidate candidate,
      NearestNeighbors.Comparison comparison,
      int[] likely) {
    this.extractor = extractor;
    this.comparison = comparison;
    likeness = comparison.likeness(candidate.term());
    this.context = context;
    this.candidate = candidate;
    nodes = candidate.root().all();
    spelled = new boolean[context.length()];
    linked = new boolean[context.length()];
    shortfalls = new double[context.length()];
    BitSet present = new BitSet();
    nodes.forEach(node -> weigh(node, present));
    for (int word = 0; word < context.length(); word++) {
      if (!spelled[word]) {
        shortfalls[word] = shortfall(context.word(word), present);
        dropped += context.word(word).isInMention() ? 1 : 0;
      }
    }
    occurrences = context.proposals().logOccurrences(present);
    for (int concept : likely) {
      double expected = context.expected(concept);
      if (!present.get(concept)) {
        missing += expected * expected * expected * expected;
      }
    }
  }

  private void weigh(DerivationNode node, BitSet present) {
    Origin origin = node.rule().origin();
    FragmentFeatures fragment = extractor.fragment(node.rule());
    fragment.mark(present);
    SemiMarkovCrf.Segment text = node.text();
    tagging += text != null ? context.proposals().logChance(text) : 0;
    for (int word : node.words()) {
      tagging += text == null ? context.proposals().logOutside(word) : 0;
      linked[word] = fragment.isSaidBy(context.word(word));
      spelled[word] =
          origin == Origin.VALUE || origin == Origin.OWN || context.word(word).looksLike(fragment);
    }
    if ((origin == Origin.OPEN || origin == Origin.LEXICAL)
        && !(node.rule().fragment() instanceof Term.Hole)) {
      double expected = fragment.expected(context);
      unsupported -= Math.log(0.05 + expected);
      weakest = Math.min(weakest, expected);
    }
  }

  /** How much more a word usually says than the meaning has of it. */
  private static double shortfall(WordType word, BitSet present) {
    double explained = 0;
    int concept = present.nextSetBit(0);
    while (concept >= 0 && explained < word.content()) {
      explained = Math.max(explained, word.linked(concept));
      concept = present.nextSetBit(concept + 1);
    }
    return word.content() - explained;
  }

  public Candidate candidate() {
    return candidate;
  }

  /** The features by which candidates are ranked. */
  public void features(Features features) {
    Key.FOREST.add(features, Math.log(candidate.probability()));
    Key.UNEXPLAINED_WORDS.add(features, shortfall());
    Key.UNSUPPORTED_PARTS.add(features, unsupported);
    Key.MISSING_PARTS.add(features, missing);
    Key.UNUSED_VALUES.add(features, dropped);
    if (context.proposals().exist()) {
      Key.OCCURRENCES.add(features, SPARSE * occurrences);
      Key.TAGGER.add(features, FIRST_PASS * tagging);
      Key.ROOT.add(features, FIRST_PASS * logRoot());
    }
    Key.PARTS.add(features, nodes.size());
    // Only a near twin says much.
    Key.NEIGHBOR.add(features, 3 * Math.pow(likeness, 4));
    nodes.forEach(node -> relations(node, features));
  }

  private void relations(DerivationNode node, Features features) {
    DerivationNode previous = null;
    for (DerivationNode child : node.arguments()) {
      Name pair = Key.CHAIN.get().and(nameOf(node)).and(nameOf(child));
      features.add(pair, Name.ALWAYS, SPARSE);
      for (DerivationNode grandchild : child.arguments()) {
        features.add(pair, nameOf(grandchild), SPARSE);
      }
      if (previous != null) {
        Name siblings = Key.SIBLINGS.get().and(nameOf(previous)).and(nameOf(child));
        features.add(siblings, nameOf(node), SPARSE);
        features.add(siblings, context.word(child.span().start()).outline(), SPARSE);
        if (child.term().equals(previous.term())) {
          Key.EQUAL_ARGUMENTS.add(features, 1);
        }
      }
      previous = child;
    }
  }

  private Name nameOf(DerivationNode node) {
    return extractor.fragment(node.rule()).name();
  }

  double shortfall() {
    double sum = 0;
    for (double shortfall : shortfalls) {
      sum += shortfall;
    }
    return sum;
  }

  double likeness() {
    return likeness;
  }

  double likenessToAny() {
    return comparison.likenessToAny();
  }

  /** The log of the chance that the tagger gives its texts, and the other words. */
  double logTagging() {
    return Math.min(0, tagging);
  }

  double logOccurrences() {
    return occurrences;
  }

  double logRoot() {
    CompiledRule root = candidate.root().rule();
    return context.proposals().exist() && root.shape().index() >= 0
        ? Proposals.log(extractor.fragment(root).chanceAsRoot(context))
        : 0;
  }

  /** Whether a word is part of a value, or spells or usually says the fragment that takes it. */
  public boolean isUsed(int word) {
    return spelled[word] || linked[word];
  }

  double missing() {
    return missing;
  }

  double weakest() {
    return weakest;
  }

  int dropped() {
    return dropped;
  }

  /** Whether a word is one that no example has and that nothing in the meaning spells. */
  public boolean isStrange(int word) {
    return !spelled[word] && context.word(word).isNew();
  }

  public SentenceContext context() {
    return context;
  }

  /** The words that are strange, or that usually say something which is not in the meaning. */
  public List<Integer> unexplained() {
    List<Integer> words = new ArrayList<>();
    for (int word = 0; word < context.length(); word++) {
      boolean value =
          context.word(word).isInMention() && !spelled[word] && context.word(word).frequency() < 20;
      if (isStrange(word) || value || shortfalls[word] > 0.5) {
        words.add(word);
      }
    }
    return words;
  }
}
