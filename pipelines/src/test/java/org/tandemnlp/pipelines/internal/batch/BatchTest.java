package org.tandemnlp.pipelines.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.json.jsoncas2.JsonCas2Deserializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.pipelines.internal.Lights;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.type.Meaning;

class BatchTest {
  private static final String ODD = "\uD83D\uDE00\u0007 Light the hall.\r\nDim the hall to 4.";

  @TempDir static Path models;
  private static LoadedModel model;

  @TempDir Path folder;

  @BeforeAll
  static void learn() throws IOException {
    model = LoadedModel.at(Lights.learn(models.resolve("m"), null).toString());
  }

  private void file(String name, String content) throws IOException {
    Path file = folder.resolve("in").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }

  private Totals run(
      String in, String out, Format format, int threads, boolean resume, Progress progress) {
    return Batch.run(
        new Job(
            folder.resolve(in),
            folder.resolve(out),
            format,
            "text",
            null,
            false,
            "m",
            null,
            threads,
            resume,
            Job.Rows.ALL),
        model,
        Parsing.Options.DEFAULT,
        progress);
  }

  private Totals run(String out, Format format) {
    return run("in", out, format, 1, false, Progress.NONE);
  }

  private List<String> read(String table, String... columns) {
    return Table.read(TextFile.lines(folder.resolve(table), null), "document").stream()
        .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining("|")))
        .toList();
  }

  private Map<Path, String> contents(String out) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve(out))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.resolve(out).relativize(file), Files.readString(file));
      }
    }
    return contents;
  }

  private void mixedCollection() throws IOException {
    file("a.txt", ODD);
    file("b/empty.txt", "");
    file("b/late-fault.txt", "Light the hall. ".repeat(3000) + "\0");
    file(
        "c.conllu",
        "# sent_id = s1\n1\tDarken\tdarken\tVERB\t_\t_\t0\troot\t_\t_\n2-3\tthe\t_\t_\t_\t_\t_\t_\t_\t_\n2\tt\t_\t_\t_\t_\t_\t_\t_\t_\n3\the\t_\t_\t_\t_\t_\t_\t_\t_\n4\thall\thall\tNOUN\t_\t_\t1\tobj\t_\tSpaceAfter=No\n5\t!\t!\tPUNCT\t_\t_\t1\tpunct\t_\t_\n");
    file("d.csv", "id;Text\n7;light the kitchen\n8;too;many\n9;\n");
    file("e.jsonl", "{\"text\": \"darken the kitchen\"}\n{broken\n{\"txt\": \"a\"}\n");
    file("f.xmi", "<xmi:XMI");
  }

  @Test
  void accountsForEveryDocument() throws IOException {
    mixedCollection();
    assertThat(run("out", Format.JSONL)).isEqualTo(new Totals(11, 6, 7, 5, 0, 5, 0));
    assertThat(read("out/results.jsonl", "document", "id", "begin", "end", "meaning", "status"))
        .containsExactly(
            "a.txt||0|19|on(hall)|ok",
            "a.txt||21|39|dim(hall,4)|ok",
            "b/empty.txt||0|0||empty",
            "c.conllu|s1|0|16|off(hall)|ok",
            "d.csv:2|7|0|17|on(kitchen)|ok",
            "d.csv:4|9|0|0||empty",
            "e.jsonl:1||0|18|off(kitchen)|ok");
    assertThat(read("out/failures.jsonl", "document"))
        .containsExactly("b/late-fault.txt", "d.csv:3", "e.jsonl:2", "e.jsonl:3", "f.xmi");
  }

  @Test
  void eachResultHasItsTreeWithOffsetsInTheDocument() throws IOException {
    file("a.txt", "Light the hall. Dim the hall to 4.");
    file("b.txt", "");
    run("out", Format.JSONL);
    assertThat(Files.readAllLines(folder.resolve("out/results.jsonl")))
        .satisfiesExactly(
            first -> assertThat(first).contains("\"tree\":{\"kind\":\"operator\",\"name\":\"on\""),
            second -> assertThat(second).contains("\"value\":4,\"begin\":32,\"end\":33}"),
            empty -> assertThat(empty).endsWith("\"tree\":null}"));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void neitherThreadsNorACrashChangeTheOutput(Format format) throws IOException {
    mixedCollection();
    for (int i = 0; i < 30; i++) {
      file("g/" + i + ".txt", "Dim the hall to " + i + ".");
    }
    Totals totals = run("whole", format);
    int[] files = {0};
    // The pause lets a checkpoint fall part-way, and more is written after it.
    Progress crash =
        (done, total) -> {
          if (done > 0 && ++files[0] == 45) {
            LockSupport.parkNanos(1_100_000_000);
          } else if (files[0] == 70) {
            throw new IllegalStateException("crash");
          }
        };
    assertThatThrownBy(() -> run("in", "broken", format, 1, false, crash)).hasMessage("crash");
    Path checkpoint = folder.resolve("broken/.checkpoint");
    assertThat(Checkpoint.decode(Files.readString(checkpoint), checkpoint).totals().items())
        .isBetween(1L, totals.items() - 1);
    Files.writeString(
        folder.resolve("broken/failures.jsonl.partial"), "{\"half", StandardOpenOption.APPEND);
    Files.writeString(folder.resolve("broken/." + new UUID(1, 1) + ".tmp"), "half");
    for (int again = 0; again < 2; again++) {
      assertThat(run("in", "broken", format, 3, true, Progress.NONE)).isEqualTo(totals);
      assertThat(contents("broken")).isEqualTo(contents("whole"));
    }
  }

  @Test
  void offsetsPointIntoALongDocument() throws IOException {
    String text = ("\uD83D\uDE00 dim the hall to 5." + " ".repeat(200)).repeat(300);
    file("long.txt", "\uFEFF" + text);
    assertThat(run("out", Format.JSONL).items()).isGreaterThan(2);
    assertThat(read("out/results.jsonl", "begin", "end"))
        .isEqualTo(IntStream.range(0, 300).mapToObj(i -> 221 * i + "|" + (221 * i + 21)).toList());
  }

  @Test
  void casFilesOpenWithTheirTypeSystemAndCanBeParsedAgain() throws Exception {
    file("a.txt", ODD);
    run("xmi", Format.XMI);
    run("json", Format.JSON_CAS);
    JCas jcas =
        JCasFactory.createJCasFromPath(folder.resolve("xmi/TypeSystem.xml").toUri().toString());
    XmiCasDeserializer.deserialize(
        new ByteArrayInputStream(Files.readAllBytes(folder.resolve("xmi/a.txt.xmi"))),
        jcas.getCas());
    assertThat(jcas.getDocumentText()).isEqualTo(ODD.replace('\u0007', ' '));
    assertThat(jcas.select(Meaning.class).map(Meaning::getValue))
        .containsExactly("on(hall)", "dim(hall,4)");
    jcas.reset();
    new JsonCas2Deserializer()
        .deserialize(folder.resolve("json/a.txt.json").toFile(), jcas.getCas());
    assertThat(jcas.getDocumentText()).isEqualTo(ODD);
    assertThat(jcas.select(Meaning.class).map(Meaning::getBegin)).containsExactly(0, 21);

    run("xmi", "again", Format.JSONL, 1, false, Progress.NONE);
    assertThat(read("again/results.jsonl", "begin", "meaning"))
        .containsExactly("0|on(hall)", "21|dim(hall,4)");
  }

  @Test
  void xmiResolvesNoExternalEntity() throws IOException {
    Path secret =
        Files.writeString(
            folder.resolve("secret"),
            "<cas:Sofa xmi:id='1' sofaNum='1' sofaID='_InitialView' sofaString='light the hall'/>");
    file(
        "a.xmi",
        "<!DOCTYPE x [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]><xmi:XMI xmlns:xmi='http://www.omg.org/XMI' xmlns:cas='http:///uima/cas.ecore'>&e;</xmi:XMI>");
    assertThat(run("out", Format.JSONL)).isEqualTo(Totals.FAILURE);
  }

  @Test
  void formulasStayText() throws IOException {
    file(
        "=a.jsonl",
        Stream.of("=", "+", "-", "@")
            .map(c -> "{\"text\":\"" + c + "x\"}\n")
            .collect(Collectors.joining()));
    run("out", Format.CSV);
    assertThat(read("out/results.csv", "document", "sentence"))
        .containsExactly(
            "'=a.jsonl:1|'=x", "'=a.jsonl:2|'+x", "'=a.jsonl:3|'-x", "'=a.jsonl:4|'@x");
  }

  @Test
  void neverMixesTwoRuns() throws IOException {
    file("a.txt", "light the hall");
    run("in/out", Format.JSONL);
    assertThat(run("in", "in/out", Format.JSONL, 1, true, Progress.NONE).documents()).isOne();
    assertThatThrownBy(() -> run("in", Format.JSONL)).hasMessageContaining("is not empty");
    assertThatThrownBy(() -> run("in/out", Format.JSONL)).hasMessageContaining("--resume");
    assertThatThrownBy(() -> run("in", "in/out", Format.CSV, 1, true, Progress.NONE))
        .hasMessageContaining("another model");
    file("b.txt", "");
    assertThatThrownBy(() -> run("in", "in/out", Format.JSONL, 1, true, Progress.NONE))
        .hasMessageContaining("has changed");
  }

  @Test
  void readsAStoredCheckpoint() {
    String stored = "tandem-batch-1 a b 900 80 6 5 4 3 2 1 false aead804d";
    assertThat(Checkpoint.decode(stored, folder))
        .isEqualTo(new Checkpoint(1, "a", "b", 900, 80, new Totals(6, 5, 4, 3, 2, 1, 0), false));
    assertThatThrownBy(() -> Checkpoint.decode(stored.replace("900", "901"), folder))
        .hasMessageContaining("is damaged");
    assertThatThrownBy(() -> Checkpoint.decode(stored.replace("-1", "-9"), folder))
        .hasMessageContaining("another version");
  }
}
