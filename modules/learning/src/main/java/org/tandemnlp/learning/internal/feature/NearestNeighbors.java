package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final Map<Long, List<Integer>> bySkeleton = new HashMap<>();
  private final Map<String, Double> weights = new HashMap<>();
  private final Map<String, List<Integer>> byWord = new HashMap<>();
  private final double unknown;
  private final double[] norms;

  public NearestNeighbors(List<Neighbor> all) {
    this.all = List.copyOf(all);
    for (int i = 0; i < all.size(); i++) {
      bySkeleton.computeIfAbsent(all.get(i).skeleton, skeleton -> new ArrayList<>()).add(i);
      for (String word : all.get(i).words) {
        weights.merge(word, 1.0, Double::sum);
        byWord.computeIfAbsent(word, w -> new ArrayList<>()).add(i);
      }
    }
    weights.replaceAll((word, count) -> StrictMath.log1p(all.size() / (count + 1)));
    unknown = StrictMath.log1p(all.size() / 2.0);
    norms = all.stream().mapToDouble(neighbor -> norm(neighbor.words)).toArray();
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
    private final Set<String> words;
    private final double norm;
    private final int self;
    private double nearest = -1;

    private Comparison(Set<String> words, int self) {
      this.words = words;
      this.self = self;
      norm = norm(words);
    }

    /** The cosine to the nearest example with a meaning's skeleton. Rare words weigh more. */
    public double likeness(Term meaning) {
      return likeness(bySkeleton.getOrDefault(skeleton(meaning), List.of()));
    }

    /** The same for the nearest of all examples that share the sentence's rarest known words. */
    public double likenessToAny() {
      if (nearest < 0) {
        nearest =
            likeness(
                words.stream()
                    .filter(byWord::containsKey)
                    .sorted(Comparator.comparingDouble(word -> -weight(word)))
                    .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
                    .distinct()
                    .limit(MOST_COMPARED)
                    .toList());
      }
      return nearest;
    }

    private double likeness(List<Integer> others) {
      double likeness = 0;
      for (int other : others) {
        if (other != self) {
          double shared = 0;
          for (String word : all.get(other).words) {
            shared += words.contains(word) ? weight(word) : 0;
          }

          likeness = Math.max(likeness, shared / (norm * norms[other]));
        }
      }
      return likeness;
    }
  }

  private double weight(String word) {
    return weights.getOrDefault(word, unknown);
  }

  private double norm(Iterable<String> words) {
    double sum = 0;
    for (String word : words) {
      sum += weight(word);
    }
    return Math.sqrt(sum);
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
