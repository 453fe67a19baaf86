package org.tandemnlp.workbench.internal.teach;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;

class CorpusFileTest {
  @TempDir Path folder;

  private String append(String name, String text, Charset charset, String sentence, String meaning)
      throws IOException {
    Path file = Files.write(folder.resolve(name), text.getBytes(charset));
    new CorpusFile(file, Corpus.Options.DEFAULT).append(sentence, meaning);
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
        .hasMessageContaining("would not give this pair back");
    assertThat(folder.resolve("c.tsv")).hasBinaryContent(text.getBytes(ISO_8859_1));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("c.tsv"), "sentence\tmeaning\na\tb\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.tsv"), file);
    assertThat(new CorpusFile(link, Corpus.Options.DEFAULT).append("c", "d").line()).isEqualTo(3);
    assertThat(link).isSymbolicLink();
    assertThat(file).content().endsWith("c\td\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}
