package org.tandemnlp.pipelines.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.tandemnlp.io.internal.InputException;

/**
 * How far a run has surely come: the bytes of each table that are on the disk, and the items that
 * they account for. It is stored as one line, which starts with a version and ends with a CRC-32.
 *
 * @param version that of the run when it began, which goes on in the same form
 * @param settings a digest of the model, the stages and the options
 * @param input a digest of the names, sizes and times of the files
 */
record Checkpoint(
    int version,
    String settings,
    String input,
    long resultBytes,
    long failureBytes,
    Totals totals,
    boolean finished) {
  /**
   * From version 2 on, results in JSON Lines have the meaning's tree. From version 3 on, irrelevant
   * sentences are counted, and texts are cut by their layout.
   */
  static final int VERSION = 3;

  private static final String NAME = "tandem-batch-";

  boolean hasTrees() {
    return version >= 2;
  }

  boolean cutsByLayout() {
    return version >= 3;
  }

  String encode() {
    String body =
        Stream.of(
                NAME + version,
                settings,
                input,
                resultBytes,
                failureBytes,
                totals.items(),
                totals.documents(),
                totals.results(),
                totals.answered(),
                totals.tooLong(),
                totals.failures(),
                version < 3 ? finished : finished + " " + totals.irrelevant())
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    return body + " " + checksum(body) + "\n";
  }

  static Checkpoint decode(String line, Path file) {
    String[] cells = line.strip().split(" ", -1);
    int version =
        IntStream.rangeClosed(1, VERSION)
            .filter(v -> cells[0].equals(NAME + v))
            .findFirst()
            .orElse(0);
    if (cells[0].startsWith(NAME) && version == 0) {
      throw InputException.in(
          file,
          "was written by another version of Tandem. Resume with that one, or start again in an empty folder.");
    }
    if (cells.length != (version < 3 ? 13 : 14)
        || !cells[cells.length - 1].equals(checksum(line.substring(0, line.lastIndexOf(' '))))) {
      throw InputException.in(file, "is damaged. Start again in an empty folder.");
    }
    long[] counts = Arrays.stream(cells, 3, 11).mapToLong(Long::parseLong).toArray();
    return new Checkpoint(
        version,
        cells[1],
        cells[2],
        counts[0],
        counts[1],
        new Totals(
            counts[2],
            counts[3],
            counts[4],
            counts[5],
            counts[6],
            counts[7],
            version < 3 ? 0 : Long.parseLong(cells[12])),
        Boolean.parseBoolean(cells[11]));
  }

  static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }
}
