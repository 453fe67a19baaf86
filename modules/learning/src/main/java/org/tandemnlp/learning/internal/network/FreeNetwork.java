package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;
import org.tandemnlp.mrl.internal.Language;

/** Lays templates over a sentence, so that the chart holds every meaning that they can give it. */
public final class FreeNetwork {
  private static final int NONE = -1;

  /** A template or a seed, with its rule in the network once some role has asked for it. */
  private static final class Entry {
    final Template template;
    final List<Seed> seeds = new ArrayList<>(1);
    int rule = NONE;

    Entry(Template template) {
      this.template = template;
    }
  }

  private final Board board;
  private final Language language;
  private final Network network = new Network();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Entry>> byType = new HashMap<>();
  private final int[] slots;
  private final int[] omissions;
  private final List<Role> pending = new ArrayList<>();

  private FreeNetwork(Board board) {
    this.board = board;
    language = board.templates().language();
    slots = new int[board.templates().roles()];
    omissions = new int[slots.length];
    Arrays.fill(slots, NONE);
    Arrays.fill(omissions, NONE);
  }

  public static Network of(Board board, List<Template> templates) {
    FreeNetwork builder = new FreeNetwork(board);
    templates.forEach(template -> builder.entries.add(new Entry(template)));
    for (Seed seed : board.seeds()) {
      Entry entry = new Entry(seed.template());
      entry.seeds.add(seed);
      builder.entries.add(entry);
    }
    Role root = board.templates().root();
    builder.slots[root.index()] = builder.network.root();
    builder.pending.add(root);
    for (int next = 0; next < builder.pending.size(); next++) {
      builder.addMembers(builder.pending.get(next));
    }
    return builder.network;
  }

  private List<Entry> accepted(String type) {
    return byType.computeIfAbsent(
        type, t -> entries.stream().filter(e -> language.accepts(t, e.template.type())).toList());
  }

  private void addMembers(Role role) {
    for (Entry entry : accepted(role.type())) {
      if (role.admits(entry.template.head())) {
        if (entry.rule == NONE) {
          entry.rule = entry.seeds.isEmpty() ? add(entry.template.automaton()) : add(entry.seeds);
        }
        int factor = board.factors().single(new Member(role, entry.template));
        network.member(slots[role.index()], entry.rule, factor);
      }
    }
  }

  private int add(List<Seed> seeds) {
    int rule = network.seededRule();
    seeds.forEach(seed -> network.seed(rule, seed.start(), seed.end(), board.factor(seed)));
    return rule;
  }

  private int add(Automaton automaton) {
    int rule = network.rule(board.factor(automaton.begin()), board.factor(automaton.end()));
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
