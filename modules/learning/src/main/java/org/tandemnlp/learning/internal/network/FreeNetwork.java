package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;
import org.tandemnlp.learning.internal.template.Templates;

/** Lays templates over a sentence, so that the chart holds every meaning that they can give it. */
public final class FreeNetwork {
  private static final int NONE = -1;

  private final Board board;
  private final Templates templates;
  private final BitSet chosen;
  private final Network network;

  /** By template, seed and role: what stands for it in the network, once it is needed. */
  private final int[] rules;

  private final int[] seeds;
  private final int[] slots;
  private final int[] omissions;
  private final List<Role> pending = new ArrayList<>();

  private FreeNetwork(Board board, BitSet chosen, Network network) {
    this.network = network;
    this.board = board;
    this.chosen = chosen;
    templates = board.templates();
    rules = none(templates.all().size());
    seeds = none(board.seeds().size());
    slots = none(templates.roles());
    omissions = none(templates.roles());
  }

  private static int[] none(int size) {
    int[] none = new int[size];
    Arrays.fill(none, NONE);
    return none;
  }

  /** Fills a network anew with some templates, given by their places in {@link Templates#all}. */
  public static Network fill(Network network, Board board, BitSet chosen) {
    network.clear();
    FreeNetwork builder = new FreeNetwork(board, chosen, network);
    Role root = board.templates().root();
    builder.slots[root.index()] = builder.network.root();
    builder.pending.add(root);
    for (int next = 0; next < builder.pending.size(); next++) {
      builder.addMembers(builder.pending.get(next));
    }
    return builder.network;
  }

  private void addMembers(Role role) {
    int[] members = templates.members(role);
    int slot = slots[role.index()];
    for (int place = 0; place < members.length; place++) {
      int index = members[place];
      if (chosen.get(index)) {
        Template template = templates.all().get(index);
        rules[index] = rules[index] == NONE ? add(template) : rules[index];
        network.member(slot, rules[index], board.factor(new Member(role, template), place));
      }
    }
    for (int index = 0; index < seeds.length; index++) {
      Seed seed = board.seeds().get(index);
      if (templates.fits(role, seed.template())) {
        seeds[index] = seeds[index] == NONE ? board.sow(seed, network) : seeds[index];
        network.member(
            slot, seeds[index], board.factors().single(new Member(role, seed.template())));
      }
    }
  }

  private int add(Template template) {
    Automaton automaton = template.automaton();
    int rule = board.begin(template, network);
    int first = network.start(rule);
    for (int state = 1; state < automaton.states(); state++) {
      network.state(rule);
    }
    for (Arc arc : automaton.arcs()) {
      int factor = board.factor(arc.step());
      if (arc.argument() == Arc.WORD) {
        network.scan(first + arc.from(), first + arc.to(), factor);
      } else {
        network.call(first + arc.from(), slot(automaton, arc), first + arc.to(), factor);
      }
    }
    for (Arc arc : automaton.soles()) {
      network.soleCall(rule, slot(automaton, arc), first + arc.to(), board.factor(arc.step()));
    }
    for (Exit exit : automaton.exits()) {
      int[] omitted = new int[exit.omitted().size()];
      for (int i = 0; i < omitted.length; i++) {
        omitted[i] = omission(automaton.arguments().get(exit.omitted().get(i)).role());
      }
      network.exit(first + exit.state(), omitted);
    }
    return rule;
  }

  private int slot(Automaton automaton, Arc arc) {
    Role role = automaton.arguments().get(arc.argument()).role();
    if (slots[role.index()] == NONE) {
      slots[role.index()] = network.slot();
      pending.add(role);
    }
    return slots[role.index()];
  }

  private int omission(Role role) {
    if (omissions[role.index()] == NONE) {
      int[] choices = new int[role.omissions().size()];
      for (int i = 0; i < choices.length; i++) {
        choices[i] = board.factors().single(new Omission(role, role.omissions().get(i)));
      }
      omissions[role.index()] = network.omission(choices);
    }
    return omissions[role.index()];
  }
}
