package org.tandemnlp.cli.internal;

import java.util.List;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The syntax count command. */
@Command(
    name = "count",
    description = {
      "Print the exact number of parses of each sentence.",
      "It is 0 if a word is unknown, \"infinite\" if a cycle of rules applies, and an empty line"
          + " past a limit. The reason goes to standard error."
    },
    footer = {
      "%nExample:",
      "  tandem syntax count --grammar examples/syntax/flights.pcfg --algorithm earley < lines.txt"
    })
final class SyntaxCountCommand extends SyntaxSubcommand {
  @Option(
      names = "--grammar",
      required = true,
      paramLabel = "FILE",
      description = "In NLTK's notation.")
  String grammar;

  @Mixin SyntaxSentences input;

  @Override
  public void run() {
    GrammarParser parser = new GrammarParser(grammar(grammar), input.algorithm);
    input.text.forEach(
        this, input.sentences, parser, (words, place) -> count(parser, words, place));
  }

  private void count(GrammarParser parser, List<String> words, String place) {
    try {
      GrammarParser.Count count = parser.count(words, input.budget(words));
      console().out().println(count.cycle().isEmpty() ? count.trees() : "infinite");
      if (!count.cycle().isEmpty()) {
        console()
            .err()
            .println(place + ": a tree can go any number of times round " + count.cycle());
      }
    } catch (Refusal refusal) {
      Analysis analysis = refusal.analysis();
      console().out().println(analysis.status() == Analysis.Status.UNKNOWN_WORD ? "0" : "");
      report(place, analysis);
    }
  }
}
