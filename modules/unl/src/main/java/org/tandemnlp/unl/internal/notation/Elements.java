package org.tandemnlp.unl.internal.notation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.antlr.UnlRulesLexer;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ChangeContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ChoiceContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ElementContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.FieldContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.FlagContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.IndexContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.InflectContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.PairContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.PartContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.PieceContext;
import org.tandemnlp.unl.internal.engine.Feature;
import org.tandemnlp.unl.internal.engine.Inflection;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.engine.Side.Action;
import org.tandemnlp.unl.internal.engine.Side.Condition;
import org.tandemnlp.unl.internal.graph.Syntax;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;

/** Turns what stands between the commas of a node into a condition or an action. */
final class Elements {
  private Elements() {}

  static Condition condition(ElementContext element) {
    Condition plain = unsigned(element);
    String sign = sign(element);
    if (!sign.isEmpty() && !sign.equals("^") && !sign.equals("+")) {
      throw misplaced(element, "right");
    }
    return sign.equals("^") ? (node, match) -> !plain.holds(node, match) : plain;
  }

  private static Condition unsigned(ElementContext element) {
    if (element instanceof FlagContext flag) {
      String name = flag.getText().substring(sign(flag).length());
      return (node, match) -> node.has(name);
    }
    if (element instanceof PairContext pair) {
      return pair(pair);
    }
    if (element instanceof FieldContext field) {
      return field(field);
    }
    if (element instanceof ChoiceContext choice) {
      // Without a bar, the commas separate the alternatives.
      List<Condition> options =
          choice.content().size() > 1
              ? choice.content().stream().map(content -> all(content.piece())).toList()
              : choice.content(0).piece().stream().map(piece -> all(List.of(piece))).toList();
      return (node, match) -> {
        for (Condition option : options) {
          if (option.holds(node, match)) {
            return true;
          }
        }
        return false;
      };
    }
    if (element instanceof PartContext part) {
      return inPart(number(part.PART()), all(part.content().piece()));
    }
    List<Inflection> wanted = Affixes.inflections(element);
    if (wanted.isEmpty()) {
      throw misplaced(element, "right");
    }
    return (node, match) -> wanted.stream().allMatch(rule -> holdsRule(node, rule));
  }

  static Condition inPart(int number, Condition condition) {
    return (node, match) ->
        number <= node.parts().size() && condition.holds(node.parts().get(number - 1), match);
  }

  static int number(TerminalNode part) {
    if (!part.getText().matches("#0*[1-9]\\d?")) {
      throw new Mistake(part.getSymbol().getLine(), "parts are numbered from #01 to #99");
    }
    return Integer.parseInt(part.getText().substring(1));
  }

  private static boolean holdsRule(Node node, Inflection rule) {
    return node.inflections().stream()
        .anyMatch(
            own ->
                own.group().equals(rule.group())
                    && own.tags().equals(rule.tags())
                    && own.spelling().equals(rule.spelling()));
  }

  private static Condition all(List<PieceContext> pieces) {
    List<Condition> conditions = pieces.stream().map(piece -> condition(element(piece))).toList();
    return conditions.size() == 1
        ? conditions.get(0)
        : (node, match) -> conditions.stream().allMatch(c -> c.holds(node, match));
  }

  private static ElementContext element(PieceContext piece) {
    if (piece.element() == null || piece.element() instanceof IndexContext) {
      throw new Mistake(
          piece.getStart().getLine(),
          "`" + Syntax.brief(piece.getText()) + "` cannot stand here. Give only features and text");
    }
    return piece.element();
  }

  private static Condition pair(PairContext pair) {
    String name = pair.NAME().getText();
    String value = pair.value().getText();
    if (value.equals("*")) {
      return (node, match) -> node.has(name);
    }
    if (reference(pair) != null) {
      return (node, match) -> {
        Node other = match.get(value);
        return other != null && !Collections.disjoint(node.values(name), other.values(name));
      };
    }
    Predicate<String> accepts = text(Syntax.unquote(value), pair.getStart().getLine());
    return (node, match) -> node.values(name).stream().anyMatch(accepts);
  }

  /** The index or variable whose node a pair reads, or null. */
  static @Nullable String reference(ElementContext element) {
    return element instanceof PairContext pair && pair.value().getText().matches("[%&].*")
        ? pair.value().getText()
        : null;
  }

  private static Condition field(FieldContext field) {
    Predicate<String> accepts = text(content(field), field.getStart().getLine());
    return switch (field.text.getType()) {
      case UnlRulesLexer.STRING -> (node, match) -> accepts.test(node.text());
      case UnlRulesLexer.HEADWORD -> (node, match) -> accepts.test(node.headword());
      case UnlRulesLexer.UW ->
          (node, match) -> accepts.test(node.uw()) || accepts.test(Syntax.unquote(node.uw()));
      default ->
          (node, match) ->
              accepts.test(node.text())
                  || node.features().stream()
                      .anyMatch(
                          f ->
                              accepts.test(f.name())
                                  || (!f.value().isEmpty() && accepts.test(f.value())));
    };
  }

