package org.tandemnlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.type.Meaning;

class TandemTest {
  private static final Path COACH = Path.of(System.getProperty("tandem.home"), "examples", "coach");
  private static final Corpus CORPUS =
      new Corpus(Corpus.read(COACH.resolve("corpus.tsv")).pairs().subList(0, 24));
  private static final String SENTENCE = CORPUS.pairs().get(0).sentence();
  private static final String MEANING = CORPUS.pairs().get(0).meaning();

  @TempDir static Path folder;
  private static Path model;
  private static Tandem tandem;

  private static Path learn(String name, int threads) {
    LearningSettings settings =
        LearningSettings.builder()
            .grammar(COACH.resolve("clang.g4").toString())
            .unordered(List.of("and"))
            .threads(threads)
            .build();
    Learning.learn(CORPUS, settings, folder.resolve(name), Monitor.SILENT);
    return folder.resolve(name);
  }

  @BeforeAll
  static void learnOnce() {
    model = learn("coach.model", 1);
    tandem = Tandem.load(model);
  }

  @Test
  void theModelDoesNotDependOnTheThreads() {
    assertThat(learn("three.model", 3)).hasSameBinaryContentAs(model);
  }

  @Test
  void givesDistinctMeaningsWithTheirParts() {
    Parse parse = tandem.withBest(3).withExplanations().parse(SENTENCE);
    assertThat(parse.meaning()).contains(MEANING);
    assertThat(parse.answers().stream().map(Parse.Answer::meaning))
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(parse.answers().get(0).parts())
        .allMatch(part -> !part.rule().isEmpty())
        .anyMatch(
            part ->
                part.meaning().equals("6")
                    && SENTENCE.substring(part.begin(), part.end()).equals("6"));
  }

  @Test
  void saysWhyThereIsNoAnswer() {
    assertThat(tandem.parse("").status()).isEqualTo(Parse.Status.EMPTY);
    assertThat(tandem.parse(" ?! ").status()).isEqualTo(Parse.Status.EMPTY);
    assertThat(tandem.parse("ball ".repeat(101)).reason()).contains("101 words");
    Parse withheld = tandem.withMinConfidence(1).parse(SENTENCE);
    assertThat(withheld.status()).isEqualTo(Parse.Status.LOW_CONFIDENCE);
    assertThat(withheld.meaning()).isEmpty();
    assertThat(withheld.confidence()).isPositive();
  }

  @Test
  void servesManyThreadsAfterItsFileIsGone() throws IOException {
    Path copy = Files.copy(model, folder.resolve("copy.model"));
    Tandem shared = Tandem.load(copy);
    Files.delete(copy);
    List<String> sentences = CORPUS.pairs().stream().map(Pair::sentence).toList();
    List<Parse> expected = sentences.stream().map(tandem::parse).toList();
    assertThat(sentences.parallelStream().map(shared::parse).toList()).isEqualTo(expected);
  }

  @Test
  void loadsOnceFromAFileOrTheClassPath() throws IOException {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader host = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(host);
      assertThat(LoadedModel.at("classpath:/coach.model"))
          .isSameAs(LoadedModel.at(model.toString()));
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void twoModelsRunInSomebodysPipeline() throws Exception {
    JCas jcas = JCasFactory.createText(SENTENCE + " " + SENTENCE, "en");
    SimplePipeline.runPipeline(
        jcas,
        Tandem.annotator(model.toString()),
        Tandem.annotator(model.toString(), "modelName", "strict", "minConfidence", 1.0));
    assertThat(jcas.select(Meaning.class).map(m -> m.getModel() + " " + m.getStatus()))
        .containsExactlyInAnyOrder(
            "coach ok", "coach ok", "strict low-confidence", "strict low-confidence");
  }

  @Test
  void refusesABadModelOrSetting() {
    assertThatThrownBy(() -> Tandem.load(COACH.resolve("corpus.tsv")))
        .isInstanceOf(TandemException.class)
        .hasMessageContaining("is not a Tandem model");
    assertThatThrownBy(() -> tandem.withBest(0))
        .isInstanceOf(TandemException.class)
        .hasMessageContaining("best must be at least 1");
  }
}
