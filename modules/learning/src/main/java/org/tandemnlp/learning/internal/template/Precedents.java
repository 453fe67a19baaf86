package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.mrl.internal.Term;

/**
 * The examples, each as a set of words and the skeleton of its meaning: the meaning without its
 * literals. They tell whether a sentence like this one has had a meaning like that one.
 */
public final class Precedents {
  public static final Precedents NONE = new Precedents(List.of());

  /** An example. Its words are distinct. Model files hold the skeleton's hash. */
  public record Precedent(long skeleton, List<String> words) {
    public static Precedent of(Scene scene, Term meaning) {
      return new Precedent(Precedents.skeleton(meaning), List.copyOf(Precedents.words(scene)));
    }
  }

  private final List<Precedent> all;
  private final Map<Long, List<Integer>> bySkeleton = new HashMap<>();
  private final Map<String, Double> weights = new HashMap<>();
  private final double unknown;
  private final double[] norms;

  public Precedents(List<Precedent> all) {
    this.all = List.copyOf(all);
    for (int i = 0; i < all.size(); i++) {
      bySkeleton.computeIfAbsent(all.get(i).skeleton, skeleton -> new ArrayList<>()).add(i);
      all.get(i).words.forEach(word -> weights.merge(word, 1.0, Double::sum));
    }
    weights.replaceAll((word, count) -> StrictMath.log1p(all.size() / (count + 1)));
    unknown = StrictMath.log1p(all.size() / 2.0);
    norms = all.stream().mapToDouble(precedent -> norm(precedent.words)).toArray();
  }

  public List<Precedent> all() {
    return all;
  }

  /**
   * Sets a sentence against the examples.
   *
   * @param self the example that the sentence is, which is left out; or -1
   */
  public Comparison compare(Scene scene, int self) {
    return new Comparison(words(scene), self);
  }

  /** One sentence, set against the examples. */
  public final class Comparison {
    private final Set<String> words;
    private final double norm;
    private final int self;

    private Comparison(Set<String> words, int self) {
      this.words = words;
      this.self = self;
      norm = norm(words);
    }

    /** The cosine to the nearest example with a meaning's skeleton. Rare words weigh more. */
    public double likeness(Term meaning) {
      double likeness = 0;
      for (int other : bySkeleton.getOrDefault(skeleton(meaning), List.of())) {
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

  private static Set<String> words(Scene scene) {
    Set<String> words = new LinkedHashSet<>();
    for (int position = 0; position < scene.length(); position++) {
      words.add(scene.token(position).general());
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
