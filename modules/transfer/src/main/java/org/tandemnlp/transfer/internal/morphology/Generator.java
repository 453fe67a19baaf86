package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.feature.Value;

/** Writes the words of a target tree as text. */
public final class Generator {
  /** A leaf of the target tree. */
  public record Leaf(String category, String lemma, Features features) {
    boolean isQuote() {
      return category.equals(Reading.OPENING) || category.equals(Reading.CLOSING);
    }
  }

  /** The feature of a break that has a capital after it. */
  public static final String CAPITAL = "capital";

  private Generator() {}

  /** The form of each leaf, which may be empty. A form may depend on the letters beside it. */
  public static List<String> forms(Morphology morphology, List<Leaf> leaves) {
    List<String> alone =
        leaves.stream()
            .map(l -> l.isQuote() ? "" : morphology.form(l.category, l.lemma, l.features))
            .toList();
    List<String> forms = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      String before = String.join("", alone.subList(0, i));
      String after = String.join("", alone.subList(i + 1, alone.size()));
      Map<String, Value> context = new HashMap<>();
      if (!before.isEmpty()) {
        context.put("previous", Value.of(Token.fold(before.substring(before.length() - 1))));
      }
      if (!after.isEmpty()) {
        context.put("next", Value.of(Token.fold(after.substring(0, 1))));
      }
      Leaf leaf = leaves.get(i);
      Features features = leaf.features.overriddenBy(new Features(context));
      forms.add(morphology.form(leaf.category, leaf.lemma, features));
    }
    return forms;
  }

  /** The words alone, by which translations are told apart. */
  public static String text(Morphology morphology, List<Leaf> leaves) {
    return text(leaves, forms(morphology, leaves), "", "");
  }

  /** Joins the leaves' forms. Each stretch starts with a capital if the source's does. */
  public static String text(List<Leaf> leaves, List<String> forms, String source, String end) {
    StringBuilder text = new StringBuilder();
    boolean joined = true;
    boolean capital = startsWithCapital(source);
    for (int i = 0; i < forms.size(); i++) {
      String form = forms.get(i);
      Leaf leaf = leaves.get(i);
      if (form.isEmpty()) {
        continue;
      }
      boolean clings =
          leaf.isQuote()
              ? leaf.category.equals(Reading.CLOSING)
              : form.matches("[,;:.?!…)\\]]|'\\p{Ll}{0,2}");
      text.append(joined || clings ? "" : " ").append(form);
      joined = leaf.category.equals(Reading.OPENING) || form.matches("[(\\[]");
      if (leaf.category.equals(Reading.BREAK)) {
        capital |= leaf.features.values().containsKey(CAPITAL);
      } else if (capital && !leaf.isQuote()) {
        int first = text.length() - form.length();
        text.setCharAt(first, Character.toUpperCase(form.charAt(0)));
        capital = false;
      }
    }
    return text + end;
  }

  public static boolean startsWithCapital(String text) {
    return Character.isUpperCase(
        text.codePoints().filter(Character::isLetterOrDigit).findFirst().orElse(' '));
  }
}
