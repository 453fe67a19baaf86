package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.grammar.Automaton.Arc;
import org.tandemnlp.learning.internal.grammar.Automaton.Argument;
import org.tandemnlp.learning.internal.grammar.Automaton.Exit;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Singular;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/**
 * Builds the automaton of an open rule: its arguments in any order, with any words around them. A
 * state is the set of arguments read so far.
 *
 * <p>A rule begins and ends with an argument or with a <em>trigger</em>, a word that may say it.
 * Other words fall to the lowest rule around them. Without that, each "the" between two phrases
 * could go to either, and the forest would be many times as large.
 */
final class OpenAutomaton {
  /** With more arguments than this there would be too many sets, so they keep their order. */
  private static final int MOST_FREE = 6;

  /** Marks the state before anything is read. */
  private static final int START = 1 << 30;

  /** Marks a state whose last word was no trigger, so that the rule cannot end there. */
  private static final int LOOSE = 1 << 29;

  /** How an argument is read. */
  private enum Need {
    ONCE,
    OPTIONAL,
    REPEATED,
    UNSAID
  }

  /**
   * An argument.
   *
   * @param after the argument that must be read first, as the two would be interchangeable; or -1
   * @param item whether it is an item of the list
   */
  private record Place(Argument argument, Need need, int after, boolean item) {}

  private final SymbolTable symbols;
  private final Shape shape;
  private final List<Place> places = new ArrayList<>();
  private int leastItems;
  private final boolean bare;
  private final boolean outermost;
  private final List<Shape> triggered;
  private final List<Integer> sets = new ArrayList<>();
  private final Map<Integer, Integer> states = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Arc> soles = new ArrayList<>();
  private final List<Exit> exits = new ArrayList<>();

  private OpenAutomaton(Term fragment, SymbolTable symbols) {
    this.symbols = symbols;
    shape = symbols.shape(fragment);
    bare = Fragments.isBare(fragment);
    outermost = symbols.canBeWhole(fragment);
    triggered = fragment instanceof Term.Hole ? List.of() : symbols.triggered(fragment);
  }

  static CompiledRule compile(Term fragment, SymbolTable symbols) {
    OpenAutomaton builder = new OpenAutomaton(fragment, symbols);
    builder.addPlaces(fragment, symbols.inventory().lists().singulars());
    return CompiledRule.open(fragment, builder.shape, builder.build());
  }

  private void addPlaces(Term fragment, List<Singular> singulars) {
    if (fragment instanceof Term.Hole hole) {
      add(new Argument(symbols.wholeValue(), hole.index()), Need.ONCE, -1, false);
    }
    if (!(fragment instanceof Term.Node node)) {
      return;
    }
    Production production = node.production();
    Map<String, Integer> unordered = new HashMap<>();
    for (int i = 0; i < node.children().size(); i++) {
      Slot slot = node.slot(i);
      if (!(node.children().get(i) instanceof Term.Hole hole)) {
        addPlaces(node.children().get(i), singulars);
      } else if (bare && slot.list()) {
        addList(production, hole, singulars);
      } else {
        Nonterminal nonterminal = symbols.nonterminal(symbols.site(node, i), Nonterminal.Heads.ANY);
        Integer twin = bare && slot.unordered() ? unordered.put(slot.type(), places.size()) : null;
        add(new Argument(nonterminal, hole.index()), Need.ONCE, twin == null ? -1 : twin, false);
      }
    }
  }

  private void addList(Production production, Term.Hole hole, List<Singular> singulars) {
    int slot = production.listSlot();
    String place = Fragments.place(production, slot);
    leastItems = production.slots().get(slot).least();
    Nonterminal.Site site = symbols.site(Fragments.bare(production), slot);
    Set<String> heads = new HashSet<>();
    for (Singular singular : singulars) {
      if (singular.place().equals(place) && heads.add(singular.head())) {
        Nonterminal nonterminal =
            symbols.nonterminal(site, new Nonterminal.Heads(Set.of(singular.head()), true));
        Need need = singular.required() ? Need.ONCE : Need.OPTIONAL;
        add(new Argument(nonterminal, hole.index()), need, -1, true);
      }
    }
    Argument rest =
        new Argument(
            symbols.nonterminal(site, new Nonterminal.Heads(Set.copyOf(heads), false)),
            hole.index());
    for (int copy = 1; copy <= leastItems; copy++) {
      Need need = copy == leastItems ? Need.REPEATED : Need.OPTIONAL;
      add(rest, need, copy == 1 ? -1 : places.size() - 1, true);
    }
    if (!rest.nonterminal().omissions().isEmpty()) {
      add(rest, Need.UNSAID, -1, true);
    }
  }

