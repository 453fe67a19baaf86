package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Chains.END;
import static org.tandemnlp.chart.internal.Forest.NONE;
import static org.tandemnlp.chart.internal.Forest.UNIT;

import java.util.Arrays;

/**
 * Earley's parser over a {@link Network}, with an optional beam.
 *
 * <p>An item is a state over a span; a constituent is a finished rule over a span; an argument is
 * all the constituents that can fill one slot over a span. The spans that end at one word are
 * filled from the shortest to the longest, so a node's weight is whole before anything uses it, and
 * all rivals for a span are known when the beam is drawn.
 *
 * <p>A parser keeps its arrays between sentences. It serves one thread, and the forest that it
 * returns lasts until its next parse.
 */
public final class Earley {
  /** Most predicted rules never take a step, so their first item is made only when one does. */
  private static final int PREDICTED = -2;

  private Network network = new Network();
  private Search search = Search.exhaustive(0, 0);
  private final Forest forest = new Forest(new Factors<>(0, (label, position) -> 1));
  private Exits exits = new Exits(network, forest);
  private int length;
  private long work;
  private int reached;

  private final Drafts itemDrafts = new Drafts(forest);
  private final Drafts layerDrafts = new Drafts(forest);
  private final Drafts ruleDrafts = new Drafts(forest);
  private final Drafts slotDrafts = new Drafts(forest);
  private final Ints layer = new Ints();
  private final Ints filled = new Ints();
  private final Ints agenda = new Ints();

  /** Pairs of state and node for this column and the last, with where each origin's pairs lie. */
  private Ints items = new Ints();

  private Ints lastItems = new Ints();
  private int[] bounds = new int[0];
  private int[] lastBounds = new int[0];

  /** Origin to (place in {@link #arguments}, item node, index into {@link #moves}). */
  private final Chains waiting = new Chains();

  /** Pairs of target state and factor. */
  private final Ints moves = new Ints();

  /** By position and rule: the item that begins it, or {@link Forest#UNIT} if there is none. */
  private int[] begun = new int[0];

  /** By position and slot. */
  private boolean[] awaited = new boolean[0];

  /** By position and slot. Nodes below {@link #columnStart} are left from earlier columns. */
  private int[] arguments = new int[0];

  private int columnStart;

  /**
   * Parses the sentence that the factors stand for.
   *
   * @throws WorkLimitException if that takes more steps than the search allows
   */
  public Forest parse(Network grammar, Factors<?> factors, Search effort) {
    prepare(grammar, factors, effort);
    await(0, network.root());
    for (int end = 1; end <= length; end++) {
      predict(end - 1);
      turnColumn();
      for (int start = end - 1; start >= 0; start--) {
        fill(start, end);
      }
    }
    if (length > 0 && arguments[network.root()] >= columnStart) {
      forest.setGoal(arguments[network.root()]);
    }
    return forest;
  }

  /** How many words of the last sentence some item got past. */
  public int reached() {
    return reached;
  }

  private void prepare(Network grammar, Factors<?> factors, Search effort) {
    network = grammar;
    search = effort;
    length = factors.length();
    work = 0;
    reached = 0;
    forest.reset(factors);
    exits = new Exits(network, forest);
    itemDrafts.reset(network.states());
    layerDrafts.reset(network.rules());
    ruleDrafts.reset(network.rules());
    slotDrafts.reset(network.slots);
    items.clear();
    moves.clear();
    agenda.clear();
    waiting.clear();
    spend((length + 1L) * (network.rules() + network.slots));
    bounds = new int[length + 2];
    lastBounds = new int[length + 2];
    begun = zeroed(begun, (length + 1) * network.rules());
    arguments = zeroed(arguments, (length + 1) * network.slots);
    awaited = new boolean[(length + 1) * network.slots];
  }

  private static int[] zeroed(int[] old, int size) {
    if (old.length < size) {
      return new int[size];
    }
    Arrays.fill(old, 0, size, 0);
    return old;
  }

  private void turnColumn() {
    Ints spareItems = lastItems;
    lastItems = items;
    items = spareItems;
    items.clear();
    int[] spareBounds = lastBounds;
    lastBounds = bounds;
    bounds = spareBounds;
    Arrays.fill(bounds, 0);
    columnStart = forest.nodes();
  }

