package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.mrl.internal.Term;

/**
 * The features of using a fragment, and of its taking a word. Fragments of one shape share them.
 */
public final class FragmentFeatures {
  /** The chance of being the root that a shape starts from, if no example has it there. */
  private static final double UNSEEN_ROOT = 0.05;

  private static final double OFTEN = 0.2;

  private final DecodingSettings settings;

  private final int index;
  private final Name name;
  private final List<Name> shared;
  private final int top;
  private final double inner;

  /** Its concepts: its shape, or those of its parts if it is composed; its atoms. */
  private final int[] shapes;

  private final int[] atoms;
  private final int[] concepts;
  private final List<String> pieces;

  /** Describes a shape. The common traits are those that several shapes have. */
  FragmentFeatures(
      Shape shape, Cooccurrences cooccurrences, Set<String> common, DecodingSettings settings) {
    this.settings = settings;
    index = shape.index();
    name = Name.of(shape.text());
    Term fragment = shape.fragment();
    if (fragment == null) {
      // The values of a category take no words but their own.
      top = cooccurrences.index(shape.text());
      inner = 0;
      shared = List.of();
      shapes = new int[0];
      atoms = shapes;
      pieces = List.of();
    } else {
      top = cooccurrences.index(Fragments.topShape(fragment));
      inner = inner(fragment, cooccurrences);
      shared = traits(fragment).stream().filter(common::contains).map(Name::of).toList();
      shapes =
          Fragments.parts(fragment).stream()
              .map(Fragments::shape)
              .mapToInt(cooccurrences::index)
              .toArray();
      atoms =
          Fragments.atoms(fragment).stream()
              .map(Cooccurrences::atom)
              .mapToInt(cooccurrences::index)
              .toArray();
      pieces = Fragments.pieces(fragment).stream().filter(piece -> piece.length() > 2).toList();
    }
    concepts =
        IntStream.concat(IntStream.of(shapes), IntStream.of(atoms)).filter(s -> s >= 0).toArray();
  }

  /** The traits that fragments of several shapes have. */
  static Set<String> commonTraits(List<Term> fragments) {
    Set<String> shapes = new HashSet<>();
    Set<String> seen = new HashSet<>();
    Set<String> common = new HashSet<>();
    for (Term fragment : fragments) {
      if (shapes.add(Fragments.shape(fragment))) {
        traits(fragment).stream().filter(trait -> !seen.add(trait)).forEach(common::add);
      }
    }
    return common;
  }

