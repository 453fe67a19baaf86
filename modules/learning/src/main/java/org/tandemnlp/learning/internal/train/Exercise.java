package org.tandemnlp.learning.internal.train;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Goal;
import org.tandemnlp.learning.internal.network.GoalNetwork;
import org.tandemnlp.learning.internal.network.Seeds;
import org.tandemnlp.learning.internal.network.Selection;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;
import org.tandemnlp.learning.internal.repertoire.Lesson;
import org.tandemnlp.learning.internal.repertoire.Tree;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Templates;

/** A lesson with all that does not change from one pass of training to the next. */
public record Exercise(Scene scene, List<Seed> seeds, Tree tree, GoalNetwork goal, BitSet rivals) {

  public static Exercise of(Lesson lesson, @Nullable Map<String, Row> share, FreeNetwork free) {
    Templates templates = free.templates();
    Scene scene = templates.vocabulary().scene(lesson.utterance(), share);
    List<Seed> seeds = Seeds.of(scene, templates);
    Goal goal = new Goal(lesson.tree(), templates, scene, seeds);
    BitSet rivals = free.selection().of(scene, Selection.USUAL);
    Set<Template> needed = goal.templates();
    for (int index = 0; index < templates.all().size(); index++) {
      if (needed.contains(templates.all().get(index))) {
        rivals.set(index);
      }
    }
    return new Exercise(
        scene, seeds, lesson.tree(), GoalNetwork.of(goal, templates, seeds), rivals);
  }

  public String answer() {
    return tree.text(0);
  }
}