  private void await(int position, int slot) {
    if (!awaited[position * network.slots + slot]) {
      awaited[position * network.slots + slot] = true;
      agenda.add(slot);
    }
  }

  /** Begins every rule that could fill a slot awaited here, and then what those rules await. */
  private void predict(int position) {
    Chains members = network.members;
    Chains calls = network.calls;
    Chains soleSlots = network.soleSlots;
    int row = position * network.rules();
    while (agenda.size() > 0) {
      for (int m = members.first(agenda.removeLast()); m != END; m = members.next(m)) {
        int rule = members.a(m);
        int begin = network.begins.get(rule);
        if (begun[row + rule] == UNIT
            && begin != Network.NEVER
            && anchored(rule, position, length)) {
          begun[row + rule] = PREDICTED;
          for (int c = calls.first(network.start(rule)); c != END; c = calls.next(c)) {
            await(position, calls.a(c));
          }
          for (int s = soleSlots.first(rule); s != END; s = soleSlots.next(s)) {
            await(position, soleSlots.a(s));
          }
        }
      }
    }
  }

  private boolean anchored(int rule, int start, int end) {
    int[] next = network.anchors.get(rule);
    return next.length == 0 || next[start] < end;
  }

  private void fill(int start, int end) {
    scan(start, end);
    complete(start);
    sow(start, end);
    int first = items.size();
    double heaviest = Math.max(itemDrafts.heaviest(), layerDrafts.heaviest());
    if (heaviest > 0) {
      reached = end;
      int edgesBefore = forest.edges();
      double least = heaviest * search.beam();
      flush(itemDrafts, least, items);
      for (int i = first; i < items.size(); i += 2) {
        finish(items.get(i), items.get(i + 1), start, end);
      }
      stackSoleCalls(start, end, least);
      offerConstituents(start, end, least);
      for (int i = first; i < items.size() && end < length; i += 2) {
        enlist(items.get(i), items.get(i + 1), start, end);
      }
      spend(forest.edges() - edgesBefore);
    }
    bounds[start] = items.size();
  }

  /** Moves the items that end one word earlier over that word. */
  private void scan(int start, int end) {
    if (start == end - 1) {
      for (int rule = 0; rule < network.rules(); rule++) {
        if (begun[start * network.rules() + rule] != UNIT && canScan(network.start(rule), start)) {
          scanFrom(network.start(rule), beginning(rule, start), start);
        }
      }
    } else {
      for (int i = lastBounds[start + 1]; i < lastBounds[start]; i += 2) {
        scanFrom(lastItems.get(i), lastItems.get(i + 1), end - 1);
      }
    }
  }

  private int beginning(int rule, int position) {
    int at = position * network.rules() + rule;
    if (begun[at] == PREDICTED) {
      begun[at] = forest.node(network.begins.get(rule) + position, UNIT, UNIT);
    }
    return begun[at];
  }

  private boolean canScan(int state, int position) {
    Chains scans = network.scans;
    for (int s = scans.first(state); s != END; s = scans.next(s)) {
      if (forest.factors().weight(scans.b(s) + position) > 0) {
        return true;
      }
    }
    return false;
  }

  private void scanFrom(int state, int node, int position) {
    Chains scans = network.scans;
    for (int s = scans.first(state); s != END; s = scans.next(s)) {
      itemDrafts.add(scans.a(s), scans.b(s) + position, node, UNIT);
    }
  }

  /** Moves the items that wait for a slot over the arguments that end in this column. */
  private void complete(int start) {
    int steps = 1;
    for (int w = waiting.first(start); w != END; w = waiting.next(w)) {
      int argument = arguments[waiting.a(w)];
      if (argument >= columnStart) {
        int move = waiting.c(w);
        itemDrafts.add(moves.get(move), moves.get(move + 1), waiting.b(w), argument);
      }
      steps++;
    }
    spend(steps);
  }

  private void sow(int start, int end) {
    Chains seeds = network.seeds;
    for (int s = seeds.first(end); s != END; s = seeds.next(s)) {
      if (seeds.b(s) == start && isAwaited(seeds.a(s), start)) {
        layerDrafts.add(seeds.a(s), seeds.c(s), UNIT, UNIT);
      }
    }
  }

