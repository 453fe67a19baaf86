package org.tandemnlp.transfer.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.transfer.internal.grammar.Grammar;

/** A stage that works on each sentence with the grammar of a language pair. */
public abstract class TransferStage extends Annotator {
  /** The folder that holds the tree grammars, the dictionaries and the morphology. */
  public static final String PARAM_GRAMMAR_LOCATION = "grammarLocation";

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION)
  private String grammarLocation;

  private Grammar grammar;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    grammar = LoadedGrammars.at(Path.of(grammarLocation));
  }

  @Override
  public final void process(JCas jcas) {
    for (Sentence sentence : new Document(jcas, "").sentences(name())) {
      annotate(grammar, jcas, sentence);
    }
  }

  protected abstract void annotate(Grammar grammar, JCas jcas, Sentence sentence);

  protected final InputException missing(String stage) {
    return new InputException(
        name() + " found no results of " + stage + ". Put that stage before it.");
  }
}
