package org.tandemnlp.unl.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.unl.internal.graph.Network.Arc;

/**
 * Compares networks by colour refinement. Where colours leave a choice, it pairs two vertices,
 * gives them a colour of their own and refines again. The final pairing is verified, so a collision
 * of colours cannot make unequal networks equal.
 */
public final class Isomorphism {
  private Isomorphism() {}

  static boolean exists(Network a, Network b) {
    return a.vertices().size() == b.vertices().size()
        && a.arcs().size() == b.arcs().size()
        && search(a, colours(a), b, colours(b));
  }

  /** A number for each vertex that depends on neither order nor ids. */
  static long[] colours(Network network) {
    return refine(
        network, network.vertices().stream().mapToLong(v -> v.label().hashCode()).toArray());
  }

  private static boolean search(Network a, long[] left, Network b, long[] right) {
    long[] sorted = Arrays.stream(left).sorted().toArray();
    if (!Arrays.equals(sorted, Arrays.stream(right).sorted().toArray())) {
      return false;
    }
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        int v = 0;
        while (left[v] != sorted[i]) {
          v++;
        }
        for (int w = 0; w < right.length; w++) {
          if (right[w] == left[v] && search(a, single(a, left, v), b, single(b, right, w))) {
            return true;
          }
        }
        return false;
      }
    }
    return verify(a, left, b, right);
  }

  private static boolean verify(Network a, long[] left, Network b, long[] right) {
    Map<Long, Integer> byColour = new HashMap<>();
    for (int w = 0; w < right.length; w++) {
      byColour.put(right[w], w);
    }
    // Shifted by one, so that the main scope maps to itself.
    int[] image = new int[left.length + 1];
    image[0] = Network.MAIN;
    for (int v = 0; v < left.length; v++) {
      image[v + 1] = byColour.getOrDefault(left[v], 0);
      if (!a.vertices().get(v).label().equals(b.vertices().get(image[v + 1]).label())) {
        return false;
      }
    }
    Set<Arc> arcs = new HashSet<>(b.arcs());
    return a.arcs().stream()
        .allMatch(
            r ->
                arcs.contains(
                    new Arc(
                        r.label(),
                        image[r.scope() + 1],
                        image[r.source() + 1],
                        image[r.target() + 1])));
  }

  private static long[] single(Network network, long[] colours, int v) {
    long[] marked = colours.clone();
    marked[v] = mix(marked[v], 7);
    return refine(network, marked);
  }

  private static long[] refine(Network network, long[] start) {
    long[] colours = start;
    for (long classes = 0, now = count(colours); now > classes; now = count(colours)) {
      classes = now;
      colours = step(network, colours);
    }
    return colours;
  }

  private static long[] step(Network network, long[] colours) {
    long[] next = Arrays.stream(colours).map(colour -> mix(colour, 0)).toArray();
    boolean[] linked = new boolean[colours.length];
    for (Arc arc : network.arcs()) {
      long scope = arc.scope() == Network.MAIN ? 0 : colours[arc.scope()];
      long colour =
          mix(
              mix(mix(arc.label().hashCode(), scope), colours[arc.source()]),
              colours[arc.target()]);
      next[arc.source()] += mix(colour, 1);
      next[arc.target()] += mix(colour, 2);
      if (arc.scope() != Network.MAIN) {
        next[arc.scope()] += mix(colour, 3);
      }
      linked[arc.source()] = true;
      linked[arc.target()] = true;
    }
    for (int v = 0; v < colours.length; v++) {
      int scope = network.vertices().get(v).scope();
      if (!linked[v] && scope != Network.MAIN) {
        next[v] += mix(colours[scope], 4);
        next[scope] += mix(colours[v], 5);
      }
    }
    return next;
  }

  private static long count(long[] colours) {
    return Arrays.stream(colours).distinct().count();
  }

  /** Combines two hashes; the order matters. */
  public static long mix(long a, long b) {
    long mixed = (a * 0x9E3779B97F4A7C15L + b + 1) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }
}
