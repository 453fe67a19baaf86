package org.tandemnlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/**
 * Every released format must go on opening, whole. Never learn these files again; add new ones.
 * Format 1 has the first 60 pairs of the casa example, and the lights example under a preset.
 */
class StoredModelsTest {
  /** The file holds only hashes of features, so the confidence shows if a name has changed. */
  @Test
  void formatOneKeepsItsGrammarLexiconAndWeights() {
    Parse parse =
        Tandem.load("classpath:/formats/model-1.model")
            .parse("Coloque o aquecedor da sala de jantar em 21 graus");
    assertThat(parse.meaning()).contains("ajustar(aquecedor, sala_de_jantar, 21)");
    assertThat(parse.confidence()).isCloseTo(0.9369, within(1e-4));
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
}
