package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Bindings;
import org.tandemnlp.transfer.internal.feature.Unifier;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.grammar.Node;
import org.tandemnlp.transfer.internal.grammar.TreePair;
import org.tandemnlp.transfer.internal.morphology.Reading;

/**
 * Parses a lattice with a feature-based tree-adjoining grammar, bottom up (after Vijay-Shanker and
 * Joshi 1985), with an agenda so that only items that exist are visited.
 *
 * <p>An item has four points, an anchor, and the values of the tree's variables. Values are drawn
 * from a finite set, so the number of items is polynomial in the length of the sentence. Variables
 * that no later step can see are forgotten, so that items which differ only in them are packed.
 */
final class Chart {
  /** The most inferences for one sentence. */
  static final int MAX_STEPS = 1_000_000;

  /** The most items, which with their edges fit in a heap of 256 MB. */
  static final int MAX_ITEMS = 400_000;

  private record Leaf(Anchored owner, int node) {}

  /** The point at which a child starts, and its elder siblings end. */
  private record Joint(Anchored owner, int child, int point) {}

  /** Where an auxiliary tree meets its host. */
  private record Socket(String fit, Item.Span span) {}

  private final Grammar grammar;
  private final BitSet ignored;
  private final BitSet clashed = new BitSet();
  private final Unifier unifier = new Unifier();
  private final Map<Item.Key, Item> items = new HashMap<>();

  /** Many items know the same of their variables, and share one copy of it. */
  private final Map<Bindings, Bindings> states = new HashMap<>();

  private final Queue<Item> agenda = new ArrayDeque<>();
  private final Map<String, List<Leaf>> leaves = new HashMap<>();
  private final Map<Joint, List<Item>> elders = new HashMap<>();
  private final Map<Joint, List<Item>> youngers = new HashMap<>();
  private final Map<Socket, List<Item>> hosts = new HashMap<>();
  private final Map<Socket, List<Item>> auxiliaries = new HashMap<>();
  private final List<Item> phrases = new ArrayList<>();
  private final int budget;
  private int steps;

  /** Parses, with no regard for the ignored features, until done or out of steps. */
  Chart(Grammar grammar, List<Anchored> trees, List<Reading> readings, BitSet ignored, int budget) {
    this.budget = budget;
    this.grammar = grammar;
    this.ignored = ignored;
    for (int i = 0; i < trees.size() && !isExhausted(); i++) {
      seed(trees.get(i), readings);
    }
    while (!agenda.isEmpty() && !isExhausted()) {
      Item item = agenda.remove();
      Item.Key key = item.key;
      if (key.stage() == Item.CLOSED && key.node() == 0) {
        offerTree(item);
      } else if (key.stage() == Item.CLOSED) {
        offerChild(item);
      } else if (key.stage() < key.owner().tree.children(key.node()).length) {
        seekChild(item);
      } else {
        close(item);
      }
    }
  }

  boolean isExhausted() {
    return steps > budget || items.size() > MAX_ITEMS;
  }

  int steps() {
    return steps;
  }

  /** The features that stopped some inference. */
  BitSet clashed() {
    return clashed;
  }

  /** The finished initial trees. */
  List<Item> phrases() {
    return phrases;
  }

  private void seed(Anchored owner, List<Reading> readings) {
    ElementaryTree tree = owner.tree;
    Item.Span anchor = new Item.Span(owner.reading.from(), owner.reading.to());
    add(new Item.Key(owner, tree.anchor(), 0, anchor, null, owner.bindings), null, null, null);
    for (int node = 0; node < tree.size(); node++) {
      TreePair.Site site = owner.pair.sites().get(node);
      if (tree.kind(node) == Node.Kind.FOOT) {
        at(leaves, owner.fit).add(new Leaf(owner, node));
      } else if (tree.kind(node) == Node.Kind.SUBSTITUTION && site != null) {
        at(leaves, site.fit()).add(new Leaf(owner, node));
      } else if (tree.kind(node) == Node.Kind.WORD) {
        for (Reading word : readings) {
          fill(owner, node, word);
        }
      }
    }
  }

  private void fill(Anchored owner, int node, Reading word) {
    if (Anchored.fills(word, owner.tree, node) && owner.admits(node, word.from(), word.to())) {
      begin(owner.bindings);
      if (Anchored.impose(grammar, unifier, owner.tree.top(node), 0, word.lemma(), word.features())
          == Unifier.ABSENT) {
        add(
            closed(owner, node, new Item.Span(word.from(), word.to()), null),
            new Step.Fill(owner, node, word),
            null,
            null);
      }
    }
  }

  private void offerTree(Item guest) {
    Item.Key key = guest.key;
    if (key.gap() != null) {
      Socket socket = new Socket(key.owner().fit, key.gap());
      at(auxiliaries, socket).add(guest);
      at(hosts, socket).forEach(host -> adjoin(host, guest));
    } else {
      phrases.add(guest);
      at(leaves, key.owner().fit).forEach(leaf -> substitute(leaf, guest));
    }
  }

  private void substitute(Leaf leaf, Item guest) {
    Item.Key key = guest.key;
    if (leaf.owner.admits(leaf.node, key.span().from(), key.span().to())) {
      begin(leaf.owner.bindings);
      if (unify(
          leaf.owner.tree.top(leaf.node), key.owner().tree.top(0), unifier.add(key.bindings()))) {
        add(
            closed(leaf.owner, leaf.node, key.span(), null),
            new Step.Attach(leaf.owner, leaf.node, key.owner()),
            guest,
            null);
      }
    }
  }

