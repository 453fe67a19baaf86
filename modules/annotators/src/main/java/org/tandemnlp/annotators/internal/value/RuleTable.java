package org.tandemnlp.annotators.internal.value;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import org.tandemnlp.annotators.internal.value.Rule.Element;
import org.tandemnlp.annotators.internal.value.Rule.Expression;

/**
 * The rules of some tables, found by what they start with.
 *
 * <p>A line is {@code category: pattern = value; pattern = value}, and an indented line continues
 * it. Words have no capitals or accents. The elements of a pattern are:
 *
 * <pre>{@code
 * noon|mid_day   one of these phrases
 * <day|d:1..31>  an item of one of these categories, within the range if there is one
 * x?  ~x         optional; touching the token before it
 * @at  @!the     first: the word before the match must be this; must not be
 * !x             last: this must not follow
 * }</pre>
 *
 * <p>A value is a number, a CONSTANT, {@code _} for nothing, a call of one of the {@link
 * Functions}, or an element by the name of its first category ({@code d'} is the second {@code d}).
 * Left out, it is the first item's.
 */
final class RuleTable {
  static final int MOST_SLOTS = 8;

  private static final Set<String> NUMBER_WORDS = Set.of("ones", "teen", "tens", "block", "scale");

  private final Map<String, List<Rule>> byWord = new HashMap<>();
  private final Map<String, List<Rule>> byCategory = new HashMap<>();
  private final Set<String> words = new HashSet<>();
  private final Set<String> numberWords = new TreeSet<>();

  RuleTable(List<String> tables) {
    for (String table : tables) {
      String category = "";
      for (String line : lines(table)) {
        int colon = line.startsWith(" ") ? -1 : line.indexOf(':');
        category = colon < 0 ? category : line.substring(0, colon);
        for (String rule : pieces(line.substring(colon + 1), ";")) {
          add(category, rule.strip());
        }
      }
    }
  }

  static boolean exists(String table) {
    return RuleTable.class.getResource(table + ".rules") != null;
  }

  List<Rule> startingWithWord(String word) {
    return byWord.getOrDefault(word, List.of());
  }

  List<Rule> startingWithItem(String category) {
    return byCategory.getOrDefault(category, List.of());
  }

  Set<String> words() {
    return words;
  }

  Set<String> numberWords() {
    return numberWords;
  }

  private static List<String> lines(String table) {
    try (InputStream in = RuleTable.class.getResourceAsStream(table + ".rules");
        var reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      return reader.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> pieces(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    for (var cutter = new StringTokenizer(text, separators); cutter.hasMoreTokens(); ) {
      pieces.add(cutter.nextToken());
    }
    return pieces;
  }

  private void add(String category, String rule) {
    int equals = rule.indexOf(" = ");
    Set<String> after = new HashSet<>();
    Set<String> notAfter = new HashSet<>();
    List<Element> pattern = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Element unless = null;
    for (String piece : pieces(equals < 0 ? rule : rule.substring(0, equals), " ")) {
      if (piece.startsWith("@!")) {
        notAfter.addAll(pieces(piece.substring(2), "|"));
      } else if (piece.startsWith("@")) {
        after.addAll(pieces(piece.substring(1), "|"));
      } else if (piece.startsWith("!")) {
        unless = element(piece.substring(1), new ArrayList<>());
      } else {
        pattern.add(element(piece, names));
      }
    }
    if (NUMBER_WORDS.contains(category) && pattern.size() == 1) {
      pattern.get(0).phrases().forEach(numberWords::addAll);
    }
    Expression value =
        equals >= 0 ? expression(rule.substring(equals + 3), names) : (slots, dates) -> slots[0];
    // Each element that can come first heads a rule of its own.
    for (int first = 0; first == 0 || pattern.get(first - 1).optional(); first++) {
      List<Element> rest = new ArrayList<>(pattern.subList(first, pattern.size()));
      rest.set(0, rest.get(0).required());
      index(new Rule(category, after, notAfter, rest, unless, value));
    }
  }

  private void index(Rule rule) {
    Element first = rule.pattern().get(0);
    Set<String> starts = new HashSet<>();
    first.phrases().forEach(phrase -> starts.add(phrase.get(0)));
    starts.forEach(word -> byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(rule));
    for (String category : first.categories()) {
      byCategory.computeIfAbsent(category, key -> new ArrayList<>()).add(rule);
    }
  }

  private Element element(String piece, List<String> names) {
    boolean glued = piece.startsWith("~");
    boolean optional = piece.endsWith("?");
    String core = piece.substring(glued ? 1 : 0, piece.length() - (optional ? 1 : 0));
    if (!core.startsWith("<")) {
      List<List<String>> phrases = new ArrayList<>();
      pieces(core, "|").forEach(phrase -> phrases.add(pieces(phrase, "_")));
      phrases.forEach(words::addAll);
      return new Element(phrases, List.of(), -1, null, optional, glued);
    }
    List<String> parts = pieces(core, "<>:.");
    List<String> categories = pieces(parts.get(0), "|");
    String name = categories.get(0);
    while (names.contains(name)) {
      name += "'";
    }
    names.add(name);
    Rule.Range range =
        parts.size() == 1
            ? null
            : new Rule.Range(new BigDecimal(parts.get(1)), new BigDecimal(parts.get(2)));
    return new Element(List.of(), categories, names.size() - 1, range, optional, glued);
  }

  private static Expression expression(String text, List<String> names) {
    Deque<String> symbols = new ArrayDeque<>();
    for (var cutter = new StringTokenizer(text.replace(" ", ""), "(),", true);
        cutter.hasMoreTokens(); ) {
      symbols.add(cutter.nextToken());
    }
    return expression(symbols, names);
  }

  private static Expression expression(Deque<String> symbols, List<String> names) {
    String head = symbols.remove();
    if ("(".equals(symbols.peek())) {
      List<Expression> arguments = new ArrayList<>();
      while (!symbols.remove().equals(")")) {
        if (!")".equals(symbols.peek())) {
          arguments.add(expression(symbols, names));
        }
      }
      return Functions.call(head, arguments);
    }
    if (Character.isLowerCase(head.charAt(0))) {
      int slot = names.indexOf(head);
      if (slot < 0) {
        throw new IllegalStateException("A rule over " + names + " has no element " + head);
      }
      return (slots, dates) -> slots[slot];
    }
    Value constant =
        Character.isUpperCase(head.charAt(0)) || head.equals("_")
            ? new Value.Symbol(head)
            : new Value.Quantity(new BigDecimal(head));
    return (slots, dates) -> constant;
  }
}
