package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.words.internal.Portuguese;

/**
 * The inflection, contractions and numbers of one language.
 *
 * @param particles the lower-case words that may stand inside a name
 * @param tags empty unless words are read with the Portuguese dictionary
 */
public record Morphology(
    Map<String, List<Paradigm>> paradigms,
    Map<String, List<String>> contractions,
    Set<String> particles,
    List<Tag> tags,
    Numbers numbers) {
  public static final Morphology NONE =
      new Morphology(Map.of(), Map.of(), Set.of(), List.of(), Numbers.PLAIN);

  /** Follows the word of an expression that inflects. Without it, the last word does. */
  private static final String HEAD = "+";

  record Form(String text, Features features) {}

  /** A word as the Portuguese dictionary reads it, in the grammar's terms. */
  record Parsed(String category, String lemma, Features features, double weight) {}

  /**
   * A category takes the features of all its lines that match, and the product of their weights.
   */
  List<Parsed> parse(String word) {
    List<Parsed> all = new ArrayList<>();
    for (Portuguese.Analysis analysis :
        tags.isEmpty() ? List.<Portuguese.Analysis>of() : Portuguese.analyses(word)) {
      Map<String, Parsed> byCategory = new LinkedHashMap<>();
      for (Tag tag : tags) {
        if (tag.pattern().matcher(analysis.tag()).matches()) {
          byCategory.merge(
              tag.category(),
              new Parsed(tag.category(), analysis.lemma(), tag.features(), tag.weight()),
              (a, b) ->
                  new Parsed(
                      a.category,
                      a.lemma,
                      a.features.overriddenBy(b.features),
                      a.weight * b.weight));
        }
      }
      all.addAll(byCategory.values());
    }
    all.sort(Comparator.comparingDouble(parsed -> -parsed.weight));
    return all;
  }

  /** Whether the Portuguese dictionary gives the forms of a word, so that no table is needed. */
  boolean parses(String category, String word) {
    return tags.stream().anyMatch(tag -> tag.category().equals(category))
        && parse(word).stream().anyMatch(p -> p.category.equals(category) && p.lemma.equals(word));
  }

  /** The place of the word that inflects among the words of a lemma. */
  static int head(String lemma) {
    int mark = lemma.indexOf(HEAD + " ");
    return Token.scan(mark < 0 ? lemma : lemma.substring(0, mark)).size() - 1;
  }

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

  static String plain(String category, String lemma) {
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
