package org.tandemnlp.unl.internal.lingware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.lingware.Segmenter.Reading;

/** The ways to choose a reading for each word of a sentence, the likeliest first. */
final class Choices {
  /** What it costs to pass over a reading, in points of frequency. */
  private static final int PER_RANK = 15;

  /**
   * Each is reached in one way only: its successors change the last changed word, or later ones.
   */
  private record Choice(List<Integer> ranks, int last, int cost, int order) {}

  private final List<List<Reading>> words;
  private final PriorityQueue<Choice> queue =
      new PriorityQueue<>(Comparator.comparingInt(Choice::cost).thenComparingInt(Choice::order));
  private int made;

  Choices(List<List<Reading>> words) {
    this.words = words;
    queue.add(new Choice(words.stream().map(word -> 0).toList(), 0, 0, 0));
  }

  boolean hasNext() {
    return !queue.isEmpty();
  }

  /** New nodes, one for each word. */
  List<Node> next() {
    Choice choice = queue.remove();
    List<Node> nodes = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      List<Reading> readings = words.get(word);
      int rank = choice.ranks.get(word);
      nodes.add(readings.get(rank).node().copy());
      if (word >= choice.last && rank + 1 < readings.size()) {
        List<Integer> ranks = new ArrayList<>(choice.ranks);
        ranks.set(word, rank + 1);
        int loss = Math.max(0, readings.get(rank).frequency() - readings.get(rank + 1).frequency());
        queue.add(new Choice(ranks, word, choice.cost + PER_RANK + loss, ++made));
      }
    }
    return nodes;
  }
}
