package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;

class RasaTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** With single quotes, to be readable here. */
  private static List<String> rows(Corpus corpus) {
    return corpus.pairs().stream()
        .map(pair -> pair.line() + " " + pair.sentence() + " " + pair.meaning().replace('"', '\''))
        .toList();
  }

  @Test
  void readsEveryKindOfMark() throws IOException {
    Path file =
        write(
            "nlu.yml",
            """
            version: "3.1"
            nlu:
            - intent: no
              examples: |
                - not [here] (sorry): #1

                - [NYC](city) or [LA](city:Los Angeles)
            - intent: trip/book
              examples:
              - text: |
                  to [Rome]{"entity": "city", "role": "to"} on [2][{"entity": "day"}, {"entity": "n"}]
                metadata: {mood: calm}
              - text: a [big]{“entity”:“size”,“group”:1} [tea]{"entity":"drink","group":"2","value":"chai"}
            - synonym: New York
              examples: |
                - nyc
            """);
    Corpus corpus = Corpus.read(file);
    assertThat(rows(corpus))
        .containsExactly(
            "5 not [here] (sorry): #1 {'name': 'no', 'arguments': {}}",
            "7 NYC or LA {'name': 'no', 'arguments': {'city': ['New York', 'Los Angeles']}}",
            "11 to Rome on 2 {'name': 'trip/book', 'arguments': {'city.to': 'Rome', 'day': '2', 'n': '2'}}",
            "13 a big tea {'name': 'trip/book', 'arguments': {'groups': [{'size': 'big'}, {'drink': 'chai'}]}}");
    assertThat(corpus.names().lines()).contains("nyc\t\"New York\"\tcity.to");
  }

  @Test
  void readsTheOlderJson() throws IOException {
    write("data/towns.txt", "Oslo\n\nRome\n");
    Path file =
        write(
            "data/nlu.json",
            """
            {
            \t"rasa_nlu_data": {"common_examples": [
              {"text": "😀 to Rome", "intent": "go",
               "entities": [{"start": 5, "end": 9, "entity": "city", "value": "Rome"}]},
              {"text": "unsorted"}, {"text": ":)", "intent": "go"}],
             "entity_synonyms": [{"value": "Oslo", "synonyms": ["Kristiania"]}],
             "lookup_tables": [{"name": "towns", "elements": "data/towns.txt"}]}}
            """);
    Corpus corpus = Corpus.read(file);
    assertThat(rows(corpus))
        .containsExactly("3 😀 to Rome {'name': 'go', 'arguments': {'city': 'Rome'}}");
    assertThat(corpus.waiting()).hasSize(1);
    assertThat(corpus.names().lines())
        .containsExactly(
            "Oslo\t\"Oslo\"\tcity", "Rome\t\"Rome\"\tcity", "Kristiania\t\"Oslo\"\tcity");
  }

  @Test
  void aWideCharacterMayLieAtTheEdgeOfTheParsersBuffer() throws IOException {
    String faces = "😀".repeat(1500);
    Path file = write("a.yml", "nlu:\n- intent: a\n  examples: |\n    - " + faces + " " + faces);
    assertThat(Corpus.read(file).pairs().get(0).sentence()).isEqualTo(faces + " " + faces);
  }

  @Test
  void saysWhatIsWrong() {
    String start = "nlu:\n- intent: a\n  examples: |\n    - hi\n";
    assertRefused(start + "    - [x]{\"entity\": }", "a.yml:5: after [x]: found `}`");
    assertRefused(start + "    - [x]{\"entity\": \"y\"", "a.yml:5: a \"{\" is never closed");
    assertRefused(start + "- intnet: b", "a.yml:5: expected an item");
    assertRefused(start + "\t- intent: b", "a.yml:5: is not valid YAML");
    assertRefused("## intent:a\n- hi", "old Markdown");
    assertRefused("stories: []", "has no examples");
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> Corpus.read(write("a.yml", text))).hasMessageContaining(message);
  }

  @Test
  void learnsFromAProjectWithTheNamesOfItsOtherFiles() throws IOException {
    StringBuilder nlu = new StringBuilder("nlu:\n- intent: fly\n  examples: |\n");
    List<String> cities = List.of("Rome", "Oslo", "Paris", "Lima", "Cairo", "Delhi");
    for (int i = 0; i < cities.size(); i++) {
      String from = "[%s]{\"entity\": \"city\", \"role\": \"from\"}".formatted(cities.get(i));
      String to = "[%s]{\"entity\": \"city\", \"role\": \"to\"}".formatted(cities.get((i + 1) % 6));
      nlu.append("    - fly from %s to %s\n    - a flight to %s\n".formatted(from, to, to));
    }
    write("bot/data/nlu.yml", nlu + "- intent: greet\n  examples: |\n    - hi\n    - hello\n");
    write(
        "bot/data/names.yml",
        "nlu:\n- lookup: city\n  examples: |\n    - Rome\n    - Oslo\n    - Paris\n    - New York\n"
            + "- synonym: New York\n  examples: |\n    - the big apple\n");
    write("bot/data/stories.yml", "stories: []");
    write("bot/domain.yml", "intents: []");
    write("bot/config.yml", "language: en");
    write("bot/package.json", "{}");
    Run learned = Run.in(folder, "", "learn --corpus ~/bot --out ~/m");
    assertThat(learned.err()).startsWith("Used 14 pairs");
    assertThat(Run.in(folder, "fly from Oslo to the big apple", "parse --model ~/m").out())
        .isEqualTo(
            "{\"name\": \"fly\", \"arguments\": {\"city.from\": \"Oslo\", \"city.to\": \"New York\"}}\n");
  }
}
