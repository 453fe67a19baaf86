package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Census;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.mrl.internal.Term;

/** What features know a fragment by. Fragments of one shape have one profile. */
public final class Profile {
  public static final Name SHAPE_AFFINITY = Name.of("word goes with the fragment");
  public static final Name ATOM_AFFINITY = Name.of("word goes with an operator");
  public static final Name RESEMBLANCE = Name.of("word looks like an operator");
  private static final Name EXPECTED = Name.of("sentence leads one to expect the fragment");
  private static final Name SWALLOWED = Name.of("value left in a gap:");
  private static final boolean PAIRS = T.b("pairs", 1);
  private static final boolean EXP = T.b("exp", 1);

  final int index; final Name name;
  final Name[] shared;
  private final int subject;
 final int top;
 final double inner;
  private final int[] parts;
  private final int[] atoms;
  private final String[] pieces;

  /**
   * Describes a fragment.
   *
   * @param common the atoms and pieces that fragments of several shapes have
   */
  Profile(int index, Term fragment, Affinities affinities, Set<String> common) { this.index = index;
    String shape = Fragments.shape(fragment);
    name = Name.of(shape);
    subject = affinities.index(shape); top = affinities.index(Fragments.topShape(fragment)); inner = subject >= 0 ? 0 : inner(fragment, affinities);
    parts =
        subject >= 0
            ? new int[] {subject}
            : fragment.nodes().stream()
                .filter(part -> !(part instanceof Term.Hole))
                .map(part -> part instanceof Term.Node n ? Fragments.bare(n.production()) : part)
                .mapToInt(part -> affinities.index(Fragments.shape(part)))
                .toArray();
    atoms =
        Fragments.atoms(fragment).stream().map(Census::atom).mapToInt(affinities::index).toArray();
    pieces = Fragments.pieces(fragment).stream().filter(p -> p.length() > 2).toArray(String[]::new);
    shared = traits(fragment).stream().filter(common::contains).map(Name::of).toArray(Name[]::new);
  }

  /** Describes the values of a category, which no word is linked to. */
  Profile(int index, String category, Affinities affinities) { this.index = index; top = affinities.index("<" + category + ">"); inner = 0;
    name = Name.of("<" + category + ">");
    subject = -1;
    parts = new int[0];
    atoms = parts;
    pieces = new String[0];
    shared = new Name[0];
  }

  /** The log of the chance of each inner part of a fragment, given its parent. */
  private static double inner(Term fragment, Affinities affinities) {
    double sum = 0;
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      Term child = node.children().get(i);
      if (!(child instanceof Term.Hole) && !(Fragments.isQuoted(child) && node.children().size() > 1)) {
        int subject = affinities.index(Fragments.topShape(child));
        sum += affinities.chance(Census.place(Fragments.place(node, i)), subject, null);
        sum += inner(child, affinities);
      }
    }
    return sum;
  }

  /** The names under which a fragment may share weights with others. */
  static List<String> traits(Term fragment) {
    List<String> traits = new ArrayList<>();
    List<String> atoms = Fragments.atoms(fragment);
    atoms.forEach(atom -> traits.add(Census.atom(atom)));
    if (T.b("pieces", 1)) {
      for (String piece : Fragments.pieces(fragment)) {
        if (!atoms.contains(piece)) {
          traits.add(Census.atom(piece));
        }
      }
    }
    return traits;
  }

  /** Its number among the profiles of a model; values have none. */
 public int index() { return index; }

 public Name name() {
    return name;
  }

  public int subject() {
    return subject;
  }

  /** Marks the subjects that a meaning with this fragment has. */
  public void mark(java.util.BitSet present) {
    for (int[] subjects : List.of(parts, atoms)) {
      for (int one : subjects) {
        if (one >= 0) {
          present.set(one);
        }
      }
    }
  }

  public Name[] shared() {
    return shared;
  }

  /** The chance, by its likeliest word, that a sentence's meaning holds all of the fragment. */
  public double expected(Scene scene) {
    double least = parts.length == 0 ? 0 : 1;
    for (int part : parts) {
      least = Math.min(least, scene.expected(part));
    }
    return least;
  }

  public boolean resembles(Scene scene, int position) {
    return scene.resembles(position, pieces);
  }

  public double affinity(Scene scene, int position) {
    return best(scene, position, parts);
  }

  public double atomAffinity(Scene scene, int position) {
    return best(scene, position, atoms);
  }

  public double linked(Scene scene, int position) {
    double best = 0;
    for (int one : atoms.length == 0 ? parts : atoms) {
      best = Math.max(best, scene.linked(one, position));
    }
    return best;
  }

  private static double best(Scene scene, int position, int[] subjects) {
    double best = 0;
    for (int one : subjects) {
      best = Math.max(best, scene.affinity(one, position));
    }
    return best;
  }

  static final double T1 = T.d("t1", 0.05), T2 = T.d("t2", 0.5), T3 = T.d("t3", 2), T4 = T.d("t4", 1);

  /** Whether a word may be what says the fragment. */
  boolean isTrigger(Scene scene, int position) {
    if (scene.frequency(position) <= T4 && !scene.isInMention(position) && (subject < 0 || scene.common(subject) >= T.d("t5", 0))) {
      return true;
    }
    for (int[] subjects : List.of(parts, atoms)) {
      for (int one : subjects) {
        double together = scene.together(one, position);
        if (scene.linked(one, position) >= T1 || (together >= T2 && together >= T3 * scene.common(one))) {
          return true;
        }
      }
    }
    return resembles(scene, position);
  }

  /** The features of using the fragment at all. */
  void used(Scene scene, Features features) {
    features.add(name);
    for (Name trait : shared) {
      features.add(trait);
    }
    if (EXP) {
      features.add(EXPECTED, Name.ALWAYS, Math.log(expected(scene) + 0.02));
    }
  }

  /** The features of taking a word. */
  public void takes(Scene scene, int position, Features features) {
    features.add(name, scene.words[position]);
    if (PAIRS) {
      features.add(name, scene.pairs[position]);
    }
    for (Name trait : shared) {
      features.add(trait, scene.words[position][0], 1);
    }
    features.add(SWALLOWED, scene.classes[position]);
    features.add(SHAPE_AFFINITY, Name.ALWAYS, affinity(scene, position));
    features.add(ATOM_AFFINITY, Name.ALWAYS, atomAffinity(scene, position));
    if (resembles(scene, position)) {
      features.add(RESEMBLANCE);
    }
  }
}
