package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntaxCommandTest {
  @TempDir Path folder;

  private Run run(String input, String call) {
    return Run.in(folder, input, "syntax " + call);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void countingGoesOnPastLinesWithNoAnswer() throws IOException {
    write("g", "S -> S S | 'a' | B\nB -> B | 'b'");
    Run run = run("a a a\nz\na a a a a\nb\n\na\n", "count --grammar ~/g --max-length 4");
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("2\n0\n\ninfinite\n0\n1\n");
    assertThat(run.err()).contains("stdin:2: unknown-word", "\"z\"", "stdin:3: too-long", "B -> B");
  }

  @Test
  void weightsLearnedByEmAreReadBack() throws IOException {
    write("g", "S -> 'a' | 'b'");
    write("s", "a\na\n\nb\na\nc\n");
    assertThat(run("", "learn --grammar ~/g --sentences ~/s --out ~/w").err())
        .contains("s:6: left out");
    assertThat(run("a\n", "parse --grammar ~/w").out()).isEqualTo("(S a)\t0.75\n");
    assertThat(run("a\n", "parse --grammar ~/g").out()).isEqualTo("(S a)\n");
    assertThat(run("a\n", "parse --grammar ~/w --format svg").out())
        .startsWith("<svg")
        .contains("0.75");
  }

  @Test
  void aTreebankIsLearnedParsedAndScored() throws IOException {
    write("t", "(S (NP (N dogs)) (VP (V bark)))");
    assertThat(run("", "learn --treebank ~/t --out ~/m").status()).isZero();
    write("p", run("dogs bark\n", "parse --model ~/m --format penn").out());
    assertThat(run("", "evaluate --treebank ~/t --parsed ~/p").out())
        .contains("F1         100.00%");
    write("other", "(S (NP (N dogs) (V bark)))");
    assertThat(run("", "evaluate --treebank ~/other --model ~/m").out())
        .contains("precision  33.33%", "recall     50.00%");
  }

  @Test
  void chunksComeFromPairsOrColumns() throws IOException {
    write("p", "NP -> D N");
    String iob = "a D B-NP\n1/2 N I-NP\n\n";
    assertThat(run("a/D 1/2/N\n", "chunk --patterns ~/p").out()).isEqualTo(iob);
    assertThat(run("a D\n1/2 N\n", "chunk --patterns ~/p --columns").out()).isEqualTo(iob);
    assertThat(run("a dog\n", "chunk --patterns ~/p").err()).contains("stdin:1: \"a\" has no tag");
  }

  @Test
  void aBadLineOfColumnsCostsOnlyItsSentence() throws IOException {
    write("p", "NP -> N");
    Run run = run("a N\nb\nc N\n\nd N\n", "chunk --patterns ~/p --columns");
    assertThat(run.out()).isEqualTo("\nd N B-NP\n\n");
    assertThat(run.err()).contains("stdin:2: malformed");
  }

  @Test
  void rawTextIsCutAsTheGrammarWants() throws IOException {
    write(
        "g",
        "S -> N V | N ',' V\nN -> 'dogs' | 'Dr.' 'Lee' | \"o'clock\"\nV -> 'bark' | 'co-sign'");
    Run run = run("Dogs\nbark. Dr. Lee, co-sign!\n\nO’clock purrs.\n", "parse --grammar ~/g --raw");
    assertThat(run.out()).isEqualTo("(S (N dogs) (V bark))\n(S (N Dr. Lee) , (V co-sign))\n\n");
    assertThat(run.err()).contains("stdin:4: unknown-word: the grammar has no \"purrs\"");
    assertThat(run("dogs bark.\ndogs, bark\n", "parse --grammar ~/g").err())
        .containsOnlyOnce("--raw")
        .contains("stdin:1: \"bark.\" has punctuation glued");
    assertThat(run("Dr. Lee bark\n", "parse --grammar ~/g").err()).isEmpty();
  }

  @Test
  void rawTextIsTaggedAsThePatternsWant() throws IOException {
    String text = "The old dogs didn't bark at 10:30.";
    write("penn", "NP -> DT JJ* NNS\nVP -> VBD RB? VB");
    assertThat(run(text, "chunk --patterns ~/penn --raw --format brackets").out())
        .isEqualTo("[NP The old dogs] [VP did n't bark] at 10:30 .\n");
    write("ud", "NP -> DET ADJ* NOUN");
    assertThat(run(text, "chunk --patterns ~/ud --raw").out()).contains("dogs NOUN I-NP");
  }

  @Test
  void aTreebankMayBeginWithABanner() throws IOException {
    write("t", "*x*x*x*\n*x* Notice (C) 1995 *x*\n( (S (N dogs) (V bark)) )");
    assertThat(run("", "evaluate --treebank ~/t --parsed ~/t").out()).contains("sentences  1");
  }

  @Test
  void wrongCallsAndBadFilesAreToldApart() throws IOException {
    write("g", "S 'a'");
    assertThat(run("", "parse").status()).isEqualTo(2);
    assertThat(run("", "parse --model ~/m --chart").status()).isEqualTo(2);
    assertThat(run("", "learn --grammar ~/g --out ~/w").status()).isEqualTo(2);
    Run broken = run("", "count --grammar ~/g");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("g:1: ");
  }
}
