package org.tandemnlp.mrl.internal.antlr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.antlr.PrecedenceLevels.Ending;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;

/**
 * Turns EBNF rules into productions. Options and choices are multiplied out, since an operator and
 * its arguments are learned best in one production; loops become lists.
 */
final class EbnfExpander {
  /** Past this, a part gets a type of its own, so that n options do not make 2^n productions. */
  private static final int MOST_WAYS = 64;

  private static final List<Element> EMPTY = List.of();

  private final GrammarBuilder builder = new GrammarBuilder();
  private final Map<String, List<Ebnf.Alternative>> rules;
  private final Set<String> nullable;

  private EbnfExpander(Map<String, List<Ebnf.Alternative>> rules) {
    this.rules = rules;
    nullable = Ebnf.fixpoint(rules, Ebnf::isNullable);
  }

  /** The rules hold no {@code EOF}. */
  static GrammarBuilder expand(
      Map<String, List<Ebnf.Alternative>> rules, Collection<String> unordered) {
    EbnfExpander expansion = new EbnfExpander(rules);
    rules.keySet().forEach(expansion.builder::declare);
    rules.forEach((rule, alternatives) -> expansion.add(rule, alternatives, unordered));
    return expansion.builder;
  }

  private boolean isNullable(Ebnf part) {
    return Ebnf.isNullable(part, nullable);
  }

  private void add(String rule, List<Ebnf.Alternative> alternatives, Collection<String> unordered) {
    Ebnf self = new Ebnf.Atom(Slot.of(rule));
    boolean leftRecursive =
        alternatives.stream().anyMatch(choice -> choice.parts().indexOf(self) == 0);
    if (!leftRecursive || nullable.contains(rule)) {
      alternatives.forEach(
          choice -> sequence(rule, choice.parts()).forEach(way -> builder.add(rule, way)));
      return;
    }
    List<PrecedenceLevels.Operator> operators = new ArrayList<>();
    OpenTails tails = new OpenTails(rule, rules, nullable);
    int level = alternatives.size();
    for (Ebnf.Alternative choice : alternatives) {
      List<Ebnf> parts = choice.parts();
      boolean left = parts.get(0).equals(self);
      boolean right = parts.size() > 1 && parts.get(parts.size() - 1).equals(self);
      List<Ebnf> middle = parts.subList(left ? 1 : 0, parts.size() - (right ? 1 : 0));
      for (OpenTails.Way way :
          right ? List.of(new OpenTails.Way(middle, false)) : tails.of(middle)) {
        Ending ending = right ? Ending.OPERAND : way.open() ? Ending.OPEN_TAIL : Ending.CLOSED;
        operators.add(
            new PrecedenceLevels.Operator(
                level,
                left,
                ending,
                choice.rightAssociative(),
                List.copyOf(sequence(rule, way.parts()))));
      }
      level--;
    }
    new PrecedenceLevels(rule, operators, builder).addLevels(unordered);
  }

  /** The ways to write a part. One of them may be empty. */
  private Set<List<Element>> ways(String rule, Ebnf part) {
    if (part instanceof Ebnf.Sequence sequence) {
      return sequence(rule, sequence.parts());
    }
    if (part instanceof Ebnf.Loop) {
      return sequence(rule, List.of(part));
    }
    Set<List<Element>> ways = new LinkedHashSet<>();
    if (part instanceof Ebnf.Choice choice) {
      choice.choices().forEach(one -> ways.addAll(ways(rule, one)));
      return ways;
    }
    if (isNullable(part)) {
      ways.add(EMPTY);
    }
    ways.add(List.of(((Ebnf.Atom) part).element()));
    return ways;
  }

