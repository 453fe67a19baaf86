package org.tandemnlp.syntax.internal.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.syntax.internal.tree.KnownWords;

/** Gives each tag a probability, from a word's spelling and its neighbours. It is log-linear. */
public final class Tagger implements KnownWords {
  private static final int PASSES = 5;
  private static final float RATE = 0.2f;

  /** How often a rare word is learned without its identity, so that the rest can do without it. */
  private static final double DISGUISE = 0.3;

  /** How many features, at the front of the list, name the word itself. */
  private static final int IDENTITIES = 4;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Case(float[][] whole, float[][] disguised, int tag) {}

  private final LinearClassifier rows;

  private Tagger(LinearClassifier rows) {
    this.rows = rows;
  }

  /** The classes are the tags in alphabetical order. */
  public static Tagger learn(List<Tagged> sentences) {
    LinearClassifier rows =
        new LinearClassifier(
            sentences.stream().flatMap(s -> s.tags().stream()).distinct().sorted().toList());
    Map<String, Integer> counts = new HashMap<>();
    sentences.forEach(
        s -> s.words().forEach(w -> counts.merge(WordShape.lower(w), 1, Integer::sum)));
    List<Case> cases = new ArrayList<>();
    for (Tagged sentence : sentences) {
      for (int i = 0; i < sentence.words().size(); i++) {
        float[][] whole = rows.open(features(sentence.words(), i));
        boolean rare = counts.getOrDefault(WordShape.lower(sentence.words().get(i)), 0) < 10;
        cases.add(
            new Case(
                whole,
                rare ? Arrays.copyOfRange(whole, IDENTITIES, whole.length) : whole,
                rows.classes().indexOf(sentence.tags().get(i))));
      }
    }
    Random random = new Random(0);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(cases, random);
      for (Case next : cases) {
        float[][] active = random.nextDouble() < DISGUISE ? next.disguised : next.whole;
        climb(active, softmax(rows.scores(active)), next.tag);
      }
    }
    rows.close(row -> {}, 0.03);
    return new Tagger(rows);
  }

  /** One step of AdaGrad. The second half of a row sums the squared slopes. */
  private static void climb(float[][] active, double[] shares, int tag) {
    for (int c = 0; c < shares.length; c++) {
      float slope = (float) ((c == tag ? 1 : 0) - shares[c]);
      if (Math.abs(slope) > 0.005) {
        for (float[] row : active) {
          row[shares.length + c] += slope * slope;
          row[c] += RATE * slope / (float) Math.sqrt(0.1 + row[shares.length + c]);
        }
      }
    }
  }

  private static List<String> features(List<String> words, int i) {
    String written = words.get(i);
    String word = WordShape.lower(written);
    String before = WordShape.lower(WordShape.at(words, i - 1));
    String after = WordShape.lower(WordShape.at(words, i + 1));
    String shape = WordShape.shape(written);
    String shapeBefore = WordShape.shape(WordShape.at(words, i - 1));
    String shapeAfter = WordShape.shape(WordShape.at(words, i + 1));
    List<String> features = new ArrayList<>(24);
    Collections.addAll(
        features,
        "word " + word,
        "written " + written,
        "pair before " + before + " " + word,
        "pair after " + word + " " + after,
        "shape " + shape,
        "shapes before " + shapeBefore + " " + shape,
        "shapes after " + shape + " " + shapeAfter,
        "shape and end " + shape + " " + WordShape.suffix(word, 2),
        "before " + before,
        "after " + after,
        "two before " + WordShape.lower(WordShape.at(words, i - 2)),
        "two after " + WordShape.lower(WordShape.at(words, i + 2)),
        "end before " + WordShape.suffix(before, 2),
        "end after " + WordShape.suffix(after, 2),
        "start 2 " + WordShape.prefix(word, 2),
        "start 4 " + WordShape.prefix(word, 4));
    for (int letters = 1; letters <= 4; letters++) {
      features.add("end " + letters + " " + WordShape.suffix(word, letters));
    }
    return features;
  }

  private static double[] softmax(float[] scores) {
    float top = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      top = Math.max(top, score);
    }
    double[] shares = new double[scores.length];
    double sum = 0;
    for (int c = 0; c < shares.length; c++) {
      shares[c] = scores[c] < top - 12 ? 0 : Math.exp(scores[c] - top);
      sum += shares[c];
    }
    for (int c = 0; c < shares.length; c++) {
      shares[c] /= sum;
    }
    return shares;
  }

  /** The probability of each tag for one word. */
  public double[] shares(List<String> words, int position) {
    return softmax(rows.scores(rows.find(features(words, position))));
  }

  @Override
  public boolean knows(String word) {
    return rows.find(List.of("word " + WordShape.lower(word))).length > 0;
  }

  public Tagged tag(List<String> words) {
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      tags.add(rows.classes().get(likeliest(shares(words, i))));
    }
    return new Tagged(words, tags);
  }

  public static int likeliest(double[] shares) {
    int best = 0;
    for (int c = 1; c < shares.length; c++) {
      best = shares[c] > shares[best] ? c : best;
    }
    return best;
  }

  public void write(Packer out) {
    rows.write(out);
  }

  public static Tagger read(Unpacker in) {
    return new Tagger(LinearClassifier.read(in));
  }
}
