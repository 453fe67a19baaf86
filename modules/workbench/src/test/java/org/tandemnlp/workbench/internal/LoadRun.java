package org.tandemnlp.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Starts a server on a copy of the coach example, loads it, and retrains it meanwhile. It fails if
 * a request is lost or the model is not replaced in time. modules/benchmarks/server runs it.
 */
public final class LoadRun {
  private static final int CLIENTS = 32;
  private static final double WARM_UP_SECONDS = 10;
  private static final double SECONDS = 30;
  private static final double RETRAIN_AT = 10;

  /** On a slow machine the run goes on, so that the new model too is seen under load. */
  private static final double LEAST_AFTER = 5;

  private static final double MOST_SECONDS = 120;

  private record Call(double start, double seconds, boolean answered) {}

  private final String url;
  private final Queue<Call> calls = new ConcurrentLinkedQueue<>();
  private volatile double end = MOST_SECONDS;
  private final long origin = System.nanoTime();

  private LoadRun(String url) {
    this.url = url;
  }

  /** The argument is the checkout. */
  public static void main(String[] arguments) throws Exception {
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS + 1));
    // A silent second try would hide a lost request.
    System.setProperty("sun.net.http.retryPost", "false");
    Path home = Path.of(arguments[0]);
    Path corpus = Files.createTempFile("tandem-load", ".tsv");
    Files.copy(
        home.resolve("examples/coach/corpus.tsv"), corpus, StandardCopyOption.REPLACE_EXISTING);
    List<String> sentences =
        Files.readAllLines(corpus).stream().skip(1).map(line -> line.split("\t", -1)[1]).toList();
    Process server =
        new ProcessBuilder(
                home.resolve("tandem").toString(),
                "serve",
                "--example",
                "coach",
                "--corpus",
                corpus.toString(),
                "--port",
                "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    boolean passed;
    try (BufferedReader out = server.inputReader()) {
      String url = out.readLine();
      passed = url != null && new LoadRun(url).run(sentences, server);
    } finally {
      server.destroy();
      Files.delete(corpus);
    }
    System.exit(passed ? 0 : 1);
  }

  /** Seconds since the warm-up ended. */
  private double now() {
    return (System.nanoTime() - origin) / 1e9 - WARM_UP_SECONDS;
  }

  private void sleepUntil(double time) throws InterruptedException {
    Thread.sleep(Math.max(0, Math.round(1000 * (time - now()))));
  }

  private boolean run(List<String> sentences, Process server) throws Exception {
    List<Thread> clients = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      int first = i;
      clients.add(new Thread(() -> ask(sentences, first)));
      clients.get(i).start();
    }
    sleepUntil(0);
    Duration before = cpu(server);
    sleepUntil(RETRAIN_AT);
    double cpuMillis = cpu(server).minus(before).toMillis();
    String old = send("v1/health", "").replaceFirst("(?s).*\"model\":\"(\\w+).*", "$1");
    send(
        "workbench/teach/pairs",
        "{\"sentence\": \"Player 3 should always shoot at once\", \"meaning\": \"((true) (do (player our {3}) (shoot)))\"}");
    send("workbench/teach/retrain", "{}");
    while (now() < end && send("v1/health", "").contains(old)) {
      Thread.sleep(100);
    }
    double replaced = Math.min(end, now());
    end = Math.min(end, Math.max(SECONDS, replaced + LEAST_AFTER));
    for (Thread client : clients) {
      client.join();
    }
    System.out.println(
        "| Phase | Seconds | Requests | Lost | Per second | Median, ms | 99th percentile, ms |");
    System.out.println("|---|---|---|---|---|---|---|");
    int quiet = report("Before", 0, RETRAIN_AT);
    report("Retraining", RETRAIN_AT, replaced);
    report("After", replaced, end);
    report("All", 0, end);
    System.out.printf(
        Locale.ROOT,
        "%nThe server's CPU time before retraining: %.1f ms a request.%n",
        cpuMillis / quiet);
    if (replaced == end) {
      System.err.println("The new model was not ready before the run ended.");
    }
    return replaced < end && calls.stream().allMatch(Call::answered);
  }

  private static Duration cpu(Process process) {
    return process.info().totalCpuDuration().orElseThrow();
  }

  private void ask(List<String> sentences, int first) {
    for (int i = first; now() < end; i++) {
      String sentence = sentences.get(i % sentences.size()).replace("\"", "\\\"");
      String field = "\"sentence\":\"" + sentence + "\"";
      double start = now();
      boolean answered;
      try {
        answered = send("v1/parse", "{" + field + "}").startsWith("{" + field + ",\"status\":");
      } catch (IOException e) {
        answered = false;
      }
      calls.add(new Call(start, now() - start, answered));
    }
  }

  /** Any status but 200 is an exception. */
  private String send(String route, String body) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(url + route).toURL().openConnection();
    connection.setReadTimeout(20_000);
    if (!body.isEmpty()) {
      connection.setDoOutput(true);
      connection.setRequestProperty("Content-Type", "application/json");
      connection.getOutputStream().write(body.getBytes(UTF_8));
    }
    try (InputStream reply = connection.getInputStream()) {
      return new String(reply.readAllBytes(), UTF_8);
    }
  }

  private int report(String phase, double from, double to) {
    List<Call> within =
        calls.stream().filter(call -> call.start >= from && call.start < to).toList();
    double[] millis = within.stream().mapToDouble(call -> 1000 * call.seconds).sorted().toArray();
    if (millis.length > 0) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %d | %d | %.0f | %.0f | %.0f |%n",
          phase,
          to - from,
          millis.length,
          within.stream().filter(call -> !call.answered).count(),
          millis.length / (to - from),
          millis[millis.length / 2],
          millis[millis.length * 99 / 100]);
    }
    return millis.length;
  }
}
