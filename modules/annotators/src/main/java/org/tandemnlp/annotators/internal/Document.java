package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Example;

/**
 * A CAS as the front stages see it: sentences of words.
 *
 * <p>Once Tandem's Tokenizer has run, words are cut from the text, so that a model reads the same
 * words whatever tokens a host has left; these decide only in scripts without spaces, where the
 * text cannot. Where another tokenizer has taken its place, the words are that one's Tokens.
 */
public final class Document {
  private final JCas jcas;
  private final String language;
  private final String text;
  private final WordScanner scanner;
  private final String owner;
  private final boolean cutsWords;
  private @Nullable Layer<Token> tokens;

  public Document(JCas jcas, String language) {
    this(jcas, language, Marks.OPEN, true);
  }

  Document(JCas jcas, String language, String owner, boolean cutsWords) {
    this.jcas = jcas;
    this.language = language;
    this.text = Objects.requireNonNullElse(jcas.getDocumentText(), "");
    this.scanner = WordScanner.of(language);
    this.owner = owner;
    this.cutsWords = cutsWords;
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
    if (tokens == null) {
      tokens = new Layer<>(jcas, Token.class);
    }
    return tokens;
  }

  /** Whether the words are another tokenizer's. */
  boolean followsTokens() {
    return !cutsWords && !tokens().all().isEmpty();
  }

  /** The Mentions, WordClasses or Ignored words, less those that were made for another model. */
  public <T extends Annotation> Layer<T> marks(Class<T> type) {
    Layer<T> marks = layer(type);
    marks.all().removeIf(mark -> !Marks.isSeenBy(mark, owner));
    return marks;
  }

  public <T extends Annotation> Layer<T> layer(Class<T> type) {
    return new Layer<>(jcas, type);
  }

  /** Fails, naming the stage that asks, if there is text but nothing has cut it into sentences. */
  public List<Sentence> sentences(String stage) {
    List<Sentence> sentences = layer(Sentence.class).all();
    if (sentences.isEmpty() && !scanner.runs(text, 0, Math.min(text.length(), 1000)).isEmpty()) {
      throw new PipelineException(
          stage + " found no Sentence annotations. Put a Tokenizer before it in the pipeline.");
    }
    return sentences.size() < 2 ? sentences : withoutOverlaps(sentences);
  }

  /** The sentences that gave way to one that they overlap, unless it has the very same text. */
  List<Sentence> displaced(List<Sentence> kept) {
    List<Sentence> all = layer(Sentence.class).all();
    if (all.size() == kept.size()) {
      return List.of();
    }
    Set<List<Integer>> read = new HashSet<>();
    kept.forEach(sentence -> read.add(trimmed(sentence)));
    return all.stream().filter(sentence -> read.add(trimmed(sentence))).toList();
  }

  private static List<Integer> trimmed(Sentence sentence) {
    String whole = sentence.getCoveredText();
    int begin = sentence.getEnd() - whole.stripLeading().length();
    return List.of(begin, begin + whole.strip().length());
  }

  /** A segmenter may cut again what came in sentences. The examples win, or else the longest. */
  private List<Sentence> withoutOverlaps(List<Sentence> sentences) {
    // A stage that writes only DKPro's types runs without Tandem's.
    boolean declared = jcas.getTypeSystem().getType(Example._TypeName) != null;
    Layer<Example> examples = declared ? layer(Example.class) : new Layer<>();
    List<Sentence> kept = new ArrayList<>();
    int end = 0;
    for (Sentence sentence : sentences) {
      boolean wanted =
          examples.all().isEmpty()
              || !examples.overlaps(sentence.getBegin(), sentence.getEnd())
              || examples.at(new WordSpan(sentence.getBegin(), sentence.getEnd(), "")) != null;
      if (wanted && sentence.getBegin() >= end) {
        kept.add(sentence);
        end = sentence.getEnd();
      }
    }
    return kept;
  }

  /** Such a sentence is given no words, and so costs no stage anything. */
  static boolean isTooLong(Annotation sentence) {
    return sentence.getEnd() - sentence.getBegin() > Defaults.MAX_SENTENCE_CHARACTERS;
  }

  public List<WordSpan> words(Annotation sentence) {
    if (isTooLong(sentence)) {
      return List.of();
    }
    if (followsTokens()) {
      return tokenWords(sentence);
    }
    List<WordSpan> runs = Scans.runs(scanner, text, sentence.getBegin(), sentence.getEnd());
    for (WordSpan run : runs) {
      if (UnspacedScripts.isRun(run.folded())) {
        return tokens().within(sentence.getBegin(), sentence.getEnd()).isEmpty()
            ? UnspacedScripts.cutByDictionary(text, runs)
            : UnspacedScripts.cutAtTokens(text, runs, tokens());
      }
    }
    return runs;
  }

  private List<WordSpan> tokenWords(Annotation sentence) {
    List<WordSpan> words = new ArrayList<>();
    int end = 0;
    for (Token token : tokens().within(sentence.getBegin(), sentence.getEnd())) {
      String written = Typography.trim(token.getText());
      if (token.getBegin() >= end && !written.isEmpty()) {
        words.add(new WordSpan(token.getBegin(), token.getEnd(), Spelling.fold(written)));
        end = token.getEnd();
      }
    }
    return words;
  }

  public String written(WordSpan word) {
    return text.substring(word.begin(), word.end());
  }
}
