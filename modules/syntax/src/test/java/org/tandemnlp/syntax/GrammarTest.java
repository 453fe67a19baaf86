package org.tandemnlp.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.syntax.internal.cfg.Grammar;
import org.tandemnlp.syntax.internal.cfg.GrammarParser;
import org.tandemnlp.syntax.internal.cfg.GrammarParser.Algorithm;
import org.tandemnlp.syntax.internal.cfg.InsideOutside;
import org.tandemnlp.syntax.internal.cfg.NltkReader;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Refusal;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.Tree;

class GrammarTest {
  private static Budget ample() {
    return new Budget(0, 0);
  }

  private static GrammarParser parser(String grammar, Algorithm algorithm) {
    return new GrammarParser(Fixtures.grammar(grammar), algorithm);
  }

  @ParameterizedTest
  @EnumSource
  void allCountsOfAtisMatch(Algorithm algorithm) {
    GrammarParser parser =
        new GrammarParser(NltkReader.read(Fixtures.corpus("cfg/atis.cfg"), w -> {}), algorithm);
    int checked = 0;
    try (Lines lines = Fixtures.corpus("cfg/atis_sentences.txt")) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.matches("\\d+ : .*")) {
          List<String> fields = WordShape.words(line);
          assertThat(count(parser, fields.subList(2, fields.size())))
              .as(line)
              .isEqualTo(fields.get(0));
          checked++;
        }
      }
    }
    assertThat(checked).isEqualTo(98);
  }

  private static String count(GrammarParser parser, List<String> words) {
    try {
      return parser.count(words, ample()).trees().toString();
    } catch (Refusal refusal) {
      assertThat(refusal.analysis().status()).isEqualTo(Analysis.Status.UNKNOWN_WORD);
      return "0";
    }
  }

  @ParameterizedTest
  @EnumSource
  void countsPastSixtyFourBits(Algorithm algorithm) {
    // The fortieth Catalan number.
    assertThat(count(parser("S -> S S | 'a'", algorithm), Collections.nCopies(41, "a")))
        .isEqualTo("2622127042276492108820");
  }

  @Property(tries = 400, seed = "8")
  void randomGrammarsGiveTheTreesThatEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> terms = List.of("S", "A", "B", "'a'", "'b'", "'a'");
    StringBuilder text = new StringBuilder("%start S\nS -> 'a' 'b'\n");
    for (int rule = 0; rule < 6; rule++) {
      text.append(terms.get(random.nextInt(3))).append(" ->");
      random
          .ints(random.nextInt(4), 0, 6)
          .forEach(term -> text.append(' ').append(terms.get(term)));
      text.append('\n');
    }
    Grammar grammar = Fixtures.grammar(text.toString());
    List<String> words =
        random.ints(random.nextInt(4), 0, 3).mapToObj(i -> i < 2 ? "a" : "b").toList();
    String count = count(new GrammarParser(grammar, Algorithm.CKY), words);
    assertThat(count(new GrammarParser(grammar, Algorithm.EARLEY), words)).isEqualTo(count);
    if (count.length() < 4) {
      List<Tree> expected = trees(grammar, new Grammar.Term("S", false), words, Set.of());
      assertThat(count).as("%s%s", text, words).isEqualTo(String.valueOf(expected.size()));
      for (Algorithm algorithm : Algorithm.values()) {
        List<Scored> found = new GrammarParser(grammar, algorithm).parse(words, 1000, 9).trees();
        assertThat(found.stream().map(Scored::tree)).containsExactlyInAnyOrderElementsOf(expected);
      }
    }
  }

  /** Every tree in which no symbol stands above itself over the same words. */
  private static List<Tree> trees(
      Grammar grammar, Grammar.Term term, List<String> words, Set<String> above) {
    if (term.isWord()) {
      return words.equals(List.of(term.text())) ? List.of(Tree.word(term.text())) : List.of();
    }
    List<Tree> trees = new ArrayList<>();
    Set<String> more = new HashSet<>(above);
    if (more.add(term.text())) {
      for (Grammar.Rule rule : grammar.rules()) {
        if (rule.left().equals(term.text())) {
          runs(grammar, rule.right(), words, words.size(), more)
              .forEach(run -> trees.add(Tree.phrase(rule.left(), run)));
        }
      }
    }
    return trees;
  }

  private static List<List<Tree>> runs(
      Grammar grammar, List<Grammar.Term> terms, List<String> words, int whole, Set<String> above) {
    if (terms.isEmpty()) {
      return words.isEmpty() ? List.of(List.of()) : List.of();
    }
    List<List<Tree>> runs = new ArrayList<>();
    for (int cut = 0; cut <= words.size(); cut++) {
      List<List<Tree>> rests =
          runs(
              grammar,
              terms.subList(1, terms.size()),
              words.subList(cut, words.size()),
              whole,
              above);
      if (!rests.isEmpty()) {
        for (Tree first :
            trees(grammar, terms.get(0), words.subList(0, cut), cut == whole ? above : Set.of())) {
          rests.forEach(rest -> runs.add(Stream.concat(Stream.of(first), rest.stream()).toList()));
        }
      }
    }
    return runs;
  }

  @ParameterizedTest
  @EnumSource
  void aCycleIsNamedByTheUsersRulesOnlyWhereItApplies(Algorithm algorithm) {
    GrammarParser parser = parser("S -> A | 'b'\nA -> B Gap | 'a'\nB -> A\nGap ->", algorithm);
    assertThat(parser.count(List.of("a"), ample()).cycle())
        .isEqualTo("the cycle A -> B Gap (f:2), B -> A (f:3).");
    assertThat(parser.count(List.of("b"), ample()).cycle()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theTextbooksTwoTreesHaveItsProbabilities(Algorithm algorithm) {
    String grammar =
        """
        S -> VP [.05]
        VP -> Verb NP [.20] | Verb NP NP [.10]
        NP -> Det Nominal [.20] | Nominal [.15]
        Nominal -> Nominal Noun [.20] \\
          | Noun [.75]  # continued
        Verb -> 'book' [.30]
        Det -> "the" [.60]
        Noun -> 'dinner' [.10] | 'flights' [.40]
        """;
    assertThat(Fixtures.parse(parser(grammar, algorithm), "book the dinner flights", 5).trees())
        .extracting(scored -> Scored.format(scored.logProbability()))
        .containsExactly("2.16e-6", "6.075e-7");
  }

  @Test
  void theChartsShowCellsAndDottedRules() {
    String grammar = "NP -> Det N [0.3]\nDet -> 'the' [0.4]\nN -> 'flight' [0.02]";
    List<String> words = List.of("the", "flight");
    assertThat(parser(grammar, Algorithm.CKY).chart(words, ample()))
        .containsExactly(
            "[0,1] the: Det 0.4", "[1,2] flight: N 0.02", "[0,2] the flight: NP 0.0024");
    assertThat(parser(grammar, Algorithm.EARLEY).chart(words, ample()))
        .containsSubsequence(
            "  NP' -> • NP [0,0]", "1 the", "  NP -> Det • N [0,1]", "  NP' -> NP • [0,2]");
  }

  @Test
  void aProbabilityBelowTheSmallestDoubleStillChoosesTheTree() {
    GrammarParser parser = parser("S -> S 'a' [0.0001] | 'a' S [0.001] | 'a' [1]", Algorithm.CKY);
    Scored best = Fixtures.parse(parser, "a ".repeat(151), 1).trees().get(0);
    assertThat(Scored.format(best.logProbability())).isEqualTo("1e-450");
  }

  @Test
  void limitsDoNotDependOnTheStack() throws Exception {
    FutureTask<Void> test = new FutureTask<>(GrammarTest::limitsGiveAStatus, null);
    new Thread(null, test, "small stack", 256 << 10).start();
    test.get();
  }

  private static void limitsGiveAStatus() {
    GrammarParser parser = parser("S -> 'a' S | 'a'", Algorithm.CKY);
    assertThat(parser.parse(List.of("a", "a"), 1, 1).status()).isEqualTo(Analysis.Status.TOO_LONG);
    assertThat(Fixtures.parse(parser, "a ".repeat(700), 1).status())
        .isEqualTo(Analysis.Status.WORK_LIMIT);
    assertThat(Fixtures.parse(parser, "a ".repeat(590), 2).trees()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "A 'b'; a rule needs one symbol",
        "A -> 'b [1]; cannot read",
        "A -> 'b' [1.5]; not a probability",
        "A -> 'b'; has no probability",
        "S -> A [0.5]; also on line 1",
        "%start T; T has no rules"
      })
  void aBrokenGrammarGetsItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> Fixtures.grammar("S -> A [1]\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:2: ")
        .hasMessageContaining(cause);
  }

  private static Grammar learn(String grammar, List<String> sentences, List<Double> likelihoods) {
    return InsideOutside.learn(
        Fixtures.grammar(grammar),
        sentences.stream().map(WordShape::words).toList(),
        15,
        new InsideOutside.Listener() {
          @Override
          public void skipped(int sentence, Analysis reason) {
            throw new AssertionError(reason.message());
          }

          @Override
          public void measured(int rounds, double logLikelihood) {
            likelihoods.add(logLikelihood);
          }
        });
  }

  @Test
  void emGivesTheTextbooksWeights() {
    List<Double> likelihoods = new ArrayList<>();
    Grammar learned =
        learn(
            "S -> SN SV | SV\nSV -> 'verbo'\nSN -> 'art' 'subst' | 'subst' | 'pronome'",
            List.of("pronome verbo", "art subst verbo", "pronome verbo"),
            likelihoods);
    assertThat(likelihoods.get(0)).isCloseTo(3 * Math.log(0.5 / 3), within(1e-9));
    assertThat(
            Fixtures.grammar(learned.print()).rules().stream()
                .mapToDouble(Grammar.Rule::weight)
                .toArray())
        .containsExactly(new double[] {1, 0, 1, 1 / 3.0, 0, 2 / 3.0}, within(1e-9));
  }

  @Property(tries = 20, seed = "8")
  void theLikelihoodNeverFalls(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      sentences.add(
          random
              .ints(1 + i, 0, 2)
              .mapToObj(w -> w == 0 ? "a " : "b ")
              .collect(Collectors.joining()));
    }
    List<Double> likelihoods = new ArrayList<>();
    learn("S -> S A | A S | A | 'a'\nA -> S | 'b' | A A |", sentences, likelihoods);
    assertThat(likelihoods.get(1)).isGreaterThan(likelihoods.get(0));
    for (int i = 1; i < likelihoods.size(); i++) {
      assertThat(likelihoods.get(i)).isGreaterThanOrEqualTo(likelihoods.get(i - 1) - 1e-9);
    }
  }
}
