package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Constant;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;

/**
 * Numbers the variables of a formula by their roles, so that neither names nor the order of
 * unordered arguments count.
 *
 * <p>This is colour refinement: a variable's colour is a hash of the formula as seen from it. Where
 * colours stay equal, the variables are taken to be interchangeable and one is set apart. That can
 * only err in regular graphs with cycles, by telling equal formulas apart.
 */
final class CanonicalNumbering {
  private static final long SELF = 0x5bd1e995L;

  private final Formula formula;
  private final IdentityHashMap<Formula, Long> labels = new IdentityHashMap<>();
  private long[] colours;

  private CanonicalNumbering(Formula formula, int count, Language base) {
    this.formula = formula;
    colours = new long[count];
    formula.parts().forEach(part -> labels.put(part, (long) label(part, base).hashCode()));
  }

  /** The number of each variable. They count from zero, and the shared ones keep theirs. */
  static int[] of(Formula formula, int shared, Language base) {
    int count = Math.max(shared, formula.occurrences().stream().reduce(-1, Math::max) + 1);
    int[] numbers = IntStream.range(0, count).toArray();
    if (count - shared > 1) {
      List<Integer> order = new CanonicalNumbering(formula, count, base).order(shared);
      IntStream.range(0, order.size()).forEach(rank -> numbers[order.get(rank)] = shared + rank);
    }
    return numbers;
  }

  private static String label(Formula part, Language base) {
    if (part instanceof Application node) {
      return node.arguments().isEmpty()
          ? base.canonical(new Term.Node(node.production(), List.of()))
          : node.production().shape();
    }
    if (part instanceof Constant constant) {
      return base.canonical(constant.literal());
    }
    return part instanceof Gap gap ? "<" + gap.index() : ((Variable) part).suffix();
  }

  private List<Integer> order(int shared) {
    Arrays.setAll(colours, id -> id < shared ? id + 1 : 0);
    List<Integer> order = new ArrayList<>(IntStream.range(shared, colours.length).boxed().toList());
    for (int tied = 0; tied >= 0; ) {
      refine();
      order.sort(Comparator.comparingLong(id -> colours[id]));
      tied =
          IntStream.range(1, order.size())
              .filter(i -> colours[order.get(i)] == colours[order.get(i - 1)])
              .findFirst()
              .orElse(-1);
      if (tied >= 0) {
        colours[order.get(tied)]++;
      }
    }
    return order;
  }

  private void refine() {
    for (long before = 0, now = distinct();
        now > before && now < colours.length;
        now = distinct()) {
      before = now;
      colours =
          IntStream.range(0, colours.length)
              .mapToLong(id -> mix(colours[id] + hash(formula, id)))
              .toArray();
    }
  }

  private long distinct() {
    return Arrays.stream(colours).distinct().count();
  }

  private long hash(Formula part, int self) {
    long hash = labels.getOrDefault(part, 0L);
    if (part instanceof Application node) {
      for (int i = 0; i < node.arguments().size(); i++) {
        hash += mix(hash(node.arguments().get(i), self) + (node.slot(i).unordered() ? 0 : i + 1));
      }
    } else {
      for (int id : part.occurrences()) {
        hash = mix(hash) + (id == self ? SELF : colours[id]);
      }
    }
    return mix(hash);
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
