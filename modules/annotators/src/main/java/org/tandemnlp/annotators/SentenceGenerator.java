package org.tandemnlp.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.Paraphrase;

/**
 * Says each Meaning that has a value in words. Of the likeliest sentences, it takes the first that
 * the model parses back to the meaning.
 */
@ResourceMetaData(name = "Tandem Sentence Generator")
@TypeCapability(
    inputs = {"org.tandemnlp.type.Meaning"},
    outputs = {"org.tandemnlp.type.Paraphrase"})
public final class SentenceGenerator extends Annotator {
  /** The path or {@code classpath:} location of the model. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String location;

  /** Only the meanings of the model with this name are said. By default, all are. */
  public static final String PARAM_MODEL_NAME = "modelName";

  @ConfigurationParameter(name = PARAM_MODEL_NAME, mandatory = false)
  private @Nullable String modelName;

  /** The most sentences to parse back for one meaning. With 1, the likeliest is always taken. */
  public static final String PARAM_CANDIDATES = "candidates";

  @ConfigurationParameter(name = PARAM_CANDIDATES, defaultValue = "100")
  private int candidates;

  private static final int MOST_CHARACTERS = 20_000;

  /** Most meanings are confirmed by one of the first few sentences, which a small beam finds. */
  private static final int FIRST_BEAM = 10;

  private static final int MOST_NODES = 300;

  private LoadedModel model;

  /** Null if the model needs others' annotators, which cannot be replayed here. */
  private @Nullable Engine parser;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requirePositive(PARAM_CANDIDATES, candidates);
    model = LoadedModel.at(location);
    if (model.stages().stream().anyMatch(stage -> stage.isForeign() || stage.readsForeignType())) {
      return;
    }
    String pinned = model.pinnedLocation();
    List<AnalysisEngineDescription> stages = Stages.replayAll(model.stages());
    stages.add(Stages.describe(SynchronousParser.class, PARAM_MODEL_LOCATION, pinned));
    stages.add(Stages.describe(MrlGenerator.class, PARAM_MODEL_LOCATION, pinned));
    parser = new Engine(Engine.chain(stages));
  }

  @Override
  public void process(JCas jcas) {
    List<Meaning> meanings = new Layer<>(jcas, Meaning.class).all();
    if (meanings.isEmpty() && !jcas.getAnnotationIndex(Sentence.class).isEmpty()) {
      throw new InputException(
          "SentenceGenerator found no Meaning annotations. Put an MrlGenerator before it in the pipeline.");
    }
    for (Meaning meaning : meanings) {
      if (meaning.getValue() != null
          && (modelName == null || modelName.equals(meaning.getModel()))) {
        Paraphrase paraphrase = new Paraphrase(jcas, meaning.getBegin(), meaning.getEnd());
        paraphrase.setRank(meaning.getRank());
        paraphrase.setModel(meaning.getModel());
        say(meaning.getValue(), paraphrase);
        paraphrase.addToIndexes();
      }
    }
  }

  private void say(String meaning, Paraphrase paraphrase) {
    if (meaning.length() > MOST_CHARACTERS) {
      paraphrase.setReason(
          "the meaning has %s characters, and the limit is %s; split it"
              .formatted(meaning.length(), MOST_CHARACTERS));
      return;
    }
    Language language = model.model().language();
    Term term;
    try {
      term = language.parse(meaning, language.start());
    } catch (RejectedException e) {
      paraphrase.setReason(e.getMessage());
      return;
    }
    int size = term.nodes().size();
    if (size > MOST_NODES) {
      paraphrase.setReason(
          "the meaning has %s parts, and the limit is %s; split it".formatted(size, MOST_NODES));
    } else {
      choose(term, paraphrase);
    }
  }

  private void choose(Term meaning, Paraphrase paraphrase) {
    Set<String> tried = new LinkedHashSet<>();
    for (int beam : new int[] {FIRST_BEAM, Math.max(FIRST_BEAM, candidates)}) {
      for (String sentence : model.phrasebook().sentences(meaning, beam)) {
        if (tried.size() < candidates && tried.add(sentence) && parsesTo(sentence, meaning)) {
          paraphrase.setValue(sentence);
          paraphrase.setConfirmed(true);
          return;
        }
      }
    }
    if (tried.isEmpty()) {
      paraphrase.setReason("the model knows no words for the meaning");
    } else {
      paraphrase.setValue(tried.iterator().next());
    }
  }

  private boolean parsesTo(String sentence, Term meaning) {
    if (parser == null) {
      return false;
    }
    JCas parsed =
        parser.run(
            empty -> {
              empty.setDocumentText(sentence);
              new Sentence(empty, 0, sentence.length()).addToIndexes();
            });
    String found = new Layer<>(parsed, Meaning.class).all().get(0).getValue();
    Language language = model.model().language();
    return found != null
        && language
            .canonical(language.parse(found, language.start()))
            .equals(language.canonical(meaning));
  }

  @Override
  public void destroy() {
    if (parser != null) {
      parser.close();
    }
    super.destroy();
  }
}
