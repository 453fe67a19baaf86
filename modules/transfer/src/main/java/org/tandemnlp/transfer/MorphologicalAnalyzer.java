package org.tandemnlp.transfer;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.transfer.internal.cas.Annotations;
import org.tandemnlp.transfer.internal.cas.TransferStage;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.parse.Outcome;

/**
 * Finds every reading of the words of a sentence: inflected forms with or without their accents,
 * contractions, expressions, numbers, names and units in angle brackets.
 */
@ResourceMetaData(name = "Tandem Morphological Analyzer")
@TypeCapability(
    inputs = {"de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"},
    outputs = {
      "org.tandemnlp.type.transfer.LexicalItem",
      "org.tandemnlp.type.transfer.Translation"
    })
public final class MorphologicalAnalyzer extends TransferStage {
  /** The most words, numbers and marks in a sentence. A longer one is refused as too long. */
  public static final String PARAM_MAX_SENTENCE_LENGTH = "maxSentenceLength";

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, mandatory = false)
  private int maxSentenceLength = Defaults.MAX_SENTENCE_LENGTH;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requirePositive(PARAM_MAX_SENTENCE_LENGTH, maxSentenceLength);
  }

  @Override
  protected void annotate(Grammar grammar, JCas jcas, Sentence sentence) {
    List<Reading> readings =
        grammar
            .analyzer()
            .readings(sentence.getCoveredText(), maxSentenceLength, grammar.dictionary())
            .orElse(null);
    if (readings == null) {
      String reason = "the sentence has more than " + maxSentenceLength + " words. Split it";
      Annotations.add(jcas, sentence, Outcome.failure(Outcome.Status.TOO_LONG, reason));
    } else if (readings.isEmpty()) {
      Annotations.add(jcas, sentence, Outcome.EMPTY);
    } else {
      readings.forEach(reading -> Annotations.add(jcas, sentence, reading));
    }
  }
}
