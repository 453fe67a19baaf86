package org.tandemnlp.pipelines.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.annotators.internal.Passage;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.load.Languages;

/**
 * Finds the unusable rows of a large corpus before the front stages spend time and memory on it.
 * The MrlParser would find the same, and does for a small one.
 */
final class Screening {
  /** In characters of sentences. */
  private static final int LARGE = 1 << 19;

  private Screening() {}

  static Corpus of(Corpus corpus, LearningSettings settings, Monitor monitor) {
    if (corpus.pairs().stream().mapToLong(pair -> pair.sentence().length()).sum() < LARGE) {
      return corpus;
    }
    List<String> meanings =
        corpus.pairs().stream().filter(Pair::isRelevant).map(Pair::meaning).toList();
    String grammar = settings.grammar();
    Language language =
        grammar == null
            ? Languages.infer(meanings, List.of(), settings.unordered())
            : Languages.load(Path.of(grammar), settings.unordered(), List.of());
    Faults faults = new Faults();
    List<Pair> usable = new ArrayList<>();
    for (Pair pair : corpus.pairs()) {
      Passage.excess(pair.sentence())
          .or(() -> rejection(pair, language))
          .ifPresentOrElse(
              cause -> faults.add(pair.source() + ":" + pair.line() + ": " + cause),
              () -> usable.add(pair));
    }
    if (usable.isEmpty()) {
      throw faults.refusal("No example can be used. Correct the lines above.");
    }
    faults.settle(settings.skipInvalid(), monitor.warnings());
    return corpus.only(usable);
  }

  private static Optional<String> rejection(Pair pair, Language language) {
    try {
      if (pair.isRelevant()) {
        language.parse(pair.meaning(), language.start());
      }
      return Optional.empty();
    } catch (RejectedException e) {
      return Optional.of("the grammar rejects the meaning: " + e.getMessage());
    }
  }
}
