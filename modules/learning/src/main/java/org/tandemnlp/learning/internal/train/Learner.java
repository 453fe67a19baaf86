package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.data.Values;
import org.tandemnlp.learning.internal.decode.Chart;
import org.tandemnlp.learning.internal.decode.Ranking;
import org.tandemnlp.learning.internal.decode.Review;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Seeds;
import org.tandemnlp.learning.internal.repertoire.Census;
import org.tandemnlp.learning.internal.repertoire.Component;
import org.tandemnlp.learning.internal.repertoire.Lesson;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.repertoire.Survey;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.template.Precedents;
import org.tandemnlp.learning.internal.template.Precedents.Precedent;
import org.tandemnlp.learning.internal.template.Priors;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.learning.internal.train.Reranker.Trial;

/**
 * The default learner. It trains several sets of weights, each without one part of the examples.
 * Their mean is the model, and what each makes of the part that it never saw teaches the reranker
 * and the confidence.
 */
public final class Learner {
  private static final int FOLDS = 4;
  private static final int FOREIGN_SENTENCES = 25;
  private static final double LIGHTEST = 0.005;

  /**
   * How to learn. The model does not depend on the number of threads.
   *
   * @param own the user's rules
   */
  public record Settings(List<Rule> own, Set<Component> without, int threads, Progress progress) {}

  private record Fold(Weights weights, List<Trial> trials, List<List<Review>> foreign) {}

  private final Settings settings;
  private final Templates templates;
  private final FreeNetwork network;
  private final List<Exercise> exercises = new ArrayList<>();
  private Precedents precedents = Precedents.NONE;
  private final AtomicLong done = new AtomicLong();

  private Learner(Settings settings, Templates templates) {
    this.settings = settings;
    this.templates = templates;
    network = new FreeNetwork(templates);
  }

  /** Learns from lessons, of which there is at least one, each with at least one word. */
  public static Model learn(List<Lesson> lessons, Values values, Settings settings) {
    Repertoire learned = Survey.of(values.language(), lessons, settings.without());
    Census census = new Census(lessons);
    Learner learner = new Learner(settings, new Templates(values, learned, census.affinities()));
    learner.exercises.addAll(
        learner.inParallel(
            lessons.size(), i -> Exercise.of(lessons.get(i), census.share(i), learner.network)));
    Collections.shuffle(learner.exercises, new Random(0));
    learner.precedents =
        new Precedents(
            learner.exercises.stream()
                .map(e -> Precedent.of(e.scene(), e.tree().term(0)))
                .toList());
    List<Fold> folds = learner.inParallel(FOLDS, learner::train);
    // One without each fold, and last one with all.
    List<Weights> rerankers = learner.inParallel(FOLDS + 1, fold -> learner.reranker(folds, fold));
    Weights weights = new Weights();
    folds.forEach(fold -> weights.addAll(fold.weights, 1.0 / FOLDS));
    return new Model(
        values.language(),
        learned.with(settings.own()),
        census.affinities(),
        learner.precedents,
        weights.pruned(LIGHTEST),
        rerankers.get(FOLDS).pruned(LIGHTEST),
        calibrate(folds, rerankers));
  }

  private <R> List<R> inParallel(int count, IntFunction<R> job) {
    ForkJoinPool pool = new ForkJoinPool(settings.threads());
    try {
      return pool.submit(() -> IntStream.range(0, count).parallel().mapToObj(job).toList()).join();
    } finally {
      pool.shutdown();
    }
  }

  private Fold train(int fold) {
    List<Exercise> seen = new ArrayList<>();
    for (int i = 0; i < exercises.size(); i++) {
      if (i % FOLDS != fold) {
        seen.add(exercises.get(i));
      }
    }
    long total = (FOLDS - 1L) * exercises.size() * Trainer.PASSES;
    Weights weights =
        new Trainer(
                network,
                settings.without().contains(Component.STARTING_WEIGHTS)
                    ? new Weights()
                    : Priors.start())
            .train(seen, fold, () -> settings.progress().at(done.incrementAndGet(), total));
    Chart chart = new Chart(network);
    Scorer scorer = Scorer.changing(weights, templates);
    Random random = new Random(fold);
    Fold result = new Fold(weights, new ArrayList<>(), new ArrayList<>());
    for (int unseen = fold; unseen < exercises.size(); unseen += FOLDS) {
      Exercise exercise = exercises.get(unseen);
      result.trials.add(
          new Trial(
              review(chart, chart.board(scorer, exercise.scene(), exercise.seeds()), unseen),
              exercise.answer()));
      if (result.foreign.size() < FOREIGN_SENTENCES) {
        Scene scene =
            templates
                .vocabulary()
                .scene(Foreign.like(exercise.scene(), exercises.size(), random), null);
        result.foreign.add(
            review(chart, chart.board(scorer, scene, Seeds.of(scene, templates)), unseen));
      }
    }
    result.trials.removeIf(trial -> trial.reviews().isEmpty());
    result.foreign.removeIf(List::isEmpty);
    return result;
  }

  private List<Review> review(Chart chart, Board board, int self) {
    try {
      return Review.of(board.scene(), chart.meanings(board, 1).serious(), precedents, self);
    } catch (WorkLimitException e) {
      return List.of();
    }
  }

  private Weights reranker(List<Fold> folds, int leftOut) {
    if (settings.without().contains(Component.RERANKER)) {
      return Reranker.neutral();
    }
    List<Trial> trials = new ArrayList<>();
    for (int fold = 0; fold < folds.size(); fold++) {
      trials.addAll(fold == leftOut ? List.of() : folds.get(fold).trials);
    }
    return Reranker.train(trials);
  }

  /** Each fold is ranked by a reranker that never saw it, or the confidence would be too high. */
  private static Weights calibrate(List<Fold> folds, List<Weights> rerankers) {
    Calibration rightness = new Calibration();
    Calibration familiarity = new Calibration();
    for (int fold = 0; fold < folds.size(); fold++) {
      for (Trial trial : folds.get(fold).trials) {
        Ranking ranking = new Ranking(trial.reviews(), rerankers.get(fold));
        rightness.add(ranking::rightness, trial.isRight(ranking.reviews().get(0)));
        familiarity.add(ranking::familiarity, true);
      }
      for (List<Review> reviews : folds.get(fold).foreign) {
        familiarity.add(new Ranking(reviews, rerankers.get(fold))::familiarity, false);
      }
    }
    Weights weights = new Weights();
    rightness.fit(weights);
    familiarity.fit(weights);
    return weights;
  }
}
