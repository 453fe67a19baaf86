package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnlCommandTest {
  @TempDir Path folder;

  @Test
  void translatesLineForLine() {
    assertThat(
            Run.of(
                "\nthree new cars\n\nthe queen\n",
                "unl",
                "translate",
                "--from",
                "en",
                "--to",
                "pt"))
        .isEqualTo(new Run(0, "\ntrês carros novos\n\na rainha\n", ""));
  }

  @Test
  void analysisFillsADocumentThatGenerationReads() {
    String document =
        Run.of(
                "[D]\n[S:1]\n{org}\nthe roses\n{/org}\n[/S]\n[/D]",
                "unl",
                "analyse",
                "--example",
                "en")
            .out();
    assertThat(Run.of(document, "unl", "check").out()).isEqualTo("1 graph, 0 errors, 0 warnings\n");
    assertThat(Run.of(document, "unl", "draw").out()).contains("<svg", "the roses");
    assertThat(Run.of(document, "unl", "generate", "--example", "pt", "--format", "document").out())
        .endsWith("{pt}\nas rosas\n{/pt}\n[/S]\n[/D]\n");
  }

  @Test
  void aLoopCostsOnlyItsLineAndTheTraceShowsIt() throws IOException {
    Files.writeString(folder.resolve("generation.txt"), "(@a):=(-@a,+@b);\n(@b):=(-@b,+@a);\n");
    Run run =
        Run.of(
            "[W] \"x\".@a [/W]\n[W] \"y\" [/W]\n",
            "unl",
            "generate",
            "--grammar",
            folder.toString(),
            "--trace");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("\ny\n");
    assertThat(run.err()).contains("stdin:1: the grammar loops", "generation.txt:2", "(x.@b)");
  }

  @Test
  void refusesBadInputAndWrongCalls() {
    Run check = Run.of("agt(a, b)\nagt(a\n", "unl", "check");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.err()).startsWith("stdin:2: ");
    assertThat(Run.of("", "unl", "generate").status()).isEqualTo(2);
    assertThat(Run.of("", "unl", "generate", "--example", "fr").status()).isEqualTo(2);
    assertThat(Run.of("", "unl", "analyse", "--grammar", folder.toString()).err())
        .contains("analysis.txt");
  }

  @Test
  void aTableIsScoredAndGoesThroughTheLearner() throws IOException {
    String table =
        "en\tunl\nred cars\tmod(car.@pl, red)\nred boats\tmod(boat.@pl, red)\nbig cars\tmod(car.@pl, big)\nroses\t[W] 112620196.@pl [/W]\n";
    assertThat(
            Run.of(
                    table,
                    "unl",
                    "evaluate",
                    "--example",
                    "en",
                    "--sentence-column",
                    "en",
                    "--analyse")
                .out())
        .contains("1 of 4");
    Path pairs =
        Files.writeString(
            folder.resolve("pairs.tsv"),
            Run.of(table, "unl", "tree", "--sentence-column", "en").out());
    String model = folder.resolve("unl.model").toString();
    assertThat(Run.of("", "learn", "--corpus", pairs.toString(), "--out", model).status()).isZero();
    String tree = Run.of("red boats\n", "parse", "--model", model).out();
    assertThat(Run.of(tree, "unl", "tree", "--reverse").out()).isEqualTo("mod(boat.@pl, red)\n");
  }

  /** Its many relations take two arguments and need no word, which tempts the decoder's beam. */
  @Test
  void aModelLearnedFromGraphsAnswersDeepPhrases() throws IOException {
    Path corpus = Path.of(System.getProperty("tandem.corpora"), "unl", "ugo-a1.tsv");
    assumeTrue(Files.exists(corpus), "the public corpora are not there");
    String table = Run.of("", "unl", "tree", corpus.toString(), "--sentence-column", "en").out();
    Path pairs = Files.writeString(folder.resolve("pairs.tsv"), table);
    String model = folder.resolve("unl.model").toString();
    Run.of("", "learn", "--corpus", pairs.toString(), "--out", model);

    String phrases =
        """
        a car out of a book without a box
        the expensive table from Paris without books in the car
        a few books about John since the summer
        """;
    Run run = Run.of(phrases, "parse", "--model", model);
    assertThat(run.err().lines()).allMatch(line -> line.contains(": close-rival: "));
    assertThat(run.out().lines()).hasSize(3).noneMatch(String::isEmpty);
  }
}
