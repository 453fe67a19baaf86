package org.tandemnlp.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Drawing;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Refusal;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.treebank.Model;
import org.tandemnlp.syntax.internal.treebank.TreebankParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The syntax parse command. */
@Command(
    name = "parse",
    description = {
      "Print the best tree of each sentence, and after a tab its probability.",
      "A sentence with no tree gets an empty line, and its status goes to standard error."
    },
    footer = {
      "%nExamples:",
      "  tandem syntax parse --grammar examples/syntax/flights.pcfg --best 2 \"book the dinner flight\"",
      "  tandem syntax parse --model english.model --raw < story.txt",
      "  tandem syntax parse --model english.model --format svg \"It works .\" > tree.svg"
    })
final class SyntaxParseCommand extends SyntaxSubcommand {
  enum Format {
    TEXT,
    PENN,
    SVG
  }

  @Option(names = "--grammar", paramLabel = "FILE", description = "In NLTK's notation.")
  @Nullable String grammar;

  @Option(names = "--model", paramLabel = "FILE", description = "Learned from a treebank.")
  @Nullable String model;

  @Option(
      names = "--best",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Give up to K trees, a line each; an empty line then ends each sentence.")
  int best = 1;

  @Option(
      names = "--format",
      paramLabel = "text|penn|svg",
      description = "penn leaves out the probabilities; svg is one drawing for each sentence.")
  Format format = Format.TEXT;

  @Option(names = "--chart", description = "For a grammar: show the table before the trees.")
  boolean chart;

  @Option(names = "--exhaustive", description = "For a model: do not prune its grammar.")
  boolean exhaustive;

  @Mixin SyntaxSentences input;

  @Override
  public void run() {
    requireOne("--grammar", "--model");
    onlyWith("--grammar", "--chart", "--algorithm");
    onlyWith("--model", "--exhaustive");
    if (chart && format == Format.SVG) {
      throw wrongCall("--chart is text, and cannot go with --format svg.");
    }
    Parser parser =
        grammar == null
            ? new TreebankParser(Model.load(Objects.requireNonNull(model)), exhaustive)
            : new GrammarParser(grammar(grammar), input.algorithm);
    input.text.forEach(
        this, input.sentences, parser, (words, place) -> report(place, parse(parser, words)));
  }

  private Analysis parse(Parser parser, List<String> words) {
    PrintWriter out = console().out();
    Analysis analysis;
    try {
      if (chart && parser instanceof GrammarParser tabular) {
        tabular.chart(words, input.budget(words)).forEach(out::println);
      }
      analysis = parser.search(words, best, input.budget(words));
    } catch (Refusal refusal) {
      analysis = refusal.analysis();
    }
    if (analysis.trees().isEmpty()) {
      out.println();
    } else if (format == Format.SVG) {
      out.println(Drawing.draw(analysis.trees(), parser.isWeighted()));
    } else {
      boolean weighted = format == Format.TEXT && parser.isWeighted();
      for (Scored next : analysis.trees()) {
        out.println(next.tree() + (weighted ? "\t" + Scored.format(next.logProbability()) : ""));
      }
      if (best > 1) {
        out.println();
      }
    }
    return analysis;
  }
}
