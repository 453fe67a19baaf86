package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.feature.Unifier;
import org.tandemnlp.transfer.internal.feature.Value;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.grammar.Node;
import org.tandemnlp.transfer.internal.grammar.TreePair;
import org.tandemnlp.transfer.internal.morphology.Reading;

/** The source or the target half of a derivation, with all its features in one unifier. */
final class Half {
  private static final BitSet NOTHING = new BitSet();

  private final Grammar grammar;
  private final boolean isSource;
  private final List<DerivationTree> uses;
  private final Unifier unifier = new Unifier();
  private final Map<DerivationTree, Integer> offsets = new HashMap<>();
  private @Nullable Clash clash;

  Half(Grammar grammar, DerivationTree root, boolean isSource) {
    this.grammar = grammar;
    this.isSource = isSource;
    uses = root.postorder();
    uses.forEach(use -> offsets.put(use, unifier.add(tree(use).bindings())));
    uses.forEach(this::placeWords);
    uses.forEach(this::unifyNodes);
  }

  /** The first clash, if there was one. */
  @Nullable Clash clash() {
    return clash;
  }

  private ElementaryTree tree(DerivationTree use) {
    return isSource ? use.anchored.pair.source() : use.anchored.pair.target();
  }

  private int offset(DerivationTree use) {
    return Objects.requireNonNull(offsets.get(use));
  }

  private @Nullable DerivationTree guest(DerivationTree use, int node) {
    for (Map.Entry<Integer, TreePair.Site> site : use.anchored.pair.sites().entrySet()) {
      if (node == (isSource ? site.getKey() : site.getValue().target())) {
        return use.guests.get(site.getKey());
      }
    }
    return null;
  }

  private String lemma(DerivationTree use) {
    Reading reading = use.anchored.reading;
    return isSource ? reading.lemma() : grammar.translation(reading, use.anchored.entry);
  }

  private String word(DerivationTree use) {
    return isSource ? use.anchored.reading.text() : lemma(use);
  }

  private void placeWords(DerivationTree use) {
    int anchor = tree(use).anchor();
    if (isSource) {
      place(use, anchor, lemma(use), use.anchored.reading.features());
      place(use, anchor, lemma(use), use.anchored.entry.features());
      use.words.forEach((node, word) -> place(use, node, word.lemma(), word.features()));
    } else if (anchor != ElementaryTree.NONE) {
      place(use, anchor, lemma(use), use.anchored.entry.targetFeatures());
    }
  }

  private void place(DerivationTree use, int node, String lemma, Features features) {
    int[] structure = tree(use).bottom(node);
    int feature = Anchored.impose(grammar, unifier, structure, offset(use), lemma, features);
    if (feature != Unifier.ABSENT) {
      Value own = features.values().getOrDefault(grammar.features().get(feature), Value.of(lemma));
      report(feature, use, own, use, unifier.value(structure[feature] + offset(use)));
    }
  }

