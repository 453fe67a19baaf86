package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n\nname\tfull text\nx\t\"a\", b\n",
        "Report\t\n\nName\tFull Text\nx\t\"\"\"a\"\", b\"\t\t\n",
        "My \"list\r\n,,\r\n NAME ,Full_Text,note\r\nx, \"\"\"a\"\", b\",y\r\n,,\r\n",
        "sep=;\nname;full text\nname;full text\nx\u00a0;\"\"\"a\"\", b\"",
        "\n# export\n\n{\"Name\": \"x\", \"more\": [{}], \"full_text\": \"\\\"a\\\", b\"}\n\n"
      })
  void readsEveryFormAlike(String text) {
    assertThat(read(text)).containsExactly("4 x \"a\", b");
  }

  @Test
  void countsTheLinesInsideACell() {
    assertThat(read("name,full text\na,\"1\n2\"\n\nb,3\nc"))
        .containsExactly("2 a 1\n2", "5 b 3", "6 c ");
  }

  @Test
  void keepsAQuotedCellOfTsv() {
    assertThat(read("name\tfull text\n\"a\t\"b\"")).containsExactly("2 \"a \"b\"");
  }

  @Test
  void keepsNestedJsonAsText() {
    assertThat(read("{\"name\": {\"a\": [1]}, \"full text\": 1.50}"))
        .containsExactly("1 {\"a\": [1]} 1.50");
  }

  @Test
  void saysWhatIsWrong() {
    assertRefused("\na,b\n1,2", "t:2: found no header with the columns \"name\", \"full text\"");
    assertRefused("name,full text,Name\n", "t:1: has two columns \"name\"");
    assertRefused("name,full text\na,f(1,2)", "t:2: has 3 cells");
    assertRefused("name,full text\na,b\nc,\"d\ne,f\n", "t:3: a quoted cell does not end");
    assertRefused("[\n{}", "t:2: the JSON array does not end");
    assertRefused("[{}]\n[{}]", "t:2: has text after");
    assertRefused("[{}\n{}]", "t:1: holds more than one");
    assertRefused("{}\n{\"a\":", "t:2: is not valid JSON at column 6: Unexpected end");
    assertRefused("{\"a\":" + "[".repeat(5000), "past the limits");
  }

  @Test
  void readsAnArrayOfRecordsOfAnyLength() {
    List<Row> rows =
        Table.read(lines("[\n {\"a\": \"x\\\"],\",\n  \"b\": [1, {}]},\n {\"a\": 2}\n]\n"), "a");
    assertThat(rows)
        .extracting(row -> row.line() + row.get("a") + row.get("b"))
        .containsExactly("2x\"],[1, {}]", "42");
    List<Row> many = Table.read(lines("[" + "{\"a\":\"one line\"},".repeat(70_000) + "{}]"), "a");
    assertThat(many.get(70_000).line()).isEqualTo(70_001);
    assertThat(Table.read(lines("[]"), "a")).isEmpty();
    assertThat(Table.read(lines("// [x]\n[{\"a\": 1}]"), "a"))
        .extracting(Row::line)
        .containsExactly(2L);
  }

  @Test
  void goesOnAfterABadRow() {
    try (Table table = Table.open(lines("{oops\n{\"a\": 1}"), "a")) {
      assertThatThrownBy(table::next).isInstanceOf(BadRowException.class);
      assertThat(table.next().get("a")).isEqualTo("1");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\n%s\r\n1", "{\"a\": 0}\n{\"a\": \"%s\"}\n{\"a\": 1}"})
  void goesOnAfterALineThatCannotBeRead(String form) {
    for (String bad : List.of("x\0y", "x".repeat(TextFile.MAX_LINE_LENGTH + 9))) {
      try (Table table = Table.open(lines(form.formatted(bad)), "a")) {
        if (form.startsWith("{")) {
          table.next();
        }
        assertThatThrownBy(table::next)
            .isInstanceOf(BadRowException.class)
            .hasMessageStartingWith("t:2:");
        Row last = table.next();
        assertThat(last.line() + " " + last.get("a")).isEqualTo("3 1");
      }
    }
  }

  @Test
  void stopsAtALineOfCsvThatCannotBeRead() {
    assertThatThrownBy(() -> read("name,full text\na,\"\0\nb,c\""))
        .isExactlyInstanceOf(InputException.class);
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static List<String> read(String text) {
    return Table.read(lines(text), "name", "full text").stream()
        .map(row -> row.line() + " " + row.get("name") + " " + row.get("full text"))
        .toList();
  }

  private static Lines lines(String text) {
    return TextFile.lines(new ByteArrayInputStream(text.getBytes(UTF_8)), "t", null);
  }
}
