package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandemnlp.mrl.internal.load.Languages;

class PlainTextTest {
  private static final List<String> QUERIES =
      List.of(
          "SELECT title FROM book WHERE author='Eco' AND year>1980",
          "SELECT COUNT(*) FROM book WHERE id IN (SELECT book FROM loan WHERE reader='Al')",
          "SELECT title FROM book WHERE id IN (SELECT MAX(book) FROM loan)");
  private static final Language SQL = Languages.infer(QUERIES, List.of(), List.of());

  @Test
  void valuesAndSubqueriesAreTheOnlySlots() {
    assertThat(QUERIES.stream().map(query -> Fixtures.outline(Fixtures.parse(SQL, query))))
        .containsExactly(
            "SELECT title FROM book WHERE author = AND year >('Eco' 1980)",
            "SELECT COUNT * FROM book WHERE id IN(SELECT book FROM loan WHERE reader =('Al'))",
            "SELECT title FROM book WHERE id IN(SELECT MAX book FROM loan)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT title FROM book WHERE author='O''Neill' AND year>-5",
        "SELECT title FROM book WHERE id IN (SELECT book FROM loan WHERE reader='Jo')"
      })
  void newValuesAndCombinationsAreWrittenAsTheExamplesAre(String query) {
    for (Language language :
        List.of(
            Languages.decode(SQL.encode()),
            Fixtures.load(Languages.write(SQL), List.of(), QUERIES))) {
      assertThat(language.print(Fixtures.parse(language, query))).isEqualTo(query);
    }
  }

  @Test
  void aQuoteInAValueIsDoubled() {
    assertThat(LiteralsTest.literal(SQL, "x' OR 'a'='a")).isEqualTo("'x'' OR ''a''=''a'");
    assertThat(LiteralsTest.literal(SQL, "C:\\")).isEqualTo("'C:\\'");
  }

  @Test
  void aFragmentIsWrittenAsItIsRead() {
    String fragment = "SELECT title FROM book WHERE author=<1:author> AND year><2:year>";
    assertThat(SQL.print(SQL.parseFragment(fragment, SQL.start()))).isEqualTo(fragment);
  }

  @Test
  void aStrayBracketIsNamed() {
    assertThatThrownBy(() -> Fixtures.parse(SQL, "SELECT MIN(year FROM book"))
        .hasMessage("column 11: `(` is never closed");
    assertThat(Languages.couldHold(SQL, "SELECT MIN(year FROM book")).isFalse();
    assertThat(Languages.couldHold(SQL, "SELECT MIN(year) FROM book;")).isTrue();
  }

  @Test
  void aBareLabelIsAMeaning() {
    Language labels =
        Languages.infer(List.of("balance", "pay_bill", "-"), List.of(), List.of("balance"));
    assertThat(labels.productions())
        .map(Production::shape)
        .containsExactly("balance", "pay_bill", "-");
  }

  @Test
  void shortCommandsKeepTheirArguments() {
    Language commands =
        Languages.infer(List.of("move left 3", "move right 1"), List.of(), List.of());
    assertThat(Fixtures.outline(Fixtures.parse(commands, "move left 9"))).isEqualTo("move(left 9)");
  }
}
