package org.tandemnlp.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void writesThroughLinksAndKeepsThem() throws IOException {
    Files.createSymbolicLink(folder.resolve("b"), Path.of("c"));
    Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("b"));
    for (byte content = 1; content <= 2; content++) {
      AtomicFile.write(link, new byte[] {content});
      assertThat(link).isSymbolicLink();
      assertThat(folder.resolve("c")).hasBinaryContent(new byte[] {content});
    }
  }

  @Test
  void findsFailureBeforeTheWorkAndLeavesNothing() throws IOException {
    AtomicFile.checkWritable(folder.resolve("new"));
    assertThat(folder).isEmptyDirectory();
    assertRefused(folder.resolve("x".repeat(300)), "cannot be written");
    assertRefused(Files.createSymbolicLink(folder.resolve("a"), Path.of("a")), "back to itself");
    assertRefused(Files.createSymbolicLink(folder.resolve("b"), Path.of("x/y")), "does not exist");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> AtomicFile.checkWritable(file)).hasMessageContaining(cause);
  }
}
