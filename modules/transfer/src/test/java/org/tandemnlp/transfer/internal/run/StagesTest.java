package org.tandemnlp.transfer.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.transfer.internal.read.Folders;
import org.tandemnlp.type.transfer.LexicalItem;
import org.tandemnlp.type.transfer.Translation;

class StagesTest {
  private static final String TEXT =
      "<😀> compra banco\nJapão investe no Brasil\ngoverno vende zebra";

  private static AnalysisEngineDescription descriptor(String name) throws Exception {
    AnalysisEngineDescription description =
        UIMAFramework.getXMLParser()
            .parseAnalysisEngineDescription(
                new XMLInputSource(Folders.HOME.resolve("descriptors/" + name + ".xml").toFile()));
    description
        .getAnalysisEngineMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("grammarLocation", Folders.PT_EN.toString());
    return description;
  }

  private static void addLines(JCas jcas) {
    jcas.setDocumentText(TEXT);
    Pattern.compile(".+")
        .matcher(TEXT)
        .results()
        .forEach(line -> new Sentence(jcas, line.start(), line.end()).addToIndexes());
  }

  @Test
  void theAggregateDescriptorTranslatesEachSentence() throws Exception {
    try (Engine engine = new Engine(descriptor("transfer"))) {
      JCas jcas = engine.run(StagesTest::addLines);
      assertThat(JCasUtil.select(jcas, Translation.class))
          .extracting(Translation::getValue)
          .containsExactly("😀 buys bank", "Japan invests in Brazil", null);
      assertThat(JCasUtil.select(jcas, LexicalItem.class))
          .filteredOn(item -> item.getCoveredText().equals("no"))
          .extracting(LexicalItem::getLemma)
          .contains("em", "o");
    }
  }

  @ParameterizedTest
  @CsvSource({"StructuralTransfer, MorphologicalAnalyzer", "TextGenerator, StructuralTransfer"})
  void aStageNamesTheOneThatIsMissing(String stage, String missing) throws Exception {
    try (Engine engine = new Engine(descriptor(stage))) {
      assertThatThrownBy(() -> engine.run(StagesTest::addLines))
          .hasMessageContaining("no results of " + missing);
    }
  }

  @Test
  void aChangedGrammarIsReadAgain(@TempDir Path folder) {
    for (String word : List.of("one", "three")) {
      Folders.write(folder, "s: S(A<>)", "s: S(A<>)", "A (s, s)", "A a : " + word + ";");
      try (Translating translating = new Translating(folder, 1, 100)) {
        assertThat(translating.translate("a").first()).isEqualTo(word);
      }
    }
  }
}
