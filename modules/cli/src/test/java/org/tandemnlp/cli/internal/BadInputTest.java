package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.io.internal.TextFile;

/** One bad line or row costs only itself, in every command. */
class BadInputTest {
  private static final String PAIRS =
      "sentence\tmeaning\nlight the hall\ton(hall)\nlight the porch\ton(porch)\n";

  @TempDir static Path folder;

  @BeforeAll
  static void learn() throws IOException {
    write("c.tsv", PAIRS);
    write("g.cfg", "S -> 'a'");
    write("p", "NP -> N");
    assertThat(run("", "learn --corpus ~/c.tsv --vectors none --out ~/m").status()).isZero();
  }

  private static Run run(String input, String call) {
    return Run.in(folder, input, call);
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "parse --model ~/m; light the hall",
        "parse --model ~/m --format jsonl; light the hall",
        "say --model ~/m; on(hall)",
        "say --model ~/m --format jsonl; on(hall)",
        "mentions; at 5",
        "syntax parse --grammar ~/g.cfg; a",
        "syntax count --grammar ~/g.cfg; a",
        "syntax chunk --patterns ~/p --format brackets; a/N",
        "unl tree; agt(a, b)"
      })
  void theLineAfterABadOneIsAnswered(String call, String good) {
    String huge = "x ".repeat(TextFile.MAX_LINE_LENGTH);
    Run run = run(huge + "\n" + good + "\na\0b\n" + good + "\n", call);
    List<String> lines = run.out().lines().toList();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(3)).isNotBlank().isEqualTo(lines.get(1)).isNotEqualTo(lines.get(2));
    assertThat(run.out() + run.err()).containsSubsequence("too-long", "malformed");
  }

  @Test
  void aLongSentenceNeverReachesTheFrontStages() throws IOException {
    String sentence = "5, ".repeat(30_000) + "\n";
    assertThat(run(sentence, "parse --model ~/m").err()).contains("too-long", "characters");
    write("long.tsv", "sentence\n" + sentence);
    run("", "batch --model ~/m --in ~/long.tsv --out ~/long");
    assertThat(folder.resolve("long/results.jsonl")).content().contains("too-long", "characters");
    assertThat(run(sentence, "mentions").err()).contains("too-long", "characters");
    assertThat(run(sentence, "say --model ~/m").err()).contains("characters, and the limit");
    assertThat(run("x".repeat(9000), "say --model ~/m").err()).hasSizeLessThan(700);
  }

  @Test
  void manyBadMeaningsGiveTwentyAndACount() throws IOException {
    write("many.tsv", PAIRS + ("light the hall ".repeat(9) + "\ton(\n").repeat(5000));
    Run run = run("", "learn --corpus ~/many.tsv --out ~/n");
    assertThat(run.err()).contains("many.tsv:4: ", "and 4980 more", "5000 lines").hasLineCount(22);
  }

  @Test
  void aDeepMeaningIsCalledDeep() throws IOException {
    for (int depth = 200; depth <= 201; depth++) {
      write("deep.tsv", PAIRS + "go\t" + "f(".repeat(depth) + "a" + ")".repeat(depth));
      assertThat(run("", "grammar --corpus ~/deep.tsv").err()).contains("deep.tsv:4", "nested");
    }
  }

  @Test
  void aLexiconMayHaveBadRowsAndTypesInAnyCase() throws IOException {
    write("l.csv", "phrase,meaning,type\nhall,hall,Room\nden,,Room\nattic,attic,ROOM\n");
    String call = "grammar --corpus ~/c.tsv --lexicon ~/l.csv";
    assertThat(run("", call).err()).contains("l.csv:3: has no \"meaning\"");
    assertThat(run("", call + " --skip-invalid").out()).contains("'attic'").doesNotContain("den");
    write("l.csv", "phrase,meaning,type\nhall,hall,Room\nattic,attic,ROOM\n");
    assertThat(run("attic\n", "mentions --lexicon ~/l.csv").out()).contains("\"Room\"");
  }

  @Test
  void theErrorsStayTextAndAreReadBackAsACorpus() throws IOException {
    write("t.csv", "sentence,meaning\n=1+1,\"off(\n x)\"\n\"\"\"=2\"\"\",y\nlight the hall,-\n");
    run("", "evaluate --model ~/m --corpus ~/t.csv --errors ~/e.tsv");
    assertThat(folder.resolve("e.tsv")).content().contains("\t'=1+1\t", "\t\"\"\"=2\"\"\"\t");
    assertThat(Corpus.read(folder.resolve("e.tsv")).pairs())
        .extracting(pair -> pair.sentence() + "|" + pair.meaning())
        .containsExactly("=1+1|off(\n x)", "\"=2\"|y", "light the hall|-");
  }

  @Test
  void rulesMayComeFromAWordProcessor() throws IOException {
    write("r", "meaning → wake …2 house ⇒ on(hall)\n");
    run("", "learn --corpus ~/c.tsv --vectors none --rules ~/r --out ~/n");
    assertThat(run("", "rules --model ~/n").out()).contains("wake ...2 hous");
  }

  @Test
  void conlluIsReadByItsSpecification() throws IOException {
    write(
        "a.conllu",
        "1\tlight\t_\t_\tVB\t_\t_\t_\t_\tCorrectSpaceAfter=No\n2\t.\t_\t_\t_\t_\t_\t_\t_\t_\n");
    run("", "batch --model ~/m --in ~/a.conllu --out ~/o --format xmi");
    assertThat(folder.resolve("o/a.conllu.xmi")).content().contains("light .", "PosValue=\"VB\"");
  }
}
