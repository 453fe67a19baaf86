package org.tandemnlp.pipelines.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.json.jsoncas2.JsonCas2Serializer;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.pipelines.internal.Aggregates;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;

class CorporaTest {
  /** In the layout of INCEpTION's exports: links, a relation, and a span over others. */
  private static final String XMI =
      """
      <xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns:cas="http:///uima/cas.ecore"
          xmlns:c="http:///webanno/custom.ecore" xmi:version="2.0">
        <c:Job xmi:id="2" sofa="1" begin="7" end="12" kind="fix" slots="4"/>
        <c:Part xmi:id="3" sofa="1" begin="13" end="16"/>
        <c:JobSlotsLink xmi:id="4" role="item" target="3"/>
        <c:Part xmi:id="5" sofa="1" begin="20" end="24"/>
        <c:Tie xmi:id="6" sofa="1" begin="20" end="24" Governor="2" Dependent="5" label="room"/>
        <c:Job xmi:id="7" sofa="1" begin="26" end="36" kind="oil"/>
        <c:Part xmi:id="8" sofa="1" begin="32" end="36" label="item"/>
        <cas:Sofa xmi:id="1" sofaNum="1" sofaID="_InitialView" sofaString="Hello.&#10;Fixed tap in hall. Oiled gate."/>
        <cas:View sofa="1" members="2 3 5 6 7 8"/>
      </xmi:XMI>
      """;

  private static final List<String> PAIRS =
      List.of(
          "1 Hello. -",
          "2 Fixed tap in hall. {\"name\": \"fix\", \"arguments\": {\"item\": \"tap\", \"room\": \"hall\"}}",
          "2 Oiled gate. {\"name\": \"oil\", \"arguments\": {\"item\": \"gate\"}}");

  @TempDir Path folder;

  private static byte[] types() {
    TypeSystemDescription types =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    TypeDescription job = types.addType("webanno.custom.Job", "", CAS.TYPE_NAME_ANNOTATION);
    job.addFeature("kind", "", CAS.TYPE_NAME_STRING);
    job.addFeature("slots", "", CAS.TYPE_NAME_FS_ARRAY, "webanno.custom.JobSlotsLink", false);
    TypeDescription link = types.addType("webanno.custom.JobSlotsLink", "", CAS.TYPE_NAME_TOP);
    link.addFeature("role", "", CAS.TYPE_NAME_STRING);
    link.addFeature("target", "", "webanno.custom.Part");
    types
        .addType("webanno.custom.Part", "", CAS.TYPE_NAME_ANNOTATION)
        .addFeature("label", "", CAS.TYPE_NAME_STRING);
    TypeDescription tie = types.addType("webanno.custom.Tie", "", CAS.TYPE_NAME_ANNOTATION);
    tie.addFeature("Governor", "", CAS.TYPE_NAME_ANNOTATION);
    tie.addFeature("Dependent", "", CAS.TYPE_NAME_ANNOTATION);
    tie.addFeature("label", "", CAS.TYPE_NAME_STRING);
    return Xmi.write(types);
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] export(String xmi) throws IOException {
    return zip(Map.of("TypeSystem.xml", types(), "a.xmi", xmi.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> read(Path path, String... layers) {
    return Corpora.read(
            path.toString(), Corpus.Options.DEFAULT, List.of(layers), false, warning -> {})
        .pairs()
        .stream()
        .map(pair -> pair.line() + " " + pair.sentence() + " " + pair.meaning())
        .toList();
  }

  @Test
  void readsEachDocumentOfAProjectOnce() throws IOException {
    Path project =
        Files.write(
            folder.resolve("project.zip"),
            zip(
                Map.of(
                    "exportedproject.json", new byte[] {'{', '}'},
                    "curation/a.txt/CURATION_USER.zip", export(XMI),
                    "annotation/a.txt/ann.zip", export(XMI.replace("fix", "wrong")),
                    "annotation/b.txt/ann.zip", export(XMI.replace("6 7 8", "6")),
                    "annotation/b.txt/bob.zip", export(XMI))));
    assertThat(read(project, "job"))
        .isEqualTo(Stream.concat(PAIRS.stream(), PAIRS.stream()).toList());
    assertThatThrownBy(() -> read(project))
        .hasMessageContaining("--layer. The documents have Job, Part, Tie.");
  }

  @Test
  void readsXmiAndJsonCasAlike() throws IOException {
    Path types = Files.write(folder.resolve("TypeSystem.xml"), types());
    Path xmi = Files.writeString(folder.resolve("a.xmi"), XMI);
    Path json = folder.resolve("a.json");
    new JsonCas2Serializer().serialize(new CasFiles().xmi(xmi, "a", types), json.toFile());
    assertThat(read(xmi, "Job")).isEqualTo(PAIRS);
    assertThat(read(json, "Job")).isEqualTo(PAIRS);
  }

  @Test
  void severalCasesGiveTheModelOfAll() throws Exception {
    List<Pair> pairs = new ArrayList<>();
    for (String verb : List.of("open", "shut", "lock")) {
      for (int gate = 1; gate <= 2; gate++) {
        pairs.add(new Pair("", verb + " gate " + gate, verb + "(" + gate + ")", null, "c", 1));
      }
    }
    LearningSettings settings = LearningSettings.builder().vectors("none").build();
    Learning.learn(new Corpus(pairs), settings, folder.resolve("one"), Monitor.SILENT);
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(Aggregates.learn(settings, folder.resolve("all")));
    JCas jcas = engine.newJCas();
    Path documents = Files.createDirectory(folder.resolve("documents"));
    for (int i = 0; i < pairs.size(); i += 2) {
      jcas.reset();
      new Corpus(pairs.subList(i, i + 2)).fill(jcas, "en");
      Files.write(documents.resolve(i + ".xmi"), Xmi.write(jcas));
      engine.process(jcas);
      assertThat(Files.exists(folder.resolve("all"))).isEqualTo(i == 0);
    }
    engine.collectionProcessComplete();
    assertThat(folder.resolve("all")).hasSameBinaryContentAs(folder.resolve("one"));
    assertThat(read(documents)).hasSize(6).contains("2 lock gate 2 lock(2)");
  }
}
