package org.tandemnlp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.annotators.internal.LoadedModel;

/**
 * A stored model must go on answering as its release did. Never learn these files again, nor edit
 * what they are expected to give; add new ones. {@code formats/README.md} says what each covers.
 */
class StoredModelsTest {
  /** The release printed four decimals. */
  private static final double ROUNDING = 1e-4;

  /** The parts are those of the best answer, each as {@code begin-end^parent}. */
  record Parsed(
      String sentence,
      int best,
      String status,
      List<String> meanings,
      List<Double> confidences,
      String parts,
      List<String> unexplained) {}

  record Said(String meaning, String sentence, boolean confirmed) {}

  /** A file holds only hashes of features, so the confidences show if a key has changed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/coach",
        "1/casa",
        "1/music",
        "1/music-grammar",
        "1/lambda",
        "1/prolog",
        "1/own-rules",
        "1/preset-gaps",
        "1/preset-factored",
        "2/music"
      })
  void parsesAsItsReleaseDid(String name) throws IOException {
    Tandem tandem = Tandem.load("classpath:/formats/" + name + ".model");
    Map<Integer, Tandem> byBest = Map.of(1, tandem, 4, tandem.withBest(4));
    SoftAssertions softly = new SoftAssertions();
    for (Parsed expected : read(name + ".parses.jsonl", Parsed.class)) {
      Parsed found = summary(byBest.get(expected.best).parse(expected.sentence), expected.best);
      softly
          .assertThat(found)
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) <= ROUNDING, Double.class)
          .isEqualTo(expected);
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"coach", "casa", "music", "lambda", "prolog", "preset-gaps"})
  void formatOneSaysAsItsReleaseDid(String name) throws IOException {
    Tandem tandem = Tandem.load("classpath:/formats/1/" + name + ".model");
    for (Said expected : read("1/" + name + ".sayings.jsonl", Said.class)) {
      Saying saying = tandem.say(expected.meaning);
      Said said = new Said(saying.meaning(), saying.sentence().orElse(null), saying.confirmed());
      assertThat(hasHalfABracket(said)).as(said.toString()).isFalse();
      // The release could say half a pair of brackets, which was a fault.
      if (!hasHalfABracket(expected)) {
        assertThat(said).isEqualTo(expected);
      }
    }
  }

  private static boolean hasHalfABracket(Said said) {
    return String.valueOf(said.sentence).replaceAll("\\([^()]*\\)", "").matches(".*[()].*");
  }

  @Test
  void formatOneKeepsItsGrammarLexiconAndWeights() {
    Parse parse =
        Tandem.load("classpath:/formats/model-1.model")
            .parse("Coloque o aquecedor da sala de jantar em 21 graus");
    assertThat(parse.meaning()).contains("ajustar(aquecedor, sala_de_jantar, 21)");
    assertThat(parse.confidence()).isCloseTo(0.9369, within(ROUNDING));
  }

  /** The names are as listed, inflected, run together, and mistyped. */
  @ParameterizedTest
  @CsvSource({
    "quarto das crianças, quarto_das_criancas",
    "banheiros, banheiro",
    "saladejantar, sala_de_jantar",
    "cozniha, cozinha"
  })
  void formatTwoFindsNamesByItsStoredIndex(String name, String room) {
    String model = "classpath:/formats/2/casa.model";
    assertThat(LoadedModel.at(model).nameIndex().isEmpty()).isFalse();
    assertThat(Tandem.load(model).parse("Ligue o ventilador do " + name).meaning())
        .contains("ligar(ventilador, " + room + ")");
  }

  @Test
  void formatOneKeepsItsWordsForSaying() {
    Saying saying = Tandem.load("classpath:/formats/model-1.model").say("ligar(luz, garagem)");
    assertThat(saying.confirmed()).isTrue();
    assertThat(saying.sentence().orElseThrow()).contains("luz da garagem");
  }

  @Test
  void formatOneKeepsAPlainWeightedGrammar() {
    assertThat(Tandem.load("classpath:/formats/preset-1.model").parse("darken the hall").meaning())
        .contains("off(hall)");
  }

  private static Parsed summary(Parse parse, int best) {
    return new Parsed(
        parse.sentence(),
        best,
        parse.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        parse.answers().stream().map(Parse.Answer::meaning).toList(),
        parse.answers().stream().map(Parse.Answer::confidence).toList(),
        parse.answers().stream()
            .limit(1)
            .flatMap(answer -> answer.parts().stream())
            .map(part -> part.begin() + "-" + part.end() + "^" + part.parent())
            .collect(Collectors.joining(" ")),
        parse.unexplained().stream().map(Parse.Word::text).toList());
  }

  private static <T> List<T> read(String file, Class<T> type) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<T> rows = new ArrayList<>();
    try (InputStream in = StoredModelsTest.class.getResourceAsStream("/formats/" + file)) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        rows.add(json.readValue(line, type));
      }
    }
    assertThat(rows).isNotEmpty();
    return rows;
  }
}