  /** The log of the chance of each inner part of a fragment, given its parent. */
  private static double inner(Term fragment, Cooccurrences cooccurrences) {
    double sum = 0;
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      if (Fragments.isPart(node, i)) {
        Term child = node.children().get(i);
        int concept = cooccurrences.index(Fragments.topShape(child));
        sum +=
            cooccurrences.chance(
                Cooccurrences.place(Fragments.place(node, i)),
                concept,
                null,
                cooccurrences.anywhere(concept, null));
        sum += inner(child, cooccurrences);
      }
    }
    return sum;
  }

  /** The names under which a fragment may share weights with others. */
  private static List<String> traits(Term fragment) {
    List<String> traits = new ArrayList<>(Fragments.atoms(fragment));
    traits.addAll(Fragments.pieces(fragment));
    return traits.stream().distinct().map(Cooccurrences::atom).toList();
  }

  /** Its number among the shapes of a model; values have none. */
  public int index() {
    return index;
  }

  public Name name() {
    return name;
  }

  /** The features of using the fragment at all. */
  List<Name> names() {
    List<Name> names = new ArrayList<>(List.of(name));
    names.addAll(shared);
    return names;
  }

  /** The log of the chance that the examples give the fragment in a place. */
  double chance(SentenceContext context, String place) {
    return context.chance(place, top) + inner;
  }

  /** Marks the concepts that a meaning with this fragment has. */
  public void mark(BitSet present) {
    for (int concept : concepts) {
      present.set(concept);
    }
  }

  /** The chance, by its likeliest word, that a sentence's meaning holds all of the fragment. */
  public double expected(SentenceContext context) {
    double least = shapes.length == 0 ? 0 : 1;
    for (int shape : shapes) {
      least = Math.min(least, context.expected(shape));
    }
    return least;
  }

  /** The features of beginning the fragment that look at the whole sentence. */
  public void begins(SentenceContext context, Features features) {
    double expected = expected(context);
    Key.EXPECTED.add(features, Math.log(expected + 0.02));
    features.add(name, Key.EXPECTED.get(), expected);
    occurrence(context, features);
  }

  /** The feature of what the first pass expects of its operators. */
  void occurrence(SentenceContext context, Features features) {
    if (context.proposals().exist()) {
      double sum = 0;
      for (int atom : atoms) {
        double chance = context.proposals().occurs(atom);
        sum += chance < 0 ? 0 : Proposals.log(chance);
      }
      Key.OCCURRENCE.add(features, sum);
    }
  }

  /**
   * The chance that the first pass gives its least likely atom. One that no example has is ruled
   * out.
   */
  public double occurs(SentenceContext context) {
    double least = 1;
    for (int atom : atoms) {
      least = Math.min(least, Math.max(0, context.proposals().occurs(atom)));
    }
    return least;
  }

  /** The chance that the first pass gives it of being the root. */
  public double chanceAsRoot(SentenceContext context) {
    double chance = context.proposals().root(top);
    // No example has it at the root, so only its operators can speak for it.
    return chance >= 0 ? chance : UNSEEN_ROOT * (context.looksLike(this) ? 1 : occurs(context));
  }

  /** Whether the examples have its operators, but never with these arguments. */
  boolean isUnseenForm() {
    return top < 0 && concepts.length > 0;
  }

  /** The words that its operators are made of. */
  List<String> pieces() {
    return pieces;
  }

  /** Whether the counts allow that a word is what says the fragment. */
  boolean isTrigger(WordType word) {
    // The counts say nothing of what a new word means, nor a denied one.
    if ((word.isNew() || word.denied) && !word.isInMention()) {
      return true;
    }
    for (int concept : concepts) {
      double together = word.together(concept);
      if (word.linked(concept) >= settings.get(Setting.TRIGGER_LINKED)
          || (together >= settings.get(Setting.TRIGGER_TOGETHER)
              && together >= 2 * word.byChance(concept))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the aligner often links a word to the fragment. */
  boolean isSaidBy(WordType word) {
    for (int shape : shapes) {
      if (word.linked(shape) >= OFTEN) {
        return true;
      }
    }
    return false;
  }

  /** The features of taking a word. */
  public void takes(WordType word, Features features) {
    features.add(name, word.word, 1);
    features.add(name, word.detail, 1);
    for (Name trait : shared) {
      features.add(trait, word.word, 1);
    }
    if (word.isInMention()) {
      features.add(Key.SKIPPED_VALUE.get());
      features.add(Key.SKIPPED_VALUE.get(), word.word, 1);
      features.add(Key.SKIPPED_VALUE.get(), word.detail, 1);
    }
    Key.SHAPE_AFFINITY.add(features, affinity(word, shapes));
    Key.ATOM_AFFINITY.add(features, affinity(word, atoms));
    if (word.denied) {
      features.add(Key.DENIED.get().and(name), word.word, 1);
      features.add(Key.DENIED.get(), Key.SHAPE_AFFINITY.get(), affinity(word, shapes));
      features.add(Key.DENIED.get().and(name), Key.SHAPE_AFFINITY.get(), affinity(word, shapes));
    }
    if (word.looksLike(this)) {
      Key.RESEMBLANCE.add(features, 1);
    }
  }

  private static double affinity(WordType word, int[] concepts) {
    double best = 0;
    for (int concept : concepts) {
      best = Math.max(best, word.affinity(concept));
    }
    return best;
  }
}
