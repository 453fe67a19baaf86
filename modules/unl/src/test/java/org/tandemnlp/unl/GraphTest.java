package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.Drawing;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.graph.Network;
import org.tandemnlp.unl.internal.graph.Review;
import org.tandemnlp.unl.internal.graph.TreeForm;
import org.tandemnlp.unl.internal.graph.TreeReader;

class GraphTest {
  private static Network network(String text) {
    return Network.of(GraphReader.read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      agt(a:01.@x.@y, b) obj(a:01.@x.@y, c) | obj(a:77.@y.@x, c:03) agt(a.@x.@y:77, b) | true
      and(a, :01) or:01(b, c) | or:07(b, c) and(a, :07) | true
      Pos(New York(iof>city), get wet) | pos(New York(iof>city),get wet) | true
      [W] a:01 b:02.@x [/W] [R] 01agt02 [/R] | agt(a, b.@x) | true
      and(a, b) | and(b, a) | false
      agt(a:01, b) obj(a:02, c) | agt(a, b) obj(a, c) | false
      and(:01, :02) or:01(a, b) or:02(c, d) | and(:02, :01) or:01(a, b) or:02(c, d) | false
      mod(a:1, a:2) mod(a:2, a:1) mod(a:3, a:4) mod(a:4, a:3) | mod(a:1, a:2) mod(a:2, a:3) mod(a:3, a:4) mod(a:4, a:1) | false
      [W] "1" [/W] | [W] 1 [/W] | false
      """)
  void equalityIgnoresOnlyOrderAndIds(String a, String b, boolean equal) {
    assertThat(network(a).equals(network(b))).isEqualTo(equal);
  }

  @Property(tries = 200, seed = "7")
  void shuffledGraphsAreEqualAndSurviveBothNotations(@ForAll long seed) {
    Random random = new Random(seed);
    String[] words = {"a", "a", "b(icl>c(d>e, f))", "\"x, (y)\"", "a.@pl"};
    List<String> lines = new ArrayList<>(List.of("and(a:n0, :s1)", "or:s1(a, \"z\")"));
    for (int i = random.nextInt(8); i > 0; i--) {
      int from = random.nextInt(words.length);
      int to = random.nextInt(words.length);
      lines.add(
          (random.nextBoolean() ? "agt" : "mod")
              + "("
              + words[from]
              + ":n"
              + from
              + ", "
              + words[to]
              + ":n"
              + to
              + ")");
    }
    Network network = network(String.join(" ", lines));
    Collections.shuffle(lines, random);
    assertThat(network(String.join("\n", lines).replace(":n", ":m")))
        .isEqualTo(network)
        .hasSameHashCodeAs(network);
    assertThat(network(network.toString())).isEqualTo(network);
    assertThat(TreeReader.read(TreeForm.write(network))).isEqualTo(network);
  }

  @Test
  void aDocumentIsWrittenAsItWasRead() {
    String text =
        """
        [D dn="a" did="1"]
        [P:1]
        [S:01]
        {org:en=utf-8}
        Ann saw [S] Bob.
        {/org}
        {pt}
        Ann viu Bob.
        {/pt}
        {unl}
        agt(see(agt>thing,obj>thing).@entry.@past, Ann(iof>person))
        obj(see(agt>thing,obj>thing).@entry.@past, Bob(iof>person))
        {/unl}
        [/S]
        [/P]
        [/D]
        """;
    assertThat(DocumentReader.read(text, "d")).hasToString(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      [S]~{unl}~agt(a, b)~obj(a b)~{/unl}~[/S] | d:4: unexpected `)`
      [D]~[S]~{unl}~agt(a, b)~[/S] | d:3: {unl} is never closed
      [D]~[S:1]~[S:2]~[/S] | d:2: [S:1] is never closed
      [D]~[S][/S] | d:1: [D] is never closed
      [S]~{unl}and:01(a, :01){/unl}[/S] | d:2: a scope holds itself
      """)
  void aBadDocumentIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> DocumentReader.read(text.replace('~', '\n'), "d"))
        .hasMessageStartingWith(message);
  }

  @Test
  void theReviewTellsErrorsFromDoubts() {
    Review review = Review.of(GraphReader.read("xyz(a, :01) agt(b.@entry, c.@entry)"));
    assertThat(review.errors())
        .hasSize(2)
        .anyMatch(e -> e.contains("xyz"))
        .anyMatch(e -> e.contains(":01"));
    assertThat(review.warnings()).hasSize(2).anyMatch(w -> w.contains("2 pieces"));
  }

  @Test
  void aDrawingIsXmlAndKeepsTextAsText() throws Exception {
    String svg =
        Drawing.svg(
            List.of(
                new Drawing.Figure("<b>&\u0001", network("and(\"<script>\", :01) or:01(a, b)"))));
    var image =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    assertThat(image.getDocumentElement().getTextContent())
        .contains("<b>&", "\"<script>\"", "and", "or");
  }
}
