package org.tandemnlp.workbench.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tandemnlp.Parse;
import org.tandemnlp.workbench.internal.serving.RuleSearch;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.view.Difference;
import org.tandemnlp.workbench.internal.view.Outline;
import org.tandemnlp.workbench.internal.view.Picture;
import org.tandemnlp.workbench.internal.view.Reason;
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
          "status.js",
          "label.js",
          "corpus.js",
          "editor.js",
          "form.js",
          "words.js",
          "pair.js",
          "teach.css");
  private static final Map<String, String> TYPES =
      Map.of(
          "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "html", "text/html");
  private static final int READINGS = 4;
  private static final int MOST_QUERY = 200;

  record About(String name, String language, List<String> samples) {}

  /**
   * An answer.
   *
   * @param byPart its meaning, cut by the parts
   * @param byDifference the same, marked where it differs from the best
   * @param lacks the stretches of the best meaning that it does not have
   * @param reasons for each part, what spoke for it and against it
   */
  record Reading(
      Parse.Answer answer,
      List<Stretch> byPart,
      List<Stretch> byDifference,
      List<String> lacks,
      List<Outline.Line> outline,
      List<List<Reason>> reasons,
      String picture) {}

  record Attempt(
      String reason,
      List<Parse.Word> unexplained,
      List<Parse.Doubt> doubts,
      List<Reading> readings) {}

  private final Serving current;
  private final Workers workers;
  private final Server.Settings settings;

  PageRoutes(Serving current, Workers workers, Server.Settings settings) {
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
    List<String> samples =
        Guard.isLocal(context, settings.host()) ? settings.samples().get() : List.of();
    Replies.send(context, Replies.json(new About(settings.name(), current.language(), samples)));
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
          new Reading(
              answer,
              outline.meaning(),
              difference.actual(),
              difference.expected().stream().filter(s -> s.tag() != 0).map(Stretch::text).toList(),
              outline.lines(),
              answer.parts().stream().map(part -> Reason.of(part.evidence(), sentence)).toList(),
              Picture.of(outline)));
    }
    return new Attempt(parse.reason(), parse.unexplained(), parse.doubts(), readings);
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
