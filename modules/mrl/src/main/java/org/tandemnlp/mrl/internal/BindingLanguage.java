package org.tandemnlp.mrl.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tandemnlp.mrl.internal.Formula.Application;

/**
 * A language with variables, shown to the learner as one without.
 *
 * <p>As in the λ-SCFG of Wong and Mooney (2007), each production abstracts over its variables, and
 * a type tells how many a term shares with its parent. A variable comes into being only where the
 * examples introduce one, and gets its name only in print, so none is unbound or captured.
 */
final class BindingLanguage implements Language {
  private final ContextFreeLanguage base;
  private final VariableNames names;
  private final Fusion fusion;
  private final Naming naming;
  private final Map<Scheme, Production> productions = new LinkedHashMap<>();
  private final List<Production> byId;
  private final Map<String, Sort> sorts = new ConcurrentHashMap<>();

  BindingLanguage(
      ContextFreeLanguage base, VariableNames names, Fusion fusion, Collection<Scheme> schemes) {
    this.base = base;
    this.names = names;
    this.fusion = fusion;
    naming = new Naming(base, names, fusion.binders());
    schemes.forEach(scheme -> productions.put(scheme, scheme.production(productions.size())));
    byId = List.copyOf(productions.values());
  }

  /** The language whose productions are the schemes of some meanings. Invalid ones add none. */
  static BindingLanguage learn(
      ContextFreeLanguage base, VariableNames names, List<String> meanings) {
    List<Formula> formulas = valid(base, names, meanings);
    Fusion fusion = Fusion.infer(Binders.infer(formulas), formulas);
    Map<Scheme, Production> used = new LinkedHashMap<>();
    for (Formula formula : formulas) {
      Abstraction.of(
          fusion.binders().resolve(formula),
          0,
          fusion,
          scheme -> used.computeIfAbsent(scheme, key -> key.production(-1)));
    }
    Set<Scheme> schemes = new LinkedHashSet<>(used.keySet());
    unused(base, names, formulas).forEach(production -> schemes.add(Scheme.copyOf(production)));
    return new BindingLanguage(base, names, fusion, schemes);
  }

  private static List<Formula> valid(
      ContextFreeLanguage base, VariableNames names, List<String> meanings) {
    List<Formula> formulas = new ArrayList<>();
    for (String meaning : meanings) {
      try {
        formulas.add(
            new FormulaReader(base, names).read(meaning, Sort.plain(base.start(), 0), false));
      } catch (RejectedException e) {
        // The caller meets the same rejection when it parses the meaning, and knows the line.
      }
    }
    return formulas;
  }

  /** What no example uses may still come from the lexicon, or from a word that looks like it. */
  private static List<Production> unused(
      Language base, VariableNames names, List<Formula> formulas) {
    Set<Production> unused = new LinkedHashSet<>(base.productions());
    for (Formula formula : formulas) {
      for (Formula part : formula.parts()) {
        if (part instanceof Application node) {
          unused.remove(node.production());
        }
      }
    }
    return unused.stream()
        .filter(
            production ->
                production.operators().stream().allMatch(word -> names.nameIn(word) == null))
        .toList();
  }

  ContextFreeLanguage base() {
    return base;
  }

  @Override
  public String start() {
    return base.start();
  }

  @Override
  public List<Production> productions() {
    return byId;
  }

  private Sort sort(String type) {
    return sorts.computeIfAbsent(type, Sort::named);
  }

  @Override
  public boolean accepts(String wanted, String type) {
    return sort(wanted).accepts(sort(type), base.grammar());
  }

  @Override
  public boolean admits(Production literal, String text) {
    return names.nameIn(text) == null && base.admits(literal, text);
  }

  /** A scheme that no example has gets the id -1, so that any meaning can be compared. */
  @Override
  public Term parse(String text, String type) {
    return read(text, type, false, scheme -> scheme.production(-1));
  }

  @Override
  public Term parseFragment(String text, String type) {
    return read(
        text,
        type,
        true,
        scheme -> {
          throw new RejectedException(
              "no example has variables as in `"
                  + scheme.production(-1).shape()
                  + "`; add one that does");
        });
  }

  private Term read(String text, String type, boolean holes, Function<Scheme, Production> unknown) {
    Sort sort = Sort.named(type);
    Formula formula =
        fusion.binders().resolve(new FormulaReader(base, names).read(text, sort, holes));
    for (int id = 0; id < sort.arity(); id++) {
      if (!formula.occurrences().contains(id)) {
        throw new RejectedException(
            "a term of type "
                + type
                + " must have the free variables "
                + names.pool().stream().limit(sort.arity()).collect(Collectors.joining(", ")));
      }
    }
    return Abstraction.of(
        formula,
        sort.arity(),
        fusion,
        scheme ->
            Objects.requireNonNullElseGet(productions.get(scheme), () -> unknown.apply(scheme)));
  }

  @Override
  public boolean canWrite(Term term) {
    int arity = sort(term.type()).arity();
    Formula formula = Instantiation.of(term, arity);
    return naming.names(formula, arity).keySet().containsAll(formula.occurrences())
        && formula.parts().stream()
            .noneMatch(
                part ->
                    part instanceof Application node
                        && node.isConnective()
                        && node.arguments().size() < node.slot(0).least());
  }

  @Override
  public String print(Term term) {
    int arity = sort(term.type()).arity();
    Formula formula = Instantiation.of(term, arity);
    Map<Integer, String> given = naming.names(formula, arity);
    return base.print(formula.named(id -> given.getOrDefault(id, "?" + id)));
  }

  @Override
  public String canonical(Term term) {
    int arity = sort(term.type()).arity();
    Formula formula = Instantiation.of(term, arity);
    int[] numbers = Numbering.of(formula, arity, base);
    Term named = formula.named(id -> (id < arity ? "⟨x" : "⟨y") + numbers[id] + "⟩");
    return base.canonical(named);
  }

  @Override
  public byte[] encode() {
    return BindingCodec.encode(base, names, fusion, List.copyOf(productions.keySet()));
  }
}
