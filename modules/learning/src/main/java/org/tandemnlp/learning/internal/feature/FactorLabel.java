package org.tandemnlp.learning.internal.feature;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Step;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;

/** What a factor of the chart stands for, and the features that give it its weight. */
public sealed interface FactorLabel {
  void features(SentenceContext context, int position, Features features);

  /**
   * A step of an automaton.
   *
   * @param fragment the fragment that begins or takes a word, if it has features of its own
   */
  record Transition(
      Step step, Step.Move move, @Nullable FragmentFeatures fragment, ContextFeatures around)
      implements FactorLabel {
    @Override
    public void features(SentenceContext context, int position, Features features) {
      if (fragment != null && move == Step.Move.WORD) {
        fragment.takes(context.word(position), features);
      } else if (fragment != null) {
        fragment.begins(context, features);
      }
      for (int back = 0; back <= around.reach(position); back++) {
        around.features(context.word(position - back), ContextFeatures.side(back), features);
      }
    }
  }

  /** A rule fills a nonterminal. */
  record Attachment(AttachmentFeatures parent, CompiledRule child) implements FactorLabel {
    @Override
    public void features(SentenceContext context, int position, Features features) {
      parent.takes(child, context, features);
    }
  }

  /** A nonterminal is filled with no word. */
  record Omission(AttachmentFeatures parent, CompiledRule child) implements FactorLabel {
    @Override
    public void features(SentenceContext context, int position, Features features) {
      parent.omits(child, context, features);
    }
  }

  /**
   * A value that some words give with no rule.
   *
   * @param category the name that all values of its category share
   * @param traits none in a plain weighted grammar
   */
  record Axiom(CompiledRule rule, Span span, Name category, List<Name> traits)
      implements FactorLabel {
    @Override
    public void features(SentenceContext context, int position, Features features) {
      if (!traits.isEmpty()) {
        features.add(category);
        traits.forEach(trait -> features.add(category, trait, 1));
        features.add(category, context.word(span.start() - 1).after, 1);
        features.add(category, context.word(span.end()).before, 1);
      }
    }
  }
}
