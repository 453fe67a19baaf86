package org.tandemnlp.pipelines.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.Parse.Node;

class FactsTest {
  private static Node of(Node.Kind kind, String name, Object... children) {
    return new Node(
        kind,
        name,
        null,
        0,
        0,
        Stream.of(children)
            .map(
                child ->
                    child instanceof Node node
                        ? node
                        : new Node(Node.Kind.SYMBOL, "", child, 0, 0, List.of()))
            .toList());
  }

  private static Node call(String name, Object... arguments) {
    return of(Node.Kind.OPERATOR, name, arguments);
  }

  private static Node key(String name, Object value) {
    return of(Node.Kind.KEY, name, value);
  }

  private static Node object(Object... keys) {
    return of(Node.Kind.OBJECT, "", keys);
  }

  @Test
  void namesColumnsByTheirPaths() {
    assertThat(
            Facts.of(
                call(
                    "and",
                    call("set", "hall", 20),
                    call("take", call("drug", "x"), call("dose", 5, "mg")),
                    call("stop"))))
        .hasToString(
            "[{fact=set, set.1=hall, set.2=20}, {fact=take, drug=x, dose.1=5, dose.2=mg}, {fact=stop}]");
    assertThat(
            Facts.of(
                object(
                    key("to", object(key("city", "Oslo"))),
                    key("tags", of(Node.Kind.LIST, "", "a", "b")))))
        .hasToString("[{to.city=Oslo, tags=a; b}]");
  }

  @Test
  void givesEachItemOfAListItsRow() {
    Node items = of(Node.Kind.LIST, "", object(key("n", 1)), object(key("n", 2)));
    assertThat(Facts.of(object(key("shop", "A"), key("items", items))))
        .hasToString("[{shop=A, items.n=1}, {shop=A, items.n=2}]");
  }

  @Test
  void cellsAndHeadersStayText(@TempDir Path folder) throws IOException {
    Path rows = Files.writeString(folder.resolve("rows"), "{\"a\":\"=1+1\"}\n{\"@b\":-2.50}\n");
    FlatCsv.write(rows, folder.resolve("t.csv"));
    assertThat(Files.readAllLines(folder.resolve("t.csv")))
        .map(line -> line.replaceFirst("^(document.*reason)?,+", ""))
        .containsExactly("a,'@b", "'=1+1,", "-2.50");
  }
}
