package org.tandemnlp.cli.internal;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.io.internal.TextFile;
import picocli.CommandLine.Option;

/** The options that say which corpus to read, and how. */
final class CorpusOptions {
  @Option(
      names = "--corpus",
      required = true,
      paramLabel = "FILE",
      description = "Sentences and meanings: TSV, CSV, JSON Lines or WASP's XML.")
  String file;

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

  String language() {
    return language == null ? "en" : language;
  }

  Corpus read() {
    return read(language());
  }

  Corpus read(String usualLanguage) {
    return Corpus.read(file, options(usualLanguage));
  }

  Corpus.Options options(String usualLanguage) {
    return new Corpus.Options(
        sentenceColumn,
        meaningColumn,
        language == null ? usualLanguage : language,
        TextFile.encoding(encoding));
  }
}
