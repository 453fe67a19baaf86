package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferCommandTest {
  @TempDir Path folder;

  private Run run(String input, String call) {
    return Run.in(folder, input, call);
  }

  @Test
  void transfersOneLineForEachLine() {
    Run run = run("banco fecha\nbanco zebra\nEu tenho fome", "transfer --example pt-en --best 2");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .containsExactly("bank closes\tseat closes", "", "I am hungry\tI have hunger");
    assertThat(run.err()).startsWith("stdin:2: unknown-word: ");
    assertThat(run("chove", "transfer --example pt-en --format svg").out())
        .startsWith("<svg")
        .contains("it rains");
  }

  @Test
  void takesAWordnetAndMarksGaps() throws IOException {
    Files.writeString(folder.resolve("por.tab"), "02391049-n\tlemma\tzebra\n");
    Run run = run("zebra come xpto", "transfer --example pt-en --wordnet ~/por.tab --partial");
    assertThat(run.out().lines()).containsExactly("zebra eats ⟦xpto⟧");
    assertThat(run.err()).startsWith("stdin:1: partial: ");
    assertThat(run("chove", "transfer --example pt-en --wordnet ~/none.tab").err())
        .contains("none.tab");
  }

  @Test
  void checksAndScoresATransferGrammar() throws IOException {
    assertThat(run("", "transfer check --example pt-en").status()).isZero();
    assertThat(run("", "transfer check --grammar ~").status()).isEqualTo(1);
    assertThat(run("", "transfer check").status()).isEqualTo(2);
    Files.writeString(
        folder.resolve("pt-en.tsv"), "source\treference\nchove\tIt <rains>\nzebra\tzebra\n");
    assertThat(run("", "transfer evaluate --example pt-en --corpus ~/pt-en.tsv").out())
        .contains("sentences   2", "translated  1", "exact       1");
  }
}
