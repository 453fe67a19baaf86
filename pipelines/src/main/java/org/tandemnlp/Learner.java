package org.tandemnlp;

import java.nio.file.Path;
import java.util.List;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.io.internal.Locations;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;

/**
 * Learns models, as the command {@code learn} does. An instance never changes.
 *
 * <pre>{@code
 * Learner learner = Tandem.learner().withLanguage("pt").withLexicon(Path.of("names.tsv"));
 * Tandem tandem = learner.learn(Path.of("corpus.tsv"), Path.of("my.model"));
 * }</pre>
 */
public final class Learner {
  private final LearningSettings settings;

  Learner(LearningSettings settings) {
    this.settings = settings;
  }

  /** For sentences in a language such as "pt", instead of English. */
  public Learner withLanguage(String language) {
    return new Learner(settings.toBuilder().language(language).build());
  }

  /** With a grammar of the meanings, instead of one that is inferred. */
  public Learner withGrammar(Path grammar) {
    return new Learner(settings.toBuilder().grammar(Locations.of(grammar)).build());
  }

  /** With the names of a table with the columns phrase, meaning and type. */
  public Learner withLexicon(Path lexicon) {
    return new Learner(settings.toBuilder().lexicon(Locations.of(lexicon)).build());
  }

  /** With operators whose arguments may come in any order. */
  public Learner withUnordered(String... operators) {
    return new Learner(settings.toBuilder().unordered(List.of(operators)).build());
  }

  /** With the word vectors at a location, or with "none". */
  public Learner withVectors(String location) {
    return new Learner(settings.toBuilder().vectors(location).build());
  }

  /**
   * Learns a model, writes it, and gives its parser. Warnings go to the logger {@code
   * org.tandemnlp}.
   *
   * @param corpus a table with the columns sentence and meaning
   * @throws TandemException if a file is missing or has a mistake, or the model cannot be written
   */
  public Tandem learn(Path corpus, Path model) {
    Corpus.Options columns = new Corpus.Options("sentence", "meaning", settings.language(), null);
    return Tandem.guarded(
        () -> {
          Learning.learn(
              Corpus.read(Locations.of(corpus), columns), settings, model, Monitor.current());
          return Tandem.load(model);
        });
  }
}
