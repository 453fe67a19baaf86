package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.Preset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that learn and evaluate share. */
final class LearningOptions {
  @Option(
      names = {"--grammar", "--schema"},
      paramLabel = "FILE",
      description = "JSON Schema, tool list, ANTLR 4 or WASP grammar (default: inferred).")
  @Nullable String grammar;

  @Mixin MeaningOptions meanings;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Rules of your own, which win over learned ones.")
  @Nullable String rules;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      converter = Converters.Presets.class,
      completionCandidates = Converters.Presets.class,
      description = "How to learn: ${COMPLETION-CANDIDATES}.")
  Preset preset = Preset.DEFAULT;

  @Option(
      names = "--without",
      paramLabel = "COMPONENT",
      converter = Converters.Components.class,
      completionCandidates = Converters.Components.class,
      description = "Switch off part of the default learner: ${COMPLETION-CANDIDATES}.")
  List<String> without = new ArrayList<>();

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description = "word2vec or fastText text, or none (default: built in for English).")
  @Nullable String vectors;

  @Option(
      names = "--precision",
      paramLabel = "P",
      converter = Converters.Share.class,
      description = "Make the model abstain, so that a share P of its answers is right.")
  @Nullable Double precision;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "How many threads learn (default: one for each processor).")
  @Nullable Integer threads;

  /** Those of these options, and of some others, that a command was given. */
  static List<String> given(CommandSpec command, String... others) {
    List<String> names = new ArrayList<>(List.of(others));
    CommandSpec.forAnnotatedObject(new LearningOptions())
        .options()
        .forEach(option -> names.add(option.longestName()));
    names.removeIf(name -> !command.commandLine().getParseResult().hasMatchedOption(name));
    return names;
  }

  LearningSettings settings(
      CommandSpec command, CorpusOptions corpus, LengthOption length, @Nullable Path pipeline) {
    if (preset != Preset.DEFAULT && pipeline != null) {
      throw new ParameterException(command.commandLine(), "Give either --preset or --pipeline.");
    }
    if (preset != Preset.DEFAULT && !without.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), "--without applies to the default learner, not to a preset.");
    }
    return LearningSettings.builder()
        .preset(preset)
        .language(corpus.language())
        .grammar(grammar)
        .lexicon(meanings.lexicon)
        .unordered(meanings.unordered)
        .variables(meanings.variables)
        .rules(rules)
        .encoding(corpus.encoding)
        .without(without)
        .vectors(vectors)
        .precision(precision)
        .skipInvalid(meanings.skipInvalid)
        .maxSentenceLength(length.words)
        .threads(threads)
        .pipeline(pipeline)
        .build();
  }
}
