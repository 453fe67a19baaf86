package org.tandemnlp.learning.internal.feature;

import java.util.function.Function;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;

/** The features of filling one nonterminal. A plain weighted grammar has none. */
public final class AttachmentFeatures {
  /** What features see of a rule that fills a nonterminal. */
  record Child(FragmentFeatures fragment, Name head, Name type) {}

  private final Nonterminal nonterminal;
  private final Function<CompiledRule, Child> children;
  private final boolean logLinear;
  private final String row;
  private final Name place;
  private final Name operator;
  private final Name wanted;

  AttachmentFeatures(
      Nonterminal nonterminal, Function<CompiledRule, Child> children, boolean logLinear) {
    this.nonterminal = nonterminal;
    this.children = children;
    this.logLinear = logLinear;
    Nonterminal.Site site = nonterminal.site();
    row = Cooccurrences.place(site.place());
    place = Name.of(site.place());
    operator = site.operator() == null ? place : Key.UNDER.with(site.operator());
    wanted = Key.WANTED_TYPE.with(site.type());
  }

  public Nonterminal nonterminal() {
    return nonterminal;
  }

  public Name place() {
    return place;
  }

  /** The features of taking a rule. */
  public void takes(CompiledRule rule, SentenceContext context, Features features) {
    if (logLinear) {
      Child child = children.apply(rule);
      if (rule.origin() != CompiledRule.Origin.ECHO) {
        Key.USUAL.add(features, child.fragment.chance(context, row));
      }
      if (nonterminal.index() == Network.ROOT
          && context.proposals().exist()
          && rule.shape().index() >= 0) {
        Key.ROOT.add(features, Proposals.log(child.fragment.chanceAsRoot(context)));
      }
      if (nonterminal.index() != Network.ROOT && child.fragment.isUnseenForm()) {
        Key.UNSEEN_FORM.add(features, 1);
      }
      features.add(place, child.fragment.name(), 1);
      features.add(operator, child.head, 1);
      features.add(place, child.type, 1);
      features.add(wanted, child.fragment.name(), 1);
    }
  }

  /** The features of taking a default or an echo, which no word says. */
  void omits(CompiledRule rule, SentenceContext context, Features features) {
    Name unsaid = Key.UNSAID.get().and(children.apply(rule).fragment.name());
    Name here = unsaid.and(place);
    takes(rule, context, features);
    children.apply(rule).fragment.occurrence(context, features);
    Key.UNSAID.add(features, 1);
    features.add(unsaid);
    features.add(here);
    for (int word = 0; word < context.length(); word++) {
      features.add(here, context.word(word).somewhere, 1);
    }
  }
}
