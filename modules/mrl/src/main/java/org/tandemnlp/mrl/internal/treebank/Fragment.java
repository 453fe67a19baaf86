package org.tandemnlp.mrl.internal.treebank;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.Printer;

/** The top of a tree of the user's grammar, with places for what hangs below. */
sealed interface Fragment extends Production.Definition {
  /** A production, with something for each of its children. */
  record Branch(Production production, List<Fragment> children) implements Fragment {}

  /** One token of a class, which has become a keyword. */
  record Constant(Production production, String text) implements Fragment {}

  /** Any token of a class. It is always a whole fragment. */
  record Value(Production production) implements Fragment {}

  /** A place for one child or, if the slot is a list, for all its items. */
  record Site(Slot slot) implements Fragment {}

  /** The user's production at the top. A lone site is no fragment, and has none. */
  default Production production() {
    throw new IllegalStateException("A site has no production");
  }

  /** How much of a tree it fixes. Of two fragments that fit, the larger is taken. */
  default int size() {
    if (this instanceof Branch branch) {
      return 1 + branch.children.stream().mapToInt(Fragment::size).sum();
    }
    return this instanceof Constant ? 2 : this instanceof Value ? 1 : 0;
  }

  /** Its keywords and slots, as they are written. */
  default List<Element> elements() {
    if (this instanceof Branch branch) {
      List<Element> elements = new ArrayList<>();
      Printer.walk(
          branch.production,
          branch.children.size(),
          keyword -> elements.add(new Keyword(keyword)),
          child -> elements.addAll(branch.children.get(child).elements()));
      return elements;
    }
    if (this instanceof Constant constant) {
      return List.of(new Keyword(constant.text));
    }
    return this instanceof Site site ? List.of(site.slot) : production().elements();
  }

  /** Whether it is the top of a tree. If so, what stands in its sites is added to a list. */
  default boolean matches(Term tree, List<Term> arguments) {
    if (this instanceof Site) {
      return arguments.add(tree);
    }
    if (tree instanceof Term.Literal literal) {
      return literal.production().equals(production())
          && (!(this instanceof Constant constant) || constant.text.equals(literal.text()));
    }
    if (!(this instanceof Branch branch
        && tree instanceof Term.Node node
        && node.production().equals(branch.production))) {
      return false;
    }
    boolean open = branch.children.stream().anyMatch(Fragment::isOpenList);
    int count = node.children().size();
    if (!open && count != branch.children.size()) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      Fragment child = branch.children.get(open ? branch.production.slotOf(i, count) : i);
      if (!child.matches(node.children().get(i), arguments)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The tree of the user's grammar that has these arguments in its sites.
   *
   * @param more how many items its open list has beyond the first
   */
  default Term fill(Iterator<Term> arguments, int more) {
    if (this instanceof Branch branch) {
      List<Term> children = new ArrayList<>();
      for (Fragment child : branch.children) {
        for (int left = child.isOpenList() ? more : 0; left >= 0; left--) {
          children.add(child.fill(arguments, more));
        }
      }
      return new Term.Node(branch.production, children);
    }
    return this instanceof Constant constant
        ? new Term.Literal(constant.production, constant.text)
        : arguments.next();
  }

  default boolean isOpenList() {
    return this instanceof Site site && site.slot.list();
  }
}
