package org.tandemnlp.pipelines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.train.Progress;

/** Holds the default learner to its floors, on one held-out fifth of some training sets. */
class AccuracyTest {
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

  private static Trial trial(String corpus, String grammar, String lexicon, String... unordered) {
    List<Pair> pairs = pairs(corpus);
    List<Pair> seen =
        IntStream.range(0, pairs.size()).filter(i -> i % 5 > 0).mapToObj(pairs::get).toList();
    List<Pair> held =
        IntStream.range(0, pairs.size()).filter(i -> i % 5 == 0).mapToObj(pairs::get).toList();
    Recipe recipe =
        Recipe.of(Preset.DEFAULT, "en", file(grammar), file(lexicon), List.of(unordered));
    Parsing parsing =
        new Parsing(
            Learning.inMemory(new Corpus(seen), recipe, Monitor.SILENT), Parsing.Options.DEFAULT);
    return new Trial(parsing, Evaluation.test(parsing, held, Progress.NONE));
  }

  private static void knowsWhenItDoesNotKnow(Trial trial, double precision) {
    assertThat(trial.scores.cuts())
        .anyMatch(cut -> cut.coverage() >= 0.7 && cut.precision() >= precision);
    List<Pair> foreign = pairs("pizza/train.tsv").subList(0, 100);
    assertThat(foreign.stream().filter(p -> trial.parsing.parse(p.sentence()).confidence() >= 0.5))
        .hasSizeLessThanOrEqualTo(5);
  }

  @Test
  void geoquery() {
    Trial trial = trial("geoquery/en/train.tsv", "geoquery/mrl-grammar", "geoquery/en/lexicon.tsv");
    assertThat(trial.scores.accuracy()).isGreaterThanOrEqualTo(0.83);
    knowsWhenItDoesNotKnow(trial, 0.95);
  }

  @Test
  void clang() {
    Trial trial = trial("clang/corpus.tsv", "clang/mrl-grammar", null);
    assertThat(trial.scores.accuracy()).isGreaterThanOrEqualTo(0.75);
    // Only 42 sentences are answered here, so each mistake costs over two points.
    knowsWhenItDoesNotKnow(trial, 0.9);
  }

  @Test
  void pizzaWithNoGrammar() {
    String[] unordered = {"ORDER", "PIZZAORDER", "DRINKORDER", "COMPLEX_TOPPING"};
    assertThat(trial("pizza/train.tsv", null, "pizza/lexicon.tsv", unordered).scores.accuracy())
        .isGreaterThanOrEqualTo(0.8);
  }
}
