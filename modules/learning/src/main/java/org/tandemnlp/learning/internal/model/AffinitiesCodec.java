package org.tandemnlp.learning.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;

/** Affinities in the model file: the subjects, then the rows in the order of their words. */
final class AffinitiesCodec {
  private AffinitiesCodec() {}

  static void write(Affinities affinities, Packer out) {
    out.list(affinities.subjects(), out::text);
    out.list(affinities.rows().entrySet(), row -> writeRow(row.getValue(), out.text(row.getKey())));
  }

  private static void writeRow(Row row, Packer out) {
    out.number(row.sentences()).number(row.size());
    for (int entry = 0; entry < row.size(); entry++) {
      out.number(row.subject(entry)).single(row.together(entry)).single(row.linked(entry));
    }
  }

  static Affinities read(Unpacker in) {
    List<String> subjects = in.list(in::text);
    Map<String, Row> rows = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      rows.put(in.text(), readRow(in));
    }
    return new Affinities(subjects, rows);
  }

  private static Row readRow(Unpacker in) {
    int sentences = in.number();
    int[] subjects = new int[in.count()];
    float[] together = new float[subjects.length];
    float[] linked = new float[subjects.length];
    for (int entry = 0; entry < subjects.length; entry++) {
      subjects[entry] = in.number();
      together[entry] = in.single();
      linked[entry] = in.single();
    }
    return new Row(sentences, subjects, together, linked);
  }
}
