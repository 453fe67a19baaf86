package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.decode.Ranking;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.Relevance;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.linear.Classes;
import org.tandemnlp.learning.internal.linear.Classifier;
import org.tandemnlp.learning.internal.linear.FeatureVector;
import org.tandemnlp.learning.internal.linear.LogisticRegression;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.Schedule;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.model.TaughtPairs;
import org.tandemnlp.learning.internal.vectors.WordVectors;

/**
 * Learns a {@link Relevance}. Its regression is fitted to what each fold's parser and classifier
 * made of sentences that they never saw.
 */
final class RelevanceTrainer {
  private static final Schedule SCHEDULE =
      new Schedule(8, /* rate= */ 0.2, /* denseRate= */ 0.4, /* dropout= */ 0.3);

  /**
   * The least odds of meaning nothing that the model assumes. A corpus holds far fewer such
   * sentences than the texts to come.
   */
  private static final double LEAST_ODDS = 0.2;

  /** How often the classifier may see one sentence in a pass, to make up for their being few. */
  private static final int MOST_REPEATS = 8;

  /** For each fold. */
  private static final int MOST_NEAR_MISSES = 25;

  enum Kind {
    RELEVANT,
    IRRELEVANT,
    NEAR_MISS
  }

  /** A sentence with the meanings that its fold's parser found. */
  record Sample(Utterance utterance, List<RerankerFeatures> contenders, Kind kind) {}

  private record Row(int fold, FeatureVector words, Relevance.@Nullable Parsed parsed, Kind kind) {
    boolean irrelevant() {
      return kind != Kind.RELEVANT;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final SortedSet<Long> taught = new TreeSet<>();
  private final List<Classifier> classifiers;
  private final Weights weights = new Weights();
  private final long irrelevant;
  private final long relevant;

  /** Takes the samples of each fold, among which are some of either kind. */
  RelevanceTrainer(
      List<List<Sample>> samples, FeatureExtractor extractor, Calibrator calibrator, Folds folds) {
    for (int fold = 0; fold < samples.size(); fold++) {
      for (Sample sample : samples.get(fold)) {
        Relevance.Parsed parsed =
            sample.contenders.isEmpty()
                ? null
                : new Ranking(sample.contenders, calibrator.reranker())
                    .parsed(calibrator.calibration(), extractor.settings());
        rows.add(
            new Row(
                fold,
                extractor.firstPassFeatures().sentence(sample.utterance),
                parsed,
                sample.kind));
        if (sample.kind == Kind.IRRELEVANT) {
          taught.add(TaughtPairs.key(sample.utterance, false));
        }
      }
    }
    irrelevant = rowsOf(Kind.IRRELEVANT).count();
    relevant = rowsOf(Kind.RELEVANT).count();
    classifiers =
        folds.each(fold -> classifier(fold, extractor.thesaurus().vectors().dimensions()));
    fit(true);
    fit(false);
  }

  /**
   * A fold's share of the irrelevant sentences, and near misses made of its examples. Without
   * those, a number alone would speak for a meaning.
   */
  static List<Sample> negatives(
      List<Utterance> irrelevant,
      List<Utterance> examples,
      Folds folds,
      int fold,
      WordVectors vectors,
      Function<Utterance, List<RerankerFeatures>> parser) {
    List<Sample> samples = new ArrayList<>();
    Set<String> neutral = new HashSet<>();
    for (int i = 0; i < irrelevant.size(); i++) {
      Utterance one = irrelevant.get(i);
      one.words().forEach(word -> neutral.add(word.form()));
      if (folds.of(i) == fold) {
        samples.add(new Sample(one, parser.apply(one), Kind.IRRELEVANT));
      }
    }
    OutOfDomainSampler sampler = new OutOfDomainSampler(vectors, examples.size(), fold);
    for (Utterance example : examples.subList(0, Math.min(MOST_NEAR_MISSES, examples.size()))) {
      sampler
          .around(example, word -> neutral.contains(word.form()))
          .ifPresent(one -> samples.add(new Sample(one, parser.apply(one), Kind.NEAR_MISS)));
    }
    return samples;
  }

  private Stream<Row> rowsOf(Kind kind) {
    return rows.stream().filter(row -> row.kind == kind);
  }

  private Classifier classifier(int without, int dimensions) {
    int repeats = (int) Math.max(1, Math.min(MOST_REPEATS, relevant / irrelevant));
    List<Classifier.Example> examples = new ArrayList<>();
    for (Row row : rows) {
      if (row.fold != without) {
        examples.addAll(
            Collections.nCopies(
                row.kind == Kind.IRRELEVANT ? repeats : 1,
                new Classifier.Example(row.words, List.of(row.irrelevant() ? 0 : 1))));
      }
    }
    Classifier classifier =
        Classifier.multinomial(new Classes(List.of(List.of(0), List.of(1))), dimensions);
    classifier.train(examples, SCHEDULE, without);
    return classifier;
  }

  /** Few sentences have no parse, so the regression for those learns from the words of all. */
  private void fit(boolean parsed) {
    LogisticRegression regression = new LogisticRegression();
    for (Row row : rows) {
      if (!parsed || row.parsed != null) {
        double byWords = classifiers.get(row.fold).chances(row.words)[0];
        regression.add(
            features -> Relevance.features(byWords, parsed ? row.parsed : null, features),
            row.irrelevant());
      }
    }
    regression.fit(weights);
    weights.add(
        Relevance.label(parsed).key(Name.ALWAYS),
        StrictMath.log(
            Math.max(1, LEAST_ODDS * (double) relevant / (double) (rows.size() - relevant))));
  }

  Relevance relevance() {
    return new Relevance(Classifier.mean(classifiers), weights, taught);
  }

  Summary.Irrelevant summary() {
    return new Summary.Irrelevant(
        irrelevant,
        turnedAway(Kind.IRRELEVANT) / (double) irrelevant,
        turnedAway(Kind.RELEVANT) / (double) relevant);
  }

  private double turnedAway(Kind kind) {
    return (double)
        rowsOf(kind)
            .filter(
                row ->
                    new Relevance(classifiers.get(row.fold), weights, taught)
                            .chance(row.words, row.parsed)
                        > 0.5)
            .count();
  }
}
