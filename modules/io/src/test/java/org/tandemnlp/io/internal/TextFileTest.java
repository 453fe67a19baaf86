package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void detectsTheEncoding(String encoding) throws IOException {
    String text = "plain\r\n".repeat(3000) + "“ação” 5 €\rend\n";
    assertThat(TextFile.read(write(text.getBytes(encoding))))
        .isEqualTo("plain\n".repeat(3000) + "“ação” 5 €\nend\n");
  }

  @Test
  void detectsUnmarkedUtf16InOtherScripts() throws IOException {
    String text = "แมวกินปลา ทุกวัน\nγάτα\n";
    assertThat(TextFile.read(write(text.getBytes("UTF-16LE")))).isEqualTo(text);
  }

  @Test
  void asksForACodePageThatItCannotTell() throws IOException {
    Path file = write("a\nκαλημέρα".getBytes("windows-1253"));
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContainingAll("f:2:", "--encoding");
    assertThat(TextFile.read(file, Charset.forName("windows-1253"))).isEqualTo("a\nκαλημέρα");
    assertThatThrownBy(() -> TextFile.read(file, UTF_8))
        .hasMessageContaining("f:2: is not valid UTF-8");
  }

  @Test
  void saysWhyAFileCannotBeRead() {
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFile.open("classpath:x")).hasMessageContaining("class path");
    assertThatThrownBy(() -> TextFile.encoding("x")).hasMessageContaining("no encoding");
    assertRefused("PK\3\4", "workbook");
    assertRefused("a\nb\0\0\0c", "f:2: holds a zero byte");
    assertRefused("\303\251\n\351", "f:2: is not in the encoding of line 1");
  }

  @Test
  void badBytesSpoilOnlyTheirLine() throws IOException {
    try (Lines lines = TextFile.lines(write("a\351\351b\nc".getBytes(ISO_8859_1)), UTF_8)) {
      assertThatThrownBy(lines::next).hasMessageContaining("f:1: is not valid UTF-8");
      assertThat(lines.next() + lines.number()).isEqualTo("c2");
    }
  }

  @Test
  void refusesAnEndlessLine() throws IOException {
    try (Lines lines =
        TextFile.lines(write("x".repeat(TextFile.MAX_LINE_LENGTH + 1).getBytes(UTF_8)), null)) {
      assertThatThrownBy(lines::next).hasMessageContaining("f:1: is longer than the limit");
    }
  }

  @Test
  @Timeout(10)
  void givesALineWithoutWaitingForTheNext() throws IOException {
    try (PipedOutputStream out = new PipedOutputStream();
        Lines lines = TextFile.lines(new PipedInputStream(out), "stdin", null)) {
      out.write("a\n".getBytes(UTF_8));
      assertThat(lines.next()).isEqualTo("a");
      out.write("é\r".getBytes(UTF_8));
      assertThat(lines.next()).isEqualTo("é");
    }
  }

  @Property(seed = "1", tries = 300)
  void keepsEveryLineEnd(
      @ForAll @Chars({'a', 'é', '字', '\r', '\n'}) String text, @ForAll boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(UTF_8);
    assertThat(TextFile.lines(new ByteArrayInputStream(bytes), "f", null).whole())
        .isEqualTo(text.replaceAll("\r\n?", "\n"));
  }

  private void assertRefused(String bytes, String message) {
    assertThatThrownBy(() -> TextFile.read(write(bytes.getBytes(ISO_8859_1))))
        .hasMessageContaining(message);
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("f"), bytes);
  }
}
