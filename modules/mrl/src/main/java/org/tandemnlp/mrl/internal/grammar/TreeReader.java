package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.MeaningTree.Kind;
import org.tandemnlp.mrl.internal.Term;

/**
 * Reads a {@link MeaningTree} off the keywords and arguments of each production.
 *
 * <p>One production may spell several nodes, as {@code every ( · , hour )} does, so its keywords
 * are read as a person would: by their brackets, commas and positions.
 */
final class TreeReader {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?");

  /** The endings of the types that are made up for the parts of an ANTLR rule. */
  private static final Pattern MADE_UP =
      Pattern.compile("(?:_(?:item|part|list|last|inner|primary|level[0-9]+|[0-9]+))+$");

  private sealed interface Piece {}

  private record Token(String text) implements Piece {}

  /** An argument; {@code listed} if it is an item of a list, even the only one. */
  private record Argument(MeaningTree tree, boolean listed) implements Piece {}

  private record Group(String bracket, List<Piece> pieces) implements Piece {}

  private final Function<Term.Literal, MeaningTree> literals;
  private final UnaryOperator<String> spelling;
  private final boolean fromRules;

  /**
   * Makes a reader.
   *
   * @param spelling is given each token in turn, and returns it as it is printed
   * @param fromRules whether the productions were made from ANTLR's rules
   */
  TreeReader(
      Function<Term.Literal, MeaningTree> literals,
      UnaryOperator<String> spelling,
      boolean fromRules) {
    this.literals = literals;
    this.spelling = spelling;
    this.fromRules = fromRules;
  }

