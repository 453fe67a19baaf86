package org.tandemnlp.mrl.internal.wasp;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** Reads a grammar in the notation of WASP's {@code mrl-grammar} files. */
public final class WaspReader {
  private static final Pattern RECOGNIZED =
      Pattern.compile("^\\s*\\*n:\\S+\\s+->", Pattern.MULTILINE);
  private static final Pattern PRODUCTION =
      Pattern.compile("\\*n:(\\S+)\\s+->\\s+\\(\\{\\s+(\\S.*?)\\s+\\}\\)((?:\\s+[^\\s}]+)*)");
  private static final String NONTERMINAL = "*n:";
  private static final String IDENTIFIER = "*t:Ident";
  private static final Map<String, String> CLASSES =
      Map.of(
          "*t:Num",
          PlainLexer.NUMBER,
          "*t:Unum",
          PlainLexer.UNIFORM,
          IDENTIFIER,
          PlainLexer.IDENTIFIER);

  private record Line(
      int number, String type, List<String> symbols, boolean unsaid, int firstUnordered) {}

  private final Path file;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> types = new LinkedHashSet<>();
  private final GrammarBuilder builder = new GrammarBuilder();
  private final MeaningLexer lexer = new PlainLexer(Set.of());

  private WaspReader(Path file) {
    this.file = file;
  }

  public static boolean recognizes(String text) {
    return RECOGNIZED.matcher(text).find();
  }

  public static Grammar read(Path file, String text) {
    return new WaspReader(file).grammar(text.lines().map(String::strip).toList());
  }

  private Grammar grammar(List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      if (!texts.get(i).isEmpty() && !texts.get(i).startsWith("#")) {
        lines.add(line(i + 1, texts.get(i)));
      }
    }
    lines.forEach(line -> types.add(line.type));
    types.forEach(builder::declare);
    for (Line line : lines) {
      // An anaphor says how a sentence refers back, and adds no meaning to the language.
      if (line.symbols.stream().noneMatch(symbol -> symbol.startsWith("*^:"))) {
        builder.add(line.type, elements(line), line.unsaid);
      }
    }
    String start = start();
    if (!builder.inhabited().contains(start)) {
      throw InputException.in(
          file, "`" + start + "` derives no meaning; add a production that ends its recursion");
    }
    return builder.build(start);
  }

  private Line line(int number, String text) {
    Matcher parts = PRODUCTION.matcher(text);
    if (!parts.matches()) {
      throw InputException.at(file, number, "not a production; write `*n:Type -> ({ symbols })`");
    }
    boolean unsaid = false;
    int firstUnordered = Integer.MAX_VALUE;
    Deque<String> modifiers = new ArrayDeque<>(words(parts.group(3)));
    while (!modifiers.isEmpty()) {
      String modifier = modifiers.remove();
      if (modifier.equals("zero-fertility")) {
        unsaid = true;
      } else if (modifier.equals("reorder-args")
          && !modifiers.isEmpty()
          && modifiers.element().matches("[0-9]{1,6}")) {
        firstUnordered = Integer.parseInt(modifiers.remove());
      } else {
        throw InputException.at(
            file,
            number,
            "cannot read the modifier `"
                + modifier
                + "`; write `zero-fertility` or `reorder-args N`");
      }
    }
    return new Line(number, parts.group(1), words(parts.group(2)), unsaid, firstUnordered);
  }

  private static List<String> words(String text) {
    return Pattern.compile("\\s+").splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private List<Element> elements(Line line) {
    List<Element> elements = new ArrayList<>();
    int arguments = 0;
    Deque<String> rest = new ArrayDeque<>(line.symbols);
    while (!rest.isEmpty()) {
      String symbol = rest.remove();
      Element element =
          symbol.equals("'") || symbol.equals("\"")
              ? quoted(line, symbol, rest)
              : element(line, symbol);
      if (element instanceof Keyword keyword) {
        elements.addAll(tokens(line, keyword.text()));
      } else if (arguments++ >= line.firstUnordered) {
        elements.add(
            new Slot(((Slot) builder.asArgument(element)).type(), false, 1, List.of(), true));
      } else {
        elements.add(element);
      }
    }
    return elements;
  }

  /** A terminal such as {@code f(} is two tokens in a meaning. */
  private List<Keyword> tokens(Line line, String terminal) {
    try {
      return lexer.scan(terminal, false).stream().map(token -> new Keyword(token.text())).toList();
    } catch (RejectedException e) {
      throw unclosed(line);
    }
  }

  private InputException unclosed(Line line) {
    return InputException.at(
        file, line.number, "a quote is never closed; add the closing one, with a space before it");
  }

  private Element element(Line line, String symbol) {
    if (symbol.startsWith(NONTERMINAL)) {
      String type = symbol.substring(NONTERMINAL.length());
      if (!types.contains(type)) {
        throw InputException.at(
            file, line.number, "`" + symbol + "` has no production; add one or correct the name");
      }
      return Slot.of(type);
    }
    if (symbol.startsWith("*t:")) {
      String name = CLASSES.get(symbol);
      if (name == null) {
        throw InputException.at(
            file,
            line.number,
            "unknown token class `" + symbol + "`; use *t:Num, *t:Unum or *t:Ident");
      }
      return new TokenClass(name);
    }
    return new Keyword(symbol);
  }

  /** The notation writes quotes apart, but in a meaning they make one token with their contents. */
  private Element quoted(Line line, String quote, Deque<String> rest) {
    if (!rest.contains(quote)) {
      throw unclosed(line);
    }
    List<String> inside = new ArrayList<>();
    for (String symbol = rest.remove(); !symbol.equals(quote); symbol = rest.remove()) {
      inside.add(symbol);
    }
    if (inside.stream().allMatch(symbol -> element(line, symbol) instanceof Keyword)) {
      return new Keyword(quote + String.join(" ", inside) + quote);
    }
    if (inside.size() == 1 && isIdentifier(inside.get(0))) {
      return new TokenClass(
          quote.equals("'") ? PlainLexer.SINGLE_QUOTED : PlainLexer.DOUBLE_QUOTED);
    }
    throw InputException.at(
        file,
        line.number,
        "quotes may hold only words or one identifier; move them into the productions of the nonterminal");
  }

  private boolean isIdentifier(String symbol) {
    return symbol.equals(IDENTIFIER)
        || lines.stream()
            .anyMatch(
                line ->
                    symbol.equals(NONTERMINAL + line.type)
                        && line.symbols.equals(List.of(IDENTIFIER)));
  }

  private String start() {
    Set<String> unused = new LinkedHashSet<>(types);
    for (Line line : lines) {
      line.symbols.stream()
          .filter(symbol -> symbol.startsWith(NONTERMINAL))
          .map(symbol -> symbol.substring(NONTERMINAL.length()))
          .filter(type -> !type.equals(line.type))
          .forEach(unused::remove);
    }
    if (unused.size() > 1) {
      throw InputException.in(
          file,
          "cannot tell which of "
              + String.join(", ", unused)
              + " is a whole meaning, as no other nonterminal uses them; add one above them, or remove all but one");
    }
    return (unused.isEmpty() ? types : unused).iterator().next();
  }
}
