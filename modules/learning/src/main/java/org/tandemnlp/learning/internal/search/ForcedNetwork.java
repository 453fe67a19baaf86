package org.tandemnlp.learning.internal.search;

import java.util.List;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FactorLabel.Omission;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Nonterminal;

/** A network whose chart holds just the derivations of one sentence's right meaning. */
public final class ForcedNetwork {
  /** What may fill a nonterminal at one node of the meaning: rules, and places among the axioms. */
  record Slot(Nonterminal nonterminal, List<Integer> rules, List<Integer> axioms) {}

  private final Network network;
  private final List<CompiledRule> rules;
  private final List<Slot> slots;
  private final List<List<Omission>> omissions;

  ForcedNetwork(
      Network network, List<CompiledRule> rules, List<Slot> slots, List<List<Omission>> omissions) {
    this.network = network;
    this.rules = rules;
    this.slots = slots;
    this.omissions = omissions;
  }

  public static ForcedNetwork of(
      ForcedGrammar forced, FeatureExtractor extractor, List<Axiom> axioms) {
    return new ForcedNetworkBuilder(forced, extractor, axioms).build();
  }

  /** Lays it over a potentials with the same axioms. */
  public Intersection over(Potentials potentials) {
    return new Intersection(network, potentials) {
      @Override
      CompiledRule rule(int rule) {
        return rules.get(rule);
      }

      @Override
      Nonterminal nonterminal(int slot) {
        return slots.get(slot).nonterminal();
      }

      @Override
      public void members(int slot, Input.Members out) {
        Nonterminal nonterminal = slots.get(slot).nonterminal();
        for (int rule : slots.get(slot).rules()) {
          out.rule(rule, potentials.attachment(nonterminal, rule(rule)));
        }
        for (int axiom : slots.get(slot).axioms()) {
          addAxiom(axiom, nonterminal, out);
        }
      }

      @Override
      public int[] choices(int omission) {
        return omissions.get(omission).stream().mapToInt(potentials.factors()::single).toArray();
      }
    };
  }
}
