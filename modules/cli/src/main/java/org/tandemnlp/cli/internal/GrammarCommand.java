package org.tandemnlp.cli.internal;

import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.mrl.internal.load.Languages;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** The grammar command. */
@Command(
    name = "grammar",
    description =
        "Print the grammar that the meanings suggest, as ANTLR 4 or JSON Schema, to edit.",
    footer = {"%nExample:", "  tandem grammar --corpus pairs.tsv > meanings.g4"})
final class GrammarCommand implements Runnable {
  @ParentCommand Main main;
  @Mixin CorpusOptions corpus;
  @Mixin MeaningOptions meanings;

  @Override
  public void run() {
    LearningSettings settings =
        LearningSettings.builder()
            .language(corpus.language())
            .lexicon(meanings.lexicon)
            .unordered(meanings.unordered)
            .variables(meanings.variables)
            .encoding(corpus.encoding)
            .skipInvalid(meanings.skipInvalid)
            .maxSentenceLength(Integer.MAX_VALUE)
            .build();
    Monitor monitor = new Monitor(main.console().err()::println, Progress.NONE);
    main.console()
        .out()
        .print(
            Languages.write(
                Learning.check(
                    corpus.read(corpus.language(), meanings.skipInvalid, main.console()),
                    settings,
                    monitor)));
  }
}
