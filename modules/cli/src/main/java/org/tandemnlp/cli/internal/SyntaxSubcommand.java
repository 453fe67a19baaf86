package org.tandemnlp.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.syntax.internal.cfg.Grammar;
import org.tandemnlp.syntax.internal.cfg.NltkReader;
import org.tandemnlp.syntax.internal.sequence.Chunking;
import org.tandemnlp.syntax.internal.sequence.TagPatterns;
import org.tandemnlp.syntax.internal.sequence.WindowChunker;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.tree.Treebank;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the syntax commands share: the reading of files and sentences, and the checks of a call. */
abstract class SyntaxSubcommand implements Runnable {
  @ParentCommand SyntaxCommand syntax;
  @Spec CommandSpec command;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.EncodingName.class,
      description = "That of the text files and of standard input (default: detected).")
  @Nullable String encoding;

  final Console console() {
    return syntax.main.console();
  }

  final Lines lines(String location) {
    return TextFile.lines(location, TextFile.encoding(encoding));
  }

  final Lines stdin() {
    return TextFile.lines(console().in(), "stdin", TextFile.encoding(encoding));
  }

  final Grammar grammar(String location) {
    return NltkReader.read(lines(location), console().err()::println);
  }

  final List<Tree> trees(String location) {
    return Treebank.read(location, TextFile.encoding(encoding), console().err()::println);
  }

  final Chunking chunking(@Nullable String model, @Nullable String patterns) {
    requireOne("--model", "--patterns");
    return model == null
        ? TagPatterns.read(lines(Objects.requireNonNull(patterns)))
        : WindowChunker.load(model);
  }

  final void report(String place, Analysis analysis) {
    if (!analysis.note().isEmpty()) {
      console().out().flush();
      console().err().println(place + ": " + analysis.message());
    }
  }

  private boolean has(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  final void requireOne(String... options) {
    if (Stream.of(options).filter(this::has).count() != 1) {
      throw wrongCall("Give exactly one of " + String.join(", ", options) + ".");
    }
  }

  /** Refuses options that would do nothing without another. */
  final void onlyWith(String needed, String... options) {
    for (String option : options) {
      if (has(option) && !has(needed)) {
        throw wrongCall(option + " goes only with " + needed + ".");
      }
    }
  }

  final ParameterException wrongCall(String problem) {
    return new ParameterException(command.commandLine(), problem);
  }
}
