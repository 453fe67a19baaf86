package org.tandemnlp.learning.internal.network;

import java.util.List;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Templates;

/** A network whose chart holds just the derivations of one sentence's right meaning. */
public final class GoalNetwork {
  /** What may fill a role at one node of the meaning: rules, and places among the seeds. */
  record Slot(Role role, List<Integer> rules, List<Integer> seeds) {}

  private final Network network;
  private final List<Template> rules;
  private final List<Slot> slots;
  private final List<List<Omission>> omissions;

  GoalNetwork(
      Network network, List<Template> rules, List<Slot> slots, List<List<Omission>> omissions) {
    this.network = network;
    this.rules = rules;
    this.slots = slots;
    this.omissions = omissions;
  }

  public static GoalNetwork of(Goal goal, Templates templates, List<Seed> seeds) {
    return new GoalBuilder(goal, templates, seeds).build();
  }

  /** Lays it over a board with the same seeds. */
  public Layout over(Board board) {
    return new Layout(network, board) {
      @Override
      Template template(int rule) {
        return rules.get(rule);
      }

      @Override
      Role role(int slot) {
        return slots.get(slot).role();
      }

      @Override
      public void members(int slot, Input.Members out) {
        Role role = slots.get(slot).role();
        for (int rule : slots.get(slot).rules()) {
          out.rule(rule, board.price(role, template(rule)));
        }
        for (int seed : slots.get(slot).seeds()) {
          sow(seed, role, out);
        }
      }

      @Override
      public int[] choices(int omission) {
        return omissions.get(omission).stream().mapToInt(board.factors()::single).toArray();
      }
    };
  }
}
