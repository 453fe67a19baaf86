package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Census;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.mrl.internal.Term;

/** What features know a fragment by. Fragments of one shape have one profile. */
public final class Profile {
  private static final Name SWALLOWED = Name.of("a gap takes a value");

  /** A trigger is linked to the fragment this often, or stands with it half of the time. */
  private static final double LINKED = 0.05;

  private static final double TOGETHER = 0.5;

  private final int index;
  private final Name name;
  private final List<Name> shared;
  private final int top;
  private final double inner;

  /** Subjects of the affinities: its shape, or those of its parts if it is composed; its atoms. */
  private final int[] shapes;

  private final int[] atoms;
  private final int[] subjects;
  private final List<String> pieces;

  /**
   * Describes a fragment.
   *
   * @param common the {@link #traits} that fragments of several shapes have
   */
  Profile(int index, Term fragment, Affinities affinities, Set<String> common) {
    this.index = index;
    name = Name.of(Fragments.shape(fragment));
    shared = traits(fragment).stream().filter(common::contains).map(Name::of).toList();
    top = affinities.index(Fragments.topShape(fragment));
    inner = inner(fragment, affinities);
    shapes =
        Fragments.parts(fragment).stream()
            .map(Fragments::shape)
            .mapToInt(affinities::index)
            .toArray();
    atoms =
        Fragments.atoms(fragment).stream().map(Census::atom).mapToInt(affinities::index).toArray();
    subjects =
        IntStream.concat(IntStream.of(shapes), IntStream.of(atoms)).filter(s -> s >= 0).toArray();
    pieces = Fragments.pieces(fragment).stream().filter(piece -> piece.length() > 2).toList();
  }

  /** Describes the values of a category, which take no words but their own. */
  Profile(String category, Affinities affinities) {
    index = -1;
    name = Name.of(Census.value(category));
    shared = List.of();
    top = affinities.index(Census.value(category));
    inner = 0;
    shapes = new int[0];
    atoms = shapes;
    subjects = shapes;
    pieces = List.of();
  }

  /** The log of the chance of each inner part of a fragment, given its parent. */
  private static double inner(Term fragment, Affinities affinities) {
    double sum = 0;
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      if (Fragments.isPart(node, i)) {
        Term child = node.children().get(i);
        int subject = affinities.index(Fragments.topShape(child));
        sum +=
            affinities.chance(
                Census.place(Fragments.place(node, i)),
                subject,
                null,
                affinities.anywhere(subject, null));
        sum += inner(child, affinities);
      }
    }
    return sum;
  }

  /** The names under which a fragment may share weights with others. */
  static List<String> traits(Term fragment) {
    List<String> traits = new ArrayList<>(Fragments.atoms(fragment));
    traits.addAll(Fragments.pieces(fragment));
    return traits.stream().distinct().map(Census::atom).toList();
  }

  /** Its number among the profiles of a model; values have none. */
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
  double chance(Scene scene, String place) {
    return scene.chance(place, top) + inner;
  }

  /** Marks the subjects that a meaning with this fragment has. */
  public void mark(BitSet present) {
    for (int subject : subjects) {
      present.set(subject);
    }
  }

  /** The chance, by its likeliest word, that a sentence's meaning holds all of the fragment. */
  public double expected(Scene scene) {
    double least = shapes.length == 0 ? 0 : 1;
    for (int shape : shapes) {
      least = Math.min(least, scene.expected(shape));
    }
    return least;
  }

  /** The features of beginning the fragment that look at the whole sentence. */
  public void begins(Scene scene, Features features) {
    double expected = expected(scene);
    features.add(Priors.EXPECTED, Name.ALWAYS, Math.log(expected + 0.02));
    features.add(name, Priors.EXPECTED, expected);
  }

  boolean resembles(Token token) {
    for (String piece : pieces) {
      if (token.resembles(piece)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the counts allow that a word is what says the fragment. */
  boolean isTrigger(Token token) {
    if (token.frequency() == 0 && !token.isInMention()) {
      return true;
    }
    for (int subject : subjects) {
      double together = token.together(subject);
      if (token.linked(subject) >= LINKED
          || (together >= TOGETHER && together >= 2 * token.byChance(subject))) {
        return true;
      }
    }
    return false;
  }

  /** The features of taking a word. */
  public void takes(Token token, Features features) {
    features.add(name, token.word, 1);
    features.add(name, token.detail, 1);
    for (Name trait : shared) {
      features.add(trait, token.word, 1);
    }
    if (token.isInMention()) {
      features.add(SWALLOWED);
      features.add(SWALLOWED, token.word, 1);
      features.add(SWALLOWED, token.detail, 1);
    }
    features.add(Priors.SHAPE_AFFINITY, Name.ALWAYS, affinity(token, shapes));
    features.add(Priors.ATOM_AFFINITY, Name.ALWAYS, affinity(token, atoms));
    if (token.looksLike(this)) {
      features.add(Priors.RESEMBLANCE);
    }
  }

  private static double affinity(Token token, int[] subjects) {
    double best = 0;
    for (int subject : subjects) {
      best = Math.max(best, token.affinity(subject));
    }
    return best;
  }
}
