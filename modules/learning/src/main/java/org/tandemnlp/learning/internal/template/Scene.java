package org.tandemnlp.learning.internal.template;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;

/** All that features can observe in one sentence. */
public final class Scene {
  private final Utterance utterance;
  private final Token[] tokens;
  private final int[] stems;
  private final Affinities affinities;
  private final @Nullable Map<String, Row> own;
  private final float[] expected;

  /** By subject, from -1, its chance anywhere. Only an example is asked often enough to keep it. */
  private final float[] priors;

  /** By profile. The folds of training share a scene, so two threads may fill in the same. */
  private final @Nullable Triggers[] triggers;

  /** Being final, the field is whole for any thread that sees the record. */
  private static final class Triggers {
    final int[] next;

    Triggers(int[] next) {
      this.next = next;
    }
  }

  /** The tokens have an edge at either end. */
  Scene(
      Utterance utterance,
      Token[] tokens,
      int[] stems,
      Affinities affinities,
      @Nullable Map<String, Row> own,
      int profiles) {
    this.utterance = utterance;
    this.tokens = tokens;
    this.stems = stems;
    this.affinities = affinities;
    this.own = own;
    triggers = new Triggers[profiles];
    expected = new float[affinities.subjects().size()];
    priors = new float[own == null ? 0 : expected.length + 1];
    for (Token token : tokens) {
      Row row = token.row();
      float share = 1f / (row.sentences() + 1);
      for (int entry = 0; entry < row.size(); entry++) {
        float chance = row.together(entry) * share;
        if (chance > expected[row.subject(entry)]) {
          expected[row.subject(entry)] = chance;
        }
      }
    }
  }

  public Utterance utterance() {
    return utterance;
  }

  public int length() {
    return tokens.length - 2;
  }

  /** The token at a position, from one before the first word to one after the last. */
  public Token token(int position) {
    return tokens[position + 1];
  }

  /** The number of a word's stem among those that rules spell out, or -1. */
  public int stem(int position) {
    return stems[position];
  }

  /** Whether it has, in this order, a word with one of each list of stems. */
  public boolean hasWords(List<List<Integer>> words) {
    int found = 0;
    for (int position = 0; position < stems.length && found < words.size(); position++) {
      List<Integer> choices = words.get(found);
      for (int i = 0; i < choices.size(); i++) {
        found += choices.get(i) == stems[position] ? 1 : 0;
      }
    }
    return found == words.size();
  }

  public int subjects() {
    return expected.length;
  }

  /** The best chance that any one word gives a subject of being in the meaning. */
  public double expected(int subject) {
    return subject < 0 ? 0 : expected[subject];
  }

  /** The log of the chance that a subject fills a place. */
  double chance(String place, int subject) {
    float prior = own == null ? 0 : priors[subject + 1];
    if (prior == 0) {
      prior = (float) affinities.anywhere(subject, own);
      if (own != null) {
        priors[subject + 1] = prior;
      }
    }
    return affinities.chance(place, subject, own, prior);
  }

  /** For each position, the first word from there on that may say a fragment, or the length. */
  public int[] triggers(Profile profile) {
    Triggers known = triggers[profile.index()];
    if (known == null) {
      int[] next = new int[length() + 1];
      next[length()] = length();
      for (int position = length() - 1; position >= 0; position--) {
        next[position] = token(position).triggers(profile) ? position : next[position + 1];
      }
      known = new Triggers(next);
      triggers[profile.index()] = known;
    }
    return known.next;
  }

  /** For each position, the first word by which each of some fragments may have been said. */
  public int[] triggers(List<Profile> profiles) {
    int[] all = triggers(profiles.get(0));
    for (int i = 1; i < profiles.size(); i++) {
      int[] some = all;
      int[] more = triggers(profiles.get(i));
      all = new int[some.length];
      Arrays.setAll(all, position -> Math.max(some[position], more[position]));
    }
    return all;
  }
}
