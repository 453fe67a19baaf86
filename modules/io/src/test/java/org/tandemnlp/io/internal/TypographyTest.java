package org.tandemnlp.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypographyTest {
  @ParameterizedTest
  @ValueSource(strings = {"“%s”", "„%s“", "„%s”", "”%s”", "«\u00a0%s\u00a0»", "»%s«", "“%s\""})
  void straightensTheQuotesOfEveryLocale(String quotes) {
    assertThat(Typography.formal("f(" + quotes.formatted("O'Neil") + ", \"b\")"))
        .isEqualTo("f(\"O'Neil\", \"b\")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"‘%s’", "‚%s‘", "’%s’"})
  void straightensSingleQuotes(String quotes) {
    assertThat(Typography.formal("f(" + quotes.formatted("l’a") + ")")).isEqualTo("f('l’a')");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(\"a „b“\")",
        "f('“b”')",
        "[SL:X Ann ’s 5” « nail » ]",
        "f(\"\\\"“a”\")",
        "a “b"
      })
  void leavesQuotesThatAreText(String meaning) {
    assertThat(Typography.formal(meaning)).isEqualTo(meaning);
  }

  @Test
  void sortsOnlyShortRunsOfMarks() {
    String pair = "\u0301\u0316";
    assertThat(Typography.normalized("x" + pair.repeat(30), Normalizer.Form.NFD))
        .isEqualTo("x" + ("\u0316".repeat(15) + "\u0301".repeat(15)).repeat(2));
    assertThat(Typography.plain("e\u0301".repeat(99))).isEqualTo("é".repeat(99));
  }
}