  /** Equality, or a whole match if the text stands between slashes. */
  static Predicate<String> text(String text, int line) {
    Pattern pattern = regex(text, line);
    return pattern == null ? text::equals : pattern.asMatchPredicate();
  }

  static @Nullable Pattern regex(String text, int line) {
    try {
      return text.length() > 2 && text.startsWith("/") && text.endsWith("/")
          ? Pattern.compile(text.substring(1, text.length() - 1), Pattern.UNICODE_CHARACTER_CLASS)
          : null;
    } catch (PatternSyntaxException e) {
      throw new Mistake(line, text + " is not a regular expression: " + e.getDescription());
    }
  }

  static Action action(ElementContext element) {
    String sign = sign(element);
    if (sign.equals("^") || element instanceof ChoiceContext) {
      throw misplaced(element, "left");
    }
    if (element instanceof FlagContext flag) {
      String name = flag.getText().substring(sign.length());
      Feature feature = Feature.bare(name);
      return sign.equals("-")
          ? (node, match, words) -> node.remove(name)
          : (node, match, words) -> node.add(feature);
    }
    if (element instanceof PairContext pair) {
      return setPair(pair, sign.equals("-"));
    }
    if (element instanceof FieldContext field) {
      return sign.equals("?")
          ? lookUp(field)
          : setField(field, sign.equals("-") ? "" : content(field));
    }
    if (element instanceof InflectContext inflect) {
      String group = inflect.NAME().getText();
      return (node, match, words) -> node.inflect(group);
    }
    if (element instanceof ChangeContext edit) {
      UnaryOperator<String> change = Affixes.edit(edit.edit());
      return (node, match, words) -> node.setText(change.apply(node.text()));
    }
    if (element instanceof PartContext part) {
      int number = number(part.PART());
      List<Action> actions =
          part.content().piece().stream().map(piece -> action(element(piece))).toList();
      return (node, match, words) ->
          node.parts().stream()
              .skip(number - 1)
              .limit(1)
              .forEach(word -> actions.forEach(action -> action.apply(word, match, words)));
    }
    List<Inflection> rules = Affixes.inflections(element);
    return (node, match, words) ->
        node.inflections().addAll(rules.stream().filter(rule -> !holdsRule(node, rule)).toList());
  }

  private static Action setPair(PairContext pair, boolean removes) {
    String name = pair.NAME().getText();
    String value = Syntax.unquote(pair.value().getText());
    boolean copies = reference(pair) != null;
    if (pair.value().REGEX() != null || pair.value().getText().equals("*")) {
      throw misplaced(pair, "left");
    }
    return (node, match, words) -> {
      Node other = copies ? match.get(value) : null;
      for (String each :
          other != null ? other.values(name) : copies ? List.<String>of() : List.of(value)) {
        if (removes) {
          node.features().remove(new Feature(name, each));
        } else {
          node.add(new Feature(name, each));
        }
      }
    };
  }

  private static Action setField(FieldContext field, String value) {
    return switch (field.text.getType()) {
      case UnlRulesLexer.STRING -> (node, match, words) -> node.setText(value);
      case UnlRulesLexer.HEADWORD -> (node, match, words) -> node.setHeadword(value);
      case UnlRulesLexer.UW -> (node, match, words) -> node.setUw(value);
      default -> throw misplaced(field, "left");
    };
  }

  /** A word that the dictionary lacks is written as it is. */
  private static Action lookUp(FieldContext field) {
    String key = content(field);
    boolean byUw = field.text.getType() == UnlRulesLexer.UW;
    Action fallback = setField(field, key);
    return (node, match, words) ->
        (byUw ? words.meaning(key, Set.of()).stream().findFirst() : words.headed(key))
            .ifPresentOrElse(
                entry -> node.adopt(words.node(entry)), () -> fallback.apply(node, match, words));
  }

  private static String content(FieldContext field) {
    String text = field.text.getText();
    return switch (field.text.getType()) {
      case UnlRulesLexer.STRING -> Syntax.unquote(text);
      case UnlRulesLexer.HEADWORD -> text.substring(1, text.length() - 1);
      case UnlRulesLexer.UW -> text.substring(2, text.length() - 2);
      default -> text;
    };
  }

  private static String sign(ElementContext element) {
    String first = element.getStart().getText();
    return first.length() == 1 && "^+-?".contains(first) ? first : "";
  }

  private static Mistake misplaced(ElementContext element, String side) {
    return new Mistake(
        element.getStart().getLine(),
        "`"
            + Syntax.brief(element.getText())
            + "` can stand only on the "
            + side
            + " side of a rule");
  }
}
