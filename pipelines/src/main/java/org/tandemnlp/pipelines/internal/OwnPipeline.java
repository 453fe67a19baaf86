package org.tandemnlp.pipelines.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.Aligner;
import org.tandemnlp.annotators.LexiconFilter;
import org.tandemnlp.annotators.MrlGenerator;
import org.tandemnlp.annotators.MrlParser;
import org.tandemnlp.annotators.RuleExtractor;
import org.tandemnlp.annotators.SynchronousParser;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.ValueFilter;
import org.tandemnlp.annotators.WeightEstimator;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.annotators.internal.StageSettings;

/**
 * Fits a user's aggregate to a command. The file says which stages run; an option that the command
 * was given wins over the file's value.
 */
final class OwnPipeline {
  private OwnPipeline() {}

  /** The learn aggregate; with no model to write, only as far as the MRL parser's work. */
  static Descriptor learn(Path file, LearningSettings settings, @Nullable Path model) {
    Descriptor pipeline = new Descriptor(file);
    pipeline.require(MrlParser.class, "to learn");
    pipeline.require(WeightEstimator.class, "to write a model");
    if (settings.lexicon() != null) {
      pipeline.require(LexiconFilter.class, "for --lexicon");
    }
    pipeline.set(LexiconFilter.class, LexiconFilter.PARAM_LEXICON_LOCATION, settings.lexicon());
    pipeline.set(LexiconFilter.class, LexiconFilter.PARAM_SOURCE_ENCODING, settings.encoding());
    pipeline.set(
        LexiconFilter.class,
        LexiconFilter.PARAM_SKIP_INVALID,
        unless(settings.skipInvalid(), false));
    pipeline.set(MrlParser.class, MrlParser.PARAM_GRAMMAR_LOCATION, settings.grammar());
    pipeline.set(MrlParser.class, MrlParser.PARAM_UNORDERED, listed(settings.unordered()));
    pipeline.set(MrlParser.class, MrlParser.PARAM_VARIABLES, settings.variables());
    pipeline.set(
        MrlParser.class, MrlParser.PARAM_SKIP_INVALID, unless(settings.skipInvalid(), false));
    pipeline.set(
        MrlParser.class,
        MrlParser.PARAM_MAX_SENTENCE_LENGTH,
        unless(settings.maxSentenceLength(), Defaults.MAX_SENTENCE_LENGTH));
    if (model == null) {
      Stream.of(WeightEstimator.class, RuleExtractor.class, Aligner.class)
          .filter(pipeline::has)
          .forEach(pipeline::cutAt);
      return pipeline;
    }
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_TARGET_LOCATION, model.toString());
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_RULES_LOCATION, settings.rules());
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_SOURCE_ENCODING, settings.encoding());
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_THREADS, settings.threads());
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_VECTORS_LOCATION, settings.vectors());
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_PRECISION, settings.precision());
    pipeline.set(WeightEstimator.class, WeightEstimator.PARAM_WITHOUT, listed(settings.without()));
    return pipeline;
  }

  /**
   * A parse aggregate as it is; of a learn aggregate, the front stages and then the usual parser.
   */
  static AnalysisEngineDescription parse(Path file, LoadedModel model, Object... parserParameters) {
    Descriptor pipeline = new Descriptor(file);
    boolean learns = pipeline.has(MrlParser.class) && !pipeline.has(SynchronousParser.class);
    if (learns) {
      pipeline.cutAt(MrlParser.class);
    } else {
      pipeline.require(SynchronousParser.class, "to parse");
      if (!pipeline.isFollowed(SynchronousParser.class)) {
        pipeline.require(MrlGenerator.class, "to write the meanings");
      }
    }
    checkForeignStages(model, pipeline.foreignBefore(SynchronousParser.class), file);
    String location = model.pinnedLocation();
    for (Class<?> stage :
        List.of(
            Tokenizer.class, LexiconFilter.class, SynchronousParser.class, MrlGenerator.class)) {
      pipeline.set(stage, SynchronousParser.PARAM_MODEL_LOCATION, location);
    }
    for (int i = 0; i < parserParameters.length; i += 2) {
      String name = (String) parserParameters[i];
      if (name.equals(ValueFilter.PARAM_NOW)) {
        pipeline.set(ValueFilter.class, name, parserParameters[i + 1]);
      } else if (!learns) {
        pipeline.set(SynchronousParser.class, name, parserParameters[i + 1]);
      }
    }
    if (learns) {
      List<AnalysisEngineDescription> stages = new ArrayList<>(List.of(pipeline.description()));
      stages.addAll(Aggregates.decoding(location, parserParameters));
      return Engine.chain(stages);
    }
    return pipeline.description();
  }

  /**
   * Others' annotators leave no record in a CAS, so the parser cannot miss them; a file shows them.
   */
  static void checkForeignStages(
      LoadedModel model, List<StageSettings> present, @Nullable Path file) {
    for (StageSettings stage : model.stages()) {
      if (stage.isForeign() && !stage.isLayer() && !present.contains(stage)) {
        throw new PipelineException(
            "The model was learned with the front stage "
                + stage.name()
                + (stage.settings().isEmpty() ? "" : " " + stage.settings())
                + (file == null ? "" : ", which " + file + " lacks or sets otherwise")
                + ". Give the aggregate that learned it with --pipeline; from Java, run that stage before Tandem.annotator.");
      }
    }
  }

  private static String @Nullable [] listed(List<String> values) {
    return values.isEmpty() ? null : values.toArray(String[]::new);
  }

  private static @Nullable Object unless(Object value, Object usual) {
    return value.equals(usual) ? null : value;
  }
}
