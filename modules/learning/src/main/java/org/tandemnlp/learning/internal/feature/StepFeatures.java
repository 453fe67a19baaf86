package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.learning.internal.feature.ContextFeatures.Names;
import org.tandemnlp.learning.internal.feature.FactorLabel.Transition;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.grammar.Step;
import org.tandemnlp.learning.internal.linear.Name;

/** Says which features each step of an automaton has. */
public final class StepFeatures {
  private final List<FragmentFeatures> fragments;

  /** Steps whose features are the same share an entry in each word's table. */
  private final Map<Long, ContextFeatures> contexts = new HashMap<>();

  private int entries;

  StepFeatures(List<FragmentFeatures> fragments) {
    this.fragments = fragments;
  }

  /** The feature that holds the weight of a lexical rule, by its place in the inventory. */
  public static Name nameOfRule(int index) {
    return Key.LEXICAL_RULE.with(index + 1);
  }

  Transition of(Step step) {
    Step.Action action = step.action();
    if (action instanceof Step.Begin begin) {
      Name name = name(begin.shape());
      return label(
          step, begin.shape(), Names.of(names(begin.shape())).withEdge(name).withWindow(name));
    }
    if (action instanceof Step.Gap gap) {
      Name state = state(gap.shape(), gap.state());
      Names names = Names.of(List.of(state.and(Key.TAKES_WORD.get())));
      return label(step, gap.shape(), gap.state().hasArguments() ? names.withWord(state) : names);
    }
    if (action instanceof Step.Call call) {
      return label(step, Shape.NONE, call(call));
    }
    if (action instanceof Step.End end) {
      return label(
          step, Shape.NONE, Names.of(List.of()).withEdge(name(end.shape()).and(Key.ENDS.get())));
    }
    return lexical(step);
  }

  private Names call(Step.Call call) {
    Name reads = Key.READS.with(call.target().name());
    List<Name> always = new ArrayList<>(List.of(state(call.shape(), call.state()).and(reads)));
    if (call.manner().outOfOrder()) {
      always.add(Key.OUT_OF_ORDER.get());
    }
    if (call.manner().sole()) {
      always.addAll(List.of(Key.NO_WORD.get(), name(call.shape()).and(Key.NO_WORD.get())));
    }
    return Names.of(always).withEdge(name(call.shape()).and(reads));
  }

  private Transition lexical(Step step) {
    if (step.action() instanceof Step.LexicalBegin begin) {
      List<Name> always = new ArrayList<>();
      always.add(
          begin.origin() == CompiledRule.Origin.OWN
              ? Key.OWN_RULE.with(begin.number())
              : nameOfRule(begin.number()));
      always.addAll(begin.shape().index() < 0 ? List.of() : names(begin.shape()));
      return label(step, begin.shape(), Names.of(always));
    }
    if (step.action() instanceof Step.LexicalWord word) {
      return label(step, word.shape(), Names.of(List.of(Key.SPELLED_WORD.get())));
    }
    if (step.action() instanceof Step.LexicalGap gap) {
      return label(step, gap.shape(), Names.of(List.of(Key.GAP_WORD.get())));
    }
    return label(step, Shape.NONE, Names.of(List.of()));
  }

  private Name state(Shape shape, Step.State state) {
    List<String> read = state.read();
    if (read == null) {
      return name(shape).and(Key.AFTER_ITEM.get());
    }
    return name(shape)
        .and(
            read.isEmpty()
                ? Key.AT_FIRST.get()
                : Key.AFTER_ARGUMENTS.with(String.join(", ", read)));
  }

  private Name name(Shape shape) {
    return fragments.get(shape.index()).name();
  }

  private List<Name> names(Shape shape) {
    return fragments.get(shape.index()).names();
  }

  private Transition label(Step step, Shape shape, Names names) {
    ContextFeatures around =
        contexts.computeIfAbsent(names.identity(), key -> new ContextFeatures(entries, names));
    entries = Math.max(entries, around.index() + around.entries());
    return new Transition(
        step, step.move(), shape.index() < 0 ? null : fragments.get(shape.index()), around);
  }

  /** How many entries the steps so far need in a word's table. */
  int entries() {
    return entries;
  }
}
