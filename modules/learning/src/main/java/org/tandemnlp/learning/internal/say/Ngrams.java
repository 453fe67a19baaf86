package org.tandemnlp.learning.internal.say;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.mrl.internal.Term;

/** A trigram model of the training sentences, smoothed as by Witten and Bell (1991). */
final class Ngrams {
  /** The words before the first and after the last of a sentence. */
  static final int EDGE = 0;

  /** A word of the context that is not known yet. */
  static final int OPEN = -1;

  private record Gram(int first, int second, int third) {}

  private final Map<String, Integer> ids = new LinkedHashMap<>();
  private final Map<Gram, Integer> trigrams = new LinkedHashMap<>();
  private final Map<Gram, Integer> counts = new HashMap<>();

  /** For each context, how many words followed it, and how many different ones. */
  private final Map<Gram, int[]> contexts = new HashMap<>();

  private Ngrams() {}

  static Ngrams of(List<List<String>> sentences) {
    Ngrams model = new Ngrams();
    for (List<String> sentence : sentences) {
      int first = EDGE;
      int second = EDGE;
      for (String word : sentence) {
        int third = model.enter(word);
        model.add(first, second, third, 1);
        first = second;
        second = third;
      }
      model.add(first, second, EDGE, 1);
    }
    return model;
  }

  /** All the values of one type are one word to the model. No real word begins with a space. */
  static String mask(Term value) {
    return " " + value.type();
  }

  private int enter(String word) {
    return ids.computeIfAbsent(word, unused -> ids.size() + 1);
  }

  private void add(int first, int second, int third, int count) {
    trigrams.merge(new Gram(first, second, third), count, Integer::sum);
    count(first, second, third, count);
    count(OPEN, second, third, count);
    count(OPEN, OPEN, third, count);
  }

  private void count(int first, int second, int third, int count) {
    int[] context = contexts.computeIfAbsent(new Gram(first, second, OPEN), unused -> new int[2]);
    context[0] += count;
    if (counts.merge(new Gram(first, second, third), count, Integer::sum) == count) {
      context[1]++;
    }
  }

  Set<String> words() {
    return Collections.unmodifiableSet(ids.keySet());
  }

  int id(String word) {
    return ids.getOrDefault(word, ids.size() + 1);
  }

  double logProbability(int first, int second, int third) {
    double probability = refine(1.0 / (ids.size() + 2), OPEN, OPEN, third);
    if (second != OPEN) {
      probability = refine(probability, OPEN, second, third);
      if (first != OPEN) {
        probability = refine(probability, first, second, third);
      }
    }
    return Math.log(probability);
  }

  private double refine(double coarser, int first, int second, int third) {
    int[] context = contexts.get(new Gram(first, second, OPEN));
    if (context == null) {
      return coarser;
    }
    int count = counts.getOrDefault(new Gram(first, second, third), 0);
    return (count + context[1] * coarser) / (context[0] + context[1]);
  }

  void write(Packer out) {
    out.list(ids.keySet(), out::text).number(trigrams.size());
    trigrams.forEach((g, n) -> out.number(g.first).number(g.second).number(g.third).number(n));
  }

  static Ngrams read(Unpacker in) {
    Ngrams model = new Ngrams();
    in.list(in::text).forEach(model::enter);
    for (int left = in.number(); left > 0; left--) {
      model.add(in.number(), in.number(), in.number(), in.number());
    }
    return model;
  }
}
