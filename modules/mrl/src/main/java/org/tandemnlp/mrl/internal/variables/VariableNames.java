package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;

/**
 * Which tokens are variables, and which names new ones get.
 *
 * @param pool the names to give, in order: those of the examples, and more like them
 */
public record VariableNames(Pattern pattern, List<String> pool) {
  /** How many names are added to those of the examples, if the pattern allows as many. */
  private static final int SPARE = 22;

  private static final Pattern NUMBERED = Pattern.compile("(.*?)[0-9]+");

  public static VariableNames learn(Pattern pattern, MeaningLexer lexer, List<String> meanings) {
    VariableNames names = new VariableNames(pattern, List.of());
    Map<String, Integer> counts = new TreeMap<>();
    for (String meaning : meanings) {
      tokens(lexer, meaning).stream()
          .flatMap(token -> Stream.ofNullable(names.nameIn(token.text())))
          .distinct()
          .forEach(name -> counts.merge(name, 1, Integer::sum));
    }
    List<String> seen = new ArrayList<>(counts.keySet());
    seen.sort(Comparator.comparing(name -> -counts.getOrDefault(name, 0)));
    Stream<String> spare =
        seen.stream()
            .limit(SPARE)
            .flatMap(VariableNames::like)
            .filter(name -> name.equals(names.nameIn(name)) && !counts.containsKey(name))
            .distinct()
            .limit(SPARE);
    return new VariableNames(pattern, Stream.concat(seen.stream(), spare).toList());
  }

  private static List<Lexeme> tokens(MeaningLexer lexer, String meaning) {
    try {
      return lexer.scan(meaning, false);
    } catch (RejectedException e) {
      return List.of();
    }
  }

  private static Stream<String> like(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    String stem = numbered.matches() ? numbered.group(1) : name;
    Stream<String> numbers = IntStream.range(1, 100).mapToObj(n -> stem + n);
    char last = name.charAt(name.length() - 1);
    if (!Character.isLetter(last)) {
      return numbers;
    }
    int first = Character.isUpperCase(last) ? 'A' : 'a';
    String front = name.substring(0, name.length() - 1);
    return Stream.concat(
        IntStream.range(first, first + 26).mapToObj(letter -> front + (char) letter), numbers);
  }

  /** The variable that a token is, without a type after a colon. Prolog's {@code _} is none. */
  @Nullable String nameIn(String token) {
    int colon = token.indexOf(':');
    if (colon > 0 && pattern.matcher(token).region(0, colon).matches()) {
      return token.substring(0, colon);
    }
    return !token.equals("_") && pattern.matcher(token).matches() ? token : null;
  }

  /** An inferred grammar in which any name of the pool can stand where one was seen. */
  public Grammar widen(Grammar grammar) {
    List<Production> productions = new ArrayList<>(grammar.productions());
    Set<List<String>> known = new HashSet<>();
    productions.forEach(production -> known.add(List.of(production.type(), production.shape())));
    for (Production production : grammar.productions()) {
      String name = production.elements().size() == 1 ? nameIn(production.shape()) : null;
      for (int i = 0; name != null && i < pool.size(); i++) {
        String token = pool.get(i) + production.shape().substring(name.length());
        if (known.add(List.of(production.type(), token))) {
          productions.add(
              new Production(
                  productions.size(), production.type(), List.of(new Keyword(token)), false));
        }
      }
    }
    return grammar.with(productions);
  }

  /**
   * An inferred grammar in which the positions that take variables, names and terms alike take the
   * same types of names. A variable could stand for any of them.
   */
  public Grammar shareNames(Grammar grammar, List<String> lexiconTypes) {
    List<String> open =
        grammar.types().stream()
            .filter(type -> grammar.subtypesOf(type).stream().anyMatch(lexiconTypes::contains))
            .filter(
                type ->
                    takes(
                        grammar, type, p -> p.elements().size() == 1 && nameIn(p.shape()) != null))
            .filter(type -> takes(grammar, type, p -> !p.slots().isEmpty()))
            .toList();
    List<String> shared =
        open.stream()
            .flatMap(type -> grammar.subtypesOf(type).stream())
            .filter(lexiconTypes::contains)
            .toList();
    Map<String, List<String>> subtypes = new LinkedHashMap<>();
    for (String type : grammar.types()) {
      subtypes.put(
          type,
          Stream.concat(
                  grammar.subtypesOf(type).stream(),
                  open.contains(type) ? shared.stream() : Stream.empty())
              .distinct()
              .toList());
    }
    return new Grammar(grammar.start(), grammar.productions(), subtypes);
  }

  private static boolean takes(Grammar grammar, String type, Predicate<Production> test) {
    return grammar.productions().stream().anyMatch(test.and(p -> grammar.accepts(type, p.type())));
  }

  /** The text with names from the pool, for a grammar that lists the names that it knows. */
  String respell(String text, MeaningLexer lexer) {
    Map<String, Integer> numbers = new HashMap<>();
    StringBuilder respelled = new StringBuilder();
    int copied = 0;
    for (Lexeme token : tokens(lexer, text)) {
      String name = nameIn(token.text());
      if (name != null) {
        int number = numbers.computeIfAbsent(name, key -> numbers.size());
        if (number >= pool.size()) {
          return text;
        }
        respelled.append(text, copied, token.start()).append(pool.get(number));
        copied = token.start() + name.length();
      }
    }
    return respelled.append(text, copied, text.length()).toString();
  }
}
