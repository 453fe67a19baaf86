package org.tandemnlp.pipelines.internal.batch;

import java.util.Locale;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** What reading a collection gives, always in the same order. */
sealed interface Item {
  /**
   * A document, or as much of a long one as goes into a CAS.
   *
   * @param id that of a table's row
   * @param offset where it begins in its document, in UTF-16 units
   * @param file the path of its CAS file below the output folder, less the extension
   */
  record Piece(
      String document, @Nullable String id, long offset, String file, Consumer<JCas> content)
      implements Item {
    /** One of the pieces of a file, which count from 1. */
    static Piece of(String document, long offset, int part, boolean last, Consumer<JCas> content) {
      String file =
          part == 1 && last ? document : String.format(Locale.ROOT, "%s/part-%05d", document, part);
      return new Piece(document, null, offset, file, content);
    }
  }

  /** A document that gave no result, and why. */
  record Failure(String document, long offset, String error) implements Item {}
}
