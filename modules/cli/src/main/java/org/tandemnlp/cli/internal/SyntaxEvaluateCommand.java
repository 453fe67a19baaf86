package org.tandemnlp.cli.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.sequence.Chunking;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.MatchCounts;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Parseval;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.treebank.Model;
import org.tandemnlp.syntax.internal.treebank.TreebankParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The syntax evaluate command. */
@Command(
    name = "evaluate",
    description = {
      "Score a parser as evalb does, or a chunker as CoNLL-2000 did.",
      "A parser gets only the words. A sentence with no tree misses all its brackets."
    },
    footer = {
      "%nExamples:",
      "  tandem syntax evaluate --model best.model --treebank test.ptb --max-length 40",
      "  tandem syntax evaluate --model chunks.model --chunks test.txt"
    })
final class SyntaxEvaluateCommand extends SyntaxSubcommand {
  @Option(names = "--treebank", paramLabel = "FILE", description = "The right trees.")
  @Nullable String treebank;

  @Option(names = "--chunks", paramLabel = "FILE", description = "The right chunks, in columns.")
  @Nullable String chunks;

  @Option(names = "--model", paramLabel = "FILE", description = "A learned parser or chunker.")
  @Nullable String model;

  @Option(names = "--grammar", paramLabel = "FILE", description = "A grammar to parse with.")
  @Nullable String grammar;

  @Option(names = "--parsed", paramLabel = "FILE", description = "Any parser's trees, in order.")
  @Nullable String parsed;

  @Option(names = "--patterns", paramLabel = "FILE", description = "Tag patterns to chunk with.")
  @Nullable String patterns;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Score only trees of up to N words, with punctuation (default: all).")
  int maxLength = Integer.MAX_VALUE;

  @Option(names = "--exhaustive", description = "Do not prune the model's grammar.")
  boolean exhaustive;

  @Override
  public void run() {
    requireOne("--treebank", "--chunks");
    onlyWith("--treebank", "--grammar", "--parsed", "--max-length", "--exhaustive");
    onlyWith("--chunks", "--patterns");
    onlyWith("--model", "--exhaustive");
    if (treebank != null) {
      requireOne("--model", "--grammar", "--parsed");
      scoreTrees(treebank);
    } else if (chunks != null) {
      Chunking chunking = chunking(model, patterns);
      print(
          Conll2000.read(lines(chunks)).stream()
              .map(gold -> MatchCounts.of(gold.chunks(), chunking.chunk(gold.sentence()).chunks()))
              .toList());
    }
  }

  private void scoreTrees(String file) {
    List<Tree> golds = trees(file);
    IntFunction<Analysis> answers = parsed == null ? parser(golds) : given(parsed, golds);
    List<MatchCounts> tallies = new ArrayList<>();
    int unparsed = 0;
    // Unlike the clock, this thread's time does not depend on what else the machine is doing.
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long began = clock.getCurrentThreadCpuTime();
    for (int i = 0; i < golds.size(); i++) {
      if (golds.get(i).words().size() <= maxLength) {
        Analysis answer = answers.apply(i);
        Tree tree = answer.trees().isEmpty() ? null : answer.trees().get(0).tree();
        tallies.add(new Parseval(golds.get(i)).score(tree));
        if (tree == null) {
          unparsed++;
          report(file + ": tree " + (i + 1), answer);
        }
      }
    }
    if (tallies.isEmpty()) {
      throw InputException.in(
          file, "has no tree of up to " + maxLength + " words. Raise --max-length.");
    }
    print(tallies);
    row("unparsed", String.valueOf(unparsed));
    row(
        "seconds",
        String.format(Locale.ROOT, "%.2f", (clock.getCurrentThreadCpuTime() - began) / 1e9));
  }

  private IntFunction<Analysis> parser(List<Tree> golds) {
    Parser parser =
        grammar == null
            ? new TreebankParser(Model.load(Objects.requireNonNull(model)), exhaustive)
            : new GrammarParser(grammar(grammar), GrammarParser.Algorithm.CKY);
    return i -> parser.parse(golds.get(i).words(), 1, maxLength);
  }

  private IntFunction<Analysis> given(String file, List<Tree> golds) {
    List<Tree> trees = trees(file);
    for (int i = 0; i < Math.max(trees.size(), golds.size()); i++) {
      if (i >= Math.min(trees.size(), golds.size())
          || !trees.get(i).words().equals(golds.get(i).words())) {
        throw InputException.in(
            file,
            "tree %s does not have the words of tree %s of %s. Give one tree for each, in order."
                .formatted(i + 1, i + 1, treebank));
      }
    }
    return i -> Analysis.of(List.of(new Scored(trees.get(i), 0)), "");
  }

  private void print(List<MatchCounts> tallies) {
    MatchCounts total = tallies.stream().reduce(MatchCounts.NONE, MatchCounts::plus);
    long exact = tallies.stream().filter(tally -> tally.errors() == 0).count();
    row("sentences", String.valueOf(tallies.size()));
    row("precision", percent(total.precision()));
    row("recall", percent(total.recall()));
    row("F1", percent(total.f1()));
    row("exact", percent((double) exact / tallies.size()));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  private void row(String name, String value) {
    console().out().printf("%-10s %s%n", name, value);
  }
}
