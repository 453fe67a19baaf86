package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Branch;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Form;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Leaf;
import org.tandemnlp.mrl.internal.grammar.Spacing;
import org.tandemnlp.mrl.internal.lexer.Brackets;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** Reads the shape of a meaning from its brackets, commas and infix operators. */
final class BracketReader {
  private static final MeaningLexer LEXER = new PlainLexer(Set.of());

  private final boolean calls;
  private final Collection<String> unordered;

  /** The meanings tell whether {@code f (x)} is a call, or a symbol and a group as in Lisp. */
  BracketReader(List<String> meanings, Collection<String> unordered) {
    this.unordered = unordered;
    int touching = 0;
    int leading = 0;
    for (String meaning : meanings) {
      List<Lexeme> tokens = tokens(meaning);
      for (int i = 1; i < tokens.size(); i++) {
        if (isName(tokens.get(i - 1)) && tokens.get(i).text().equals("(")) {
          touching += tokens.get(i - 1).end() == tokens.get(i).start() ? 1 : -1;
          leading += i == 1 ? 1 : 0;
        }
      }
    }
    calls = touching > 0 || 2 * leading > meanings.size();
  }

  private static List<Lexeme> tokens(String meaning) {
    try {
      return LEXER.scan(meaning, false);
    } catch (RejectedException e) {
      return List.of();
    }
  }

  private static Leaf leaf(Lexeme token) {
    boolean symbol = token.classes().isEmpty() || token.classes().contains(PlainLexer.IDENTIFIER);
    return new Leaf(token.text(), symbol ? "" : token.classes().get(0));
  }

  private static boolean isName(Lexeme token) {
    return leaf(token).isSymbol() && Spacing.isWord(token.text());
  }

  /** Gives nothing for a malformed meaning. */
  Optional<BracketTree> read(String meaning) {
    try {
      return Optional.of(bare(items(new ArrayDeque<>(tokens(meaning)), "", 0)));
    } catch (RejectedException e) {
      return Optional.empty();
    }
  }

  /** Reads up to a closing bracket. Commas and semicolons are still among the items. */
  private List<BracketTree> items(Deque<Lexeme> rest, String close, int depth) {
    require(depth <= Brackets.DEEPEST);
    List<BracketTree> items = new ArrayList<>();
    while (!rest.isEmpty()) {
      Lexeme token = rest.remove();
      String closer = Brackets.CLOSERS.get(token.text());
      if (Brackets.CLOSERS.containsValue(token.text())) {
        require(token.text().equals(close));
        return items;
      } else if (closer != null) {
        items.add(
            branch(new Form("", false, token.text(), closer, ""), items(rest, closer, depth + 1)));
      } else if (calls && isName(token) && !rest.isEmpty() && rest.element().text().equals("(")) {
        rest.remove();
        items.add(branch(new Form(token.text(), true, "(", ")", ""), items(rest, ")", depth + 1)));
      } else {
        items.add(leaf(token));
      }
    }
    require(close.isEmpty());
    return items;
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new RejectedException("malformed");
    }
  }

  private BracketTree bare(List<BracketTree> items) {
    require(!items.isEmpty());
    boolean single =
        items.size() == 1
            && !(items.get(0) instanceof Leaf leaf && PlainLexer.isDelimiter(leaf.text()));
    return single ? items.get(0) : branch(new Form("", false, "", "", ""), items);
  }

  private BracketTree branch(Form form, List<BracketTree> items) {
    for (String separator : List.of(";", ",")) {
      if (items.contains(new Leaf(separator, ""))) {
        return new Branch(form.separatedBy(separator), split(items, separator));
      }
    }
    String infix = infix(items);
    if (infix != null) {
      return form.call()
          ? new Branch(form, List.of(bare(items)))
          : new Branch(form.separatedBy(infix), split(items, infix));
    }
    // Braces hold a set, whose first member is no operator.
    if (!form.call()
        && !form.open().equals("{")
        && !items.isEmpty()
        && items.get(0) instanceof Leaf head
        && head.isSymbol()) {
      return new Branch(
          new Form(head.text(), false, form.open(), form.close(), ""),
          items.subList(1, items.size()));
    }
    return new Branch(form, items);
  }

  /** The sign, or the operator declared unordered, that stands between every two other items. */
  private @Nullable String infix(List<BracketTree> items) {
    if (items.size() < 3
        || items.size() % 2 == 0
        || !(items.get(1) instanceof Leaf sign)
        || !sign.isSymbol()) {
      return null;
    }
    boolean alternates =
        IntStream.range(0, items.size()).allMatch(i -> items.get(i).equals(sign) == (i % 2 == 1));
    return alternates && (!Spacing.isWord(sign.text()) || unordered.contains(sign.text()))
        ? sign.text()
        : null;
  }

  private List<BracketTree> split(List<BracketTree> items, String separator) {
    List<BracketTree> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= items.size(); i++) {
      if (i == items.size() || items.get(i).equals(new Leaf(separator, ""))) {
        parts.add(bare(items.subList(start, i)));
        start = i + 1;
      }
    }
    return parts;
  }
}
