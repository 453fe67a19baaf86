package org.tandemnlp.chart.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A weighted grammar whose right-hand sides are automata: a recursive transition network.
 *
 * <p>A rule is a set of states. An arc either scans a word or calls a <em>slot</em>, which any of
 * its member rules may fill. An ordinary context-free rule is a chain; a gap is a loop that scans;
 * a list is a loop that calls; free word order is a lattice of subsets. A rule ends at a state with
 * an exit, which may also supply <em>omissions</em>: arguments that take no word. Every weight is a
 * {@link Factors factor}.
 */
public final class Network {
  /** In place of a factor: the move is not allowed. */
  public static final int NEVER = -1;

  private static final int[] ANYWHERE = {};

  final Ints starts = new Ints();
  final Ints begins = new Ints();
  final Ints ends = new Ints();
  final List<int[]> anchors = new ArrayList<>();
  final Ints ruleOfState = new Ints();

  /** State to (target, factor). */
  final Chains scans = new Chains();

  /** State to (slot, target, factor). */
  final Chains calls = new Chains();

  /** Slot to (rule, target, factor), for the calls that a rule can start with. */
  final Chains firstCalls = new Chains();

  /** Slot to (rule, target, factor), for first calls after which the rule can end at once. */
  final Chains soleCalls = new Chains();

  /** Rule to (slot), for its sole calls. */
  final Chains soleSlots = new Chains();

  /** State to (index into {@link #exitOmissions}). */
  final Chains exits = new Chains();

  final List<int[]> exitOmissions = new ArrayList<>();
  final List<int[]> omissions = new ArrayList<>();

  /** Slot to (rule). */
  final Chains members = new Chains();

  /** Rule to (slot, factor). */
  final Chains uses = new Chains();

  /** End position to (rule, start position, factor). */
  final Chains seeds = new Chains();

  int slots = 1;

  /** Empties the network and keeps its arrays. */
  public void clear() {
    List.of(starts, begins, ends, ruleOfState).forEach(Ints::clear);
    List.of(anchors, exitOmissions, omissions).forEach(List::clear);
    List.of(scans, calls, firstCalls, soleCalls, soleSlots, exits, members, uses, seeds)
        .forEach(Chains::clear);
    slots = 1;
  }

  /** The slot that a whole sentence must fill. */
  public int root() {
    return 0;
  }

  public int slot() {
    return slots++;
  }

  /** Adds a rule, with its factors by the position where it begins and where it ends. */
  public int rule(int begin, int end) {
    int rule = starts.size();
    starts.add(state(rule));
    begins.add(begin);
    ends.add(end);
    anchors.add(ANYWHERE);
    return rule;
  }

  /** Adds a rule that stands only where it is {@link #seed seeded}. */
  public int seededRule() {
    return rule(NEVER, NEVER);
  }

  /** Puts a finished constituent over the words from start up to end. */
  public void seed(int rule, int start, int end, int factor) {
    seeds.add(end, rule, start, factor);
  }

  /**
   * Keeps a rule to spans that hold one of its anchors.
   *
   * @param next for each position, the first anchor at or after it, or else the sentence's length
   */
  public void anchor(int rule, int[] next) {
    anchors.set(rule, next);
  }

  public int start(int rule) {
    return starts.get(rule);
  }

  public int state(int rule) {
    ruleOfState.add(rule);
    return ruleOfState.size() - 1;
  }

  /** Adds an arc that takes a word, with its factors by the word's position. */
  public void scan(int from, int to, int factor) {
    scans.add(from, to, factor, 0);
  }

  /** Adds an arc that takes a constituent, with its factors by where the constituent starts. */
  public void call(int from, int slot, int to, int factor) {
    calls.add(from, slot, to, factor);
    int rule = ruleOfState.get(from);
    if (from == start(rule)) {
      firstCalls.add(slot, rule, to, factor);
    }
  }

  /**
   * Lets a rule cover just what one constituent covers, and leave by an exit of the given state.
   * Such steps are the only source of cycles, so the parser bounds how many it stacks.
   */
  public void soleCall(int rule, int slot, int to, int factor) {
    soleCalls.add(slot, rule, to, factor);
    soleSlots.add(rule, slot, 0, 0);
  }

  public void exit(int state, int... omitted) {
    exits.add(state, exitOmissions.size(), 0, 0);
    exitOmissions.add(omitted);
  }

  /** Adds an argument that takes no word, and is any one of the given single factors. */
  public int omission(int... choices) {
    omissions.add(choices);
    return omissions.size() - 1;
  }

  /** Lets a rule fill a slot, at the price of a single factor. */
  public void member(int slot, int rule, int factor) {
    members.add(slot, rule, 0, 0);
    uses.add(rule, slot, factor, 0);
  }

  int rules() {
    return starts.size();
  }

  int states() {
    return ruleOfState.size();
  }
}
