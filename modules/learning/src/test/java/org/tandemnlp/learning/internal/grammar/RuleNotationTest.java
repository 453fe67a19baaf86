package org.tandemnlp.learning.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.garden.Garden;

class RuleNotationTest {
  private final RuleNotation notation = new RuleNotation(Garden.LANGUAGE);

  @Test
  void readsStemsChoicesGapsAndArguments() {
    assertThat(notation.parse("  order ->  mow|cut\t...2 <1> \"=>\" => (mow <1:area>) ").phrase())
        .containsExactly(
            new Symbol.Stem(List.of("cut", "mow")),
            new Symbol.Gap(2),
            new Symbol.Argument(0),
            Symbol.Stem.of("=>"));
  }

  @Test
  void numbersHolesInTheOrderOfTheMeaning() {
    assertThat(notation.print(notation.parse("order -> <1> from <5> => (move <5:area> <1:area>)")))
        .isEqualTo("order -> <2> from <1> => (move <1:area> <2:area>)");
  }

  @Test
  void anArgumentMayServeTwiceInTheMeaning() {
    String line = "area -> square <1> => (plot <1:number> <1:number>)";
    assertThat(notation.print(notation.parse(line))).isEqualTo(line);
  }

  @Property(seed = "1", tries = 500)
  void anyWordsComeBackFromOneLine(@ForAll("phrases") List<Symbol> phrase) {
    Rule rule = new Rule(phrase, Garden.LANGUAGE.parse("stop", "order"));
    assertThat(notation.print(rule)).hasLineCount(1);
    assertThat(notation.parse(notation.print(rule))).isEqualTo(rule);
  }

  @Provide
  Arbitrary<List<Symbol>> phrases() {
    Arbitrary<String> awkward =
        Arbitraries.of("=>", "->", "<1>", "...", "2", "|", "\"", "\\", "#", " ", "\n", "u", "ção")
            .list()
            .ofMaxSize(3)
            .map(parts -> String.join("", parts));
    Arbitrary<String> words = Arbitraries.oneOf(awkward, Arbitraries.strings().ofMaxLength(4));
    Arbitrary<Symbol> stems = words.list().ofMinSize(1).ofMaxSize(3).map(Symbol.Stem::new);
    return stems.list().ofMinSize(1).ofMaxSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          rest => stop; expected a rule
          order -> rest stop; expected ' => '
          order -> ...2 => stop; at least one word or argument
          order -> rest ... => stop; column 15: '...' is not a gap
          order -> <0> => stop; column 10: '<0>' is not an argument
          order -> rest| => stop; a word on each side
          order -> "rest => stop; column 10: the quote is never closed
          order -> "a"b => stop; expected a space
          order -> "\\q" => stop; after the backslash
          order -> rest => sleep; in the meaning
          order -> <1> => stop; <1> is in the phrase but not
          order -> mow => (mow <1:area>); <1> is in the meaning but not
          order -> <1> <1> => (mow <1:area>); <1> stands twice
          """)
  void saysWhatIsWrong(String line, String cause) {
    assertThatThrownBy(() -> notation.parse(line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readsRulesThatWerePastedFromAPage(@TempDir Path folder) throws IOException {
    String rules =
        "\u00a0\n\u00a0# Mine.\nOrder\u00a0->\u202fbe\u00a0still\u00a0=>\u00a0stop\u200b\n";
    Path file = Files.writeString(folder.resolve("rules"), rules);
    assertThat(notation.read(file))
        .map(notation::print)
        .containsExactly("order -> be still => stop");
  }

  @Test
  void readsAFileWithCommentsAndListsEveryFaultyLine(@TempDir Path folder) throws IOException {
    String rules = "\uFEFF# Mine.\r\n\r\nOrder -> rest => stop\r\n  # More.\r\n";
    Path file = Files.writeString(folder.resolve("rules"), rules);
    assertThat(notation.read(file)).map(notation::print).containsExactly("order -> rest => stop");

    Files.writeString(file, rules + "rest\nOrder -> rest\n");
    assertThatThrownBy(() -> notation.read(file))
        .hasMessageContainingAll(file + ":5: expected a rule", file + ":6: column");
  }
}
