package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.pipelines.internal.Parsing;

class CommandLineTest {
  private record Run(int status, String out, String err) {}

  private static final String PAIRS =
      """
      sentence\tmeaning
      acenda o sótão\ton(sótão)
      acenda a sala\ton(sala)
      acenda a copa\ton(copa)
      apague o sótão\toff(sótão)
      apague a sala\toff(sala)
      apague a copa\toff(copa)
      """;

  @TempDir static Path folder;

  /** The words of the call are parted by spaces, and ~ is the test's folder. */
  private static Run run(String input, String call) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    String[] arguments =
        Stream.of(call.split(" ", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    return new Run(Main.run(console, arguments), out.toString(), err.toString());
  }

  @BeforeAll
  static void learn() throws IOException {
    Files.writeString(folder.resolve("pairs.tsv"), PAIRS);
    Run run = run("", "learn --corpus ~/pairs.tsv --language pt --out ~/m");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEmpty();
  }

  @Test
  void drawsOneSentence() {
    assertThat(run("", "parse --model ~/m --format svg acenda-sala").out())
        .startsWith("<svg ")
        .contains(">on(sala)<", ">acenda<");
    Run two = run("acenda a sala\n\napague a sala", "parse --model ~/m --format svg");
    assertThat(two.out()).isEmpty();
    assertThat(two.err()).startsWith("stdin:3: is a second sentence");
    assertThat(run("", "parse --model ~/m --format svg a b").status()).isEqualTo(2);
  }

  @Test
  void writesAReportWithACurveButNotOverAnInput() throws IOException {
    assertThat(run("", "evaluate --corpus ~/pairs.tsv --folds 2 --report ~/r.html").status())
        .isZero();
    assertThat(Files.readString(folder.resolve("r.html"))).contains("on 2 folds", "Learned from");
    assertThat(run("", "evaluate --model ~/m --corpus ~/pairs.tsv --report ~/pairs.tsv").err())
        .contains("also an input");
  }

  @Test
  void saysOneLineForEachMeaning() {
    Run run = run("off(sótão)\noff(sala\n\non(copa)", "say --model ~/m");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines()).containsExactly("apague o sótão", "", "", "acenda a copa");
    assertThat(run.err()).contains("stdin:2: column 4: `(` is never closed", "stdin:3: ");
    assertThat(run("Apague sala!", "parse --model ~/m --confirm").out().lines())
        .containsExactly("off(sala)\tapague a sala");
    assertThat(run("Apague sala!", "parse --model ~/m --confirm --format jsonl").out())
        .contains("\"sentence\":\"apague a sala\",\"confirmed\":true");
  }

  @Test
  void learnsMeaningsWithVariables() throws IOException {
    StringBuilder pairs = new StringBuilder("sentence\tmeaning\n");
    for (String one : List.of("cat", "dog", "owl", "fox")) {
      pairs.append("list each %1$s\tfind(X,%1$s(X))\n".formatted(one));
      for (String other : List.of("cat", "dog", "owl", "fox")) {
        if (!one.equals(other)) {
          pairs.append(
              "list each %1$s that sees some %2$s\tfind(P,(%2$s(Q),%1$s(P),sees(P,Q)))\n"
                  .formatted(one, other));
        }
      }
    }
    Files.writeString(folder.resolve("logic.tsv"), pairs);
    String learn = "learn --corpus ~/logic.tsv --unordered , --out ~/logic --variables ";
    assertThat(run("", learn + "[A-Z").status()).isEqualTo(2);
    assertThat(run("", learn + "[A-Z]").status()).isZero();
    assertThat(run("list each owl that sees some owl", "parse --model ~/logic").out().strip())
        .isEqualTo("find(P,(sees(P,Q),owl(Q),owl(P)))");
    String meanings = "find(B,(sees(B,A),cat(A),dog(B)))\nfind(B,(dog(B),cat(A),sees(B,A)))";
    assertThat(run(meanings, "say --model ~/logic").out().lines())
        .containsExactly("list each dog that sees some cat", "list each dog that sees some cat");
    assertThat(run("", learn.replace("learn", "grammar").replace("--out ~/logic ", "") + "v").err())
        .contains("No token of the meanings matches --variables v");
  }

