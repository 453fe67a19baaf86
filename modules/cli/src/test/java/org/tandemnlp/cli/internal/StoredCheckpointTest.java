package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Commits 9819098 (version 1) and 1ea0543 (version 2) were killed in a batch run, with some results
 * written and one of them counted in the checkpoint. {@code results.jsonl} is what an unbroken run
 * gave.
 */
class StoredCheckpointTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));
  private static final Path STORED = Path.of("src/test/resources/released");

  @ParameterizedTest
  @ValueSource(strings = {"batch-1", "batch-2"})
  void aRunThatAReleaseBeganGoesOn(String version, @TempDir Path folder) throws IOException {
    Path in = Files.copy(STORED.resolve("batch-1/chats.tsv"), folder.resolve("chats.tsv"));
    Files.setLastModifiedTime(in, FileTime.from(Instant.parse("2026-01-01T00:00:00Z")));
    Files.copy(
        HOME.resolve("pipelines/src/test/resources/formats/1/casa.model"),
        folder.resolve("casa.model"));
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.copy(STORED.resolve(version + "/checkpoint"), out.resolve(".checkpoint"));
    Files.writeString(
        out.resolve("results.jsonl.partial"), marked(version + "/results.jsonl.partial"));

    Run run =
        Run.in(folder, "", "batch --model ~/casa.model --in ~/chats.tsv --out ~/out --resume");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("Documents: 24. Results: 24");
    assertThat(Files.readString(out.resolve("results.jsonl")))
        .isEqualTo(marked(version + "/results.jsonl"));
  }

  /** The mark is in the first result, and would be lost if the run began again. */
  private static String marked(String file) throws IOException {
    return Files.readString(STORED.resolve(file)).replaceFirst("chats", "CHATS");
  }
}
