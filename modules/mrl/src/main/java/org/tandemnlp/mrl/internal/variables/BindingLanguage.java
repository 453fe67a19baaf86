package org.tandemnlp.mrl.internal.variables;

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
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.DerivedLanguage;
import org.tandemnlp.mrl.internal.variables.Formula.Application;

/**
 * A language with variables, shown to the learner as one without.
 *
 * <p>As in the λ-SCFG of Wong and Mooney (2007), each production abstracts over its variables, and
 * a type tells how many a term shares with its parent. A variable comes into being only where the
 * examples introduce one, and gets its name only in print, so none is unbound or captured.
 */
public final class BindingLanguage implements DerivedLanguage {
  /** A formula, and how many variables it shares with what is around it. */
  private record Reading(Formula formula, int arity) {}

  private final ContextFreeLanguage base;
  private final VariableNames names;
  private final Functors functors;
  private final FusedBinders fusion;
  private final VariableAgreement agreement;
  private final NameAssignment naming;
  private final Map<Scheme, Production> productions = new LinkedHashMap<>();
  private final List<Production> byId;
  private final Map<String, Sort> sorts = new ConcurrentHashMap<>();

  BindingLanguage(
      ContextFreeLanguage base,
      VariableNames names,
      Functors functors,
      FusedBinders fusion,
      VariableAgreement agreement,
      Collection<Scheme> schemes) {
    this.agreement = agreement;
    this.functors = functors;
    this.base = base;
    this.names = names;
    this.fusion = fusion;
    naming = new NameAssignment(base, names, fusion.binders());
    schemes.forEach(scheme -> productions.put(scheme, scheme.production(productions.size())));
    byId = List.copyOf(productions.values());
  }

  /**
   * The language whose productions are the schemes of meanings and names. Invalid ones add none.
   */
  public static BindingLanguage learn(
      ContextFreeLanguage base,
      VariableNames names,
      List<String> meanings,
      List<Map.Entry<String, String>> lexicon) {
    Functors functors =
        Functors.learn(base, names, valid(meanings, meaning -> base.parse(meaning, base.start())));
    Function<Map.Entry<String, String>, Reading> reader =
        entry -> {
          Sort sort = Sort.named(entry.getValue());
          return new Reading(
              new FormulaReader(base, names, functors).read(entry.getKey(), sort, false),
              sort.arity());
        };
    List<Formula> formulas =
        valid(meanings, meaning -> reader.apply(Map.entry(meaning, base.start())).formula());
    List<Reading> entries = valid(lexicon, reader);
    // A name may have a binder that no example has. One that shares variables tells nothing of it.
    List<Formula> all = new ArrayList<>(formulas);
    entries.stream()
        .filter(entry -> entry.arity() == 0 && !entry.formula().occurrences().isEmpty())
        .forEach(entry -> all.add(entry.formula()));
    FusedBinders fusion = FusedBinders.infer(Binders.infer(all), all);
    List<Formula> resolved = formulas.stream().map(fusion.binders()::resolve).toList();
    Set<Scheme> schemes = new LinkedHashSet<>();
    Function<Scheme, Production> note =
        scheme -> {
          schemes.add(scheme);
          return scheme.production(-1);
        };
    resolved.forEach(formula -> Abstraction.of(formula, 0, fusion, note));
    unused(base, names, formulas).forEach(production -> schemes.add(Scheme.copyOf(production)));
    for (Reading entry : entries) {
      Abstraction.of(fusion.binders().resolve(entry.formula()), entry.arity(), fusion, note);
    }
    return new BindingLanguage(
        base, names, functors, fusion, VariableAgreement.learn(fusion, resolved), schemes);
  }

  private static <S, T> List<T> valid(List<S> sources, Function<S, T> reader) {
    List<T> read = new ArrayList<>();
    for (S source : sources) {
      try {
        read.add(reader.apply(source));
      } catch (RejectedException e) {
        // The caller meets the same rejection when it parses the meaning, and knows the line.
      }
    }
    return read;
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

  @Override
  public ContextFreeLanguage base() {
    return base;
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
        fusion.binders().resolve(new FormulaReader(base, names, functors).read(text, sort, holes));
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
    return !(fusion.binders().closed() && fusion.binders().hasFree(formula, arity))
        && naming.names(formula, arity).keySet().containsAll(formula.occurrences())
        && formula.parts().stream()
            .noneMatch(
                part ->
                    part instanceof Application node
                        && node.isConnective()
                        && node.arguments().size() < node.slot(0).least());
  }

  @Override
  public double plausibility(Term term) {
    return agreement.of(Instantiation.of(term, sort(term.type()).arity()));
  }

  @Override
  public String print(Term term) {
    return base.print(named(term));
  }

  @Override
  public MeaningTree treeOf(Term term) {
    return base.treeOf(named(term), Formula.Variable::isToken, token -> token);
  }

  private Term named(Term term) {
    int arity = sort(term.type()).arity();
    Formula formula = Instantiation.of(term, arity);
    Map<Integer, String> given = naming.names(formula, arity);
    return formula.named(id -> given.getOrDefault(id, "?" + id));
  }

  @Override
  public String canonical(Term term) {
    int arity = sort(term.type()).arity();
    Formula formula = Instantiation.of(term, arity);
    int[] numbers = CanonicalNumbering.of(formula, arity, base);
    Term named = formula.named(id -> (id < arity ? "⟨x" : "⟨y") + numbers[id] + "⟩");
    return base.canonical(named);
  }

  @Override
  public byte[] encode() {
    return BindingCodec.encode(
        base, names, functors, fusion, agreement, List.copyOf(productions.keySet()));
  }
}
