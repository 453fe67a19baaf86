package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command, with each notation. */
class NotationsTest {
  @TempDir Path folder;

  private String run(String input, String call) {
    Run run = Run.in(folder, input, call);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"name": "play", "arguments": {"artist": %s}} | "%s" | artist    | {"name": "%s", "arguments": {}}
          [IN:PLAY [SL:ARTIST %s ] ]                    | %s   | SL:ARTIST | [IN:%s ]
          SELECT song FROM track WHERE artist = %s;     | '%s' | artist    | SELECT %s FROM player;
          """)
  void everyCommandWorks(String call, String value, String type, String bare) throws IOException {
    UnaryOperator<String> play = artist -> call.formatted(value.formatted(artist));
    StringBuilder pairs =
        new StringBuilder("sentence\tmeaning\nstop it\t" + bare.formatted("stop"));
    for (String artist : List.of("Bach", "Nina Simone", "Abba", "Miles Davis", "Sade")) {
      pairs.append("\nplay ").append(artist).append('\t').append(play.apply(artist));
    }
    Files.writeString(folder.resolve("pairs.tsv"), pairs);
    Files.writeString(folder.resolve("test.tsv"), pairs + "\nrewind\t" + bare.formatted("rewind"));
    String rules =
        "meaning -> spin <1> => %s\n%s -> the king => %s  # a nickname"
            .formatted(call.formatted("<1:" + type + ">"), type, value.formatted("Elvis"));
    Files.writeString(folder.resolve("own.rules"), rules);
    Files.writeString(folder.resolve("grammar"), run("", "grammar --corpus ~/pairs.tsv"));

    for (String grammar : List.of("", " --schema ~/grammar")) {
      run("", "learn --corpus ~/pairs.tsv --rules ~/own.rules --out ~/m" + grammar);
      assertThat(run("play Joni Mitchell\nspin the king", "parse --model ~/m").lines())
          .containsExactly(play.apply("Joni Mitchell"), play.apply("Elvis"));
      assertThat(run(play.apply("Bach"), "say --model ~/m")).endsWith(" Bach");
      assertThat(run("", "rules --model ~/m")).contains("the king => " + value.formatted("Elvis"));
      assertThat(run("", "evaluate --model ~/m --corpus ~/test.tsv"))
          .containsPattern("examples +7")
          .containsPattern("right +6")
          .containsPattern("outside grammar +1");
    }
  }

  @Test
  void theAssistantReachesToolsAndValuesThatNoExampleHas() {
    assertThat(
            run("Lock the door\nTurn on the bathroom lights", "parse --example assistant").lines())
        .containsExactly(
            "{\"name\": \"lock_door\", \"arguments\": {}}",
            "{\"name\": \"set_light\", \"arguments\": {\"room\": \"bathroom\", \"on\": true}}");
  }
}
