package org.tandemnlp.unl.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.antlr.UnlRulesLexer;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.DisambiguationContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ItemContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.StatementContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.TransformationContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.WildcardContext;
import org.tandemnlp.unl.internal.engine.Grammar;
import org.tandemnlp.unl.internal.engine.Rule;
import org.tandemnlp.unl.internal.engine.Side.Sign;
import org.tandemnlp.unl.internal.graph.Syntax;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;
import org.tandemnlp.unl.internal.notation.Sides.Item;

/** Reads transformation and disambiguation rules, which may share a file. */
public final class GrammarReader {
  /** The most combinations of alternative items in one rule. */
  private static final int MAX_CHOICES = 256;

  private final String file;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Grammar.Preference> preferences = new ArrayList<>();

  private GrammarReader(String file) {
    this.file = file;
  }

  public static Grammar read(String text, String file) {
    GrammarReader reader = new GrammarReader(file);
    int line = 0;
    try {
      UnlRulesParser parser =
          parser(text.lines().map(Typography::formal).collect(Collectors.joining("\n")));
      while (parser.getCurrentToken().getType() != Token.EOF) {
        line = parser.getCurrentToken().getLine();
        if (parser.getCurrentToken().getType() == UnlRulesLexer.END) {
          parser.getTokenStream().consume();
        } else {
          reader.add(parser.statement(), line);
        }
      }
    } catch (Mistake e) {
      String where = line == 0 || e.line() == line ? "" : " (line " + e.line() + ")";
      throw InputException.at(
          file,
          line == 0 ? e.line() : line,
          e.problem() + where + ". A rule is `condition := action;` or `condition = weight;`.");
    }
    return new Grammar(reader.rules, reader.preferences);
  }

  static UnlRulesParser parser(String text) {
    return Syntax.parser(new UnlRulesLexer(CharStreams.fromString(text)), UnlRulesParser::new);
  }

  private void add(StatementContext statement, int line) {
    String source = Syntax.source(statement);
    String text =
        source
                .substring(0, source.length() - statement.getStop().getText().length())
                .replace("\n", "")
            + ";";
    if (statement instanceof TransformationContext rule) {
      transformation(rule, text, line);
    } else if (statement instanceof WildcardContext rule) {
      String action =
          rule.content().piece().isEmpty() ? "" : "(%x," + Syntax.source(rule.content()) + ")";
      String condition =
          "(%x," + Syntax.quote("/" + regex(Syntax.unquote(rule.STRING().getText())) + "/") + ")";
      transformation(
          (TransformationContext) parser(condition + ":=" + action + ";").statement(), text, line);
    } else if (statement instanceof DisambiguationContext rule) {
      String weight = rule.NAME().getText();
      if (!weight.matches("\\d{1,3}") || Integer.parseInt(weight) > 255) {
        throw new Mistake(line, "the weight " + weight + " is not a number from 0 to 255");
      }
      for (List<Item> items : choices(rule.side().item())) {
        preferences.add(
            new Grammar.Preference(text, new Sides().left(items), Integer.parseInt(weight)));
      }
    }
  }

  private void transformation(TransformationContext rule, String text, int line) {
    List<List<Item>> right = choices(rule.side().size() > 1 ? rule.side(1).item() : List.of());
    if (right.size() > 1) {
      throw new Mistake(line, "alternatives can stand only on the left side");
    }
    for (List<Item> left : choices(rule.side(0).item())) {
      Sides sides = new Sides();
      rules.add(Rule.of(file + ":" + line, text, sides.left(left), sides.right(right.get(0))));
    }
  }

  /** The wildcards of a rule that is a bare string; elsewhere these characters are themselves. */
  private static String regex(String wildcards) {
    return Pattern.compile("\\(\\?\\)|.")
        .matcher(wildcards)
        .replaceAll(
            found ->
                switch (found.group()) {
                  case "(?)" -> ".?";
                  case "?" -> ".";
                  case "*" -> ".*";
                  case "#" -> "[0-9]";
                  default -> Matcher.quoteReplacement(Pattern.quote(found.group()));
                });
  }

  private static List<List<Item>> choices(List<ItemContext> items) {
    List<List<Item>> sequences = List.of(List.of());
    for (ItemContext item : items) {
      List<List<Item>> longer = new ArrayList<>();
      List<List<Item>> options = options(item);
      for (List<Item> sequence : sequences) {
        options.forEach(
            option -> longer.add(Stream.concat(sequence.stream(), option.stream()).toList()));
      }
      if (longer.size() > MAX_CHOICES) {
        throw new Mistake(
            item.getStart().getLine(),
            "the rule has more than " + MAX_CHOICES + " combinations of alternatives");
      }
      sequences = longer;
    }
    return sequences;
  }

  private static List<List<Item>> options(ItemContext item) {
    if (item.unit() != null) {
      Sign sign =
          switch (item.sign == null ? "" : item.sign.getText()) {
            case "^" -> Sign.NOT;
            case "+" -> Sign.ADD;
            case "-" -> Sign.DELETE;
            default -> Sign.NONE;
          };
      return List.of(List.of(new Item(sign, item.unit())));
    }
    // Without a bar, each item is an alternative.
    return item.side().size() > 1
        ? item.side().stream().flatMap(side -> choices(side.item()).stream()).toList()
        : item.side(0).item().stream().flatMap(each -> options(each).stream()).toList();
  }
}
