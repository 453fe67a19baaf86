package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tandemnlp.transfer.internal.morphology.Reading;

/** One use of a pair, and what is attached at its source nodes. It is equal only to itself. */
final class DerivationTree {
  final Anchored anchored;
  final Map<Integer, DerivationTree> guests = new TreeMap<>();
  final Map<Integer, Reading> words = new HashMap<>();

  /** A pair is used once, as its word is; an empty word may recur, but nothing attaches to it. */
  DerivationTree(Anchored anchored, List<Step> steps) {
    this.anchored = anchored;
    for (Step step : steps) {
      if (step instanceof Step.Attach attach && attach.host().equals(anchored)) {
        guests.put(attach.node(), new DerivationTree(attach.guest(), steps));
      } else if (step instanceof Step.Fill fill && fill.host().equals(anchored)) {
        words.put(fill.node(), fill.word());
      }
    }
  }

  /** Guests before their hosts. */
  List<DerivationTree> postorder() {
    List<DerivationTree> all = new ArrayList<>();
    guests.values().forEach(guest -> all.addAll(guest.postorder()));
    all.add(this);
    return all;
  }
}
