package org.tandemnlp.mrl.internal.treebank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/**
 * Decides where the examples' trees are cut into fragments.
 *
 * <p>A tree is cut where the corpus shows a choice: at a value that the sentence supplies, and at a
 * place where two meanings differ that are otherwise the same (Harris's test of substitution). All
 * else holds together, since no sentence would speak of it apart. So a small corpus gives a few
 * large fragments, and a larger one gives smaller fragments that combine more freely.
 */
final class SubstitutionSites {
  /** The shapes of a missing tree and of any value. All others are numbered from zero. */
  private static final int GAP = -1;

  private static final int VALUE = -2;

  /** The productions of one rule differ in their options, and share what is known of a slot. */
  private record Place(String rule, String type) {
    static Place of(Term.Node parent, int child) {
      return new Place(parent.type(), parent.slot(child).type());
    }
  }

  private final Language language;
  private final Set<String> names;
  private final Set<Place> sites = new HashSet<>();
  private final Map<Production, Set<Integer>> lengths = new HashMap<>();

  /** For each token, how much more often its sentence offers it than not. */
  private final Map<Term, Integer> offered = new HashMap<>();

  private final Map<List<Object>, Integer> ids = new HashMap<>();

  /** The names are the lexicon's meanings, which must each remain a tree of their own. */
  SubstitutionSites(Language language, Map<Sample, Term> examples, List<Term> names) {
    this.language = language;
    this.names = new HashSet<>(names.stream().map(language::canonical).toList());
    findValues(examples);
    findContrasts(examples.values());
  }

  private void findValues(Map<Sample, Term> examples) {
    Map<Place, Map<Term, Integer>> votes = new HashMap<>();
    examples.forEach(
        (sample, tree) -> {
          for (Term term : tree.nodes()) {
            if (term instanceof Term.Node node) {
              lengths
                  .computeIfAbsent(node.production(), key -> new HashSet<>())
                  .add(node.children().size());
              for (int i = 0; i < node.children().size(); i++) {
                vote(sample, node.children().get(i), Place.of(node, i), votes);
              }
            }
          }
        });
    votes.forEach(
        (place, vote) -> {
          if (vote.values().stream().mapToInt(one -> one).sum() > 0) {
            sites.add(place);
          }
        });
  }

  /**
   * An identifier is a value only if it comes once, and from its sentence. The name of a table or a
   * variable may do so by chance, so most of those in a place must agree.
   */
  private void vote(Sample sample, Term child, Place place, Map<Place, Map<Term, Integer>> votes) {
    if (!names.isEmpty() && names.contains(language.canonical(child))) {
      sites.add(place);
    } else if (child instanceof Term.Literal literal) {
      int vote = sample.offers(language.contentOf(literal)) ? 1 : -1;
      offered.merge(literal, vote, Integer::sum);
      if (!isData(literal, language)) {
        votes.computeIfAbsent(place, key -> new HashMap<>()).merge(literal, vote, (a, b) -> -1);
      } else if (vote > 0) {
        sites.add(place);
      }
    }
  }

  /** A number or a quoted text, as against an identifier. */
  static boolean isData(Term.Literal literal, Language language) {
    return literal.text().matches("[-+]?\\.?[0-9][0-9.]*")
        || !language.contentOf(literal).equals(literal.text());
  }

  /** A place in a tree, with a number that stands for all of the tree around it. */
  private record Position(int context, Place place) {}

  private void findContrasts(Iterable<Term> trees) {
    Map<Position, Set<Object>> fillers = new HashMap<>();
    for (Term tree : trees) {
      collect(tree, GAP, fillers);
    }
    fillers.forEach(
        (position, labels) -> {
          if (labels.size() > 1) {
            sites.add(position.place);
          }
        });
  }

  /** Notes what stands at each position below a term, whose own surroundings are the context. */
  private void collect(Term term, int context, Map<Position, Set<Object>> fillers) {
    if (!(term instanceof Term.Node node)) {
      return;
    }
    List<Integer> shapes = childShapes(node);
    int list = node.production().listSlot();
    if (list >= 0) {
      List<Integer> others = new ArrayList<>(shapes);
      others.subList(list, list + 1 + shapes.size() - node.production().slots().size()).clear();
      fillers
          .computeIfAbsent(
              new Position(id(context, node.production(), others), Place.of(node, list)),
              key -> new HashSet<>())
          .add(shapes.size());
    }
    for (int i = 0; i < shapes.size(); i++) {
      List<Integer> others = new ArrayList<>(shapes);
      others.set(i, GAP);
      int around = id(context, node.production(), others);
      Term child = node.children().get(i);
      fillers
          .computeIfAbsent(new Position(around, Place.of(node, i)), key -> new HashSet<>())
          .add(child instanceof Term.Node inner ? inner.production() : child);
      collect(child, around, fillers);
    }
  }

  /** A number for each child, the same for trees that differ only in their values. */
  private List<Integer> childShapes(Term.Node node) {
    List<Integer> shapes = new ArrayList<>();
    for (int i = 0; i < node.children().size(); i++) {
      Term child = node.children().get(i);
      if (child instanceof Term.Literal && sites.contains(Place.of(node, i))) {
        shapes.add(VALUE);
      } else {
        shapes.add(
            child instanceof Term.Node inner
                ? id(inner.production(), childShapes(inner))
                : id(child));
      }
    }
    return shapes;
  }

  private int id(Object... parts) {
    return ids.computeIfAbsent(List.of(parts), key -> ids.size());
  }

  /** The fragment at the top of a tree. */
  Fragment top(Term tree) {
    if (tree instanceof Term.Literal literal) {
      return isData(literal, language) || offered.getOrDefault(literal, 0) >= 0
          ? new Fragment.Value(literal.production())
          : new Fragment.Constant(literal.production(), literal.text());
    }
    return grow(tree, new boolean[1]);
  }

  /** A production can have one list, so the lists after the first open one keep their lengths. */
  private Fragment grow(Term tree, boolean[] hasList) {
    if (tree instanceof Term.Literal literal) {
      return new Fragment.Constant(literal.production(), literal.text());
    }
    Term.Node node = (Term.Node) tree;
    int list = node.production().listSlot();
    boolean open =
        list >= 0
            && !hasList[0]
            && (node.slot(list).unordered()
                || (isSite(node, list)
                    && lengths.getOrDefault(node.production(), Set.of()).size() > 1));
    hasList[0] |= open;
    List<Fragment> children = new ArrayList<>();
    for (int i = 0; i < node.children().size(); i++) {
      Slot slot = node.slot(i);
      if (!(open && slot.list())) {
        children.add(
            isSite(node, i)
                ? new Fragment.Site(new Slot(slot.type(), false, 1, List.of(), slot.unordered()))
                : grow(node.children().get(i), hasList));
      } else if (i == list) {
        children.add(new Fragment.Site(slot));
      }
    }
    return new Fragment.Branch(node.production(), children);
  }

  /** Arguments can trade places only within a production of their own. */
  private boolean isSite(Term.Node parent, int child) {
    return sites.contains(Place.of(parent, child))
        || parent.slot(child).unordered()
        || (parent.children().get(child) instanceof Term.Node node
            && node.production().slots().stream().anyMatch(Slot::unordered));
  }
}
