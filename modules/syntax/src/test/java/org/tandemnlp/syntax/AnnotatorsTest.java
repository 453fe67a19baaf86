package org.tandemnlp.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.penntree.PennTreeUtils;
import org.junit.jupiter.api.Test;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Types;

class AnnotatorsTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));

  /** Runs a descriptor, with no syntactic types but those that it imports. */
  private static JCas run(String text, String descriptor, Object... parameters) throws Exception {
    String path = HOME.resolve("descriptors/" + descriptor + ".xml").toString();
    AnalysisEngineDescription stage = AnalysisEngineFactory.createEngineDescriptionFromPath(path);
    var settings = stage.getMetaData().getConfigurationParameterSettings();
    for (int i = 0; i < parameters.length; i += 2) {
      settings.setParameterValue((String) parameters[i], parameters[i + 1]);
    }
    AnalysisEngineDescription tokenizer =
        AnalysisEngineFactory.createEngineDescription(
            Tokenizer.class, Types.description(), "oneSentencePerLine", true);
    try (Engine engine = new Engine(Engine.chain(List.of(tokenizer, stage)))) {
      return engine.run(jcas -> jcas.setDocumentText(text));
    }
  }

  @Test
  void dkproReadsTheConstituentsBackAsTheSameTree() throws Exception {
    JCas jcas =
        run(
            "she cut the bread with knives with knives.\nthe cook rested.",
            "ConstituencyParser",
            "modelLocation",
            "classpath:parser-1.model",
            "maxSentenceLength",
            5);
    String tree = "(ROOT (S (NP (DT the) (NN cook)) (VP (VBD rested)) (. .)))";
    assertThat(jcas.select(PennTree.class).single().getPennTree()).isEqualTo(tree);
    assertThat(
            PennTreeUtils.toPennTree(
                PennTreeUtils.convertPennTree(jcas.select(ROOT.class).single())))
        .isEqualTo(tree);
    NP subject = jcas.select(NP.class).single();
    assertThat(subject.getCoveredText()).isEqualTo("the cook");
    assertThat(((Constituent) subject.getParent()).getConstituentType()).isEqualTo("S");
  }

  @Test
  void aGrammarsTreeGetsARoot() throws Exception {
    String grammar = HOME.resolve("examples/syntax/flights.pcfg").toString();
    JCas jcas =
        run("book", "ConstituencyParser", "grammarLocation", grammar, "algorithm", "earley");
    assertThat(jcas.select(PennTree.class).single().getPennTree())
        .isEqualTo("(ROOT (S (VP (Verb book))))");
  }

  @Test
  void aLearnedChunkerTagsForItself() throws Exception {
    JCas jcas = run("the cook rested", "Chunker", "modelLocation", "classpath:chunker-1.model");
    assertThat(jcas.select(Chunk.class).map(Chunk::getChunkValue)).containsExactly("NP", "VP");
    assertThat(jcas.select(NC.class).single().getCoveredText()).isEqualTo("the cook");
  }

  @Test
  void aDescriptorNeedsOnlyItsOwnTypes() throws Exception {
    AnalysisEngineDescription stage =
        AnalysisEngineFactory.createEngineDescriptionFromPath(
            HOME.resolve("descriptors/ConstituencyParser.xml").toString(),
            "grammarLocation",
            HOME.resolve("examples/syntax/flights.pcfg").toString());
    try (Engine engine = new Engine(stage)) {
      JCas jcas =
          engine.run(
              empty -> {
                empty.setDocumentText("book want");
                for (int begin : new int[] {0, 5}) {
                  new Sentence(empty, begin, begin + 4).addToIndexes();
                  new Token(empty, begin, begin + 4).addToIndexes();
                }
              });
      assertThat(jcas.select(PennTree.class).map(PennTree::getPennTree))
          .containsExactly("(ROOT (S (VP (Verb book))))", "(ROOT (S (VP (Verb want))))");
    }
  }

  @Test
  void whatIsMissingIsNamed() {
    String patterns = HOME.resolve("examples/syntax/english.patterns").toString();
    assertThatThrownBy(() -> run("a dog", "Chunker", "patternsLocation", patterns))
        .hasMessageContaining("Put a tagger before it");
    assertThatThrownBy(() -> run("a dog", "ConstituencyParser"))
        .hasMessageContaining("either modelLocation or grammarLocation");
  }
}
