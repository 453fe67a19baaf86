package org.tandemnlp.transfer.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Generator;
import org.tandemnlp.transfer.internal.read.Folders;
import org.tandemnlp.transfer.internal.read.GrammarFolder;

class FormalismTest {
  @TempDir Path folder;

  private Grammar grammar(String source, String target, String pairs, String words) {
    return GrammarFolder.load(Folders.write(folder, source, target, pairs, words));
  }

  private static Transfer transfer(Grammar grammar, String sentence) {
    return new Transfer(
        grammar,
        grammar.analyzer().readings(sentence, 100, grammar.dictionary()).orElseThrow(),
        Chart.MAX_STEPS);
  }

  private static List<String> translate(Grammar grammar, String sentence) {
    return transfer(grammar, sentence).best(9, false).alternatives().stream()
        .map(one -> Generator.text(grammar.target(), one.target().leaves()))
        .toList();
  }

  /** Only the inner S is linked, so only it takes adjunction. */
  private Grammar counting() {
    return grammar(
        "first: S(A<> S1(\"b\" \"c\") \"d\")  more: S(A<> S1(\"b\" S2* \"c\") \"d\")",
        "first: S3(A<>)  more: S3(A<> S*)",
        "A (first, first) :: (S1:S3)  A (more, more) :: ($2:$0)",
        "A a : x;");
  }

  @Test
  void acceptsExactlyALanguageThatIsNotContextFree() {
    Grammar grammar = counting();
    for (int code = 1; code < 625; code++) {
      int[] counts = {code % 5, code / 5 % 5, code / 25 % 5, code / 125};
      String sentence =
          "a ".repeat(counts[0])
              + "b ".repeat(counts[1])
              + "c ".repeat(counts[2])
              + "d ".repeat(counts[3]);
      boolean even = IntStream.of(counts).distinct().count() == 1;
      assertThat(translate(grammar, sentence))
          .as(sentence)
          .isEqualTo(even ? List.of("x ".repeat(counts[0]).strip()) : List.of());
    }
    assertThat(translate(grammar, "a b a b c d c d")).isEmpty();
    assertThat(
            translate(
                grammar, "a ".repeat(10) + "b ".repeat(10) + "c ".repeat(10) + "d ".repeat(10)))
        .hasSize(1);
  }

  @Test
  void packsExponentiallyManyDerivations() {
    String trees = "leaf: S(A◇)  both: S(S0↓ C◇ S1↓)";
    Grammar grammar = grammar(trees, trees, "A (leaf, leaf)  C (both, both)", "A a : a; C c : c;");
    Forest forest = transfer(grammar, "a" + " c a".repeat(20)).forest();
    assertThat(forest.count())
        .as("the 20th Catalan number")
        .isEqualTo(new BigInteger("6564120420"));
    assertThat(forest.edges()).isLessThan(41 * 41 * 41);
  }

  @Test
  void aTopThatClashesWithItsBottomDemandsAdjunction() {
    String trees =
        "verb: S(N:john VP[t fin=+][b fin=$V](V◇))  raising: VP[b fin=$V](V◇ VP1*[fin=-])";
    Grammar grammar =
        grammar(
            trees,
            trees,
            "V (verb, verb)  raising (raising, raising)",
            "V sleep [-fin] : sleep; V sleeps [+fin] : sleeps; V seems [+fin] : seems = raising;");
    assertThat(translate(grammar, "john seems sleep")).containsExactly("john seems sleep");
    assertThat(translate(grammar, "john sleeps")).containsExactly("john sleeps");
    assertThat(translate(grammar, "john seems sleeps")).isEmpty();
    assertThat(transfer(grammar, "john sleep").best(1, false).reason())
        .contains("feature fin clashes");
  }

  private Grammar missing(String words) {
    return grammar(
        "p1; S(NP0 [Num=?x] V ◇ [l Num=?x] \"à\" NP1 ↓)  p2; NP[b Num=$1](N ◇)",
        "i1: S(NP0 [Case=nom] VP(V<> NP1!))  i2: NP[b Case=$1](N<>)",
        "V (p1, i1) :: ($1:NP1, NP1:$1)  N (p2, i2)",
        "V manque [Num=sg] : misses; N Marie : Mary; " + words);
  }

  @Test
  void linksMayCross() {
    assertThat(translate(missing("N Jean : John;"), "Marie manque à Jean"))
        .containsExactly("John misses Mary");
  }

  @Test
  void verificationPassesOverTargetsThatClash() {
    Grammar grammar =
        missing("N lui : him [Case=acc] @2; N lui : he [Case=nom]; N moi : me [Case=acc];");
    assertThat(translate(grammar, "Marie manque à lui")).containsExactly("he misses Mary");
    assertThat(transfer(grammar, "Marie manque à moi").best(1, false).reason())
        .isEqualTo("the target feature Case clashes: nom for \"misses\", but acc for \"me\"");
  }

  @Test
  void restrictionsChooseAmongPairs() {
    Grammar grammar =
        grammar(
            "noun: S(N◇)  with: N(N1* A◇)",
            "noun: S(N◇)  before: N(A◇ N1*)  after: N(N1* A◇)",
            "N (noun, noun)  A (with, before) :: (N1:N1 {=(p, q)})  A (with, after) :: (!N1:N1 {=(p, q)})",
            "N p : p; N r : r; A a : a;");
    assertThat(translate(grammar, "p a a")).containsExactly("a a p");
    assertThat(translate(grammar, "r a")).containsExactly("r a");
  }
}
