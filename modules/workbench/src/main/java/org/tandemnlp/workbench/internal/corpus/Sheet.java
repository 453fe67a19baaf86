package org.tandemnlp.workbench.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.BadRowException;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.workbench.internal.corpus.Layout.Extent;

/** The text of a corpus, with the rows that learning reads from it and the place of each. */
record Sheet(
    SavedText text,
    Corpus.Options options,
    Layout layout,
    List<Pair> pairs,
    List<String> faults,
    boolean hasIds) {
  static final String ID = "id";
  static final String FOLD = "fold";

  static Sheet of(SavedText saved, Corpus.Options options) {
    SavedText text = Tabulation.of(saved, options);
    Faults faults = new Faults();
    List<Pair> pairs = Corpus.rows(text.lines(), options, faults);
    if (Corpus.isXml(text.name())) {
      return new Sheet(text, options, new XmlLayout(text, options), pairs, faults.messages(), true);
    }
    try (Table table =
        Table.open(text.lines(), options.sentenceColumn(), options.meaningColumn())) {
      boolean hasIds = startsWithId(table);
      Layout layout =
          Tabulation.isJsonLines(text)
              ? new JsonLinesLayout(table, text, options)
              : new DelimitedLayout(table);
      return new Sheet(text, options, layout, pairs, faults.messages(), hasIds);
    }
  }

  private static boolean startsWithId(Table table) {
    try {
      return Optional.ofNullable(table.next()).filter(row -> !row.get(ID).isEmpty()).isPresent();
    } catch (BadRowException e) {
      return false;
    }
  }

  List<Extent> extents() {
    return layout.extents(text, pairs);
  }

  Snapshot snapshot() {
    List<Row> rows = new ArrayList<>();
    List<Extent> extents = hasIds ? List.of() : extents();
    // A cell with line breaks is still one row of a spreadsheet.
    long breaks = 0;
    for (Pair pair : pairs) {
      String name = "id " + pair.id();
      if (!hasIds) {
        Extent extent = extents.get(rows.size());
        name = "row " + (pair.line() - breaks);
        breaks += text.content().substring(extent.begin(), extent.end()).lines().count() - 1;
      }
      rows.add(new Row(rows.size(), name, pair));
    }
    return new Snapshot(rows, Lexicon.EMPTY, faults, "");
  }
}
