package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.mrl.internal.Term;

/**
 * The examples, each as a set of words and the skeleton of its meaning: the meaning without its
 * literals. They tell whether a sentence like this one has had a meaning like that one.
 */
public final class NearestNeighbors {
  public static final NearestNeighbors NONE = new NearestNeighbors(List.of());

  private static final int MOST_COMPARED = 100;

  /** An example. Its words are distinct. Model files hold the skeleton's hash. */
  public record Neighbor(long skeleton, List<String> words) {
    public static Neighbor of(SentenceContext context, Term meaning) {
      return new Neighbor(
          NearestNeighbors.skeleton(meaning), List.copyOf(NearestNeighbors.words(context)));
    }
  }

  private final List<Neighbor> all;
  private final Map<Long, Ints> bySkeleton = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** By the number of a word, the examples that have it, and its weight. */
  private final List<Ints> byWord = new ArrayList<>();

  private final double[] weights;
  private final double unknown;

  /** By example, the numbers of its words, and its length as a vector. */
  private final int[][] words;

  private final double[] norms;

  public NearestNeighbors(List<Neighbor> all) {
    this.all = List.copyOf(all);
    words = new int[all.size()][];
    for (int i = 0; i < all.size(); i++) {
      bySkeleton.computeIfAbsent(all.get(i).skeleton, skeleton -> new Ints()).add(i);
      words[i] = new int[all.get(i).words.size()];
      for (int word = 0; word < words[i].length; word++) {
        words[i][word] = numbers.computeIfAbsent(all.get(i).words.get(word), w -> numbers.size());
        if (words[i][word] == byWord.size()) {
          byWord.add(new Ints());
        }
        byWord.get(words[i][word]).add(i);
      }
    }
    weights =
        byWord.stream()
            .mapToDouble(having -> StrictMath.log1p(all.size() / (having.size() + 1.0)))
            .toArray();
    unknown = StrictMath.log1p(all.size() / 2.0);
    norms = new double[all.size()];
    Arrays.setAll(
        norms, i -> Math.sqrt(IntStream.of(words[i]).mapToDouble(word -> weights[word]).sum()));
  }

  public List<Neighbor> all() {
    return all;
  }

  /**
   * Sets a sentence against the examples.
   *
   * @param self the example that the sentence is, which is left out; or -1
   */
  public Comparison compare(SentenceContext context, int self) {
    return new Comparison(words(context), self);
  }

  /** One sentence, set against the examples. */
  public final class Comparison {
    private final List<Integer> known = new ArrayList<>();

    /** By word, one if the sentence has it. A factor is quicker than a branch. */
    private final byte[] has = new byte[weights.length];

    private final double norm;
    private final int self;
    private double nearest = -1;

    private Comparison(Set<String> sentence, int self) {
      this.self = self;
      double sum = 0;
      for (String word : sentence) {
        Integer number = numbers.get(word);
        sum += number == null ? unknown : weights[number];
        if (number != null) {
          known.add(number);
          has[number] = 1;
        }
      }
      norm = Math.sqrt(sum);
    }

    /** The cosine to the nearest example with a meaning's skeleton. Rare words weigh more. */
    public double likeness(Term meaning) {
      Ints others = bySkeleton.get(skeleton(meaning));
      double likeness = 0;
      for (int i = 0; others != null && i < others.size(); i++) {
        likeness = Math.max(likeness, cosine(others.get(i)));
      }
      return likeness;
    }

    /** The same for the nearest of all examples that share the sentence's rarest known words. */
    public double likenessToAny() {
      if (nearest < 0) {
        nearest = 0;
        known.sort(Comparator.comparingInt(word -> byWord.get(word).size()));
        BitSet compared = new BitSet(words.length);
        int left = MOST_COMPARED;
        for (int word : known) {
          Ints others = byWord.get(word);
          for (int i = 0; i < others.size() && left > 0; i++) {
            if (!compared.get(others.get(i))) {
              compared.set(others.get(i));
              nearest = Math.max(nearest, cosine(others.get(i)));
              left--;
            }
          }
        }
      }
      return nearest;
    }

    private double cosine(int other) {
      double shared = 0;
      for (int word : words[other]) {
        shared += has[word] * weights[word];
      }
      return other == self ? 0 : shared / (norm * norms[other]);
    }
  }

  private static Set<String> words(SentenceContext context) {
    Set<String> words = new LinkedHashSet<>();
    for (int position = 0; position < context.length(); position++) {
      words.add(context.word(position).general());
    }
    return words;
  }

  private static long skeleton(Term term) {
    if (!(term instanceof Term.Node node) || Fragments.isQuoted(node.production().shape())) {
      return 1;
    }
    long hash = node.production().shape().hashCode();
    for (int i = 0; i < node.children().size(); i++) {
      hash += Signature.mix(skeleton(node.children().get(i)) + (node.slot(i).unordered() ? 0 : i));
    }
    return Signature.mix(hash);
  }
}
