package org.tandemnlp.transfer.internal.feature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The features of a word, by name. As text they read {@code num=sg; per=1|3; case=not acc}. */
public record Features(Map<String, Value> values) {
  public static final Features NONE = new Features(Map.of());

  /** The feature that holds a word's lemma. */
  public static final String LEX = "lex";

  public static Features parse(@Nullable String text) {
    Map<String, Value> values = new HashMap<>();
    for (String part : Objects.requireNonNullElse(text, "").split(";", -1)) {
      int sign = part.indexOf('=');
      if (sign > 0) {
        String value = part.substring(sign + 1).strip();
        boolean negated = value.startsWith("not ");
        List<String> atoms = List.of(value.substring(negated ? 4 : 0).split("\\|", -1));
        values.put(part.substring(0, sign).strip(), new Value(atoms, negated));
      }
    }
    return new Features(values);
  }

  /** These, with the other's values in place of their own. */
  public Features overriddenBy(Features other) {
    Map<String, Value> all = new HashMap<>(values);
    all.putAll(other.values);
    return new Features(all);
  }

  /** Whether each of the other's features is known here, and agrees. */
  public boolean satisfy(Features other) {
    for (Map.Entry<String, Value> wanted : other.values.entrySet()) {
      Value own = values.get(wanted.getKey());
      if (own == null || own.choices().isEmpty() || own.meet(wanted.getValue()) == null) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ");
    new TreeMap<>(values).forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
