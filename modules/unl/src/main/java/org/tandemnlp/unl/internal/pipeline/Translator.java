package org.tandemnlp.unl.internal.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.type.unl.UnlGraph;
import org.tandemnlp.type.unl.UnlText;
import org.tandemnlp.unl.UnlAnalyser;
import org.tandemnlp.unl.UnlGenerator;
import org.tandemnlp.unl.internal.lingware.Outcome;

/** Runs the analyser, the generator or both on one sentence at a time. For one thread. */
public final class Translator implements AutoCloseable {
  /**
   * What the stages made of one input. A stage that is not in the pipeline leaves null.
   *
   * @param language that of the text
   */
  public record Result(Outcome graph, @Nullable Outcome text, String language) {
    public Outcome last() {
      return text == null ? graph : text;
    }
  }

  private final Engine engine;
  private final boolean analyses;

  /** With no source the input is a graph, and with no target the output is one. */
  public Translator(
      @Nullable String source,
      @Nullable String target,
      @Nullable String wordnet,
      boolean readable,
      boolean trace) {
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    if (source != null) {
      stages.add(
          stage(UnlAnalyser.class, source, wordnet, trace, UnlAnalyser.PARAM_READABLE, readable));
    }
    if (target != null) {
      stages.add(stage(UnlGenerator.class, target, wordnet, trace));
    }
    engine = new Engine(Engine.chain(stages));
    analyses = source != null;
  }

  private static AnalysisEngineDescription stage(
      Class<? extends Annotator> type,
      String location,
      @Nullable String wordnet,
      boolean trace,
      Object... more) {
    try {
      return AnalysisEngineFactory.createEngineDescription(
          type,
          TypeSystemDescriptionFactory.createTypeSystemDescription("org.tandemnlp.type.Unl"),
          Stream.concat(
                  Stream.of(
                      UnlAnalyser.PARAM_GRAMMAR_LOCATION,
                      location,
                      UnlAnalyser.PARAM_WORDNET_LOCATION,
                      wordnet,
                      UnlAnalyser.PARAM_TRACE,
                      trace),
                  Stream.of(more))
              .toArray());
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The input must not be blank. */
  public Result run(String input) {
    JCas jcas =
        engine.run(
            document -> {
              document.setDocumentText(input);
              if (analyses) {
                new Sentence(document, 0, input.length()).addToIndexes();
              } else {
                UnlGraph given = new UnlGraph(document, 0, input.length());
                given.setValue(input);
                given.addToIndexes();
              }
            });
    UnlGraph graph = new Layer<>(jcas, UnlGraph.class).all().get(0);
    Outcome meaning = new Outcome(graph.getValue(), graph.getProblem(), graph.getTrace());
    return new Layer<>(jcas, UnlText.class)
        .all().stream()
            .findFirst()
            .map(
                text ->
                    new Result(
                        meaning,
                        new Outcome(text.getValue(), text.getProblem(), text.getTrace()),
                        text.getLanguage()))
            .orElse(new Result(meaning, null, ""));
  }

  @Override
  public void close() {
    engine.close();
  }
}
