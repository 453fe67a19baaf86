package org.tandemnlp.learning.internal.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.garden.Garden;

class PharaohTest {
  private static final Example ORDER = Garden.example("cut the hut", "(mow shed)");

  @TempDir Path folder;

  @Test
  void anEmptyLineIsAnExampleWithNoLinks() throws IOException {
    assertThat(read(" 0-0\t2-1\r\n\r\n"))
        .containsExactly(List.of(new Link(0, 0, 1), new Link(2, 1, 1)), List.of());
  }

  @Test
  void faultsAreGivenWithFileAndLine() {
    assertThatThrownBy(() -> read("0-0\n0:1\n")).hasMessageContaining("links:2: '0:1' is not");
    assertThatThrownBy(() -> read("3-0\n\n")).hasMessageContaining("links:1: the link 3-0 lies");
    assertThatThrownBy(() -> read("\n\n\n")).hasMessageContaining("3 lines of links for 2");
  }

  private List<List<Link>> read(String text) throws IOException {
    return Pharaoh.read(Files.writeString(folder.resolve("links"), text), List.of(ORDER, ORDER));
  }
}
