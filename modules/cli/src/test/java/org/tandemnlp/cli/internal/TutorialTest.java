package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;

/** Runs the commands of docs/tutorial.md, and checks what the page says of them. */
class TutorialTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));

  @TempDir static Path folder;
  private static List<String> page;
  private static String output = "";

  @BeforeAll
  static void runTheCommands() throws IOException {
    page = Files.readAllLines(HOME.resolve("docs/tutorial.md"));
    for (String line : page) {
      if (line.startsWith("./tandem ")) {
        Run run =
            Run.of(
                "",
                Pattern.compile("\"[^\"]*\"|\\S+")
                    .matcher(line)
                    .results()
                    .skip(1)
                    .map(word -> placed(word.group()))
                    .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        output += run.out();
      }
    }
  }

  private static String placed(String word) {
    return word.startsWith("examples/")
        ? HOME.resolve(word).toString()
        : word.matches("\\w+\\.\\w+|table")
            ? folder.resolve(word).toString()
            : word.replace("\"", "");
  }

  private static List<Row> table() {
    return Table.read(TextFile.lines(folder.resolve("table/results.csv"), null), "work");
  }

  @Test
  void thePageShowsWhatComesOut() {
    assertThat(output)
        .contains(
            page.stream()
                .filter(line -> line.startsWith("# {"))
                .findFirst()
                .orElseThrow()
                .substring(2),
            "turned away");
    assertThat(table())
        .map(
            row ->
                Stream.of("document", "sentence", "work", "item", "flat", "cost")
                    .map(row::get)
                    .collect(Collectors.joining(" | ", "| ", " |"))
                    .replaceAll("\\s+", " "))
        .containsAll(page.stream().filter(line -> line.matches("\\| \\w+\\.txt .*")).toList());
  }

  @ParameterizedTest
  @CsvSource({"letter.txt,7", "list.txt,7", "numbered.txt,6"})
  void mostFactsAreRightInEachLayout(String document, int facts) {
    Map<String, String> gold = new HashMap<>();
    Corpus.read(HOME.resolve("examples/repairs/test.tsv"))
        .pairs()
        .forEach(pair -> gold.put(pair.sentence(), pair.meaning()));
    List<Row> rows = table().stream().filter(row -> row.get("document").equals(document)).toList();
    assertThat(
            rows.stream()
                .filter(
                    row ->
                        row.get("meaning").equals(gold.get(Typography.plain(row.get("sentence")))))
                .count())
        .isGreaterThanOrEqualTo((long) Math.ceil(0.8 * facts));
    assertThat(rows).hasSizeLessThanOrEqualTo(facts + 1);
  }

  @Test
  void irrelevantSentencesAreTurnedAwayAndCountedApart() {
    String model = folder.resolve("repairs.model").toString();
    assertThat(
            Run.of("", "parse", "--model", model, "--format", "jsonl", "See you on Thursday.")
                .out())
        .containsPattern("\"status\":\"irrelevant\",\"meaning\":null,\"confidence\":(0\\.[5-9]|1)");
    String test = HOME.resolve("examples/repairs/test.tsv").toString();
    assertThat(Run.of("", "evaluate", "--model", model, "--corpus", test, "--format", "json").out())
        .contains("\"examples\":20,")
        .containsPattern("\"irrelevant\":17,\"turnedAway\":(0\\.9|1)");
  }
}
