package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.grammar.RuleNotation;
import org.tandemnlp.learning.internal.vectors.WordVectors;
import org.tandemnlp.pipelines.internal.Json;

/** Gives the options of learning that were left out the values that a model was learned with. */
final class Inheritance {
  private Inheritance() {}

  /** What was in files goes to temporary ones, which last as long as the program. */
  static void complete(LearningOptions options, CorpusOptions corpus, LoadedModel model) {
    MeaningOptions meanings = options.meanings;
    if (corpus.language == null) {
      corpus.language = model.language();
    }
    if (meanings.unordered.isEmpty()) {
      meanings.unordered = model.origin("unordered");
    }
    if (meanings.variables == null) {
      meanings.variables = model.origin("variables").stream().findFirst().orElse(null);
    }
    if (options.grammar == null) {
      options.grammar = file("grammar", model.origin("grammar"), null);
    }
    if (meanings.lexicon == null) {
      List<Lexicon.Entry> names = Lexicon.recordedIn(model.stages()).entries();
      meanings.lexicon =
          file("lexicon", names.stream().map(Inheritance::row).toList(), corpus.encoding);
    }
    WordVectors vectors = model.model().knowledge().thesaurus().vectors();
    if (options.vectors == null && model.model().firstPass() != null && !vectors.hasPieces()) {
      options.vectors =
          Objects.requireNonNullElse(file("vectors", vectors.lines(), "UTF-8"), "none");
    }
    double precision = model.model().settings().get(Setting.PRECISION);
    if (options.precision == null && precision > 0) {
      options.precision = precision;
    }
    if (options.rules == null) {
      RuleNotation notation = new RuleNotation(model.model().language());
      List<String> own = model.model().inventory().own().stream().map(notation::print).toList();
      options.rules = file("rules", own, corpus.encoding);
    }
  }

  private static String row(Lexicon.Entry name) {
    return Json.object(
        name,
        (json, entry) -> {
          json.writeStringField("phrase", entry.phrase());
          json.writeStringField("meaning", entry.meaning());
          json.writeStringField("type", entry.type());
        });
  }

  private static @Nullable String file(
      String option, List<String> lines, @Nullable String encoding) {
    if (lines.isEmpty()) {
      return null;
    }
    try {
      Path file = Files.createTempFile("tandem-" + option, ".txt");
      file.toFile().deleteOnExit();
      Files.writeString(
          file,
          String.join("\n", lines),
          Objects.requireNonNullElse(TextFile.encoding(encoding), UTF_8));
      return file.toString();
    } catch (IOException e) {
      throw new InputException(
          "Cannot write the model's "
              + option
              + " to a temporary file: "
              + e
              + ". Give --"
              + option
              + ".",
          e);
    }
  }
}
