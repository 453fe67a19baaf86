package org.tandemnlp.workbench.internal.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.tandemnlp.Parse;
import org.tandemnlp.Saying;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.pipelines.internal.Json;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.ResultJson;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.view.Resources;

/** The routes for other programs. They change nothing, and openapi.json describes them. */
final class Api {
  static final int MOST_ANSWERS = 20;

  record Health(String status, String model, String language, int waiting) {}

  private final Serving current;
  private final Workers workers;

  Api(Serving current, Workers workers) {
    this.current = current;
    this.workers = workers;
  }

  void addTo(RoutesConfig routes) {
    String description = Resources.text("openapi.json");
    routes.post("/v1/parse", this::parse);
    routes.post("/v1/say", this::say);
    routes.get("/v1/health", this::health);
    routes.get("/v1/openapi.json", context -> Replies.send(context, description));
  }

  private void parse(Context context) {
    Body body =
        new Body(
            context,
            "sentence",
            "sentences",
            "best",
            "minConfidence",
            "explain",
            "confirm",
            Now.NAME);
    List<String> sentences = body.texts("sentence", "sentences");
    int best = body.count("best", MOST_ANSWERS);
    double least =
        body.has("minConfidence") ? body.share("minConfidence") : Parsing.Options.MODELS_OWN;
    boolean explain = body.flag("explain");
    boolean confirm = body.flag("confirm");
    LocalDateTime now = body.time(Now.NAME);
    Client client = new Client(context);
    Supplier<String> work =
        () -> {
          Served served = current.get();
          Parsing parsing = served.parsing(best, least, explain);
          return results(
              sentences,
              body.has("sentences"),
              (json, sentence) -> {
                client.checkWaiting();
                Parse parse = parsing.parse(sentence, now);
                List<Saying> sayings =
                    confirm
                        ? parse.answers().stream()
                            .map(a -> say(served, a.meaning(), client))
                            .toList()
                        : List.of();
                ResultJson.write(json, parse, sayings);
              });
        };
    Replies.send(context, workers.run(work));
  }

  private void say(Context context) {
    Body body = new Body(context, "meaning", "meanings");
    List<String> meanings = body.texts("meaning", "meanings");
    Client client = new Client(context);
    Supplier<String> work =
        () -> {
          Served served = current.get();
          return results(
              meanings,
              body.has("meanings"),
              (json, meaning) -> ResultJson.writeSaying(json, say(served, meaning, client)));
        };
    Replies.send(context, workers.run(work));
  }

  private static Saying say(Served served, String meaning, Client client) {
    client.checkWaiting();
    return served.say(meaning);
  }

  private static String results(List<String> inputs, boolean many, Json.Fields<String> result) {
    return many
        ? Json.object(inputs, (json, all) -> Json.objects(json, "results", all, result))
        : Json.object(inputs.get(0), result);
  }

  private void health(Context context) {
    Health health = new Health("ok", current.digest(), current.language(), workers.waiting());
    Replies.send(context, Replies.json(health));
  }
}
