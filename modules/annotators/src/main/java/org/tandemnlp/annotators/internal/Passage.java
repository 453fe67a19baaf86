package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.learning.internal.corpus.Forms;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;

/** A sentence of a CAS as the learner and the decoder take it, and where its text begins. */
public record Passage(Utterance utterance, int offset) {
  /** With the mentions that the reader's model takes, in its forms. */
  public static Passage of(Annotation sentence, Words.Reader reader) {
    return asFound(sentence, reader).in(reader.forms());
  }

  Passage in(Forms forms) {
    return new Passage(forms.apply(utterance), offset);
  }

  /** With all that the front stages found. */
  static Passage asFound(Annotation sentence, Words.Reader reader) {
    Words read = reader.read(sentence);
    int offset = sentence.getBegin();
    List<Word> words = new ArrayList<>(read.words().size());
    for (Words.Word word : read.words()) {
      String label = word.wordClass();
      words.add(
          new Word(
              word.begin() - offset,
              word.end() - offset,
              label == null ? form(word) : label,
              label == null ? word.stem() : label,
              word.tags()));
    }
    List<Mention> mentions = new ArrayList<>(read.mentions().size());
    for (Words.Range range : read.mentions()) {
      mentions.add(
          new Mention(
              range.from(),
              range.to(),
              kind(range),
              range.value(),
              range.category(),
              Objects.requireNonNullElse(range.variant(), "")));
    }
    return new Passage(new Utterance(sentence.getCoveredText(), words, mentions), offset);
  }

  /** An emoji loses its skin tone, if the Stemmer is of a version that drops it. */
  private static String form(Words.Word word) {
    return word.stem().equals(Spelling.withoutTone(word.folded())) ? word.stem() : word.folded();
  }

  private static Mention.Kind kind(Words.Range range) {
    // A host's own "date" has no variant, and its value may be any text.
    return switch (range.kind()) {
      case "ordinal", "percentage", "amount", "duration", "date", "time", "datetime" ->
          range.variant() == null
              ? Mention.Kind.IDENTIFIER
              : Mention.Kind.valueOf(range.kind().toUpperCase(Locale.ROOT));
      case "number" -> Mention.Kind.NUMBER;
      // Bare digits are no text, but may be an identifier.
      case HostLayers.ENTITY ->
          range.value().matches("-?[0-9.]+") ? Mention.Kind.IDENTIFIER : Mention.Kind.TEXT;
      case "name" -> Mention.Kind.NAME;
      default -> Mention.Kind.IDENTIFIER;
    };
  }

  public int begin(int word) {
    return offset + utterance.words().get(word).begin();
  }

  public int end(int word) {
    return offset + utterance.words().get(word).end();
  }

  /** Why a sentence is too long for the front stages to read at all, if it is. */
  public static Optional<String> excess(String sentence) {
    return sentence.length() <= Defaults.MAX_SENTENCE_CHARACTERS
        ? Optional.empty()
        : Optional.of(
            "the sentence has %s characters, and the limit is %s; split it"
                .formatted(sentence.length(), Defaults.MAX_SENTENCE_CHARACTERS));
  }

  /** Why the sentence is past a limit on its words or its characters, or null if it is not. */
  public @Nullable String excess(int limit) {
    return utterance.length() <= limit
        ? excess(utterance.text()).orElse(null)
        : "the sentence has %s words, and the limit is %s; shorten it, or raise maxSentenceLength (--max-sentence-length)"
            .formatted(utterance.length(), limit);
  }
}
