package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.type.Derivation;
import org.tandemnlp.type.Meaning;

/**
 * Makes a Meaning of each Derivation that a {@link SynchronousParser} found, in the notation of the
 * model's examples. Every sentence gets at least one.
 */
@ResourceMetaData(name = "Tandem MRL Generator")
@TypeCapability(
    inputs = {"org.tandemnlp.type.Derivation"},
    outputs = {"org.tandemnlp.type.Meaning"})
public final class MrlGenerator extends Annotator {
  /** The parser's model. The derivations of other models are left alone. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String location;

  /** The same as the parser's. */
  public static final String PARAM_ADDED_LEXICON_LOCATION = "addedLexiconLocation";

  @ConfigurationParameter(name = PARAM_ADDED_LEXICON_LOCATION, mandatory = false)
  private @Nullable String addedLexicon;

  private LoadedModel model;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    model = LoadedModel.at(location).withNames(addedLexicon);
  }

  @Override
  public void process(JCas jcas) {
    boolean found = false;
    List<Derivation> derivations = new Layer<>(jcas, Derivation.class).all();
    // UIMA leaves the order of annotations with equal offsets open.
    derivations.sort(Comparator.comparingInt(Derivation::getRank));
    for (Derivation derivation : derivations) {
      if (model.digest().equals(derivation.getDigest())) {
        found = true;
        generate(jcas, derivation);
        // It has served its purpose, and would only weigh down a saved CAS.
        derivation.removeFromIndexes();
      }
    }
    if (!found && !jcas.getAnnotationIndex(Sentence.class).isEmpty()) {
      throw new PipelineException(
          "MrlGenerator found no derivations of "
              + location
              + ". Put a SynchronousParser with the same model before it in the pipeline.");
    }
  }

  private static void generate(JCas jcas, Derivation derivation) {
    Meaning meaning = new Meaning(jcas, derivation.getBegin(), derivation.getEnd());
    meaning.setValue(derivation.getNotation());
    meaning.setStatus(derivation.getStatus());
    meaning.setReason(derivation.getReason());
    meaning.setConfidence(derivation.getConfidence());
    meaning.setRank(derivation.getRank());
    meaning.setModel(derivation.getModel());
    meaning.addToIndexes();
  }
}
