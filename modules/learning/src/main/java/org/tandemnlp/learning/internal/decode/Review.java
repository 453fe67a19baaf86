package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.template.Precedents;
import org.tandemnlp.learning.internal.template.Profile;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.learning.internal.template.Token;
import org.tandemnlp.mrl.internal.Term;

/** Looks at a candidate as a whole, as no rule in the forest can. */
public final class Review {
  public static final Name FOREST = Name.of("log probability in the forest");
  private static final Name UNEXPLAINED = Name.of("words say something that is not there");
  private static final Name UNSUPPORTED = Name.of("no word speaks for a part");
  private static final Name MISSING = Name.of("an expected part is missing");
  private static final Name DROPPED = Name.of("a value is not used");
  private static final Name TWICE = Name.of("two arguments are the same");
  private static final Name CHAIN = Name.of("chain");
  private static final Name SIBLINGS = Name.of("siblings");

  private static final Name LIKENESS =
      Name.of("an example with words like these has a meaning like it");
  private static final Name PARTS = Name.of("number of parts");

  /** The value of a feature that names fragments; few trials speak for each, so it is small. */
  private static final double SPARSE = 0.3;

  private static final double LIKELY = 0.6;

  private final Scene scene;
  private final Candidate candidate;
  private final double likeness;
  private final List<Use> uses;
  private final boolean[] spelled;
  private final double[] shortfalls;
  private double unsupported;
  private double weakest = 1;
  private double missing;
  private int dropped;

  /**
   * Reviews the candidates for a sentence.
   *
   * @param self the precedent that the sentence is, or -1
   */
  public static List<Review> of(
      Scene scene, List<Candidate> candidates, Precedents precedents, int self) {
    Precedents.Comparison comparison = precedents.compare(scene, self);
    List<Review> reviews = new ArrayList<>();
    candidates.forEach(one -> reviews.add(new Review(scene, one, comparison.likeness(one.term()))));
    return reviews;
  }

  private Review(Scene scene, Candidate candidate, double likeness) {
    this.likeness = likeness;
    this.scene = scene;
    this.candidate = candidate;
    uses = candidate.root.all();
    spelled = new boolean[scene.length()];
    shortfalls = new double[scene.length()];
    BitSet present = new BitSet();
    uses.forEach(use -> weigh(use, present));
    for (int word = 0; word < scene.length(); word++) {
      if (!spelled[word]) {
        shortfalls[word] = shortfall(scene.token(word), present);
        dropped += scene.token(word).isInMention() ? 1 : 0;
      }
    }
    for (int subject = 0; subject < scene.subjects(); subject++) {
      double expected = scene.expected(subject);
      if (expected > LIKELY && !present.get(subject)) {
        missing += expected * expected * expected * expected;
      }
    }
  }

  private void weigh(Use use, BitSet present) {
    Origin origin = use.template().origin();
    Profile profile = use.template().profile();
    profile.mark(present);
    for (int i = 0; i < use.words.size(); i++) {
      int word = use.words.get(i);
      spelled[word] =
          origin == Origin.VALUE || origin == Origin.OWN || scene.token(word).looksLike(profile);
    }
    if ((origin == Origin.OPEN || origin == Origin.LEXICAL)
        && !(use.template().fragment() instanceof Term.Hole)) {
      double expected = profile.expected(scene);
      unsupported -= Math.log(0.05 + expected);
      weakest = Math.min(weakest, expected);
    }
  }

  /** How much more a word usually says than the meaning has of it. */
  private static double shortfall(Token token, BitSet present) {
    double explained = 0;
    int subject = present.nextSetBit(0);
    while (subject >= 0 && explained < token.content()) {
      explained = Math.max(explained, token.linked(subject));
      subject = present.nextSetBit(subject + 1);
    }
    return token.content() - explained;
  }

  public Candidate candidate() {
    return candidate;
  }

  /** The features by which candidates are ranked. */
  public void features(Features features) {
    features.add(FOREST, Name.ALWAYS, Math.log(candidate.probability));
    features.add(UNEXPLAINED, Name.ALWAYS, shortfall());
    features.add(UNSUPPORTED, Name.ALWAYS, unsupported);
    features.add(MISSING, Name.ALWAYS, missing);
    features.add(DROPPED, Name.ALWAYS, dropped);
    features.add(PARTS, Name.ALWAYS, uses.size());
    // Only a near twin says much.
    features.add(LIKENESS, Name.ALWAYS, 3 * Math.pow(likeness, 4));
    uses.forEach(use -> relations(use, features));
  }

  private void relations(Use use, Features features) {
    Use previous = null;
    for (Use child : use.arguments) {
      Name pair = CHAIN.and(nameOf(use)).and(nameOf(child));
      features.add(pair, Name.ALWAYS, SPARSE);
      for (Use grandchild : child.arguments) {
        features.add(pair, nameOf(grandchild), SPARSE);
      }
      if (previous != null) {
        Name siblings = SIBLINGS.and(nameOf(previous)).and(nameOf(child));
        features.add(siblings, nameOf(use), SPARSE);
        features.add(siblings, scene.token(child.start).outline(), SPARSE);
        if (child.term != null && child.term.equals(previous.term)) {
          features.add(TWICE);
        }
      }
      previous = child;
    }
  }

  private static Name nameOf(Use use) {
    return use.template().profile().name();
  }

  double shortfall() {
    double sum = 0;
    for (double shortfall : shortfalls) {
      sum += shortfall;
    }
    return sum;
  }

  double likeness() {
    return likeness;
  }

  double missing() {
    return missing;
  }

  double weakest() {
    return weakest;
  }

  int dropped() {
    return dropped;
  }

  /** Whether a word is one that no example has and that nothing in the meaning spells. */
  boolean isStrange(int word) {
    return !spelled[word] && scene.token(word).frequency() == 0;
  }

  Scene scene() {
    return scene;
  }

  /** The words that are strange, or that usually say something which is not in the meaning. */
  List<Integer> unexplained() {
    List<Integer> words = new ArrayList<>();
    for (int word = 0; word < scene.length(); word++) {
      boolean value =
          scene.token(word).isInMention() && !spelled[word] && scene.token(word).frequency() < 20;
      if (isStrange(word) || value || shortfalls[word] > 0.5) {
        words.add(word);
      }
    }
    return words;
  }
}
