package org.tandemnlp.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tandemnlp.syntax.internal.tree.MatchCounts;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Parseval;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.Tree;
import org.tandemnlp.syntax.internal.tree.Treebank;
import org.tandemnlp.syntax.internal.treebank.HeadRules;
import org.tandemnlp.syntax.internal.treebank.Model;
import org.tandemnlp.syntax.internal.treebank.Settings;
import org.tandemnlp.syntax.internal.treebank.Settings.Method;
import org.tandemnlp.syntax.internal.treebank.Settings.Parents;
import org.tandemnlp.syntax.internal.treebank.Settings.Unknown;
import org.tandemnlp.syntax.internal.treebank.Training;
import org.tandemnlp.syntax.internal.treebank.TreebankParser;

class TreebankParserTest {
  private static final String WITH = "he opened the bread with knives .";
  private static final String OF = "he opened the bread of beans .";

  @TempDir Path folder;

  private static Parser parser(Method method, Parents parents, int markov, Unknown unknown) {
    return new TreebankParser(
        Fixtures.model(new Settings(method, parents, markov, unknown)), false);
  }

  private static Scored best(Parser parser, String sentence) {
    return Fixtures.parse(parser, sentence, 1).trees().get(0);
  }

  @Test
  void thePlainGrammarHasRelativeFrequencies() {
    // Of 15 NPs, 4 are PRP; of 5 VPs, 1 is VBD; "he" is 2 of 4 PRPs, and "rested" 1 of 5 VBDs.
    for (boolean exhaustive : List.of(true, false)) {
      Parser parser = new TreebankParser(Fixtures.model(Settings.PLAIN), exhaustive);
      assertThat(Math.exp(best(parser, "he rested .").logProbability()))
          .isCloseTo(4.0 / 15 / 5 / 2 / 5, within(1e-12));
    }
  }

  @Test
  void parentsLearnThatPronounsAreSubjects() {
    Parser parser = parser(Method.PCFG, Parents.PHRASES, Settings.WHOLE_RULES, Unknown.SIMPLE);
    assertThat(Math.exp(best(parser, "he rested .").logProbability()))
        .isCloseTo(4.0 / 5 / 5 / 2 / 5, within(1e-12));
  }

  @Test
  void markovisationMakesRulesThatWereNeverSeen() {
    List<Tree> trees = Fixtures.trees("(NP (DT a) (JJ big) (JJ red) (NN bus))");
    List<Boolean> refined = new ArrayList<>();
    for (int markov : List.of(1, Settings.WHOLE_RULES)) {
      Settings settings = new Settings(Method.PCFG, Parents.NONE, markov, Unknown.SIMPLE);
      Parser parser =
          new TreebankParser(Training.learn(trees, settings, HeadRules.EN, p -> {}), false);
      refined.add(Fixtures.parse(parser, "a big big red bus", 1).note().isEmpty());
    }
    assertThat(refined).containsExactly(true, false);
  }

  @ParameterizedTest
  @EnumSource(names = {"COLLINS", "RERANKED"})
  void wordsDecideWhereAPrepositionAttaches(Method method) {
    Parser parser = parser(method, Parents.TAGS, 1, Unknown.CONTEXT);
    assertThat(best(parser, WITH).tree().toString())
        .contains("(NN bread)) (PP")
        .doesNotContain("(NP (NP");
    assertThat(best(parser, OF).tree().toString()).contains("(NP (NP (DT the) (NN bread)) (PP");
    List<Scored> several = Fixtures.parse(parser, WITH, 3).trees();
    assertThat(several).hasSizeGreaterThan(1).map(Scored::tree).doesNotHaveDuplicates();
    assertThat(several).map(scored -> -scored.logProbability()).isSorted();
  }

  @ParameterizedTest
  @EnumSource
  void anUnknownWordGetsATag(Unknown unknown) {
    assertThat(best(parser(Method.PCFG, Parents.NONE, 1, unknown), "she toasted .").tree().tags())
        .containsExactly("PRP", "VBD", ".");
  }

  @ParameterizedTest
  @EnumSource
  void aModelIsTheSameAfterSaving(Method method) throws IOException {
    Model model = Fixtures.model(new Settings(method, Parents.TAGS, 1, Unknown.CONTEXT));
    Model loaded = Model.load(Files.write(folder.resolve("m"), model.encode()).toString());
    assertThat(Fixtures.parse(new TreebankParser(loaded, false), WITH, 3))
        .isEqualTo(Fixtures.parse(new TreebankParser(model, false), WITH, 3));
  }

  @Test
  void aModelOfTheFirstFormatStillParses() {
    Parser parser = new TreebankParser(Model.load("classpath:parser-1.model"), false);
    assertThat(best(parser, OF).tree().toString()).contains("(NP (NP (DT the) (NN bread)) (PP");
  }

  @Test
  void aDamagedModelAndAChunkersAreRefused() throws IOException {
    byte[] bytes = Fixtures.model(Settings.PLAIN).encode();
    bytes[bytes.length / 2]++;
    Path file = Files.write(folder.resolve("m"), bytes);
    assertThatThrownBy(() -> Model.load(file.toString())).hasMessageContaining("damaged");
    assertThatThrownBy(() -> Model.load("classpath:chunker-1.model"))
        .hasMessageContaining("--treebank");
  }

  @Test
  void aSixthOfGumIsEnoughToLearnFrom() {
    List<Tree> train = Treebank.read(Fixtures.corpus("gum/train.ptb"), warning -> {});
    List<Tree> sample =
        IntStream.range(0, train.size() / 6).mapToObj(i -> train.get(6 * i)).toList();
    Settings settings = new Settings(Method.PCFG, Parents.PHRASES, 1, Unknown.SPELLING);
    Parser parser =
        new TreebankParser(Training.learn(sample, settings, HeadRules.EN, p -> {}), false);
    MatchCounts total = MatchCounts.NONE;
    for (Tree gold : Treebank.read(Fixtures.corpus("gum/dev.ptb"), warning -> {})) {
      if (gold.words().size() <= 15) {
        List<Scored> trees = parser.parse(gold.words(), 1, 15).trees();
        total = total.plus(new Parseval(gold).score(trees.isEmpty() ? null : trees.get(0).tree()));
      }
    }
    assertThat(total.f1()).isGreaterThan(0.68);
  }
}
