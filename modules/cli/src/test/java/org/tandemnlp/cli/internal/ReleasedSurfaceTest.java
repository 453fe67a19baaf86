package org.tandemnlp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Nothing that was released may go. The baseline only grows: for a release, add the new lines of
 * {@code target/surface.txt}, which this test writes, and any new route.
 */
class ReleasedSurfaceTest {
  private static final Path HOME = Path.of(System.getProperty("tandem.home"));
  private static final Path BASELINE = Path.of("src/test/resources/released");

  @Test
  void everyReleasedMemberParameterTypeDescriptorAndFlagIsStillThere() throws Exception {
    SortedSet<String> today =
        PublicSurface.of(HOME, Main.commands(console(Writer.nullWriter()), "help"));
    Files.write(Path.of("target/surface.txt"), today);
    List<String> released = Files.readAllLines(BASELINE.resolve("surface.txt"));
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !today.contains(line)))
        .as("released, and now gone or changed")
        .isEmpty();
  }

  /** Each line is a method, a path and perhaps a body. */
  @Test
  @Timeout(120)
  void everyReleasedRouteStillAnswers() throws IOException, InterruptedException {
    StringWriter out = new StringWriter();
    String model = HOME.resolve("pipelines/src/test/resources/formats/1/music.model").toString();
    Thread serving =
        new Thread(() -> Main.run(console(out), "serve", "--model", model, "--port", "0"));
    serving.start();
    try {
      while (serving.isAlive() && !out.toString().endsWith("\n")) {
        Thread.sleep(20);
      }
      URI server = URI.create(out.toString().strip());
      HttpClient client = HttpClient.newHttpClient();
      for (String line : Files.readAllLines(BASELINE.resolve("routes.txt"))) {
        String[] route = line.split(" ", 3);
        HttpRequest request =
            HttpRequest.newBuilder(server.resolve(route[1]))
                .header("Content-Type", "application/json")
                .method(
                    route[0], HttpRequest.BodyPublishers.ofString(route.length > 2 ? route[2] : ""))
                .build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as("%s: %s", line, response.body()).isEqualTo(200);
      }
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  private static Console console(Writer out) {
    return new Console(
        InputStream.nullInputStream(),
        new PrintWriter(out),
        new PrintWriter(Writer.nullWriter()),
        false);
  }
}
