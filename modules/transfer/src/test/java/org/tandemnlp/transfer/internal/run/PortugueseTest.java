package org.tandemnlp.transfer.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.transfer.internal.read.Folders;
import org.xml.sax.InputSource;

class PortugueseTest {
  private static final Translating PT_EN = new Translating(Folders.PT_EN, 3, 100);

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lexical gap      | parlamentares criticam empreiteira  | members of parliament criticize contract construction company
          lexical gap      | parlamentar critica empreiteiras    | member of parliament criticizes contract construction companies
          number           | as bagagens chegam                  | luggage arrives
          polysemy         | senado quer reforma                 | senate calls for reform
          polysemy         | senado quer votar reforma           | senate wishes to vote on reform
          polysemy         | governo aumenta receita             | government increases revenue
          polysemy         | receita aumenta imposto             | inland revenue increases tax
          order            | Ele é um homem alto.                | He is a big man.
          order            | Ela é uma mulher bonita.            | She is a beautiful woman.
          order            | Ela é uma bonita mulher.            | She is a beautiful woman.
          order            | Presidente da Irlanda               | Irish president
          order            | senado vota amanhã a emenda         | senate to vote on amendment tomorrow
          preposition      | A qual loja foi João?               | What store did John go to?
          preposition      | De onde você é?                     | Where are you from?
          preposition      | De qual debate ela participa?       | What debate does she participate in?
          dropped subject  | Está chovendo.                      | It is raining.
          dropped subject  | Foi ao cinema.                      | He went to the movie.
          dropped subject  | Compramos uma empresa.              | We buy a company.
          conflational     | Maria passou manteiga nas torradas. | Mary buttered the toasts.
          conflational     | Pedro Lima faz crítica ao senador Dutra. | Pedro Lima criticizes senator Dutra.
          conflational     | bancos fazem críticas duras ao plano | banks harshly criticize plan
          structural       | Maria entrou na casa.               | Mary entered the house.
          categorial       | Eu tenho fome.                      | I am hungry.
          promotional      | João costuma ir para casa.          | John usually goes home.
          promotional      | Eles costumavam comprar café.       | They usually bought coffee.
          lexical          | João forçou a entrada no quarto.    | John broke into the room.
          """)
  void divergences(String kind, String portuguese, String english) {
    assertThat(PT_EN.translate(portuguese).first()).as(kind).isEqualTo(english);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          inflação do México cairá                        | Mexican inflation will fall
          inflacao do mexico caira                        | Mexican inflation will fall
          GOVERNO DO CHILE ANUNCIA REFORMA                | Chilean government announces reform
          As reformas foram aprovadas pelo senado.        | The reforms were approved by the senate.
          reforma e aprovada                              | reform approved
          reforma não é aprovada                          | reform is not approved
          Os bancos não venderam os títulos!              | The banks did not sell the bonds!
          Vale Verde investe US$ 1.250,5 milhões          | Vale Verde invests US$ 1,250.5 million
          <banco do sul> cresce <12,5%> em <2001>         | banco do sul grows 12.5% in 2001
          <Canal+ Um> compra 3 empresas                   | Canal+ Um buys 3 companies
          ministro chega no dia 22                        | minister to arrive on the 22nd
          ela anunciou um aumento                         | she announced an increase
          maior empresa do país fecha                     | country's largest company closes
          governo reduz juros                             | government reduces interest rates
          governo não vai vender imóveis                  | government will not sell property
          No Chile, inflação cai                          | In Chile, inflation falls
          dólar sobe e bolsa cai                          | dollar rises and stock exchange falls
          governo vende bancos e reduz dívida             | government sells banks and reduces debt
          sobem os juros                                  | interest rates rise
          produção aumenta 10% em 1995                    | production increases 10% in 1995
          três bancos pedem ajuda ao governo              | three banks ask government for aid
          governo ajuda empresas a exportar               | government helps companies to export
          ministro diz a bancos que inflação cai          | minister tells banks that inflation falls
          venda de imóveis e de estatais                  | sale of property and state companies
          governo, bancos e empresas negociam             | government, banks and companies negotiate
          """)
  void morphologyAndGeneration(String portuguese, String english) {
    assertThat(PT_EN.translate(portuguese).first()).isEqualTo(english);
  }

  @Test
  void ranksDistinctAlternatives() {
    assertThat(PT_EN.translate("João deu flores a Maria").answers())
        .extracting(Result.Answer::text)
        .startsWith("John gave flowers to Mary", "John gave Mary flowers")
        .doesNotHaveDuplicates();
    assertThat(PT_EN.translate("banco fecha").answers())
        .extracting(Result.Answer::text)
        .startsWith("bank closes", "seat closes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          governo compra zebra      | unknown-word | lacks "zebra"
          governo anunciam reforma  | clash        | num clashes: pl for "anunciam", but sg for "governo"
          empresa russo fecha       | clash        | gen clashes: f for "empresa", but m for "russo"
          governo com com           | no-parse     | ends before "com"
          ...                       | empty        | no words
          """)
  void saysWhyThereIsNoTranslation(String sentence, String status, String reason) {
    Result result = PT_EN.translate(sentence);
    assertThat(result.answers()).isEmpty();
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.reason()).contains(reason);
  }

  @Test
  void refusesALongSentence() {
    assertThat(PT_EN.translate("banco ".repeat(101)).status()).isEqualTo("too-long");
  }

  @Property(tries = 300, seed = "1")
  void anyTextGetsAnAnswerOrAReason(
      @ForAll
          @StringLength(max = 14)
          @Chars({
            'a', 'é', 'e', 'd', 'o', 'N', ' ', '<', '>', '1', ',', '.', '%', '$', '\u0301',
            '\u0001', '\ud83d'
          })
          String text) {
    Result result = PT_EN.translate(text);
    assertThat(result.answers().isEmpty()).isNotEqualTo(result.reason().isEmpty());
  }

  @Test
  void drawsWellFormedTreesWithTheUsersTextAsText() throws Exception {
    Drawing drawing = new Drawing();
    drawing.add(PT_EN.translate("<a&b \"c\"> compra banco"));
    drawing.add(PT_EN.translate("<script>\u0001 zebra"));
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(drawing.svg())));
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("a&b \"c\" buys bank", "<script>");
    assertThat(Pattern.compile("dasharray").matcher(drawing.svg()).results())
        .as("three anchors, with bank and with seat")
        .hasSize(6);
  }

  @Test
  void chrFWeighsRecallTwice() {
    ChrF score = new ChrF();
    score.add("a b", "abc");
    double recall = (2.0 / 3 + 1.0 / 2) / 2;
    assertThat(score.score()).isCloseTo(100 * 5 * recall / (4 + recall), within(1e-9));
  }

  @Test
  void translatesTheHeadlinesItWasWrittenFor() {
    Path corpus = Path.of(System.getProperty("tandem.corpora", ""), "headlines", "corpus.tsv");
    assumeTrue(Files.exists(corpus), "the corpus of headlines is not at " + corpus);
    Scorecard scores = new Scorecard();
    for (Row row : Table.read(TextFile.lines(corpus, null), "portuguese", "english")) {
      scores.add(
          PT_EN.translate(row.get("portuguese")),
          List.of(row.get("english"), row.get("prototype_output")));
    }
    assertThat(scores.translated()).isGreaterThanOrEqualTo(85);
    assertThat(scores.exact()).isGreaterThanOrEqualTo(50);
  }
}
