package org.tandemnlp.pipelines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.train.Progress;

/** Holds the default learner within two points of some rows of docs/accuracy.md. */
class AccuracyTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));
  private static final Path CORPORA = Path.of(System.getProperty("tandem.corpora"));

  private record Trial(Parsing parsing, Scores scores) {}

  @BeforeEach
  void needTheCorpora() {
    assumeTrue(Files.isDirectory(CORPORA), "the public corpora are not at " + CORPORA);
  }

  private static String file(String name) {
    return name == null ? null : CORPORA.resolve(name).toString();
  }

  private static List<Pair> pairs(String name) {
    return Corpus.read(CORPORA.resolve(name)).pairs();
  }

  private static LearningSettings.Builder english(String grammar, String lexicon) {
    return LearningSettings.builder().grammar(file(grammar)).lexicon(file(lexicon));
  }

  private static Trial trial(String folder, LearningSettings settings) {
    Corpus training = new Corpus(pairs(folder + "/train.tsv"));
    Parsing parsing =
        new Parsing(Learning.inMemory(training, settings, Monitor.SILENT), Parsing.Options.DEFAULT);
    return new Trial(parsing, Evaluation.test(parsing, pairs(folder + "/test.tsv"), Progress.NONE));
  }

  private static void agreesWithTheDocs(String row, Scores scores) throws IOException {
    String[] cells =
        Files.readAllLines(HOME.resolve("docs/accuracy.md")).stream()
            .filter(line -> line.startsWith("| " + row + " |"))
            .findFirst()
            .orElseThrow()
            .split("\\|", -1);
    assertThat(100 * scores.accuracy())
        .as("the accuracy of %s in docs/accuracy.md", row)
        .isGreaterThanOrEqualTo(Double.parseDouble(cells[3]) - 2);
  }

  private static void knowsWhenItDoesNotKnow(Trial trial, double precision) {
    assertThat(trial.scores.cuts())
        .anyMatch(cut -> cut.coverage() >= 0.7 && cut.precision() >= precision);
    List<Pair> foreign = pairs("pizza/train.tsv").subList(0, 100);
    assertThat(foreign.stream().filter(p -> trial.parsing.parse(p.sentence()).confidence() >= 0.5))
        .hasSizeLessThanOrEqualTo(5);
  }

  @Test
  void geoquery() throws IOException {
    Trial trial =
        trial("geoquery/en", english("geoquery/mrl-grammar", "geoquery/en/lexicon.tsv").build());
    agreesWithTheDocs("geoquery en", trial.scores);
    knowsWhenItDoesNotKnow(trial, 0.97);
  }

  @Test
  void clang() throws IOException {
    Corpus corpus = new Corpus(pairs("clang/corpus.tsv"));
    LearningSettings settings = english("clang/mrl-grammar", null).build();
    Scores scores =
        new Evaluation(corpus, 10, settings, Parsing.Options.DEFAULT, Monitor.SILENT)
            .crossValidate(false)
            .get(0)
            .scores();
    agreesWithTheDocs("clang", scores);
    assertThat(scores.cuts()).anyMatch(cut -> cut.coverage() >= 0.7 && cut.precision() >= 0.95);
  }

  @Test
  void pizzaWithNoGrammar() throws IOException {
    List<String> unordered = List.of("ORDER", "PIZZAORDER", "DRINKORDER", "COMPLEX_TOPPING");
    Trial trial = trial("pizza", english(null, "pizza/lexicon.tsv").unordered(unordered).build());
    agreesWithTheDocs("pizza, no grammar", trial.scores);
  }
}
