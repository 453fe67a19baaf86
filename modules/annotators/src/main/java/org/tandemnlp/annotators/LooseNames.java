package org.tandemnlp.annotators;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.WordSpan;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.learning.internal.corpus.Mention;

/**
 * Finds names that are not written as the lexicon has them. A name is known by its letters alone,
 * so case, accents, spaces and punctuation do not count. Failing that it may have an affix, and
 * failing that one slip.
 */
final class LooseNames {
  /** A name by its offsets in the text, and how it differs from the lexicon's. */
  record Found(int begin, int end, Lexicon.Entry name, String variant) {
    boolean covers(Found other) {
      return begin <= other.begin && other.end <= end;
    }
  }

  private static final int LONGEST_PREFIX = 3;
  private static final int LONGEST_SUFFIX = 5;
  private static final int SHORTEST_WITH_AFFIX = 3;
  private static final int SHORTEST_JOINED = 3;
  private static final int SHORTEST_WORD_WITH_SLIP = 5;
  private static final int SHORTEST_NAME_WITH_SLIP = 6;

  /** A word, or one character of a script without spaces, as {@link #key} leaves it. */
  private record Unit(int begin, int end, String key) {}

  private final NameIndex index;

  LooseNames(NameIndex index) {
    this.index = index;
  }

