package org.tandemnlp.mrl.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.grammar.SharedValues;
import org.tandemnlp.mrl.internal.grammar.Spacing;
import org.tandemnlp.mrl.internal.grammar.UnionFind;
import org.tandemnlp.mrl.internal.lexer.Brackets;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;
import org.tandemnlp.mrl.internal.lexer.TextLexer;

/**
 * Makes a production of each whole meaning and each bracketed group in it, with slots for its
 * values and its own groups. A group that has neither stays in its parent, as in {@code MAX(size)},
 * unless it starts as whole meanings do.
 *
 * <p>A slot's type is named after the word before it, so all values of {@code size >} are alike.
 * Two words that were followed by the same group take the same groups, and those that share many
 * strings have one type.
 */
public final class TemplateInference {
  private static final String ROOT = "meaning";
  private static final String GROUP = " group";

  private final TextLexer lexer;

  /** The first word of each meaning, in lower case. */
  private final Set<String> starters = new HashSet<>();

  /** Each template, whose slots hold the names of positions, with the positions that it was in. */
  private final Map<List<Element>, Set<String>> templates = new LinkedHashMap<>();

  /** By position, the values seen there. */
  private final Map<String, List<Lexeme>> values = new LinkedHashMap<>();

  private TemplateInference(TextLexer lexer) {
    this.lexer = lexer;
  }

  /** The lexer that escapes quotes as the meanings do. */
  public static TextLexer lexerFor(List<String> meanings) {
    Pattern escaped = Pattern.compile("\\\\['\"]\\w");
    return new TextLexer(meanings.stream().anyMatch(escaped.asPredicate()));
  }

  /** Malformed meanings are passed over, and the grammar rejects them. */
  public static Grammar infer(
      TextLexer lexer, List<String> meanings, List<Map.Entry<String, String>> lexicon) {
    TemplateInference inference = new TemplateInference(lexer);
    List<List<Lexeme>> all =
        meanings.stream().map(inference::tokens).filter(tokens -> !tokens.isEmpty()).toList();
    all.stream()
        .map(tokens -> tokens.get(0).text().toLowerCase(Locale.ROOT))
        .filter(Spacing::isWord)
        .forEach(inference.starters::add);
    for (List<Lexeme> tokens : all) {
      inference.note(inference.template(new ArrayDeque<>(tokens), "value"), ROOT);
    }
    return inference.grammar(lexicon);
  }

  private List<Lexeme> tokens(String meaning) {
    try {
      List<Lexeme> tokens = lexer.scan(meaning, false);
      Brackets.check(meaning, tokens);
      return tokens;
    } catch (RejectedException e) {
      return List.of();
    }
  }

  /** Reads up to and including a closing bracket, or to the end. */
  private List<Element> template(Deque<Lexeme> rest, String wordBefore) {
    List<Element> elements = new ArrayList<>();
    String word = wordBefore;
    while (!rest.isEmpty()) {
      Lexeme token = rest.remove();
      if (token.keyword() == null) {
        String position = word.equals(ROOT) ? word + " value" : word;
        values.computeIfAbsent(position, key -> new ArrayList<>()).add(token);
        elements.add(Slot.of(position));
      } else if (Brackets.CLOSERS.containsKey(token.text())) {
        boolean query = starters.contains(rest.element().text().toLowerCase(Locale.ROOT));
        List<Element> group = new ArrayList<>(List.of(new Keyword(token.text())));
        group.addAll(template(rest, word));
        if (query || group.stream().anyMatch(Slot.class::isInstance)) {
          note(group, word + GROUP);
          elements.add(Slot.of(word + GROUP));
        } else {
          elements.addAll(group);
        }
      } else {
        elements.add(new Keyword(token.text()));
        if (Brackets.CLOSERS.containsValue(token.text())) {
          break;
        }
        word = Spacing.isWord(token.text()) ? unqualified(token.text()) : word;
      }
    }
    return elements;
  }

  /** The {@code name} of {@code t1.Name}. */
  private static String unqualified(String word) {
    return word.substring(word.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private void note(List<Element> template, String position) {
    templates.computeIfAbsent(template, key -> new LinkedHashSet<>()).add(position);
  }

  private Grammar grammar(List<Map.Entry<String, String>> lexicon) {
    UnionFind<String> alike = new UnionFind<>();
    templates.values().forEach(alike::join);
    Map<String, Set<String>> strings = new LinkedHashMap<>();
    values.forEach(
        (position, seen) ->
            strings.put(
                position,
                seen.stream()
                    .filter(value -> !value.classes().contains(PlainLexer.NUMBER))
                    .map(Lexeme::text)
                    .collect(Collectors.toSet())));
    SharedValues.join(strings, alike);
    GrammarBuilder builder = new GrammarBuilder();
    Map<String, String> types = new HashMap<>();
    UnaryOperator<String> typeAt =
        position ->
            types.computeIfAbsent(
                alike.find(position),
                first -> builder.fresh(first.replaceAll("[^\\p{L}\\p{N}]", "_")));
    String start = typeAt.apply(ROOT);
    templates.forEach(
        (template, positions) ->
            builder.add(
                typeAt.apply(positions.iterator().next()),
                template.stream()
                    .map(e -> e instanceof Slot slot ? Slot.of(typeAt.apply(slot.type())) : e)
                    .toList()));
    values.forEach(
        (position, seen) -> seen.forEach(v -> builder.add(typeAt.apply(position), literal(v))));
    addNames(lexicon, builder, typeAt);
    return builder.build(start);
  }

  /** A type of the lexicon is a position, or else is accepted in those that have its values. */
  private void addNames(
      List<Map.Entry<String, String>> lexicon,
      GrammarBuilder builder,
      UnaryOperator<String> typeAt) {
    Map<String, Set<String>> positionsOfValue = new HashMap<>();
    Map<String, String> types = new HashMap<>();
    values.forEach(
        (position, seen) -> {
          types.put(Grammar.looseName(position), typeAt.apply(position));
          for (Lexeme value : seen) {
            positionsOfValue.computeIfAbsent(value.text(), k -> new TreeSet<>()).add(position);
          }
        });
    for (Map.Entry<String, String> entry : lexicon) {
      Lexeme name = lexer.whole(entry.getKey());
      if (name != null && name.keyword() == null) {
        String type =
            types.computeIfAbsent(
                Grammar.looseName(entry.getValue()), key -> builder.fresh(entry.getValue()));
        builder.add(type, literal(name));
        for (String position : positionsOfValue.getOrDefault(name.text(), Set.of())) {
          builder.subtype(typeAt.apply(position), type);
        }
      }
    }
  }

  private static List<Element> literal(Lexeme value) {
    return List.of(new TokenClass(value.classes().get(0)));
  }
}
