package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.learning.internal.decode.Result.Evidence;
import org.tandemnlp.learning.internal.decode.Result.Explanation;
import org.tandemnlp.learning.internal.decode.Result.Part;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.DerivationNode;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.mrl.internal.Term;

/** Tells how a derivation came to its meaning. */
final class Explainer {
  private static final int MOST_EVIDENCE = 4;

  private final Potentials potentials;
  private final Weights weights;
  private final boolean fully;

  Explainer(Potentials potentials, Weights weights, boolean fully) {
    this.potentials = potentials;
    this.weights = weights;
    this.fully = fully;
  }

  Result.Answer answer(Candidate candidate, double confidence) {
    List<Part> parts = new ArrayList<>();
    add(candidate.root(), -1, parts);
    return new Result.Answer(candidate.term(), confidence, parts);
  }

  /** A meaning that was taught for this very sentence, and that no rules derive. */
  Result.Answer remembered(Term meaning, double confidence) {
    int length = potentials.context().length();
    Explanation why = fully ? new Explanation("example", null, List.of()) : null;
    return new Result.Answer(
        meaning,
        confidence,
        List.of(
            new Part(meaning, -1, 0, length, IntStream.range(0, length).boxed().toList(), why)));
  }

  private void add(DerivationNode node, int parent, List<Part> parts) {
    int index = parts.size();

    parts.add(
        new Part(
            node.term(),
            parent,
            node.span().start(),
            node.span().end(),
            node.words(),
            fully ? explain(node) : null));
    node.arguments().forEach(argument -> add(argument, index, parts));
  }

  private Explanation explain(DerivationNode node) {
    return switch (node.rule().origin()) {
      case OPEN -> new Explanation("learned rule", spelledOut(node), evidence(node));
      case LEXICAL -> new Explanation("learned rule", node.rule().rule(), evidence(node));
      case OWN -> new Explanation("your rule", node.rule().rule(), List.of());
      case VALUE -> new Explanation("value", null, evidence(node));
      case DEFAULT -> new Explanation("unsaid", null, evidence(node));
      case ECHO -> new Explanation("repeated", null, evidence(node));
    };
  }

  /** An open rule as it was used, with the words that it took. */
  private Rule spelledOut(DerivationNode node) {
    TreeMap<Integer, Symbol> phrase = new TreeMap<>();
    for (int word : node.words()) {
      phrase.put(word, Symbol.Stem.of(potentials.context().utterance().words().get(word).stem()));
    }
    List<DerivationNode> said = new ArrayList<>(node.arguments());
    said.removeIf(argument -> argument.span().isEmpty());
    said.sort(Comparator.comparingInt(argument -> argument.hole()));
    Term fragment = open(node.term(), null, said, new ArrayList<>(), phrase);
    return new Rule(List.copyOf(phrase.values()), fragment);
  }

  private static Term open(
      Term term,
      @Nullable String type,
      List<DerivationNode> said,
      List<DerivationNode> opened,
      Map<Integer, Symbol> phrase) {
    for (DerivationNode argument : said) {
      if (type != null && term.equals(argument.term()) && !opened.contains(argument)) {
        phrase.put(argument.span().start(), new Symbol.Argument(opened.size()));
        opened.add(argument);
        return new Term.Hole(opened.size() - 1, type);
      }
    }
    if (!(term instanceof Term.Node parent)) {
      return term;
    }
    List<Term> children = new ArrayList<>();
    for (int i = 0; i < parent.children().size(); i++) {
      children.add(open(parent.children().get(i), parent.slot(i).type(), said, opened, phrase));
    }
    return new Term.Node(parent.production(), children);
  }

  private List<Evidence> evidence(DerivationNode node) {
    Factors<FactorLabel> factors = potentials.factors();
    Map<String, Double> sums = new LinkedHashMap<>();
    for (int factor : node.factors()) {
      factors
          .label(factor)
          .features(
              potentials.context(),
              factors.position(factor),
              (label, observation, value) ->
                  sums.merge(
                      label.describe(observation),
                      value * weights.get(label.key(observation)),
                      Double::sum));
    }
    return sums.entrySet().stream()
        .map(entry -> new Evidence(entry.getKey(), entry.getValue()))
        .filter(evidence -> Math.abs(evidence.weight()) >= 0.005)
        .sorted(Comparator.comparingDouble(evidence -> -Math.abs(evidence.weight())))
        .limit(MOST_EVIDENCE)
        .toList();
  }
}
