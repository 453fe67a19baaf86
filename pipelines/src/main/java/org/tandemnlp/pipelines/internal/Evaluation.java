package org.tandemnlp.pipelines.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.mrl.internal.Language;

/** Tests a model on a corpus, or a way of learning by cross-validation. */
public final class Evaluation {
  /** A point of a learning curve: the mean number of training examples, and what they gave. */
  public record Point(int examples, Scores scores) {}

  private static final List<Integer> CURVE_DIVISORS = List.of(8, 4, 2, 1);

  private final Corpus corpus;
  private final LearningSettings settings;
  private final Parsing.Options options;
  private final Monitor monitor;

  /** The indexes of the pairs, in an order that is random but always the same. */
  private final List<Integer> shuffled;

  private final int[] folds;
  private final Language language;

  /**
   * Prepares a cross-validation, and reports what is wrong with the corpus.
   *
   * @param count how many folds to make, if the corpus has none of its own
   */
  public Evaluation(
      Corpus corpus,
      int count,
      LearningSettings settings,
      Parsing.Options options,
      Monitor monitor) {
    this.corpus = corpus;
    this.settings = settings;
    this.options = options;
    this.monitor = monitor;
    int size = corpus.pairs().size();
    shuffled = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(shuffled, new Random(0));
    folds = new int[size];
    for (int i = 0; i < size; i++) {
      Integer own = corpus.pairs().get(shuffled.get(i)).fold();
      folds[shuffled.get(i)] = own != null ? own : i % count;
    }
    String source = corpus.pairs().get(0).source();
    if (!corpus.hasFolds() && count > size) {
      throw InputException.in(
          source, "has " + size + " examples, too few for " + count + " folds. Use fewer folds.");
    }
    if (folds() < 2) {
      throw InputException.in(
          source,
          "has all its examples in one fold. Give them two or more, or remove the fold column.");
    }
    language = Learning.check(corpus, settings, monitor);
  }

  /** That of the whole corpus. */
  public Language language() {
    return language;
  }

  public static Scores test(Parsing parsing, List<Pair> pairs, Progress progress) {
    Language language = parsing.model().model().language();
    List<Outcome> outcomes = new ArrayList<>();
    for (Pair pair : pairs) {
      outcomes.add(Outcome.of(pair, parsing.parse(pair.sentence(), pair.now()), language));
      progress.at(outcomes.size(), pairs.size());
    }
    return new Scores(outcomes);
  }

  public int folds() {
    return foldNumbers().length;
  }

  private int[] foldNumbers() {
    return Arrays.stream(folds).distinct().sorted().toArray();
  }

  /**
   * Tests every example once, with a model that never saw it.
   *
   * @param curve whether to try an eighth, a quarter and a half of each training part first
   */
  public List<Point> crossValidate(boolean curve) {
    List<Integer> divisors = curve ? CURVE_DIVISORS : List.of(1);
    long runs = (long) divisors.size() * folds();
    long run = 0;
    List<Point> points = new ArrayList<>();
    for (int divisor : divisors) {
      List<Outcome> outcomes = new ArrayList<>();
      double examples = 0;
      for (int fold : foldNumbers()) {
        Corpus training = training(fold, divisor);
        examples += training.pairs().size();
        LoadedModel model =
            Learning.inMemory(training, settings.forPart(training), shareOf(run++, runs));
        List<Pair> held = pairs(shuffled.stream().filter(i -> folds[i] == fold));
        try (Parsing parsing = new Parsing(model, options, settings.pipeline())) {
          outcomes.addAll(test(parsing, held, Progress.NONE).outcomes());
        }
      }
      outcomes.sort(
          Comparator.comparing(
              Outcome::pair, Comparator.comparing(Pair::source).thenComparingInt(Pair::line)));
      points.add(new Point((int) Math.round(examples / folds()), new Scores(outcomes)));
    }
    return points;
  }

  /** A smaller part lies within each larger one, so that the curve shows only what is added. */
  private Corpus training(int fold, int divisor) {
    List<Integer> others = shuffled.stream().filter(i -> folds[i] != fold).toList();
    return corpus.only(pairs(others.stream().limit(Math.max(1, others.size() / divisor))));
  }

  private List<Pair> pairs(Stream<Integer> indexes) {
    return indexes.sorted().map(corpus.pairs()::get).toList();
  }

  /** The warnings were given once, for the whole corpus. */
  private Monitor shareOf(long run, long runs) {
    return new Monitor(
        warning -> {}, (done, total) -> monitor.progress().at(run * total + done, runs * total));
  }
}
