package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.Printer;

/**
 * The predicates of the examples, for a grammar that has one production for all of them, such as
 * {@code NAME '(' term (',' term)* ')'}. Each gets a production of its own, since each has its own
 * way with variables.
 */
final class Functors {
  private static final Keyword OPEN = new Keyword("(");

  /**
   * A name at the head of a production.
   *
   * @param general the id of that production
   * @param children how many its node has, the name among them
   */
  record Functor(int general, String name, int children) {}

  private final Map<Functor, Production> own = new LinkedHashMap<>();
  private final List<Production> productions;

  Functors(Language base, Collection<Functor> functors) {
    for (Functor functor : functors) {
      Production general = base.productions().get(functor.general());
      List<Element> elements = spelledOut(general, functor.children());
      elements.set(elements.get(0).equals(OPEN) ? 1 : 0, new Keyword(functor.name()));
      int id = base.productions().size() + own.size();
      own.put(functor, new Production(id, general.type(), elements, false));
    }
    productions = Stream.concat(base.productions().stream(), own.values().stream()).toList();
  }

  static Functors learn(Language base, VariableNames names, List<Term> meanings) {
    return new Functors(
        base,
        meanings.stream()
            .flatMap(meaning -> meaning.nodes().stream())
            .flatMap(term -> Stream.ofNullable(functorOf(term)))
            .filter(functor -> names.nameIn(functor.name()) == null)
            .distinct()
            .toList());
  }

  List<Functor> all() {
    return List.copyOf(own.keySet());
  }

  /** The productions of the grammar and then these, by id. */
  List<Production> productions() {
    return productions;
  }

  /** The same node with its name in the production, if an example has that name. */
  Term.Node specialize(Term.Node node) {
    Production production = own.get(functorOf(node));
    return production == null
        ? node
        : new Term.Node(production, node.children().subList(1, node.children().size()));
  }

  /** The text of a term that is one token. */
  static @Nullable String tokenOf(Term term) {
    if (term instanceof Term.Node node) {
      return node.children().isEmpty() && node.production().elements().size() == 1
          ? node.production().shape()
          : null;
    }
    return term instanceof Term.Literal literal ? literal.text() : null;
  }

  /** The {@code f} of {@code f(a)} or {@code (f a)}. */
  private static @Nullable Functor functorOf(Term term) {
    if (!(term instanceof Term.Node node)
        || node.children().size() < 2
        || node.production().slots().stream().anyMatch(Slot::unordered)) {
      return null;
    }
    List<Element> elements = spelledOut(node.production(), node.children().size());
    boolean applied =
        elements.get(0) instanceof Slot
            ? elements.get(1).equals(OPEN)
            : elements.get(0).equals(OPEN)
                && elements.get(1) instanceof Slot
                && elements.get(2) instanceof Slot;
    String name = tokenOf(node.children().get(0));
    return applied && name != null
        ? new Functor(node.production().id(), name, node.children().size())
        : null;
  }

  /** The elements of a production, with a slot for each item of its list. */
  private static List<Element> spelledOut(Production production, int children) {
    List<Element> elements = new ArrayList<>();
    Printer.walk(
        production,
        children,
        keyword -> elements.add(new Keyword(keyword)),
        i -> elements.add(Slot.of(production.slots().get(production.slotOf(i, children)).type())));
    return elements;
  }
}
