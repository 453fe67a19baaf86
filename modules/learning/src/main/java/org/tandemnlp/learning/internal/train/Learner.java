package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.corpus.Stems;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.decode.Interpreter;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.Denials;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.InitialWeights;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.NearestNeighbors.Neighbor;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.induce.Component;
import org.tandemnlp.learning.internal.induce.CooccurrenceCounter;
import org.tandemnlp.learning.internal.induce.GrammarInducer;
import org.tandemnlp.learning.internal.induce.TextPlaceInducer;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.train.Reranker.Trial;
import org.tandemnlp.learning.internal.vectors.Thesaurus;

/**
 * The default learner. It induces the rules, and then trains a first pass and the forest's weights
 * several times, each without one fold of the examples. Their mean is the model, and what each
 * makes of the fold that it never saw teaches the reranker and the confidence.
 */
public final class Learner {
  private static final int FOLDS = 4;
  private static final int FOREIGN_SENTENCES = 40;
  private static final double LIGHTEST = 0.005;

  private static final double GAIN_BY_ERROR = 1.3;

  /** The settings that a new model decodes with. */
  private static final DecodingSettings DECODING =
      DecodingSettings.IMPLIED
          .with(Setting.TEXT_FLOOR, 0.01)
          .with(Setting.OCCURRENCE_FLOOR, 0.005)
          .with(Setting.SYNONYM_SIMILARITY, 0.6)
          .with(Setting.SURELY_FAMILIAR, 0.5)
          .with(Setting.DOUBTED_CONFIDENCE, 0.45);

  /** A model, and what there is to say about its examples. */
  public record Result(Model model, Summary summary) {}

  /** What one fold's training gave. The denials are those of its held-out examples. */
  private record Fold(
      Weights weights,
      Calibrator.HeldOut heldOut,
      List<DenialUse> denials,
      List<RelevanceTrainer.Sample> samples,
      Set<TrainingInstance> derived) {}

  private record DenialUse(String use, boolean idle) {}

  private final LearnerSettings settings;
  private final List<AlignedExample> corpus;
  private final List<Integer> order;
  private final Folds folds;
  private final Denials denials;
  private final FeatureExtractor extractor;
  private final FreeNetwork network;
  private final FirstPassTrainer firstPass;
  private final List<TrainingInstance> instances;
  private final NearestNeighbors neighbors;
  private final AtomicLong done = new AtomicLong();

  /** Learns from examples, of which there is at least one, each with at least one word. */
  public static Result learn(
      List<AlignedExample> examples, Values values, LearnerSettings settings) {
    return learn(examples, List.of(), values, settings);
  }

  /** Also learns to turn away sentences like some that mean nothing. */
  public static Result learn(
      List<AlignedExample> examples,
      List<Utterance> irrelevant,
      Values values,
      LearnerSettings settings) {
    TextPlaceInducer.Result marked =
        settings.without().contains(Component.COPIED_NAMES)
            ? new TextPlaceInducer.Result(List.of(), examples)
            : TextPlaceInducer.induce(examples, values.language());
    RuleInventory inventory = GrammarInducer.of(values.language(), marked, settings.without());
    return new Learner(marked.examples(), new CompiledGrammar(values, inventory), settings)
        .train(irrelevant);
  }

  private Learner(List<AlignedExample> corpus, CompiledGrammar grammar, LearnerSettings settings) {
    this.settings = settings;
    this.corpus = corpus;
    order = new ArrayList<>(IntStream.range(0, corpus.size()).boxed().toList());
    Collections.shuffle(order, new Random(0));
    List<AlignedExample> examples = order.stream().map(corpus::get).toList();
    folds = new Folds(FOLDS, examples.size(), settings.threads());
    CooccurrenceCounter counter = new CooccurrenceCounter(examples);
    Thesaurus thesaurus = new Thesaurus(settings.vectors(), knownWords(examples));
    denials = Denials.of(settings.language(), thesaurus);
    extractor =
        new FeatureExtractor(grammar, counter.cooccurrences(), thesaurus, denials, DECODING);
    network = new FreeNetwork(extractor);
    firstPass = new FirstPassTrainer(examples, extractor, folds);
    instances =
        folds.inParallel(
            examples.size(),
            i -> {
              SentenceContext context =
                  extractor
                      .vocabulary()
                      .context(examples.get(i).utterance(), counter.share(i), firstPass.heldOut(i));
              return TrainingInstance.of(
                  context, examples.get(i).tree(), firstPass.segments(i), network);
            });
    neighbors =
        new NearestNeighbors(
            instances.stream().map(one -> Neighbor.of(one.context(), one.tree().term(0))).toList());
  }

  /** The words of the examples with their stems. */
  private static Map<String, String> knownWords(List<AlignedExample> examples) {
    Map<String, String> stems = new HashMap<>();
    for (AlignedExample example : examples) {
      String[] counted = Stems.of(example.utterance());
      IntStream.range(0, counted.length)
          .forEach(
              word ->
                  stems.putIfAbsent(example.utterance().words().get(word).form(), counted[word]));
    }
    return stems;
  }