  /** The value that a token stands for, given the text that it holds. */
  static MeaningTree value(String token, String content) {
    if (!content.equals(token)) {
      return MeaningTree.leaf(Kind.STRING, content);
    }
    char first = token.charAt(0);
    if (!Character.isLetter(first) && NUMBER.matcher(token).matches()) {
      return MeaningTree.leaf(Kind.NUMBER, token);
    }
    String word = token.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "true", "false" -> MeaningTree.leaf(Kind.BOOLEAN, word);
      case "null" -> MeaningTree.leaf(Kind.NULL, "");
      default -> MeaningTree.leaf(Kind.SYMBOL, token);
    };
  }

  private static MeaningTree constant(String keyword) {
    int last = keyword.length() - 1;
    char first = keyword.charAt(0);
    boolean quoted = last > 0 && (first == '\'' || first == '"') && keyword.charAt(last) == first;
    return value(keyword, quoted ? keyword.substring(1, last) : keyword);
  }

  MeaningTree read(Term term) {
    if (term instanceof Term.Node node) {
      List<Piece> flat = new ArrayList<>();
      collect(node, flat);
      List<List<Piece>> runs = runs(grouped(flat.iterator(), ""));
      // A lone comma or semicolon is a constant, as in a grammar of punctuation.
      if (runs.isEmpty()) {
        return constant(((Token) flat.get(0)).text);
      }
      return runs.size() == 1 && !isBareList(node) ? run(runs.get(0)) : whole(flat, runs);
    }
    if (term instanceof Term.Literal literal) {
      return literals.apply(new Term.Literal(literal.production(), spelling.apply(literal.text())));
    }
    return MeaningTree.leaf(Kind.SYMBOL, spelling.apply(term.toString()));
  }

  /** A list with no brackets and no operator stays a list, however few its items. */
  private static boolean isBareList(Term.Node node) {
    return node.production().elements().size() == 1
        && node.production().listSlot() == 0
        && node.production().operators().isEmpty();
  }

  private void collect(Term.Node node, List<Piece> pieces) {
    boolean[] continued = {false};
    Printer.walk(
        node.production(),
        node.children().size(),
        keyword -> pieces.add(new Token(spelling.apply(keyword))),
        i -> {
          Slot slot = node.slot(i);
          // In `a (op b)*` the items go on from an operand; in `'(' (k v)+ ')'` they stand apart.
          if (slot.list() && i == node.production().listSlot()) {
            continued[0] = !pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Argument;
          }
          if (node.children().get(i) instanceof Term.Node child
              && isOfOneRule(node, child)
              && (!slot.list() || continued[0])) {
            collect(child, pieces);
          } else {
            pieces.add(new Argument(read(node.children().get(i)), slot.list()));
          }
        });
  }

  /** Whether a child is only a part of its parent's rule, which was given a type of its own. */
  private boolean isOfOneRule(Term.Node parent, Term.Node child) {
    String type = child.type();
    return fromRules
        && (type.contains("_item") || type.contains("_part") || type.contains("_list"))
        && !type.equals(parent.type())
        && MADE_UP
            .matcher(type)
            .replaceFirst("")
            .equals(MADE_UP.matcher(parent.type()).replaceFirst(""));
  }

  /** Reads up to a closing bracket. One that closes nothing is a sign like any other. */
  private static List<Piece> grouped(Iterator<Piece> flat, String close) {
    List<Piece> pieces = new ArrayList<>();
    while (flat.hasNext()) {
      Piece piece = flat.next();
      String text = piece instanceof Token token ? token.text : " ";
      int bracket = text.length() == 1 ? "([{".indexOf(text) : -1;
      if (text.equals(close)) {
        break;
      }
      pieces.add(
          bracket < 0
              ? piece
              : new Group(text, grouped(flat, ")]}".substring(bracket, bracket + 1))));
    }
    return pieces;
  }

  /** What stands between commas, semicolons and line ends. Spaces that are tokens are dropped. */
  private static List<List<Piece>> runs(List<Piece> pieces) {
    List<List<Piece>> runs = new ArrayList<>();
    List<Piece> run = new ArrayList<>();
    for (Piece piece : pieces) {
      String text = piece instanceof Token token ? token.text : "";
      if (text.equals(",") || text.equals(";") || text.equals("\n")) {
        run = new ArrayList<>();
      } else if (!text.equals(" ")) {
        if (run.isEmpty()) {
          runs.add(run);
        }
        run.add(piece);
      }
    }
    return runs;
  }

  /** A keyword that opens a production governs it all, as in {@code SELECT a, b FROM c}. */
  private static MeaningTree whole(List<Piece> flat, List<List<Piece>> runs) {
    List<Piece> first = runs.get(0);
    return flat.get(0) instanceof Token && first.get(0) instanceof Token head && !isCall(first)
        ? operator(head.text, runs.stream().flatMap(List::stream).skip(1).toList())
        : list(runs.stream().map(TreeReader::run).toList());
  }

  private static MeaningTree run(List<Piece> written) {
    List<Piece> run = withCalls(written);
    Piece first = run.get(0);
    if (run.size() == 1) {
      return single(first);
    }
    if (first instanceof Token head && !isInfix(run)) {
      List<MeaningTree> arguments = new ArrayList<>();
      for (int i = 1; i < run.size(); i++) {
        // As `after(5, minutes) { … }`.
        boolean own = i == 1 && isCall(run.subList(0, 2));
        arguments.addAll(own ? items((Group) run.get(i)) : List.of(single(run.get(i))));
      }
      return new MeaningTree(Kind.OPERATOR, head.text, arguments);
    }
    List<String> signs = new ArrayList<>();
    List<MeaningTree> operands = new ArrayList<>(List.of(single(first)));
    for (int i = 1; i < run.size(); i++) {
      if (isSign(run, i)) {
        signs.add(run.get(i) instanceof Token token ? token.text : single(run.get(i)).text());
      } else {
        operands.add(single(run.get(i)));
      }
    }
    if (signs.isEmpty()) {
      return list(operands);
    }
    boolean alike = signs.stream().distinct().count() == 1;
    return new MeaningTree(Kind.OPERATOR, alike ? signs.get(0) : String.join(" ", signs), operands);
  }

  /** Makes one piece of each call that stands alone or between signs, as in {@code f(a) < 3}. */
  private static List<Piece> withCalls(List<Piece> written) {
    List<Piece> run = new ArrayList<>(written);
    for (int i = 0; i + 1 < run.size(); i++) {
      if (isCall(run.subList(i, i + 2)) && endsOperand(run, i - 1) && endsOperand(run, i + 2)) {
        List<MeaningTree> arguments = items((Group) run.remove(i + 1));
        MeaningTree call = new MeaningTree(Kind.OPERATOR, single(run.get(i)).text(), arguments);
        run.set(i, new Argument(call, false));
      }
    }
    return run;
  }

  private static boolean endsOperand(List<Piece> run, int at) {
    return at < 0
        || at == run.size()
        || (!(run.get(at) instanceof Group)
            && single(run.get(at)).kind() == Kind.SYMBOL
            && !Spacing.isWord(single(run.get(at)).text()));
  }

  /** As {@code f(a, b)}, whether the name is a keyword or an argument. */
  private static boolean isCall(List<Piece> run) {
    return run.size() == 2
        && run.get(1) instanceof Group group
        && group.bracket.equals("(")
        && !(run.get(0) instanceof Group)
        && single(run.get(0)).kind() == Kind.SYMBOL;
  }

  /** As {@code size > 5}, where even the first operand is a keyword. */
  private static boolean isInfix(List<Piece> run) {
    return run.size() == 3
        && run.get(0) instanceof Token left
        && Spacing.isWord(left.text)
        && run.get(1) instanceof Token sign
        && !Spacing.isWord(sign.text)
        && !sign.text.equals("*");
  }

  /** A keyword after an operand is an operator, unless it is the operand of the sign before it. */
  private static boolean isSign(List<Piece> run, int at) {
    if (run.get(at) instanceof Token token) {
      return !(Spacing.isWord(token.text)
          && run.get(at - 1) instanceof Token before
          && !Spacing.isWord(before.text));
    }
    // A grammar may give its operators a rule of their own.
    return at < run.size() - 1
        && run.get(at) instanceof Argument argument
        && argument.tree.kind() == Kind.SYMBOL
        && !Spacing.isWord(argument.tree.text());
  }

  private static MeaningTree single(Piece piece) {
    if (piece instanceof Token token) {
      return constant(token.text);
    }
    if (piece instanceof Argument argument) {
      return argument.tree;
    }
    Group group = (Group) piece;
    List<List<Piece>> runs = runs(group.pieces);
    boolean round = group.bracket.equals("(");
    if (!runs.isEmpty() && runs.get(0).get(0) instanceof Token head && !group.bracket.equals("{")) {
      // As `(f a b)`, `(f)` or `(SELECT a, b FROM c)`, but not `(a, b)` or `[a]`.
      List<Piece> first = runs.get(0);
      boolean prefix = first.size() > 1 && !isCall(first) && !isInfix(first);
      boolean alone = round && group.pieces.size() == 1 && Character.isLetter(head.text.charAt(0));
      if (prefix || alone) {
        return operator(head.text, runs.stream().flatMap(List::stream).skip(1).toList());
      }
    }
    List<MeaningTree> items = items(group);
    boolean listed = group.pieces.stream().anyMatch(p -> p instanceof Argument one && one.listed);
    return round && items.size() == 1 && !listed ? items.get(0) : list(items);
  }

  /** With no commas, arguments in a row are the items, as in {@code {1 2}}. */
  private static List<MeaningTree> items(Group group) {
    List<MeaningTree> items = new ArrayList<>();
    List<List<Piece>> runs = runs(group.pieces);
    for (List<Piece> run : runs) {
      MeaningTree item = run(run);
      boolean row = runs.size() == 1 && run.size() > 1 && item.kind() == Kind.LIST;
      items.addAll(row ? item.children() : List.of(item));
    }
    return items;
  }

  private static MeaningTree operator(String name, List<Piece> arguments) {
    return new MeaningTree(
        Kind.OPERATOR, name, arguments.stream().map(TreeReader::single).toList());
  }

  private static MeaningTree list(List<MeaningTree> items) {
    return new MeaningTree(Kind.LIST, "", items);
  }
}
