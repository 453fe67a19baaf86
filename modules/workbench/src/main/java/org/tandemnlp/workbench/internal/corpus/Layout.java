package org.tandemnlp.workbench.internal.corpus;

import java.util.List;
import java.util.Map;
import org.tandemnlp.annotators.internal.Pair;

/** Where the rows stand in the text of a corpus, and how one is written. Cells go by column. */
sealed interface Layout permits DelimitedLayout, JsonLinesLayout, XmlLayout {
  /** The characters of a row, without the line end after it. */
  record Extent(int begin, int end) {}

  /** Those of all the rows that were read. */
  List<Extent> extents(SavedText text, List<Pair> rows);

  /** Where new rows go. */
  default int end(String text) {
    return text.length();
  }

  String fresh(Map<String, String> cells);

  /** A row with other words in some cells, and all else as it was. */
  String revised(String record, Map<String, String> cells);
}