  private boolean isAwaited(int rule, int start) {
    Chains uses = network.uses;
    for (int u = uses.first(rule); u != END; u = uses.next(u)) {
      if (awaited[start * network.slots + uses.a(u)]) {
        return true;
      }
    }
    return false;
  }

  private void finish(int state, int node, int start, int end) {
    int rule = network.ruleOfState.get(state);
    int exit = exits.of(state);
    if (exit != NONE && anchored(rule, start, end)) {
      layerDrafts.add(rule, network.ends.get(rule) + end, node, exit);
    }
  }

  /** Builds the constituents of a span in layers, each wrapping the one before and no word. */
  private void stackSoleCalls(int start, int end, double least) {
    Chains soleCalls = network.soleCalls;
    for (int depth = 0; layerDrafts.heaviest() > 0; depth++) {
      layer.clear();
      flush(layerDrafts, least, layer);
      for (int i = 0; i < layer.size(); i += 2) {
        ruleDrafts.add(layer.get(i), Factors.ONE, layer.get(i + 1), UNIT);
      }
      if (depth == search.depth()) {
        return;
      }
      fillSlots(start, true, least);
      for (int i = 0; i < filled.size(); i += 2) {
        for (int c = soleCalls.first(filled.get(i)); c != END; c = soleCalls.next(c)) {
          int item = firstCall(soleCalls, c, filled.get(i + 1), start, least);
          if (item != NONE) {
            finish(soleCalls.b(c), item, start, end);
          }
        }
      }
    }
  }

  /** Turns the span's constituents into arguments, and starts the rules that begin with them. */
  private void offerConstituents(int start, int end, double least) {
    Chains firstCalls = network.firstCalls;
    layer.clear();
    flush(ruleDrafts, 0, layer);
    fillSlots(start, false, least);
    for (int i = 0; i < filled.size(); i += 2) {
      int slot = filled.get(i);
      int argument = filled.get(i + 1);
      arguments[start * network.slots + slot] = argument;
      for (int c = firstCalls.first(slot); c != END && end < length; c = firstCalls.next(c)) {
        int target = firstCalls.b(c);
        boolean goesOn = network.calls.first(target) != END || canScan(target, end);
        int item = goesOn ? firstCall(firstCalls, c, argument, start, least) : NONE;
        if (item != NONE) {
          items.add(target);
          items.add(item);
        }
      }
    }
  }

  private void fillSlots(int start, boolean soleOnly, double least) {
    Chains uses = network.uses;
    Factors<?> factors = forest.factors();
    int row = start * network.slots;
    double faintest = least * search.edgeBeam();
    for (int i = 0; i < layer.size(); i += 2) {
      int node = layer.get(i + 1);
      double inside = forest.inside(node);
      for (int u = uses.first(layer.get(i)); u != END; u = uses.next(u)) {
        int slot = uses.a(u);
        if (awaited[row + slot] && (!soleOnly || network.soleCalls.first(slot) != END)) {
          double weight = inside * factors.weight(uses.b(u));
          if (weight > faintest) {
            slotDrafts.add(slot, uses.b(u), node, UNIT, weight);
          }
        }
      }
    }
    filled.clear();
    flush(slotDrafts, least, filled);
  }

  private int firstCall(Chains calls, int call, int argument, int start, double least) {
    if (begun[start * network.rules() + calls.a(call)] == UNIT) {
      return NONE;
    }
    int beginning = beginning(calls.a(call), start);
    int factor = calls.c(call) + start;
    double weight = forest.weight(factor, beginning, argument);
    return weight > 0 && weight >= least ? forest.node(factor, beginning, argument) : NONE;
  }

  /** Notes the slots that a new item waits for. */
  private void enlist(int state, int node, int start, int end) {
    Chains calls = network.calls;
    for (int c = calls.first(state); c != END; c = calls.next(c)) {
      await(end, calls.a(c));
      waiting.add(start, end * network.slots + calls.a(c), node, moves.size());
      moves.add(calls.b(c));
      moves.add(calls.c(c) + end);
    }
  }

  private void flush(Drafts drafts, double least, Ints made) {
    drafts.flush(least, search.edgeBeam(), made);
  }

  private void spend(long steps) {
    work += steps;
    if (work > search.work()) {
      throw new WorkLimitException(search.work());
    }
  }
}
