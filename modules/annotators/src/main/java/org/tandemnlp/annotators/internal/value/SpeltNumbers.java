package org.tandemnlp.annotators.internal.value;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.annotators.internal.value.Value.Quantity;

/**
 * The items that number words give in a language without a table: {@code spelt} for a whole number,
 * {@code scale}, {@code minus} and {@code point}.
 *
 * <p>ICU spells the numbers below a thousand and the round ones once. They are then sought letter
 * by letter, without spaces or accents, so it does not matter where a language, a writer or a
 * version of ICU puts those.
 */
final class SpeltNumbers {
  private static final long LARGEST_SCALE = 1_000_000_000_000L;
  private static final int MOST_LETTERS = 200;

  private enum Role {
    GROUP,
    SCALE,
    AND,
    MINUS,
    POINT
  }

  private record Piece(Role role, long value) {}

  private final NavigableMap<String, Set<Piece>> pieces = new TreeMap<>();
  private final Set<String> words = new TreeSet<>();
  private final Set<String> known = new HashSet<>();

  SpeltNumbers(String language) {
    ULocale locale = ULocale.forLanguageTag(language);
    var format = new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
    // For a language that it lacks, ICU falls back on that of the machine.
    if (!format.getLocale(ULocale.VALID_LOCALE).getLanguage().equals(locale.getLanguage())) {
      return;
    }
    for (String rules : format.getRuleSetNames()) {
      format.setDefaultRuleSet(rules);
      if (rules.startsWith("%spellout-cardinal") || rules.equals("%spellout-numbering")) {
        learn(format);
      } else if (rules.startsWith("%spellout-ordinal")) {
        for (long n = 1; n <= 20; n++) {
          known.add(letters(format.format(n)));
        }
      }
    }
    pieces.keySet().stream().filter(key -> key.length() < 20).forEach(known::add);
  }

  Slips slips() {
    return new Slips(words, known);
  }

  private void learn(RuleBasedNumberFormat format) {
    String one = letters(format.format(1L));
    for (long n = 0; n < 1000; n++) {
      String spelt = format.format(n);
      put(letters(spelt), Role.GROUP, n);
      // As umlauts are typed where there are none.
      put(letters(spelt.replace("ü", "ue").replace("ö", "oe")), Role.GROUP, n);
      if (n <= 20 || n % 10 == 0) {
        words.add(letters(spelt));
      }
    }
    List<String> smaller = new ArrayList<>();
    for (long scale = 100; scale <= LARGEST_SCALE; scale *= 10) {
      List<String> names = namesOf(format, scale);
      // "Ten thousand" is no scale, or it would multiply the "eight hundred" before it.
      if (names.stream().noneMatch(name -> smaller.stream().anyMatch(name::endsWith))) {
        for (String name : names) {
          put(name, Role.SCALE, scale);
        }
        smaller.addAll(names);
        words.addAll(names);
      }
      for (long times = 1; times <= 9; times++) {
        put(letters(format.format(times * scale)), Role.GROUP, times * scale);
      }
    }
    put(between(format.format(2001L), format.format(2000L), one), Role.AND, 0);
    put(
        between(format.format(2020L), format.format(2000L), letters(format.format(20L))),
        Role.AND,
        0);
    put(between(format.format(-1L), "", one), Role.MINUS, 0);
    put(between(format.format(3.5), format.format(3L), letters(format.format(5L))), Role.POINT, 0);
  }

  /**
   * The word that follows both a number and the next, in each of its plurals and in the singular.
   */
  private static List<String> namesOf(RuleBasedNumberFormat format, long scale) {
    List<String> names = new ArrayList<>();
    for (long times : new long[] {3, 5, 23}) {
      String name = between(format.format(times * scale), format.format(times), "");
      if (!name.isEmpty()
          && name.equals(
              between(format.format((times + 1) * scale), format.format(times + 1), ""))) {
        names.add(name);
      }
    }
    if (!names.isEmpty()) {
      String single = letters(format.format(scale));
      int at = single.indexOf(names.get(0).substring(0, Math.min(3, names.get(0).length())));
      if (at >= 0) {
        names.add(single.substring(at));
      }
    }
    return names;
  }