  /** From the leaves up, so that a clash shows where a phrase meets its head. */
  private void unifyNodes(DerivationTree use) {
    ElementaryTree tree = tree(use);
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (guest(use, node) == null) {
        unify(use, tree.top(node), use, tree.bottom(node));
      }
    }
    for (int node = tree.size() - 1; node >= 0; node--) {
      DerivationTree guest = guest(use, node);
      if (guest != null) {
        ElementaryTree other = tree(guest);
        if (other.isAuxiliary()) {
          unify(use, tree.bottom(node), guest, other.bottom(other.foot()));
        }
        unify(use, tree.top(node), guest, other.top(0));
      }
    }
  }

  private void unify(DerivationTree use, int[] own, DerivationTree guest, int[] other) {
    int feature = unifier.unify(own, offset(use), other, offset(guest), NOTHING);
    if (feature != Unifier.ABSENT) {
      report(
          feature,
          use,
          unifier.value(own[feature] + offset(use)),
          guest,
          unifier.value(other[feature] + offset(guest)));
    }
  }

  void requireStart(ElementaryTree start) {
    DerivationTree root = uses.get(uses.size() - 1);
    int offset = unifier.add(start.bindings());
    int[] top = tree(root).top(0);
    int feature = unifier.unify(top, offset(root), start.top(0), offset, NOTHING);
    if (feature != Unifier.ABSENT) {
      report(
          feature,
          root,
          unifier.value(top[feature] + offset(root)),
          root,
          unifier.value(start.top(0)[feature] + offset));
    }
  }

  private void report(
      int feature, DerivationTree use, Value own, DerivationTree guest, Value other) {
    if (clash == null) {
      String second = use.equals(guest) ? "in its tree" : "for \"" + word(guest) + "\"";
      clash =
          new Clash(
              "the %s feature %s clashes: %s for \"%s\", but %s %s"
                  .formatted(
                      isSource ? "source" : "target",
                      grammar.features().get(feature),
                      own,
                      word(use),
                      other,
                      second),
              uses.stream().anyMatch(any -> any.anchored.reading.text().isEmpty()));
    }
  }

  /**
   * Takes the features that links carry, which must hold, and then those of each source word, as
   * far as they can. Guests come first, so a verb follows its translated subject, not its source.
   */
  void inheritFrom(Half source) {
    for (DerivationTree use : uses) {
      for (TreePair.Carry carry : use.anchored.pair.carries()) {
        Value value =
            source.unifier.value(
                source.tree(use).top(carry.source())[carry.feature()] + source.offset(use));
        int variable = tree(use).top(carry.target())[carry.feature()] + offset(use);
        if (!unifier.narrow(variable, value)) {
          report(carry.feature(), use, value, use, unifier.value(variable));
        }
      }
    }
    for (DerivationTree use : uses) {
      if (tree(use).anchor() != ElementaryTree.NONE) {
        int[] from = source.tree(use).bottom(source.tree(use).anchor());
        int[] to = tree(use).bottom(tree(use).anchor());
        for (int feature = 0; feature < to.length; feature++) {
          unifier.narrow(
              to[feature] + offset(use), source.unifier.value(from[feature] + source.offset(use)));
        }
      }
    }
  }

  DerivedTree derive() {
    return derive(uses.get(uses.size() - 1), 0, null);
  }

  private DerivedTree derive(DerivationTree use, int node, @Nullable DerivedTree underFoot) {
    ElementaryTree tree = tree(use);
    DerivationTree guest = guest(use, node);
    if (node == tree.foot()) {
      return Objects.requireNonNull(underFoot);
    }
    if (tree.kind(node) == Node.Kind.SUBSTITUTION) {
      return derive(Objects.requireNonNull(guest), 0, null);
    }
    List<DerivedTree> children = new ArrayList<>();
    for (int child : tree.children(node)) {
      children.add(derive(use, child, underFoot));
    }
    boolean anchor = node == tree.anchor();
    Reading word = !isSource ? null : anchor ? use.anchored.reading : use.words.get(node);
    String lemma =
        word != null
            ? word.lemma()
            : anchor ? lemma(use) : children.isEmpty() ? tree.words(node).single() : null;
    DerivedTree own =
        new DerivedTree(
            tree.category(node),
            uses.size() - uses.indexOf(use),
            anchor,
            word == null ? use.anchored.reading : word,
            lemma,
            word == null ? null : word.text(),
            features(use, node),
            children);
    return guest == null ? own : derive(guest, 0, own);
  }

  private Features features(DerivationTree use, int node) {
    Map<String, Value> values = new HashMap<>();
    int[] structure = tree(use).bottom(node);
    for (int feature = 0; feature < structure.length; feature++) {
      if (structure[feature] != Unifier.ABSENT) {
        values.put(
            grammar.features().get(feature), unifier.value(structure[feature] + offset(use)));
      }
    }
    values.remove(Features.LEX);
    values.values().removeIf(value -> value.choices().isEmpty());
    return new Features(values);
  }
}
