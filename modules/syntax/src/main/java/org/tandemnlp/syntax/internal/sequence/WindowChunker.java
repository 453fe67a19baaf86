package org.tandemnlp.syntax.internal.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.Envelope;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.syntax.internal.tree.Bracket;

/**
 * Chunks from the words and tags up to two places away, and the label before. It is an averaged
 * structured perceptron (Collins 2002), decoded by Viterbi's algorithm. Inside, the last word of a
 * chunk has a label of its own, since ends show in other features than beginnings do.
 */
public final class WindowChunker implements Chunking {
  private static final Envelope.Format FORMAT =
      new Envelope.Format("CHUNKS", 1, "tandem syntax learn --chunks");
  private static final int PASSES = 8;

  /** While learning, the right label must win by this much. */
  private static final float MARGIN = 10;

  private static final int[] UNLABELLED = {};

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Case(float[][][] rows, int[] labels) {}

  private final LinearClassifier rows;
  private final Tagger tagger;

  /** By label: the row that weighs the label after it, and the labels that may come before it. */
  private final float[][] transitions;

  private final int[][] predecessors;

  private WindowChunker(LinearClassifier rows, Tagger tagger, boolean learning) {
    this.rows = rows;
    this.tagger = tagger;
    List<String> labels = rows.classes();
    transitions = new float[labels.size()][];
    predecessors = new int[labels.size()][];
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      List<String> feature = List.of("after " + label);
      transitions[i] = learning ? rows.open(feature)[0] : rows.scores(rows.find(feature));
      predecessors[i] =
          IntStream.range(0, labels.size()).filter(p -> follows(label, labels.get(p))).toArray();
    }
  }

  private static boolean continues(String label) {
    return label.startsWith("I") || label.startsWith("E");
  }

  private static boolean follows(String label, String previous) {
    boolean open = previous.startsWith("B") || previous.startsWith("I");
    return open
        ? continues(label) && label.substring(1).equals(previous.substring(1))
        : !continues(label);
  }

  /** IOB, with E for the end of a chunk and S for a chunk of a single word. */
  private static List<String> labels(Chunked sentence) {
    List<String> labels = sentence.iob();
    for (Bracket chunk : sentence.chunks()) {
      labels.set(chunk.end() - 1, (chunk.end() - chunk.start() == 1 ? "S-" : "E-") + chunk.label());
    }
    return labels;
  }

  public static WindowChunker learn(List<Chunked> sentences) {
    Set<String> labels = new TreeSet<>(Set.of(Chunked.OUTSIDE));
    sentences.forEach(sentence -> labels.addAll(labels(sentence)));
    LinearClassifier rows = new LinearClassifier(List.copyOf(labels));
    Tagger tagger = Tagger.learn(sentences.stream().map(Chunked::sentence).toList());
    WindowChunker learner = new WindowChunker(rows, tagger, true);
    List<Case> cases = new ArrayList<>();
    for (Chunked next : sentences) {
      int[] gold = labels(next).stream().mapToInt(rows.classes()::indexOf).toArray();
      cases.add(new Case(windows(next.sentence(), rows::open), gold));
    }
    Random random = new Random(0);
    long steps = (long) PASSES * cases.size();
    long step = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(cases, random);
      for (Case next : cases) {
        learner.correct(next, 1 - (float) step++ / steps);
      }
    }
    rows.close(row -> System.arraycopy(row, labels.size(), row, 0, labels.size()), 0.1);
    return new WindowChunker(rows, tagger, false);
  }

  /**
   * The second half of a row is its average: a change counts for the share of time that remains.
   */
  private void correct(Case next, float remaining) {
    int[] gold = next.labels;
    int[] guess = decode(next.rows, gold);
    for (int i = 0; i < gold.length; i++) {
      for (int f = 0; gold[i] != guess[i] && f < next.rows[i].length; f++) {
        move(next.rows[i][f], gold[i], 1, remaining);
        move(next.rows[i][f], guess[i], -1, remaining);
      }
      if (i > 0 && (gold[i] != guess[i] || gold[i - 1] != guess[i - 1])) {
        move(transitions[gold[i - 1]], gold[i], 1, remaining);
        move(transitions[guess[i - 1]], guess[i], -1, remaining);
      }
    }
  }

  private void move(float[] row, int label, int amount, float remaining) {
    row[label] += amount;
    row[transitions.length + label] += amount * remaining;
  }

  private int[] decode(float[][][] windows, int[] gold) {
    int[][] back = new int[windows.length][transitions.length];
    int outside = rows.classes().indexOf(Chunked.OUTSIDE);
    float[] best = new float[transitions.length];
    Arrays.fill(best, Float.NEGATIVE_INFINITY);
    best[outside] = 0;
    for (int i = 0; i < windows.length; i++) {
      float[] scores = rows.scores(windows[i]);
      if (i < gold.length) {
        scores[gold[i]] -= MARGIN;
      }
      for (int label = 0; label < scores.length; label++) {
        float top = Float.NEGATIVE_INFINITY;
        for (int previous : predecessors[label]) {
          float score = best[previous] + (i == 0 ? 0 : transitions[previous][label]);
          if (score > top) {
            top = score;
            back[i][label] = previous;
          }
        }
        scores[label] += top;
      }
      best = scores;
    }
    int label = outside;
    for (int closed : predecessors[outside]) {
      label = best[closed] > best[label] ? closed : label;
    }
    int[] path = new int[windows.length];
    for (int i = path.length - 1; i >= 0; i--) {
      path[i] = label;
      label = back[i][label];
    }
    return path;
  }

  private static float[][][] windows(Tagged sentence, Function<List<String>, float[][]> lookUp) {
    List<String> words = sentence.words().stream().map(WordShape::lower).toList();
    float[][][] windows = new float[words.size()][][];
    for (int i = 0; i < windows.length; i++) {
      List<String> features = new ArrayList<>();
      for (int d = -2; d <= 2; d++) {
        String word = WordShape.at(words, i + d);
        String tag = WordShape.at(sentence.tags(), i + d);
        String pair = tag + " " + WordShape.at(sentence.tags(), i + d + 1);
        features.add("word " + d + " " + word);
        features.add("tag " + d + " " + tag);
        if (d < 2) {
          features.add("tags " + d + " " + pair);
        }
        if (d < 1) {
          features.add("triple " + d + " " + pair + " " + WordShape.at(sentence.tags(), i + d + 2));
        }
        if (d == -1 || d == 0) {
          features.add("words " + d + " " + word + " " + WordShape.at(words, i + d + 1));
          features.add(
              "word, tag " + d + " " + word + " " + WordShape.at(sentence.tags(), i + d + 1));
          features.add("tag, word " + d + " " + tag + " " + WordShape.at(words, i + d + 1));
        }
      }
      String tag = sentence.tags().get(i);
      features.add("tagged " + words.get(i) + " " + tag);
      features.add("end " + WordShape.suffix(words.get(i), 3));
      features.add("shape " + WordShape.shape(sentence.words().get(i)) + " " + tag);
      windows[i] = lookUp.apply(features);
    }
    return windows;
  }

  @Override
  public Chunked chunk(Tagged sentence) {
    List<String> iob =
        Arrays.stream(decode(windows(sentence, rows::find), UNLABELLED))
            .mapToObj(rows.classes()::get)
            .map(
                label ->
                    label.equals(Chunked.OUTSIDE)
                        ? label
                        : (continues(label) ? "I" : "B") + label.substring(1))
            .toList();
    return Chunked.fromIob(sentence, iob);
  }

  @Override
  public Optional<Tagger> tagger() {
    return Optional.of(tagger);
  }

  public byte[] encode() {
    Packer out = new Packer();
    rows.write(out);
    tagger.write(out);
    return Envelope.seal(out.toBytes(), FORMAT);
  }

  /** The location is a path, or {@code classpath:} and the name of a resource. */
  public static WindowChunker load(String location) {
    return SyntaxModelFile.read(
        location,
        FORMAT,
        in -> new WindowChunker(LinearClassifier.read(in), Tagger.read(in), false));
  }
}
