package org.tandemnlp.learning.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.learning.internal.align.AlignmentSettings.Target;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;

/**
 * One example as the models see it: a row for each word, a column for each target, and a last
 * column for no target. An anchored mention is one row, which can go only to its anchor's column;
 * it learns nothing, but it tells the models where its neighbours lie.
 */
final class Grid {
  private static final int FREE = -1;

  final int rows;
  final int targets;

  /** By row and column: the cell in {@link Translations}. */
  final int[] cells;

  /** By row and column, as of the last expectation step. */
  final double[] posteriors;

  private final int[] nodes;

  /** The first word of each row, and then the sentence's length. */
  private final int[] firstWords;

  Grid(
      Example example,
      Anchors anchors,
      Target kind,
      Set<Integer> ignored,
      Translations translations) {
    List<Targets.Entry> entries = new ArrayList<>(Targets.of(example.meaning(), anchors, kind));
    entries.removeIf(entry -> ignored.contains(entry.node()) && anchors.of(entry.node()) == null);
    targets = entries.size();
    nodes = entries.stream().mapToInt(Targets.Entry::node).toArray();
    int[] labels = new int[targets + 1];
    int[] anchorOfWord = new int[example.utterance().length()];
    Arrays.fill(anchorOfWord, FREE);
    for (int column = 0; column < targets; column++) {
      labels[column] = translations.target(entries.get(column).label());
      Mention mention = anchors.of(nodes[column]);
      if (mention != null) {
        Arrays.fill(anchorOfWord, mention.start(), mention.end(), column);
      }
    }
    labels[targets] = translations.target("none");

    firstWords = firstWords(anchorOfWord);
    rows = firstWords.length - 1;
    cells = new int[rows * (targets + 1)];
    posteriors = new double[cells.length];
    for (int row = 0; row < rows; row++) {
      int word = firstWords[row];
      if (anchorOfWord[word] != FREE) {
        cells[at(row, anchorOfWord[word])] = Translations.ALWAYS;
        continue;
      }
      int stem = translations.stem(example.utterance().words().get(word).stem());
      for (int column = 0; column <= targets; column++) {
        boolean taken = column < targets && anchors.covers(nodes[column]);
        cells[at(row, column)] =
            taken ? Translations.NEVER : translations.cell(stem, labels[column]);
      }
    }
  }

  private static int[] firstWords(int[] anchorOfWord) {
    Ints firsts = new Ints();
    for (int word = 0; word < anchorOfWord.length; word++) {
      if (word == 0 || anchorOfWord[word] == FREE || anchorOfWord[word] != anchorOfWord[word - 1]) {
        firsts.add(word);
      }
    }
    firsts.add(anchorOfWord.length);
    return firsts.toArray();
  }

  int at(int row, int column) {
    return row * (targets + 1) + column;
  }

  /** Links each word to its likeliest node, unless it is likelier to have none. */
  List<Link> links() {
    List<Link> links = new ArrayList<>();
    double[] shares = new double[Arrays.stream(nodes).max().orElse(0) + 1];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(shares, 0);
      int best = 0;
      boolean certain = false;
      for (int column = 0; column < targets; column++) {
        shares[nodes[column]] += posteriors[at(row, column)];
        best = shares[nodes[column]] > shares[best] ? nodes[column] : best;
        certain |= cells[at(row, column)] == Translations.ALWAYS;
      }
      if (shares[best] > posteriors[at(row, targets)]) {
        for (int word = firstWords[row]; word < firstWords[row + 1]; word++) {
          links.add(new Link(word, best, certain ? 1 : Math.min(1, shares[best])));
        }
      }
    }
    return List.copyOf(links);
  }
}
