package org.tandemnlp.learning.internal.model;

import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Copy;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Default;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Echo;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Precedence;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Singular;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Spelling;
import org.tandemnlp.mrl.internal.Language;

/** A repertoire in the model file: its fields, in order. */
final class RepertoireCodec {
  private RepertoireCodec() {}

  static void write(Repertoire repertoire, Packer out) {
    out.list(repertoire.open(), out::term);
    out.list(repertoire.silent(), out::text);
    out.list(repertoire.singulars(), s -> out.text(s.place()).text(s.head()).flag(s.required()));
    out.list(repertoire.precedences(), p -> out.text(p.place()).text(p.first()).text(p.second()));
    out.list(repertoire.defaults(), d -> out.text(d.place()).term(d.term()));
    out.list(repertoire.echoes(), e -> out.text(e.place()).text(e.type()).text(e.head()));
    out.list(
        repertoire.copies(),
        c -> out.number(c.production()).text(c.quote()).text(c.spelling().name()));
    out.list(repertoire.lexical(), out::rule);
    out.list(repertoire.own(), out::rule);
  }

  static Repertoire read(Unpacker in, Language language) {
    return new Repertoire(
        in.list(() -> in.term(language)),
        in.list(in::text),
        in.list(() -> new Singular(in.text(), in.text(), in.flag())),
        in.list(() -> new Precedence(in.text(), in.text(), in.text())),
        in.list(() -> new Default(in.text(), in.term(language))),
        in.list(() -> new Echo(in.text(), in.text(), in.text())),
        in.list(() -> new Copy(in.number(), in.text(), Spelling.valueOf(in.text()))),
        in.list(() -> in.rule(language)),
        in.list(() -> in.rule(language)));
  }
}
