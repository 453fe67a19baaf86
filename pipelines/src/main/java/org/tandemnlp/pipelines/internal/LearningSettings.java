package org.tandemnlp.pipelines.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Defaults;

/** All that learning takes besides the corpus. Files are given by their locations. */
public final class LearningSettings {
  private final Builder values;

  private LearningSettings(Builder values) {
    this.values = values;
  }

  /** Starts from the defaults of the command line. */
  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return values.copy();
  }

  public Preset preset() {
    return values.preset;
  }

  /** That of the sentences. */
  public String language() {
    return values.language;
  }

  /** Null to infer one. */
  public @Nullable String grammar() {
    return values.grammar;
  }

  public @Nullable String lexicon() {
    return values.lexicon;
  }

  public List<String> unordered() {
    return values.unordered;
  }

  /** A regular expression for their names; null if the meanings have none. */
  public @Nullable String variables() {
    return values.variables;
  }

  public @Nullable String rules() {
    return values.rules;
  }

  /** That of the lexicon and the rules; null to detect it. */
  public @Nullable String encoding() {
    return values.encoding;
  }

  /** The components of the default learner to switch off. */
  public List<String> without() {
    return values.without;
  }

  /** A file of word vectors, or "none"; null for the language's own. */
  public @Nullable String vectors() {
    return values.vectors;
  }

  /** What the model is to keep by abstaining; null if it answers all that it can. */
  public @Nullable Float precision() {
    return values.precision == null ? null : values.precision.floatValue();
  }

  public boolean skipInvalid() {
    return values.skipInvalid;
  }

  public int maxSentenceLength() {
    return values.maxSentenceLength;
  }

  /** Null for one on each processor. */
  public @Nullable Integer threads() {
    return values.threads;
  }

  /** A user's learn aggregate, which takes the place of the preset. */
  public @Nullable Path pipeline() {
    return values.pipeline;
  }

  /**
   * For a part of a corpus that has been checked as a whole. A grammar that is inferred from the
   * part knows only the part's operators, and may reject more of the lexicon.
   */
  public LearningSettings forPart(Corpus part) {
    List<String> present =
        grammar() != null
            ? unordered()
            : unordered().stream().filter(operator -> occurs(operator, part)).toList();
    return values.copy().unordered(present).skipInvalid(true).build();
  }

  private static boolean occurs(String operator, Corpus part) {
    // A delimiter, such as Prolog's comma, may touch the words beside it.
    boolean delimiter = operator.equals(",") || operator.equals(";");
    String quoted = Pattern.quote(operator);
    Pattern whole = Pattern.compile(delimiter ? quoted : "(?<![\\w-])" + quoted + "(?![\\w-])");
    return part.pairs().stream().anyMatch(pair -> whole.matcher(pair.meaning()).find());
  }

  /** Collects the settings that differ from the defaults. */
  public static final class Builder {
    private Preset preset = Preset.DEFAULT;
    private String language = "en";
    private @Nullable String grammar;
    private @Nullable String lexicon;
    private List<String> unordered = List.of();
    private @Nullable String variables;
    private @Nullable String rules;
    private @Nullable String encoding;
    private List<String> without = List.of();
    private @Nullable String vectors;
    private @Nullable Double precision;
    private boolean skipInvalid;
    private int maxSentenceLength = Defaults.MAX_SENTENCE_LENGTH;
    private @Nullable Integer threads;
    private @Nullable Path pipeline;

    private Builder() {}

    public Builder preset(Preset preset) {
      this.preset = preset;
      return this;
    }

    public Builder language(String language) {
      this.language = language;
      return this;
    }

    public Builder grammar(@Nullable String grammar) {
      this.grammar = grammar;
      return this;
    }

    public Builder lexicon(@Nullable String lexicon) {
      this.lexicon = lexicon;
      return this;
    }

    public Builder unordered(List<String> unordered) {
      this.unordered = List.copyOf(unordered);
      return this;
    }

    public Builder variables(@Nullable String variables) {
      this.variables = variables;
      return this;
    }

    public Builder rules(@Nullable String rules) {
      this.rules = rules;
      return this;
    }

    public Builder encoding(@Nullable String encoding) {
      this.encoding = encoding;
      return this;
    }

    public Builder without(List<String> without) {
      this.without = List.copyOf(without);
      return this;
    }

    public Builder vectors(@Nullable String vectors) {
      this.vectors = vectors;
      return this;
    }

    public Builder precision(@Nullable Double precision) {
      this.precision = precision;
      return this;
    }

    public Builder skipInvalid(boolean skipInvalid) {
      this.skipInvalid = skipInvalid;
      return this;
    }

    public Builder maxSentenceLength(int maxSentenceLength) {
      this.maxSentenceLength = maxSentenceLength;
      return this;
    }

    public Builder threads(@Nullable Integer threads) {
      this.threads = threads;
      return this;
    }

    public Builder pipeline(@Nullable Path pipeline) {
      this.pipeline = pipeline;
      return this;
    }

    public LearningSettings build() {
      return new LearningSettings(copy());
    }

    private Builder copy() {
      return new Builder()
          .preset(preset)
          .language(language)
          .grammar(grammar)
          .lexicon(lexicon)
          .unordered(unordered)
          .variables(variables)
          .rules(rules)
          .encoding(encoding)
          .without(without)
          .vectors(vectors)
          .precision(precision)
          .skipInvalid(skipInvalid)
          .maxSentenceLength(maxSentenceLength)
          .threads(threads)
          .pipeline(pipeline);
    }
  }
}
