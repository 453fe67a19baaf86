package org.tandemnlp.workbench.internal.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.io.internal.Typography;

class CorpusFileTest {
  @TempDir Path folder;

  private static CorpusFile open(Path file) {
    return new CorpusFile(file, Corpus.Options.DEFAULT, List.of());
  }

  private CorpusFile saved(String name, String text) throws IOException {
    return open(Files.writeString(folder.resolve(name), text));
  }

  private static Edit label(Row row, String meaning) {
    return new Edit.Change(row.index(), row.example(), new Example(row.pair().sentence(), meaning));
  }

  /** The text after a row has been given a meaning. */
  private String labelled(String name, String text, int row, String meaning) throws IOException {
    CorpusFile file = saved(name, text);
    file.read();
    assertThat(folder.resolve(name)).hasBinaryContent(text.getBytes(UTF_8));
    file.apply(List.of(label(file.read().rows().get(row), meaning)));
    return Files.readString(folder.resolve(name));
  }

  @Test
  void editsACsvAsExcelSavesItAndUndoesIt() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    String text =
        "Pedidos;;\r\nSentence;Nota;Meaning\r\n\"luz; já\";\"uma\nduas\";on(a)\r\n;;\r\no sótão;1,50;\r\nfim;=A1;off(b)\r\n";
    Path path = Files.write(folder.resolve("c.csv"), text.getBytes(windows));
    CorpusFile file = open(path);
    List<Row> rows = file.read().rows();
    assertThat(rows).map(Row::name).containsExactly("row 3", "row 5", "row 6");
    List<Edit> inverse =
        file.apply(
            List.of(
                new Edit.Remove(0, rows.get(0).example()),
                label(rows.get(1), "say(\"é\")"),
                new Edit.Add(new Example("mais", ""))));
    assertThat(path)
        .content(windows)
        .isEqualTo(
            "Pedidos;;\r\nSentence;Nota;Meaning\r\n;;\r\no sótão;1,50;\"say(\"\"é\"\")\"\r\nfim;=A1;off(b)\r\nmais;;\r\n");
    file.apply(inverse);
    // Where a row stood among blank ones is not kept.
    assertThat(path)
        .content(windows)
        .isEqualTo(text.replace("\r\n;;\r\n", "\r\n").replace("Meaning\r\n", "Meaning\r\n;;\r\n"));
  }

  @Test
  void makesATableOfWhatPeopleStartWith() throws IOException {
    assertThat(labelled("s.txt", "\uFEFFHello, world\r\n\r\nbye", 1, "x"))
        .isEqualTo("\uFEFFsentence\tmeaning\r\nHello, world\t\r\nbye\tx\r\n");
    assertThat(labelled("s.csv", "Sentence\n\"a, b\"\nc, d\n", 0, "x"))
        .isEqualTo("sentence,meaning\n\"a, b\",x\n\"c, d\",\n");
    assertThat(labelled("s.csv", "id;sentence\n7;a\n8;b\n", 1, "x"))
        .isEqualTo("id;sentence;meaning\n7;a\n8;b;x\n");
    assertThat(labelled("s.jsonl", "{\"sentence\":\"a\",\"by\":[1]}\n", 0, "{\"on\": 1}"))
        .isEqualTo("{\"sentence\":\"a\",\"by\":[1], \"meaning\": {\"on\": 1}}\n");
    for (String name : List.of("new.tsv", "new.csv", "new.jsonl", "new.json", "new.xml", "new")) {
      Example example = new Example("é, \"a\"", "{\"on\": 1}");
      open(folder.resolve(name)).apply(List.of(new Edit.Add(example)));
      open(folder.resolve(name)).apply(List.of(new Edit.Add(example)));
      assertThat(Corpus.read(folder.resolve(name)).pairs())
          .as(name)
          .map(Example::of)
          .containsExactly(example, example);
    }
  }

  @Test
  void takesNoOtherTableForSentences() throws IOException {
    for (String text : List.of("text,intent\nhello,greet\n", "hello\tgreet\nbye\tpart\n")) {
      assertThatThrownBy(saved("c.csv", text)::read).hasMessageContaining("no header");
    }
    CorpusFile array = saved("c.json", "[{\"sentence\": \"a\", \"meaning\": \"b\"}]");
    assertThat(array.read().rows()).hasSize(1);
    assertThatThrownBy(() -> array.apply(List.of(label(array.read().rows().get(0), "c"))))
        .hasMessage(array.read().readOnly());
  }

  @Test
  void changesOnlyTheCellsThatItMust() throws IOException {
    assertThat(labelled("c.csv", "\"sentence\",\"meaning\",\"n\"\n\"a\",\"\", 007\n", 0, "f(\nb)"))
        .endsWith("\n\"a\",\"f(\nb)\", 007\n");
    assertThat(labelled("c.csv", "\"sentence\",\"meaning\"\n\"a\",\"b\"", 0, "c"))
        .endsWith("\n\"a\",\"c\"");
    assertThat(labelled("c.tsv", "sentence\tmeaning\tfold\n\"Hi\" he said\t\t\nb\tc\t4\n", 0, "x"))
        .contains("\n\"Hi\" he said\tx\t4\n");
    assertThat(labelled("c.jsonl", "{\"meaning\": \"{}\" , \"sentence\": \"a\"}\n", 0, "[1]"))
        .isEqualTo("{\"meaning\": \"[1]\" , \"sentence\": \"a\"}\n");
    String xml = "<e><example id=\"1\"><nl>a</nl><mrl lang=\"x\">%s</mrl><note/></example></e>";
    assertThat(labelled("c.xml", xml.formatted("b"), 0, "c")).isEqualTo(xml.formatted("c"));
  }

  @Test
  void findsARowThatHasMovedAndRefusesOneThatHasChanged() throws IOException {
    CorpusFile file = saved("c.tsv", "sentence\tmeaning\na\tb\n");
    Edit edit = label(file.read().rows().get(0), "x");
    saved("c.tsv", "sentence\tmeaning\nc\td\na\tb\n");
    file.apply(List.of(edit));
    assertThatThrownBy(() -> file.apply(List.of(edit)))
        .hasMessageContaining("changed or removed elsewhere");
    assertThat(folder.resolve("c.tsv")).hasContent("sentence\tmeaning\nc\td\na\tx\n");
  }

  @Property(tries = 150, seed = "3")
  void anySentenceComesBackAndItsRemovalIsUndone(
      @ForAll @Chars({'a', ' ', '"', ',', ';', '\\', '{', 'é', '<'}) @StringLength(max = 8)
          String noise,
      @ForAll @IntRange(max = 3) int format)
      throws IOException {
    Path path =
        Files.createTempFile("corpus", List.of(".tsv", ".csv", ".jsonl", ".xml").get(format));
    try {
      CorpusFile file = open(path);
      Example example =
          new Example(Typography.plain(noise.replaceAll(" +", " ") + "b"), "f(\"x\")");
      file.apply(List.of(new Edit.Add(example), new Edit.Add(new Example("c", ""))));
      byte[] before = Files.readAllBytes(path);
      file.apply(file.apply(List.of(new Edit.Remove(0, example))));
      assertThat(path).hasBinaryContent(before);
    } finally {
      Files.delete(path);
    }
  }

  private String append(String name, String text, Charset charset, String sentence, String meaning)
      throws IOException {
    Path file = Files.write(folder.resolve(name), text.getBytes(charset));
    open(file).apply(List.of(new Edit.Add(new Example(sentence, meaning))));
    return new String(Files.readAllBytes(file), charset);
  }

  private String added(String name, String text, String sentence, String meaning)
      throws IOException {
    String after = append(name, text, UTF_8, sentence, meaning);
    assertThat(after).startsWith(text);
    return after.substring(text.length());
  }

  @Test
  void keepsTheEncodingAndTheLineEnds() throws IOException {
    for (String encoding :
        List.of(
            "UTF-8",
            "windows-1252",
            "UTF-16LE",
            "UTF-16BE",
            "UTF-16",
            "x-UTF-16LE-BOM",
            "X-UTF-32LE-BOM",
            "X-UTF-32BE-BOM")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = "sentence\tmeaning" + end + "o sótão\ton(a)";
        assertThat(append("c.tsv", text, Charset.forName(encoding), "o porão", "on(b)"))
            .as(encoding)
            .isEqualTo(text + end + "o porão\ton(b)" + end);
      }
    }
  }

  @Test
  void keepsTheColumnsAndTheQuoting() throws IOException {
    assertThat(
            added(
                "c.csv",
                "Title\nMeaning;note;ID;Sentence;fold\nf;x;7;a;0\ng;;3;b;0\nh;;4;c;1\n",
                "one; two",
                "say(\"x\")"))
        .isEqualTo("\"say(\"\"x\"\")\";;8;\"one; two\";1\n");
    assertThat(added("c.tsv", "sentence\tmeaning\na\tb\n", "\"x\"\"y\"", "\"z\""))
        .isEqualTo("\"\"\"x\"\"\"\"y\"\"\"\t\"z\"\n");
    assertThat(
            added(
                "c.jsonl",
                "{\"id\": 4, \"Sentence\": \"a\", \"meaning\": \"b\"}\n",
                "12",
                "f(\"\\\")"))
        .isEqualTo("{\"id\": 5, \"Sentence\": \"12\", \"meaning\": \"f(\\\"\\\\\\\")\"}\n");
    assertThat(
            added(
                "c.jsonl", "{\"sentence\": \"a\", \"meaning\": {\"on\": 1}}\n", "b", "{\"on\": 2}"))
        .isEqualTo("{\"sentence\": \"b\", \"meaning\": {\"on\": 2}}\n");
  }

  @Test
  void addsToXmlWithinItsRoot() throws IOException {
    String head =
        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<examples>\n<example id=\"0\"><nl lang=\"pt\">a</nl><mrl lang=\"x\">b</mrl></example>";
    String tail = "\n</examples>\n<!-- </example> -->\n";
    assertThat(append("c.xml", head + tail, ISO_8859_1, "é", "a < b"))
        .isEqualTo(
            head
                + "\n<example id=\"1\">\n<nl lang=\"pt\">&#233;</nl>\n<mrl lang=\"x\">a &#60; b</mrl>\n</example>"
                + tail);
  }

  @Test
  void writesNothingThatWouldNotReadBack() {
    String text = "sentence\tmeaning\no sótão\ton(a)\n";
    assertThatThrownBy(() -> append("c.tsv", text, ISO_8859_1, "łóżko", "on(b)"))
        .hasMessageContainingAll("windows-1252", "\"ł\"");
    assertThatThrownBy(() -> append("c.tsv", text, ISO_8859_1, "sentence", "meaning"))
        .hasMessageContaining("would not give “sentence” back");
    assertThat(folder.resolve("c.tsv")).hasBinaryContent(text.getBytes(ISO_8859_1));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("c.tsv"), "sentence\tmeaning\na\tb\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.tsv"), file);
    open(link).apply(List.of(new Edit.Add(new Example("c", "d"))));
    assertThat(link).isSymbolicLink();
    assertThat(file).content().endsWith("c\td\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}
