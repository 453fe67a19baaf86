package org.tandemnlp.learning.internal.template;
import org.jspecify.annotations.Nullable;

import java.util.List;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.T;

/** What a factor of the chart stands for, and the features that give it its weight. */
public sealed interface Label {
  void features(Scene scene, int position, Features features);

  /** The features of a step. */
  @FunctionalInterface
  interface Cue {
    Cue NONE = (scene, position, features) -> {};

    void features(Scene scene, int position, Features features);
  }

  /** Says whether a step can take the word at a position. */
  @FunctionalInterface
  interface Test {
    Test ANY = (scene, position) -> true;

    boolean passes(Scene scene, int position);
  }

  /** The kinds of step. */
  enum Move {
    BEGIN,
    WORD,
    CALL,
    END
  }

  /**
   * A step through a rule, which many rules may share.
   *
   * @param index its number among the steps of a model
   * @param taker for a word, the fragment that takes it, whose features come before those of the cue
 * @param test which words it can take
   * @param bonus is added to its score, and is not learned
   * @param hole for a call, where its argument goes
   * @param salt tells an end's fragment, or a call's hole, from others in a signature
   */
  record Step(int index, Move move, @Nullable Profile taker, Cue cue, Test test, double bonus, int hole, long salt)
      implements Label {
    @Override
    public void features(Scene scene, int position, Features features) {
      if (taker != null) { taker.takes(scene, position, features); } cue.features(scene, position, features);
    }
  }

  /** A rule fills a role. */
  record Member(Role role, Template child) implements Label {
    @Override
    public void features(Scene scene, int position, Features features) {
      role.takes(child, scene, features);
    }
  }

  /** A role is filled with no word. */
  record Omission(Role role, Template child) implements Label {
    private static final Name UNSAID = Name.of("unsaid");
    private static final double BAG = T.d("obag", 1);

    @Override
    public void features(Scene scene, int position, Features features) {
      if (role.shared()) {
        Name unsaid = UNSAID.and(child.profile().name);
        Name here = unsaid.and(role.name());
        role.takes(child, scene, features);
        features.add(UNSAID);
        features.add(unsaid);
        features.add(here);
        for (Name word : scene.bag) {
          features.add(here, word, BAG);
        }
      }
    }
  }

  /** A value, from the words from start up to end. */
  record Seed(Template template, int start, int end, List<Name> traits, boolean shared)
      implements Label {
    private static final Name ENDS = Name.of("ends");

    @Override
    public void features(Scene scene, int position, Features features) {
      if (shared) {
        Name name = template.profile().name;
        features.add(name);
        traits.forEach(trait -> features.add(name, trait, 1));
        features.add(name, scene.edges[start][0], 1);
        features.add(name.and(ENDS), scene.edges[end][1], 1);
      }
    }
  }
}
