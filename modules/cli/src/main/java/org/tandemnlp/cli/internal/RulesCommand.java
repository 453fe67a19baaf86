package org.tandemnlp.cli.internal;

import java.util.List;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.model.JoshuaGrammar;
import org.tandemnlp.learning.internal.model.RuleListing;
import org.tandemnlp.pipelines.internal.Parsing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The rules command. */
@Command(
    name = "rules",
    description = "Print a model's rules, in the notation that learn --rules reads.",
    footer = {
      "%nExamples:",
      "  tandem rules --model my.model",
      "  tandem rules --model my.model --format joshua > grammar"
    })
final class RulesCommand implements Runnable {
  enum Format {
    TEXT,
    JOSHUA
  }

  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin ModelOptions model;

  @Option(
      names = "--format",
      paramLabel = "text|joshua",
      description = "Default: text. For Apache Joshua, only the rules that spell out their words.")
  Format format = Format.TEXT;

  @Override
  public void run() {
    LoadedModel loaded = model.load(command, main.console());
    if (format == Format.JOSHUA) {
      JoshuaGrammar.write(loaded.model(), names(loaded), main.console().out()::println);
    } else {
      RuleListing.of(loaded.model()).forEach(main.console().out()::println);
    }
  }

  private static List<Utterance> names(LoadedModel loaded) {
    Parsing parsing = new Parsing(loaded, Parsing.Options.DEFAULT);
    return Lexicon.recordedIn(loaded.stages()).entries().stream()
        .map(entry -> parsing.utterance(entry.phrase()))
        .toList();
  }
}
