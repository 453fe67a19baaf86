package org.tandemnlp.annotators;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.LearningStage;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.OwnRules;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.SummaryText;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.annotators.internal.Words;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Locations;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.induce.Component;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.ModelFile;
import org.tandemnlp.learning.internal.model.PackedSection;
import org.tandemnlp.learning.internal.say.Names;
import org.tandemnlp.learning.internal.say.Phrasebook;
import org.tandemnlp.learning.internal.train.Learner;
import org.tandemnlp.learning.internal.train.LearnerSettings;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.learning.internal.train.RelativeFrequency;
import org.tandemnlp.learning.internal.vectors.EnglishVectors;
import org.tandemnlp.learning.internal.vectors.VectorFile;
import org.tandemnlp.learning.internal.vectors.WordVectors;

/** Weights the rules of a corpus, and writes them with the front stages' settings as a model. */
@ResourceMetaData(name = "Tandem Weight Estimator")
@OperationalProperties(multipleDeploymentAllowed = false, modifiesCas = false)
@TypeCapability(
    inputs = {
      "org.tandemnlp.type.Example",
      "org.tandemnlp.type.MeaningNode",
      "org.tandemnlp.type.Link",
      "org.tandemnlp.type.ExtractedRule"
    })
public final class WeightEstimator extends LearningStage {
  /** The path of the model file to write. */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION)
  private String target;

  /** "log-linear", the default learner, or "relative-frequency", the published estimator. */
  public static final String PARAM_METHOD = "method";

  @ConfigurationParameter(name = PARAM_METHOD, defaultValue = "log-linear")
  private String methodName;

  /** A path or {@code classpath:} location of rules of your own, which win over learned ones. */
  public static final String PARAM_RULES_LOCATION = "rulesLocation";

  @ConfigurationParameter(name = PARAM_RULES_LOCATION, mandatory = false)
  private @Nullable String rules;

  /** The encoding of the rules. By default it is detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String encoding;

  /** How many threads learn; by default one for each processor. The model does not depend on it. */
  public static final String PARAM_THREADS = "threads";

  @ConfigurationParameter(name = PARAM_THREADS, mandatory = false)
  private @Nullable Integer threads;

  /** Components of the default learner to switch off, such as "reranker". */
  public static final String PARAM_WITHOUT = "without";

  @ConfigurationParameter(name = PARAM_WITHOUT, mandatory = false)
  private String @Nullable [] componentNames;

  /**
   * A path or {@code classpath:} location of word vectors as word2vec or fastText write them in
   * text, or "none". By default English has vectors built in, and other languages none.
   */
  public static final String PARAM_VECTORS_LOCATION = "vectorsLocation";

  @ConfigurationParameter(name = PARAM_VECTORS_LOCATION, mandatory = false)
  private @Nullable String vectors;

  /**
   * The share of its answers that the model is to get right. It then abstains below the confidence
   * that gave this on held-out examples. By default it answers all that it can.
   */
  public static final String PARAM_PRECISION = "precision";

  @ConfigurationParameter(name = PARAM_PRECISION, mandatory = false)
  private @Nullable Float precision;

  private enum Method {
    LOG_LINEAR,
    RELATIVE_FREQUENCY
  }

  private Method method = Method.LOG_LINEAR;
  private Set<Component> without = Set.of();
  private int workers;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    method = choose(PARAM_METHOD, methodName, Method.class);
    without = EnumSet.noneOf(Component.class);
    listOf(componentNames)
        .forEach(name -> without.add(choose(PARAM_WITHOUT, name, Component.class)));
    workers = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    requirePositive(PARAM_THREADS, workers);
    if (precision != null && !(precision > 0 && precision < 1)) {
      throw new InputException(
          "WeightEstimator's precision must be above 0 and below 1, such as 0.9, not "
              + precision
              + ".");
    }
    if (method != Method.LOG_LINEAR && (precision != null || vectors != null)) {
      throw new InputException(
          "A precision and word vectors are for the default learner, not for the published estimator. Leave them out.");
    }
    AtomicFile.checkWritable(Locations.path(target));
  }

  @Override
  protected void learn(JCas jcas) {
    TrainingSet set = new TrainingSet(jcas, name());
    List<AlignedExample> examples = set.alignedExamples();
    if (method != Method.LOG_LINEAR && !set.irrelevant().isEmpty()) {
      Monitor.current()
          .warnings()
          .accept(
              "The published estimator cannot learn from sentences that mean nothing, and passes over them.");
    }
    List<StageSettings> stages = set.stages();
    stages.addAll(Words.reader(jcas).borrowed());
    List<Rule> own =
        rules == null ? List.of() : OwnRules.read(rules, TextFile.encoding(encoding), set, stages);
    List<Names.Entry> names =
        Lexicon.recordedIn(stages).entries().stream()
            .map(e -> new Names.Entry(e.phrase(), e.meaning(), e.type()))
            .toList();
    // Learning begins with steps for one thread, so a second is free for this.
    CompletableFuture<byte[]> phrasebook =
        CompletableFuture.supplyAsync(
            () -> Phrasebook.learn(examples, names, set.values()).encode(),
            workers > 1 ? ForkJoinPool.commonPool() : Runnable::run);
    String language = StageSettings.language(stages);
    Progress progress = Monitor.current().progress();
    Model model =
        switch (method) {
          case LOG_LINEAR ->
              learn(
                  set,
                  examples,
                  LearnerSettings.USUAL
                      .withRules(own, without)
                      .withWords(language, vectors(language))
                      .withPrecision(precision == null ? 0 : precision)
                      .runningOn(workers, progress));
          case RELATIVE_FREQUENCY ->
              RelativeFrequency.estimate(
                  examples, set.grammar(examples), own, set.values(), progress);
        };
    new ModelFile(
            model,
            stages.stream().map(s -> new ModelFile.Stage(s.name(), s.settings())).toList(),
            new PackedSection(phrasebook.join()),
            NameIndex.packed(stages),
            set.origin())
        .write(Locations.path(target));
  }

  private static Model learn(
      TrainingSet set, List<AlignedExample> examples, LearnerSettings settings) {
    Learner.Result result = Learner.learn(examples, set.irrelevant(), set.values(), settings);
    SummaryText.of(result.summary(), set).forEach(Monitor.current().notes());
    return result.model();
  }

  /** A model of the first CAS alone must not pass for that of the collection. */
  @Override
  protected void retract() {
    try {
      Files.deleteIfExists(Locations.path(target));
    } catch (IOException e) {
      throw new InputException(target + ": cannot be replaced: " + e.getMessage(), e);
    }
  }

  private WordVectors vectors(String language) {
    if (vectors == null) {
      return LanguageTags.base(language).equals("en") ? EnglishVectors.get() : WordVectors.NONE;
    }
    return vectors.equals("none") ? WordVectors.NONE : VectorFile.read(vectors);
  }
}
