package org.tandemnlp.pipelines.internal.batch;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.annotators.internal.Views;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.pipelines.internal.MeaningTrees;
import org.tandemnlp.type.Derivation;
import org.tandemnlp.type.Meaning;

/**
 * What a model makes of one sentence of a document.
 *
 * @param id that of the sentence, if it came with one
 * @param confidence to four places
 */
public record Result(
    @Nullable String id,
    int begin,
    int end,
    String sentence,
    @Nullable String meaning,
    double confidence,
    String status,
    @Nullable String reason,
    Parse.@Nullable Node tree) {

  /** The result of a document in which no sentence was parsed. */
  public static Result none(String status, String reason) {
    return new Result(null, 0, 0, "", null, 0, status, reason, null);
  }

  /** One for each sentence. A document without any gets one too, so that it does not go missing. */
  public static List<Result> in(JCas jcas, String model) {
    List<Result> results = new ArrayList<>();
    Views.with(Meaning.class, jcas).forEach(view -> results.addAll(inView(view, model)));
    if (results.isEmpty() && !Views.with(Derivation.class, jcas).isEmpty()) {
      throw new PipelineException(
          "No stage made a Meaning with the model and rank of a Derivation. Put an MrlGenerator after the parser.");
    }
    return results.isEmpty() ? List.of(none("empty", "the document has no sentences")) : results;
  }

  private static List<Result> inView(JCas jcas, String model) {
    Layer<Sentence> sentences = new Layer<>(jcas, Sentence.class);
    MeaningTrees trees = new MeaningTrees(jcas);
    List<Result> results = new ArrayList<>();
    for (Meaning meaning : jcas.getAnnotationIndex(Meaning.class)) {
      if (meaning.getRank() == 1 && model.equals(meaning.getModel())) {
        Sentence sentence = sentences.at(new WordSpan(meaning.getBegin(), meaning.getEnd(), ""));
        results.add(
            new Result(
                sentence == null ? null : sentence.getId(),
                meaning.getBegin(),
                meaning.getEnd(),
                meaning.getCoveredText(),
                meaning.getValue(),
                Math.round(meaning.getConfidence() * 1e4) / 1e4,
                meaning.getStatus(),
                meaning.getReason(),
                trees.of(meaning).orElse(null)));
      }
    }
    return results;
  }
}
