package org.tandemnlp.transfer.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Annotator;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.words.internal.Words;

/** A stage that works on each sentence with the grammar of a language pair. */
public abstract class TransferStage extends Annotator {
  /** The folder that holds the tree grammars, the dictionaries and the morphology. */
  public static final String PARAM_GRAMMAR_LOCATION = "grammarLocation";

  @ConfigurationParameter(name = PARAM_GRAMMAR_LOCATION)
  private String grammarLocation;

  /**
   * Portuguese words for WordNet 3.0, as a table of the Open Multilingual Wordnet, for a grammar
   * that imports words. Give the analyzer and the transfer stage the same one.
   */
  public static final String PARAM_WORDNET_LOCATION = "wordnetLocation";

  @ConfigurationParameter(name = PARAM_WORDNET_LOCATION, mandatory = false)
  private @Nullable String wordnetLocation;

  private Grammar grammar;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    grammar = LoadedGrammars.at(Path.of(grammarLocation));
    if (wordnetLocation != null && grammar.dictionary().imports().isEmpty()) {
      throw InputException.in(
          grammarLocation,
          "imports no words, so it has no use for a wordnet. Add import lines to bilingual.dic.");
    }
    grammar = grammar.with(Words.with(wordnetLocation));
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
