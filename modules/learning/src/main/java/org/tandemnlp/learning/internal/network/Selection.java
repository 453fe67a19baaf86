package org.tandemnlp.learning.internal.network;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.learning.internal.template.Profile;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.learning.internal.template.Token;
import org.tandemnlp.mrl.internal.Term;

/** Picks the few templates that some word of a sentence speaks for. */
public final class Selection {
  /** The least chance of being needed for which an open rule is tried. */
  public static final double USUAL = 0.05;

  private Selection() {}

  /** The places in {@link Templates#all} of the chosen templates. */
  public static BitSet of(Templates templates, Scene scene, double least) {
    Set<String> stems = new HashSet<>();
    scene.utterance().words().forEach(word -> stems.add(word.stem()));
    BitSet judged = new BitSet();
    BitSet wanted = new BitSet();
    BitSet chosen = new BitSet();
    for (int index = 0; index < templates.all().size(); index++) {
      Template template = templates.all().get(index);
      Rule rule = template.rule();
      Profile profile = template.profile();
      if (rule != null) {
        chosen.set(index, hasItsWords(rule, stems));
        continue;
      }
      if (!judged.get(profile.index())) {
        judged.set(profile.index());
        wanted.set(
            profile.index(),
            template.fragment() instanceof Term.Hole || isWanted(profile, scene, least));
      }
      if (wanted.get(profile.index())) {
        List<Profile> said = template.automaton().triggered();
        chosen.set(index, said.isEmpty() || scene.triggers(said)[0] < scene.length());
      }
    }
    return chosen;
  }

  public static boolean hasItsWords(Rule rule, Set<String> stems) {
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Stem stem && Collections.disjoint(stems, stem.choices())) {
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
      Token token = scene.token(position);
      if (token.frequency() < 10
          && scene.triggers(profile)[position] == position
          && profile.resembles(token)) {
        return true;
      }
    }
    return false;
  }
}
