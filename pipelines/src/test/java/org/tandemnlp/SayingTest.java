package org.tandemnlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.type.Paraphrase;

class SayingTest {
  private static final String PAIRS =
      """
      sentence\tmeaning
      Open the gates, please.\topen(place(g))
      Open the barn, please.\topen(place(b))
      Close the gates, please.\tclose(place(g))
      Close the barn, please.\tclose(place(b))
      Close the New Mill, please.\tclose(place(m))
      Wait 5 minutes.\twait(5)
      Wait 12 minutes.\twait(12)
      Ring bells 1 and 2.\tring(1, 2)
      Ring bells 4 and 3.\tring(4, 3)
      """;
  private static final String GRAMMAR =
      """
      grammar Farm;
      order: 'open' '(' site ')' | 'close' '(' site ')' | 'wait' '(' N ')'
        | 'ring' '(' N (',' N)* ')' | 'sweep_out' '(' site ')';
      site: 'place' '(' name ')';
      name: ID;
      N: [0-9]+;
      ID: [a-z]+;
      WS: ' ' -> skip;
      """;
  private static final String LEXICON =
      "phrase\tmeaning\ttype\ngates\tg\tname\nbarn\tb\tname\nnew mill\tm\tname\nold well\tw\tname\n";

  @TempDir static Path folder;
  private static Tandem tandem;

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeAll
  static void learn() throws IOException {
    LearningSettings settings =
        LearningSettings.builder()
            .grammar(write("Farm.g4", GRAMMAR).toString())
            .lexicon(write("names.tsv", LEXICON).toString())
            .build();
    Learning.learn(
        Corpus.read(write("pairs.tsv", PAIRS)), settings, folder.resolve("m"), Monitor.SILENT);
    tandem = Tandem.load(folder.resolve("m"));
  }

  @Test
  void saysNewMeaningsAsTheExamplesAreWritten() {
    assertThat(tandem.say("open(place(m))").sentence()).contains("Open the New Mill, please.");
    assertThat(tandem.say("close(place(w))").sentence()).contains("Close the old well, please.");
    assertThat(tandem.say("wait(77)"))
        .isEqualTo(new Saying("wait(77)", Optional.of("Wait 77 minutes."), true, ""));
  }

  @Test
  void saysListsOfAnyLength() {
    assertThat(tandem.say("ring(9, 8, 7, 6)").sentence().orElseThrow())
        .containsSubsequence("9", "8", "7", "6")
        .contains("bells");
    assertThat(tandem.say("ring(9)").sentence().orElseThrow()).contains("9").doesNotContain("and");
  }

  @Test
  void spellsAnOperatorThatNoExampleHas() {
    assertThat(tandem.say("sweep_out(place(b))").sentence().orElseThrow())
        .contains("Sweep out", "barn");
  }

  @Test
  void confirmsOnlyWhatParsesBack() {
    for (String meaning : List.of("wait(3)", "open(place(zz))", "sweep_out(place(b))")) {
      Saying saying = tandem.say(meaning);
      Optional<String> back = tandem.parse(saying.sentence().orElseThrow()).meaning();
      assertThat(saying.confirmed()).as(meaning).isEqualTo(back.equals(Optional.of(meaning)));
    }
  }

  @Test
  void givesTheColumnOfARejectedMeaningAndTheLimitOfAHugeOne() {
    assertThat(tandem.say("wait(x)").sentence()).isEmpty();
    assertThat(tandem.say("wait(x)").reason()).startsWith("column 6: ");
    assertThat(tandem.say("ring(" + "1, ".repeat(400) + "1)").reason()).contains("limit is 300");
  }

  @Test
  void theDescriptorRunsAfterTheParser() throws Exception {
    Path file = Path.of(System.getProperty("tandem.home"), "descriptors", "SentenceGenerator.xml");
    AnalysisEngineDescription generator =
        UIMAFramework.getXMLParser()
            .parseAnalysisEngineDescription(new XMLInputSource(file.toFile()));
    String model = folder.resolve("m").toString();
    generator
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("modelLocation", model);
    try (Engine engine = new Engine(Engine.chain(List.of(Tandem.annotator(model), generator)))) {
      JCas jcas = engine.run(empty -> empty.setDocumentText("wait 9 minutes"));
      assertThat(jcas.select(Paraphrase.class).single().getValue()).isEqualTo("Wait 9 minutes.");
    }
  }

  @Test
  void bracketsComeInPairsAndStayWithWhatTheyHold() throws IOException {
    Path pairs =
        write(
            "robot.tsv",
            """
            sentence\tmeaning
            Always go to (1, 2).\talways(go(at(1, 2)))
            Always make (3, 4) your home.\talways(home(at(3, 4)))
            Always make (8, 1) your home.\talways(home(at(8, 1)))
            Now go to (5, 6).\tnow(go(at(5, 6)))
            Now look at (7, 2) closely.\tnow(look(at(7, 2)))
            Now go to the dock.\tnow(go(dock))
            Now wait 4 minutes.\tnow(wait(4))
            """);
    Tandem robot = Tandem.learn(pairs, folder.resolve("robot.model"));
    for (String when : List.of("always", "now")) {
      for (String action : List.of("go", "home", "look")) {
        assertThat(robot.say("%s(%s(at(9, 3)))".formatted(when, action)).sentence().orElseThrow())
            .matches("[^()]*\\(9, 3\\)[^()]*");
      }
      assertThat(robot.say(when + "(wait(6))").sentence().orElseThrow()).doesNotContain("(", ")");
    }
  }
}
