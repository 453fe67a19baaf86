package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          Peter kissed Mary                    | Peter beijou Mary
          the book is on the table             | o livro está sobre a mesa
          the keys are not in my bag           | as chaves não estão em minha bolsa
          she does not like coffee             | ela não gosta de café
          did you see the movie?               | você viu o filme?
          where is the station?                | onde está a estação?
          who wrote this letter?               | quem escreveu esta carta?
          do not open the door                 | não abra a porta
          the window was broken by the boy     | a janela foi quebrada pelo menino
          the children will eat the apples     | as crianças vão comer as maçãs
          there is a cat under the bed         | há um gato sob a cama
          I want to drink water                | eu quero beber água
          she said that he was sick            | ela disse que ele estava doente
          the man who sold the house is old    | o homem que vendeu a casa é velho
          the soup is not hot                  | a sopa não está quente
          it is raining                        | está chovendo
          """)
  void importedWordsMakeSentences(String english, String portuguese) {
    translateBothWays(english, portuguese);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          agt(kiss(icl>do).@past.@entry, Peter(iof>person)) obj(kiss(icl>do).@past.@entry, she) | Peter kissed her | Peter a beijou
          agt(201431230.@past.@not, 110287213.@def.@pl) | the men did not kiss | os homens não beijaram
          plc(book.@def.@present, table(icl>furniture).@def.@on) | the book is on the table | o livro está sobre a mesa
          aoj(red(icl>color), apple(icl>fruit).@pl) qua(apple(icl>fruit).@pl, two) | two apples are red | duas maçãs são vermelhas
          agt(zorble(icl>do), dog.@def) obj(zorble(icl>do), 199999999) | the dog ⟦zorble⟧ ⟦199999999⟧ | o cachorro ⟦zorble⟧ ⟦199999999⟧
          """)
  void readableWordsAndIdsResolve(String graph, String english, String portuguese) {
    generate(graph, english, portuguese);
  }

  @Test
  void analysisWritesReadableWordsThatResolveBack() {
    String graph =
        new Analysis(load("en", Direction.ANALYSIS), true).analyse("The dog barks.", false).value();
    assertThat(graph).isEqualTo("agt(bark(icl>do), dog(icl>thing).@def)");
    assertThat(PORTUGUESE.generate(graph, false).value()).isEqualTo("o cachorro late");
  }

  @Test
  void anUnknownWordIsMarkedUnlessItLooksLikeAName() {
    Outcome graph = FROM_ENGLISH.analyse("Zoe blorfed Mary", false);
    assertThat(graph.problem()).isEqualTo("the dictionary lacks `blorfed`.");
    assertThat(PORTUGUESE.generate(graph.value(), false).value()).isEqualTo("Zoe ⟦blorfed⟧ Mary");
  }

  @Test
  void aWordnetAddsPortugueseWords(@TempDir Path folder) throws IOException {
    assertThat(PORTUGUESE.generate("[W] giraffe.@def.@pl [/W]", false).problem())
        .contains("A wordnet");
    Path table = Files.writeString(folder.resolve("por.tab"), "02439033-n\tlemma\tgirafa\n");
    Lingware lingware =
        Lingware.load(Lingware.example("pt"), Direction.GENERATION, table.toString());
    assertThat(new Generation(lingware).generate("[W] giraffe.@def.@pl [/W]", false).value())
        .isEqualTo("as girafas");
  }

  @Test
  void aMisspeltClassIsRefused(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("imports.txt"), "[nouns]{}\"\"(N)<en,0,0>;\n");
    assertThatThrownBy(() -> Lingware.load(folder.toString(), Direction.GENERATION))
        .hasMessageContainingAll("imports.txt", "no class [nouns]");
  }

  @Test
  void aLongChainIsSaid() {
    String chain =
        IntStream.range(100, 250)
            .mapToObj(i -> "pos(102958343:%d, 102958343:%d)".formatted(i, i + 1))
            .collect(Collectors.joining(" "));
    assertThat(PORTUGUESE.generate(chain, false).value())
        .isEqualTo("carro" + " do carro".repeat(150));
  }
}
