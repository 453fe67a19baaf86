package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.ProductionAutomata.Arc;
import org.tandemnlp.mrl.internal.grammar.ProductionAutomata.State;
import org.tandemnlp.mrl.internal.lexer.Brackets;
import org.tandemnlp.mrl.internal.lexer.Lexeme;

/**
 * One run of Earley's algorithm over one meaning.
 *
 * <p>Only one tree is wanted, so an item keeps one way back and there is no forest. No production
 * is empty, so a prediction is just a set of types, and an item exists only once it has read
 * something. Of two ways to one item, the one whose earlier arguments are longer wins, and then the
 * one whose last argument has the earlier production.
 */
final class MeaningParser {
  /** An ambiguous grammar takes cubic time. */
  private static final int MOST_STEPS = 5_000_000;

  /** Something that was read from a token on: part of a production, or a hole. */
  private static final class Item {
    final @Nullable State state;
    final int origin;
    @Nullable Item previous;
    @Nullable Item argument;

    Item(@Nullable State state, int origin) {
      this.state = state;
      this.origin = origin;
    }

    int rank() {
      return state == null ? -1 : state.production.id();
    }

    /** Whether it is a list of one item and nothing else, and so might derive itself. */
    boolean isUnary() {
      return previous == null && argument != null;
    }
  }

  private record Waiting(Item item, Arc arc) {}

  /** What is known between two tokens. */
  private static final class Column {
    final List<Item> items = new ArrayList<>();
    final List<Waiting> forTerm = new ArrayList<>();
    final List<Waiting> forToken = new ArrayList<>();
    final BitSet predicted = new BitSet();
  }

  private final Grammar grammar;
  private final ProductionAutomata automata;
  private final String text;
  private final List<Lexeme> tokens;
  private final String wanted;
  private final List<Column> columns = new ArrayList<>();
  private Map<Long, Item> known = new HashMap<>();
  private Column column = new Column();
  private @Nullable Item whole;
  private int steps;

  MeaningParser(
      Grammar grammar,
      ProductionAutomata automata,
      String text,
      List<Lexeme> tokens,
      String wanted) {
    this.grammar = grammar;
    this.automata = automata;
    this.text = text;
    this.tokens = tokens;
    this.wanted = wanted;
  }

  public Term term() {
    automata.predict(wanted, column.predicted);
    for (int at = 0; at < tokens.size(); at++) {
      Column before = column;
      boolean couldEnd = whole != null;
      columns.add(before);
      column = new Column();
      known = new HashMap<>();
      whole = null;
      scan(before, at);
      if (column.items.isEmpty() && whole == null) {
        Lexeme token = tokens.get(at);
        throw unexpected(token.start(), quoted(token.text()), before, couldEnd);
      }
      close();
    }
    if (whole == null) {
      throw unexpected(text.length(), "the end", column, false);
    }
    return build(whole, 1);
  }

  private void scan(Column before, int at) {
    Lexeme token = tokens.get(at);
    if (token.hole() != null) {
      complete(new Item(null, at), holeAt(at).type());
      return;
    }
    if (token.keyword() != null) {
      scan(before, at, new Keyword(token.keyword()));
    }
    token.classes().forEach(name -> scan(before, at, new TokenClass(name)));
  }

  private void scan(Column before, int at, Element terminal) {
    for (Waiting waiting : before.forToken) {
      if (waiting.arc.label().equals(terminal)) {
        reach(waiting.arc.target(), waiting.item.origin, waiting.item, null);
      }
    }
    for (Arc first : automata.beginningWith(terminal)) {
      if (automata.isPredicted(first, before.predicted)) {
        reach(first.target(), at, null, null);
      }
    }
  }

  private void close() {
    for (int i = 0; i < column.items.size(); i++) {
      Item item = column.items.get(i);
      State state = Objects.requireNonNull(item.state);
      for (Arc arc : state.arcs) {
        if (arc.label() instanceof Slot slot) {
          column.forTerm.add(new Waiting(item, arc));
          automata.predict(slot.type(), column.predicted);
        } else {
          column.forToken.add(new Waiting(item, arc));
        }
      }
      if (state.complete) {
        complete(item, state.production.type());
      }
    }
  }

  private void complete(Item done, String type) {
    Column origin = columns.get(done.origin);
    for (Waiting waiting : origin.forTerm) {
      if (grammar.accepts(((Slot) waiting.arc.label()).type(), type)) {
        reach(waiting.arc.target(), waiting.item.origin, waiting.item, done);
      }
    }
    for (Arc first : automata.beginningWithTerm(type)) {
      if (automata.isPredicted(first, origin.predicted)) {
        reach(first.target(), done.origin, null, done);
      }
    }
    if (done.origin == 0
        && grammar.accepts(wanted, type)
        && (whole == null || beats(done, whole))) {
      whole = done;
    }
  }

  private void reach(State state, int origin, @Nullable Item previous, @Nullable Item argument) {
    if (++steps > MOST_STEPS) {
      throw Lexeme.rejection(
          text,
          tokens.get(columns.size() - 1).start(),
          "the meaning is too long or too ambiguous to parse in " + MOST_STEPS + " steps");
    }
    long key = (long) state.id * tokens.size() + origin;
    Item item = known.get(key);
    if (item == null) {
      item = new Item(state, origin);
      known.put(key, item);
      column.items.add(item);
    } else if (argument == null || item.argument == null || !beats(argument, item.argument)) {
      return;
    }
    item.previous = previous;
    item.argument = argument;
  }

  private static boolean beats(Item challenger, Item holder) {
    if (challenger.origin != holder.origin) {
      return challenger.origin > holder.origin;
    }
    return !challenger.isUnary() && challenger.rank() < holder.rank();
  }

  private Term build(Item item, int depth) {
    if (depth > Brackets.DEEPEST) {
      throw Lexeme.rejection(
          text,
          tokens.get(item.origin).start(),
          "the meaning is nested more than " + Brackets.DEEPEST + " deep");
    }
    if (item.state == null) {
      return holeAt(item.origin);
    }
    Production production = item.state.production;
    if (production.isLiteral()) {
      return new Term.Literal(production, tokens.get(item.origin).text());
    }
    List<Term> children = new ArrayList<>();
    for (Item at = item; at != null; at = at.previous) {
      if (at.argument != null) {
        children.add(build(at.argument, depth + 1));
      }
    }
    Collections.reverse(children);
    return new Term.Node(production, children);
  }

  private Term.Hole holeAt(int at) {
    Lexeme token = tokens.get(at);
    Term.Hole hole = Objects.requireNonNull(token.hole());
    String type = grammar.resolve(hole.type());
    if (type == null) {
      throw Lexeme.rejection(text, token.start(), "the grammar has no type `" + hole.type() + "`");
    }
    return new Term.Hole(hole.index(), type);
  }

  private RejectedException unexpected(int offset, String found, Column at, boolean couldEnd) {
    List<String> expected =
        Stream.concat(
                at.forToken.stream().map(waiting -> waiting.arc.label()),
                automata.firstTokens(at.predicted).stream())
            .map(
                token ->
                    token instanceof Keyword keyword
                        ? quoted(keyword.text())
                        : ((TokenClass) token).name())
            .distinct()
            .sorted()
            .collect(Collectors.toCollection(ArrayList::new));
    if (couldEnd) {
      expected.add(0, "the end");
    }
    return Lexeme.rejection(
        text, offset, "found " + found + ", expected " + Lexeme.either(expected));
  }

  private static String quoted(String token) {
    return token.equals("\n") ? "a line end" : "`" + token + "`";
  }
}
