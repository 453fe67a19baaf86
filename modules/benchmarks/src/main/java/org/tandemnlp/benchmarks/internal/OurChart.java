package org.tandemnlp.benchmarks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.chart.internal.Search;

/**
 * Tandem's chart on a grammar in Joshua's format, with no beam, and up to the whole forest. The
 * source sides of each label form a trie, as they do in Joshua. It is the one rule of that label's
 * slot, and a source side's weights are the choices of an omission at its last state.
 */
final class OurChart implements Input {
  private static final Search EXACT = Search.exhaustive(6, Long.MAX_VALUE);

  /** The only step, which weighs one. */
  private static final int FREE = 0;

  private record Branch(int state, String symbol) {}

  private final Map<String, Integer> vocabulary = new HashMap<>();
  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<Branch, Integer> branches = new HashMap<>();
  private final Map<Integer, Integer> omissionOfState = new HashMap<>();
  private final List<List<Double>> weights = new ArrayList<>();
  private final Network.Builder builder = new Network.Builder();
  private final Network network;
  private final double[][] alternatives;
  private final Earley earley = new Earley();
  private Factors<String> factors = new Factors<>(0, (label, position) -> 1);
  private List<String> sentence = List.of();

  OurChart(List<String> lines) {
    label("[GOAL]");
    for (String line : lines) {
      String[] fields = line.split(" \\|\\|\\| ", -1);
      add(label(fields[0]), fields[1].split(" ", -1), Math.exp(-Double.parseDouble(fields[3])));
    }
    network = builder.build();
    alternatives =
        weights.stream()
            .map(own -> own.stream().mapToDouble(w -> w).toArray())
            .toArray(double[][]::new);
  }

  private void add(int rule, String[] source, double weight) {
    int state = builder.start(rule);
    for (String symbol : source) {
      state = after(rule, state, symbol);
    }
    if (omissionOfState.putIfAbsent(state, weights.size()) == null) {
      builder.exit(state, weights.size());
      weights.add(new ArrayList<>());
      if (source.length == 1 && source[0].startsWith("[")) {
        builder.soleCall(rule, label(source[0]), state, FREE);
      }
    }
    weights.get(omissionOfState.getOrDefault(state, 0)).add(weight);
  }

  private int after(int rule, int state, String symbol) {
    return branches.computeIfAbsent(
        new Branch(state, symbol),
        branch -> {
          int next = builder.state(rule);
          if (symbol.startsWith("[")) {
            builder.call(state, label(symbol), next, FREE);
          } else {
            int word = vocabulary.computeIfAbsent(symbol, s -> vocabulary.size());
            builder.scan(state, word, next, FREE);
          }
          return next;
        });
  }

  /** The number of a label's rule, and of its slot. */
  private int label(String nonterminal) {
    return labels.computeIfAbsent(
        nonterminal.replaceAll("^\\[|(,\\d+)?]$", ""), label -> builder.rule(FREE, FREE));
  }

  /** The log weight of the best derivation; minus infinity if there is none. */
  double bestScore(List<String> words) {
    sentence = words;
    factors = new Factors<>(words.size() + 2, (label, position) -> 1, factors);
    return Math.log(earley.parse(network, this, EXACT).max());
  }

  @Override
  public Factors<?> factors() {
    return factors;
  }

  @Override
  public int word(int position) {
    boolean last = position > sentence.size();
    String word = position == 0 ? "<s>" : last ? "</s>" : sentence.get(position - 1);
    return vocabulary.getOrDefault(word, -1);
  }

  @Override
  public int factor(int step) {
    return Factors.ONE;
  }

  @Override
  public void members(int slot, Members members) {
    members.rule(slot, 1);
  }

  @Override
  public int attachment(int slot, int rule, double weight) {
    return Factors.ONE;
  }

  @Override
  public int[] choices(int omission) {
    double[] own = alternatives[omission];
    int[] choices = new int[own.length];
    for (int i = 0; i < choices.length; i++) {
      choices[i] = factors.single("rule", own[i]);
    }
    return choices;
  }

  @Override
  public int[] anchors(int rule) {
    return ANYWHERE;
  }
}
