package org.tandemnlp.learning.internal.model;

import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.grammar.EdgeMarks;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.grammar.ValueSpelling;

/** A text place in the model file. */
final class TextPlaceCodec {
  private TextPlaceCodec() {}

  static void write(TextPlace place, Packer out) {
    out.text(place.label()).list(place.productions(), out::number);
    out.list(new TreeSet<>(place.marks().leading()), out::text)
        .list(new TreeSet<>(place.marks().trailing()), out::text);
    out.text(place.spelling().casing().name()).text(place.spelling().ending());
    out.list(
        new TreeMap<>(place.forms()).entrySet(),
        form -> out.text(form.getKey()).text(form.getValue()));
    out.list(
        new TreeMap<>(place.seen()).entrySet(),
        seen -> out.text(seen.getKey()).number(seen.getValue()));
  }

  static TextPlace read(Unpacker in) {
    return new TextPlace(
        in.text(),
        in.list(in::number),
        new EdgeMarks(Set.copyOf(in.list(in::text)), Set.copyOf(in.list(in::text))),
        new ValueSpelling(ValueSpelling.Casing.valueOf(in.text()), in.text()),
        in.map(in::text, in::text),
        in.map(in::text, in::number));
  }
}