  @Test
  void batchGoesOnPastABadDocument() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("a.pdf"), "%PDF-1.4");
    Files.writeString(in.resolve("b.txt"), "acenda a sala\napague a copa\n");
    Run run = run("", "batch --model ~/m --in ~/in --out ~/out --one-sentence-per-line");
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("Documents: 1. Results: 2,", "Failures: 1.");
    assertThat(folder.resolve("out/results.jsonl")).content().contains("on(sala)", "off(copa)");
    assertThat(run("", "batch --model ~/m --in ~/in --out ~/o --format xml").status()).isEqualTo(2);
  }

  @Test
  void crossValidatesWithAnAnnotatorFromTheClassPath() throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    Path source =
        Files.writeString(
            own.resolve("Own.java"),
            "public class Own extends org.dkpro.core.tokit.BreakIteratorSegmenter {}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Path swaps = Path.of(System.getProperty("tandem.home"), "descriptors", "swaps");
    Files.writeString(
        own.resolve("BreakIteratorSegmenter.xml"),
        Files.readString(swaps.resolve("BreakIteratorSegmenter.xml"))
            .replace("org.dkpro.core.tokit.BreakIteratorSegmenter", "Own"));
    Files.writeString(
        own.resolve("p.xml"),
        Files.readString(swaps.resolve("other-tokenizer.xml"))
            .replace("../", swaps.getParent().toUri().toString()));
    String call = "evaluate --corpus ~/pairs.tsv --language pt --folds 2 --pipeline ~/own/p.xml";
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try {
      assertThat(run("", call).err()).contains("Own", "--classpath");
      Run run = run("", call + " --classpath ~/own");
      assertThat(run.status()).as(run.err()).isZero();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void printsOneLineForEachLine() {
    Run run =
        run(
            "Apague o sótão!\n\nacenda a sala a sala\nacenda a copa",
            "parse --model ~/m --max-sentence-length 4");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines()).containsExactly("off(sótão)", "", "", "on(copa)");
    assertThat(run.err()).contains("stdin:2: empty: ", "stdin:3: too-long: ");
    assertThat(run("acenda a copa\n", "parse --model ~/m --best 2 --explain").out())
        .hasLineCount(1)
        .startsWith("on(copa)\t");
  }

  @Test
  void printsJsonLines() {
    Run run = run("acenda a copa\n\n", "parse --model ~/m --format jsonl --explain");
    assertThat(run.out())
        .hasLineCount(2)
        .contains("\"meaning\":\"on(copa)\"", "\"evidence\":[", "\"status\":\"empty\"");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void evaluatesAModelOrByFolds() throws IOException {
    Files.writeString(
        folder.resolve("test.csv"), "q;a\nacenda a sala;on(sala)\nabra a sala;open(sala)\n");
    Run run =
        run(
            "",
            "evaluate --model ~/m --corpus ~/test.csv --sentence-column q --meaning-column a --format json --errors ~/errors.tsv");
    assertThat(run.out()).contains("\"accuracy\":0.5000");
    assertThat(Files.readString(folder.resolve("errors.tsv")))
        .hasLineCount(2)
        .contains("outside-grammar");
    assertThat(run("", "evaluate --corpus ~/pairs.tsv --folds 2 --curve --without reranker").out())
        .contains("accuracy", "coverage", "learned from");
  }

  @Test
  void readsBackTheGrammarAndTheRulesThatItPrints() throws IOException {
    Files.writeString(folder.resolve("g.g4"), run("", "grammar --corpus ~/pairs.tsv").out());
    String learn = "learn --corpus ~/pairs.tsv --grammar ~/g.g4 --out ~/n ";
    assertThat(run("", learn + "--preset silveira-gaps").status()).isZero();
    Files.writeString(folder.resolve("rules"), run("", "rules --model ~/n").out());
    assertThat(run("", learn + "--rules ~/rules").status()).isZero();
    assertThat(run("", "rules --model ~/n").out()).contains("# Your rules", "# Open rules");
  }

  @Test
  void aFailureExitsWithOneAndAMessage() throws IOException {
    Files.writeString(folder.resolve("bad.tsv"), PAIRS + "acenda\ton(sala\n");
    Files.writeString(folder.resolve("empty.tsv"), "");
    Files.writeString(folder.resolve("bad.g4"), "grammar bad;\ns: 'a' missing;\n");
    Map.of(
            "learn --corpus ~/bad.tsv --out ~/x", "bad.tsv:8: ",
            "learn --corpus ~/empty.tsv --out ~/x", "empty.tsv",
            "learn --corpus ~/pairs.tsv --grammar ~/bad.g4 --out ~/x", "bad.g4:2",
            "learn --corpus ~/pairs.tsv --out ~/pairs.tsv", "would be overwritten",
            "parse --model ~/pairs.tsv x", "is not a Tandem model",
            "parse --example nowhere x", "coach")
        .forEach(
            (call, message) -> {
              Run run = run("", call);
              assertThat(run.status()).as(call).isEqualTo(1);
              assertThat(run.err()).contains(message).doesNotContain("Exception");
              assertThat(run.out()).isEmpty();
            });
    assertThat(folder.resolve("x")).doesNotExist();
    assertThat(run("", "learn --corpus ~/bad.tsv --skip-invalid --out ~/x").err())
        .contains("bad.tsv:8: ", "Learned");
  }

  @Test
  void aWrongCallExitsWithTwo() {
    for (String call :
        List.of(
            "",
            "prase",
            "parse x",
            "parse --model ~/m --best 0",
            "parse --model ~/m --min-confidence 50",
            "learn --corpus ~/pairs.tsv",
            "learn --corpus ~/pairs.tsv --out ~/x --preset none",
            "evaluate --corpus ~/pairs.tsv",
            "evaluate --corpus ~/pairs.tsv --model ~/m --grammar g")) {
      Run run = run("", call);
      assertThat(run.status()).as(call).isEqualTo(2);
      assertThat(run.err()).contains("--help").doesNotContain("Exception");
    }
    assertThat(run("", "learn --help").out()).contains("Examples:", "silveira-gaps");
  }

  @Test
  void anExampleIsLearnedAgainOnlyWhenItChanges() throws IOException {
    Path example = Files.createDirectories(folder.resolve("examples/lamps"));
    Files.writeString(example.resolve("example.properties"), "language=pt\n");
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(), new PrintWriter(err), new PrintWriter(err), false);
    for (String pairs : List.of(PAIRS, PAIRS, PAIRS + "ligue a sala\ton(sala)\n")) {
      Files.writeString(example.resolve("corpus.tsv"), pairs);
      new Examples(folder.resolve("examples"), folder.resolve("cache")).model("lamps", console);
    }
    assertThat(err.toString()).hasLineCount(2);
    assertThat(folder.resolve("cache/lamps").toFile().list()).hasSize(1);
  }

  @Test
  void theSentenceInTheReadmeGetsItsMeaning() {
    Path examples = Path.of(System.getProperty("tandem.home"), "examples");
    PrintWriter unheard = new PrintWriter(new StringWriter());
    Console console = new Console(InputStream.nullInputStream(), unheard, unheard, false);
    LoadedModel coach = new Examples(examples, folder.resolve("cache")).model("coach", console);
    Parse parse =
        new Parsing(coach, Parsing.Options.DEFAULT)
            .parse("If the ball is in our half, player 4 should pass to player 7");
    assertThat(parse.meaning())
        .contains("((bpos (half our)) (do (player our {4}) (pass (player our {7}))))");
  }
}
