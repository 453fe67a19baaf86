package org.tandemnlp.learning.internal.say;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;

/**
 * How the training sentences join their words.
 *
 * @param capital whether most begin with a capital
 * @param spaced whether most words have a space between them
 * @param leaning the marks, such as a comma, that mostly have no space before them
 * @param opening the marks, such as a bracket, that mostly have no space after them
 */
record Orthography(boolean capital, boolean spaced, List<String> leaning, List<String> opening) {
  static Orthography of(List<Utterance> sentences) {
    int capitals = 0;
    int spaces = 0;
    Map<String, Integer> before = new TreeMap<>();
    Map<String, Integer> after = new TreeMap<>();
    for (Utterance sentence : sentences) {
      capitals += sentence.text().codePoints().limit(1).anyMatch(Character::isUpperCase) ? 1 : -1;
      for (int i = 1; i < sentence.length(); i++) {
        Word left = sentence.words().get(i - 1);
        Word right = sentence.words().get(i);
        int vote = left.end() < right.begin() ? 1 : -1;
        if (isMark(right.form())) {
          before.merge(right.form(), vote, Integer::sum);
        } else if (isMark(left.form())) {
          after.merge(left.form(), vote, Integer::sum);
        } else {
          spaces += vote;
        }
      }
    }
    return new Orthography(capitals > 0, spaces >= 0, unspaced(before), unspaced(after));
  }

  private static boolean isMark(String word) {
    return word.codePoints().limit(1).noneMatch(Character::isLetter)
        && word.codePoints().noneMatch(Character::isDigit);
  }

  private static List<String> unspaced(Map<String, Integer> votes) {
    return votes.entrySet().stream().filter(e -> e.getValue() < 0).map(Map.Entry::getKey).toList();
  }

  String join(List<Draft.Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      String word = tokens.get(i).text();
      if (i > 0
          && spaced
          && !leaning.contains(word)
          && !opening.contains(tokens.get(i - 1).text())) {
        text.append(' ');
      }
      if (i == 0 && capital && !tokens.get(0).verbatim() && !word.isEmpty()) {
        int first = word.codePointAt(0);
        text.appendCodePoint(Character.toTitleCase(first));
        text.append(word, Character.charCount(first), word.length());
      } else {
        text.append(word);
      }
    }
    return text.toString();
  }

  void write(Packer out) {
    out.flag(capital).flag(spaced).list(leaning, out::text).list(opening, out::text);
  }

  static Orthography read(Unpacker in) {
    return new Orthography(in.flag(), in.flag(), in.list(in::text), in.list(in::text));
  }
}
