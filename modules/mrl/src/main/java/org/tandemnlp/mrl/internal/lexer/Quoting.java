package org.tandemnlp.mrl.internal.lexer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * How the tokens of one class hold text. No grammar says which characters are quotes and escapes,
 * so they are found by offering the class some tokens.
 */
public final class Quoting {
  /** Each is an opening mark and a closing one. */
  private static final List<String> MARKS = List.of("\"\"", "''", "``", "[]", "<>");

  private final Predicate<String> admits;
  private final List<String> marks;

  /**
   * Finds the marks of a class.
   *
   * @param admits whether a text is one token of the class
   * @param preferred the user's choice of marks, or the empty text
   */
  public Quoting(Predicate<String> admits, String preferred) {
    this.admits = admits;
    // A class that takes almost anything takes quotes too, but as ordinary characters.
    marks =
        MARKS.stream()
            .filter(pair -> admits.test(enclose(pair, "a")) || pair.equals(preferred))
            .filter(pair -> !admits.test("a" + pair.charAt(1)) || pair.equals(preferred))
            .sorted(Comparator.comparing(pair -> !pair.equals(preferred)))
            .toList();
  }

  /** By token class, the marks around most of its tokens in some valid meanings. */
  public static Map<String, String> learn(MeaningLexer lexer, List<String> samples) {
    Map<String, List<String>> tokens = new HashMap<>();
    for (String sample : samples) {
      for (Lexeme token : lexer.scan(sample, false)) {
        for (String name : token.classes()) {
          tokens.computeIfAbsent(name, key -> new ArrayList<>()).add(token.text());
        }
      }
    }
    Map<String, String> preferred = new TreeMap<>();
    tokens.forEach(
        (name, texts) ->
            MARKS.stream()
                .filter(
                    pair ->
                        2 * texts.stream().filter(t -> isEnclosed(t, pair)).count() > texts.size())
                .forEach(pair -> preferred.put(name, pair)));
    return preferred;
  }

  private static boolean isEnclosed(String token, String pair) {
    return token.length() > 1
        && token.charAt(0) == pair.charAt(0)
        && token.charAt(token.length() - 1) == pair.charAt(1);
  }

  private static String enclose(String pair, String text) {
    return pair.charAt(0) + text + pair.charAt(1);
  }

  /** The token that holds exactly this text, if the class has one. */
  public Optional<String> tokenOf(String content) {
    List<String> tokens = new ArrayList<>(List.of(content));
    for (String pair : marks) {
      String close = pair.substring(1);
      // Where a lexer lets an apostrophe stand unescaped, corpora write it so.
      if (!close.equals("\"") || !content.contains(close)) {
        tokens.add(enclose(pair, content));
      }
      tokens.add(enclose(pair, content.replace("\\", "\\\\").replace(close, "\\" + close)));
      tokens.add(enclose(pair, content.replace(close, close + close)));
    }
    return tokens.stream()
        .filter(token -> !token.isEmpty() && admits.test(token) && contentOf(token).equals(content))
        .findFirst();
  }

  /** The text that a token holds. */
  public String contentOf(String token) {
    for (String pair : marks) {
      if (isEnclosed(token, pair)) {
        return unescape(token.substring(1, token.length() - 1), pair);
      }
    }
    return token;
  }

  private String unescape(String text, String pair) {
    String close = pair.substring(1);
    if (text.contains("\\") && admits.test(enclose(pair, "a\\" + close + " b"))) {
      return text.replaceAll("\\\\([\\\\\\" + close + "])", "$1");
    }
    return text.replace(close + close, close);
  }
}
