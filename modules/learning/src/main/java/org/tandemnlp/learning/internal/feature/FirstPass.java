package org.tandemnlp.learning.internal.feature;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.linear.Classifier;
import org.tandemnlp.learning.internal.linear.FeatureVector;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;

/**
 * What looks at a sentence before the grammar does. Two classifiers give each fragment its chance
 * of being the root and each operator its chance of occurring, and a tagger proposes the stretches
 * that may be text.
 *
 * @param roots the concept of each class of {@code root}, among the model's {@link Cooccurrences}
 * @param atoms the same for {@code occurrence}
 * @param tagger its labels are the model's text places, in order
 */
public record FirstPass(
    List<Integer> roots,
    Classifier root,
    List<Integer> atoms,
    Classifier occurrence,
    SemiMarkovCrf tagger) {
  /** The features of a sentence, less those that the first pass itself adds. */
  public record Observation(FeatureVector sentence, SemiMarkovCrf.@Nullable Input words) {}

  /** The value of the feature of a certain root. It stands against a dozen features of words. */
  private static final double ROOT_VALUE = 3;

  /** A root less likely than this tells the tagger nothing. */
  private static final double TELLING = 0.05;

  public Proposals propose(Observation observation, int concepts) {
    double[] rootChances = root.chances(observation.sentence);
    SemiMarkovCrf.Input words = observation.words;
    return new Proposals(
        byConcept(rootChances, roots, concepts),
        byConcept(occurrence.chances(observation.sentence), atoms, concepts),
        words == null ? null : tagger.lattice(withRoots(words, rootChances)));
  }

  private static float[] byConcept(double[] chances, List<Integer> classes, int concepts) {
    float[] byConcept = new float[concepts];
    Arrays.fill(byConcept, Proposals.UNKNOWN);
    for (int i = 0; i < chances.length; i++) {
      byConcept[classes.get(i)] = (float) chances[i];
    }
    return byConcept;
  }

  /** The tagger's input, once the likely roots are known. */
  public static SemiMarkovCrf.Input withRoots(SemiMarkovCrf.Input words, double[] rootChances) {
    List<FeatureVector> first = words.first().stream().map(FeatureVector::copy).toList();
    for (int root = 0; root < rootChances.length; root++) {
      if (rootChances[root] >= TELLING) {
        Name name = Name.of(Integer.toString(root));
        for (FeatureVector features : first) {
          features.add(Key.UNDER_ROOT.get(), name, ROOT_VALUE * rootChances[root]);
        }
      }
    }
    return new SemiMarkovCrf.Input(first, words.inside(), words.last(), words.stretches());
  }

  /** The one with the mean of the weights of some that were trained on parts of one corpus. */
  public static FirstPass mean(List<FirstPass> all) {
    return new FirstPass(
        all.get(0).roots,
        Classifier.mean(all.stream().map(FirstPass::root).toList()),
        all.get(0).atoms,
        Classifier.mean(all.stream().map(FirstPass::occurrence).toList()),
        SemiMarkovCrf.mean(all.stream().map(FirstPass::tagger).toList()));
  }

  public void write(Packer out) {
    root.write(out.list(roots, out::number));
    occurrence.write(out.list(atoms, out::number));
    tagger.write(out);
  }

  public static FirstPass read(Unpacker in) {
    return new FirstPass(
        in.list(in::number),
        Classifier.read(in),
        in.list(in::number),
        Classifier.read(in),
        SemiMarkovCrf.read(in));
  }
}
