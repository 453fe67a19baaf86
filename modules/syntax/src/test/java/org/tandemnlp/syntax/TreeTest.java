package org.tandemnlp.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.syntax.internal.tree.Drawing;
import org.tandemnlp.syntax.internal.tree.MatchCounts;
import org.tandemnlp.syntax.internal.tree.Parseval;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.tree.Treebank;
import org.tandemnlp.syntax.internal.treebank.HeadRules;

class TreeTest {
  @Test
  void functionTagsAndEmptyElementsGo() {
    assertThat(
            Fixtures.trees(
                "( (S (NP-SBJ-1 (-NONE- *))\n (VP=2 (VB go) (-LRB- -LRB-))))\n(TOP (UH oh))"))
        .map(Tree::toString)
        .containsExactly("(ROOT (S (VP (VB go) (-LRB- -LRB-))))", "(ROOT (UH oh))");
  }

  @Test
  void florestasNotationIsReadAndRepaired() {
    List<String> warnings = new ArrayList<>();
    String text =
        "#1 CP1-1 Olá (\n(UTT+in Olá\n#2 CF1-2 Ela ri.\n(STA+fcl- (SUBJ+pron-pers Ela) (P+v-fin ri) (.))";
    assertThat(Treebank.read(Fixtures.lines(text), warnings::add))
        .map(Tree::toString)
        .containsExactly("(ROOT (in Olá))", "(ROOT (fcl (pron-pers Ela) (v-fin ri) (. .)))");
    assertThat(warnings).singleElement().asString().startsWith("f:1: repaired");
  }

  @Test
  void florestaIsReadAsDistributed() {
    List<Tree> trees =
        Treebank.read(Fixtures.location("floresta/Floresta_7.4.ptb"), null, warning -> {});
    assertThat(trees).hasSize(9369);
    assertThat(HeadRules.suiting(trees)).isEqualTo(HeadRules.PT);
  }

  @ParameterizedTest
  @CsvSource({
    "(S (N a), never closed",
    "(S (N a))), closes nothing",
    "(S a (N b)), word beside",
    "(S (N) (N a)), is empty",
    "stray, outside any tree"
  })
  void aBrokenTreeGetsItsLineAndCause(String tree, String cause) {
    assertThatThrownBy(() -> Fixtures.trees("(S (N a))\n" + tree + "\n(S (N a))"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void scoresIgnoreTagsAndPunctuationAndCountRepeats() {
    List<Tree> trees =
        Fixtures.trees(
            """
            (S (NP (NN a)) (VP (VB b) (PRT (RP c))) (. .))
            (S (NP (NP (JJ a))) (VP (VB b) (ADVP (RB c)) (X (NN .))))
            """);
    Parseval parseval = new Parseval(trees.get(0));
    assertThat(parseval.score(trees.get(1))).isEqualTo(new MatchCounts(4, 5, 4));
    assertThat(parseval.score(trees.get(1)).f1()).isEqualTo(8.0 / 9);
    assertThat(parseval.score(null)).isEqualTo(new MatchCounts(4, 0, 0));
  }

  @Test
  void wordsStayTextInADrawing() throws Exception {
    String svg =
        Drawing.draw(List.of(new Scored(Tree.tagged("A&B", "<b>\u0001"), Math.log(0.25))), true);
    var drawing =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(drawing.getDocumentElement().getTextContent()).isEqualTo("p = 0.25A&B<b> ");
  }
}
