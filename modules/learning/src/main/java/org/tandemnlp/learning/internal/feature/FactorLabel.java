package org.tandemnlp.learning.internal.feature;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Step;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;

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
        context.outsideText(position, features);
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
   * @param traits none for a text, and in a plain weighted grammar
   * @param text the segment that the tagger proposed, if it is a text
   */
  record Axiom(
      CompiledRule rule,
      Span span,
      Name category,
      List<Name> traits,
      SemiMarkovCrf.@Nullable Segment text)
      implements FactorLabel {
    /** How likely it is that the words give this value, before the grammar has its say. */
    public double chance(SentenceContext context) {
      return text == null ? 1 : context.proposals().marginal(text);
    }

    @Override
    public void features(SentenceContext context, int position, Features features) {
      if (text != null) {
        Key.TEXT.add(features, 1);
        features.add(category);
        Key.TAGGER.add(features, context.proposals().logChance(text));
        Key.TEXT_MARGINAL.add(features, context.proposals().marginal(text));
        return;
      }
      IntStream.range(span.start(), span.end())
          .forEach(word -> context.outsideText(word, features));
      if (!traits.isEmpty()) {
        features.add(category);
        traits.forEach(trait -> features.add(category, trait, 1));
        features.add(category, context.word(span.start() - 1).after, 1);
        features.add(category, context.word(span.end()).before, 1);
      }
    }
  }
}
