package org.tandemnlp.pipelines.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.LexiconFilter;
import org.tandemnlp.annotators.MrlGenerator;
import org.tandemnlp.annotators.MrlParser;
import org.tandemnlp.annotators.SynchronousParser;
import org.tandemnlp.annotators.ValueFilter;
import org.tandemnlp.annotators.WeightEstimator;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.io.internal.Locations;

/** The two pipelines. Every way of learning or parsing runs one of them. */
public final class Aggregates {
  private Aggregates() {}

  /** From a CAS that holds a whole corpus to a model file. */
  public static AnalysisEngineDescription learn(LearningSettings settings, Path model) {
    return learn(settings, Lexicon.EMPTY, model);
  }

  /** With the names that came with the corpus. */
  static AnalysisEngineDescription learn(LearningSettings settings, Lexicon given, Path model) {
    List<AnalysisEngineDescription> stages = upToMeanings(settings, given);
    stages.add(settings.preset().aligner());
    stages.add(settings.preset().extractor());
    stages.add(
        describe(
            WeightEstimator.class,
            WeightEstimator.PARAM_TARGET_LOCATION,
            Locations.of(model),
            WeightEstimator.PARAM_METHOD,
            settings.preset().weighting(),
            WeightEstimator.PARAM_RULES_LOCATION,
            settings.rules(),
            WeightEstimator.PARAM_SOURCE_ENCODING,
            settings.encoding(),
            WeightEstimator.PARAM_THREADS,
            settings.threads(),
            WeightEstimator.PARAM_VECTORS_LOCATION,
            settings.vectors(),
            WeightEstimator.PARAM_PRECISION,
            settings.precision(),
            WeightEstimator.PARAM_WITHOUT,
            settings.without().toArray(String[]::new)));
    return Engine.chain(stages);
  }

  /** The start of learning: the front stages and the MRL parser. */
  static List<AnalysisEngineDescription> upToMeanings(LearningSettings settings, Lexicon given) {
    List<AnalysisEngineDescription> names =
        settings.lexicon() == null && given.entries().isEmpty()
            ? List.of()
            : List.of(
                describe(
                    LexiconFilter.class,
                    LexiconFilter.PARAM_LEXICON_LOCATION,
                    settings.lexicon(),
                    LexiconFilter.PARAM_SOURCE_ENCODING,
                    settings.encoding(),
                    LexiconFilter.PARAM_ENTRIES,
                    given.lines().toArray(String[]::new),
                    LexiconFilter.PARAM_SKIP_INVALID,
                    settings.skipInvalid()));
    List<AnalysisEngineDescription> stages = new ArrayList<>(settings.preset().frontStages(names));
    stages.add(
        describe(
            MrlParser.class,
            MrlParser.PARAM_GRAMMAR_LOCATION,
            settings.grammar(),
            MrlParser.PARAM_UNORDERED,
            settings.unordered().toArray(String[]::new),
            MrlParser.PARAM_VARIABLES,
            settings.variables(),
            MrlParser.PARAM_SKIP_INVALID,
            settings.skipInvalid(),
            MrlParser.PARAM_MAX_SENTENCE_LENGTH,
            settings.maxSentenceLength()));
    return stages;
  }

  /**
   * From text to meanings, after the front stages that the model recorded.
   *
   * @param parameters the parser's, and the ValueFilter's {@code now}
   */
  public static AnalysisEngineDescription parse(String location, Object... parameters) {
    String names = valueOf(SynchronousParser.PARAM_ADDED_LEXICON_LOCATION, parameters);
    String now = valueOf(ValueFilter.PARAM_NOW, parameters);
    LoadedModel model = LoadedModel.at(location).withNames(names);
    List<StageSettings> recorded = new ArrayList<>(model.stages());
    if (now != null) {
      String setting = ValueFilter.PARAM_NOW + "=" + Now.spell(Now.parse(now));
      recorded.replaceAll(
          stage ->
              stage.name().equals(ValueFilter.class.getSimpleName()) ? stage.with(setting) : stage);
    }
    List<AnalysisEngineDescription> stages =
        Stages.replayAll(recorded, model.nameIndex().isEmpty() ? null : location);
    stages.addAll(decoding(location, parameters));
    return Engine.chain(stages);
  }

  private static @Nullable String valueOf(String name, Object... parameters) {
    for (int i = 0; i + 1 < parameters.length; i += 2) {
      if (name.equals(parameters[i])) {
        return parameters[i + 1].toString();
      }
    }
    return null;
  }

  /** The end of parsing: the parser and the generator. */
  static List<AnalysisEngineDescription> decoding(String location, Object... parserParameters) {
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    List<Object> parameters =
        new ArrayList<>(List.of(SynchronousParser.PARAM_MODEL_LOCATION, location));
    for (Object parameter : parserParameters) {
      // UIMA's only real number is the float, and nobody writes 0.5f.
      parameters.add(parameter instanceof Double real ? (Object) real.floatValue() : parameter);
    }
    for (int i = parameters.size() - 2; i >= 0; i -= 2) {
      if (ValueFilter.PARAM_NOW.equals(parameters.get(i))) {
        parameters.subList(i, i + 2).clear();
      }
    }
    stages.add(Stages.describe(SynchronousParser.class, parameters.toArray()));
    String names = MrlGenerator.PARAM_ADDED_LEXICON_LOCATION;
    stages.add(
        describe(
            MrlGenerator.class,
            MrlGenerator.PARAM_MODEL_LOCATION,
            location,
            names,
            valueOf(names, parserParameters)));
    return stages;
  }

  /** Leaves out the parameters whose value is null. */
  private static AnalysisEngineDescription describe(
      Class<? extends Annotator> stage, @Nullable Object... parameters) {
    List<Object> given = new ArrayList<>();
    for (int i = 0; i < parameters.length; i += 2) {
      if (parameters[i + 1] != null) {
        given.add(parameters[i]);
        given.add(parameters[i + 1]);
      }
    }
    return Stages.describe(stage, given.toArray());
  }
}
