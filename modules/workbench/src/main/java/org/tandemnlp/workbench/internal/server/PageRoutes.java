package org.tandemnlp.workbench.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tandemnlp.Parse;
import org.tandemnlp.workbench.internal.serving.RuleSearch;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.view.Difference;
import org.tandemnlp.workbench.internal.view.Outline;
import org.tandemnlp.workbench.internal.view.Picture;
import org.tandemnlp.workbench.internal.view.Resources;
import org.tandemnlp.workbench.internal.view.Stretch;

/** The page's files, and what it asks in order to show a model. Only the page relies on these. */
final class PageRoutes {
  private static final List<String> FILES =
      List.of(
          "base.css",
          "page.css",
          "icon.svg",
          "page.js",
          "dom.js",
          "try.js",
          "tree.js",
          "rules.js",
          "teach.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "html", "text/html");
  private static final int READINGS = 4;
  private static final int MOST_QUERY = 200;

  record About(String name, String language, List<String> samples) {}

  /** An answer: its meaning by parts, and by how it differs from the best. */
  record Reading(
      Parse.Answer answer, List<Stretch> byPart, List<Stretch> byDifference, String picture) {}

  record Attempt(String reason, List<Parse.Word> unexplained, List<Reading> readings) {}

  private final Supplier<Served> current;
  private final Workers workers;
  private final Server.Settings settings;

  PageRoutes(Supplier<Served> current, Workers workers, Server.Settings settings) {
    this.current = current;
    this.workers = workers;
    this.settings = settings;
  }

  void addTo(RoutesConfig routes) {
    addFile(routes, "/", "index.html");
    FILES.forEach(name -> addFile(routes, "/workbench/" + name, name));
    routes.get("/workbench/about", this::about);
    routes.post("/workbench/try", this::attempt);
    routes.post("/workbench/rules", this::rules);
  }

  private static void addFile(RoutesConfig routes, String path, String name) {
    byte[] content = Resources.text(name).getBytes(UTF_8);
    String type = TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8";
    routes.get(path, context -> context.contentType(type).result(content));
  }

  private void about(Context context) {
    // The samples may come from a private corpus.
    List<String> samples = Guard.isLocal(context, settings.host()) ? settings.samples() : List.of();
    Replies.send(
        context,
        Replies.json(new About(settings.name(), current.get().model().language(), samples)));
  }

  private void attempt(Context context) {
    String sentence = new Body(context, "sentence").text("sentence");
    Replies.send(context, Replies.json(workers.run(() -> attempt(current.get(), sentence))));
  }

  private static Attempt attempt(Served served, String sentence) {
    Parse parse = served.parsing(READINGS, 0, true).parse(sentence);
    List<Reading> readings = new ArrayList<>();
    for (Parse.Answer answer : parse.answers()) {
      Outline outline = new Outline(parse, readings.size());
      Difference difference =
          new Difference(
              parse.meaning().orElseThrow(), answer.meaning(), served.model().model().language());
      readings.add(
          new Reading(answer, outline.meaning(), difference.actual(), Picture.of(outline)));
    }
    return new Attempt(parse.reason(), parse.unexplained(), readings);
  }

  private void rules(Context context) {
    String query = new Body(context, "query").text("query");
    if (query.length() > MOST_QUERY) {
      throw new Refusal(
          413, "The search is over the limit of " + MOST_QUERY + " characters. Shorten it.");
    }
    Replies.send(context, Replies.json(workers.run(() -> RuleSearch.of(current.get(), query))));
  }
}
