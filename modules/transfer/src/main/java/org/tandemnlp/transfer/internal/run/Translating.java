package org.tandemnlp.transfer.internal.run;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.transfer.MorphologicalAnalyzer;
import org.tandemnlp.transfer.StructuralTransfer;
import org.tandemnlp.transfer.TextGenerator;
import org.tandemnlp.transfer.internal.cas.Annotations;
import org.tandemnlp.transfer.internal.cas.TransferStage;
import org.tandemnlp.type.transfer.Translation;
import org.tandemnlp.type.transfer.TreeNode;

/** Runs the transfer aggregate on single sentences, for one thread. */
public final class Translating implements AutoCloseable {
  private final Engine engine;

  /** With only the usual senses, and only whole translations. */
  public Translating(Path grammar, int best, int maxSentenceLength) {
    this(grammar, null, best, false, maxSentenceLength);
  }

  public Translating(
      Path grammar, @Nullable String wordnet, int best, boolean partial, int maxSentenceLength) {
    engine =
        new Engine(
            Engine.chain(
                List.of(
                    stage(
                        MorphologicalAnalyzer.class,
                        grammar,
                        wordnet,
                        MorphologicalAnalyzer.PARAM_MAX_SENTENCE_LENGTH,
                        maxSentenceLength),
                    stage(
                        StructuralTransfer.class,
                        grammar,
                        wordnet,
                        StructuralTransfer.PARAM_BEST,
                        best,
                        StructuralTransfer.PARAM_PARTIAL,
                        partial),
                    stage(TextGenerator.class, grammar, null))));
  }

  /** Parameter names and values alternate. */
  static AnalysisEngineDescription stage(
      Class<? extends TransferStage> stage,
      Path grammar,
      @Nullable String wordnet,
      Object... parameters) {
    try {
      return AnalysisEngineFactory.createEngineDescription(
          stage,
          TypeSystemDescriptionFactory.createTypeSystemDescription("org.tandemnlp.type.Transfer"),
          Stream.concat(
                  Stream.of(
                      TransferStage.PARAM_GRAMMAR_LOCATION,
                      grammar.toString(),
                      TransferStage.PARAM_WORDNET_LOCATION,
                      wordnet),
                  Stream.of(parameters))
              .toArray());
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException("Cannot describe " + stage.getSimpleName(), e);
    }
  }

  public Result translate(String text) {
    JCas jcas =
        engine.run(
            empty -> {
              empty.setDocumentText(text);
              new Sentence(empty, 0, text.length()).addToIndexes();
            });
    Sentence sentence = JCasUtil.selectSingle(jcas, Sentence.class);
    List<Translation> translations = Annotations.translations(sentence);
    Map<Integer, List<TreeNode>> sources = Annotations.trees(sentence, Annotations.SOURCE);
    Map<Integer, List<TreeNode>> targets = Annotations.trees(sentence, Annotations.TARGET);
    return new Result(
        text,
        translations.get(0).getStatus(),
        translations.get(0).getReason(),
        translations.stream()
            .filter(translation -> translation.getValue() != null)
            .map(
                t ->
                    new Result.Answer(
                        t.getValue(),
                        vertices(sources, t.getRank()),
                        vertices(targets, t.getRank())))
            .toList());
  }

  private static List<Result.Vertex> vertices(Map<Integer, List<TreeNode>> trees, int rank) {
    return trees.getOrDefault(rank, List.of()).stream()
        .map(
            n ->
                new Result.Vertex(
                    n.getParent(),
                    n.getCategory(),
                    n.getPair(),
                    n.getAnchor(),
                    n.getForm(),
                    n.getFeatures()))
        .toList();
  }

  @Override
  public void close() {
    engine.close();
  }
}
