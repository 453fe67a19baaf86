package org.tandemnlp.learning.internal.decode;

import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Role;

/** Equal for derivations with the same fragments in the same roles, wherever their words lie. */
record MeaningSignature(Factors<Label> factors) implements Signature {
  @Override
  public long of(int factor, long left, long right) {
    if (!factors.hasLabel(factor)) {
      return left + right;
    }
    Label label = factors.label(factor);
    if (label instanceof Step step) {
      return switch (step.move()) {
        case BEGIN, WORD -> left;
        case CALL -> left + Signature.mix(right + step.salt());
        case END -> Signature.mix(left + right + step.salt());
      };
    }
    if (label instanceof Member member) {
      return placed(left, member.role());
    }
    if (label instanceof Omission omission) {
      // As if a rule with no arguments had said it.
      long child = Signature.mix(omission.child().profile().name().hash());
      return Signature.mix(placed(child, omission.role()));
    }
    return Signature.mix(((Seed) label).template().text().hashCode() + 1L);
  }

  private static long placed(long child, Role role) {
    return Signature.mix(child + role.name().hash());
  }
}
