package org.tandemnlp.learning.internal.decode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.feature.AttachmentFeatures;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.feature.FactorLabel.Attachment;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FactorLabel.Omission;
import org.tandemnlp.learning.internal.feature.FactorLabel.Transition;
import org.tandemnlp.learning.internal.grammar.Automaton;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.CompiledRule.Origin;
import org.tandemnlp.learning.internal.grammar.DerivationNode;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.grammar.Step;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Reads the tree of rules from a derivation's factors, and puts their fragments together. */
final class MeaningBuilder {
  private static final int UNPLACED = -1;

  /** A node while its factors are being read. */
  @SuppressWarnings("NullAway.Init") // The factor that attaches a rule follows its others.
  private static final class Node {
    CompiledRule rule;
    Nonterminal nonterminal;
    int start;
    int end;
    int hole = UNPLACED;
    final List<Integer> words = new ArrayList<>();
    final List<Integer> factors = new ArrayList<>();
    final List<Node> arguments = new ArrayList<>(2);
    @Nullable Term term;
    SemiMarkovCrf.@Nullable Segment text;

    List<Node> all(List<Node> all) {
      all.add(this);
      arguments.forEach(argument -> argument.all(all));
      return all;
    }
  }

  private final Language language;
  private final ListOrder order;

  MeaningBuilder(CompiledGrammar grammar) {
    language = grammar.language();
    order = new ListOrder(grammar.inventory().lists().precedences());
  }

  /** Null if an echo has nothing to repeat. */
  @Nullable DerivationNode build(Derivation derivation, Factors<FactorLabel> factors) {
    Node root = read(derivation, factors);
    List<Node> all = root.all(new ArrayList<>());
    for (Node node : all) {
      if (node.rule.origin() == Origin.ECHO) {
        Node original = original(node, all);
        if (original == null) {
          return null;
        }
        node.term = termOf(original);
      }
    }
    return finish(root);
  }

  /** The factors come in sentence order. */
  private static Node read(Derivation derivation, Factors<FactorLabel> factors) {
    Deque<Node> open = new ArrayDeque<>();
    Node last = new Node();
    for (int factor : derivation.factors()) {
      FactorLabel label = factors.hasLabel(factor) ? factors.label(factor) : null;
      if (label instanceof Transition transition) {
        last = take(transition, factor, factors.position(factor), open, last);
      } else if (label instanceof Axiom axiom) {
        last = new Node();
        last.text = axiom.text();
        last.start = axiom.span().start();
        last.end = axiom.span().end();
        IntStream.range(last.start, last.end).forEach(last.words::add);
        last.factors.add(factor);
      } else if (label instanceof Attachment attachment) {
        attach(last, attachment.parent(), attachment.child(), factor);
      } else if (label instanceof Omission omission) {
        Node unsaid = new Node();
        attach(unsaid, omission.parent(), omission.child(), factor);
        open.getFirst().arguments.add(unsaid);
      }
    }
    return last;
  }

  private static void attach(Node node, AttachmentFeatures parent, CompiledRule rule, int factor) {
    node.nonterminal = parent.nonterminal();
    node.rule = rule;
    node.factors.add(factor);
  }

  /** Returns the node that was last finished. */
  private static Node take(
      Transition transition, int factor, int position, Deque<Node> open, Node last) {
    if (transition.move() == Step.Move.BEGIN) {
      open.push(new Node());
      open.getFirst().start = position;
    }
    Node node = open.getFirst();
    node.factors.add(factor);
    switch (transition.move()) {
      case BEGIN -> {}
      case WORD -> node.words.add(position);
      case CALL -> {
        last.hole = transition.step().hole();
        node.arguments.add(last);
      }
      case END -> {
        node.end = position;
        for (Node argument : node.arguments) {
          if (argument.hole == UNPLACED) {
            argument.start = position;
            argument.end = position;
          }
        }
        return open.pop();
      }
    }
    return last;
  }

  /** An echo repeats the first thing of its kind that the sentence says. */
  private @Nullable Node original(Node echo, List<Node> all) {
    for (Node node : all) {
      if (node.rule.head().equals(echo.rule.head())
          && language.accepts(echo.nonterminal.type(), node.rule.type())
          && node.start < node.end
          && node.all(new ArrayList<>()).stream()
              .noneMatch(part -> part.rule.origin() == Origin.ECHO)) {
        return node;
      }
    }
    return null;
  }

  private DerivationNode finish(Node node) {
    Term term = termOf(node);
    List<DerivationNode> arguments = new ArrayList<>(node.arguments.size());
    node.arguments.forEach(argument -> arguments.add(finish(argument)));
    return new DerivationNode(
        node.rule,
        term,
        node.hole,
        new Span(node.start, node.end),
        node.words,
        node.factors,
        node.text,
        arguments);
  }

  private Term termOf(Node node) {
    if (node.term == null) {
      node.term = node.arguments.isEmpty() ? node.rule.fragment() : fill(node);
    }
    return node.term;
  }

  private Term fill(Node node) {
    Term fragment = node.rule.fragment();
    int list =
        node.rule.origin() == Origin.OPEN && Fragments.isBare(fragment)
            ? ((Term.Node) fragment).production().listSlot()
            : -1;
    List<List<Term>> holes = new ArrayList<>();
    node.rule.automaton().arguments().forEach(argument -> holes.add(new ArrayList<>(1)));
    for (Node argument : node.arguments) {
      int hole = argument.hole == UNPLACED ? vacancy(node, argument, holes, list) : argument.hole;
      holes.get(hole).add(termOf(argument));
    }
    if (list < 0) {
      return fragment.fill(hole -> holes.get(hole.index()).get(0));
    }
    Production production = ((Term.Node) fragment).production();
    order.sort(holes.get(list), Fragments.place(production, list));
    return new Term.Node(production, holes.stream().flatMap(List::stream).toList());
  }

  private static int vacancy(Node parent, Node unsaid, List<List<Term>> holes, int list) {
    for (Automaton.Argument argument : parent.rule.automaton().arguments()) {
      if (argument.nonterminal().index() == unsaid.nonterminal.index()
          && (argument.hole() == list || holes.get(argument.hole()).isEmpty())) {
        return argument.hole();
      }
    }
    throw new IllegalStateException("an exit omits only what is missing");
  }
}