  private void add(Argument argument, Need need, int after, boolean item) {
    places.add(new Place(argument, need, after, item));
  }

  private Automaton build() {
    stateOf(START);
    for (int state = 0; state < sets.size(); state++) {
      int key = sets.get(state);
      int set = key & ~(START | LOOSE);
      arcs.add(new Arc(state, stateOf(set), Arc.WORD, gap(set, true)));
      if (key != START) {
        arcs.add(new Arc(state, stateOf(set | LOOSE), Arc.WORD, gap(set, false)));
      }
      for (int next = 0; next < places.size(); next++) {
        if (mayRead(set, next)) {
          arcs.add(new Arc(state, stateOf(set | 1 << next), next, call(set, next, false)));
        }
      }
      if (key == set) {
        addExits(state, 0, new ArrayList<>());
      }
    }
    for (Arc arc : arcs) {
      boolean first = triggered.isEmpty() && arc.from() == 0 && arc.argument() != Arc.WORD;
      if (first && exits.stream().anyMatch(exit -> exit.state() == arc.to())) {
        soles.add(new Arc(0, arc.to(), arc.argument(), call(0, arc.argument(), true)));
      }
    }
    List<Argument> arguments = places.stream().map(Place::argument).toList();
    return new Automaton(
        sets.size(),
        new Automaton.Needs(triggered, List.of()),
        symbols.step(new Step.Begin(shape)),
        symbols.step(new Step.End(shape)),
        arguments,
        arcs,
        soles,
        exits);
  }

  private int stateOf(int key) {
    return states.computeIfAbsent(
        key,
        k -> {
          sets.add(k);
          return sets.size() - 1;
        });
  }

  private static boolean has(int set, int place) {
    return (set >> place & 1) == 1;
  }

  private boolean mayRead(int set, int next) {
    Place place = places.get(next);
    if (place.need == Need.UNSAID || (has(set, next) && place.need != Need.REPEATED)) {
      return false;
    }
    if (!place.item && places.stream().filter(p -> !p.item).count() > MOST_FREE) {
      for (int earlier = 0; earlier < next; earlier++) {
        if (!places.get(earlier).item && !has(set, earlier)) {
          return false;
        }
      }
    }
    return place.after < 0 || has(set, place.after);
  }

  /** Adds an exit for each choice of unsaid arguments that makes the fragment whole. */
  private void addExits(int state, int next, List<Integer> omitted) {
    int set = sets.get(state);
    if (next == places.size()) {
      int items = 0;
      for (int i = 0; i < places.size(); i++) {
        items += places.get(i).item && (has(set, i) || omitted.contains(i)) ? 1 : 0;
      }
      if (items >= leastItems) {
        exits.add(new Exit(state, List.copyOf(omitted)));
      }
      return;
    }
    Place place = places.get(next);
    if (has(set, next) || place.need != Need.ONCE) {
      addExits(state, next + 1, omitted);
    }
    boolean counted =
        place.item && !place.argument.nonterminal().heads().only() && place.need != Need.UNSAID;
    if (!has(set, next) && !counted && !place.argument.nonterminal().omissions().isEmpty()) {
      omitted.add(next);
      addExits(state, next + 1, omitted);
      omitted.remove(omitted.size() - 1);
    }
  }

  private Step.State state(int set) {
    List<String> read =
        IntStream.range(0, places.size()).filter(i -> has(set, i)).mapToObj(this::nameOf).toList();
    return new Step.State(read, !places.isEmpty());
  }

  private String nameOf(int place) {
    Nonterminal.Heads heads = places.get(place).argument.nonterminal().heads();
    return heads.only() ? String.join("", heads.listed()) : "#" + (place + 1);
  }

  private Step gap(int set, boolean trigger) {
    Step.State state = leastItems > 0 && set != 0 ? new Step.State(null, true) : state(set);
    boolean more = IntStream.range(0, places.size()).anyMatch(next -> mayRead(set, next));
    return symbols.step(new Step.Gap(shape, state, new Step.WordFilter(trigger, outermost, more)));
  }

  /** A step that takes an argument; a sole one takes it and no word. */
  private Step call(int set, int next, boolean sole) {
    boolean outOfOrder =
        IntStream.range(0, next)
            .anyMatch(i -> !has(set, i) && !places.get(i).item && typeOf(i).equals(typeOf(next)));
    Step.Target target = new Step.Target(nameOf(next), places.get(next).argument.hole(), bare);
    return symbols.step(
        new Step.Call(shape, state(set), target, new Step.Manner(outOfOrder, sole)));
  }

  private String typeOf(int place) {
    return places.get(place).argument.nonterminal().type();
  }
}