  private Set<List<Element>> sequence(String rule, List<Ebnf> written) {
    Set<List<Element>> ways = Set.of(EMPTY);
    for (Ebnf part : withLeadingItems(written)) {
      if (part instanceof Ebnf.Loop loop) {
        ways = repeat(rule, ways.size() > MOST_WAYS / 2 ? gather(rule, ways) : ways, loop);
        continue;
      }
      Set<List<Element>> next = ways(rule, part);
      if (ways.size() > 1 && next.size() > 1 && ways.size() * next.size() > MOST_WAYS) {
        if (next.size() > ways.size()) {
          next = gather(rule, next);
        } else {
          ways = gather(rule, ways);
        }
      }
      Set<List<Element>> longer = new LinkedHashSet<>();
      for (List<Element> way : ways) {
        next.forEach(more -> longer.add(concat(way, more)));
      }
      ways = longer;
    }
    return ways;
  }

  /** Rewrites {@code (x sep)* x} as {@code x (sep x)*}. */
  private static List<Ebnf> withLeadingItems(List<Ebnf> written) {
    List<Ebnf> parts = new ArrayList<>(written);
    for (int i = 0; i + 1 < parts.size(); i++) {
      Ebnf item = parts.get(i + 1);
      if (parts.get(i) instanceof Ebnf.Loop loop
          && loop.body() instanceof Ebnf.Choice block
          && block.choices().size() == 1
          && block.choices().get(0) instanceof Ebnf.Sequence body
          && body.parts().indexOf(item) == 0) {
        List<Ebnf> turned = new ArrayList<>(body.parts());
        Collections.rotate(turned, -1);
        parts.set(i, item);
        parts.set(i + 1, new Ebnf.Loop(new Ebnf.Sequence(turned), loop.optional()));
      }
    }
    return parts;
  }

  private Set<List<Element>> gather(String rule, Set<List<Element>> ways) {
    Set<List<Element>> gathered = new LinkedHashSet<>();
    if (ways.contains(EMPTY)) {
      gathered.add(EMPTY);
    }
    gathered.add(List.of(builder.wrap(rule + "_part", ways)));
    return gathered;
  }

  private Set<List<Element>> repeat(String rule, Set<List<Element>> before, Ebnf.Loop loop) {
    List<List<Element>> bodies =
        ways(rule, loop.body()).stream().filter(way -> !way.isEmpty()).toList();
    boolean optional = isNullable(loop);
    Set<List<Element>> ways = new LinkedHashSet<>();
    Slot list = null;
    for (List<Element> way : before) {
      List<Element> joined = bodies.size() == 1 ? continueList(way, bodies.get(0), optional) : null;
      if (joined != null) {
        ways.add(joined);
        continue;
      }
      if (optional) {
        ways.add(way);
      }
      if (list == null) {
        list = new Slot(itemType(rule, bodies), true, 1, List.of(), false);
      }
      ways.add(concat(way, List.of(list)));
    }
    return ways;
  }

  private String itemType(String rule, List<List<Element>> bodies) {
    if (bodies.size() == 1
        && bodies.get(0).size() == 1
        && builder.asArgument(bodies.get(0).get(0)) instanceof Slot slot
        && !slot.list()) {
      return slot.type();
    }
    return builder.wrap(rule + "_item", bodies).type();
  }

  /**
   * Joins {@code x (sep x)*} into one list, with any {@code x sep} before it, if that is the form.
   */
  private @Nullable List<Element> continueList(
      List<Element> way, List<Element> body, boolean optional) {
    Element item = body.get(body.size() - 1);
    List<Element> separator = body.subList(0, body.size() - 1);
    if (way.isEmpty()
        || !way.get(way.size() - 1).equals(item)
        || !separator.stream().allMatch(Keyword.class::isInstance)
        || !(builder.asArgument(item) instanceof Slot slot)
        || slot.list()) {
      return null;
    }
    int least = optional ? 1 : 2;
    int first = way.size() - 1;
    List<Element> earlier = concat(List.of(item), separator);
    while (first >= body.size() && way.subList(first - body.size(), first).equals(earlier)) {
      first -= body.size();
      least++;
    }
    return concat(
        way.subList(0, first),
        List.of(new Slot(slot.type(), true, least, Grammar.keywordsOf(separator), false)));
  }

  private static List<Element> concat(List<Element> first, List<Element> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
