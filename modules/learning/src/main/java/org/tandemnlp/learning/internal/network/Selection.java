package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.learning.internal.template.Profile;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.learning.internal.template.Templates;

/** Picks the few templates that some word of a sentence speaks for. */
public final class Selection {
  /** The least chance of being needed for which an open rule is tried. */
  public static final double USUAL = T.d("tau", 0.1);

  private Selection() {}

  public static List<Template> of(Templates templates, Scene scene, double least) {
    Set<String> stems = new HashSet<>();
    scene.utterance().words().forEach(word -> stems.add(word.stem()));
    Map<Profile, Boolean> verdicts = new IdentityHashMap<>();
    List<Template> chosen = new ArrayList<>();
    for (Template template : templates.all()) {
      Rule rule = template.rule();
      if (rule != null
          ? hasItsWords(rule, stems)
          : template.origin() == Origin.ECHO
              || verdicts.computeIfAbsent(template.profile(), p -> isWanted(p, scene, least))) {
        chosen.add(template);
      }
    }
    return chosen;
  }

  public static boolean hasItsWords(Rule rule, Set<String> stems) {
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Stem stem
          && stem.choices().stream().noneMatch(stems::contains)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWanted(Profile profile, Scene scene, double least) {
    if (profile.expected(scene) >= least) {
      return true;
    }
    for (int position = 0; position < scene.length(); position++) {
      if (scene.frequency(position) < 10 && profile.resembles(scene, position)) {
        return true;
      }
    }
    return false;
  }
}
