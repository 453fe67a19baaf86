package org.tandemnlp.workbench.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServerTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String LOCAL = "Host: localhost\r\nContent-Type: application/json\r\n";
  private static final String PAIR = "{'sentence': 'light the cellar', 'meaning': 'on(cellar)'}";

  private static final List<String> TEACHING =
      List.of(
          "form",
          "check",
          "compose",
          "queue",
          "rows",
          "pairs",
          "sentences",
          "remove",
          "undo",
          "lost",
          "retrain");

  private record Reply(int status, String head, JsonNode body) {
    String at(String pointer) {
      return body.at(pointer).asText();
    }
  }

  private static House house;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    house = new House(folder, "127.0.0.1", true);
  }

  @AfterAll
  static void stop() {
    house.close();
    assertThat(house.faults).isEmpty();
  }

  /** Java's HTTP client would not let a test choose the Host header. */
  private static Reply raw(House to, String request) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", URI.create(to.server.url()).getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(
          Integer.parseInt(reply[0].substring(9, 12)), reply[0], JSON.readTree(reply[1]));
    }
  }

  /** In the body, a single quote stands for a double one. */
  private static Reply send(House to, String route, String headers, String body)
      throws IOException {
    return raw(
        to,
        "%s HTTP/1.0\r\n%sContent-Length: %s\r\n\r\n%s"
            .formatted(route, headers, body.getBytes(UTF_8).length, body.replace('\'', '"')));
  }

  private static Reply post(String path, String body) throws IOException {
    return send(house, "POST " + path, LOCAL, body);
  }

  private static Reply get(House to, String path) throws IOException {
    return send(to, "GET " + path, LOCAL, "");
  }

  /** Checks a reply against the server's own description, which must name each of its fields. */
  private static Reply described(String path, String method, Reply reply) throws IOException {
    ObjectNode api = (ObjectNode) get(house, "/v1/openapi.json").body;
    api.at("/components/schemas")
        .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
    JsonNode response = api.path("paths").path(path).path(method).at("/responses/" + reply.status);
    JsonNode resolved =
        response.has("$ref") ? api.at(response.get("$ref").asText().substring(1)) : response;
    ObjectNode schema = (ObjectNode) resolved.at("/content/application~1json/schema").deepCopy();
    schema.set("components", api.get("components"));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(reply.body))
        .isEmpty();
    return reply;
  }

  private static Reply api(String path, String body) throws IOException {
    return described(path, "post", post(path, body));
  }

  @Test
  void parsesOneSentenceOrMany() throws IOException {
    Reply one =
        api(
            "/v1/parse",
            "{'sentence': 'dim the kitchen gently to 9', 'best': 2, 'explain': true, 'confirm': true}");
    assertThat(one.at("/meaning")).isEqualTo("dim(kitchen, 9)");
    assertThat(one.body.get("answers")).hasSize(2);
    assertThat(one.at("/answers/0/parts/0/rule")).contains("dim");
    assertThat(one.at("/said/0/sentence")).isEqualTo("dim the kitchen to 9");
    Reply many = api("/v1/parse", "{'sentences': ['light the hall', '', 'darken sótão hall']}");
    assertThat(many.body.findValuesAsText("status")).containsExactly("ok", "empty", "ok");
    assertThat(many.at("/results/2/sentence")).isEqualTo("darken sótão hall");
    assertThat(api("/v1/parse", "{'sentence': 'light the hall', 'minConfidence': 1}").at("/status"))
        .isEqualTo("low-confidence");
  }

  @Test
  void saysMeaningsAndIsHealthy() throws IOException {
    assertThat(api("/v1/say", "{'meaning': 'off(hall)'}").at("/sentence"))
        .isEqualTo("darken the hall");
    assertThat(api("/v1/say", "{'meanings': ['off(hall)', 'off(4)']}").at("/results/1/reason"))
        .startsWith("column 5");
    assertThat(described("/v1/health", "get", get(house, "/v1/health")).at("/model")).hasSize(64);
  }

  @Test
  void everyErrorIsJsonWithACause() throws IOException {
    for (String[] wrong :
        new String[][] {
          {"", "not a JSON object"},
          {"{'sentence': ", "not valid JSON"},
          {"{'sentence': 'a'} {}", "not valid JSON"},
          {"{'sentense': 'a'}", "no field \"sentense\""},
          {"{'sentence': 'a', 'sentences': []}", "either"},
          {"{'sentences': ['a', null]}", "array of strings"},
          {"{'sentence': 'a', 'best': 21}", "from 1 to 20"},
          {"{'sentence': 'a', 'minConfidence': '1'}", "from 0 to 1"},
          {"{'sentence': 'a', 'explain': 1}", "true or false"}
        }) {
      Reply reply = api("/v1/parse", wrong[0]);
      assertThat(reply.status).as(wrong[0]).isEqualTo(400);
      assertThat(reply.at("/cause")).contains(wrong[1]).doesNotContain("`");
    }
    assertThat(get(house, "/v1/nothing").at("/status")).isEqualTo("404");
    assertThat(get(house, "/v1/parse").head).contains(" 405 ", "Allow: POST");
    assertThat(get(house, "/%zz").at("/status")).isEqualTo("400");
  }

  @Test
  void refusesTooMuchWithoutWaitingForIt() throws IOException {
    String head = "POST /v1/parse HTTP/1.1\r\n" + LOCAL;
    Reply announced = raw(house, head + "Content-Length: 9999999999\r\n\r\n{");
    assertThat(described("/v1/parse", "post", announced).status).isEqualTo(413);
    String chunk =
        Integer.toHexString(Body.MOST_BYTES + 1) + "\r\n" + " ".repeat(Body.MOST_BYTES + 1);
    assertThat(raw(house, head + "Transfer-Encoding: chunked\r\n\r\n" + chunk).status)
        .isEqualTo(413);
    String items = String.join(",", Collections.nCopies(Body.MOST_ITEMS + 1, "'a'"));
    assertThat(api("/v1/say", "{'meanings': [" + items + "]}").status).isEqualTo(413);
  }

  @Test
  void aFullQueueRefusesAndThenRecovers() throws Exception {
    Semaphore gate = new Semaphore(0);
    List<Thread> callers = new ArrayList<>();
    try {
      while (callers.size() < house.workers.capacity()) {
        callers.add(hold(house, gate));
        while (gate.getQueueLength() + house.workers.waiting() < callers.size()
            || gate.getQueueLength() < Math.min(2, callers.size())) {
          Thread.sleep(5);
        }
      }
      assertThat(api("/v1/parse", "{'sentence': 'a'}").head).contains(" 503 ", "Retry-After: 1");
      assertThat(get(house, "/v1/health").at("/waiting")).isEqualTo("4");
    } finally {
      gate.release(callers.size());
    }
    for (Thread caller : callers) {
      caller.join();
    }
    assertThat(post("/v1/parse", "{'sentence': 'a'}").status).isEqualTo(200);
  }

  private static Socket begin(House to, String request) throws IOException {
    Socket socket = new Socket("127.0.0.1", URI.create(to.server.url()).getPort());
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }

  @Test
  void stalledUploadsHoldNoThread() throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try {
      while (stalled.size() < 150) {
        stalled.add(begin(house, "POST /v1/parse HTTP/1.0\r\nContent-Length: 16\r\n\r\n{"));
      }
      assertThat(post("/v1/parse", "{'sentence': 'light the hall'}").status).isEqualTo(200);
      stalled.get(0).getOutputStream().write("\"sentence\":\"a\"}".getBytes(UTF_8));
      assertThat(stalled.get(0).getInputStream()).asString(UTF_8).contains(" 200 ");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  /** Keeps the workers busy until the gate opens, and sends a request that has to wait for them. */
  private static Socket queued(House to, Semaphore gate) throws Exception {
    while (gate.getQueueLength() < 2) {
      int busy = gate.getQueueLength();
      hold(to, gate);
      while (gate.getQueueLength() == busy) {
        Thread.sleep(5);
      }
    }
    Socket socket =
        begin(to, "POST /v1/parse HTTP/1.0\r\nContent-Length: 16\r\n\r\n{\"sentence\":\"a\"}");
    while (to.workers.waiting() == 0) {
      Thread.sleep(5);
    }
    return socket;
  }

  private static Thread hold(House to, Semaphore gate) {
    Thread caller =
        new Thread(
            () ->
                to.workers.run(
                    () -> {
                      gate.acquireUninterruptibly();
                      return true;
                    }));
    caller.start();
    return caller;
  }

  @Test
  void nothingIsParsedForAClientThatHasLeft() throws Exception {
    Semaphore gate = new Semaphore(0);
    try (Socket socket = queued(house, gate)) {
      socket.shutdownOutput();
      TimeUnit.NANOSECONDS.sleep(Client.FIRST_LOOK);
      gate.release(2);
      assertThat(socket.getInputStream()).asString(UTF_8).contains("connection was shut");
    }
  }

  @Test
  void aBegunRequestIsAnsweredWhileTheServerStops(@TempDir Path folder) throws Exception {
    House own = new House(folder, "127.0.0.1", false);
    Semaphore gate = new Semaphore(0);
    try (Socket socket = queued(own, gate)) {
      Thread closing = new Thread(own::close);
      closing.start();
      while (get(own, "/v1/health").status == 200) {
        Thread.sleep(5);
      }
      assertThat(get(own, "/v1/health").at("/cause")).contains("stopping");
      gate.release(2);
      assertThat(socket.getInputStream()).asString(UTF_8).contains(" 200 ");
      closing.join();
    }
  }

  @Test
  void otherSitesChangeNothing() throws IOException {
    String json = "Content-Type: application/json\r\n";
    for (String headers :
        List.of(
            LOCAL + "Origin: http://other.test\r\n",
            LOCAL + "Origin: http://localhost:1\r\n",
            LOCAL + "Origin: null\r\n",
            LOCAL + "Sec-Fetch-Site: cross-site\r\n",
            "Host: other.test\r\nOrigin: http://other.test\r\n" + json,
            "Host: localhost.other.test\r\n" + json,
            "Host: localhost\r\nContent-Type: text/plain\r\n",
            json)) {
      for (String route : TEACHING) {
        assertThat(send(house, "POST /workbench/teach/" + route, headers, PAIR).status)
            .as(headers)
            .isEqualTo(403);
      }
    }
    assertThat(send(house, "GET /workbench/teach", "Host: other.test\r\n", "").status)
        .isEqualTo(403);
    assertThat(house.corpus).hasContent(House.PAIRS);
  }

  @Test
  void offLoopbackNothingChanges(@TempDir Path folder) throws IOException {
    try (House open = new House(folder, "0.0.0.0", false)) {
      for (String route : TEACHING) {
        assertThat(send(open, "POST /workbench/teach/" + route, LOCAL, PAIR).status).isEqualTo(403);
      }
      assertThat(get(open, "/workbench/teach").at("/off")).contains("other machines");
      assertThat(
              send(open, "POST /v1/parse", "Host: other.test\r\n", "{'sentence': 'light the hall'}")
                  .at("/meaning"))
          .isEqualTo("on(hall)");
      assertThat(open.corpus).hasContent(House.PAIRS);
    }
  }

  @Test
  void refusesAPairThatWouldSpoilTheCorpus() throws IOException {
    String pairs = "/workbench/teach/pairs";
    assertThat(post("/workbench/teach/check", "{'meaning': 'on(roof)'}").at("/kind"))
        .isEqualTo("REJECTED");
    assertThat(post(pairs, "{'sentence': 'light the roof', 'meaning': 'on(roof)'}").at("/cause"))
        .contains("column 4");
    assertThat(post(pairs, "{'sentence': ' ', 'meaning': 'on(hall)'}").at("/cause"))
        .contains("no words");
    assertThat(post(pairs, "{'sentence': 'Light the hall', 'meaning': 'on( hall )'}").at("/cause"))
        .contains("already, as row 2");
    assertThat(house.corpus).hasContent(House.PAIRS);
  }

  @Test
  void givesDoubtsAndEvidenceInPlainWords() throws IOException {
    Reply tried = post("/workbench/try", "{'sentence': 'dim the kitchen gently to 9'}");
    assertThat(tried.body.get("doubts").findValuesAsText("message"))
        .anyMatch(text -> text.contains("gently"));
    assertThat(tried.body.at("/readings/0/reasons").findValuesAsText("text"))
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*[·#&<(].*"));
    assertThat(tried.body.at("/readings/1/lacks")).isNotEmpty();
  }

  @Test
  void findsRulesByAnyFormOfAWordOrByOperator() throws IOException {
    for (String query : List.of("Darkening", "off(")) {
      List<String> rules =
          post("/workbench/rules", "{'query': '" + query + "'}").body.findValuesAsText("meaning");
      assertThat(rules).as(query).isNotEmpty().allMatch(rule -> rule.contains("off("));
    }
    Reply notice = post("/workbench/rules", "{'query': 'notice'}");
    assertThat(notice.body.findValuesAsText("words").toString())
        .contains("notice")
        .doesNotContainPattern("notic\\b");
    assertThat(notice.body.findValuesAsText("example")).anyMatch(text -> text.contains("a notice"));
    assertThat(post("/workbench/rules", "{'query': 'zebra'}").at("/found")).isEqualTo("0");
  }
}
