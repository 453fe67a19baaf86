package org.tandemnlp.mrl.internal.variables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.LanguageCodec;
import org.tandemnlp.mrl.internal.grammar.StoredLanguage;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;
import org.tandemnlp.mrl.internal.variables.Functors.Functor;
import org.tandemnlp.mrl.internal.variables.VariableAgreement.Pair;

/** A language with variables as bytes: the user's language, then what was learned of it. */
public final class BindingCodec {
  private static final int APPLICATION = 0;
  private static final int VARIABLE = 1;
  private static final int GAP = 2;

  private BindingCodec() {}

  static byte[] encode(
      ContextFreeLanguage base,
      VariableNames names,
      Functors functors,
      FusedBinders fusion,
      VariableAgreement agreement,
      List<Scheme> schemes) {
    return StoredLanguage.write(
        StoredLanguage.Kind.VARIABLES,
        out ->
            out.bytes(base.encode())
                .text(names.pattern().pattern())
                .list(names.pool(), out::text)
                .list(
                    functors.all(),
                    f -> out.number(f.general()).text(f.name()).number(f.children()))
                .list(new TreeSet<>(fusion.binders().places()), out::text)
                .flag(fusion.binders().reused())
                .flag(fusion.binders().closed())
                .list(new TreeSet<>(fusion.places()), out::text)
                .list(
                    agreement.counts().entrySet(),
                    count ->
                        out.text(count.getKey().one())
                            .text(count.getKey().other())
                            .number(count.getValue()))
                .list(schemes, scheme -> writeScheme(out, scheme)));
  }

  public static Language decode(Unpacker in) {
    ContextFreeLanguage base = LanguageCodec.decode(StoredLanguage.open(in.bytes()));
    VariableNames names = new VariableNames(Pattern.compile(in.text()), in.list(in::text));
    Functors functors =
        new Functors(base, in.list(() -> new Functor(in.number(), in.text(), in.number())));
    Binders binders = new Binders(Set.copyOf(in.list(in::text)), in.flag(), in.flag());
    FusedBinders fusion = new FusedBinders(binders, Set.copyOf(in.list(in::text)));
    Map<Pair, Integer> counts = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      counts.put(new Pair(in.text(), in.text()), in.number());
    }
    List<Scheme> schemes =
        in.list(
            () ->
                new Scheme(
                    Sort.named(in.text()), readFormula(in, functors.productions()), in.flag()));
    return new BindingLanguage(
        base, names, functors, fusion, new VariableAgreement(fusion, counts), schemes);
  }

  private static void writeScheme(Packer out, Scheme scheme) {
    out.text(scheme.sort().name());
    writeFormula(out, scheme.body());
    out.flag(scheme.whole());
  }

  private static void writeFormula(Packer out, Formula formula) {
    if (formula instanceof Application node) {
      out.number(APPLICATION)
          .number(node.production().id())
          .list(node.arguments(), argument -> writeFormula(out, argument));
    } else if (formula instanceof Variable variable) {
      out.number(VARIABLE).number(variable.id()).text(variable.type()).text(variable.suffix());
    } else {
      // A constant is never part of a scheme.
      Gap gap = (Gap) formula;
      out.number(GAP)
          .number(gap.index())
          .text(gap.sort().name())
          .list(gap.variables(), out::number);
    }
  }

  private static Formula readFormula(Unpacker in, List<Production> productions) {
    return switch (in.tag()) {
      case APPLICATION ->
          new Application(
              productions.get(in.number()), in.list(() -> readFormula(in, productions)));
      case VARIABLE -> new Variable(in.number(), in.text(), in.text());
      case GAP -> new Gap(in.number(), Sort.named(in.text()), in.list(in::number));
      default -> throw StoredLanguage.newer();
    };
  }
}
