package org.tandemnlp.learning.internal.align;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.align.AlignmentSettings.Target;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Writes a meaning out, from left to right, as the things that words may be aligned to. */
final class Targets {
  /** Targets with one label share their parameters. */
  record Entry(String label, int node) {}

  private final Target kind;
  private final Anchors anchors;
  private final List<Entry> entries = new ArrayList<>();
  private int nodes;

  private Targets(Target kind, Anchors anchors) {
    this.kind = kind;
    this.anchors = anchors;
  }

  static List<Entry> of(Term meaning, Anchors anchors, Target kind) {
    Targets targets = new Targets(kind, anchors);
    targets.visit(meaning);
    return targets.entries;
  }

  private void visit(Term term) {
    int node = nodes++;
    if (anchors.of(node) != null) {
      entries.add(new Entry("anchor", node));
      nodes += term.nodes().size() - 1;
    } else if (term instanceof Term.Literal literal && !literal.production().unsaid()) {
      addType(term, node);
      // No mention gave this value, so a word stands for the value itself and not for its class.
      entries.add(new Entry("word " + literal.text(), node));
    } else if (term instanceof Term.Node inner) {
      if (inner.production().unsaid()) {
        inner.children().forEach(this::visit);
      } else if (kind == Target.RULES) {
        entries.add(new Entry("rule " + inner.production().shape(), node));
        inner.children().forEach(this::visit);
      } else {
        addType(term, node);
        spell(inner, node);
      }
    }
  }

  private void addType(Term term, int node) {
    if (kind == Target.NODES) {
      entries.add(new Entry("type " + term.type(), node));
    }
  }

  private void spell(Term.Node term, int node) {
    Production production = term.production();
    int child = 0;
    for (Element element : production.elements()) {
      if (element instanceof Element.Keyword keyword) {
        addKeyword(keyword.text(), production, node);
      } else if (element instanceof Element.Slot slot) {
        int items = slot.list() ? term.children().size() - production.slots().size() + 1 : 1;
        for (int item = 0; item < items; item++) {
          if (item > 0) {
            slot.separator().forEach(text -> addKeyword(text, production, node));
          }
          visit(term.children().get(child++));
        }
      }
    }
  }

  private void addKeyword(String text, Production production, int node) {
    if (production.operators().contains(text)) {
      entries.add(new Entry("word " + text, node));
    }
  }
}
