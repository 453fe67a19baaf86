package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Map;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.annotators.internal.Span;

/**
 * Cuts text into sentences and tokens. Sentences that are there are kept, and so are the tokens of
 * any sentence that has some.
 */
@ResourceMetaData(name = "Tandem Tokenizer")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    })
public final class Tokenizer extends FrontStage {
  /**
   * Whether each line is one sentence. Otherwise sentences end at final punctuation and blank
   * lines.
   */
  public static final String PARAM_ONE_SENTENCE_PER_LINE = "oneSentencePerLine";

  @ConfigurationParameter(name = PARAM_ONE_SENTENCE_PER_LINE, defaultValue = "false")
  private boolean oneSentencePerLine;

  @Override
  protected void annotate(Document document) {
    JCas jcas = document.jcas();
    if (jcas.getAnnotationIndex(Sentence.class).isEmpty()) {
      SentenceSplitter.split(
          document.text(),
          oneSentencePerLine,
          (begin, end) -> new Sentence(jcas, begin, end).addToIndexes());
    }
    for (Sentence sentence : sentences(document)) {
      if (document.tokens().within(sentence.getBegin(), sentence.getEnd()).isEmpty()) {
        for (Span word : document.words(sentence)) {
          new Token(jcas, word.begin(), word.end()).addToIndexes();
        }
      }
    }
  }

  @Override
  protected Map<String, Object> settings(Document document) {
    return Map.of(PARAM_ONE_SENTENCE_PER_LINE, oneSentencePerLine);
  }
}
