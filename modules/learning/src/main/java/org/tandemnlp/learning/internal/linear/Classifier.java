package org.tandemnlp.learning.internal.linear;

import java.util.List;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/** Logistic regression over many classes, of which an input has exactly one, or else any number. */
public final class Classifier {
  /** The log odds against a class for which nothing speaks. Most inputs lack most classes. */
  private static final double UNSEEN = 4;

  /** An input, and the classes that it has. */
  public record Example(FeatureVector input, List<Integer> classes) {}

  private final Classes classes;
  private final boolean exclusive;
  private final LinearModel model;

  private Classifier(Classes classes, boolean exclusive, LinearModel model) {
    this.classes = classes;
    this.exclusive = exclusive;
    this.model = model;
  }

  /** An untrained one whose chances sum to one. */
  public static Classifier multinomial(Classes classes, int dimensions) {
    return new Classifier(classes, true, new LinearModel(classes.outputs(), dimensions));
  }

  /** An untrained one that decides on each class by itself. */
  public static Classifier multilabel(Classes classes, int dimensions) {
    return new Classifier(classes, false, new LinearModel(classes.outputs(), dimensions));
  }

  public double[] chances(FeatureVector input) {
    double[] chances = classes.scores(model.scores(input));
    double highest = Double.NEGATIVE_INFINITY;
    for (double score : chances) {
      highest = Math.max(highest, score);
    }
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      chances[i] =
          exclusive ? Math.exp(chances[i] - highest) : 1 / (1 + Math.exp(UNSEEN - chances[i]));
      sum += chances[i];
    }
    for (int i = 0; exclusive && i < chances.length; i++) {
      chances[i] /= sum;
    }
    return chances;
  }

  public void train(List<Example> examples, Schedule schedule, long seed) {
    schedule.run(
        examples,
        seed,
        (example, random) -> {
          FeatureVector input = example.input.dropout(schedule.dropout(), random);
          double[] slopes = chances(input);
          for (int i = 0; i < slopes.length; i++) {
            slopes[i] = -slopes[i];
          }
          example.classes.forEach(right -> slopes[right] += 1);
          model.update(input, classes.slopes(slopes), schedule);
        });
  }

  /** The one with the mean of the weights of some that have the same classes. */
  public static Classifier mean(List<Classifier> all) {
    return new Classifier(
        all.get(0).classes,
        all.get(0).exclusive,
        LinearModel.mean(all.stream().map(one -> one.model).toList()));
  }

  public void write(Packer out) {
    classes.write(out);
    model.write(out.flag(exclusive));
  }

  public static Classifier read(Unpacker in) {
    return new Classifier(Classes.read(in), in.flag(), LinearModel.read(in));
  }
}
