package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Grammar;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.Graph;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.graph.Network;
import org.tandemnlp.unl.internal.graph.Review;
import org.tandemnlp.unl.internal.graph.TreeForm;
import org.tandemnlp.unl.internal.graph.TreeReader;
import org.tandemnlp.unl.internal.lingware.Analysis;
import org.tandemnlp.unl.internal.lingware.Generation;
import org.tandemnlp.unl.internal.lingware.Lingware;
import org.tandemnlp.unl.internal.lingware.Lingware.Direction;
import org.tandemnlp.unl.internal.lingware.Outcome;
import org.tandemnlp.unl.internal.notation.DictionaryReader;
import org.tandemnlp.unl.internal.notation.GrammarReader;

/** The published files, read in place. */
class CorpusTest {
  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("tandem.corpora", "absent")).resolve(name);
    assumeTrue(Files.exists(file), file + " is absent; set tandem.corpora");
    return file;
  }

  private static List<Row> rows() {
    return Table.read(TextFile.lines(shared("unl/ugo-a1.tsv"), null), "en", "pt", "unl");
  }

  private static Network network(String text) {
    return Network.of(GraphReader.read(text));
  }

  @Test
  void everyGraphIsValidAndRoundTrips() {
    assertThat(rows()).hasSize(248);
    for (Row row : rows()) {
      Graph graph = GraphReader.read(row.get("unl"));
      assertThat(graph).hasToString(row.get("unl").replaceAll(" +", " "));
      assertThat(Review.of(graph).errors()).isEmpty();
      assertThat(TreeReader.read(TreeForm.write(Network.of(graph)))).isEqualTo(Network.of(graph));
    }
  }

  @ParameterizedTest
  @CsvSource({"pt", "en"})
  void nineInTenGraphsGenerateAReference(String language) {
    Generation generation =
        new Generation(Lingware.load(Lingware.example(language), Direction.GENERATION));
    assertThat(
            rows().stream()
                .filter(
                    row ->
                        List.of(row.get(language).split(" \\| "))
                            .contains(generation.generate(row.get("unl"), false).value()))
                .count())
        .isGreaterThanOrEqualTo(224);
  }

  @Test
  void eightInTenPhrasesAnalyseToTheirGraph() {
    Analysis analysis = new Analysis(Lingware.load(Lingware.example("en"), Direction.ANALYSIS));
    assertThat(
            rows().stream()
                .filter(
                    row ->
                        network(analysis.analyse(row.get("en"), false).value())
                            .equals(network(row.get("unl"))))
                .count())
        .isGreaterThanOrEqualTo(199);
  }

  @Test
  void thePublishedFilesLoadAndRun() {
    Lingware all = Lingware.load(shared("unl").toString(), Direction.GENERATION);
    assertThat(all.dictionary().entries()).hasSize(62);
    assertThat(all.grammar().rules()).hasSize(172);
    Grammar paradigms =
        GrammarReader.read(TextFile.read(shared("unl/eng-paradigms.txt")), "paradigms");
    Grammar own =
        GrammarReader.read(
            """
        (%x,LEX=N,@pl):=(%x,-@pl,NUM=PLR);
        (%x,LEX=V,@past):=(%x,-@past,+PAS);
        (%x,@def):=+NS(%x,-@def;"the");
        agt(%x;%y):=VS(%x;%y);
        obj(%x;%y):=VC(%x;%y);
        """,
            "own");
    Generation generation =
        new Generation(
            new Lingware(
                new Dictionary(all.dictionary().entries(), paradigms), own.then(all.grammar())));
    Outcome outcome =
        generation.generate(
            "agt(202129289.@past, 110287213.@def.@pl) obj(202129289.@past, 100031264.@def)", false);
    assertThat(outcome).isEqualTo(new Outcome("the men saw the group", null, null));
  }

  @Test
  void aliceRoundTripsAndComesOutInPortuguese() throws IOException {
    String slides;
    try (Stream<Path> files = Files.list(shared("../seeds"))) {
      slides =
          files
              .filter(Files::isRegularFile)
              .filter(file -> file.toString().contains("003_"))
              .map(TextFile::read)
              .findFirst()
              .orElse("");
    }
    assumeTrue(slides.contains("[S:1]"), "Martins's slides are not beside the corpora");
    String text =
        slides
            .substring(slides.indexOf("[S:1]"), slides.lastIndexOf("[/S]") + 4)
            .replace("```", "");
    Document alice = DocumentReader.read(text, "alice");
    assertThat(alice.toString().replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
    List<String> graphs = alice.sentences().stream().map(s -> s.text("unl").orElseThrow()).toList();
    graphs.forEach(
        graph ->
            assertThat(TreeReader.read(TreeForm.write(network(graph)))).isEqualTo(network(graph)));
    Generation generation =
        new Generation(Lingware.load(Lingware.example("pt"), Direction.GENERATION));
    assertThat(graphs.stream().map(graph -> generation.generate(graph, false).value()))
        .hasSize(4)
        .doesNotContainNull()
        .startsWith("aventuras de Alice no País das Maravilhas", "pela toca do coelho abaixo");
    String entries =
        slides.substring(slides.indexOf("[Alice] {1}"), slides.indexOf("UNL-NL Grammar"));
    assertThat(DictionaryReader.read(entries, "alice")).hasSize(21);
  }
}
