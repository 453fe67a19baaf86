package org.tandemnlp.mrl.internal.antlr;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;

/** The right-hand side of a parser rule, as its author wrote it. */
sealed interface Ebnf {
  /** Matches the empty text. */
  Ebnf EMPTY = new Sequence(List.of());

  /** Matches no text at all. */
  Ebnf NOTHING = new Choice(List.of());

  /** A keyword, a token class, or a plain slot that refers to a rule. */
  record Atom(Element element) implements Ebnf {}

  /** Parts in a row; with none, the empty text. */
  record Sequence(List<Ebnf> parts) implements Ebnf {}

  /** Any one of several. */
  record Choice(List<? extends Ebnf> choices) implements Ebnf {}

  /** {@code body*} if it is optional, else {@code body+}. */
  record Loop(Ebnf body, boolean optional) implements Ebnf {}

  /** {@code EOF}. */
  record End() implements Ebnf {}

  /** One of the outermost alternatives of a rule. */
  record Alternative(List<Ebnf> parts, boolean rightAssociative) {}

  /** The rule that a part refers to, if it is just a reference. */
  static @Nullable String ruleOf(Ebnf part) {
    return part instanceof Atom atom && atom.element instanceof Element.Slot slot
        ? slot.type()
        : null;
  }

  /** The atoms and ends that are written in a part. */
  static Stream<Ebnf> leaves(Ebnf part) {
    if (part instanceof Sequence sequence) {
      return sequence.parts.stream().flatMap(Ebnf::leaves);
    }
    if (part instanceof Choice choice) {
      return choice.choices.stream().flatMap(Ebnf::leaves);
    }
    return part instanceof Loop loop ? leaves(loop.body) : Stream.of(part);
  }

  /** Whether a part can match the empty text, given the rules that can. */
  static boolean isNullable(Ebnf part, Set<String> nullable) {
    if (part instanceof Sequence sequence) {
      return sequence.parts.stream().allMatch(one -> isNullable(one, nullable));
    }
    if (part instanceof Choice choice) {
      return choice.choices.stream().anyMatch(one -> isNullable(one, nullable));
    }
    if (part instanceof Loop loop) {
      return loop.optional || isNullable(loop.body, nullable);
    }
    return part instanceof End || nullable.contains(ruleOf(part));
  }

  /**
   * The rules with an alternative that passes a test, where the test also sees the rules that have
   * passed so far.
   */
  static Set<String> fixpoint(
      Map<String, List<Alternative>> rules, BiPredicate<Ebnf, Set<String>> test) {
    Set<String> found = new HashSet<>();
    for (int before = -1; before < found.size(); ) {
      before = found.size();
      rules.forEach(
          (rule, alternatives) -> {
            if (!found.contains(rule)
                && alternatives.stream()
                    .anyMatch(one -> test.test(new Sequence(one.parts), found))) {
              found.add(rule);
            }
          });
    }
    return found;
  }

  static List<Ebnf> concat(List<Ebnf> first, List<Ebnf> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
