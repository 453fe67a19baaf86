package org.tandemnlp;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.Supplier;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Locations;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.PublicAggregate;
import org.tandemnlp.pipelines.internal.Speaking;

/**
 * Turns sentences into meanings with a learned model.
 *
 * <pre>{@code
 * Tandem tandem = Tandem.load(Path.of("coach.model"));
 * Parse parse = tandem.parse("Player 5 should always mark opponent 10");
 * System.out.println(parse.meaning().orElse(parse.reason()));
 * }</pre>
 *
 * <p>An instance never changes, serves any number of threads, and needs no closing. Keep it: the
 * first sentence on each busy thread pays for a new pipeline.
 */
public final class Tandem {
  private final Parsing parsing;
  private final Speaking speaking;

  private Tandem(Parsing parsing) {
    this.parsing = parsing;
    speaking = new Speaking(parsing.model());
  }

  /**
   * Loads a model.
   *
   * @throws TandemException if the file is missing, damaged, too new or not a model
   */
  public static Tandem load(Path model) {
    return load(Locations.of(model));
  }

  /**
   * As {@link #load(Path)}, from a path, a {@code file:} or {@code jar:} URL, or {@code classpath:}
   * and the name of a resource.
   */
  public static Tandem load(String location) {
    return guarded(
        () -> new Tandem(new Parsing(LoadedModel.at(location), Parsing.Options.DEFAULT)));
  }

  /**
   * Learns a model with the usual settings, and writes it. {@link Learner} has the others.
   *
   * @param corpus a table with the columns sentence and meaning
   * @throws TandemException if the corpus is missing or has a mistake, or the model cannot be
   *     written
   */
  public static Tandem learn(Path corpus, Path model) {
    return learner().learn(corpus, model);
  }

  /** The usual settings of learning, to be changed. */
  public static Learner learner() {
    return new Learner(LearningSettings.builder().build());
  }

  /**
   * The model's front stages, the parser and the generator, as one stage for a UIMA pipeline. It
   * uses the sentences that are there, and adds a {@code Meaning} to each.
   *
   * @param location a path, or {@code classpath:} and the name of a resource
   * @param parameters names and values, in turn, of parameters of the {@code SynchronousParser}, or
   *     {@code now}, the time of the sentences that no {@code Clock} covers
   */
  public static AnalysisEngineDescription annotator(String location, Object... parameters) {
    return guarded(() -> PublicAggregate.parse(location, parameters));
  }

  /** Gives up to this many meanings for a sentence, instead of one. */
  public Tandem withBest(int best) {
    Parsing.Options old = parsing.options();
    return with(
        new Parsing.Options(best, old.minConfidence(), old.maxSentenceLength(), old.explain()));
  }

  /**
   * Withholds meanings with a confidence below a number from 0 to 1, in place of the model's own
   * threshold.
   */
  public Tandem withMinConfidence(double minConfidence) {
    if (Double.isNaN(minConfidence)) {
      throw new TandemException(new InputException("minConfidence must be from 0 to 1, not NaN."));
    }
    Parsing.Options old = parsing.options();
    return with(
        new Parsing.Options(old.best(), minConfidence, old.maxSentenceLength(), old.explain()));
  }

  /** Takes sentences of up to this many words, instead of 100. */
  public Tandem withMaxSentenceLength(int words) {
    Parsing.Options old = parsing.options();
    return with(new Parsing.Options(old.best(), old.minConfidence(), words, old.explain()));
  }

  /** Gives each part of a meaning its rule and its heaviest features. */
  public Tandem withExplanations() {
    Parsing.Options old = parsing.options();
    return with(
        new Parsing.Options(old.best(), old.minConfidence(), old.maxSentenceLength(), true));
  }

  /**
   * Knows the names of a lexicon too, without learning again.
   *
   * @param lexicon a table with the columns phrase, meaning and type
   * @throws TandemException if it cannot be read, or the model's grammar rejects one of its
   *     meanings
   */
  public Tandem withLexicon(Path lexicon) {
    return guarded(
        () ->
            new Tandem(
                new Parsing(parsing.model().withNames(Locations.of(lexicon)), parsing.options())));
  }

  private Tandem with(Parsing.Options options) {
    return guarded(() -> new Tandem(new Parsing(parsing.model(), options)));
  }

  /** Parses a text as one sentence. Having no answer is a status, not an exception. */
  public Parse parse(String sentence) {
    return guarded(() -> parsing.parse(sentence));
  }

  /** Parses a sentence that was said at a local time, which "tomorrow" counts from. */
  public Parse parse(String sentence, LocalDateTime now) {
    return guarded(() -> parsing.parse(sentence, now));
  }

  /** Says a meaning in words. One that the grammar rejects gives a reason, not an exception. */
  public Saying say(String meaning) {
    return guarded(() -> speaking.say(meaning));
  }

  static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new TandemException(e);
    }
  }
}
