package org.tandemnlp.chart.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A grammar whose right-hand sides are automata: a recursive transition network. It never changes,
 * and serves many sentences and threads.
 *
 * <p>A rule is a set of states. An arc either scans a word or calls a <em>slot</em>. An ordinary
 * context-free rule is a chain; a gap is a loop that scans; a list is a loop that calls; free word
 * order is a lattice of subsets. A rule ends at a state with an exit, which may also supply
 * <em>omissions</em>: arguments that take no word.
 *
 * <p>Slots, omissions, words and the <em>steps</em> that weigh arcs are small numbers of the
 * caller's choice. Each sentence's {@link Input} says what they stand for.
 */
public final class Network {
  /** The slot that a whole sentence must fill. */
  public static final int ROOT = 0;

  /** The state after the root, which belongs to no rule. */
  static final int ACCEPT = 0;

  final int[] starts;
  final int[] begins;
  final int[] ends;
  final int states;
  final int slots;
  final int steps;
  final int omissions;
  final int vocabulary;

  /** State to (target, step), for the arcs that take any word. */
  final ArcTable gaps;

  final WordArcs words;

  /** Word to (rule, target, step), for the arcs from first states that take it. */
  final ArcTable firstWords;

  /** State to (slot, target, step). */
  final ArcTable calls;

  /** Rule to (slot, target, step), for the calls that it can start with; ~target if sole. */
  final ArcTable openings;

  /** Rule to (slot), for each slot that it calls. */
  final ArcTable needs;

  /** State to (index into {@link #omitted}). */
  final ArcTable exits;

  final int[][] omitted;
  final FirstSets firstSets;

  private Network(Builder builder) {
    starts = builder.starts.toArray();
    begins = builder.begins.toArray();
    ends = builder.ends.toArray();
    states = builder.ruleOfState.size();
    slots = builder.slots;
    steps = builder.steps;
    omissions = builder.omissions;
    gaps = new ArcTable(states, builder.gaps);
    words = new WordArcs(states, builder.words);
    vocabulary = builder.vocabulary;
    firstWords = new ArcTable(vocabulary, builder.firstWords);
    calls = new ArcTable(states, builder.calls);
    openings = new ArcTable(starts.length, builder.openings);
    needs = new ArcTable(starts.length, builder.needs);
    exits = new ArcTable(states, builder.exits);
    omitted = builder.omitted.toArray(new int[0][]);
    firstSets = new FirstSets(states, gaps, words, calls, exits);
  }

  /** Collects rules. They are numbered from zero, and a rule's states in the order of making. */
  public static final class Builder {
    private final Ints starts = new Ints();
    private final Ints begins = new Ints();
    private final Ints ends = new Ints();
    private final Ints ruleOfState = new Ints();
    private final Ints gaps = new Ints();
    private final Ints words = new Ints();
    private final Ints firstWords = new Ints();
    private final Ints calls = new Ints();
    private final Ints openings = new Ints();
    private final Ints needs = new Ints();
    private final Set<Long> needed = new HashSet<>();
    private final Ints exits = new Ints();
    private final List<int[]> omitted = new ArrayList<>();
    private int slots = ROOT + 1;
    private int steps;
    private int omissions;
    private int vocabulary;

    public Builder() {
      ruleOfState.add(-1);
    }

    /** Adds a rule and its first state, with the steps of beginning and of ending it. */
    public int rule(int begin, int end) {
      int rule = starts.size();
      starts.add(state(rule));
      begins.add(step(begin));
      ends.add(step(end));
      return rule;
    }

    public int start(int rule) {
      return starts.get(rule);
    }

    public int state(int rule) {
      ruleOfState.add(rule);
      return ruleOfState.size() - 1;
    }

    /** Adds an arc that takes any word. */
    public void scan(int from, int to, int step) {
      add(gaps, from, to, step(step), 0);
    }

    /** Adds an arc that takes one word. */
    public void scan(int from, int word, int to, int step) {
      add(words, from, word, to, step(step));
      int rule = ruleOfState.get(from);
      if (from == start(rule)) {
        add(firstWords, word, rule, to, step);
        vocabulary = Math.max(vocabulary, word + 1);
      }
    }

    /** Adds an arc that takes a constituent. Its step is weighed where the constituent starts. */
    public void call(int from, int slot, int to, int step) {
      int rule = ruleOfState.get(from);
      add(calls, from, need(rule, slot), to, step(step));
      if (from == start(rule)) {
        add(openings, rule, slot, to, step);
      }
    }

    /**
     * Lets a rule cover just what one constituent covers, and leave by an exit of the given state.
     * Such steps are the only source of cycles, so the parser bounds how many it stacks.
     */
    public void soleCall(int rule, int slot, int to, int step) {
      add(openings, rule, need(rule, slot), ~to, step(step));
    }

    public void exit(int state, int... unsaid) {
      add(exits, state, omitted.size(), 0, 0);
      omitted.add(unsaid);
      for (int omission : unsaid) {
        omissions = Math.max(omissions, omission + 1);
      }
    }

    public Network build() {
      return new Network(this);
    }

    private int need(int rule, int slot) {
      if (needed.add(Signature.mix((long) rule << Integer.SIZE | slot))) {
        add(needs, rule, slot, 0, 0);
      }
      slots = Math.max(slots, slot + 1);
      return slot;
    }

    private int step(int step) {
      steps = Math.max(steps, step + 1);
      return step;
    }

    private static void add(Ints list, int key, int a, int b, int c) {
      list.add(key);
      list.add(a);
      list.add(b);
      list.add(c);
    }
  }
}
