package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.FrontStage;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.annotators.internal.WordSpan;

/**
 * Cuts text into sentences and tokens. Sentences that are there are kept, and so are the tokens of
 * any sentence that has some. The stages after it read Tandem's own words all the same.
 */
@ResourceMetaData(name = "Tandem Tokenizer")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    })
public final class Tokenizer extends FrontStage {
  /**
   * Whether each line is one sentence. Otherwise punctuation and layout show where sentences end.
   */
  public static final String PARAM_ONE_SENTENCE_PER_LINE = "oneSentencePerLine";

  @ConfigurationParameter(name = PARAM_ONE_SENTENCE_PER_LINE, defaultValue = "false")
  private boolean oneSentencePerLine;

  /** A model whose language to take, unless {@code language} is set. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private @Nullable LoadedModel model;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    model = modelLocation == null ? null : LoadedModel.at(modelLocation);
  }

  @Override
  protected @Nullable String usualLanguage() {
    return model == null ? null : model.language();
  }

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
        for (WordSpan word : document.words(sentence)) {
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
