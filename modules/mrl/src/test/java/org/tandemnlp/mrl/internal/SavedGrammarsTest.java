package org.tandemnlp.mrl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grammars as word processors and web pages leave them. */
class SavedGrammarsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "grammar G; s : 'cafe\u0301' EOF ;",
        "grammar\u00A0G; s\u00A0: ‘café’ EOF ;",
        "grammar G; s : W EOF ; W : 'caf' [\u00A0-ÿ] ;",
        "```antlr\ngrammar G; s : 'café' EOF ;\n```\n",
        "*n:S\u00A0->\u00A0({ cafe\u0301 })"
      })
  void typographyMakesNoDifference(String grammar) {
    assertThat(Fixtures.rejected(Fixtures.load(grammar), List.of("café", "cafe")))
        .singleElement()
        .asString()
        .startsWith("cafe: ");
  }

  @Test
  void aSchemaMayHaveCommentsAndFinalCommas() {
    Language language = Fixtures.load("// mine\n{\"enum\": [[1], /* or */ [2],\u00A0],}");
    assertThat(Fixtures.rejected(language, List.of("[2]", "[3]", "[1,]"))).hasSize(2);
  }
}
