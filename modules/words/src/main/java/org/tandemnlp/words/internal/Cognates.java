package org.tandemnlp.words.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tandemnlp.io.internal.Typography;

/** English words that are spelt like a Portuguese one, as "tranquility" is like "tranquilidade". */
final class Cognates {
  private static final List<List<String>> ENDINGS = WordList.read("cognate-endings.txt");

  /** What English may write for some letters of a stem. */
  private static final List<List<String>> LETTERS =
      List.of(
          List.of("f", "ph"),
          List.of("t", "th"),
          List.of("t", "ct"),
          List.of("i", "y"),
          List.of("l", "ll"),
          List.of("m", "mm"),
          List.of("c", "cc"),
          List.of("c", "ch"),
          List.of("p", "pp"),
          List.of("f", "ff"),
          List.of("s", "ss"),
          List.of("des", "dis"),
          List.of("des", "de"),
          List.of("es", "s"));

  private Cognates() {}

  /** Spellings that may or may not be words, the likeliest first. */
  static Set<String> of(PartOfSpeech partOfSpeech, String portuguese) {
    String word =
        Typography.normalized(portuguese.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "");
    List<String> plain = new ArrayList<>();
    for (List<String> row : ENDINGS) {
      String ending = row.get(1).substring(1);
      if (row.get(0).equals(partOfSpeech.label())
          && word.endsWith(ending)
          && word.length() > ending.length() + 2) {
        String stem = word.substring(0, word.length() - ending.length());
        row.subList(2, row.size()).forEach(english -> plain.add(stem + english.substring(1)));
      }
    }
    Set<String> spellings = new LinkedHashSet<>(plain);
    for (String spelling : plain) {
      for (List<String> change : LETTERS) {
        String from = change.get(0);
        for (int at = spelling.indexOf(from); at >= 0; at = spelling.indexOf(from, at + 1)) {
          spellings.add(
              spelling.substring(0, at) + change.get(1) + spelling.substring(at + from.length()));
        }
      }
    }
    return spellings;
  }
}
