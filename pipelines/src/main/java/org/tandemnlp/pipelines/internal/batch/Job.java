package org.tandemnlp.pipelines.internal.batch;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a batch run reads and writes.
 *
 * @param in a file or a folder
 * @param column that which holds the text, in tables
 * @param encoding null to detect it
 * @param modelName what the annotations call the model
 * @param pipeline a user's aggregate; null for the model's own stages
 */
public record Job(
    Path in,
    Path out,
    Format format,
    String column,
    @Nullable Charset encoding,
    boolean oneSentencePerLine,
    String modelName,
    @Nullable Path pipeline,
    int threads,
    boolean resume,
    Rows rows) {

  /**
   * Which rows a table gets: one for each fact or each sentence, and with those that have no
   * meaning or without.
   */
  public record Rows(boolean flat, boolean onlyAnswers) {
    public static final Rows ALL = new Rows(false, false);
  }

  boolean isFlatCsv() {
    return rows.flat && format == Format.CSV;
  }

  /** All but the threads, on which the output does not depend, and what the pipeline knows. */
  String signature() {
    return format
        + " "
        + column
        + " "
        + encoding
        + " "
        + oneSentencePerLine
        + (rows.equals(Rows.ALL) ? "" : " " + rows);
  }
}
