package org.tandemnlp.mrl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tandemnlp.mrl.internal.Element.Slot;

/** Draws terms of a language. */
final class RandomTerms {
  private static final List<String> TOKENS =
      List.of("3", "42", "-7.5", "xy", "abc", "'a b'", "'o'er'", "\"Z_1\"");

  private final Language language;
  private final Random random;
  private final Map<Production, Integer> heights = new HashMap<>();

  RandomTerms(Language language, Random random) {
    this.language = language;
    this.random = random;
    for (int height = 0; height < 12; height++) {
      int below = height;
      language.productions().stream()
          .filter(production -> !production.isLiteral() || !tokens(production).isEmpty())
          .filter(
              production ->
                  production.slots().stream()
                      .allMatch(slot -> !choices(slot.type(), below - 1).isEmpty()))
          .toList()
          .forEach(production -> heights.putIfAbsent(production, below));
    }
  }

  private List<Production> choices(String type, int height) {
    return language.productions().stream()
        .filter(production -> heights.getOrDefault(production, Integer.MAX_VALUE) <= height)
        .filter(production -> language.accepts(type, production.type()))
        .toList();
  }

  Term draw(int height) {
    return draw(language.start(), height);
  }

  private Term draw(String type, int height) {
    List<Production> choices = choices(type, height);
    if (choices.isEmpty()) {
      return draw(type, height + 1);
    }
    Production production = pick(choices);
    if (production.isLiteral()) {
      return new Term.Literal(production, pick(tokens(production)));
    }
    List<Term> children = new ArrayList<>();
    for (Slot slot : production.slots()) {
      for (int left = slot.least() + (slot.list() ? random.nextInt(2) : 0); left > 0; left--) {
        children.add(draw(slot.type(), height - 1));
      }
    }
    return new Term.Node(production, children);
  }

  private List<String> tokens(Production literal) {
    return TOKENS.stream().filter(text -> language.admits(literal, text)).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
