package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.tandemnlp.io.internal.InputException;

/**
 * A CAS as the front stages see it: sentences of words.
 *
 * <p>Words are cut from the text, not taken from the Tokens, so that a model reads the same words
 * after any tokenizer. Tokens decide only in scripts without spaces, where the text cannot.
 */
public final class Document {
  private final JCas jcas;
  private final String language;
  private final String text;
  private final WordScanner scanner;
  private final Layer<Token> tokens;

  public Document(JCas jcas, String language) {
    this.jcas = jcas;
    this.language = language;
    this.text = Objects.requireNonNullElse(jcas.getDocumentText(), "");
    this.scanner = WordScanner.of(language);
    this.tokens = new Layer<>(jcas, Token.class);
  }

  public JCas jcas() {
    return jcas;
  }

  public String language() {
    return language;
  }

  public String text() {
    return text;
  }

  public Layer<Token> tokens() {
    return tokens;
  }

  public <T extends Annotation> Layer<T> layer(Class<T> type) {
    return new Layer<>(jcas, type);
  }

  /** Fails, naming the stage that asks, if there is text but nothing has cut it into sentences. */
  public List<Sentence> sentences(String stage) {
    List<Sentence> sentences = layer(Sentence.class).all();
    if (sentences.isEmpty() && !scanner.runs(text, 0, Math.min(text.length(), 1000)).isEmpty()) {
      throw new InputException(
          stage + " found no Sentence annotations. Put a Tokenizer before it in the pipeline.");
    }
    return sentences;
  }

  public List<Span> words(Annotation sentence) {
    List<Span> runs = scanner.runs(text, sentence.getBegin(), sentence.getEnd());
    for (Span run : runs) {
      if (UnspacedScripts.isRun(run.folded())) {
        return tokens.within(sentence.getBegin(), sentence.getEnd()).isEmpty()
            ? UnspacedScripts.cutByDictionary(text, runs)
            : UnspacedScripts.cutAtTokens(text, runs, tokens);
      }
    }
    return runs;
  }

  public String written(Span word) {
    return text.substring(word.begin(), word.end());
  }
}
