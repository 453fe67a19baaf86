package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.unl.internal.lingware.Analysis;
import org.tandemnlp.unl.internal.lingware.Generation;
import org.tandemnlp.unl.internal.lingware.Lingware;
import org.tandemnlp.unl.internal.lingware.Lingware.Direction;
import org.tandemnlp.unl.internal.lingware.Outcome;

/** The two languages that come with Tandem, on model-written phrases that no corpus has. */
class ExamplesTest {
  private static final Analysis FROM_ENGLISH = new Analysis(load("en", Direction.ANALYSIS));
  private static final Analysis FROM_PORTUGUESE = new Analysis(load("pt", Direction.ANALYSIS));
  private static final Generation ENGLISH = new Generation(load("en", Direction.GENERATION));
  private static final Generation PORTUGUESE = new Generation(load("pt", Direction.GENERATION));

  private static Lingware load(String language, Direction direction) {
    return Lingware.load(Lingware.example(language), direction);
  }

  @Test
  void aGrammarFileWithNoRulesIsRefused(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("generation.txt"), "\n");
    assertThatThrownBy(() -> Lingware.load(folder.toString(), Direction.GENERATION))
        .hasMessageContainingAll(folder.toString(), "Put its rules in generation.txt");
  }

  private static String translate(Analysis from, Generation to, String text) {
    Outcome graph = from.analyse(text, false);
    assertThat(graph.problem()).isNull();
    return to.generate(graph.value(), false).value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          a few men near the library        | alguns homens perto da biblioteca
          the car in front of that library  | o carro em frente àquela biblioteca
          the most beautiful city of Europe | a cidade mais bonita da Europa
          the best teachers                 | os melhores professores
          the last train from Rome on Monday | o último trem de Roma na segunda-feira
          John and Mary read the documents  | John e Mary leram os documentos
          my sister was reading the book    | minha irmã estava lendo o livro
          Mary will not read the book       | Mary não vai ler o livro
          I do not have a car               | eu não tenho um carro
          I am tired                        | eu estou cansado
          the queen was not tired           | a rainha não estava cansada
          he had studied English            | ele tinha estudado inglês
          the woman sat on a chair          | a mulher sentou sobre uma cadeira
          """)
  void translateBothWays(String english, String portuguese) {
    assertThat(translate(FROM_ENGLISH, PORTUGUESE, english)).isEqualTo(portuguese);
    assertThat(translate(FROM_PORTUGUESE, ENGLISH, portuguese)).isEqualTo(english);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          mod(107447641.@indef, 00.@1.@with) | a party with me | uma festa comigo
          mod(108524735.@def, "21".@ordinal) | the 21st city | a 21ª cidade
          mod(:01, 301640850) and:01(104379243.@pl, 102958343.@pl) | new tables and cars | mesas e carros novos
          """)
  void generate(String graph, String english, String portuguese) {
    assertThat(ENGLISH.generate(graph, false).value()).isEqualTo(english);
    assertThat(PORTUGUESE.generate(graph, false).value()).isEqualTo(portuguese);
  }

  @Test
  void aTitleMayBeAPlaceAlone() {
    assertThat(translate(FROM_ENGLISH, PORTUGUESE, "Under the rabbit-hole"))
        .isEqualTo("sob a toca do coelho");
  }

  @Test
  void anUnknownWordIsNamedUnlessItLooksLikeAName() {
    assertThat(FROM_ENGLISH.analyse("a cheap car for Zoe", false).problem())
        .isEqualTo("the dictionary lacks `cheap`.");
  }
}
