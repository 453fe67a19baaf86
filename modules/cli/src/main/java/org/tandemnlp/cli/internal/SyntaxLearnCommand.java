package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.syntax.internal.cfg.Grammar;
import org.tandemnlp.syntax.internal.cfg.InsideOutside;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.sequence.WindowChunker;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.treebank.HeadRules;
import org.tandemnlp.syntax.internal.treebank.Model;
import org.tandemnlp.syntax.internal.treebank.Settings;
import org.tandemnlp.syntax.internal.treebank.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The syntax learn command. */
@Command(
    name = "learn",
    description =
        "Learn a parser from trees, a grammar's probabilities from sentences, or a chunker.",
    footer = {
      "%nExamples:",
      "  tandem syntax learn --treebank train.ptb --out best.model",
      "  tandem syntax learn --treebank train.ptb --method pcfg --parents phrases --out pcfg.model",
      "  tandem syntax learn --grammar plain.cfg --sentences lines.txt --out weighted.pcfg",
      "  tandem syntax learn --chunks train.txt --out chunks.model"
    })
final class SyntaxLearnCommand extends SyntaxSubcommand {
  @Option(names = "--out", required = true, paramLabel = "FILE", description = "What to write.")
  Path out;

  @Option(names = "--treebank", paramLabel = "FILE", description = "Penn-style trees, or Floresta.")
  @Nullable String treebank;

  @Option(
      names = "--method",
      paramLabel = "pcfg|collins|reranked",
      description =
          "Default: reranked, the most accurate. pcfg counts the treebank's own rules, and has"
              + " only the refinements that you ask for.")
  Settings.Method method = Settings.Method.RERANKED;

  @Option(
      names = "--parents",
      paramLabel = "none|phrases|tags",
      description = "Split phrases, or tags too, by their parents (default: tags; none for pcfg).")
  Settings.@Nullable Parents parents;

  @Option(
      names = "--markov",
      paramLabel = "N",
      description = "A rule remembers N siblings (default: 1; all for pcfg).")
  @Nullable Integer markov;

  @Option(
      names = "--unknown-words",
      paramLabel = "simple|spelling|context",
      description = "What tags are guessed from (default: context; simple for pcfg).")
  Settings.@Nullable Unknown unknown;

  @Option(
      names = "--heads",
      paramLabel = "en|pt",
      description = "Head rules (default: by the tags).")
  @Nullable HeadRules heads;

  @Option(names = "--grammar", paramLabel = "FILE", description = "The rules to weigh, by EM.")
  @Nullable String grammar;

  @Option(names = "--sentences", paramLabel = "FILE", description = "For EM: one on each line.")
  @Nullable String sentences;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The most rounds of EM (default: ${DEFAULT-VALUE}).")
  int rounds = 50;

  @Option(
      names = "--chunks",
      paramLabel = "FILE",
      description = "Columns of word, tag and IOB label.")
  @Nullable String chunks;

  @Override
  public void run() {
    requireOne("--treebank", "--grammar", "--chunks");
    onlyWith("--treebank", "--method", "--parents", "--markov", "--unknown-words", "--heads");
    onlyWith("--grammar", "--sentences", "--rounds");
    onlyWith("--sentences", "--grammar");
    if (markov != null && markov < 0) {
      throw wrongCall("--markov must be 0 or more.");
    }
    Outputs.check(out, treebank, grammar, sentences, chunks);
    if (treebank != null) {
      AtomicFile.write(out, count(trees(treebank)).encode());
    } else if (chunks != null) {
      AtomicFile.write(out, WindowChunker.learn(Conll2000.read(lines(chunks))).encode());
    } else if (grammar != null && sentences != null) {
      AtomicFile.write(out, weigh(grammar(grammar), sentences).print().getBytes(UTF_8));
    }
    console().err().println("Wrote " + out + ".");
  }

  private Model count(List<Tree> trees) {
    Settings usual = method == Settings.Method.PCFG ? Settings.PLAIN : Settings.BEST;
    Settings settings =
        new Settings(
            method,
            Objects.requireNonNullElse(parents, usual.parents()),
            Objects.requireNonNullElse(markov, usual.markov()),
            Objects.requireNonNullElse(unknown, usual.unknown()));
    console().err().println("Trees read: " + trees.size() + ".");
    return Training.learn(
        trees,
        settings,
        heads == null ? HeadRules.suiting(trees) : heads,
        console().err()::println);
  }

  private Grammar weigh(Grammar initial, String file) {
    List<List<String>> corpus = new ArrayList<>();
    List<Long> numbers = new ArrayList<>();
    try (Lines lines = lines(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> words = WordShape.words(line);
        if (!words.isEmpty()) {
          corpus.add(words);
          numbers.add(lines.number());
        }
      }
    }
    return InsideOutside.learn(
        initial,
        corpus,
        rounds,
        new InsideOutside.Listener() {
          @Override
          public void skipped(int sentence, Analysis reason) {
            report(file + ":" + numbers.get(sentence) + ": left out", reason);
          }

          @Override
          public void measured(int round, double likelihood) {
            console()
                .err()
                .printf(Locale.ROOT, "round %d: log likelihood %.6f%n", round, likelihood);
          }
        });
  }
}
