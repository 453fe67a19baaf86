package org.tandemnlp.workbench.internal.server;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The routes that label and edit a corpus, with the learning that follows. */
@Timeout(120)
class TeachTest {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  @TempDir Path folder;

  @SuppressWarnings("NullAway.Init") // Each test starts its own.
  private House house;

  private void serve(String text, @Nullable String learned) throws Exception {
    house = new House(Files.writeString(folder.resolve("c.tsv"), text), "127.0.0.1", null, learned);
  }

  @AfterEach
  void stop() {
    house.close();
    assertThat(house.faults).isEmpty();
  }

  /** In the body, a single quote stands for a double one. Without a body it gets the route. */
  private JsonNode call(String route, @Nullable String body) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(house.server.url() + route));
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    }
    return new ObjectMapper()
        .readTree(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()).body());
  }

  private JsonNode teach(String route, String body) throws Exception {
    return call("workbench/teach/" + route, body);
  }

  private JsonNode pair(String sentence, String meaning) throws Exception {
    return teach("pairs", "{'sentence': '%s', 'meaning': '%s'}".formatted(sentence, meaning));
  }

  private JsonNode status() throws Exception {
    return call("workbench/teach", null);
  }

  private JsonNode learned() throws Exception {
    while (status().get("learning").asBoolean()) {
      Thread.sleep(20);
    }
    return status();
  }

  private JsonNode parse(String sentence) throws Exception {
    return call("v1/parse", "{'sentence': '" + sentence + "'}");
  }

  private List<String> marked(String mark) throws Exception {
    return teach("rows", "{'mark': '" + mark + "'}").findValuesAsText("name");
  }

  @Test
  void goesFromBareSentencesToAModel() throws Exception {
    serve("light the hall\ndarken the hall\nlight the hall please\nLight  the hall.\n", null);
    assertThat(call("v1/health", null).get("status").asText()).isEqualTo("ok");
    assertThat(parse("a").get("cause").asText()).contains("no model yet");
    assertThat(teach("queue", "{}").get("sentence").asText()).isEqualTo("light the hall");
    pair("light the hall", "on(hall)");
    pair("darken the hall", "off(hall)");
    assertThat(learned().get("waiting").asInt()).isEqualTo(1);
    assertThat(parse("darken the hall").get("meaning").asText()).isEqualTo("off(hall)");
    assertThat(teach("queue", "{}").at("/guesses/0/meaning").asText()).isEqualTo("on(hall)");

    assertThat(teach("sentences", "{'text': 'darken the hall!\\r\\n\\n?\\nwho won the cup'}"))
        .hasToString("{\"added\":1,\"known\":1,\"unusable\":1}");
    while (!teach("queue", "{}").get("sentence").asText().equals("who won the cup")) {
      Thread.sleep(20);
    }
    assertThat(teach("queue", "{'skipped': ['who won the cup']}").get("sentence").asText())
        .isEqualTo("light the hall please");
  }

  @Test
  void marksWhatAGivenModelHasNotLearnedAndWhatTheRowsSayOfEachOther() throws Exception {
    serve(
        House.PAIRS
            + "kill the hall\toff(hall)\nLight  the attic.\ton( attic )\nLIGHT THE HALL!\toff(hall)\n",
        House.PAIRS);
    assertThat(status().get("latestUnlearned").toString()).contains("kill the hall");
    assertThat(marked("UNLEARNED")).containsExactly("row 13", "row 11");
    assertThat(marked("WRONG")).contains("row 13").doesNotContain("row 2");
    assertThat(marked("DUPLICATE")).containsExactly("row 12", "row 4");
    assertThat(marked("CONTRADICTION")).containsExactly("row 13", "row 2");
    assertThat(teach("rows", "{'query': 'KILL off('}").get("found").asInt()).isEqualTo(1);

    teach("retrain", "{}");
    assertThat(learned().get("unlearned").asInt()).isZero();
    assertThat(status().get("notes").toString()).contains("row 13").doesNotContain("c.tsv");
  }

  @Test
  void aCorrectionReplacesItsPairAndEachStepCanBeUndone() throws Exception {
    serve(House.PAIRS, null);
    pair("Light the hall.", "lock(hall)");
    String corrected = House.PAIRS.replace("on(hall)", "lock(hall)");
    assertThat(house.corpus).hasContent(corrected);
    teach(
        "remove",
        "{'row': {'index': 1, 'example': {'sentence': 'light the kitchen', 'meaning': 'on(kitchen)'}}}");
    assertThat(house.corpus).content().doesNotContain("light the kitchen");
    assertThat(teach("undo", "{'step': 1}").get("cause").asText()).contains("no longer the last");
    teach("undo", "{'step': 2}");
    assertThat(house.corpus).hasContent(corrected);
    teach("undo", "{'step': 1}");
    assertThat(house.corpus).hasContent(House.PAIRS);
    assertThat(status().get("lost")).isEmpty();
    assertThat(teach("remove", "{'row': {'index': 1}}").get("status").asInt()).isEqualTo(400);
    assertThat(teach("compose", "{'calls': [{}]}").get("status").asInt()).isEqualTo(400);
  }

  @Test
  void followsAnEditorAndRestoresWhatItOverwrote() throws Exception {
    serve(House.PAIRS, House.PAIRS);
    pair("bolt the hall", "lock(hall)");
    String edited = House.PAIRS + "break it\toff(\n";
    Files.writeString(house.corpus, edited);
    assertThat(status().at("/lost/0/sentence").asText()).isEqualTo("bolt the hall");
    assertThat(teach("lost", "{'restore': true}").get("lost")).isEmpty();
    assertThat(house.corpus).hasContent(edited + "bolt the hall\tlock(hall)");
    learned();
    assertThat(marked("UNUSABLE")).containsExactly("row 11");
    assertThat(parse("bolt the hall").get("meaning").asText()).isEqualTo("lock(hall)");

    Files.writeString(house.corpus, "sentence\tmeaning\nbreak it\toff(\n");
    assertThat(learned().get("failure").asText()).contains("row 2");
    Files.writeString(house.corpus, "text\tlabel\na\tb\n");
    assertThat(status().at("/faults/0").asText()).contains("no header");
    assertThat(parse("bolt the hall").get("meaning").asText()).isEqualTo("lock(hall)");
  }

  @Test
  void aLockedFileIsLeftAloneUntilItIsFree() throws Exception {
    serve(House.PAIRS, null);
    try (FileChannel other = FileChannel.open(house.corpus, WRITE)) {
      other.lock();
      assertThat(pair("bolt it", "lock(hall)").get("cause").asText()).contains("locked by another");
    }
    assertThat(house.corpus).hasContent(House.PAIRS);
    Files.createFile(folder.resolve(".~lock.c.tsv#"));
    pair("bolt it", "lock(hall)");
    assertThat(house.corpus).content().endsWith("lock(hall)\n");
    assertThat(status().get("openElsewhere").asBoolean()).isTrue();
  }

  @Test
  void aFewLabelsDoNotReplaceAModelThatKnowsMore() throws Exception {
    serve("light the kitchen now\n", House.PAIRS);
    pair("light the kitchen now", "on(kitchen)");
    assertThat(learned().get("held").asBoolean()).isTrue();
    assertThat(parse("darken the attic").get("meaning").asText()).isEqualTo("off(attic)");
  }
}
