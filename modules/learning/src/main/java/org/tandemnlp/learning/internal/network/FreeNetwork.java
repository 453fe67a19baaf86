package org.tandemnlp.learning.internal.network;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;
import org.tandemnlp.learning.internal.template.Templates;

/**
 * All the templates of a model as one network, whose chart holds every meaning that they can give a
 * sentence. A rule is numbered as its template, and a slot or an omission as its role.
 */
public final class FreeNetwork {
  private final Templates templates;
  private final Selection selection;
  private final Network network;

  /** By role, the set of its members, as the words of a bit set. */
  private final long[][] members;

  public FreeNetwork(Templates templates) {
    this.templates = templates;
    selection = new Selection(templates);
    Network.Builder builder = new Network.Builder();
    templates.all().forEach(template -> add(template.automaton(), builder));
    network = builder.build();
    members = new long[templates.roles()][];
    IdentityHashMap<int[], long[]> shared = new IdentityHashMap<>();
    for (int role = 0; role < members.length; role++) {
      members[role] =
          shared.computeIfAbsent(templates.members(templates.role(role)), FreeNetwork::bits);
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
        Layout.scan(builder, first + arc.from(), first + arc.to(), arc.step());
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
    return automaton.arguments().get(argument).role().index();
  }

  public Templates templates() {
    return templates;
  }

  public Selection selection() {
    return selection;
  }

  /**
   * Lays some templates over a sentence. They are given by their places in {@link Templates#all}.
   */
  public Layout over(Board board, BitSet chosen) {
    for (int index = chosen.nextSetBit(0); index >= 0; index = chosen.nextSetBit(index + 1)) {
      board.admit(templates.all().get(index));
    }
    long[] wanted = chosen.toLongArray();
    return new Layout(network, board) {
      @Override
      Template template(int rule) {
        return templates.all().get(rule);
      }

      @Override
      Role role(int slot) {
        return templates.role(slot);
      }

      @Override
      public void members(int slot, Input.Members out) {
        Role role = templates.role(slot);
        long[] fitting = members[slot];
        float[] prices = board.prices(role);
        for (int word = 0, before = 0; word < Math.min(fitting.length, wanted.length); word++) {
          for (long left = fitting[word] & wanted[word]; left != 0; left &= left - 1) {
            int rule = Long.SIZE * word + Long.numberOfTrailingZeros(left);
            int place = before + Long.bitCount(fitting[word] & (Long.lowestOneBit(left) - 1));
            if (prices != null && prices[place] == 0) {
              prices[place] = board.price(role, template(rule));
            }
            out.rule(rule, prices != null ? prices[place] : board.price(role, template(rule)));
          }
          before += Long.bitCount(fitting[word]);
        }
        List<Seed> seeds = board.seeds();
        for (int seed = 0; seed < seeds.size(); seed++) {
          if (seeds.get(seed).template().fills(role)) {
            sow(seed, role, out);
          }
        }
      }

      @Override
      public int[] choices(int omission) {
        Role role = templates.role(omission);
        int[] choices = new int[role.omissions().size()];
        for (int i = 0; i < choices.length; i++) {
          choices[i] = board.factors().single(new Omission(role, role.omissions().get(i)));
        }
        return choices;
      }
    };
  }
}
