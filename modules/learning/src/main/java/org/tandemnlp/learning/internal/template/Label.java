package org.tandemnlp.learning.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;

/** What a factor of the chart stands for, and the features that give it its weight. */
public sealed interface Label {
  void features(Scene scene, int position, Features features);

  /**
   * Which words a gap of an open rule takes. The rule of a whole meaning may also start and end
   * with the sentence. A word that is no trigger is taken only if something can follow that lets
   * the rule end.
   *
   * @param trigger whether it takes the rule's triggers, or else the other words
   * @param outermost whether the rule can be the whole meaning
   * @param more whether an argument can follow
   */
  record Test(boolean trigger, boolean outermost, boolean more) {
    /** Takes the rule's {@link Scene#triggers}. */
    public boolean passes(int[] triggers, int position) {
      int next = triggers[position];
      int length = triggers.length - 1;
      boolean edge = outermost && (position == 0 || position == length - 1);
      return (next == position || edge)
          ? trigger
          : !trigger && (more || outermost || next < length);
    }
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
   * @param profile the fragment that begins or takes a word, if it has features of its own
   * @param stems the numbers of the only stems that it takes, if there are any
   * @param test which words it takes, if it is a gap of an open rule
   * @param boost multiplies its weight, and is not learned
   * @param hole for a call, where its argument goes
   * @param salt tells an end's fragment, or a call's hole, from others in a signature
   */
  record Step(
      int index,
      Move move,
      @Nullable Profile profile,
      Cue cue,
      List<Integer> stems,
      @Nullable Test test,
      double boost,
      int hole,
      long salt)
      implements Label {
    Step numbered(int number) {
      return new Step(number, move, profile, cue, stems, test, boost, hole, salt);
    }

    @Override
    public void features(Scene scene, int position, Features features) {
      if (profile != null && move == Move.WORD) {
        profile.takes(scene.token(position), features);
      } else if (profile != null) {
        profile.begins(scene, features);
      }
      for (int back = 0; back <= cue.reach(position); back++) {
        cue.features(scene.token(position - back), Cue.side(back), features);
      }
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
    @Override
    public void features(Scene scene, int position, Features features) {
      Name unsaid = Priors.UNSAID.and(child.profile().name());
      Name here = unsaid.and(role.name());
      role.takes(child, scene, features);
      features.add(Priors.UNSAID);
      features.add(unsaid);
      features.add(here);
      for (int word = 0; word < scene.length(); word++) {
        features.add(here, scene.token(word).somewhere, 1);
      }
    }
  }

  /**
   * A value, from the words from start up to end.
   *
   * @param traits none in a plain weighted grammar
   */
  record Seed(Template template, int start, int end, List<Name> traits) implements Label {
    @Override
    public void features(Scene scene, int position, Features features) {
      if (!traits.isEmpty()) {
        Name name = template.profile().name();
        features.add(name);
        traits.forEach(trait -> features.add(name, trait, 1));
        features.add(name, scene.token(start - 1).after, 1);
        features.add(name, scene.token(end).before, 1);
      }
    }
  }
}
