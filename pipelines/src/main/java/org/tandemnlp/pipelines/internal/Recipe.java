package org.tandemnlp.pipelines.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Defaults;

/**
 * All that learning takes besides the corpus. Files are given by their locations.
 *
 * @param grammar null to infer one
 * @param variables a regular expression for their names; null if the meanings have none
 * @param encoding that of the lexicon and the rules; null to detect it
 * @param without the components of the default learner to switch off
 * @param threads null for one on each processor
 * @param pipeline a user's learn aggregate, which takes the place of the preset
 */
public record Recipe(
    Preset preset,
    String language,
    @Nullable String grammar,
    @Nullable String lexicon,
    List<String> unordered,
    @Nullable String variables,
    @Nullable String rules,
    @Nullable String encoding,
    List<String> without,
    boolean skipInvalid,
    int maxSentenceLength,
    @Nullable Integer threads,
    @Nullable Path pipeline) {

  /** With the preset's own stages, and no variables. */
  public Recipe(
      Preset preset,
      String language,
      @Nullable String grammar,
      @Nullable String lexicon,
      List<String> unordered,
      @Nullable String rules,
      @Nullable String encoding,
      List<String> without,
      boolean skipInvalid,
      int maxSentenceLength,
      @Nullable Integer threads) {
    this(
        preset,
        language,
        grammar,
        lexicon,
        unordered,
        null,
        rules,
        encoding,
        without,
        skipInvalid,
        maxSentenceLength,
        threads,
        null);
  }

  public static Recipe of(
      Preset preset,
      String language,
      @Nullable String grammar,
      @Nullable String lexicon,
      List<String> unordered) {
    return new Recipe(
        preset,
        language,
        grammar,
        lexicon,
        unordered,
        null,
        null,
        List.of(),
        false,
        Defaults.MAX_SENTENCE_LENGTH,
        null);
  }

  /**
   * For a part of a corpus that has been checked as a whole. A grammar that is inferred from the
   * part knows only the part's operators, and may reject more of the lexicon.
   */
  Recipe forPart(Corpus part) {
    List<String> present =
        grammar != null
            ? unordered
            : unordered.stream().filter(operator -> occurs(operator, part)).toList();
    return new Recipe(
        preset,
        language,
        grammar,
        lexicon,
        present,
        variables,
        rules,
        encoding,
        without,
        true,
        maxSentenceLength,
        threads,
        pipeline);
  }

  private static boolean occurs(String operator, Corpus part) {
    // A delimiter, such as Prolog's comma, may touch the words beside it.
    boolean delimiter = operator.equals(",") || operator.equals(";");
    String quoted = Pattern.quote(operator);
    Pattern whole = Pattern.compile(delimiter ? quoted : "(?<![\\w-])" + quoted + "(?![\\w-])");
    return part.pairs().stream().anyMatch(pair -> whole.matcher(pair.meaning()).find());
  }
}
