package org.tandemnlp.syntax.internal.cfg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A context-free grammar as its user wrote it.
 *
 * @param name what messages call its file
 * @param weighted whether the file gave probabilities; if not, a symbol's rules are equally likely
 */
public record Grammar(String name, String start, List<Rule> rules, boolean weighted) {
  /** A word or a nonterminal. */
  public record Term(String text, boolean isWord) {
    @Override
    public String toString() {
      String quote = text.contains("'") ? "\"" : "'";
      return isWord ? quote + text + quote : text;
    }
  }

  /** A rule, with the line that it stands on. */
  public record Rule(String left, List<Term> right, double weight, long line) {
    @Override
    public String toString() {
      return left + " ->" + right.stream().map(term -> " " + term).collect(Collectors.joining());
    }
  }

  /** Weights in proportion to the amounts. A symbol whose amounts are all zero stays as it is. */
  Grammar normalised(double[] amounts, boolean asWeighted) {
    Map<String, Double> totals = new HashMap<>();
    for (int i = 0; i < amounts.length; i++) {
      totals.merge(rules.get(i).left, amounts[i], Double::sum);
    }
    List<Rule> changed = new ArrayList<>();
    for (int i = 0; i < amounts.length; i++) {
      Rule rule = rules.get(i);
      double total = totals.getOrDefault(rule.left, 0.0);
      changed.add(
          total == 0 ? rule : new Rule(rule.left, rule.right, amounts[i] / total, rule.line));
    }
    return new Grammar(name, start, changed, asWeighted);
  }

  double[] weights() {
    return rules.stream().mapToDouble(Rule::weight).toArray();
  }

  /** The grammar with its probabilities, in NLTK's notation, which has no exponents. */
  public String print() {
    StringBuilder text = new StringBuilder("%start " + start + "\n");
    for (Rule rule : rules) {
      BigDecimal weight = new BigDecimal(rule.weight, new MathContext(12)).stripTrailingZeros();
      text.append(rule).append(" [").append(weight.toPlainString()).append("]\n");
    }
    return text.toString();
  }
}
