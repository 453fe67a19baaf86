package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.syntax.internal.sequence.Tagger;
import org.tandemnlp.syntax.internal.sequence.WordShape;

/** The probabilities of words under tags, for words that were seen and words that were not. */
final class Lexicon {
  /** A word seen this often has shown all its tags. */
  private static final int FREQUENT = 10;

  /** A guessed tag with less than this share is left out. */
  private static final double FAINT = 1e-3;

  /** A tagger has seen the context already, so its shares are divided by less than the prior. */
  private static final double TAGGER_PRIOR = 0.7;

  private final Map<String, Map<Symbol, Integer>> words;
  private final Settings.Unknown unknown;
  private final @Nullable Tagger tagger;
  private final Map<Symbol, Integer> refined = new HashMap<>();
  private final List<String> tags;
  private final double[] totals;
  private final double size;

  /** By clue, the tags of the rarest words that show it. */
  private final Map<String, double[]> clues = new HashMap<>();

  Lexicon(RuleCounts ruleCounts, Settings.Unknown unknown, @Nullable Tagger tagger) {
    this.words = ruleCounts.words();
    this.unknown = unknown;
    this.tagger = tagger;
    words.values().forEach(uses -> uses.forEach((tag, n) -> refined.merge(tag, n, Integer::sum)));
    tags = refined.keySet().stream().map(Symbol::label).distinct().sorted().toList();
    totals = byTag(refined);
    size = sum(totals);
    if (tagger == null) {
      int rarest = words.values().stream().mapToInt(u -> (int) sum(byTag(u))).min().orElse(1);
      words.forEach((word, uses) -> learnClues(word, byTag(uses), rarest));
    }
  }

  private void learnClues(String word, double[] counts, int rarest) {
    if (sum(counts) <= rarest + 1) {
      for (String clue : cluesOf(word)) {
        double[] row = clues.computeIfAbsent(clue, key -> new double[counts.length]);
        Arrays.setAll(row, tag -> row[tag] + counts[tag]);
      }
    }
  }

  /** From the most general to the most particular. */
  private List<String> cluesOf(String word) {
    List<String> found = new ArrayList<>(List.of(""));
    for (int letters = 0; unknown != Settings.Unknown.SIMPLE && letters <= 3; letters++) {
      found.add(WordShape.shape(word) + " " + WordShape.suffix(WordShape.lower(word), letters));
    }
    return found;
  }

  private double[] byTag(Map<Symbol, Integer> uses) {
    double[] counts = new double[tags.size()];
    uses.forEach((tag, n) -> counts[Collections.binarySearch(tags, tag.label())] += n);
    return counts;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  TagWeights read(List<String> sentence) {
    double[][] weights = new double[sentence.size()][tags.size()];
    List<String> guesses = new ArrayList<>();
    double logScale = 0;
    for (int i = 0; i < weights.length; i++) {
      double[] counts = byTag(uses(sentence.get(i)));
      double[] shares =
          tagger == null ? shares(sentence.get(i), counts) : tagger.shares(sentence, i);
      int guess = Tagger.likeliest(shares);
      for (int tag = 0; tag < shares.length; tag++) {
        boolean possible = counts[tag] > 0 || shares[tag] >= FAINT * shares[guess];
        weights[i][tag] =
            possible
                ? shares[tag] * Math.pow(size / totals[tag], tagger == null ? 1 : TAGGER_PRIOR)
                : 0;
      }
      guesses.add(tags.get(guess));
      logScale += Math.log(Math.max(1, sum(counts)) / size);
    }
    return new TagWeights(sentence, tags, weights, guesses, logScale);
  }

  private Map<Symbol, Integer> uses(String word) {
    return words.getOrDefault(word, Map.of());
  }

  /** P(tag | word). Each clue is smoothed by the one before it, and the word by them all. */
  private double[] shares(String word, double[] counts) {
    double[] shares = new double[counts.length];
    double seen = sum(counts);
    if (seen > (unknown == Settings.Unknown.SIMPLE ? 0 : FREQUENT)) {
      return blend(counts, shares, 0);
    }
    for (String clue : cluesOf(word)) {
      double[] row = clues.get(clue);
      shares = row == null ? shares : blend(row, shares, clue.isEmpty() ? 0 : 3);
    }
    if (seen == 0 && unknown != Settings.Unknown.SIMPLE) {
      return blend(byTag(uses(WordShape.lower(word))), shares, 2);
    }
    return blend(counts, shares, 0.5);
  }

  private static double[] blend(double[] counts, double[] prior, double strength) {
    double total = sum(counts) + strength;
    double[] shares = new double[counts.length];
    Arrays.setAll(shares, tag -> (counts[tag] + strength * prior[tag]) / total);
    return shares;
  }

  /** P(word | tag with its marks) / P(word | tag). */
  double preference(String word, Symbol tag) {
    if (tag.marks().isEmpty()) {
      return 1;
    }
    Map<Symbol, Integer> uses = uses(word);
    int plain = Collections.binarySearch(tags, tag.label());
    double prior = refined.getOrDefault(tag, 0) / totals[plain];
    return (uses.getOrDefault(tag, 0) / prior + 2) / (byTag(uses)[plain] + 2);
  }
}
