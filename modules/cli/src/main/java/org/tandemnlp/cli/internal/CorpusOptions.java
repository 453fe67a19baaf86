package org.tandemnlp.cli.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LanguageCheck;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.pipelines.internal.batch.Corpora;
import picocli.CommandLine.Option;

/** The options that say which corpus to read, and how. */
final class CorpusOptions {
  @Option(
      names = "--corpus",
      required = true,
      paramLabel = "PATH",
      description =
          "Sentences and meanings: TSV, CSV, JSON, Rasa's data, WASP's XML, XMI, JSON CAS, or a folder or ZIP of them.")
  String file;

  @Option(
      names = "--irrelevant",
      paramLabel = "FILE",
      description = "Plain text whose sentences mean nothing, as those with the meaning - do.")
  @Nullable String irrelevant;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      split = ",",
      description =
          "In annotated documents, the type that marks facts, then any that mark arguments.")
  List<String> layers = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "xx",
      converter = Converters.LanguageCode.class,
      description = "The language of the sentences (default: en).")
  @Nullable String language;

  @Option(
      names = "--sentence-column",
      paramLabel = "NAME",
      defaultValue = "sentence",
      description = "The column of sentences (default: sentence).")
  String sentenceColumn;

  @Option(
      names = "--meaning-column",
      paramLabel = "NAME",
      defaultValue = "meaning",
      description = "The column of meanings (default: meaning).")
  String meaningColumn;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.EncodingName.class,
      description = "That of the corpus, lexicon and rules (default: detected).")
  @Nullable String encoding;

  @Option(
      names = "--now",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = NowOption.DESCRIPTION + " A column named now wins.")
  @Nullable LocalDateTime now;

  String language() {
    return language == null ? "en" : language;
  }

  /** Reads it, and warns if it is plainly not in the language in which it will be read. */
  Corpus read(String usualLanguage, boolean skipInvalid, Console console) {
    Corpus corpus =
        Corpora.read(file, options(usualLanguage), layers, skipInvalid, console.err()::println);
    if (irrelevant != null) {
      corpus = corpus.withIrrelevant(TextFile.lines(irrelevant, TextFile.encoding(encoding)));
    }
    corpus = corpus.at(now);
    LanguageCheck.warning(corpus, usualLanguage).ifPresent(console.err()::println);
    return corpus;
  }

  Corpus.Options options(String usualLanguage) {
    return new Corpus.Options(
        sentenceColumn,
        meaningColumn,
        language == null ? usualLanguage : language,
        TextFile.encoding(encoding));
  }
}
