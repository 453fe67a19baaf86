package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeCommandTest {
  @TempDir static Path folder;

  /** The words of the call are parted by spaces, and ~ is the test's folder. */
  private static int run(String call, StringWriter out, StringWriter err) {
    Console console =
        new Console(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
    return Main.run(
        console,
        Stream.of(call.split(" ", -1))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new));
  }

  private static String complaint(String call) {
    StringWriter err = new StringWriter();
    return run(call, new StringWriter(), err) + " " + err;
  }

  @BeforeAll
  static void learn() throws IOException {
    Files.writeString(
        folder.resolve("pairs.tsv"),
        """
        sentence\tmeaning
        acenda o sótão\ton(attic)
        apague a sala\toff(hall)
        acenda a sala e apague o sótão\tand(on(hall), off(attic))
        """);
    Files.writeString(
        folder.resolve("Home.g4"),
        """
        grammar Home;
        order: 'on' '(' room ')' | 'off' '(' room ')' | 'and' '(' order ',' order ')';
        room: 'attic' | 'hall' | 'cellar';
        WS: ' ' -> skip;
        """);
    Files.writeString(folder.resolve("names.tsv"), "phrase\tmeaning\ttype\nporão\tcellar\troom\n");
    Files.writeString(folder.resolve("own.rules"), "order -> escuridão => off(hall)\n");
    assertThat(
            complaint(
                "learn --corpus ~/pairs.tsv --grammar ~/Home.g4 --lexicon ~/names.tsv --rules ~/own.rules --unordered and --language pt --out ~/m"))
        .startsWith("0 ");
  }

  @Test
  void retrainsWithAllThatTheModelWasLearnedWith() throws Exception {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Thread serving =
        new Thread(
            () -> run("serve --model ~/m --corpus ~/pairs.tsv --out ~/again --port 0", out, err));
    serving.start();
    try {
      while (serving.isAlive() && !out.toString().endsWith("\n")) {
        Thread.sleep(20);
      }
      assertThat(out.toString()).as(err.toString()).startsWith("http://127.0.0.1:");
      HttpRequest retrain =
          HttpRequest.newBuilder(URI.create(out.toString().strip() + "workbench/teach/retrain"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{}"))
              .build();
      assertThat(
              HttpClient.newHttpClient()
                  .send(retrain, HttpResponse.BodyHandlers.ofString())
                  .statusCode())
          .isEqualTo(200);
      while (!Files.exists(folder.resolve("again"))) {
        Thread.sleep(20);
      }
      assertThat(folder.resolve("again")).hasSameBinaryContentAs(folder.resolve("m"));
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  @Test
  void learnsACorpusByItselfAsLearnWould() throws Exception {
    Files.writeString(folder.resolve("chat.txt"), "Bom dia. Muito obrigado.");
    Files.writeString(
        folder.resolve("nlu.yml"),
        """
        nlu:
        - intent: acender
          examples: |
            - acenda o [sótão](room)
            - acenda a [sala](room)
        - lookup: room
          examples: |
            - porão
        """);
    String options = " --corpus ~/nlu.yml --irrelevant ~/chat.txt --language pt --out ~/";
    assertThat(complaint("learn" + options + "learned")).startsWith("0 ");
    Thread serving = new Thread(() -> complaint("serve --port 0" + options + "served"));
    serving.start();
    try {
      while (serving.isAlive() && !Files.exists(folder.resolve("served"))) {
        Thread.sleep(20);
      }
      assertThat(folder.resolve("served")).hasSameBinaryContentAs(folder.resolve("learned"));
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  @Test
  void namesWhatKeepsItFromStarting() throws IOException {
    assertThat(complaint("serve --model ~/m --port 70000")).startsWith("2 --port must be");
    assertThat(complaint("serve --model ~/m --out ~/x")).startsWith("2 Give --corpus with --out");
    assertThat(complaint("serve")).startsWith("2 Give --corpus");
    assertThat(complaint("serve --corpus ~/no/c.tsv")).contains("1 ", "folder does not exist");
    assertThat(complaint("serve --corpus ~/pairs.tsv --layer Fact")).contains("1 ", "no layers");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThat(complaint("serve --model ~/m --port " + taken.getLocalPort()))
          .startsWith("1 Cannot listen on 127.0.0.1, port " + taken.getLocalPort());
    }
  }
}
