package org.tandemnlp.chart.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.data.Percentage;

@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF)
class ForestTest {
  private static final Percentage ROUNDING = withinPercentage(1e-7);
  private static final long AMPLE = 10_000_000;

  /** One parser for all tries, so that whatever it fails to clear between sentences shows. */
  private final Earley parser = new Earley();

  private RandomGrammar grammar;
  private List<List<Integer>> all;

  private Forest parse(long seed) {
    grammar = new RandomGrammar(seed);
    all = BruteForce.derivations(grammar);
    return parser.parse(grammar.network(), grammar, Search.exhaustive(grammar.depth, AMPLE));
  }

  @Property(seed = "1", tries = 2000)
  void countSumAndBestAreThoseOfAllDerivations(@ForAll long seed) {
    Forest forest = parse(seed);
    Statistics.collect(all.size() > 5);
    Statistics.coverage(ambiguous -> ambiguous.check(true).percentage(share -> share > 15));
    assertThat(forest.isEmpty()).isEqualTo(all.isEmpty());
    assertThat(forest.count()).isEqualTo(BigInteger.valueOf(all.size()));
    assertThat(forest.sum()).isCloseTo(sum(), ROUNDING);
    if (!all.isEmpty()) {
      double heaviest = all.stream().mapToDouble(this::weight).max().orElseThrow();
      assertThat(forest.max()).isCloseTo(heaviest, ROUNDING);
      assertThat(forest.best().weight()).isCloseTo(heaviest, ROUNDING);
      assertThat(all).contains(labelled(forest.best()));
    }
  }

  @Property(seed = "2")
  void expectationsAreWeightedCounts(@ForAll long seed) {
    Forest forest = parse(seed);
    double[] expected = new double[grammar.factors.size()];
    double sum = sum();
    all.forEach(way -> way.forEach(factor -> expected[factor] -= 2 * weight(way) / sum));
    double[] counts = new double[expected.length];
    forest.addExpectations(counts, -2);
    for (int factor = grammar.length + 1; factor < counts.length; factor++) {
      assertThat(counts[factor]).isCloseTo(expected[factor], within(1e-9));
    }
  }

  @Property(seed = "3")
  void kBestGivesEveryDerivationInOrder(@ForAll long seed) {
    List<Derivation> found = ranked(parse(seed), Signature.DERIVATION);
    assertThat(new HashSet<>(found.stream().map(this::labelled).toList()))
        .isEqualTo(new HashSet<>(all));
    found.forEach(way -> assertThat(way.weight()).isCloseTo(weight(labelled(way)), ROUNDING));
  }

  @Property(seed = "4")
  void kBestGivesTheHeaviestOfEachSignatureOnce(@ForAll long seed) {
    List<Derivation> found = ranked(parse(seed), this::coarse);
    Map<Long, Double> heaviest = bySignature(Math::max);
    assertThat(found)
        .extracting(Derivation::signature)
        .containsExactlyInAnyOrderElementsOf(heaviest.keySet());
    found.forEach(d -> assertThat(d.weight()).isCloseTo(heaviest.get(d.signature()), ROUNDING));
  }

  @Property(seed = "5")
  void marginalsAreExactWithNoFloor(@ForAll long seed) {
    List<Marginals.Group> groups = Marginals.of(parse(seed), this::coarse, Integer.MAX_VALUE, 0);
    Map<Long, Double> sums = bySignature(Double::sum);
    Map<Long, Double> heaviest = bySignature(Math::max);
    assertThat(groups)
        .isSortedAccordingTo((a, b) -> Double.compare(b.weight(), a.weight()))
        .extracting(group -> group.best().signature())
        .containsExactlyInAnyOrderElementsOf(sums.keySet());
    for (Marginals.Group group : groups) {
      assertThat(group.weight()).isCloseTo(sums.get(group.best().signature()), ROUNDING);
      assertThat(group.best().weight()).isCloseTo(heaviest.get(group.best().signature()), ROUNDING);
    }
  }

  @Property(seed = "6")
  void marginalsAreLowerBoundsWithAFloor(@ForAll long seed) {
    List<Marginals.Group> groups = Marginals.of(parse(seed), this::coarse, 3, 0.01);
    Map<Long, Double> sums = bySignature(Double::sum);
    assertThat(groups)
        .hasSizeLessThanOrEqualTo(3)
        .allMatch(group -> group.weight() <= sums.get(group.best().signature()) * (1 + 1e-9));
  }

  @Property(seed = "7")
  void aBeamOnlyDropsDerivations(@ForAll long seed) {
    parse(seed);
    Search narrow =
        Search.exhaustive(grammar.depth, AMPLE).withBeam(0.2).withDescent(7).withFloor(0.05);
    Forest forest = parser.parse(grammar.network(), grammar, narrow);
    List<Derivation> found = ranked(forest, Signature.DERIVATION);
    assertThat(new HashSet<>(all).containsAll(found.stream().map(this::labelled).toList()))
        .isTrue();
    assertThat(found.isEmpty()).isEqualTo(forest.isEmpty());
    assertThat(forest.sum()).isLessThanOrEqualTo(sum() * (1 + 1e-9));
  }

