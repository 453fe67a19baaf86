package org.tandemnlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.Parse.Node;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.pipelines.internal.Json;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.ResultJson;

/** The trees of answers, and the words behind their nodes. */
class TreeTest {
  private static Tandem stored(String name) {
    return Tandem.load("classpath:/formats/1/" + name + ".model");
  }

  private static String spans(String model, String sentence) {
    return spans(stored(model).parse(sentence).answers().get(0).tree(), sentence);
  }

  private static String spans(Node node, String sentence) {
    String label = node.value() == null ? node.name() : node.value().toString();
    String children =
        node.children().stream().map(c -> spans(c, sentence)).collect(Collectors.joining(" "));
    return label
        + "«"
        + sentence.substring(node.begin(), node.end())
        + "»"
        + (children.isEmpty() ? "" : "(" + children + ")");
  }

  @Test
  void eachValueHasItsOwnWords() {
    assertThat(spans("music-grammar", "add Émile Roux to the list Gym"))
        .contains("artist«Émile Roux»(Émile Roux«Émile Roux»)", "(Gym«Gym»)")
        .startsWith("add«add Émile Roux to the list Gym»");
  }

  @Test
  void whatNobodySaidHasNoWords() {
    assertThat(spans("music", "fade both speakers to 50"))
        .contains("(50«50»)) right")
        .endsWith("(level«»(50«»)))");
  }

  @Test
  void conjunctsKeepTheirWordsThoughTheyWereDerivedInsideEachOther() {
    assertThat(spans("prolog", "which fox sees a brown cat"))
        .contains(
            "(fox«fox»(A«fox») sees«sees a brown cat»(",
            "cat«cat»(B«cat») brown«brown»(B«brown»))");
  }

  @Test
  void eachRunnerUpHasItsOwn() {
    List<Parse.Answer> answers = stored("music").withBest(3).parse("play Bo and Luma").answers();
    assertThat(answers).hasSize(3);
    assertThat(answers).allMatch(answer -> answer.meaning().startsWith(answer.tree().name() + "("));
    assertThat(answers.stream().map(Parse.Answer::tree)).doesNotHaveDuplicates();
  }

  @Test
  void aCallGivesTypedValuesByKey(@TempDir Path folder) {
    List<Pair> pairs =
        List.of(3, 20, 45, 7).stream()
            .map(
                n ->
                    new Pair(
                        "",
                        "dim to " + n,
                        "{\"tool\": \"dim\", \"level\": %d, \"fade\": true}".formatted(n),
                        0,
                        "c",
                        n))
            .toList();
    Path model = folder.resolve("m");
    Learning.learn(new Corpus(pairs), LearningSettings.builder().build(), model, Monitor.SILENT);
    Parse parse = Tandem.load(model).parse("dim to 12.5");
    Node call = parse.answers().get(0).tree();
    assertThat(call.name()).isEqualTo("dim");
    assertThat(call.get("level"))
        .contains(new Node(Node.Kind.NUMBER, "", new BigDecimal("12.5"), 7, 11, List.of()));
    assertThat(call.get("fade").map(Node::value)).contains(true);
    assertThat(call.get("room")).isEmpty();
    assertThat(Json.object(parse, (json, one) -> ResultJson.write(json, one, List.of())))
        .contains(
            "\"tree\":{\"kind\":\"operator\",\"name\":\"dim\",\"begin\":0,\"end\":11,\"children\":[",
            "{\"kind\":\"number\",\"value\":12.5,\"begin\":7,\"end\":11}",
            "{\"kind\":\"boolean\",\"value\":true,");
  }
}
