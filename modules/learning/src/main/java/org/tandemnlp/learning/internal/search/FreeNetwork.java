package org.tandemnlp.learning.internal.search;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FactorLabel.Omission;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.grammar.Automaton;
import org.tandemnlp.learning.internal.grammar.Automaton.Arc;
import org.tandemnlp.learning.internal.grammar.Automaton.Exit;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Nonterminal;

/**
 * All the grammar of a model as one network, whose chart holds every meaning that they can give a
 * sentence. A rule is numbered as its rule, and a slot or an omission as its nonterminal.
 */
public final class FreeNetwork {
  private final CompiledGrammar grammar;
  private final FeatureExtractor extractor;
  private final RuleFilter filter;
  private final Network network;

  /** By nonterminal, the set of its members, as the words of a bit set. */
  private final long[][] members;

  public FreeNetwork(FeatureExtractor extractor) {
    this.extractor = extractor;
    grammar = extractor.grammar();
    filter = new RuleFilter(extractor);
    Network.Builder builder = new Network.Builder();
    grammar.rules().forEach(rule -> add(rule.automaton(), builder));
    network = builder.build();
    members = new long[grammar.nonterminals().size()][];
    IdentityHashMap<int[], long[]> shared = new IdentityHashMap<>();
    for (int nonterminal = 0; nonterminal < members.length; nonterminal++) {
      members[nonterminal] =
          shared.computeIfAbsent(
              grammar.members(grammar.nonterminals().get(nonterminal)), FreeNetwork::bits);
    }
  }

  private static long[] bits(int[] places) {
    BitSet set = new BitSet();
    IntStream.of(places).forEach(set::set);
    return set.toLongArray();
  }

  private static void add(Automaton automaton, Network.Builder builder) {
    int rule = builder.rule(automaton.begin().index(), automaton.end().index());
    int first = builder.start(rule);
    for (int state = 1; state < automaton.states(); state++) {
      builder.state(rule);
    }
    for (Arc arc : automaton.arcs()) {
      if (arc.argument() == Arc.WORD) {
        Intersection.scan(builder, first + arc.from(), first + arc.to(), arc.step());
      } else {
        int slot = slot(automaton, arc.argument());
        builder.call(first + arc.from(), slot, first + arc.to(), arc.step().index());
      }
    }
    for (Arc arc : automaton.soles()) {
      builder.soleCall(rule, slot(automaton, arc.argument()), first + arc.to(), arc.step().index());
    }
    for (Exit exit : automaton.exits()) {
      int[] omitted = new int[exit.omitted().size()];
      for (int i = 0; i < omitted.length; i++) {
        omitted[i] = slot(automaton, exit.omitted().get(i));
      }
      builder.exit(first + exit.state(), omitted);
    }
  }

  private static int slot(Automaton automaton, int argument) {
    return automaton.arguments().get(argument).nonterminal().index();
  }

  public FeatureExtractor extractor() {
    return extractor;
  }

  public RuleFilter filter() {
    return filter;
  }

  /**
   * Lays some grammar over a sentence. They are given by their places in {@link
   * CompiledGrammar#rules}.
   */
  public Intersection over(Potentials potentials, BitSet chosen) {
    for (int index = chosen.nextSetBit(0); index >= 0; index = chosen.nextSetBit(index + 1)) {
      potentials.admit(grammar.rules().get(index));
    }
    long[] wanted = chosen.toLongArray();
    return new Intersection(network, potentials) {
      @Override
      CompiledRule rule(int rule) {
        return grammar.rules().get(rule);
      }

      @Override
      Nonterminal nonterminal(int slot) {
        return grammar.nonterminals().get(slot);
      }

      @Override
      public void members(int slot, Input.Members out) {
        Nonterminal nonterminal = grammar.nonterminals().get(slot);
        long[] fitting = members[slot];
        float[] attachments = potentials.attachments(nonterminal);
        for (int word = 0, before = 0; word < Math.min(fitting.length, wanted.length); word++) {
          for (long left = fitting[word] & wanted[word]; left != 0; left &= left - 1) {
            int rule = Long.SIZE * word + Long.numberOfTrailingZeros(left);
            int place = before + Long.bitCount(fitting[word] & (Long.lowestOneBit(left) - 1));
            if (attachments != null && attachments[place] == 0) {
              attachments[place] = potentials.attachment(nonterminal, rule(rule));
            }
            out.rule(
                rule,
                attachments != null
                    ? attachments[place]
                    : potentials.attachment(nonterminal, rule(rule)));
          }
          before += Long.bitCount(fitting[word]);
        }
        List<Axiom> axioms = potentials.axioms();
        for (int axiom = 0; axiom < axioms.size(); axiom++) {
          if (axioms.get(axiom).rule().fills(nonterminal)) {
            addAxiom(axiom, nonterminal, out);
          }
        }
      }

      @Override
      public int[] choices(int omission) {
        Nonterminal nonterminal = grammar.nonterminals().get(omission);
        int[] choices = new int[nonterminal.omissions().size()];
        for (int i = 0; i < choices.length; i++) {
          choices[i] =
              potentials
                  .factors()
                  .single(
                      new Omission(
                          extractor.attachment(nonterminal), nonterminal.omissions().get(i)));
        }
        return choices;
      }
    };
  }
}
