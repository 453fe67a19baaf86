package org.tandemnlp.unl.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.AffixContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.EditContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ElementContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.NamedAffixContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ParadigmContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.TagContext;
import org.tandemnlp.unl.internal.engine.Inflection;
import org.tandemnlp.unl.internal.graph.Syntax;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;
import org.tandemnlp.words.internal.Forms;

/** Turns affixation rules into functions. An action that does not fit a word leaves it alone. */
final class Affixes {
  private static final Pattern RANGE =
      Pattern.compile("\\[(-?\\d{1,4})(?:-(\\d{1,4}))?(?:=\"(.*)\")?]|\\[\"(.+)\"]");

  private Affixes() {}

  static List<Inflection> inflections(ElementContext element) {
    if (element instanceof NamedAffixContext named) {
      return List.of(inflection(named.NAME().getText(), List.of(), List.of(named.affix())));
    }
    if (element instanceof ParadigmContext group) {
      return group.inflection().stream()
          .map(rule -> inflection(group.NAME().getText(), rule.tag(), rule.affix()))
          .toList();
    }
    return List.of();
  }

  private static Inflection inflection(
      String group, List<TagContext> tags, List<AffixContext> affixes) {
    List<String> wanted = new ArrayList<>();
    List<String> unwanted = new ArrayList<>();
    tags.forEach(tag -> (tag.not == null ? wanted : unwanted).add(tag.NAME().getText()));
    String spelling = affixes.stream().map(AffixContext::getText).collect(Collectors.joining(","));
    List<UnaryOperator<String>> steps = affixes.stream().map(Affixes::affix).toList();
    UnaryOperator<String> change =
        word -> {
          String form = word;
          for (UnaryOperator<String> step : steps) {
            form = step.apply(form);
          }
          return form;
        };
    return new Inflection(
        group, wanted, unwanted, spelling.equals("NULL") ? null : change, spelling);
  }

  private static UnaryOperator<String> affix(AffixContext affix) {
    String whole = Syntax.unquote(affix.getText());
    return affix.edit() == null ? word -> Forms.fill(whole, word) : edit(affix.edit());
  }

  static UnaryOperator<String> edit(EditContext edit) {
    if (edit.HEADWORD() != null) {
      return at(edit, edit.HEADWORD().getText(), found -> found + found);
    }
    String left = edit.left == null ? "0" : edit.left.getText();
    String right = edit.right == null ? "0" : edit.right.getText();
    String operator = edit.op.getText();
    String space = operator.length() == 2 ? " " : "";
    if (operator.startsWith(">")) {
      return suffix(edit, left, space + (edit.right == null ? "" : Syntax.unquote(right)));
    }
    if (operator.startsWith("<")) {
      // A count on the left can only be what is deleted, as in <"un" and 0<"un".
      return isCount(left) && !isCount(right)
          ? prefix(edit, left, Syntax.unquote(right) + space)
          : prefix(edit, right, (edit.left == null ? "" : Syntax.unquote(left)) + space);
    }
    String added = Syntax.unquote(right);
    if (edit.left == null || edit.right == null || left.equals("\"\"")) {
      throw new Mistake(
          edit.getStart().getLine(),
          "`" + edit.getText() + "` needs both sides, as in \"oo\":\"ee\"");
    }
    return left.startsWith("[")
        ? at(edit, left, found -> added)
        : word -> word.replace(Syntax.unquote(left), added);
  }

  private static UnaryOperator<String> suffix(EditContext edit, String deleted, String added) {
    if (deleted.startsWith("[")) {
      return at(edit, deleted, found -> found + added);
    }
    String ending = Syntax.unquote(deleted);
    int count = isCount(deleted) ? Integer.parseInt(deleted) : -1;
    return word -> {
      int cut = count >= 0 ? count : word.endsWith(ending) ? length(ending) : Integer.MAX_VALUE;
      return cut > length(word)
          ? word
          : word.substring(0, word.offsetByCodePoints(word.length(), -cut)) + added;
    };
  }

  private static UnaryOperator<String> prefix(EditContext edit, String deleted, String added) {
    if (deleted.startsWith("[")) {
      return at(edit, deleted, found -> added + found);
    }
    String start = Syntax.unquote(deleted);
    int count = isCount(deleted) ? Integer.parseInt(deleted) : -1;
    return word -> {
      int cut = count >= 0 ? count : word.startsWith(start) ? length(start) : Integer.MAX_VALUE;
      return cut > length(word) ? word : added + word.substring(word.offsetByCodePoints(0, cut));
    };
  }

  /** Changes the characters at a position, counted from 1 or, if negative, from the end. */
  private static UnaryOperator<String> at(
      EditContext edit, String position, UnaryOperator<String> change) {
    Matcher range = RANGE.matcher(position);
    if (!range.matches()) {
      throw new Mistake(
          edit.getStart().getLine(),
          position + " is not a position such as [2], [-2], [2-3] or [\"c\"]");
    }
    String sought = range.group(4);
    if (sought != null) {
      return word ->
          word.replaceFirst(Pattern.quote(sought), Matcher.quoteReplacement(change.apply(sought)));
    }
    int first = Integer.parseInt(range.group(1));
    int count = range.group(2) == null ? 1 : Integer.parseInt(range.group(2)) - first + 1;
    String required = range.group(3);
    return word -> {
      int start = first < 0 ? length(word) + first : first - 1;
      if (start < 0 || count < 1 || start + count > length(word)) {
        return word;
      }
      int from = word.offsetByCodePoints(0, start);
      int to = word.offsetByCodePoints(from, count);
      String found = word.substring(from, to);
      return required != null && !required.equals(found)
          ? word
          : word.substring(0, from) + change.apply(found) + word.substring(to);
    };
  }

  private static boolean isCount(String operand) {
    return operand.matches("\\d{1,4}");
  }

  private static int length(String word) {
    return word.codePointCount(0, word.length());
  }
}
