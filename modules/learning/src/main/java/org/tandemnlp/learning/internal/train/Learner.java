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
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.decode.MeaningSearch;
import org.tandemnlp.learning.internal.decode.Ranking;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.InitialWeights;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.NearestNeighbors.Neighbor;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.induce.Component;
import org.tandemnlp.learning.internal.induce.CooccurrenceCounter;
import org.tandemnlp.learning.internal.induce.GrammarInducer;
import org.tandemnlp.learning.internal.linear.LogisticRegression;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;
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

  private record Fold(Weights weights, List<Trial> trials, List<List<RerankerFeatures>> foreign) {}

  private final Settings settings;
  private final FeatureExtractor extractor;
  private final FreeNetwork network;
  private final List<TrainingInstance> instances = new ArrayList<>();
  private NearestNeighbors neighbors = NearestNeighbors.NONE;
  private final AtomicLong done = new AtomicLong();

  private Learner(Settings settings, FeatureExtractor extractor) {
    this.settings = settings;
    this.extractor = extractor;
    network = new FreeNetwork(extractor);
  }

  /** Learns from examples, of which there is at least one, each with at least one word. */
  public static Model learn(List<AlignedExample> examples, Values values, Settings settings) {
    RuleInventory learned = GrammarInducer.of(values.language(), examples, settings.without());
    CooccurrenceCounter counter = new CooccurrenceCounter(examples);
    Learner learner =
        new Learner(
            settings,
            new FeatureExtractor(
                new CompiledGrammar(values, learned),
                counter.cooccurrences(),
                DecodingSettings.IMPLIED));
    learner.instances.addAll(
        learner.inParallel(
            examples.size(),
            i -> TrainingInstance.of(examples.get(i), counter.share(i), learner.network)));
    Collections.shuffle(learner.instances, new Random(0));
    learner.neighbors =
        new NearestNeighbors(
            learner.instances.stream()
                .map(e -> Neighbor.of(e.context(), e.tree().term(0)))
                .toList());
    List<Fold> folds = learner.inParallel(FOLDS, learner::train);
    // One without each fold, and last one with all.
    List<Weights> rerankers = learner.inParallel(FOLDS + 1, fold -> learner.reranker(folds, fold));
    Weights weights = new Weights();
    folds.forEach(fold -> weights.addAll(fold.weights, 1.0 / FOLDS));
    return new Model(
        values.language(),
        learned.withOwn(settings.own()),
        learner.extractor.settings(),
        counter.cooccurrences(),
        learner.neighbors,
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
    List<TrainingInstance> seen = new ArrayList<>();
    for (int i = 0; i < instances.size(); i++) {
      if (i % FOLDS != fold) {
        seen.add(instances.get(i));
      }
    }
    long total = (FOLDS - 1L) * instances.size() * Trainer.PASSES;
    Weights weights =
        new Trainer(
                network,
                settings.without().contains(Component.STARTING_WEIGHTS)
                    ? new Weights()
                    : InitialWeights.forForest())
            .train(seen, fold, () -> settings.progress().at(done.incrementAndGet(), total));
    MeaningSearch search = new MeaningSearch(network);
    PotentialCache scorer = PotentialCache.changing(weights, extractor);
    Random random = new Random(fold);
    Fold result = new Fold(weights, new ArrayList<>(), new ArrayList<>());
    for (int unseen = fold; unseen < instances.size(); unseen += FOLDS) {
      TrainingInstance instance = instances.get(unseen);
      result.trials.add(
          new Trial(
              review(
                  search, search.potentials(scorer, instance.context(), instance.axioms()), unseen),
              instance.answer()));
      if (result.foreign.size() < FOREIGN_SENTENCES) {
        SentenceContext context =
            extractor
                .vocabulary()
                .context(
                    OutOfDomainSampler.like(instance.context(), instances.size(), random), null);
        result.foreign.add(
            review(
                search, search.potentials(scorer, context, Axioms.of(context, extractor)), unseen));
      }
    }
    result.trials.removeIf(trial -> trial.reviews().isEmpty());
    result.foreign.removeIf(List::isEmpty);
    return result;
  }

  private List<RerankerFeatures> review(MeaningSearch search, Potentials potentials, int self) {
    try {
      return RerankerFeatures.of(
          extractor,
          potentials.context(),
          search.meanings(potentials, 1).contenders(),
          neighbors,
          self);
    } catch (WorkLimitException e) {
      return List.of();
    }
  }

  private Weights reranker(List<Fold> folds, int leftOut) {
    if (settings.without().contains(Component.RERANKER)) {
      return InitialWeights.forReranker();
    }
    List<Trial> trials = new ArrayList<>();
    for (int fold = 0; fold < folds.size(); fold++) {
      trials.addAll(fold == leftOut ? List.of() : folds.get(fold).trials);
    }
    return Reranker.train(trials);
  }

  /** Each fold is ranked by a reranker that never saw it, or the confidence would be too high. */
  private static Weights calibrate(List<Fold> folds, List<Weights> rerankers) {
    LogisticRegression rightness = new LogisticRegression();
    LogisticRegression familiarity = new LogisticRegression();
    for (int fold = 0; fold < folds.size(); fold++) {
      for (Trial trial : folds.get(fold).trials) {
        Ranking ranking = new Ranking(trial.reviews(), rerankers.get(fold));
        rightness.add(
            ranking.confidenceFeatures()::rightness, trial.isRight(ranking.reviews().get(0)));
        familiarity.add(ranking.confidenceFeatures()::familiarity, true);
      }
      for (List<RerankerFeatures> reviews : folds.get(fold).foreign) {
        familiarity.add(
            new Ranking(reviews, rerankers.get(fold)).confidenceFeatures()::familiarity, false);
      }
    }
    Weights weights = new Weights();
    rightness.fit(weights);
    familiarity.fit(weights);
    return weights;
  }
}
