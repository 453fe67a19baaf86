package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.Printer;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;
import org.tandemnlp.mrl.internal.variables.Sort.Kind;

/**
 * What a production of a language with variables stands for.
 *
 * @param body a piece of a formula. Its first variables, as many as the sort's arity, are those
 *     that it shares with its parent. The others are new at each use.
 * @param whole whether the body is one production of the user's grammar with a gap in each slot, so
 *     that a list in it takes any number of items
 */
record Scheme(Sort sort, Formula body, boolean whole) implements Production.Definition {
  /** A production of the user's grammar, where no variable passes through it. */
  static Scheme copyOf(Production production) {
    List<Formula> gaps = new ArrayList<>();
    for (Slot slot : production.slots()) {
      gaps.add(new Gap(gaps.size(), Sort.plain(slot.type(), 0), List.of()));
    }
    return new Scheme(Sort.plain(production.type(), 0), new Application(production, gaps), true);
  }

  /** Any number of conjuncts that all have the same variables. */
  static Scheme listOf(Production connective, int arity) {
    Gap items =
        new Gap(
            0, Sort.of(Kind.ITEM, connective, arity), IntStream.range(0, arity).boxed().toList());
    return new Scheme(
        Sort.of(Kind.LIST, connective, arity), new Application(connective, List.of(items)), true);
  }

  /** The production of the user's grammar at the top of a whole scheme. */
  Production source() {
    return ((Application) body).production();
  }

  /** What the learner sees. Variables tell shapes apart, but no word stands for them. */
  Production production(int id) {
    if (whole && sort.kind() == Kind.PLAIN) {
      return new Production(
          id, sort.name(), source().elements(), source().unsaid(), source().operators(), this);
    }
    List<Element> elements = new ArrayList<>();
    write(body, false, elements);
    if (whole) {
      elements.replaceAll(element -> element instanceof Slot slot ? asList(slot) : element);
    }
    List<Production> sources =
        body.parts().stream()
            .skip(sort.kind() == Kind.LINK && body.arguments().size() > 1 ? 1 : 0)
            .flatMap(
                part -> part instanceof Application a ? Stream.of(a.production()) : Stream.of())
            .toList();
    return new Production(
        id,
        sort.name(),
        elements,
        !sources.isEmpty() && sources.stream().allMatch(Production::unsaid),
        sources.stream().flatMap(source -> source.operators().stream()).distinct().toList(),
        this);
  }

  private Slot asList(Slot item) {
    return new Slot(item.type(), true, 2, source().slots().get(0).separator(), true);
  }

  private void write(Formula formula, boolean unordered, List<Element> elements) {
    if (formula instanceof Application application) {
      Printer.walk(
          application.production(),
          application.arguments().size(),
          keyword -> elements.add(new Keyword(keyword)),
          i -> write(application.arguments().get(i), canMove(application, i), elements));
    } else if (formula instanceof Gap gap) {
      elements.add(new Slot(gap.sort().name(), false, 1, List.of(), unordered));
      gap.variables().forEach(id -> elements.add(new Keyword("@" + nameOf(id))));
    } else if (formula instanceof Variable variable) {
      elements.add(new Keyword(nameOf(variable.id()) + variable.suffix()));
    }
  }

  /** Arguments can trade places only if they get the same variables. */
  private boolean canMove(Application parent, int argument) {
    return parent.equals(body)
        && parent.slot(argument).unordered()
        && parent.arguments().size() > 1
        && parent.arguments().stream().allMatch(Gap.class::isInstance)
        && parent.arguments().stream().map(Formula::occurrences).distinct().count() == 1;
  }

  private String nameOf(int id) {
    return id < sort.arity() ? "x" + (id + 1) : "y" + (id - sort.arity() + 1);
  }
}
