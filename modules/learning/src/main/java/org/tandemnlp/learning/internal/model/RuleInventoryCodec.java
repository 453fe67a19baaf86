package org.tandemnlp.learning.internal.model;

import java.util.List;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.grammar.RuleCodec;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Copy;
import org.tandemnlp.learning.internal.grammar.RuleInventory.CopyForm;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Default;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Echo;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Lists;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Precedence;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Scoring;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Singular;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Unsaid;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** The rules in the model file. */
final class RuleInventoryCodec {
  private RuleInventoryCodec() {}

  static void write(RuleInventory inventory, Packer out) {
    out.list(inventory.open(), term -> RuleCodec.write(term, out));
    out.list(inventory.unsaid().silent(), out::text);
    out.list(
        inventory.lists().singulars(), s -> out.text(s.place()).text(s.head()).flag(s.required()));
    out.list(
        inventory.lists().precedences(), p -> out.text(p.place()).text(p.first()).text(p.second()));
    out.list(inventory.unsaid().defaults(), d -> RuleCodec.write(d.term(), out.text(d.place())));
    out.list(inventory.unsaid().echoes(), e -> out.text(e.place()).text(e.type()).text(e.head()));
    out.list(
        inventory.copies(),
        c -> out.number(c.production()).text(c.quote()).text(c.spelling().name()));
    out.list(inventory.lexical(), rule -> RuleCodec.write(rule, out));
    out.list(inventory.own(), rule -> RuleCodec.write(rule, out));
  }

  static RuleInventory read(Sections sections, Language language) {
    Unpacker in = sections.required(Section.RULES);
    List<Term> open = in.list(() -> RuleCodec.term(in, language));
    List<String> silent = in.list(in::text);
    return new RuleInventory(
        // Format 1 does not say, but there only the published method has no open rule.
        sections
            .optional(Section.SCORING, named -> Scoring.valueOf(named.text()))
            .orElse(open.isEmpty() ? Scoring.RULE_WEIGHTS : Scoring.LOG_LINEAR),
        open,
        new Lists(
            in.list(() -> new Singular(in.text(), in.text(), in.flag())),
            in.list(() -> new Precedence(in.text(), in.text(), in.text()))),
        new Unsaid(
            silent,
            in.list(() -> new Default(in.text(), RuleCodec.term(in, language))),
            in.list(() -> new Echo(in.text(), in.text(), in.text()))),
        sections
            .optional(Section.TEXT_PLACES, places -> places.list(() -> TextPlaceCodec.read(places)))
            .orElse(List.of()),
        in.list(() -> new Copy(in.number(), in.text(), CopyForm.valueOf(in.text()))),
        in.list(() -> RuleCodec.rule(in, language)),
        in.list(() -> RuleCodec.rule(in, language)));
  }
}
