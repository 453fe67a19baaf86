package org.tandemnlp.learning.internal.induce;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Default;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Echo;
import org.tandemnlp.mrl.internal.Term;

/** The parts of the examples' meanings that no word seems to say. */
final class UnsaidParts {
  private static final double SURE_LINK = 0.5;
  private static final int LARGEST_DEFAULT = 5;

  /** The least share of its uses in which a fragment, or a whole term, must have no word. */
  private static final double SILENT_SHARE = 0.1;

  private static final double DEFAULT_SHARE = 0.05;

  /** The same for a fragment whose words lie amid those of its argument, and so fall to that. */
  private static final double INFIX_SHARE = 0.5;

  private record Filling(String place, String text) {}

  private final Counter<String> shapes = new Counter<>();
  private final Counter<String> silentShapes = new Counter<>();
  private final Counter<String> infixShapes = new Counter<>();
  private final Counter<Filling> fillings = new Counter<>();
  private final Counter<Filling> silentFillings = new Counter<>();
  private final Map<Filling, Term> terms = new HashMap<>();
  private final Counter<Echo> echoes = new Counter<>();

  UnsaidParts(List<AlignedExample> examples) {
    for (AlignedExample example : examples) {
      boolean[] linked = new boolean[example.tree().size()];
      for (Link link : example.links()) {
        linked[link.node()] |= link.probability() > SURE_LINK;
      }
      countShapes(example, linked);
      countFillings(example, linked);
      countEchoes(example);
    }
  }

  private void countShapes(AlignedExample example, boolean[] linked) {
    @Nullable Term[] fragments = example.fragments();
    for (int node = 0; node < fragments.length; node++) {
      Term fragment = fragments[node];
      if (fragment != null) {
        shapes.add(Fragments.shape(fragment));
        if (!linked[node] || example.holdsText(node) || example.isKeyOfMention(node)) {
          silentShapes.add(Fragments.shape(fragment));
        } else if (example.isAmidItsArgument(node, SURE_LINK)) {
          infixShapes.add(Fragments.shape(fragment));
        }
      }
    }
  }

  /** A term whose words interrupt another phrase can have no span, so it too counts as unsaid. */
  private void countFillings(AlignedExample example, boolean[] linked) {
    NumberedTree tree = example.tree();
    @Nullable Term[] fragments = example.fragments();
    for (int node = 1; node < tree.size(); node++) {
      if (fragments[node] != null && tree.end(node) - node <= LARGEST_DEFAULT) {
        Filling filling = new Filling(example.place(node, fragments), tree.text(node));
        fillings.add(filling);
        boolean given = example.holdsValue(node);
        boolean said = given;
        for (int part = node; part < tree.end(node); part++) {
          said |= linked[part];
        }
        if (!said || (!given && example.interrupts(node, SURE_LINK))) {
          silentFillings.add(filling);
          terms.putIfAbsent(filling, tree.term(node));
        }
      }
    }
  }

  /** Counts the largest terms that stand twice in a meaning, though the sentence supplies one. */
  private void countEchoes(AlignedExample example) {
    NumberedTree tree = example.tree();
    @Nullable Term[] fragments = example.fragments();
    Set<String> supplied = new HashSet<>();
    for (int node = 0; node < tree.size(); node++) {
      if (example.holdsValue(node)) {
        supplied.add(tree.text(node));
      }
    }
    int node = 0;
    while (node < tree.size()) {
      boolean echo = !example.holdsValue(node) && supplied.contains(tree.text(node));
      if (echo) {
        Term term = tree.term(node);
        echoes.add(new Echo(example.place(node, fragments), term.type(), Fragments.head(term)));
      }
      node = echo ? tree.end(node) : node + 1;
    }
  }

  List<String> silent() {
    return shapes.atLeast(1).stream()
        .filter(
            shape ->
                silentShapes.of(shape) >= SILENT_SHARE * shapes.of(shape)
                    || infixShapes.of(shape) >= INFIX_SHARE * shapes.of(shape))
        .toList();
  }

  List<Default> defaults() {
    return silentFillings.atLeast(2).stream()
        .filter(filling -> silentFillings.of(filling) >= DEFAULT_SHARE * fillings.of(filling))
        .map(filling -> new Default(filling.place, Objects.requireNonNull(terms.get(filling))))
        .toList();
  }

  List<Echo> echoes() {
    // A text is seldom the same by chance, so one example of its repetition is enough.
    return echoes.atLeast(1).stream()
        .filter(echo -> echoes.of(echo) >= 2 || echo.head().equals(Fragments.TEXT))
        .toList();
  }
}
