package org.tandemnlp.pipelines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.load.Languages;

class EvaluationTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));

  private static Outcome outcome(String gold, @Nullable String answer, double confidence) {
    Language language = Languages.infer(List.of("and(a,b)", "and(b,c)"), List.of(), List.of("and"));
    Parse parse =
        answer == null
            ? new Parse("", Parse.Status.NO_PARSE, "", 0, List.of(), List.of())
            : new Parse(
                "",
                Parse.Status.OK,
                "",
                confidence,
                List.of(new Parse.Answer(answer, confidence, List.of())),
                List.of());
    return Outcome.of(new Pair("", "", gold, null, "c", 1), parse, language);
  }

  @Test
  void scoresByMeaningAndCountsWhatTheGrammarRejects() {
    Scores scores =
        new Scores(
            List.of(
                outcome("and( b, a )", "and(a,b)", 0.95),
                outcome("and(a,c)", "and(a,b)", 0.55),
                outcome("or(a,b)", "and(a,b)", 0.15),
                outcome("and(a,b)", null, 0)));
    assertThat(scores.accuracy()).isEqualTo(0.25);
    assertThat(scores.precision()).isEqualTo(1.0 / 3);
    assertThat(scores.f1()).isEqualTo(2.0 / 7);
    assertThat(scores.goldRejected()).isEqualTo(1);
    assertThat(scores.calibrationError()).isCloseTo((0.05 + 0.55 + 0.15) / 3, within(1e-9));
    assertThat(scores.cuts())
        .containsExactly(
            new Scores.Cut(0.95, 0.25, 1),
            new Scores.Cut(0.55, 0.5, 0.5),
            new Scores.Cut(0.15, 0.75, 1.0 / 3));
  }

  @Test
  void aFoldInfersItsGrammarFromItsTrainingPartAlone() {
    Corpus corpus =
        new Corpus(
            List.of(
                new Pair("", "hall on", "on(hall)", 0, "c", 1),
                new Pair("", "hall on", "on(hall)", 1, "c", 2),
                new Pair("", "hall and porch", "both(hall,porch)", 1, "c", 3)));
    LearningSettings settings =
        LearningSettings.builder().preset(Preset.SILVEIRA_GAPS).unordered(List.of("both")).build();
    Scores scores =
        new Evaluation(corpus, 0, settings, Parsing.Options.DEFAULT, Monitor.SILENT)
            .crossValidate(false)
            .get(0)
            .scores();
    assertThat(scores.outcomes().stream().map(Outcome::goldRejected))
        .containsExactly(false, false, true);
  }

  @Test
  void everyPresetParsesWhatItLearned() {
    Corpus corpus =
        new Corpus(Corpus.read(HOME.resolve("examples/coach/corpus.tsv")).pairs().subList(0, 10));
    for (Preset preset : Preset.values()) {
      LearningSettings settings =
          LearningSettings.builder()
              .preset(preset)
              .grammar(HOME.resolve("examples/coach/clang.g4").toString())
              .build();
      Parsing parsing =
          new Parsing(Learning.inMemory(corpus, settings, Monitor.SILENT), Parsing.Options.DEFAULT);
      assertThat(Evaluation.test(parsing, corpus.pairs(), Progress.NONE).answered())
          .as("%s", preset)
          .isEqualTo(10);
    }
  }

  @Test
  void gapsReachThePublishedAccuracy() {
    Path file = Path.of(System.getProperty("tandem.corpora"), "clang-masked", "corpus.tsv");
    assumeTrue(Files.exists(file), "the public corpora are not at " + file);
    LearningSettings settings =
        LearningSettings.builder()
            .preset(Preset.SILVEIRA_GAPS)
            .grammar(HOME.resolve("modules/benchmarks/grammars/clang-masked.g4").toString())
            .build();
    Evaluation evaluation =
        new Evaluation(Corpus.read(file), 10, settings, Parsing.Options.DEFAULT, Monitor.SILENT);
    assertThat(evaluation.crossValidate(false).get(0).scores().accuracy())
        .isGreaterThanOrEqualTo(0.433);
  }
}
