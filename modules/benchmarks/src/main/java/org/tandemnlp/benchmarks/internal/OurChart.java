package org.tandemnlp.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.chart.internal.Search;

/**
 * Tandem's chart on a grammar in Joshua's format, with no beam. The source sides of each label form
 * a trie; for a sentence, the branches whose words it has, in order, become one rule of a network.
 */
final class OurChart {
  private static final Search EXACT = Search.exhaustive(6, Long.MAX_VALUE);
  private static final int NONE = -1;

  private static final class Trie {
    /** For the node after a nonterminal, that label's number. */
    int label = NONE;

    @Nullable Trie[] words = new Trie[0];
    Trie[] calls = new Trie[0];
    final List<Double> weights = new ArrayList<>();

    Trie afterWord(int word) {
      words = word < words.length ? words : Arrays.copyOf(words, word + 1);
      Trie next = words[word] == null ? new Trie() : words[word];
      words[word] = next;
      return next;
    }

    Trie afterCall(int called) {
      for (Trie next : calls) {
        if (next.label == called) {
          return next;
        }
      }
      calls = Arrays.copyOf(calls, calls.length + 1);
      Trie next = new Trie();
      next.label = called;
      calls[calls.length - 1] = next;
      return next;
    }
  }

  private final Map<String, Integer> vocabulary = new HashMap<>();
  private final Map<String, Integer> labels = new HashMap<>(Map.of("GOAL", 0));
  private final Trie[] roots;
  private final Earley earley = new Earley();
  private final Network network = new Network();
  private final int[] slots;
  private final List<Integer> pending = new ArrayList<>();
  private Factors<Number> factors = new Factors<>(0, (label, position) -> 1);

  /** By position: the word's number, its factor, and where the same word last stood. */
  private int[] sentence = {};

  private int[] scans = {};
  private int[] previous = {};

  OurChart(List<String> lines) {
    Map<Integer, Trie> tries = new HashMap<>();
    for (String line : lines) {
      String[] fields = line.split(" \\|\\|\\| ", -1);
      Trie node = tries.computeIfAbsent(label(fields[0]), label -> new Trie());
      for (String token : fields[1].split(" ", -1)) {
        node =
            token.startsWith("[")
                ? node.afterCall(label(token))
                : node.afterWord(vocabulary.computeIfAbsent(token, word -> vocabulary.size()));
      }
      node.weights.add(Math.exp(-Double.parseDouble(fields[3])));
    }
    roots = new Trie[labels.size()];
    Arrays.setAll(roots, label -> tries.getOrDefault(label, new Trie()));
    slots = new int[roots.length];
  }

  private int label(String nonterminal) {
    return labels.computeIfAbsent(
        nonterminal.replaceAll("^\\[|(,\\d+)?]$", ""), l -> labels.size());
  }

  /** The log weight of the best derivation; minus infinity if there is none. */
  double bestScore(List<String> words) {
    read(words);
    network.clear();
    Arrays.fill(slots, NONE);
    slots[0] = network.root();
    pending.clear();
    pending.add(0);
    for (int next = 0; next < pending.size(); next++) {
      int rule = network.rule(Factors.ONE, Factors.ONE);
      network.member(slots[pending.get(next)], rule, Factors.ONE);
      addArcs(rule, network.start(rule), roots[pending.get(next)], 0);
    }
    return Math.log(earley.parse(network, factors, EXACT).max());
  }

  private void read(List<String> words) {
    int length = words.size() + 2;
    factors = new Factors<>(length, this::weight, factors);
    sentence = new int[length];
    scans = new int[length];
    previous = new int[length];
    for (int i = 0; i < length; i++) {
      String word = i == 0 ? "<s>" : i == length - 1 ? "</s>" : words.get(i - 1);
      sentence[i] = vocabulary.getOrDefault(word, Integer.MAX_VALUE);
      previous[i] = i - 1;
      while (previous[i] >= 0 && sentence[previous[i]] != sentence[i]) {
        previous[i]--;
      }
      scans[i] = previous[i] < 0 ? factors.atEachPosition(sentence[i]) : scans[previous[i]];
    }
  }

  /** A factor is a rule's weight, or the number of a word that must stand at the position. */
  private double weight(Number label, int position) {
    if (label instanceof Double weight) {
      return weight;
    }
    return position < sentence.length && sentence[position] == label.intValue() ? 1 : 0;
  }

  /**
   * Adds what can follow a node that has taken at least the words before a position.
   *
   * @param made the node's state, or NONE if it is to be made once something follows
   * @return the state, or NONE if no rule can be finished from here
   */
  private int addArcs(int rule, int made, Trie node, int position) {
    int state = made;
    if (!node.weights.isEmpty()) {
      int[] choices = new int[node.weights.size()];
      for (int i = 0; i < choices.length; i++) {
        choices[i] = factors.single(node.weights.get(i));
      }
      state = ensure(rule, state);
      network.exit(state, network.omission(choices));
    }
    for (int i = position; i < sentence.length && node.words.length > 0; i++) {
      boolean first = previous[i] < position && sentence[i] < node.words.length;
      Trie next = first ? node.words[sentence[i]] : null;
      int target = next == null ? NONE : addArcs(rule, NONE, next, i + 1);
      if (target != NONE) {
        state = ensure(rule, state);
        network.scan(state, target, scans[i]);
      }
    }
    for (Trie next : node.calls) {
      int target = position < sentence.length ? addArcs(rule, NONE, next, position + 1) : NONE;
      if (target != NONE) {
        state = ensure(rule, state);
        network.call(state, slot(next.label), target, Factors.ONE);
        if (made != NONE && !next.weights.isEmpty()) {
          network.soleCall(rule, slot(next.label), target, Factors.ONE);
        }
      }
    }
    return state;
  }

  private int ensure(int rule, int state) {
    return state == NONE ? network.state(rule) : state;
  }

  private int slot(int label) {
    if (slots[label] == NONE) {
      slots[label] = network.slot();
      pending.add(label);
    }
    return slots[label];
  }
}
