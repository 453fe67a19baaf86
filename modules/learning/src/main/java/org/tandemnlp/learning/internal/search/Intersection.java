package org.tandemnlp.learning.internal.search;

import java.util.List;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.learning.internal.feature.FactorLabel.Attachment;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.grammar.Step;

/** A network of grammar, laid over the sentence on a potentials. */
public abstract class Intersection implements Input {
  private final Network network;
  private final Potentials potentials;

  Intersection(Network network, Potentials potentials) {
    this.network = network;
    this.potentials = potentials;
  }

  /** Adds the arcs of a step that takes a word. */
  static void scan(Network.Builder builder, int from, int to, Step step) {
    if (step.stems().isEmpty()) {
      builder.scan(from, to, step.index());
    }
    for (int stem : step.stems()) {
      builder.scan(from, stem, to, step.index());
    }
  }

  public Forest parse(Earley parser, Search search) {
    return parser.parse(network, this, search);
  }

  abstract CompiledRule rule(int rule);

  abstract Nonterminal nonterminal(int slot);

  /** Offers one of the potentials's axioms for a nonterminal. */
  void addAxiom(int index, Nonterminal nonterminal, Members members) {
    Axiom axiom = potentials.axioms().get(index);
    int attachment =
        potentials
            .factors()
            .single(new Attachment(potentials.extractor().attachment(nonterminal), axiom.rule()));
    members.axiom(
        potentials.axiomFactor(index), axiom.span().start(), axiom.span().end(), attachment);
  }

  @Override
  public Factors<?> factors() {
    return potentials.factors();
  }

  @Override
  public int word(int position) {
    return potentials.context().stem(position);
  }

  @Override
  public int factor(int step) {
    return potentials.stepFactor(step);
  }

  @Override
  public int attachment(int slot, int rule, double weight) {
    return potentials
        .factors()
        .single(
            new Attachment(potentials.extractor().attachment(nonterminal(slot)), rule(rule)),
            weight);
  }

  @Override
  public int[] anchors(int rule) {
    List<Shape> triggered = rule(rule).automaton().needs().triggers();
    return triggered.isEmpty() ? ANYWHERE : potentials.context().triggers(triggered);
  }
}
