package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doubts, thresholds and the summary, as the command line shows them. */
class TrustCommandTest {
  @TempDir static Path folder;
  private static Run learning;

  @org.junit.jupiter.api.BeforeAll
  static void learn() throws IOException {
    StringBuilder pairs = new StringBuilder("sentence\tmeaning\n");
    for (int n = 1; n <= 12; n++) {
      pairs.append("open gate %d\topen(%d)\nshut gate %d\tshut(%d)\n".formatted(n, n, n, n));
      pairs.append("tilt gate %d by %d\ttilt(%d,%d)\n".formatted(n, n + 20, n, n + 20));
    }
    Files.writeString(folder.resolve("gates.tsv"), pairs + "free it\topen(1)\nFree it.\tshut(1)\n");
    learning =
        Run.in(folder, "", "learn --corpus ~/gates.tsv --vectors none --precision 0.97 --out ~/m");
  }

  @Test
  void learningEndsWithASummary() {
    assertThat(learning.err())
        .contains(
            "Used 38 pairs",
            "abstains below a confidence of",
            "gates.tsv:38: \"free it\" has several meanings",
            "gates.tsv:39");
  }

  @Test
  void theModelAbstainsUnlessToldOtherwise() {
    String sentences = "shut gate 40\nkindly don't open gate 40\n";
    Run wary = Run.in(folder, sentences, "parse --model ~/m");
    assertThat(wary.out().lines()).containsExactly("shut(40)", "");
    assertThat(wary.err()).contains("stdin:2: low-confidence", "stdin:2: unused-denial");
    assertThat(Run.in(folder, sentences, "parse --model ~/m --min-confidence 0").out().lines())
        .containsExactly("shut(40)", "open(40)");
  }

  @Test
  void doubtsHaveCodesAndSpans() {
    assertThat(Run.in(folder, "never open gate 4\n", "parse --model ~/m --format jsonl").out())
        .containsPattern(
            "\"code\":\"unused-denial\",\"message\":\"[^}]*never[^}]*\"begin\":0,\"end\":5");
  }

  @Test
  void aMissingArgumentIsNamed() {
    assertThat(Run.in(folder, "tilt gate 40\n", "parse --model ~/m --format jsonl").out())
        .contains(
            "\"status\":\"incomplete\"", "\"code\":\"missing-argument\"", "\"subject\":\"tilt.");
  }
}
