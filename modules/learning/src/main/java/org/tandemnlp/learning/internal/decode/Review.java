package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.template.Profile;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template.Origin;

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
  private static final Name PARTS = Name.of("number of parts");

  private final Scene scene;
  private final Candidate candidate;
  private final List<Use> uses;
  private final boolean[] spelled;
  private final double[] shortfalls;
  private double unsupported;
  private double weakest = 1;
  private double missing;
  private int dropped;

  public Review(Scene scene, Candidate candidate) {
    this.scene = scene;
    this.candidate = candidate;
    uses = candidate.root.all();
    spelled = new boolean[scene.length()];
    shortfalls = new double[scene.length()];
    BitSet present = new BitSet();
    for (Use use : uses) {
      Origin origin = use.template().origin();
      Profile profile = use.template().profile();
      profile.mark(present);
      for (int i = 0; i < use.words.size(); i++) {
        int word = use.words.get(i);
        spelled[word] =
            origin == Origin.VALUE || origin == Origin.OWN || profile.resembles(scene.token(word));
      }
      if (origin == Origin.OPEN || origin == Origin.LEXICAL) {
        double support = profile.expected(scene);
        unsupported -= Math.log(0.05 + support);
        weakest = Math.min(weakest, support);
      }
    }
    for (int word = 0; word < scene.length(); word++) {
      double explained = 0;
      for (int subject = present.nextSetBit(0);
          subject >= 0;
          subject = present.nextSetBit(subject + 1)) {
        explained = Math.max(explained, scene.token(word).linked(subject));
      }
      shortfalls[word] = spelled[word] ? 0 : Math.max(0, scene.token(word).content() - explained);
      dropped += scene.token(word).isInMention() && !spelled[word] ? 1 : 0;
    }
    for (int subject = 0; subject < scene.subjects(); subject++) {
      if (!present.get(subject) && scene.expected(subject) > 0.6) {
        missing += Math.pow(scene.expected(subject), 4);
      }
    }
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
    double sparse = T.d("sparse", 0.5);
    if (sparse > 0) {
      for (Use use : uses) {
        Name own = use.template().profile().name();
        Use previous = null;
        for (Use child : use.arguments) {
          Name pair = CHAIN.and(own).and(child.template().profile().name());
          features.add(pair, Name.ALWAYS, sparse);
          for (Use grandchild : child.arguments) {
            features.add(pair, grandchild.template().profile().name(), sparse);
          }
          if (previous != null) {
            Name siblings =
                SIBLINGS
                    .and(previous.template().profile().name())
                    .and(child.template().profile().name());
            features.add(siblings, own, sparse);
            features.add(siblings, scene.token(child.start).outline(), sparse);
            if (child.term != null && child.term.equals(previous.term)) {
              features.add(TWICE);
            }
          }
          previous = child;
        }
        if (T.d("rbag", 0) > 0) {
          for (int word = 0; word < scene.length(); word++) {
            features.add(own, scene.token(word).outline(), T.d("rbag", 0));
          }
        }
      }
    }
  }

  double shortfall() {
    double sum = 0;
    for (double shortfall : shortfalls) {
      sum += shortfall;
    }
    return sum;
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
