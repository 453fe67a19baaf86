package org.tandemnlp.pipelines.internal;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.AbstractCas;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.component.JCasConsumer_ImplBase;
import org.apache.uima.fit.component.JCasMultiplier_ImplBase;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.CasCopier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.Tandem;
import org.tandemnlp.TandemException;
import org.tandemnlp.annotators.CorpusReader;
import org.tandemnlp.annotators.Stemmer;
import org.tandemnlp.annotators.SynchronousParser;
import org.tandemnlp.annotators.Tokenizer;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.StageSettings;
import org.tandemnlp.annotators.internal.Stages;
import org.tandemnlp.pipelines.internal.batch.Result;
import org.tandemnlp.type.Meaning;

/** What UIMA promises to stages and to hosts, and learning from Java. */
public class ContractsTest {
  private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

  @TempDir static Path folder;
  private static Path model;

  /** Like any consumer, it allows only one instance. */
  public static final class Writer extends JCasConsumer_ImplBase {
    private int documents;

    @Override
    public void process(JCas jcas) {
      documents++;
    }

    @Override
    public void collectionProcessComplete() {
      EVENTS.add("completed " + documents);
    }

    @Override
    public void destroy() {
      EVENTS.add("destroyed");
    }
  }

  /** Gives out a CAS for each part between bars. */
  public static final class Splitter extends JCasMultiplier_ImplBase {
    private final Deque<String> parts = new ArrayDeque<>();

    @Override
    public void process(JCas jcas) {
      parts.addAll(List.of(jcas.getDocumentText().split("\\|", -1)));
    }

    @Override
    public boolean hasNext() {
      return !parts.isEmpty();
    }

    @Override
    public AbstractCas next() {
      JCas part = getEmptyJCas();
      part.setDocumentText(parts.remove());
      return part;
    }
  }

  @BeforeAll
  static void learn() throws Exception {
    model = folder.resolve("my lights.model");
    Tandem learned = Tandem.learner().withVectors("none").learn(Lights.corpus(folder), model);
    assertThat(learned.parse("dim the kitchen to 9").meaning()).contains("dim(kitchen,9)");
  }

  private static Parsing running(AnalysisEngineDescription... stages) throws Exception {
    Path file = Files.createTempFile(folder, "own", ".xml");
    try (OutputStream out = Files.newOutputStream(file)) {
      createEngineDescription(stages).toXML(out);
    }
    return new Parsing(LoadedModel.at(model.toString()), Parsing.Options.DEFAULT, file);
  }

  @Test
  void aWriterSeesEveryDocumentAndIsFinishedOnce() throws Exception {
    try (Parsing parsing =
        running(Tandem.annotator(model.toString()), createEngineDescription(Writer.class))) {
      List.of("light the hall", "darken the hall", "dim it", "light it").parallelStream()
          .forEach(parsing::parse);
    }
    assertThat(EVENTS).containsExactly("completed 4", "destroyed");
  }

  @Test
  void resultsComeFromTheCasesOfAMultiplier() throws Exception {
    try (Parsing parsing =
        running(
            createEngineDescription(Splitter.class),
            Tandem.annotator(model.toString(), "modelName", "m"))) {
      List<Result> results =
          parsing.run(
              jcas -> jcas.setDocumentText("light the hall|darken the hall"),
              jcas -> Result.in(jcas, "m"));
      assertThat(results).extracting(Result::meaning).containsExactly("on(hall)", "off(hall)");
      assertThat(parsing.parse("light the hall").meaning()).contains("on(hall)");
      assertThatThrownBy(() -> parsing.parse("light|darken")).hasMessageContaining("several");
    }
  }

  @Test
  void findsModelsByUrlAndOnOtherFileSystems() throws Exception {
    Path zip = folder.resolve("models.zip");
    try (FileSystem files = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      Path copy = Files.copy(model, files.getPath("/m.model"));
      assertThat(Tandem.load(copy).parse("light the hall").meaning()).contains("on(hall)");
    }
    String digest = LoadedModel.at(model.toString()).digest();
    for (String url :
        List.of("file:" + model, model.toUri().toString(), "jar:" + zip.toUri() + "!/m.model")) {
      assertThat(LoadedModel.at(url).digest()).isEqualTo(digest);
    }
    for (String url : List.of("none://m.model", "jar:none://a.jar!/m.model")) {
      assertThatThrownBy(() -> Tandem.load(url)).hasMessageContaining("fetches nothing");
    }
  }

  @Test
  void findsAModelOnTheHostsClassPath() throws Exception {
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    resources.setExtensionClassPath(folder.toString(), true);
    for (String location : List.of("classpath:/my lights.model", "my lights.model")) {
      AnalysisEngineDescription parser =
          Stages.describe(SynchronousParser.class, "modelLocation", location);
      assertThat(
              UIMAFramework.produceAnalysisEngine(parser, resources, null)
                  .getConfigParameterValue("modelLocation"))
          .isEqualTo(location);
    }
  }

  @Test
  void theAnnotatorDeclaresItsOutputsAndCanBeReconfigured() throws Exception {
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(Tandem.annotator(model.toString()));
    assertThat(engine.getAnalysisEngineMetaData().getCapabilities()[0].getOutputs())
        .anyMatch(type -> type.getName().equals(Meaning.class.getName()));
    engine.setConfigParameterValue("maxSentenceLength", 2);
    engine.reconfigure();
    JCas jcas = engine.newJCas();
    jcas.setDocumentText("light the hall");
    engine.process(jcas);
    assertThat(jcas.select(Meaning.class).single().getStatus()).isEqualTo("too-long");
  }

  @Test
  void aReconfiguredReaderReadsItsNewCorpus() throws Exception {
    CollectionReader reader =
        CollectionReaderFactory.createReader(
            CorpusReader.class, "sourceLocation", Lights.corpus(folder).toString());
    JCas jcas = JCasFactory.createJCas();
    reader.getNext(jcas.getCas());
    Path other = Files.writeString(folder.resolve("other.tsv"), "sentence\tmeaning\ngo\tgo\n");
    reader.setConfigParameterValue("sourceLocation", other.toString());
    reader.reconfigure();
    assertThat(reader.hasNext()).isTrue();
    jcas.reset();
    reader.getNext(jcas.getCas());
    assertThat(jcas.getDocumentText()).isEqualTo("go");
  }

  @Test
  void aCopyKeepsTheOrderOfTheStages() throws Exception {
    try (Engine engine = new Engine(Engine.chain(Defaults.frontStages(List.of())))) {
      JCas jcas = engine.run(empty -> empty.setDocumentText("light the hall"));
      JCas copy = JCasFactory.createJCas();
      CasCopier.copyCas(jcas.getCas(), copy.getCas(), true);
      assertThat(StageSettings.in(copy)).isEqualTo(StageSettings.in(jcas));
    }
  }

  @Test
  void theStemsOfAnotherLanguageAreReplaced() {
    try (Engine engine =
        new Engine(
            Engine.chain(
                List.of(
                    Stages.describe(Tokenizer.class),
                    Stages.describe(Stemmer.class),
                    Stages.describe(Stemmer.class, "language", "pt"))))) {
      assertThat(
              engine
                  .run(jcas -> jcas.setDocumentText("ligar"))
                  .select(Stem.class)
                  .map(Stem::getValue))
          .containsExactly("lig");
    }
  }

  @Test
  void learningNamesAMissingCorpus() {
    assertThatThrownBy(() -> Tandem.learn(folder.resolve("none.tsv"), folder.resolve("none.model")))
        .isInstanceOf(TandemException.class)
        .hasMessageContaining("none.tsv");
  }
}
