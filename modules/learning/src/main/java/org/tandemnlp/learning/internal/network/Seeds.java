package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.data.Mention;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Census;
import org.tandemnlp.learning.internal.repertoire.Copies;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Copy;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Spelling;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Finds the values that a sentence offers: the readings of its mentions, and words to copy. */
public final class Seeds {
  /** A word in at most this many examples may be part of a name, whatever its case. */
  private static final int RARE = 2;

  private static final Name IS = Name.of("is, from the word:");
  private static final Name WORDS = Name.of("words:");

  private Seeds() {}

  public static List<Seed> of(Scene scene, Templates templates) {
    List<Seed> seeds = new ArrayList<>();
    for (Mention mention : scene.utterance().mentions()) {
      for (Term reading : templates.values().readings(mention)) {
        Template template = templates.value(reading, mention.category());
        List<Name> traits = List.of();
        if (templates.sharesFeatures()) {
          Name value = IS.and(template.text()).and(scene.token(mention.start()).text());
          traits = List.of(value, WORDS.and(Integer.toString(mention.end() - mention.start())));
        }
        seeds.add(new Seed(template, mention.start(), mention.end(), traits));
      }
    }
    for (Copy copy : templates.repertoire().copies()) {
      addCopies(scene, templates, copy, seeds);
    }
    return seeds;
  }

  private static void addCopies(Scene scene, Templates templates, Copy copy, List<Seed> seeds) {
    Production production = templates.language().productions().get(copy.production());
    boolean written = copy.spelling() == Spelling.AS_WRITTEN;
    int longest = written ? Copies.LONGEST : 2;
    for (int start = 0; start < scene.length(); start++) {
      for (int end = start + 1; end <= Math.min(scene.length(), start + longest); end++) {
        if (standsOut(scene, start, written) && standsOut(scene, end - 1, written)) {
          String text = Copies.spell(scene.utterance(), start, end, copy);
          if (templates.language().admits(production, text)) {
            String category = Census.COPY;
            Template template = templates.value(new Term.Literal(production, text), category);
            seeds.add(new Seed(template, start, end, traits(scene, start, end, text, copy)));
          }
        }
      }
    }
  }

  private static boolean standsOut(Scene scene, int position, boolean written) {
    return scene.token(position).frequency() <= RARE
        || (written && "X9".indexOf(look(scene, position).charAt(0)) >= 0);
  }

  private static List<Name> traits(Scene scene, int start, int end, String text, Copy copy) {
    List<Name> traits = new ArrayList<>();
    traits.add(Name.of("is " + text));
    traits.add(Name.of("has " + (end - start) + " words"));
    traits.add(
        Name.of("starts " + look(scene, start) + " after " + look(scene, start - 1).charAt(0)));
    traits.add(Name.of("ends " + look(scene, end - 1) + " before " + look(scene, end).charAt(0)));
    traits.add(Name.of("follows " + look(scene, start - 1)));
    traits.add(Name.of("precedes " + look(scene, end)));
    for (int position = start; position < end; position++) {
      traits.add(Name.of("holds " + look(scene, position)));
      traits.add(Name.of("holds the word " + scene.token(position).text()));
    }
    return traits.stream().map(Name.of(copy.spelling().name())::and).toList();
  }

  /** A word's case, and how well it is known. */
  private static String look(Scene scene, int position) {
    if (position < 0 || position >= scene.length()) {
      return "edge";
    }
    Utterance utterance = scene.utterance();
    int first = utterance.text().codePointAt(utterance.words().get(position).begin());
    String letter =
        Character.isDigit(first) ? "9" : Character.isUpperCase(first) && position > 0 ? "X" : "x";
    int frequency = scene.token(position).frequency();
    return letter + (frequency == 0 ? " new" : frequency <= RARE ? " rare" : " common");
  }
}
