package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.type.unl.UnlText;

class AnnotatorsTest {
  private static AnalysisEngineDescription descriptor(String name) throws Exception {
    Path file = Path.of(System.getProperty("tandem.home"), "descriptors", name + ".xml");
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(new XMLInputSource(file.toFile()));
  }

  private static List<UnlText> run(Engine engine, String text) {
    return new Layer<>(engine.run(jcas -> jcas.setDocumentText(text)), UnlText.class).all();
  }

  @Test
  void theTranslatorMakesPhrasesThatNoCorpusHas() throws Exception {
    try (Engine engine = new Engine(descriptor("unl-translate"))) {
      List<UnlText> texts =
          run(
              engine,
              "our two large boxes\n\nthe roses in the library\nan idea for the queen of India");
      assertThat(texts)
          .extracting(UnlText::getValue)
          .startsWith("nossas duas caixas grandes", "as rosas na biblioteca")
          .hasSize(3);
      assertThat(texts.get(1).getCoveredText()).isEqualTo("the roses in the library");
      assertThat(texts.get(1).getLanguage()).isEqualTo("pt");
    }
  }

  @Test
  void theParserFeedsTheGeneratorAndABadGraphCostsOnlyItsLine() throws Exception {
    try (Engine engine =
        new Engine(Engine.chain(List.of(descriptor("UnlParser"), descriptor("UnlGenerator"))))) {
      String graph =
          "cnt(102870092.@indef, 110787470.@def) mod(110787470.@def, 300217728) mod(102870092.@indef, 300217728)";
      assertThat(run(engine, "[S]{unl}" + graph + "{/unl}[/S]"))
          .extracting(UnlText::getValue)
          .containsExactly("um livro bonito sobre a mulher bonita");
      List<UnlText> texts = run(engine, "agt(\n[W] 102883344.@pl [/W]");
      assertThat(texts).extracting(UnlText::getValue).containsExactly(null, "caixas");
      assertThat(texts.get(0).getProblem()).contains("ends too soon");
    }
  }

  @Test
  void theGeneratorNamesTheStageThatIsMissing() throws Exception {
    try (Engine engine = new Engine(descriptor("UnlGenerator"))) {
      assertThatThrownBy(() -> run(engine, "a book")).hasMessageContaining("UnlAnalyser");
    }
  }
}