  /** What a name is known by. Umlauts are typed with an e as well as without their dots. */
  static List<String> keys(String phrase) {
    return Spelling.isAscii(phrase)
        ? List.of(key(phrase))
        : List.of(
            key(phrase),
            key(Spelling.fold(phrase).replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")));
  }

  /** The words of a name, each after its {@link #bucket}. */
  static List<String> wordKeys(List<WordSpan> words) {
    List<String> keys = new ArrayList<>(words.size());
    for (WordSpan word : words) {
      String key = key(word.folded());
      if (!key.isEmpty() && isAlphabetic(key)) {
        keys.add(bucket(key, key.length()) + key);
      }
    }
    return keys;
  }

  /** A point between digits counts, or "1.5" would be "15". */
  private static String key(String text) {
    String loose = Spelling.loose(text);
    StringBuilder key = new StringBuilder(loose.length());
    for (int i = 0; i < loose.length(); i++) {
      char c = loose.charAt(i);
      boolean inNumber =
          i > 0
              && i + 1 < loose.length()
              && Character.isDigit(loose.charAt(i - 1))
              && Character.isDigit(loose.charAt(i + 1));
      if (Character.isLetterOrDigit(c)
          || (inNumber && (c == '.' || c == ','))
          || !(c == ' ' || c == '_' || c == '/' || Spelling.isPunctuation(String.valueOf(c)))) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** The names among some words, other than those that lie within one that is known. */
  List<Found> find(String text, List<WordSpan> words, List<Found> known) {
    List<Unit> units = units(text, words);
    List<Found> all = new ArrayList<>(known);
    List<Found> tier = new ArrayList<>();
    for (int from = 0; from < units.size(); from++) {
      walk(units, from, 0, Mention.LOOSE, tier);
    }
    List<Found> affixed = tier.stream().filter(f -> !f.variant.equals(Mention.LOOSE)).toList();
    tier.removeAll(affixed);
    addNew(tier, all, all);
    List<Found> sure = List.copyOf(all);
    addNew(withSlips(units), sure, all);
    tier = new ArrayList<>(affixed);
    for (int from = 0; from < units.size(); from++) {
      for (int skip = 1; skip <= LONGEST_PREFIX && skip < units.get(from).key.length(); skip++) {
        walk(units, from, skip, units.get(from).key.substring(0, skip) + "-", tier);
      }
    }
    addNew(tier, sure, all);
    return all.subList(known.size(), all.size());
  }

  private static void addNew(List<Found> tier, List<Found> better, List<Found> all) {
    all.addAll(
        tier.stream().distinct().filter(f -> better.stream().noneMatch(b -> b.covers(f))).toList());
  }

  private static List<Unit> units(String text, List<WordSpan> words) {
    List<Unit> units = new ArrayList<>();
    for (WordSpan word : words) {
      int first = text.codePointAt(word.begin());
      if (Scripts.isUnspaced(first) && Scripts.isSyllabic(first)) {
        for (int i = word.begin(); i < word.end(); i = text.offsetByCodePoints(i, 1)) {
          int end = text.offsetByCodePoints(i, 1);
          units.add(new Unit(i, end, key(text.substring(i, end))));
        }
      } else {
        units.add(new Unit(word.begin(), word.end(), key(word.folded())));
      }
    }
    units.removeIf(unit -> unit.key.isEmpty());
    return units;
  }

  /** The names that start so many letters into a unit; a loose one may end before its last does. */
  private void walk(List<Unit> units, int from, int skip, String variant, List<Found> found) {
    String key = "";
    for (int i = from; i < units.size(); i++) {
      String word = units.get(i).key.substring(i == from ? skip : 0);
      String before = key;
      key += word;
      int begin = units.get(from).begin;
      int[] names = index.loose().find(key);
      if (isLongEnough(key, skip > 0, i > from, variant)) {
        add(names, begin, units.get(i).end, variant, found);
      }
      for (int cut = Math.max(1, word.length() - LONGEST_SUFFIX);
          variant.equals(Mention.LOOSE) && cut < word.length();
          cut++) {
        String root = before + word.substring(0, cut);
        if (Character.isLetter(word.charAt(cut)) && isLongEnough(root, true, false, variant)) {
          add(index.loose().find(root), begin, units.get(i).end, "-" + word.substring(cut), found);
        }
      }
      if (names == null || joinsNumbers(key, units, i + 1)) {
        return;
      }
    }
  }

  private static boolean joinsNumbers(String key, List<Unit> units, int next) {
    return next < units.size()
        && Character.isDigit(key.charAt(key.length() - 1))
        && Character.isDigit(units.get(next).key.charAt(0));
  }

  /** The fewer the letters, the likelier that other words have them by chance. */
  private static boolean isLongEnough(String key, boolean affixed, boolean joined, String variant) {
    if (variant.equals(Mention.NEAR)) {
      return key.length() >= SHORTEST_NAME_WITH_SLIP;
    }
    if (Scripts.isSyllabic(key.codePointAt(0))) {
      return key.length() >= 2;
    }
    return key.length()
        >= (affixed ? SHORTEST_WITH_AFFIX : joined && isAlphabetic(key) ? SHORTEST_JOINED : 1);
  }

  private void add(int @Nullable [] names, int begin, int end, String variant, List<Found> found) {
    for (int i = 0; names != null && i < names.length; i++) {
      found.add(new Found(begin, end, index.reading(names[i]), variant));
    }
  }

  private List<Found> withSlips(List<Unit> units) {
    List<Found> found = new ArrayList<>();
    for (int at = 0; at < units.size(); at++) {
      Unit typed = units.get(at);
      for (String meant : corrections(typed.key)) {
        List<Unit> corrected = new ArrayList<>(units);
        corrected.set(at, new Unit(typed.begin, typed.end, meant));
        List<Found> near = new ArrayList<>();
        for (int from = 0; from <= at; from++) {
          walk(corrected, from, 0, Mention.NEAR, near);
        }
        near.stream().filter(name -> name.end >= typed.end).forEach(found::add);
      }
    }
    return found;
  }

  private List<String> corrections(String typed) {
    List<String> corrections = new ArrayList<>(0);
    // A key has its word's length, so no other starts with it.
    if (isAlphabetic(typed) && index.words().find(bucket(typed, typed.length()) + typed) == null) {
      int shortest = Math.max(SHORTEST_WORD_WITH_SLIP, typed.length() - 1);
      for (int length = shortest; length <= typed.length() + 1; length++) {
        for (String word : index.words().endings(bucket(typed, length))) {
          if (isOneEditApart(typed, word)) {
            corrections.add(word);
          }
        }
      }
    }
    return corrections;
  }

  /** What the words of one length and first letter have in common. */
  private static String bucket(String word, int length) {
    return length + " " + word.substring(0, word.offsetByCodePoints(0, 1));
  }

  private static boolean isAlphabetic(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Character.isDigit(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOneEditApart(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int head = 0;
    while (head < shorter && one.charAt(head) == other.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    int differing = Math.max(one.length(), other.length()) - head - tail;
    return differing == 1
        || (differing == 2
            && one.length() == other.length()
            && one.charAt(head) == other.charAt(head + 1)
            && one.charAt(head + 1) == other.charAt(head));
  }
}
