package org.tandemnlp.learning.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Cooccurrences.Row;

/** Cooccurrences in the model file: the concepts, then the rows in the order of their words. */
final class CooccurrencesCodec {
  private CooccurrencesCodec() {}

  static void write(Cooccurrences cooccurrences, Packer out) {
    out.list(cooccurrences.concepts(), out::text);
    out.list(
        cooccurrences.rows().entrySet(), row -> writeRow(row.getValue(), out.text(row.getKey())));
  }

  private static void writeRow(Row row, Packer out) {
    out.number(row.sentences()).number(row.size());
    for (int entry = 0; entry < row.size(); entry++) {
      out.number(row.concept(entry)).single(row.together(entry)).single(row.linked(entry));
    }
  }

  static Cooccurrences read(Unpacker in) {
    List<String> concepts = in.list(in::text);
    Map<String, Row> rows = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      rows.put(in.text(), readRow(in));
    }
    return new Cooccurrences(concepts, rows);
  }

  private static Row readRow(Unpacker in) {
    int sentences = in.number();
    int[] concepts = new int[in.count()];
    float[] together = new float[concepts.length];
    float[] linked = new float[concepts.length];
    for (int entry = 0; entry < concepts.length; entry++) {
      concepts[entry] = in.number();
      together[entry] = in.single();
      linked[entry] = in.single();
    }
    return new Row(sentences, concepts, together, linked);
  }
}
