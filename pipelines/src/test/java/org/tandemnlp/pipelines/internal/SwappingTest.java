package org.tandemnlp.pipelines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.Parse;
import org.tandemnlp.Tandem;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.model.RuleListing;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.Mention;

class SwappingTest {
  @TempDir static Path folder;
  private static Path usual;

  /** Stands for somebody's tokenizer, which cuts only at spaces. */
  public static final class Spaces extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas jcas) {
      Pattern.compile("\\S+")
          .matcher(jcas.getDocumentText())
          .results()
          .forEach(word -> new Token(jcas, word.start(), word.end()).addToIndexes());
    }
  }

  @BeforeAll
  static void learn() throws IOException {
    usual = Lights.learn(folder.resolve("usual.model"), null);
  }

  /** A copy of descriptors/, in which one file has had a text replaced. */
  private static Path edited(String file, String text, String replacement) throws IOException {
    Path copy = Files.createTempDirectory(folder, "descriptors").resolve("d");
    try (Stream<Path> files = Files.walk(Lights.DESCRIPTORS)) {
      for (Path source : files.toList()) {
        Files.copy(source, copy.resolve(Lights.DESCRIPTORS.relativize(source)));
      }
    }
    String content = Files.readString(copy.resolve(file));
    assertThat(content).contains(text);
    Files.writeString(copy.resolve(file), content.replace(text, replacement));
    return copy;
  }

  private static Parse parse(Path model, @Nullable Path pipeline, String sentence) {
    return new Parsing(LoadedModel.at(model.toString()), Parsing.Options.DEFAULT, pipeline)
        .parse(sentence);
  }

  @Test
  void theShippedAggregatesAreTheUsualOnes() throws IOException {
    Path learn = Lights.DESCRIPTORS.resolve("learn.xml");
    assertThat(Lights.learn(folder.resolve("own.model"), learn)).hasSameBinaryContentAs(usual);
    Parse expected = parse(usual, null, "Dim the hall to 3!");
    assertThat(parse(usual, Lights.DESCRIPTORS.resolve("parse.xml"), "Dim the hall to 3!"))
        .isEqualTo(expected);
    assertThat(parse(usual, learn, "Dim the hall to 3!")).isEqualTo(expected);
  }

  @Test
  void anotherTokenizerDecidesTheWordsAndIsRecorded() throws IOException {
    Path pipeline =
        edited(
                "swaps/BreakIteratorSegmenter.xml",
                "org.dkpro.core.tokit.BreakIteratorSegmenter",
                Spaces.class.getName())
            .resolve("swaps/other-tokenizer.xml");
    Path model = Lights.learn(folder.resolve("spaces.model"), pipeline);
    Parsing.Options four = new Parsing.Options(1, 0, 4, false);
    String sentence = "light the cook's room";
    assertThat(
            new Parsing(LoadedModel.at(model.toString()), four, pipeline).parse(sentence).meaning())
        .contains("on(pantry)");
    assertThat(new Parsing(LoadedModel.at(usual.toString()), four).parse(sentence).reason())
        .contains("5 words");

    assertThatThrownBy(() -> parse(model, null, sentence))
        .hasMessageContainingAll("Spaces", "--pipeline");
    assertThatThrownBy(() -> parse(usual, pipeline, sentence))
        .hasMessageContaining("Tokenizer did not run");
    try (Engine engine =
        new Engine(
            Engine.chain(
                List.of(Stages.describe(Tokenizer.class), Tandem.annotator(model.toString()))))) {
      assertThatThrownBy(() -> engine.run(jcas -> jcas.setDocumentText(sentence)))
          .hasMessageContaining("Token annotations");
    }
  }

  @Test
  void theLemmatizerStandsInForTheStemmer() throws IOException {
    Path model =
        Lights.learn(
            folder.resolve("lemmas.model"), Lights.DESCRIPTORS.resolve("swaps/lemmatizer.xml"));
    assertThat(parse(model, null, "darken the kitchen").meaning()).contains("off(kitchen)");
    assertThat(stemsOf("the rooms were lit", usual)).containsExactly("the", "room", "were", "lit");
    assertThat(stemsOf("the rooms were lit", model)).startsWith("the", "room", "be");
    assertThatThrownBy(() -> parse(model, Lights.DESCRIPTORS.resolve("parse.xml"), "light it"))
        .hasMessageContainingAll("Lemmatizer did not run", "Stemmer ran, but not in learning");
  }

  private static List<String> stemsOf(String sentence, Path model) {
    return new Parsing(LoadedModel.at(model.toString()), Parsing.Options.DEFAULT)
        .utterance(sentence).words().stream().map(Word::stem).toList();
  }

  @Test
  void linksComeFromAPharaohFile() throws IOException {
    Path pipeline =
        edited("swaps/pharaoh.xml", "<string>", "<string>" + folder + "/")
            .resolve("swaps/pharaoh.xml");
    Path model = folder.resolve("pharaoh.model");
    assertThatThrownBy(() -> Lights.learn(model, pipeline)).hasMessageContaining("fast_align");
    assertThat(Files.readAllLines(folder.resolve("bitext.txt")))
        .hasSize(9)
        .startsWith("light the hall ||| on hall");
    Files.writeString(folder.resolve("links.txt"), "0-0 2-1\n".repeat(9));
    assertThat(parse(Lights.learn(model, pipeline), null, "light the hall").meaning())
        .contains("on(hall)");
    assertThat(strongestWord("hall", model)).isEqualTo("hall");

    // Crossed links say that the verb names the room, and the room the action.
    Files.writeString(folder.resolve("links.txt"), "0-1 2-0\n".repeat(9));
    Lights.learn(model, pipeline);
    assertThat(strongestWord("hall", model)).isIn("light", "darken", "dim");
  }

  /** The stem that a model's list of rules gives first for a constant. */
  private static String strongestWord(String constant, Path model) {
    return RuleListing.entries(LoadedModel.at(model.toString()).model()).stream()
        .filter(
            rule -> rule.kind() == RuleListing.Kind.OPEN && rule.text().endsWith(" " + constant))
        .findFirst()
        .orElseThrow()
        .words()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RemovalFilter.xml | <nameValuePair><name>punctuation | <nameValuePair><name>punctation | punctation
      RemovalFilter.xml | <name>punctuation<               | <name>punctation<               | has no parameter "punctation"
      learn.xml         | <node>Aligner</node>             | ''                              | Put an Aligner
      learn.xml         | <node>WeightEstimator</node>     | ''                              | has no WeightEstimator
      learn.xml         | Stemmer.xml                      | Stemer.xml                      | Stemer.xml
      Stemmer.xml       | org.tandemnlp.annotators.Stemmer | com.example.Stemmer             | --classpath
      """)
  void namesWhatIsWrong(String file, String text, String replacement, String message)
      throws IOException {
    Path pipeline = edited(file, text, replacement).resolve("learn.xml");
    assertThatThrownBy(() -> Lights.learn(folder.resolve("bad.model"), pipeline))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDescriptorResolvesNoExternalEntity() throws IOException {
    Path name = Files.writeString(folder.resolve("name.txt"), "learn");
    Path pipeline =
        edited("learn.xml", "?>", "?><!DOCTYPE d [<!ENTITY e SYSTEM '" + name.toUri() + "'>]>")
            .resolve("learn.xml");
    assertThatThrownBy(() -> new Descriptor(pipeline)).hasMessageContaining("DOCTYPE");
  }

  @Test
  void twoModelsDoNotSeeEachOthersMarks() throws Exception {
    String removal =
        "<nameValuePair><name>words</name><value><array><string>please</string><string>darken</string></array></value></nameValuePair>";
    Path pipeline =
        edited("RemovalFilter.xml", "<nameValuePair>", removal + "<nameValuePair>")
            .resolve("learn.xml");
    String deaf = Lights.learn(folder.resolve("deaf.model"), pipeline).toString();
    String sentence = "please darken the hall to 5";
    try (Engine engine =
        new Engine(
            Engine.chain(List.of(Tandem.annotator(deaf), Tandem.annotator(usual.toString()))))) {
      JCas jcas = engine.run(empty -> empty.setDocumentText(sentence));
      assertThat(jcas.select(Mention.class).map(Mention::getModel))
          .containsExactlyInAnyOrder("deaf", "usual");
      assertThat(jcas.select(Meaning.class).map(m -> m.getModel() + m.getConfidence()))
          .containsExactlyInAnyOrder(
              "deaf" + parse(Path.of(deaf), null, sentence).confidence(),
              "usual" + parse(usual, null, sentence).confidence());
    }
  }
}
