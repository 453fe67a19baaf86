package org.tandemnlp.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.pipelines.internal.Parsing;

/** A model and sentences that it has not seen: NAME.model and NAME.txt in the working folder. */
record Workload(Parsing parsing, List<String> sentences, List<Utterance> utterances) {
  static Workload named(String name) {
    Parsing parsing = new Parsing(LoadedModel.at(name + ".model"), Parsing.Options.DEFAULT);
    List<String> sentences = sentences(name);
    return new Workload(parsing, sentences, sentences.stream().map(parsing::utterance).toList());
  }

  static List<String> sentences(String name) {
    try {
      return Files.readAllLines(Path.of(name + ".txt"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
