package org.tandemnlp.annotators.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.junit.jupiter.api.Test;

class StageVersionsTest {
  private static StageSettings stemmer(String... settings) {
    return new StageSettings("Stemmer", List.of(settings));
  }

  @Test
  void aStageThatRecordedNoVersionIsReplayedAtTheFirst() {
    AnalysisEngineDescription stage = Stages.replay(stemmer("language=pt"));
    assertThat(stage.getMetaData().getConfigurationParameterSettings().getParameterValue("version"))
        .isEqualTo("1");
  }

  @Test
  void aVersionFromTheFutureIsRefused() {
    AnalysisEngineDescription stage = Stages.replay(stemmer("language=pt", "version=99"));
    assertThatThrownBy(() -> AnalysisEngineFactory.createEngine(stage))
        .rootCause()
        .hasMessageContaining("Stemmer has no version 99");
  }

  @Test
  void aLaterVersionIsComparedOnlyByTheSettingsThatTheModelHas() {
    StageSettings learned = stemmer("language=pt");
    assertThat(stemmer("language=pt", "version=2", "accents=false").asIn(learned))
        .isEqualTo(learned);
    assertThat(stemmer("language=en", "version=2").asIn(learned)).isNotEqualTo(learned);
    assertThat(stemmer("language=pt", "accents=false").asIn(learned)).isNotEqualTo(learned);
  }
}
