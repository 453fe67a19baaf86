package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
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
        "\n```csv\nname,full text\nx,\"\"\"a\"\", b\"\n```\n",
        "\n\n```jsonl\n{\"name\": \"x\", \"full text\": \"\\\"a\\\", b\"}\n```",
        "\n```json\n[\n{\"name\": \"x\", \"full text\": \"\\\"a\\\", b\"}]\n```",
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

  @ParameterizedTest
  @ValueSource(strings = {",", "\t"})
  void aHeaderOrACellMayHoldALineEnd(String delimiter) {
    String text = "name,\"long\nnote\",full text\r\n\"a\r\n\"\"b\nc\",,\"1\r\n2\"\r\nd,,3";
    assertThat(read(text.replace(",", delimiter))).containsExactly("3 a\r\n\"b\nc 1\r\n2", "7 d 3");
  }

  @Test
  void tellsTheDialectsOfTsvApart() {
    String header = "name\tfull text\n";
    assertThat(read(header + "a\t\"f(1,2)\"\nb\tg")).containsExactly("2 a f(1,2)", "3 b g");
    assertThat(read(header + "a\t\"1; 2\"\nb\t3,5")).containsExactly("2 a 1; 2", "3 b 3,5");
    assertThat(read(header + "a\t\"1, 2\"")).containsExactly("2 a \"1, 2\"");
    assertThat(read(header + "a\t\"1, 2\"\nb\tf(3,4)\nc\tf(\"x\")")).startsWith("2 a \"1, 2\"");
    assertThat(read(header + "a\t\"Stop.\nb\tGo.\"")).containsExactly("2 a \"Stop.", "3 b Go.\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b\nx,y\n", "a\tb\nx,y\tz\n", "a\tb\n\"x,y\"\tz\nx\ty\n"})
  void readsBackWhatItWrites(String text) {
    for (String cell : List.of("1,2", "\"1,2\"", "\"1\"", "\"1", "1\n2", "f(\"1\")", "=1", "-")) {
      try (Table table = Table.open(lines(text), "a")) {
        List<Row> rows = Table.read(lines(text + table.line(Map.of("B", cell))), "a");
        assertThat(Cells.unguarded(rows.get(rows.size() - 1).get("b"))).isEqualTo(cell);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"_id,id,a\n1,2,3", "{\"_id\":1,\"id\":2,\"a\":3,\"u_x\":4,\"uX\":5}"})
  void theClosestSpellingOfANameWins(String text) {
    assertThat(Table.read(lines(text), "a").get(0).get("id")).isEqualTo("2");
  }

  @Test
  void namesTheFieldsThatJsonHasInstead() {
    try (Table table = Table.open(lines("{\"in\": 1}\n{\"in\": 2}"), List.of("a"), "Do so.")) {
      assertThatThrownBy(() -> table.forEach(row -> row.require("a"), new Faults()))
          .hasMessage("t:1: has the fields \"in\", and no record has \"a\". Do so.");
    }
  }

  @Test
  void keepsNestedJsonAsText() {
    assertThat(read("{\"name\": {\"a\": [1]}, \"full text\": 1.50}"))
        .containsExactly("1 {\"a\": [1]} 1.50");
  }

  @Test
  void saysWhatIsWrong() {
    assertRefused("\na,b\n1,2", "t:2: found no header with the columns \"name\", \"full text\"");
    assertRefused("Name,full text,NAME\n", "t:1: has two columns \"name\"");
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
