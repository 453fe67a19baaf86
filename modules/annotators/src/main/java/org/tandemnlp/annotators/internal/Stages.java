package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.AnnotationFilter;
import org.tandemnlp.annotators.IdentifierFilter;
import org.tandemnlp.annotators.Lemmatizer;
import org.tandemnlp.annotators.LexiconFilter;
import org.tandemnlp.annotators.NumberFilter;
import org.tandemnlp.annotators.PosFilter;
import org.tandemnlp.annotators.RemovalFilter;
import org.tandemnlp.annotators.Stemmer;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.ValueFilter;
import org.tandemnlp.annotators.WordClassFilter;
import org.tandemnlp.io.internal.InputException;

/** Makes descriptions of front stages, above all from what a model recorded. */
public final class Stages {
  /** A closed list, so that a model file cannot name a class to be loaded. */
  private static final List<Class<? extends FrontStage>> KNOWN =
      List.of(
          Tokenizer.class,
          Stemmer.class,
          Lemmatizer.class,
          NumberFilter.class,
          ValueFilter.class,
          IdentifierFilter.class,
          AnnotationFilter.class,
          LexiconFilter.class,
          WordClassFilter.class,
          PosFilter.class,
          RemovalFilter.class);

  private Stages() {}

  /** A stage with Tandem's type system. Parameter names and values alternate. */
  public static AnalysisEngineDescription describe(
      Class<? extends Annotator> stage, Object... parameters) {
    try {
      return AnalysisEngineFactory.createEngineDescription(stage, Types.description(), parameters);
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException("Cannot describe " + stage.getSimpleName(), e);
    }
  }

  /**
   * The stages that recorded these settings, less others' annotators, with a Tokenizer first if
   * they need one.
   */
  public static List<AnalysisEngineDescription> replayAll(List<StageSettings> recorded) {
    return replayAll(recorded, null);
  }

  /** The same, but the lexicon comes from the model at a location, unless that is null. */
  public static List<AnalysisEngineDescription> replayAll(
      List<StageSettings> recorded, @Nullable String lexiconModel) {
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    if (!recorded.contains(StageSettings.layer(Token.class))
        && recorded.stream().noneMatch(s -> s.name().equals(StageSettings.TOKENIZER))) {
      stages.add(describe(Tokenizer.class));
    }
    recorded.stream()
        .filter(stage -> !stage.isForeign())
        .forEach(
            stage ->
                stages.add(
                    lexiconModel != null && stage.isLexicon()
                        ? replay(
                            stage.withoutEntries(),
                            LexiconFilter.PARAM_MODEL_LOCATION,
                            lexiconModel)
                        : replay(stage)));
    return stages;
  }

  /** The stage that recorded these settings, with any further parameters. */
  public static AnalysisEngineDescription replay(StageSettings recorded, Object... further) {
    Class<? extends FrontStage> stage =
        KNOWN.stream()
            .filter(known -> known.getSimpleName().equals(recorded.name()))
            .findFirst()
            .orElseThrow(() -> unknown("the stage " + recorded.name()));
    Map<String, Class<?>> types = Annotator.parameters(stage);
    List<Object> parameters = new ArrayList<>(List.of(further));
    if (recorded.values(StageSettings.VERSION).isEmpty()) {
      parameters.addAll(List.of(StageSettings.VERSION, "1"));
    }
    for (String name : recorded.parameters()) {
      Class<?> type = types.get(name);
      // A recorded stage holds contents, so a model has no cause to name a file.
      if (type == null || name.endsWith("Location")) {
        throw unknown("the setting \"" + name + "\" of " + recorded.name());
      }
      List<String> values = recorded.values(name);
      parameters.add(name);
      if (type.isArray()) {
        parameters.add(values.toArray(String[]::new));
      } else {
        parameters.add(type == boolean.class ? Boolean.valueOf(values.get(0)) : values.get(0));
      }
    }
    return describe(stage, parameters.toArray());
  }

  private static InputException unknown(String what) {
    return new InputException(
        "The model uses "
            + what
            + ", which this version of Tandem cannot replay. Learn the model again, or upgrade.");
  }
}
