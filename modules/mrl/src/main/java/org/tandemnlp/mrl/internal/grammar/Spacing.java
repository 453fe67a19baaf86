package org.tandemnlp.mrl.internal.grammar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;

/**
 * Where the user puts spaces between tokens.
 *
 * <p>A pair of tokens is looked up as it is, then with every word standing for any word; a pair
 * that no sample has is spaced as in most programming languages.
 *
 * @param pairs whether there is a space, for the pairs in which the next fallback would be wrong
 */
public record Spacing(Map<Pair, Boolean> pairs) {
  /** Stands for any token of a class, any hole, or any keyword that is a word. */
  static final String WORD = "";

  /** Two neighbouring tokens. */
  record Pair(String left, String right) {
    Pair general() {
      return new Pair(kindOf(left), kindOf(right));
    }

    private static String kindOf(String token) {
      return isWord(token) ? WORD : token;
    }
  }

  public static boolean isWord(String token) {
    return token.codePoints().anyMatch(c -> Character.isLetterOrDigit(c) || c == '_');
  }

  /** Learns from meanings that are in the language. */
  public static Spacing learn(Grammar grammar, MeaningLexer lexer, List<String> samples) {
    Map<Pair, Integer> exact = new LinkedHashMap<>();
    Map<Pair, Integer> general = new LinkedHashMap<>();
    Set<String> keywords = grammar.keywords();
    for (String sample : samples) {
      List<Lexeme> tokens = lexer.scan(sample, false);
      for (int i = 1; i < tokens.size(); i++) {
        Pair pair = new Pair(keyOf(tokens.get(i - 1), keywords), keyOf(tokens.get(i), keywords));
        int vote = tokens.get(i - 1).end() < tokens.get(i).start() ? 1 : -1;
        exact.merge(pair, vote, Integer::sum);
        general.merge(pair.general(), vote, Integer::sum);
      }
    }
    if (grammar.productions().stream().anyMatch(Spacing::isCall)) {
      general.putIfAbsent(new Pair(WORD, "("), -1);
    }
    Map<Pair, Boolean> pairs = new LinkedHashMap<>();
    Spacing spacing = new Spacing(pairs);
    general.forEach(spacing::correct);
    exact.keySet().removeAll(general.keySet());
    exact.forEach(spacing::correct);
    return spacing;
  }

  private void correct(Pair pair, int votes) {
    if (votes != 0 && (votes > 0) != between(pair.left, pair.right)) {
      pairs.put(pair, votes > 0);
    }
  }

  private static String keyOf(Lexeme token, Set<String> keywords) {
    String keyword = token.keyword();
    return keyword != null && keywords.contains(keyword) ? keyword : WORD;
  }

  private static boolean isCall(Production production) {
    List<Element> elements = production.elements();
    return elements.size() > 1
        && elements.get(0) instanceof Keyword name
        && isWord(name.text())
        && elements.get(1).equals(new Keyword("("));
  }

  boolean between(String left, String right) {
    Pair pair = new Pair(left, right);
    Boolean learned = pairs.get(pair);
    if (learned == null) {
      learned = pairs.get(pair.general());
    }
    return learned != null ? learned : !(isOneOf(left, "([{\n") || isOneOf(right, ")]},;\n"));
  }

  private static boolean isOneOf(String token, String characters) {
    return token.length() == 1 && characters.contains(token);
  }
}
