package org.tandemnlp.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.lingware.Lingware;
import org.tandemnlp.unl.internal.lingware.Outcome;
import org.tandemnlp.unl.internal.pipeline.Translator;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What generate, analyse and translate share. An input that fails costs only its own line. */
abstract class UnlRunCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    DOCUMENT
  }

  /** One language's dictionary and grammar. */
  static final class Language {
    @Option(
        names = "--grammar",
        required = true,
        paramLabel = "DIR",
        description = "A folder with a dictionary and a grammar.")
    @Nullable String folder;

    @Option(
        names = "--example",
        required = true,
        paramLabel = "pt|en",
        description = "A language that comes with Tandem.")
    @Nullable String example;

    String location(CommandSpec command) {
      if (example != null && !Lingware.EXAMPLES.contains(example)) {
        throw new ParameterException(
            command.commandLine(), "There is no example \"" + example + "\". Use en or pt.");
      }
      return example != null ? Lingware.example(example) : Objects.requireNonNull(folder);
    }
  }

  @ParentCommand UnlCommand group;
  @Spec CommandSpec command;
  @Mixin UnlInput input;
  @Mixin WordnetOption wordnet;

  @Option(names = "--trace", description = "Show each step on standard error.")
  boolean trace;

  @Option(
      names = "--format",
      paramLabel = "text|document",
      description =
          "A line for each sentence, or a UNL document. Default: text, except that analyse turns a document into a document.")
  @Nullable Format format;

  private boolean failed;
  private int sentences;

  abstract @Nullable String source();

  abstract @Nullable String target();

  boolean isReadable() {
    return false;
  }

  static String exampleOrFolder(String name) {
    return Lingware.EXAMPLES.contains(name) ? Lingware.example(name) : name;
  }

  @Override
  public Integer call() {
    try (Translator translator =
        new Translator(source(), target(), wordnet.file, isReadable(), trace)) {
      input.read(
          group.main.console(),
          (text, place) -> line(translator, text, place),
          text -> document(translator, DocumentReader.read(text, input.name())));
    }
    return failed ? 1 : 0;
  }

  private String given() {
    return source() == null ? "unl" : "org";
  }

  private void line(Translator translator, String text, String place) {
    if (format != Format.DOCUMENT) {
      out().println(text.isEmpty() ? "" : value(run(translator, text, place)));
    } else if (!text.isEmpty()) {
      Document.Sentence sentence =
          new Document.Sentence("[S:" + ++sentences + "]", 0, 0, 0, List.of()).with(given(), text);
      out().print(new Document(List.of(fill(sentence, run(translator, text, place)))));
    }
  }

  private void document(Translator translator, Document document) {
    boolean whole = format == Format.DOCUMENT || (format == null && target() == null);
    Document result =
        document.map(
            sentence -> {
              String text = sentence.text(given()).orElse("");
              Translator.Result answer =
                  text.isBlank() ? null : run(translator, text, input.place(sentence));
              if (answer == null) {
                group
                    .main
                    .console()
                    .err()
                    .println(input.place(sentence) + ": the sentence has no {" + given() + "}.");
              }
              if (!whole) {
                out().println(answer == null ? "" : value(answer));
              }
              return answer == null || !whole ? sentence : fill(sentence, answer);
            });
    if (whole) {
      out().print(result);
    }
  }

  private static String value(Translator.Result result) {
    return Objects.requireNonNullElse(result.last().value(), "");
  }

  private Document.Sentence fill(Document.Sentence sentence, Translator.Result result) {
    Document.Sentence filled = sentence;
    if (source() != null && result.graph().value() != null) {
      filled =
          filled.with("unl", String.join("\n", GraphReader.read(result.graph().value()).lines()));
    }
    return result.text() == null || result.text().value() == null
        ? filled
        : filled.with(result.language(), value(result));
  }

  private Translator.Result run(Translator translator, String text, String place) {
    Translator.Result result = translator.run(text);
    report(result.graph(), place);
    if (result.text() != null && result.graph().value() != null) {
      report(result.text(), place);
    }
    return result;
  }

  private void report(Outcome outcome, String place) {
    PrintWriter err = group.main.console().err();
    if (outcome.trace() != null && !outcome.trace().isEmpty()) {
      err.println(outcome.trace());
    }
    if (outcome.problem() != null) {
      err.println(place + ": " + (outcome.value() == null ? "" : "warning: ") + outcome.problem());
    }
    failed |= outcome.value() == null;
  }

  private PrintWriter out() {
    return group.main.console().out();
  }

  @Command(
      name = "generate",
      description = "Put graphs into words. The input is a UNL document, or one graph a line.",
      footer = {
        "%nExamples:",
        "  echo 'pos(109304465.@def, 102324045)' | tandem unl generate --example pt",
        "  tandem unl generate --grammar my-language --format document story.unl"
      })
  static final class Generate extends UnlRunCommand {
    @ArgGroup(multiplicity = "1")
    Language language = new Language();

    @Override
    @Nullable String source() {
      return null;
    }

    @Override
    String target() {
      return language.location(command);
    }
  }

  @Command(
      name = "analyse",
      aliases = "analyze",
      description =
          "Turn sentences into graphs. The input is a UNL document, or one sentence a line.",
      footer = {"%nExample:", "  echo 'my two new cars' | tandem unl analyse --example en --trace"})
  static final class Analyse extends UnlRunCommand {
    @ArgGroup(multiplicity = "1")
    Language language = new Language();

    @Option(names = "--readable", description = "Write UWs such as kiss(icl>do), and not ids.")
    boolean readable;

    @Override
    boolean isReadable() {
      return readable;
    }

    @Override
    String source() {
      return language.location(command);
    }

    @Override
    @Nullable String target() {
      return null;
    }
  }

  @Command(
      name = "translate",
      description = "Analyse in one language, then generate in another.",
      footer = {"%nExample:", "  echo 'my two new cars' | tandem unl translate --from en --to pt"})
  static final class Translate extends UnlRunCommand {
    @Option(
        names = "--from",
        required = true,
        paramLabel = "en|pt|DIR",
        description = "The source: an example or a folder.")
    String from;

    @Option(
        names = "--to",
        required = true,
        paramLabel = "en|pt|DIR",
        description = "The target: an example or a folder.")
    String to;

    @Override
    String source() {
      return exampleOrFolder(from);
    }

    @Override
    String target() {
      return exampleOrFolder(to);
    }
  }
}
