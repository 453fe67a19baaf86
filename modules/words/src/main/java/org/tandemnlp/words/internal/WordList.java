package org.tandemnlp.words.internal;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;

/** Reads the tables in this package's resources: items with commas or line ends between them. */
final class WordList {
  private WordList() {}

  /** The words of each item. In a word, an underscore stands for a space. */
  static List<List<String>> read(String name) {
    List<List<String>> items = new ArrayList<>();
    try (Lines lines = TextFile.lines("classpath:/org/tandemnlp/words/internal/" + name, null)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          for (String item : line.split(",", -1)) {
            List<String> words = new ArrayList<>();
            for (String word : item.strip().split(" ", -1)) {
              words.add(word.replace('_', ' '));
            }
            items.add(List.copyOf(words));
          }
        }
      }
    }
    return items;
  }
}
