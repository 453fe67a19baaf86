package org.tandemnlp.learning.internal.decode;

import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.feature.AttachmentFeatures;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.Step;
import org.tandemnlp.learning.internal.linear.Name;

/** Equal for derivations with the same fragments in the same places, wherever their words lie. */
final class MeaningSignature {
  /** By step, what tells an end's fragment, or a call's hole, from others. */
  private final long[] marks;

  MeaningSignature(CompiledGrammar grammar) {
    marks = grammar.steps().stream().map(Step::action).mapToLong(MeaningSignature::mark).toArray();
  }

  private static long mark(Step.Action action) {
    if (action instanceof Step.Call call) {
      return call.target().byNonterminal() ? 0 : call.target().hole() + 1;
    }
    if (action instanceof Step.LexicalCall call) {
      return call.hole() + 1L;
    }
    if (action instanceof Step.End end) {
      return Name.of(end.shape().text()).hash();
    }
    return action instanceof Step.LexicalEnd end ? Name.of(end.fragment()).hash() : 0;
  }

  Signature over(Factors<FactorLabel> factors) {
    return (factor, left, right) ->
        factors.hasLabel(factor) ? of(factors.label(factor), left, right) : left + right;
  }

  private long of(FactorLabel label, long left, long right) {
    if (label instanceof FactorLabel.Transition transition) {
      return switch (transition.move()) {
        case BEGIN, WORD -> left;
        case CALL -> left + Signature.mix(right + marks[transition.step().index()]);
        case END -> Signature.mix(left + right + marks[transition.step().index()]);
      };
    }
    if (label instanceof FactorLabel.Attachment attachment) {
      return placed(left, attachment.parent());
    }
    if (label instanceof FactorLabel.Omission omission) {
      // As if a rule with no arguments had said it.
      long child = Signature.mix(Name.of(omission.child().shape().text()).hash());
      return Signature.mix(placed(child, omission.parent()));
    }
    return Signature.mix(((FactorLabel.Axiom) label).rule().text().hashCode() + 1L);
  }

  private static long placed(long child, AttachmentFeatures parent) {
    return Signature.mix(child + parent.place().hash());
  }
}
