package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;

/** The inflection, contractions and numbers of one language. */
public record Morphology(
    Map<String, List<Paradigm>> paradigms,
    Map<String, List<String>> contractions,
    Numbers numbers) {
  public static final Morphology NONE = new Morphology(Map.of(), Map.of(), Numbers.PLAIN);

  /** Follows the word of an expression that inflects. Without it, the last word does. */
  private static final String HEAD = "+";

  record Form(String text, Features features) {}

  /** Every form of a lemma. One that no table knows is its own only form. */
  List<Form> forms(String category, String lemma) {
    List<Form> forms = new ArrayList<>();
    for (Paradigm paradigm : paradigms.getOrDefault(category, List.of())) {
      for (int column = 0; column < paradigm.columns().size(); column++) {
        String text = inflect(paradigm, column, lemma);
        if (text != null) {
          forms.add(new Form(text, paradigm.columns().get(column)));
        }
      }
    }
    return forms.isEmpty() ? List.of(new Form(plain(category, lemma), Features.NONE)) : forms;
  }

  /** The form in the first column that the features satisfy, or else the lemma. */
  String form(String category, String lemma, Features features) {
    for (Paradigm paradigm : paradigms.getOrDefault(category, List.of())) {
      for (int column = 0; column < paradigm.columns().size(); column++) {
        if (features.satisfy(paradigm.columns().get(column))) {
          String text = inflect(paradigm, column, lemma);
          if (text != null) {
            return text;
          }
        }
      }
    }
    return plain(category, lemma);
  }

  private static String plain(String category, String lemma) {
    return category.equals(Reading.NAME) ? lemma : lemma.replace(HEAD + " ", " ");
  }

  private static @Nullable String inflect(Paradigm paradigm, int column, String lemma) {
    if (lemma.isEmpty()) {
      return null;
    }
    if (!lemma.contains(" ") || paradigm.rows().containsKey(lemma) || !paradigm.isProductive()) {
      return paradigm.form(lemma, column);
    }
    int mark = lemma.indexOf(HEAD + " ");
    int end = mark < 0 ? lemma.length() : mark;
    int begin = lemma.lastIndexOf(' ', end - 1) + 1;
    String head = paradigm.form(lemma.substring(begin, end), column);
    return head == null
        ? null
        : lemma.substring(0, begin) + head + (mark < 0 ? "" : lemma.substring(mark + 1));
  }
}