  @Property(seed = "8")
  void aFloorKeepsEveryDerivationAboveIt(@ForAll long seed) {
    parse(seed);
    Search floored =
        Search.exhaustive(grammar.depth, AMPLE).withBeam(0).withDescent(7).withFloor(0.05);
    Forest forest = parser.parse(grammar.network(), grammar, floored);

    double least = 0.0501 * sum();
    assertThat(forest.isEmpty()).isEqualTo(all.isEmpty());
    assertThat(ranked(forest, Signature.DERIVATION).stream().map(this::labelled).toList())
        .filteredOn(way -> weight(way) > least)
        .hasSameElementsAs(all.stream().filter(way -> weight(way) > least).toList());
  }

  @Example
  void theWorkLimitStopsAParseAndLeavesTheParserFit() {
    Network.Builder builder = new Network.Builder();
    int rule = builder.rule(0, 0);
    int middle = builder.state(rule);
    int last = builder.state(rule);
    builder.scan(builder.start(rule), last, 0);
    builder.call(builder.start(rule), Network.ROOT, middle, 0);
    builder.call(middle, Network.ROOT, last, 0);
    builder.exit(last);
    Network brackets = builder.build();
    Input words = new Uniform(new Factors<>(40, (label, position) -> 1), 1);

    assertThatThrownBy(() -> parser.parse(brackets, words, Search.exhaustive(0, 1000)))
        .isInstanceOf(WorkLimitException.class)
        .hasMessageContaining("1000 steps");
    // Forty words have as many binary trees as the 39th Catalan number.
    assertThat(parser.parse(brackets, words, Search.exhaustive(0, AMPLE)).count())
        .isEqualTo(new BigInteger("680425371729975800390"));
  }

  @Example
  void distrustKeepsTheBeamOffAHeavyRuleThatCannotFinish() {
    Network.Builder builder = new Network.Builder();
    int whole = builder.rule(0, 0);
    int tooLong = builder.rule(0, 0);
    int second = words(builder, whole, builder.start(whole), 1);
    int last = words(builder, whole, second, 2);
    builder.call(second, tooLong, last, 0);
    builder.exit(last);
    builder.exit(words(builder, tooLong, builder.start(tooLong), 3));
    Network network = builder.build();
    Input three = new Uniform(new Factors<>(3, (label, position) -> 1), 100);

    assertThat(
            parser
                .parse(
                    network,
                    three,
                    Search.exhaustive(0, AMPLE).withBeam(0.1).withDescent(7).withFloor(0))
                .count())
        .isZero();
    assertThat(
            parser
                .parse(
                    network,
                    three,
                    Search.exhaustive(0, AMPLE)
                        .withBeam(0.1)
                        .withDescent(7)
                        .withOpenRulePenalty(0.05))
                .count())
        .isOne();
  }

  /** Adds a chain of arcs that take any word, and returns its last state. */
  private static int words(Network.Builder builder, int rule, int from, int count) {
    int state = from;
    for (int i = 0; i < count; i++) {
      int next = builder.state(rule);
      builder.scan(state, next, 0);
      state = next;
    }
    return state;
  }

  /** Each slot takes the rule of its own number, at one price. All else weighs one. */
  private record Uniform(Factors<?> factors, double price) implements Input {
    @Override
    public int word(int position) {
      return -1;
    }

    @Override
    public int factor(int step) {
      return Factors.ONE;
    }

    @Override
    public void members(int slot, Members members) {
      members.rule(slot, price);
    }

    @Override
    public int attachment(int slot, int rule, double weight) {
      return Factors.ONE;
    }

    @Override
    public int[] choices(int omission) {
      return new int[0];
    }

    @Override
    public int[] anchors(int rule) {
      return ANYWHERE;
    }
  }

  private static List<Derivation> ranked(Forest forest, Signature signature) {
    KBest ranking = new KBest(forest, signature);
    List<Derivation> found = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    for (var next = ranking.next(); next.isPresent(); next = ranking.next()) {
      assertThat(next.get().weight()).isLessThanOrEqualTo(last * (1 + 1e-9));
      last = next.get().weight();
      found.add(next.get());
    }
    return found;
  }

  /** Sees only a bag of a few classes of factor, so that many derivations share a signature. */
  private long coarse(int factor, long left, long right) {
    return left + right + (grammar.factors.hasLabel(factor) ? Signature.mix(factor % 3) : 0);
  }

  private Map<Long, Double> bySignature(BinaryOperator<Double> merge) {
    Map<Long, Double> weights = new HashMap<>();
    for (List<Integer> way : all) {
      weights.merge(way.stream().mapToLong(f -> coarse(f, 0, 0)).sum(), weight(way), merge);
    }
    return weights;
  }

  private List<Integer> labelled(Derivation derivation) {
    return Arrays.stream(derivation.factors()).filter(grammar.factors::hasLabel).boxed().toList();
  }

  private double weight(List<Integer> way) {
    return way.stream().mapToDouble(grammar.factors::weight).reduce(1, (a, b) -> a * b);
  }

  private double sum() {
    return all.stream().mapToDouble(this::weight).sum();
  }
}
