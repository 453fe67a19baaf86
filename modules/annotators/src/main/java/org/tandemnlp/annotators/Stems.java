package org.tandemnlp.annotators;

import java.util.HashMap;
import java.util.Map;
import opennlp.tools.stemmer.snowball.SnowballStemmer;
import opennlp.tools.stemmer.snowball.SnowballStemmer.ALGORITHM;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.LanguageTags;

/**
 * The Snowball stems of one language, for one thread. Where it has none, a word is its own stem.
 */
final class Stems {
  private static final int MAX_REMEMBERED = 50_000;

  /** The Snowball stemmers are slow beside a look-up, and a domain has few words. */
  private final Map<String, String> remembered = new HashMap<>();

  private final @Nullable SnowballStemmer snowball;

  Stems(String language) {
    ALGORITHM algorithm = algorithm(LanguageTags.base(language));
    snowball = algorithm == null ? null : new SnowballStemmer(algorithm);
  }

  String of(String word) {
    if (snowball == null || word.isEmpty() || !Character.isLetter(word.charAt(0))) {
      return word;
    }
    String stem = remembered.get(word);
    if (stem == null) {
      if (remembered.size() == MAX_REMEMBERED) {
        remembered.clear();
      }
      stem = snowball.stem(word).toString();
      remembered.put(word, stem);
    }
    return stem.isEmpty() ? word : stem;
  }

  private static @Nullable ALGORITHM algorithm(String language) {
    return switch (language) {
      case "ar" -> ALGORITHM.ARABIC;
      case "ca" -> ALGORITHM.CATALAN;
      case "da" -> ALGORITHM.DANISH;
      case "de" -> ALGORITHM.GERMAN;
      case "el" -> ALGORITHM.GREEK;
      case "en" -> ALGORITHM.ENGLISH;
      case "es" -> ALGORITHM.SPANISH;
      case "fi" -> ALGORITHM.FINNISH;
      case "fr" -> ALGORITHM.FRENCH;
      case "ga" -> ALGORITHM.IRISH;
      case "hu" -> ALGORITHM.HUNGARIAN;
      case "id" -> ALGORITHM.INDONESIAN;
      case "it" -> ALGORITHM.ITALIAN;
      case "nb", "nn", "no" -> ALGORITHM.NORWEGIAN;
      case "nl" -> ALGORITHM.DUTCH;
      case "pt" -> ALGORITHM.PORTUGUESE;
      case "ro" -> ALGORITHM.ROMANIAN;
      case "ru" -> ALGORITHM.RUSSIAN;
      case "sv" -> ALGORITHM.SWEDISH;
      case "tr" -> ALGORITHM.TURKISH;
      default -> null;
    };
  }
}
