package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.learning.internal.decode.Result.Evidence;
import org.tandemnlp.learning.internal.decode.Result.Explanation;
import org.tandemnlp.learning.internal.decode.Result.Part;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.mrl.internal.Term;

/** Tells how a derivation came to its meaning. */
final class Explainer {
  private static final int MOST_EVIDENCE = 4;

  private final Board board;
  private final Weights weights;
  private final boolean fully;

  Explainer(Board board, Weights weights, boolean fully) {
    this.board = board;
    this.weights = weights;
    this.fully = fully;
  }

  Result.Answer answer(Candidate candidate, double confidence) {
    List<Part> parts = new ArrayList<>();
    add(candidate.root, -1, parts);
    return new Result.Answer(candidate.term(), confidence, parts);
  }

  private void add(Use use, int parent, List<Part> parts) {
    int index = parts.size();
    List<Integer> words = Arrays.stream(use.words.toArray()).boxed().toList();
    parts.add(
        new Part(termOf(use), parent, use.start, use.end, words, fully ? explain(use) : null));
    use.arguments.forEach(argument -> add(argument, index, parts));
  }

  private static Term termOf(Use use) {
    return Objects.requireNonNull(use.term);
  }

  private Explanation explain(Use use) {
    return switch (use.template().origin()) {
      case OPEN -> new Explanation("learned rule", spelledOut(use), evidence(use));
      case LEXICAL -> new Explanation("learned rule", use.template().rule(), evidence(use));
      case OWN -> new Explanation("your rule", use.template().rule(), List.of());
      case VALUE -> new Explanation("value", null, evidence(use));
      case DEFAULT -> new Explanation("unsaid", null, evidence(use));
      case ECHO -> new Explanation("repeated", null, evidence(use));
    };
  }

  /** An open rule as it was used, with the words that it took. */
  private Rule spelledOut(Use use) {
    TreeMap<Integer, Symbol> phrase = new TreeMap<>();
    for (int word : use.words.toArray()) {
      phrase.put(word, Symbol.Stem.of(board.scene().utterance().words().get(word).stem()));
    }
    List<Use> said = new ArrayList<>(use.arguments);
    said.removeIf(Use::isUnsaid);
    said.sort(Comparator.comparingInt(argument -> argument.hole));
    Term fragment = open(termOf(use), null, said, new ArrayList<>(), phrase);
    return new Rule(List.copyOf(phrase.values()), fragment);
  }

  private static Term open(
      Term term,
      @Nullable String type,
      List<Use> said,
      List<Use> opened,
      Map<Integer, Symbol> phrase) {
    for (Use argument : said) {
      if (type != null && term.equals(argument.term) && !opened.contains(argument)) {
        phrase.put(argument.start, new Symbol.Argument(opened.size()));
        opened.add(argument);
        return new Term.Hole(opened.size() - 1, type);
      }
    }
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    List<Term> children = new ArrayList<>();
    for (int i = 0; i < node.children().size(); i++) {
      children.add(open(node.children().get(i), node.slot(i).type(), said, opened, phrase));
    }
    return new Term.Node(node.production(), children);
  }

  private List<Evidence> evidence(Use use) {
    Factors<Label> factors = board.factors();
    Map<String, Double> sums = new LinkedHashMap<>();
    for (int factor : use.factors.toArray()) {
      factors
          .label(factor)
          .features(
              board.scene(),
              factors.position(factor),
              (subject, observation, value) ->
                  sums.merge(
                      subject.describe(observation),
                      value * weights.get(subject.key(observation)),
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
