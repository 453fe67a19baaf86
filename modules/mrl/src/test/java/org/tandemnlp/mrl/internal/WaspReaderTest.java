package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element.Keyword;

class WaspReaderTest {
  static final String GRAMMAR =
      """
      *n:Stop -> ({ ' old mill ' })
      *n:Stop -> ({ " *n:Name " }) zero-fertility
      *n:Stop -> ({ *^:Stop })
      *n:Stop -> ({ *n:Bay })
      *n:Bay -> ({ bay ( *t:Unum ) })
      *n:Name -> ({ *t:Ident })
      *n:Trip -> ({ tour ( *n:Stop , *n:Stop , *n:Stop ) }) reorder-args 1
      *n:Trip -> ({ wait ( *t:Num , *n:Name ) })
      *n:Trip -> ({ wait ( 0 ) })
      """;

  private final Language language = Fixtures.load(GRAMMAR);

  @Test
  void theStartIsTheNonterminalThatNoneUses() {
    assertThat(language.start()).isEqualTo("Trip");
  }

  @Test
  void quotesMakeOneToken() {
    assertThat(((Term.Node) language.parse("'old mill'", "Stop")).production().elements())
        .containsExactly(new Keyword("'old mill'"));
    Term.Literal name = (Term.Literal) language.parse("\"Depot\"", "Stop");
    assertThat(name.text()).isEqualTo("\"Depot\"");
    assertThat(name.production().unsaid()).isTrue();
  }

  @Test
  void tokenClassesKeepToThemselves() {
    assertThat(Fixtures.rejected(language, List.of("wait(0, noon)", "wait(-2.5, noon)", "wait(0)")))
        .isEmpty();
    assertThat(Fixtures.rejected(language, List.of("wait(1, bay)", "wait(1, 2)", "wait(1)")))
        .hasSize(3);
    assertThatThrownBy(() -> language.parse("bay(12)", "Stop"))
        .hasMessageContaining("expected UNUM");
  }

  @Test
  void argumentsFromTheGivenOneOnAreUnordered() {
    assertThat(Fixtures.canonical(language, "tour(bay(1), bay(2), bay(3))"))
        .isEqualTo(Fixtures.canonical(language, "tour(bay(1),bay(3),bay(2))"))
        .isNotEqualTo(Fixtures.canonical(language, "tour(bay(2), bay(1), bay(3))"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      *n:Trip -> stay                  # :10: not a production
      *n:Trip -> ({ *n:Nope })         # :10: `*n:Nope` has no production
      *n:Trip -> ({ *t:Nope })         # :10: unknown token class
      *n:Trip -> ({ ' stay })          # :10: a quote is never closed
      *n:Trip -> ({ ' *n:Bay ' })      # :10: quotes may hold only
      *n:Trip -> ({ a }) reorder-args  # :10: cannot read the modifier
      *n:Other -> ({ a })              # which of Trip, Other
      """)
  void aBadLineIsRefused(String line, String message) {
    assertThatThrownBy(() -> Fixtures.load(GRAMMAR + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