  private void offerChild(Item child) {
    Item.Key key = child.key;
    int parent = key.owner().tree.parent(key.node());
    if (key.node() == parent + 1) {
      add(
          new Item.Key(key.owner(), parent, 1, key.span(), key.gap(), key.bindings()),
          null,
          child,
          null);
    } else {
      Joint joint = new Joint(key.owner(), key.node(), key.span().from());
      at(youngers, joint).add(child);
      at(elders, joint).forEach(elder -> join(elder, child));
    }
  }

  private void seekChild(Item elder) {
    Item.Key key = elder.key;
    Joint joint =
        new Joint(key.owner(), key.owner().tree.children(key.node())[key.stage()], key.span().to());
    at(elders, joint).add(elder);
    at(youngers, joint).forEach(child -> join(elder, child));
  }

  private void join(Item elder, Item child) {
    Item.Key left = elder.key;
    Item.Key right = child.key;
    ElementaryTree tree = left.owner().tree;
    begin(left.bindings());
    int count = unifier.add(right.bindings());
    for (int variable = 0; variable < count; variable++) {
      if (!unifier.unify(variable, count + variable)) {
        clashed.set(tree.featureOf(variable));
        return;
      }
    }
    Bindings both =
        unifier.freeze(
            count, tree.firstVariable(left.node() + 1), tree.firstVariable(tree.end(right.node())));
    Item.Span span = new Item.Span(left.span().from(), right.span().to());
    Item.Span gap = left.gap() != null ? left.gap() : right.gap();
    add(
        new Item.Key(left.owner(), left.node(), left.stage() + 1, span, gap, both),
        null,
        elder,
        child);
  }

  /** Goes on without adjunction, and with each auxiliary tree that can wrap the node. */
  private void close(Item host) {
    Item.Key key = host.key;
    ElementaryTree tree = key.owner().tree;
    begin(key.bindings());
    if (unify(tree.top(key.node()), tree.bottom(key.node()), 0)) {
      add(closed(key.owner(), key.node(), key.span(), key.gap()), null, host, null);
    }
    TreePair.Site site = key.owner().pair.sites().get(key.node());
    if (site != null) {
      Socket socket = new Socket(site.fit(), key.span());
      if (at(hosts, socket).isEmpty()) {
        at(leaves, site.fit()).forEach(foot -> standFoot(foot, key.span()));
      }
      at(hosts, socket).add(host);
      at(auxiliaries, socket).forEach(guest -> adjoin(host, guest));
    }
  }

  private void standFoot(Leaf foot, Item.Span span) {
    if (foot.owner.admits(foot.node, span.from(), span.to())) {
      add(
          new Item.Key(foot.owner, foot.node, Item.CLOSED, span, span, foot.owner.bindings),
          null,
          null,
          null);
    }
  }

  private void adjoin(Item host, Item guest) {
    Item.Key key = host.key;
    ElementaryTree tree = key.owner().tree;
    ElementaryTree auxiliary = guest.key.owner().tree;
    begin(key.bindings());
    int offset = unifier.add(guest.key.bindings());
    if (unify(tree.bottom(key.node()), auxiliary.bottom(auxiliary.foot()), offset)
        && unify(tree.top(key.node()), auxiliary.top(0), offset)) {
      add(
          closed(key.owner(), key.node(), guest.key.span(), key.gap()),
          new Step.Attach(key.owner(), key.node(), guest.key.owner()),
          host,
          guest);
    }
  }

  /** The phrases over a span that one of the start trees takes, each with that tree. */
  Map<Item, Step.Start> goals(Item.Span span, List<ElementaryTree> starts) {
    Map<Item, Step.Start> goals = new LinkedHashMap<>();
    for (Item phrase : phrases) {
      Anchored owner = phrase.key.owner();
      for (ElementaryTree start : starts) {
        if (phrase.key.span().equals(span) && start.category(0).equals(owner.tree.category(0))) {
          begin(start.bindings());
          if (unify(start.top(0), owner.tree.top(0), unifier.add(phrase.key.bindings()))) {
            goals.put(phrase, new Step.Start(owner, start));
          }
        }
      }
    }
    return goals;
  }

  private void begin(Bindings bindings) {
    steps++;
    unifier.clear();
    unifier.add(bindings);
  }

  private boolean unify(int[] own, int[] other, int offset) {
    int clash = unifier.unify(own, 0, other, offset, ignored);
    if (clash != Unifier.ABSENT) {
      clashed.set(clash);
    }
    return clash == Unifier.ABSENT;
  }

  private Item.Key closed(Anchored owner, int node, Item.Span span, Item.@Nullable Span gap) {
    ElementaryTree tree = owner.tree;
    Bindings bindings =
        unifier.freeze(
            tree.firstVariable(tree.size()),
            tree.firstVariable(node),
            tree.firstVariable(tree.end(node)));
    return new Item.Key(owner, node, Item.CLOSED, span, gap, bindings);
  }

  private void add(Item.Key key, @Nullable Step step, @Nullable Item left, @Nullable Item right) {
    Item item = items.get(key);
    if (item == null) {
      Bindings shared = states.computeIfAbsent(key.bindings(), same -> same);
      item =
          new Item(
              new Item.Key(key.owner(), key.node(), key.stage(), key.span(), key.gap(), shared));
      items.put(item.key, item);
      agenda.add(item);
    }
    item.addEdge(step, left, right);
  }

  private static <K, V> List<V> at(Map<K, List<V>> index, K key) {
    return index.computeIfAbsent(key, absent -> new ArrayList<>());
  }
}
