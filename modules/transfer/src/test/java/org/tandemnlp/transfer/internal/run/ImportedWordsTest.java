package org.tandemnlp.transfer.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.transfer.internal.read.Folders;
import org.tandemnlp.transfer.internal.read.GrammarFolder;

/** Words that the example does not list, marks, names and fragments, on model-written headlines. */
class ImportedWordsTest {
  private static final Translating WHOLE = new Translating(Folders.PT_EN, 2, 100);
  private static final Translating PARTIAL = new Translating(Folders.PT_EN, null, 1, true, 100);

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          irregular   | Crianças comeram os peixes              | Children ate the fish
          perfect     | Ladrão tinha roubado duas facas         | Thief had stolen two knives
          spelling    | Idéia do actor choca                    | Idea of actor shocks
          prefix      | Ex-jogadores elogiam árbitro            | Former players praise referee
          first word  | Incêndio em Londres                     | Fire in London
          name        | Governo elogia Cavalo                   | Government praises Cavalo
          particle    | Polícia prende Rui da Silva             | Police arrest Rui da Silva
          quotes      | Ministro critica «plano fraco»          | Minister criticizes «weak plan»
          quotes      | "Inflação cai", diz ministro            | "Inflation falls", says minister
          breaks      | Chile: Dólar sobe; bolsa cai (de novo)  | Chile: Dollar rises; stock exchange falls (again)
          relative    | Empresa que vende armas é multada       | Company that sells guns fined
          relative    | Homens que roubam carros fogem          | Men who steal cars flee
          se          | Médicos queixam-se do governo           | Doctors complain about government
          se          | Brasil se torna líder                   | Brazil becomes leader
          se          | Vendem-se casas                         | Houses are sold
          ordinal     | Greve entra na 3ª semana                | Strike enters 3rd week
          comparative | Café é mais barato do que leite         | Coffee is cheaper than milk
          comparative | Gasolina fica mais cara                 | Petrol becomes more expensive
          superlative | Juiz compra o carro mais rápido         | Judge buys fastest car
          participle  | Ponte destruída por bomba               | Bridge destroyed by bomb
          """)
  void translates(String kind, String portuguese, String english) {
    Result result = WHOLE.translate(portuguese);
    assertThat(result.first()).as(kind + result.reason()).isEqualTo(english);
  }

  @Test
  void aCommonNounAtTheStartIsNoName() {
    assertThat(WHOLE.translate("Zebra foge").reason())
        .contains("lacks \"Zebra\"", "Give a wordnet");
  }

  @Test
  void eachStretchHasItsAlternatives() {
    assertThat(WHOLE.translate("banco fecha; dólar sobe").answers())
        .extracting(Result.Answer::text)
        .containsExactly("bank closes; dollar rises", "seat closes; dollar rises");
  }

  @Test
  void joinsFragmentsAroundGaps() {
    Result result = PARTIAL.translate("Governo chileno compra xpto em Londres!");
    assertThat(result.first()).isEqualTo("Chilean government buys ⟦xpto⟧ in London!");
    assertThat(result.status()).isEqualTo("partial");
    assertThat(result.reason()).contains("xpto");
    assertThat(PARTIAL.translate("banco fecha").status()).isEqualTo("ok");
  }

  @Test
  void aRunOfNamesAtTheLimitGetsAnAnswer() {
    assertThat(PARTIAL.translate("Rui ".repeat(100)).first()).isEqualTo("Rui ".repeat(100).strip());
  }

  @Test
  void aWordnetAddsWordsAndWrittenEntriesWin(@TempDir Path folder) throws IOException {
    Path wordnet =
        Files.writeString(
            folder.resolve("por.tab"), "02391049-n\tlemma\tzebra\n02084071-n\tlemma\tbanco\n");
    try (Translating translating =
        new Translating(Folders.PT_EN, wordnet.toString(), 1, false, 100)) {
      assertThat(translating.translate("banco compra zebras").first())
          .isEqualTo("bank buys zebras");
    }
  }

  @Test
  void aGrammarImportsOnlyWhatItAsksFor(@TempDir Path folder) {
    Folders.write(folder, "s: S(A<>)", "s: S(A<>)", "A (s, s)", "A a : b;");
    assertThatThrownBy(() -> new Translating(folder, "por.tab", 1, false, 100))
        .hasMessageContaining("imports no words");
    Folders.write(folder, "s: S(A<>)", "s: S(A<>)", "A (s, s)", "A a : b; import A persons;");
    assertThat(GrammarFolder.check(folder).toString())
        .contains("no class persons", "person, animal");
  }
}
