package org.tandemnlp.learning.internal.decode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.mrl.internal.Term;

/** One use of a template in a derivation, with the uses that are its arguments. */
final class Use {
  static final int UNKNOWN = -1;

  /** The words from start up to end; an unsaid part has none. */
  int start;

  int end;

  /** The hole of its parent that it fills; unknown for an unsaid part until it is placed. */
  int hole = UNKNOWN;

  final Ints words = new Ints();
  final Ints factors = new Ints();
  final List<Use> arguments = new ArrayList<>(2);
  private @Nullable Member member;
  @Nullable Term term;

  /** Reads the tree of uses from a derivation's factors, which come in sentence order. */
  static Use of(Derivation derivation, Factors<Label> factors) {
    Deque<Use> open = new ArrayDeque<>();
    Use last = new Use();
    for (int factor : derivation.factors()) {
      if (!factors.hasLabel(factor)) {
        continue;
      }
      Label label = factors.label(factor);
      if (label instanceof Step step) {
        last = take(step, factor, factors.position(factor), open, last);
      } else if (label instanceof Seed seed) {
        last = new Use();
        last.start = seed.start();
        last.end = seed.end();
        for (int word = seed.start(); word < seed.end(); word++) {
          last.words.add(word);
        }
        last.factors.add(factor);
      } else if (label instanceof Member member) {
        last.member = member;
        last.factors.add(factor);
      } else if (label instanceof Omission omission) {
        Use unsaid = new Use();
        unsaid.member = new Member(omission.role(), omission.child());
        unsaid.factors.add(factor);
        open.getFirst().arguments.add(unsaid);
      }
    }
    return last;
  }

  /** Returns the use that was last finished. */
  private static Use take(Step step, int factor, int position, Deque<Use> open, Use last) {
    if (step.move() == Label.Move.BEGIN) {
      open.push(new Use());
      open.getFirst().start = position;
    }
    Use use = open.getFirst();
    use.factors.add(factor);
    switch (step.move()) {
      case BEGIN -> {}
      case WORD -> use.words.add(position);
      case CALL -> {
        last.hole = step.hole();
        use.arguments.add(last);
      }
      case END -> {
        use.end = position;
        for (Use argument : use.arguments) {
          if (argument.hole == UNKNOWN) {
            argument.start = position;
            argument.end = position;
          }
        }
        return open.pop();
      }
    }
    return last;
  }

  Template template() {
    return member().child();
  }

  Role role() {
    return member().role();
  }

  private Member member() {
    if (member == null) {
      throw new IllegalStateException("a finished rule fills a role");
    }
    return member;
  }

  boolean isUnsaid() {
    return start == end;
  }

  /** This use and all within it, parents first. */
  List<Use> all() {
    List<Use> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<Use> all) {
    all.add(this);
    arguments.forEach(argument -> argument.collect(all));
  }
}
