package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** How the learner cuts meanings into fragments, and what it calls them. */
public final class Fragments {
  /** The shape of a hole. As a whole fragment, it lets words stand around a value. */
  public static final String HOLE = "·";

  /** The head of a quoted literal. */
  public static final String TEXT = "<text>";

  /** The place of the root. */
  public static final String WHOLE = "the whole meaning";

  private static final Pattern WHOLE_NUMBER = Pattern.compile("^(-?[0-9]+)\\.0+$");
  private static final Pattern JOINT = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Fragments() {}

  /** A production with a hole in each slot. The hole of a list stands for all of its items. */
  public static Term.Node bare(Production production) {
    List<Term> holes = new ArrayList<>();
    for (Element.Slot slot : production.slots()) {
      holes.add(new Term.Hole(holes.size(), slot.type()));
    }
    return new Term.Node(production, holes);
  }

  /**
   * The smallest fragment at the top of a term. Quoted constants stay with a parent of several
   * arguments, because they tend to go together, as a key goes with its value.
   *
   * @param supplied whether the sentence supplies the child with a given index
   */
  public static Term top(Term term, IntPredicate supplied) {
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    if (node.production().listSlot() >= 0 || node.children().size() < 2) {
      return bare(node.production());
    }
    List<Term> children = new ArrayList<>();
    int holes = 0;
    for (int i = 0; i < node.children().size(); i++) {
      Term child = node.children().get(i);
      boolean stays = isQuoted(child) && !supplied.test(i);
      children.add(stays ? child : new Term.Hole(holes++, node.slot(i).type()));
    }
    return new Term.Node(node.production(), children);
  }

  public static boolean isQuoted(Term term) {
    return term instanceof Term.Literal literal && isQuoted(literal.text());
  }

  public static boolean isQuoted(String token) {
    return token.startsWith("'") || token.startsWith("\"");
  }

  /** Whether a child is a fragment of its own, rather than a hole or a constant of its parent. */
  public static boolean isPart(Term.Node parent, int child) {
    return !(parent.children().get(child) instanceof Term.Hole)
        && (isBare(top(parent, i -> false)) || !isQuoted(parent.children().get(child)));
  }

  /** The smallest fragments that a fragment is composed of, parents first. */
  public static List<Term> parts(Term fragment) {
    List<Term> parts = new ArrayList<>(List.of(top(fragment, i -> false)));
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      if (isPart(node, i)) {
        parts.addAll(parts(node.children().get(i)));
      }
    }
    return parts;
  }

  /** How a fragment is written, with no types. Fragments of one shape share their weights. */
  public static String shape(Term term) {
    if (term instanceof Term.Literal literal) {
      String text = literal.text();
      return text.endsWith("0") ? WHOLE_NUMBER.matcher(text).replaceFirst("$1") : text;
    }
    if (!(term instanceof Term.Node node)) {
      return HOLE;
    }
    if (isBare(node)) {
      return node.production().shape();
    }
    List<String> parts = new ArrayList<>();
    int child = 0;
    for (Element element : node.production().elements()) {
      if (element instanceof Element.Keyword keyword) {
        parts.add(keyword.text());
      } else if (element instanceof Element.Slot slot) {
        int extra = slot.list() ? node.children().size() - node.production().slots().size() : 0;
        for (int i = 0; i <= extra; i++) {
          parts.add(shape(node.children().get(child++)));
        }
      }
    }
    return String.join(" ", parts);
  }

  public static boolean isBare(Term term) {
    if (!(term instanceof Term.Node node)) {
      return false;
    }
    for (Term child : node.children()) {
      if (!(child instanceof Term.Hole)) {
        return false;
      }
    }
    return node.children().size() == node.production().slots().size();
  }

  /** The first operator of a term: what sort of thing it is, within its type. */
  public static String head(Term term) {
    if (term instanceof Term.Node node) {
      List<String> operators = node.production().operators();
      return operators.isEmpty() ? node.production().shape() : operators.get(0);
    }
    return term instanceof Term.Hole ? HOLE : isQuoted(term) ? TEXT : "<literal>";
  }

  /** What sort of item a term is in a list: by its first two heads, and by its first alone. */
  public static List<String> sorts(Term term) {
    Term first = term.children().isEmpty() ? term : term.children().get(0);
    return List.of(head(term) + " " + (isQuoted(first) ? shape(first) : head(first)), head(term));
  }

  /** The operators and constants of a fragment. */
  public static List<String> atoms(Term fragment) {
    Set<String> atoms = new LinkedHashSet<>();
    for (Term part : fragment.nodes()) {
      if (part instanceof Term.Node node) {
        atoms.addAll(node.production().operators());
      } else if (part instanceof Term.Literal) {
        atoms.add(shape(part));
      }
    }
    return List.copyOf(atoms);
  }

  /** The words that a fragment's atoms are made of: {@code set_timer} has "set" and "timer". */
  public static List<String> pieces(Term fragment) {
    return atoms(fragment).stream().flatMap(atom -> pieces(atom).stream()).distinct().toList();
  }

  public static List<String> pieces(String atom) {
    return JOINT
        .splitAsStream(atom)
        .filter(piece -> !piece.isEmpty())
        .map(piece -> piece.toLowerCase(Locale.ROOT))
        .distinct()
        .toList();
  }

  /**
   * What the place of a fragment's child is called. Quoted constants beside it are part of that.
   */
  public static String place(Term.Node fragment, int child) {
    Production production = fragment.production();
    int slot = production.slotOf(child, fragment.children().size());
    Term top = top(fragment, i -> i == child);
    return isBare(top) ? place(production, slot) : shape(top) + " #" + (slot + 1);
  }

  /** The shape of the smallest fragment at the top of a term. */
  public static String topShape(Term term) {
    return shape(top(term, i -> false));
  }

  /** What a slot is called. The unordered slots of an operator have one name. */
  public static String place(Production production, int slot) {
    Element.Slot element = production.slots().get(slot);
    return element.unordered() || element.list()
        ? String.join(" ", production.operators()) + " #any"
        : production.shape() + " #" + (slot + 1);
  }
}
