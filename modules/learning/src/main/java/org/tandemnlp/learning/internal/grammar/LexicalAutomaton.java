package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.tandemnlp.learning.internal.grammar.Automaton.Arc;
import org.tandemnlp.learning.internal.grammar.Automaton.Argument;
import org.tandemnlp.learning.internal.grammar.Automaton.Exit;
import org.tandemnlp.learning.internal.grammar.CompiledRule.Origin;
import org.tandemnlp.mrl.internal.Term;

/** Builds the automaton of a rule that spells out its words: a chain, with short cuts over gaps. */
final class LexicalAutomaton {

  private final SymbolTable symbols;
  private final Rule rule;
  private final Origin origin;
  private final Shape shape;
  private final TreeMap<Integer, Argument> arguments = new TreeMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private int states = 1;

  private LexicalAutomaton(Rule rule, Origin origin, SymbolTable symbols) {
    this.symbols = symbols;
    this.rule = rule;
    this.origin = origin;
    shape = symbols.shape(rule.fragment());
  }

  /** The number is that under which the rule's own weight is kept. */
  static CompiledRule compile(Rule rule, Origin origin, int number, SymbolTable symbols) {
    LexicalAutomaton builder = new LexicalAutomaton(rule, origin, symbols);
    builder.addArguments(rule.fragment());
    return CompiledRule.lexical(origin, rule, builder.shape, builder.build(number));
  }

  private void addArguments(Term fragment) {
    if (fragment instanceof Term.Hole hole) {
      arguments.put(hole.index(), new Argument(symbols.wholeValue(), hole.index()));
    }
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      if (node.children().get(i) instanceof Term.Hole hole) {
        // With no features to tell places apart, a type is all there is to a nonterminal.
        Nonterminal.Site site =
            symbols.inventory().isLogLinear()
                ? symbols.site(node, i)
                : Nonterminal.Site.alone("", hole.type());
        Nonterminal nonterminal = symbols.nonterminal(site, Nonterminal.Heads.ANY);
        arguments.putIfAbsent(hole.index(), new Argument(nonterminal, hole.index()));
      } else {
        addArguments(node.children().get(i));
      }
    }
  }

  private Automaton build(int number) {
    List<Integer> reached = new ArrayList<>(List.of(0));
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Gap gap) {
        // Adjacent gaps would give one string several paths, so a gap goes on from its last state.
        for (int word = 0; word < gap.most(); word++) {
          arcs.add(new Arc(reached.get(reached.size() - 1), states, Arc.WORD, word(List.of())));
          reached.add(states++);
        }
      } else {
        for (int from : reached) {
          arcs.add(arc(from, symbol));
        }
        reached = new ArrayList<>(List.of(states++));
      }
    }
    List<Integer> last = reached;
    List<Arc> soles =
        arcs.stream()
            .filter(arc -> arc.from() == 0 && arc.argument() != Arc.WORD && last.contains(arc.to()))
            .toList();
    List<Exit> exits = last.stream().map(state -> new Exit(state, List.of())).toList();
    List<List<Integer>> words = new ArrayList<>();
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Stem stem) {
        words.add(symbols.numbers(stem.choices()));
      }
    }
    return new Automaton(
        states,
        new Automaton.Needs(List.of(), words),
        symbols.step(new Step.LexicalBegin(stepShape(), origin, number)),
        end(),
        List.copyOf(arguments.values()),
        arcs,
        soles,
        exits);
  }

  private Arc arc(int from, Symbol symbol) {
    if (symbol instanceof Symbol.Argument argument) {
      Step step = symbols.step(new Step.LexicalCall(argument.index()));
      return new Arc(from, states, arguments.headMap(argument.index()).size(), step);
    }
    return new Arc(from, states, Arc.WORD, word(((Symbol.Stem) symbol).choices()));
  }

  /** A step that takes a word with one of some stems or, if there are none, any word. */
  private Step word(List<String> stems) {
    return symbols.step(
        stems.isEmpty()
            ? new Step.LexicalGap(stepShape())
            : new Step.LexicalWord(stepShape(), symbols.numbers(stems), origin == Origin.OWN));
  }

  private Shape stepShape() {
    return symbols.inventory().isLogLinear() ? shape : Shape.NONE;
  }

  private Step end() {
    // The shape leaves out which argument goes where, and the signature must not.
    List<Term> holes =
        rule.fragment().nodes().stream().filter(Term.Hole.class::isInstance).toList();
    return symbols.step(new Step.LexicalEnd(shape.text() + holes));
  }
}
