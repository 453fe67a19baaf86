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
import org.tandemnlp.annotators.WeightEstimator;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Stages;

/** The two pipelines. Every way of learning or parsing runs one of them. */
public final class Aggregates {
  private Aggregates() {}

  /** From a CAS that holds a whole corpus to a model file. */
  public static AnalysisEngineDescription learn(Recipe recipe, Path model) {
    List<AnalysisEngineDescription> stages = reading(recipe);
    stages.add(recipe.preset().aligner());
    stages.add(recipe.preset().extractor());
    stages.add(
        describe(
            WeightEstimator.class,
            WeightEstimator.PARAM_TARGET_LOCATION,
            model.toString(),
            WeightEstimator.PARAM_METHOD,
            recipe.preset().weighting(),
            WeightEstimator.PARAM_RULES_LOCATION,
            recipe.rules(),
            WeightEstimator.PARAM_SOURCE_ENCODING,
            recipe.encoding(),
            WeightEstimator.PARAM_THREADS,
            recipe.threads(),
            WeightEstimator.PARAM_WITHOUT,
            recipe.without().toArray(String[]::new)));
    return Engine.chain(stages);
  }

  /** The start of learning: the front stages and the MRL parser. */
  static List<AnalysisEngineDescription> reading(Recipe recipe) {
    List<AnalysisEngineDescription> names =
        recipe.lexicon() == null
            ? List.of()
            : List.of(
                describe(
                    LexiconFilter.class,
                    LexiconFilter.PARAM_LEXICON_LOCATION,
                    recipe.lexicon(),
                    LexiconFilter.PARAM_SOURCE_ENCODING,
                    recipe.encoding()));
    List<AnalysisEngineDescription> stages = new ArrayList<>(recipe.preset().frontStages(names));
    stages.add(
        describe(
            MrlParser.class,
            MrlParser.PARAM_GRAMMAR_LOCATION,
            recipe.grammar(),
            MrlParser.PARAM_UNORDERED,
            recipe.unordered().toArray(String[]::new),
            MrlParser.PARAM_VARIABLES,
            recipe.variables(),
            MrlParser.PARAM_SKIP_INVALID,
            recipe.skipInvalid(),
            MrlParser.PARAM_MAX_SENTENCE_LENGTH,
            recipe.maxSentenceLength()));
    return stages;
  }

  /** From text to meanings, after the front stages that the model recorded. */
  public static AnalysisEngineDescription parse(String location, Object... parserParameters) {
    List<AnalysisEngineDescription> stages = Stages.replayAll(LoadedModel.at(location).stages());
    stages.addAll(decoding(location, parserParameters));
    return Engine.chain(stages);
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
    stages.add(Stages.describe(SynchronousParser.class, parameters.toArray()));
    stages.add(Stages.describe(MrlGenerator.class, MrlGenerator.PARAM_MODEL_LOCATION, location));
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
