package org.tandemnlp.syntax.internal.cfg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Refusal;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.StackAction;

/** Parses with a context-free grammar of the user's. Both algorithms give the same forest. */
public final class GrammarParser implements Parser {
  /** Which recogniser fills the table. */
  public enum Algorithm {
    EARLEY,
    CKY
  }

  /**
   * The number of trees of a sentence.
   *
   * @param cycle if it is not empty, the rules that make the number infinite
   */
  public record Count(BigInteger trees, String cycle) {}

  /** Below this log probability, the weights of a forest are in danger of underflow. */
  private static final double LOG_TINY = -400;

  private final NormalForm form;
  private final Algorithm algorithm;
  private final double[] weights;

  public GrammarParser(Grammar grammar, Algorithm algorithm) {
    this.form = new NormalForm(grammar);
    this.algorithm = algorithm;
    this.weights = grammar.weights();
  }

  @Override
  public boolean isWeighted() {
    return form.grammar.weighted();
  }

  @Override
  public boolean knows(String word) {
    return form.word(word) >= 0;
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  public Analysis search(List<String> words, int best, Budget budget) {
    ForestBuilder built = buildForest(words, weights, budget);
    List<Scored> trees =
        StackAction.best(built.forest, built.factors, best, -built.logBoost * words.size());
    boolean leftOut = best > 1 && !built.cycle.isEmpty();
    return Analysis.of(trees, leftOut ? "trees are left out that go round " + cycle(built) : "");
  }

  /** Throws a {@link Refusal} for an unknown word or a limit. */
  public Count count(List<String> words, Budget budget) {
    ForestBuilder built = new ForestBuilder(recognise(words, budget), weights, 0, budget);
    return new Count(built.forest.count(), built.cycle.isEmpty() ? "" : cycle(built));
  }

  private String cycle(ForestBuilder built) {
    return built.cycle.stream()
        .map(rule -> rule + " (" + form.grammar.name() + ":" + rule.line() + ")")
        .collect(Collectors.joining(", ", "the cycle ", "."));
  }

  /** The forest of a sentence, under some weights for the rules. */
  ForestBuilder buildForest(List<String> words, double[] ruleWeights, Budget budget) {
    RecognitionTable table = recognise(words, budget);
    ForestBuilder built = new ForestBuilder(table, ruleWeights, 0, budget);
    double logBest = built.forest.isEmpty() ? 0 : built.logBest(form.start, 0, words.size());
    return logBest < LOG_TINY && Double.isFinite(logBest) && !words.isEmpty()
        ? new ForestBuilder(table, ruleWeights, -logBest / words.size(), budget)
        : built;
  }

  private RecognitionTable recognise(List<String> words, Budget budget) {
    RecognitionTable table = table(words);
    if (algorithm == Algorithm.CKY) {
      Cky.fill(table, budget);
    } else {
      new DottedChart(table, budget).fill();
    }
    return table;
  }

  private RecognitionTable table(List<String> words) {
    List<String> unknown = words.stream().filter(word -> form.word(word) < 0).distinct().toList();
    if (!unknown.isEmpty()) {
      boolean capital = form.word(unknown.get(0).toLowerCase(Locale.ROOT)) >= 0;
      throw new Refusal(
          Analysis.Status.UNKNOWN_WORD,
          "the grammar has no \"%s\".%s"
              .formatted(
                  Faults.brief(String.join("\", \"", unknown)),
                  capital ? " Letter case counts." : ""));
    }
    return new RecognitionTable(form, words);
  }

  /** The recogniser's table, for a person to read. Throws a {@link Refusal} as counting does. */
  public List<String> chart(List<String> words, Budget budget) {
    if (algorithm == Algorithm.EARLEY) {
      DottedChart chart = new DottedChart(table(words), budget);
      chart.fill();
      return chart.describe();
    }
    RecognitionTable table = recognise(words, budget);
    ForestBuilder built = new ForestBuilder(table, weights, 0, budget);
    List<String> lines = new ArrayList<>();
    for (int end = 1; end <= words.size(); end++) {
      for (int start = end - 1; start >= 0; start--) {
        List<String> entries = entries(table, built, start, end);
        if (!entries.isEmpty()) {
          String text = String.join(" ", words.subList(start, end));
          lines.add("[%s,%s] %s: %s".formatted(start, end, text, String.join(", ", entries)));
        }
      }
    }
    return lines;
  }

  /** The symbols of a cell, and in angle brackets the pairs that a longer rule goes on from. */
  private List<String> entries(RecognitionTable table, ForestBuilder built, int start, int end) {
    List<String> entries = new ArrayList<>();
    for (int id : table.cell(start, end).stream().toArray()) {
      NormalForm.Item item = form.items.get(id);
      if (item.term == null ? !item.pairs.isEmpty() : !item.term.isWord()) {
        String name = item.term == null ? "<" + spell(id) + ">" : item.term.text();
        entries.add(
            isWeighted() ? name + " " + Scored.format(built.logBest(id, start, end)) : name);
      }
    }
    return entries;
  }

  private String spell(int id) {
    NormalForm.Item item = form.items.get(id);
    return item.term == null ? spell(item.first) + " " + spell(item.second) : item.term.toString();
  }
}
