package org.tandemnlp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.tree.Budget;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sentences to parse, and how. */
final class SyntaxSentences {
  @Parameters(
      paramLabel = "SENTENCE",
      description = "Words with spaces between. With none, each line of standard input is one.")
  List<String> sentences = new ArrayList<>();

  @Option(
      names = "--algorithm",
      paramLabel = "cky|earley",
      description = "For a grammar. Both give the same trees (default: cky).")
  GrammarParser.Algorithm algorithm = GrammarParser.Algorithm.CKY;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Refuse sentences of more than N words (default: ${DEFAULT-VALUE}).")
  int maxLength = Budget.DEFAULT_LENGTH;

  @Mixin SyntaxText text;

  Budget budget(List<String> words) {
    return new Budget(words.size(), maxLength);
  }
}
