package org.tandemnlp.transfer;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.tandemnlp.transfer.internal.cas.Annotations;
import org.tandemnlp.transfer.internal.cas.TransferStage;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.parse.Stretches;

/**
 * Parses the readings of a sentence with the source trees, builds the linked target trees, and
 * keeps those whose features unify. Its translations have trees, but no text yet.
 */
@ResourceMetaData(name = "Tandem Structural Transfer")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "org.tandemnlp.type.transfer.LexicalItem"
    },
    outputs = {"org.tandemnlp.type.transfer.TreeNode", "org.tandemnlp.type.transfer.Translation"})
public final class StructuralTransfer extends TransferStage {
  /** The most translations for a sentence. */
  public static final String PARAM_BEST = "best";

  @ConfigurationParameter(name = PARAM_BEST, mandatory = false)
  private int best = 1;

  /**
   * Whether a sentence that has no whole translation gets one of fragments, with the status
   * "partial". What could not be translated stands in ⟦…⟧.
   */
  public static final String PARAM_PARTIAL = "partial";

  @ConfigurationParameter(name = PARAM_PARTIAL, mandatory = false)
  private boolean partial;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requirePositive(PARAM_BEST, best);
  }

  @Override
  protected void annotate(Grammar grammar, JCas jcas, Sentence sentence) {
    if (Annotations.translations(sentence).isEmpty()) {
      List<Reading> readings = Annotations.readings(sentence);
      if (readings.isEmpty()) {
        throw missing("MorphologicalAnalyzer");
      }
      Annotations.add(jcas, sentence, new Stretches(grammar, readings).translate(best, partial));
    }
  }
}
