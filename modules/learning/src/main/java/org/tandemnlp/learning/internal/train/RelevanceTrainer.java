package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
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

  private static final int MOST_NEAR_MISSES = 1000;

  /** A sentence with the meanings that its fold's parser found. */
  record Sample(Utterance utterance, List<RerankerFeatures> contenders, boolean irrelevant) {}

  private record Row(
      int fold,
      Utterance utterance,
      FeatureVector words,
      Relevance.@Nullable Parsed parsed,
      boolean irrelevant) {}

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
                sample.utterance,
                extractor.firstPassFeatures().sentence(sample.utterance),
                parsed,
                sample.irrelevant));
        if (sample.irrelevant) {
          taught.add(TaughtPairs.key(sample.utterance, false));
        }
      }
    }
    irrelevant = rows.stream().filter(Row::irrelevant).count();
    relevant = rows.size() - irrelevant;
    classifiers = folds.each(fold -> classifier(fold, extractor));
    fit(true);
    fit(false);
  }

  private Classifier classifier(int without, FeatureExtractor extractor) {
    WordVectors vectors = extractor.thesaurus().vectors();
    int repeats = (int) Math.max(1, Math.min(MOST_REPEATS, relevant / irrelevant));
    List<Classifier.Example> examples = new ArrayList<>();
    for (Row row : rows) {
      if (row.fold != without) {
        examples.addAll(
            Collections.nCopies(
                row.irrelevant ? repeats : 1,
                new Classifier.Example(row.words, List.of(row.irrelevant ? 0 : 1))));
      }
    }
    nearMisses(without, vectors)
        .forEach(
            one ->
                examples.add(
                    new Classifier.Example(
                        extractor.firstPassFeatures().sentence(one), List.of(0))));
    Classifier classifier =
        Classifier.multinomial(new Classes(List.of(List.of(0), List.of(1))), vectors.dimensions());
    classifier.train(examples, SCHEDULE, without);
    return classifier;
  }

  /**
   * Made-up sentences that have an example's values and none of its telling words. Without them, a
   * number alone would speak for a meaning.
   */
  private List<Utterance> nearMisses(int without, WordVectors vectors) {
    List<Row> seen = rows.stream().filter(row -> row.fold != without).toList();
    Set<String> neutral =
        seen.stream()
            .filter(Row::irrelevant)
            .flatMap(row -> row.utterance.words().stream())
            .map(Word::form)
            .collect(Collectors.toSet());
    OutOfDomainSampler sampler = new OutOfDomainSampler(vectors, seen.size(), without);
    return seen.stream()
        .filter(row -> !row.irrelevant)
        .limit(MOST_NEAR_MISSES)
        .flatMap(
            row -> sampler.around(row.utterance, word -> neutral.contains(word.form())).stream())
        .toList();
  }

  /** Few sentences have no parse, so the regression for those learns from the words of all. */
  private void fit(boolean parsed) {
    LogisticRegression regression = new LogisticRegression();
    for (Row row : rows) {
      if (!parsed || row.parsed != null) {
        double byWords = classifiers.get(row.fold).chances(row.words)[0];
        regression.add(
            features -> Relevance.features(byWords, parsed ? row.parsed : null, features),
            row.irrelevant);
      }
    }
    regression.fit(weights);
    weights.add(
        Relevance.label(parsed).key(Name.ALWAYS),
        StrictMath.log(Math.max(1, LEAST_ODDS * (double) relevant / (double) irrelevant)));
  }

  Relevance relevance() {
    return new Relevance(Classifier.mean(classifiers), weights, taught);
  }

  Summary.Irrelevant summary() {
    return new Summary.Irrelevant(
        irrelevant, turnedAway(true) / (double) irrelevant, turnedAway(false) / (double) relevant);
  }

  private double turnedAway(boolean kind) {
    return (double)
        rows.stream()
            .filter(row -> row.irrelevant == kind)
            .filter(
                row ->
                    new Relevance(classifiers.get(row.fold), weights, taught)
                            .chance(row.words, row.parsed)
                        > 0.5)
            .count();
  }
}
