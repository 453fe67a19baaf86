package org.tandemnlp.workbench.internal.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.workbench.internal.corpus.Example;
import org.tandemnlp.workbench.internal.teach.Form;
import org.tandemnlp.workbench.internal.teach.Listing;
import org.tandemnlp.workbench.internal.teach.Teacher;

/** The routes that read or change the corpus. Each passes the {@link Guard} first. */
final class TeachRoutes {
  private static final int MOST_LETTERS = 10_000;
  private static final int MOST_ROWS = 2_000;

  /** The form is null if meanings have to be typed. */
  record Offer(@Nullable Form form) {}

  /** Stands for the status when there is no teaching, and says why. */
  record Off(String off) {}

  private final @Nullable Teacher teacher;
  private final Workers workers;
  private final String host;
  private final boolean loopback;

  TeachRoutes(@Nullable Teacher teacher, Workers workers, String host, boolean loopback) {
    this.teacher = loopback ? teacher : null;
    this.workers = workers;
    this.host = host;
    this.loopback = loopback;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/workbench/teach", this::status);
    post(routes, "form", (body, present) -> new Offer(present.notation().form()));
    post(
        routes,
        "check",
        (body, present) -> present.notation().check(text(body, "meaning")),
        "meaning");
    post(routes, "compose", TeachRoutes::compose, "calls");
    post(routes, "queue", TeachRoutes::card, "wanted", "skipped");
    post(routes, "rows", TeachRoutes::list, "query", "mark", "limit");
    post(routes, "pairs", TeachRoutes::teach, "sentence", "meaning", "row");
    post(routes, "sentences", (body, present) -> present.paste(body.text("text")), "text");
    post(
        routes,
        "remove",
        (body, present) -> present.remove(body.value("row", Teacher.Target.class)),
        "row");
    post(
        routes,
        "undo",
        (body, present) -> present.undo(body.count("step", Integer.MAX_VALUE)),
        "step");
    post(routes, "lost", TeachRoutes::settleLost, "restore");
    post(routes, "retrain", TeachRoutes::retrain);
  }

  private void post(
      RoutesConfig routes, String name, BiFunction<Body, Teacher, Object> route, String... fields) {
    routes.post(
        "/workbench/teach/" + name,
        context -> {
          Teacher present = admit(context);
          Body body = new Body(context, fields);
          Replies.send(context, Replies.json(workers.run(() -> route.apply(body, present))));
        });
  }

  private String whyOff() {
    return loopback
        ? "Teaching needs a corpus to add to. Start the server again with --corpus FILE."
        : "Teaching is off, since other machines can reach this server. Start it without --host.";
  }

  private void status(Context context) {
    Object status = teacher == null ? new Off(whyOff()) : admit(context).status();
    Replies.send(context, Replies.json(status));
  }

  private Teacher admit(Context context) {
    if (teacher == null) {
      throw new Refusal(403, whyOff());
    }
    Guard.check(context, host);
    return teacher;
  }

  private static Object compose(Body body, Teacher present) {
    return present.notation().compose(List.of(body.value("calls", Form.Call[].class)));
  }

  private static Object card(Body body, Teacher present) {
    return present.card(
        body.has("wanted") ? body.text("wanted") : "",
        body.has("skipped") ? Set.copyOf(body.texts("skipped")) : Set.of());
  }

  private static Object list(Body body, Teacher present) {
    return present.list(
        new Listing.Search(
            body.has("query") ? text(body, "query") : "",
            body.has("mark") ? body.value("mark", Listing.Mark.class) : null,
            body.has("limit") ? body.count("limit", MOST_ROWS) : MOST_ROWS));
  }

  private static Object teach(Body body, Teacher present) {
    return present.teach(
        new Example(text(body, "sentence"), text(body, "meaning")),
        body.has("row") ? body.value("row", Teacher.Target.class) : null);
  }

  private static Object settleLost(Body body, Teacher present) {
    present.settleLost(body.flag("restore"));
    return present.status();
  }

  private static Object retrain(Body body, Teacher present) {
    present.retrain();
    return present.status();
  }

  private static String text(Body body, String field) {
    String text = body.text(field);
    if (text.length() > MOST_LETTERS) {
      throw new Refusal(
          413, "The " + field + " is over the limit of " + MOST_LETTERS + " characters. Split it.");
    }
    return text;
  }
}
