package org.tandemnlp.words.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * English inflection. WordNet's lists of exceptions say neither which form is which, nor that "cut"
 * has no ending, so the irregular words have tables here. WordNet says which consonants double.
 */
public final class English {
  /** How to make each form of a lemma, by the name that grammars use. */
  static final Map<String, UnaryOperator<String>> FORMS =
      Map.of(
          "plural", English::plural,
          "third", verb -> onFirstWord(verb, English::third),
          "past", verb -> onFirstWord(verb, word -> past(word, 1)),
          "participle", verb -> onFirstWord(verb, word -> past(word, 2)),
          "gerund", verb -> onFirstWord(verb, English::gerund),
          "comparative", word -> degree(word, 1, "er", "more "),
          "superlative", word -> degree(word, 2, "est", "most "));

  private static final Map<String, List<String>> VERBS = table("irregular-verbs.txt");
  private static final Map<String, List<String>> NOUNS = table("irregular-nouns.txt");
  private static final Map<String, List<String>> ADJECTIVES = table("irregular-adjectives.txt");
  private static final Pattern PREPOSITION = Pattern.compile("[ -](of|in|on|for|to|at)[ -]");
  private static final Pattern ONE_SYLLABLE = Pattern.compile("[^aeiouA-Z]*[aeiou]+[^aeiou]*e?");
  private static final List<String> PREFIXES =
      List.of("over", "under", "out", "re", "un", "mis", "fore", "with", "up", "pre");

  private English() {}

  private static Map<String, List<String>> table(String name) {
    Map<String, List<String>> rows = new HashMap<>();
    WordList.read(name).forEach(row -> rows.put(row.get(0), row));
    return rows;
  }

  private static String onFirstWord(String verb, UnaryOperator<String> change) {
    int end = (verb + " ").indexOf(' ');
    return change.apply(verb.substring(0, end)) + verb.substring(end);
  }

  private static String plural(String noun) {
    int end =
        PREPOSITION.matcher(noun).results().mapToInt(m -> m.start()).min().orElse(noun.length());
    int begin = Math.max(noun.lastIndexOf(' ', end - 1), noun.lastIndexOf('-', end - 1)) + 1;
    String head = noun.substring(begin, end);
    List<String> row = NOUNS.get(head);
    String plural;
    if (row != null) {
      plural = row.get(row.size() - 1);
    } else if (head.endsWith("man")) {
      plural = head.replaceFirst("an$", "en");
    } else if (head.endsWith("sis")) {
      plural = head.replaceFirst("is$", "es");
    } else {
      plural = head.matches(".*([^aisu]s|ous|[^h][nm]ese)") ? head : withS(head);
    }
    return noun.substring(0, begin) + plural + noun.substring(end);
  }

  private static String withS(String word) {
    return word.matches(".*(s|x|z|ch|sh)")
        ? word + "es"
        : word.matches(".*([^aeiou]|qu)y") ? word.replaceFirst("y$", "ies") : word + "s";
  }

  private static String third(String verb) {
    return switch (verb) {
      case "be" -> "is";
      case "have" -> "has";
      case "quiz" -> "quizzes";
      default -> verb.matches(".*(go|do|echo|veto)") ? verb + "es" : withS(verb);
    };
  }

  private static String past(String verb, int column) {
    List<String> row = VERBS.get(verb);
    if (row != null) {
      return row.get(Math.min(column, row.size() - 1));
    }
    for (String prefix : PREFIXES) {
      if (verb.startsWith(prefix) && VERBS.containsKey(verb.substring(prefix.length()))) {
        return prefix + past(verb.substring(prefix.length()), column);
      }
    }
    return suffixed(PartOfSpeech.VERB, verb, "ed");
  }

  private static String gerund(String verb) {
    if (verb.endsWith("ie")) {
      return verb.replaceFirst("ie$", "ying");
    }
    return verb.matches("be|singe|.*(ee|oe|ye|y)")
        ? verb + "ing"
        : suffixed(PartOfSpeech.VERB, verb, "ing");
  }

  private static String degree(String word, int column, String ending, String adverb) {
    List<String> row = ADJECTIVES.get(word);
    if (row != null) {
      return row.get(column);
    }
    boolean isShort =
        !word.contains(" ")
            && !word.matches(".{2,}[^e]ed|.{4,}ly")
            && ONE_SYLLABLE.matcher(word.replaceFirst("(?<=[^aeiou])(y|le|ow)$", "")).matches();
    return isShort ? suffixed(PartOfSpeech.ADJECTIVE, word, ending) : adverb + word;
  }

  /** Adds an ending that starts with a vowel. */
  private static String suffixed(PartOfSpeech partOfSpeech, String word, String ending) {
    if (word.endsWith("e")) {
      return word.substring(0, word.length() - 1) + ending;
    }
    if (word.matches(".*[^aeiou]y")) {
      return word.replaceFirst("y$", "i") + ending;
    }
    if (word.matches(".*[aeiou][b-df-hj-np-tvz]")) {
      String doubled = word + (word.endsWith("c") ? 'k' : word.charAt(word.length() - 1)) + ending;
      boolean stressed = word.matches("([^aeiou]|qu)*[aeiou][^aeious]");
      if (stressed
          || (!word.endsWith("s") && WordNet.exceptions(partOfSpeech, doubled).contains(word))) {
        return doubled;
      }
    }
    return word + ending;
  }

  /** Every lemma that the text might be a form of, and some that it is not. */
  public static Set<String> stems(String text) {
    String form = text.toLowerCase(Locale.ROOT);
    Set<String> stems = new LinkedHashSet<>(stemsOfWord(form));
    int space = form.indexOf(' ');
    if (space > 0) {
      stemsOfWord(form.substring(0, space)).forEach(s -> stems.add(s + form.substring(space)));
    }
    return stems;
  }

  private static List<String> stemsOfWord(String form) {
    List<String> stems = new ArrayList<>(List.of(form));
    for (Map<String, List<String>> table : List.of(VERBS, NOUNS, ADJECTIVES)) {
      for (List<String> row : table.values()) {
        for (String irregular : row.subList(1, row.size())) {
          if (form.endsWith(irregular)) {
            stems.add(form.substring(0, form.length() - irregular.length()) + row.get(0));
          }
        }
      }
    }
    for (String ending : List.of("s", "es", "ed", "ing", "er", "est", "en")) {
      if (form.length() > ending.length() + 1 && form.endsWith(ending)) {
        String stem = form.substring(0, form.length() - ending.length());
        String shorter = stem.substring(0, stem.length() - 1);
        stems.addAll(
            switch (ending) {
              case "s" -> List.of(stem);
              case "es" -> List.of(stem, shorter + "y", stem + "is");
              case "en" -> List.of(stem + "an");
              default -> List.of(stem, stem + "e", shorter, shorter + "y", shorter + "ie");
            });
      }
    }
    return stems;
  }
}