  private static String between(String whole, String before, String after) {
    String letters = letters(whole);
    int from = letters(before).length();
    int to = letters.length() - after.length();
    return letters.startsWith(letters(before)) && letters.endsWith(after) && from < to
        ? letters.substring(from, to)
        : "";
  }

  private void put(String letters, Role role, long value) {
    if (!letters.isEmpty() && letters.chars().noneMatch(Character::isDigit)) {
      pieces.computeIfAbsent(letters, key -> new HashSet<>(2)).add(new Piece(role, value));
    }
  }

  private static String letters(String spelt) {
    return Spelling.letters(Spelling.loose(spelt));
  }

  void startingAt(List<Token> tokens, int from, Consumer<Item> items) {
    if (!tokens.get(from).isLetters() || !couldStart(tokens.get(from).text())) {
      return;
    }
    StringBuilder letters = new StringBuilder();
    int[] ends = new int[MOST_LETTERS + 1];
    for (int i = from; i < tokens.size(); i++) {
      String word = Spelling.letters(tokens.get(i).text());
      if (letters.length() + word.length() > MOST_LETTERS
          || (word.isEmpty() && !"-'".contains(tokens.get(i).text()))) {
        break;
      }
      if (!word.isEmpty()) {
        ends[letters.append(word).length()] = i + 1;
      }
    }
    new Search(letters.toString(), ends, from, items).from(0, List.of(), false);
  }

  private boolean couldStart(String word) {
    return hasPrefix(word.substring(0, 1));
  }

  private boolean hasPrefix(String letters) {
    String next = pieces.ceilingKey(letters);
    return next != null && next.startsWith(letters);
  }

  /** Tries every way of cutting the letters into pieces. A number must end where a token does. */
  private final class Search {
    private final String letters;
    private final int[] ends;
    private final int first;
    private final Consumer<Item> items;
    private final Set<List<Object>> tried = new HashSet<>();

    Search(String letters, int[] ends, int first, Consumer<Item> items) {
      this.letters = letters;
      this.ends = ends;
      this.first = first;
      this.items = items;
    }

    /** The terms are those read so far, whose sum is the number; each fits in the one before. */
    void from(int at, List<Long> terms, boolean afterGroup) {
      if (!tried.add(List.of(at, terms, afterGroup))) {
        return;
      }
      for (int end = at + 1; end <= letters.length(); end++) {
        String key = letters.substring(at, end);
        if (!hasPrefix(key)) {
          return;
        }
        for (Piece piece : pieces.getOrDefault(key, Set.of())) {
          take(piece, end, terms, afterGroup);
        }
      }
    }

    private void take(Piece piece, int end, List<Long> terms, boolean afterGroup) {
      switch (piece.role()) {
        case GROUP -> {
          if (!afterGroup || terms.get(terms.size() - 1) >= 1000) {
            append(terms, piece.value(), end, true);
          }
        }
        case SCALE -> scale(terms, piece.value(), end);
        case AND -> {
          if (!terms.isEmpty()) {
            from(end, terms, afterGroup);
          }
        }
        case MINUS -> alone(terms, "minus", end, 0);
        case POINT -> alone(terms, "point", end, 0);
      }
    }

    private void scale(List<Long> terms, long scale, int end) {
      alone(terms, "scale", end, scale);
      int kept = terms.size();
      long factor = 0;
      while (kept > 0 && terms.get(kept - 1) < scale) {
        factor += terms.get(--kept);
      }
      if (factor <= LARGEST_SCALE * 1000 / scale) {
        append(terms.subList(0, kept), Math.max(1, factor) * scale, end, false);
      }
    }

    private void append(List<Long> terms, long term, int end, boolean group) {
      if (terms.isEmpty() || (term > 0 && term < room(terms.get(terms.size() - 1)))) {
        List<Long> longer = new ArrayList<>(terms);
        longer.add(term);
        alone(List.of(), "spelt", end, longer.stream().mapToLong(Long::longValue).sum());
        from(end, longer, group);
      }
    }

    private void alone(List<Long> terms, String category, int end, long value) {
      if (terms.isEmpty() && ends[end] > 0) {
        items.accept(new Item(category, first, ends[end], new Quantity(value)));
      }
    }
  }

  private static long room(long term) {
    long room = 1;
    while (term > 0 && term % (room * 10) == 0) {
      room *= 10;
    }
    return room;
  }
}
