package org.tandemnlp.mrl.internal.antlr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element.Slot;

/**
 * Takes {@code EOF} out of a grammar, and keeps what it means: nothing may follow.
 *
 * <p>A rule that can reach it gets two forms. In the one for the middle of a text, {@code EOF}
 * matches nothing; in the one for the end, {@code rule_last}, it matches the empty text. So {@code
 * step : action (';' | EOF)} lets only the last step go without its semicolon.
 */
final class EndOfInput {
  private final Map<String, List<Ebnf.Alternative>> rules;
  private final Set<String> reaching;
  private final Set<String> nullable;
  private final Set<String> used = new HashSet<>();

  EndOfInput(Map<String, List<Ebnf.Alternative>> rules) {
    this.rules = rules;
    reaching = Ebnf.fixpoint(rules, EndOfInput::reaches);
    nullable = Ebnf.fixpoint(rules, Ebnf::isNullable);
    rules.forEach(
        (rule, alternatives) ->
            alternatives.stream()
                .flatMap(one -> Ebnf.leaves(new Ebnf.Sequence(one.parts())))
                .map(Ebnf::ruleOf)
                .filter(other -> !rule.equals(other))
                .forEach(used::add));
  }

  private static boolean reaches(Ebnf part, Set<String> reaching) {
    return Ebnf.leaves(part)
        .anyMatch(leaf -> leaf instanceof Ebnf.End || reaching.contains(Ebnf.ruleOf(leaf)));
  }

  /** The first rule that reaches {@code EOF} and that no other uses, or else the first rule. */
  String start() {
    return rules.keySet().stream()
        .filter(one -> reaching.contains(one) && !used.contains(one))
        .findFirst()
        .orElse(rules.keySet().iterator().next());
  }

  /** The rules, with no {@code EOF}. */
  Map<String, List<Ebnf.Alternative>> rules() {
    Map<String, List<Ebnf.Alternative>> plain = new LinkedHashMap<>();
    rules.forEach(
        (rule, alternatives) -> {
          if (!reaching.contains(rule)) {
            plain.put(rule, alternatives);
            return;
          }
          List<Ebnf.Alternative> middle = new ArrayList<>();
          List<Ebnf.Alternative> last = new ArrayList<>();
          for (Ebnf.Alternative one : alternatives) {
            middle.add(new Ebnf.Alternative(inMiddle(one.parts()), one.rightAssociative()));
            atEnd(one.parts())
                .forEach(parts -> last.add(new Ebnf.Alternative(parts, one.rightAssociative())));
          }
          plain.put(lastName(rule), last);
          if (used.contains(rule) || refersTo(alternatives, rule)) {
            plain.put(middleName(rule), middle);
          }
        });
    return plain;
  }

  private static boolean refersTo(List<Ebnf.Alternative> alternatives, String rule) {
    return alternatives.stream()
        .flatMap(one -> Ebnf.leaves(new Ebnf.Sequence(one.parts())))
        .anyMatch(leaf -> rule.equals(Ebnf.ruleOf(leaf)));
  }

  /** A rule for whole texts keeps its name for the end, and any other for the middle. */
  private boolean isWhole(String rule) {
    return !used.contains(rule) || rule.equals(start());
  }

  private String middleName(String rule) {
    return isWhole(rule) ? fresh(rule + "_inner") : rule;
  }

  private String lastName(String rule) {
    return isWhole(rule) ? rule : fresh(rule + "_last");
  }

  private String fresh(String name) {
    return rules.containsKey(name) ? fresh(name + "_") : name;
  }

  private List<Ebnf> inMiddle(List<Ebnf> parts) {
    return parts.stream().map(this::inMiddle).toList();
  }

  private Ebnf inMiddle(Ebnf part) {
    if (!reaches(part, reaching)) {
      return part;
    }
    if (part instanceof Ebnf.Sequence sequence) {
      return new Ebnf.Sequence(inMiddle(sequence.parts()));
    }
    if (part instanceof Ebnf.Choice choice) {
      return new Ebnf.Choice(choice.choices().stream().map(this::inMiddle).toList());
    }
    if (part instanceof Ebnf.Loop loop) {
      return new Ebnf.Loop(inMiddle(loop.body()), loop.optional());
    }
    String rule = Ebnf.ruleOf(part);
    return rule == null ? Ebnf.NOTHING : new Ebnf.Atom(Slot.of(middleName(rule)));
  }

  /** Either the last part is at the end, or it is empty and so is the one before it. */
  private List<List<Ebnf>> atEnd(List<Ebnf> parts) {
    if (!reaches(new Ebnf.Sequence(parts), reaching)) {
      return List.of(parts);
    }
    Ebnf last = parts.get(parts.size() - 1);
    List<Ebnf> before = parts.subList(0, parts.size() - 1);
    if (last instanceof Ebnf.End) {
      return atEnd(before);
    }
    List<List<Ebnf>> ways = new ArrayList<>();
    ways.add(Ebnf.concat(inMiddle(before), List.of(atEnd(last))));
    if (Ebnf.isNullable(last, nullable) && reaches(new Ebnf.Sequence(before), reaching)) {
      ways.addAll(atEnd(before));
    }
    return ways;
  }

  private Ebnf atEnd(Ebnf part) {
    if (!reaches(part, reaching)) {
      return part;
    }
    if (part instanceof Ebnf.Sequence sequence) {
      return new Ebnf.Choice(atEnd(sequence.parts()).stream().map(Ebnf.Sequence::new).toList());
    }
    if (part instanceof Ebnf.Choice choice) {
      return new Ebnf.Choice(choice.choices().stream().map(this::atEnd).toList());
    }
    if (part instanceof Ebnf.Loop loop) {
      Ebnf some =
          new Ebnf.Sequence(
              List.of(new Ebnf.Loop(inMiddle(loop.body()), true), atEnd(loop.body())));
      return loop.optional() ? new Ebnf.Choice(List.of(Ebnf.EMPTY, some)) : some;
    }
    String rule = Ebnf.ruleOf(part);
    return rule == null ? Ebnf.EMPTY : new Ebnf.Atom(Slot.of(lastName(rule)));
  }
}
