package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Ints;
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

  /** A word in fewer examples than this also speaks for the operators that it looks like. */
  private static final int RARE = 10;

  /** Open templates that one look at a sentence decides on. */
  private record Family(Profile profile, List<Profile> triggered, boolean always) {}

  private final List<Template> all;
  private final List<Map.Entry<Family, Ints>> families;

  /** By stem, the lexical templates whose last word may have it. */
  private final List<Ints> byStem = new ArrayList<>();

  private final BitSet wordless = new BitSet();

  public Selection(Templates templates) {
    all = templates.all();
    while (byStem.size() < templates.stems()) {
      byStem.add(new Ints());
    }
    Map<Family, Ints> open = new LinkedHashMap<>();
    for (int index = 0; index < all.size(); index++) {
      add(all.get(index), index, open);
    }
    families = List.copyOf(open.entrySet());
  }

  private void add(Template template, int index, Map<Family, Ints> open) {
    List<List<Integer>> words = template.automaton().words();
    if (template.rule() == null) {
      boolean always = template.fragment() instanceof Term.Hole;
      Family family = new Family(template.profile(), template.automaton().triggered(), always);
      open.computeIfAbsent(family, f -> new Ints()).add(index);
    } else if (words.isEmpty()) {
      wordless.set(index);
    } else {
      words.get(words.size() - 1).forEach(stem -> byStem.get(stem).add(index));
    }
  }

  /** The places in {@link Templates#all} of the chosen templates. */
  public BitSet of(Scene scene, double least) {
    BitSet chosen = new BitSet(all.size());
    chosen.or(wordless);
    List<Token> rare = new ArrayList<>();
    for (int position = 0; position < scene.length(); position++) {
      if (scene.stem(position) >= 0) {
        addLexical(byStem.get(scene.stem(position)), scene, chosen);
      }
      if (scene.token(position).frequency() < RARE) {
        rare.add(scene.token(position));
      }
    }
    for (Map.Entry<Family, Ints> entry : families) {
      Family family = entry.getKey();
      if (isWanted(family, scene, rare, least) && isTriggered(family.triggered, scene)) {
        for (int i = 0; i < entry.getValue().size(); i++) {
          chosen.set(entry.getValue().get(i));
        }
      }
    }
    return chosen;
  }

  private void addLexical(Ints candidates, Scene scene, BitSet chosen) {
    for (int i = 0; i < candidates.size(); i++) {
      if (scene.hasWords(all.get(candidates.get(i)).automaton().words())) {
        chosen.set(candidates.get(i));
      }
    }
  }

  private static boolean isWanted(Family family, Scene scene, List<Token> rare, double least) {
    if (family.always || family.profile.expected(scene) >= least) {
      return true;
    }
    for (int i = 0; i < rare.size(); i++) {
      if (rare.get(i).looksLike(family.profile)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTriggered(List<Profile> parts, Scene scene) {
    return parts.isEmpty() || scene.triggers(parts)[0] < scene.length();
  }
}