  private Result train(List<Utterance> irrelevant) {
    List<Fold> trained = folds.each(fold -> train(fold, irrelevant));
    Calibrator calibrator =
        new Calibrator(
            trained.stream().map(Fold::heldOut).toList(),
            folds,
            !settings.without().contains(Component.RERANKER));
    Weights weights = new Weights();
    trained.forEach(fold -> weights.addAll(fold.weights, 1.0 / FOLDS));
    // The model has seen a third more examples than a fold, and is a mean of four. What that gains
    // grows with the errors that are left to mend.
    DecodingSettings decoding =
        DECODING.with(Setting.LOG_ODDS_GAIN, GAIN_BY_ERROR * (1 - calibrator.accuracy()));
    Summary.Threshold threshold =
        settings.precision() > 0 ? calibrator.threshold(settings.precision(), decoding) : null;
    RelevanceTrainer relevance =
        irrelevant.isEmpty()
            ? null
            : new RelevanceTrainer(
                trained.stream().map(Fold::samples).toList(), extractor, calibrator, folds);
    Memorizer memorizer = new Memorizer(corpus);
    Model model =
        new Model(
            extractor.grammar().language(),
            extractor.grammar().inventory().withOwn(settings.own()),
            threshold == null
                ? decoding
                : decoding
                    .with(Setting.MIN_CONFIDENCE, threshold.confidence())
                    .with(Setting.PRECISION, settings.precision()),
            new Model.Knowledge(
                extractor.cooccurrences(),
                neighbors,
                extractor.thesaurus(),
                withIdleUses(trained),
                memorizer.pairs(),
                relevance == null ? null : relevance.relevance()),
            firstPass.mean(),
            new Model.Parameters(
                weights.pruned(LIGHTEST),
                calibrator.reranker().pruned(LIGHTEST),
                calibrator.calibration()));
    List<Integer> underivable =
        IntStream.range(0, instances.size())
            .filter(
                i -> trained.stream().noneMatch(fold -> fold.derived.contains(instances.get(i))))
            .mapToObj(order::get)
            .sorted()
            .toList();
    return new Result(
        model,
        new Summary(
            corpus.size(),
            calibrator.accuracy(),
            memorizer.contradictions(),
            underivable,
            threshold,
            relevance == null ? null : relevance.summary()));
  }

  private Fold train(int fold, List<Utterance> irrelevant) {
    int passes = Trainer.passes(instances.size(), extractor.grammar().inventory());
    long total = (FOLDS - 1L) * instances.size() * passes;
    Trainer trainer =
        new Trainer(
            network,
            settings.without().contains(Component.STARTING_WEIGHTS)
                ? new Weights()
                : InitialWeights.forForest());
    Weights weights =
        trainer.train(
            folds.without(fold).mapToObj(instances::get).toList(),
            passes,
            fold,
            () -> settings.progress().at(done.incrementAndGet(), total));
    Interpreter interpreter =
        new Interpreter(network, PotentialCache.changing(weights, extractor), neighbors);
    OutOfDomainSampler sampler = new OutOfDomainSampler(settings.vectors(), instances.size(), fold);
    Fold result =
        new Fold(
            weights,
            new Calibrator.HeldOut(new ArrayList<>(), new ArrayList<>()),
            new ArrayList<>(),
            new ArrayList<>(),
            trainer.derived());
    for (int unseen : folds.in(fold).toArray()) {
      TrainingInstance instance = instances.get(unseen);
      Function<Utterance, List<RerankerFeatures>> parser =
          other ->
              interpreter.contenders(extractor.context(other, firstPass.without(fold)), unseen);
      Trial trial =
          new Trial(interpreter.contenders(instance.context(), unseen), instance.answer());
      result.heldOut.trials().add(trial);
      result.samples.add(
          new RelevanceTrainer.Sample(
              instance.context().utterance(), trial.candidates(), RelevanceTrainer.Kind.RELEVANT));
      if (result.heldOut.foreign().size() < FOREIGN_SENTENCES) {
        result.heldOut.foreign().add(parser.apply(sampler.like(instance.context())));
      }
      tryWithoutDenials(trial, parser, result.denials);
    }
    if (!irrelevant.isEmpty()) {
      result.samples.addAll(
          RelevanceTrainer.negatives(
              irrelevant,
              result.samples.stream().map(RelevanceTrainer.Sample::utterance).toList(),
              folds,
              fold,
              settings.vectors(),
              other ->
                  interpreter.contenders(extractor.context(other, firstPass.without(fold)), -1)));
    }
    result.heldOut.trials().removeIf(trial -> trial.candidates().isEmpty());
    result.heldOut.foreign().removeIf(List::isEmpty);
    return result;
  }

  /** A denial is idle in an example that is understood rightly both with it and without. */
  private void tryWithoutDenials(
      Trial trial, Function<Utterance, List<RerankerFeatures>> parser, List<DenialUse> uses) {
    if (trial.candidates().isEmpty() || !trial.isRight(trial.candidates().get(0))) {
      return;
    }
    Utterance utterance = trial.candidates().get(0).context().utterance();
    for (int word : utterance.length() > 1 ? denials.in(utterance) : List.<Integer>of()) {
      boolean idle =
          parser.apply(utterance.without(word)).stream().limit(1).anyMatch(trial::isRight);
      uses.add(new DenialUse(Denials.use(utterance, word), idle));
    }
  }

  /** A use is idle only if it was so every time. */
  private Denials withIdleUses(List<Fold> trained) {
    List<DenialUse> uses = trained.stream().flatMap(fold -> fold.denials.stream()).toList();
    Set<String> idle = new HashSet<>();
    uses.stream()
        .collect(Collectors.groupingBy(DenialUse::use))
        .forEach(
            (use, all) -> {
              if (all.stream().allMatch(DenialUse::idle)) {
                idle.add(use);
              }
            });
    return new Denials(denials.words(), idle);
  }
}
