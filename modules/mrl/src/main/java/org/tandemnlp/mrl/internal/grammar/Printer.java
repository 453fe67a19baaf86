package org.tandemnlp.mrl.internal.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** Writes terms, for people and for comparison. */
public final class Printer {
  private final Grammar grammar;
  private final MeaningLexer lexer;
  private final Spacing spacing;

  /** What the lexer skips between tokens. Some grammars allow nothing there. */
  private final String space;

  Printer(Grammar grammar, MeaningLexer lexer, Spacing spacing) {
    this.grammar = grammar;
    this.lexer = lexer;
    this.spacing = spacing;
    space = Stream.of(" ", "\t").filter(lexer::skips).findFirst().orElse("");
  }

  public String print(Term term) {
    return Objects.requireNonNull(print(term, true));
  }

  /** Null if no spacing makes the lexer read the term's own tokens back. */
  @Nullable String printExactly(Term term) {
    return print(term, false);
  }

  private @Nullable String print(Term term, boolean anyhow) {
    List<String> tokens = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    collect(term, tokens, keys);
    IntPredicate usual = i -> spacing.between(keys.get(i - 1), keys.get(i));
    // The usual spacing may make two tokens into one, as in `1-2`, or three, as in `1.5`.
    IntPredicate glued =
        i -> !lexer.cuts(tokens.get(i - 1) + tokens.get(i), tokens.subList(i - 1, i + 1));
    for (IntPredicate spaceBefore : List.of(usual, usual.or(glued), i -> true)) {
      String text = join(tokens, spaceBefore);
      if (lexer.cuts(text, tokens)) {
        return text;
      }
    }
    String text = joinInTurn(tokens, usual);
    return lexer.cuts(text, tokens) ? text : anyhow ? join(tokens, usual) : null;
  }

  /** Under lexer modes, whether a space is needed or even allowed depends on all that is before. */
  private String joinInTurn(List<String> tokens, IntPredicate usual) {
    String text = tokens.get(0);
    for (int i = 1; i < tokens.size(); i++) {
      String longer = text + (usual.test(i) ? space : "") + tokens.get(i);
      text =
          lexer.cuts(longer, tokens.subList(0, i + 1))
              ? longer
              : text + (usual.test(i) ? "" : space) + tokens.get(i);
    }
    return text;
  }

  private String join(List<String> tokens, IntPredicate spaceBefore) {
    StringBuilder text = new StringBuilder(tokens.get(0));
    for (int i = 1; i < tokens.size(); i++) {
      text.append(spaceBefore.test(i) ? space : "").append(tokens.get(i));
    }
    return text.toString();
  }

  private static void collect(Term term, List<String> tokens, List<String> keys) {
    if (term instanceof Term.Node node) {
      walk(
          node,
          keyword -> {
            tokens.add(keyword);
            keys.add(keyword);
          },
          child -> collect(node.children().get(child), tokens, keys));
    } else {
      tokens.add(textOf(term));
      keys.add(Spacing.WORD);
    }
  }

  private static String textOf(Term leaf) {
    return leaf instanceof Term.Literal literal ? literal.text() : leaf.toString();
  }

  /** Visits the keywords of a node and the indexes of its children, as they are written. */
  private static void walk(Term.Node node, Consumer<String> onKeyword, IntConsumer onChild) {
    walk(node.production(), node.children().size(), onKeyword, onChild);
  }

  public static void walk(
      Production production, int children, Consumer<String> onKeyword, IntConsumer onChild) {
    int more = children - production.slots().size();
    int child = 0;
    for (Element element : production.elements()) {
      if (element instanceof Keyword keyword) {
        onKeyword.accept(keyword.text());
      } else if (element instanceof Slot slot) {
        onChild.accept(child++);
        for (int i = 0; slot.list() && i < more; i++) {
          slot.separator().forEach(onKeyword);
          onChild.accept(child++);
        }
      }
    }
  }

  /** It is made of tokens, not of nodes, so that the trees of an ambiguous meaning agree. */
  public String canonical(Term term) {
    List<String> pieces = new ArrayList<>(32);
    canonical(term, pieces);
    return String.join(" ", pieces);
  }

  private void canonical(Term term, List<String> pieces) {
    if (term instanceof Term.Hole hole) {
      pieces.add("<" + (hole.index() + 1) + ">");
    } else if (!(term instanceof Term.Node node)) {
      pieces.add(byValue(textOf(term)));
    } else if (node.production().elements().isEmpty()) {
      pieces.add("");
    } else if (hasUnordered(node)) {
      String[] arguments = new String[node.children().size()];
      Arrays.setAll(arguments, i -> canonical(node.children().get(i)));
      sortUnordered(node, arguments);
      walk(node, keyword -> pieces.add(byValue(keyword)), child -> pieces.add(arguments[child]));
    } else {
      walk(
          node,
          keyword -> pieces.add(byValue(keyword)),
          child -> canonical(node.children().get(child), pieces));
    }
  }

  private static boolean hasUnordered(Term.Node node) {
    for (Slot slot : node.production().slots()) {
      if (slot.unordered()) {
        return node.children().size() > 1;
      }
    }
    return false;
  }

  private void sortUnordered(Term.Node node, String[] arguments) {
    List<Element> elements = node.production().elements();
    boolean infix =
        elements.get(0) instanceof Slot || elements.get(elements.size() - 1) instanceof Slot;
    BitSet sorted = new BitSet();
    for (int first = 0; first < arguments.length; first++) {
      Slot slot = node.slot(first);
      if (!slot.unordered() || sorted.get(first)) {
        continue;
      }
      int[] places =
          IntStream.range(first, arguments.length)
              .filter(i -> !sorted.get(i) && node.slot(i).unordered())
              .filter(i -> grammar.related(slot.type(), node.slot(i).type()))
              .toArray();
      List<String> values = Arrays.stream(places).mapToObj(i -> arguments[i]).sorted().toList();
      for (int i = 0; i < places.length; i++) {
        // Without the marks, `c / b * a` would sort into the text of `a * c / b`.
        arguments[places[i]] =
            infix && places.length > 1 ? "⟨" + values.get(i) + "⟩" : values.get(i);
        sorted.set(places[i]);
      }
    }
  }

  private static String byValue(String token) {
    boolean number =
        !token.isEmpty()
            && Character.isDigit(token.charAt(token.length() - 1))
            && PlainLexer.NUMERAL.matcher(token).matches();
    return number ? new BigDecimal(token).stripTrailingZeros().toPlainString() : token;
  }
}
