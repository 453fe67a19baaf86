package org.tandemnlp.mrl.internal.antlr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** Writes a grammar that has the plain tokens in ANTLR 4's notation. */
public final class G4Writer {
  private static final Set<String> RESERVED =
      Set.of(
          "catch",
          "channels",
          "finally",
          "fragment",
          "grammar",
          "import",
          "lexer",
          "locals",
          "mode",
          "options",
          "parser",
          "private",
          "protected",
          "public",
          "returns",
          "throws",
          "tokens");
  private static final List<String> UNIFORMS =
      IntStream.rangeClosed(1, 11).mapToObj(Integer::toString).toList();
  private static final String BOUNDARY = " \\t\\r\\n()[\\]{},;";

  private final Grammar grammar;
  private final MeaningLexer lexer;
  private final Map<String, String> ruleNames = new HashMap<>();
  private final Set<String> taken = new HashSet<>(RESERVED);
  private final Set<String> keywords;
  private final Set<String> classes = new TreeSet<>();

  public G4Writer(Grammar grammar, MeaningLexer lexer) {
    this.grammar = grammar;
    this.lexer = lexer;
    keywords = grammar.keywords();
    for (Production production : grammar.productions()) {
      if (production.elements().get(0) instanceof TokenClass tokens) {
        classes.add(tokens.name());
      }
    }
    if (classes.remove(PlainLexer.UNIFORM)) {
      keywords.addAll(UNIFORMS);
    }
  }

  public String write() {
    grammar.types().forEach(type -> ruleNames.put(type, freshName(type)));
    StringBuilder text = new StringBuilder(header()).append("grammar meanings;\n\n");
    text.append(rule(freshName("start"), List.of(ruleNames.get(grammar.start()) + " EOF")));
    for (String type : typesFromTheTop()) {
      List<String> alternatives = new ArrayList<>();
      grammar.productions().stream()
          .filter(production -> production.type().equals(type))
          .forEach(production -> alternatives.addAll(alternatives(production)));
      grammar.subtypesOf(type).stream()
          .filter(this::isInhabited)
          .forEach(subtype -> alternatives.add(ruleName(subtype)));
      text.append(rule(ruleName(type), alternatives));
    }
    classes.forEach(name -> text.append(name).append(" : ").append(pattern(name)).append(" ;\n"));
    return text.append("SPACE : [ \\t\\r\\n]+ -> skip ;\n").toString();
  }

  private String header() {
    List<String> unordered =
        grammar.productions().stream()
            .filter(production -> production.slots().stream().anyMatch(Slot::unordered))
            .flatMap(production -> production.operators().stream().limit(1))
            .distinct()
            .toList();
    return unordered.isEmpty()
        ? ""
        : "// This notation cannot say that arguments are unordered. Pass --unordered for:\n//   "
            + String.join(" ", unordered)
            + "\n";
  }

  /** Every type that has a term, each soon after its first use. */
  private List<String> typesFromTheTop() {
    Set<String> order = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(grammar.start()));
    while (!open.isEmpty()) {
      String type = open.remove();
      if (order.add(type)) {
        open.addAll(grammar.subtypesOf(type));
        grammar.productions().stream()
            .filter(production -> production.type().equals(type))
            .forEach(production -> production.slots().forEach(slot -> open.add(slot.type())));
      }
    }
    order.addAll(grammar.types());
    return order.stream().filter(this::isInhabited).toList();
  }

  private boolean isInhabited(String type) {
    return grammar.productions().stream()
        .anyMatch(production -> grammar.accepts(type, production.type()));
  }

  private String ruleName(String type) {
    return Objects.requireNonNull(ruleNames.get(type));
  }

  /** It differs from the type only in case and punctuation, so a lexicon still finds the rule. */
  private String freshName(String type) {
    String name = type.replaceAll("[^\\p{L}\\p{N}]", "_");
    if (name.isEmpty() || !Character.isLetter(name.charAt(0))) {
      name = "type_" + name;
    }
    boolean capitals = name.equals(name.toUpperCase(Locale.ROOT));
    name =
        capitals
            ? name.toLowerCase(Locale.ROOT)
            : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  private static String rule(String name, List<String> alternatives) {
    return name + "\n    : " + String.join("\n    | ", alternatives) + "\n    ;\n\n";
  }

  private List<String> alternatives(Production production) {
    if (!(production.elements().get(0) instanceof TokenClass tokens)) {
      return List.of(
          production.elements().stream().map(this::notation).collect(Collectors.joining(" ")));
    }
    // ANTLR gives a token one type, so a class must name the keywords that also belong to it.
    List<String> alternatives = new ArrayList<>();
    if (classes.contains(tokens.name())) {
      alternatives.add(tokens.name());
    }
    for (String keyword : keywords) {
      Lexeme token = lexer.whole(keyword);
      if (token != null && token.classes().contains(tokens.name())) {
        alternatives.add(quote(keyword));
      }
    }
    return alternatives;
  }

  private String notation(Element element) {
    if (!(element instanceof Slot slot)) {
      return quote(((Keyword) element).text());
    }
    String item = ruleName(slot.type());
    if (!slot.list()) {
      return item;
    }
    if (slot.separator().isEmpty()) {
      return (item + " ").repeat(slot.least() - 1) + item + "+";
    }
    String next =
        slot.separator().stream().map(G4Writer::quote).collect(Collectors.joining(" "))
            + " "
            + item;
    return item + (" " + next).repeat(slot.least() - 1) + " (" + next + ")*";
  }

  private static String quote(String text) {
    return "'"
        + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n").replace("\r", "\\r")
        + "'";
  }

  private static String pattern(String tokenClass) {
    return switch (tokenClass) {
      case PlainLexer.NUMBER -> "'-'? [0-9]+ ('.' [0-9]+)?";
      case PlainLexer.SINGLE_QUOTED -> stringPattern("'");
      case PlainLexer.DOUBLE_QUOTED -> stringPattern("\"");
      default -> "[\\p{L}_] ~[" + BOUNDARY + "]*";
    };
  }

  /** As in {@link PlainLexer}, a quote that is not at a boundary does not close the string. */
  private static String stringPattern(String mark) {
    String quote = quote(mark);
    return quote
        + " (~["
        + mark
        + "\\\\] | "
        + quote
        + "* '\\\\' . | "
        + quote
        + "+ ~["
        + mark
        + "\\\\"
        + BOUNDARY
        + "])* "
        + quote
        + "+";
  }
}
