package org.tandemnlp.learning.internal.feature;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Cooccurrences.Row;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.linear.Features;

/** All that features can observe in one sentence. */
public final class SentenceContext {
  private final Utterance utterance;
  private final WordType[] words;
  private final int[] stems;
  private final Proposals proposals;
  private final List<FragmentFeatures> fragments;
  private final Cooccurrences cooccurrences;
  private final @Nullable Map<String, Row> own;
  private final float[] expected;
  private final BitSet lookalikes = new BitSet();

  /** By concept, from -1, its chance anywhere. Only an example is asked often enough to keep it. */
  private final float[] priors;

  /** By fragment. The folds of training share a context, so two threads may fill in the same. */
  private final @Nullable Triggers[] triggers;

  /** Being final, the field is whole for any thread that sees the record. */
  private static final class Triggers {
    final int[] next;

    Triggers(int[] next) {
      this.next = next;
    }
  }

  /** The words have an edge at either end. */
  SentenceContext(
      Utterance utterance,
      WordType[] words,
      int[] stems,
      Cooccurrences cooccurrences,
      @Nullable Map<String, Row> own,
      List<FragmentFeatures> fragments,
      Proposals proposals) {
    this.proposals = proposals;
    this.fragments = fragments;
    this.utterance = utterance;
    this.words = words;
    this.stems = stems;
    this.cooccurrences = cooccurrences;
    this.own = own;
    triggers = new Triggers[fragments.size()];
    expected = new float[cooccurrences.concepts().size()];
    priors = new float[own == null ? 0 : expected.length + 1];
    for (WordType word : words) {
      lookalikes.or(word.lookalikes);
      Row row = word.row();
      float share = 1f / (row.sentences() + 1);
      for (int entry = 0; entry < row.size(); entry++) {
        float chance = row.together(entry) * share;
        if (chance > expected[row.concept(entry)]) {
          expected[row.concept(entry)] = chance;
        }
      }
    }
  }

  public Utterance utterance() {
    return utterance;
  }

  public Proposals proposals() {
    return proposals;
  }

  /** The features of a word that is in no text. */
  public void outsideText(int position, Features features) {
    double logChance = proposals.logOutside(position);
    if (logChance != 0) {
      Key.TAGGER.add(features, logChance);
    }
  }

  public int length() {
    return words.length - 2;
  }

  /** The word at a position, from one before the first word to one after the last. */
  public WordType word(int position) {
    return words[position + 1];
  }

  /** The number of a word's stem among those that rules spell out, or -1. */
  public int stem(int position) {
    return stems[position];
  }

  /** Whether it has, in this order, a word with one of each list of stems. */
  public boolean hasWords(List<List<Integer>> wanted) {
    int found = 0;
    for (int position = 0; position < stems.length && found < wanted.size(); position++) {
      List<Integer> choices = wanted.get(found);
      for (int i = 0; i < choices.size(); i++) {
        found += choices.get(i) == stems[position] ? 1 : 0;
      }
    }
    return found == wanted.size();
  }

  /** Whether some word resembles a piece of one of a fragment's operators. */
  public boolean looksLike(FragmentFeatures fragment) {
    return fragment.index() >= 0 && lookalikes.get(fragment.index());
  }

  /** The concepts to which some word gives more than a chance. */
  int[] expectedAbove(double chance) {
    Ints concepts = new Ints();
    for (int concept = 0; concept < expected.length; concept++) {
      if (expected[concept] > chance) {
        concepts.add(concept);
      }
    }
    return concepts.toArray();
  }

  /** The best chance that any one word gives a concept of being in the meaning. */
  public double expected(int concept) {
    return concept < 0 ? 0 : expected[concept];
  }

  /** The log of the chance that a concept fills a place. */
  double chance(String place, int concept) {
    float prior = own == null ? 0 : priors[concept + 1];
    if (prior == 0) {
      prior = (float) cooccurrences.anywhere(concept, own);
      if (own != null) {
        priors[concept + 1] = prior;
      }
    }
    return cooccurrences.chance(place, concept, own, prior);
  }

  /** For each position, the first word from there on that may say a fragment, or the length. */
  public int[] triggers(FragmentFeatures fragment) {
    Triggers known = triggers[fragment.index()];
    if (known == null) {
      int[] next = new int[length() + 1];
      next[length()] = length();
      for (int position = length() - 1; position >= 0; position--) {
        next[position] = word(position).triggers(fragment) ? position : next[position + 1];
      }
      known = new Triggers(next);
      triggers[fragment.index()] = known;
    }
    return known.next;
  }

  /** For each position, the first word by which each of some fragments may have been said. */
  public int[] triggers(List<Shape> shapes) {
    int[] all = triggers(fragments.get(shapes.get(0).index()));
    for (int i = 1; i < shapes.size(); i++) {
      int[] some = all;
      int[] more = triggers(fragments.get(shapes.get(i).index()));
      all = new int[some.length];
      Arrays.setAll(all, position -> Math.max(some[position], more[position]));
    }
    return all;
  }
}
