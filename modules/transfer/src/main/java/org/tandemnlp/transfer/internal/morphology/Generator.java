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
  public record Leaf(String category, String lemma, Features features) {}

  private Generator() {}

  /** The form of each leaf, which may be empty. A form may depend on the letters beside it. */
  public static List<String> forms(Morphology morphology, List<Leaf> leaves) {
    List<String> alone =
        leaves.stream().map(l -> morphology.form(l.category, l.lemma, l.features)).toList();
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

  /** Joins the forms, and starts with a capital if the source does. */
  public static String text(List<String> forms, String source, String end) {
    StringBuilder text = new StringBuilder();
    for (String form : forms) {
      if (!form.isEmpty()) {
        boolean clings = text.isEmpty() || form.matches("[,;:]|'\\p{Ll}{0,2}");
        text.append(clings ? "" : " ").append(form);
      }
    }
    int first = source.codePoints().filter(Character::isLetterOrDigit).findFirst().orElse(' ');
    if (Character.isUpperCase(first) && !text.isEmpty()) {
      text.setCharAt(0, Character.toUpperCase(text.charAt(0)));
    }
    return text + end;
  }
}
