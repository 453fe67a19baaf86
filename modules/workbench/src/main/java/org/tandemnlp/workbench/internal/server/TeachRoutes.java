package org.tandemnlp.workbench.internal.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.workbench.internal.teach.Teacher;

/** The routes that read or change the corpus. Each passes the {@link Guard} first. */
final class TeachRoutes {
  private static final int MOST_LETTERS = 10_000;

  /** Stands for the status when there is no teaching, and says why. */
  record Off(String off) {}

  private final @Nullable Teacher teacher;
  private final Workers workers;
  private final String host;
  private final boolean loopback;
  private final Consumer<Throwable> faults;

  TeachRoutes(
      @Nullable Teacher teacher,
      Workers workers,
      String host,
      boolean loopback,
      Consumer<Throwable> faults) {
    this.teacher = loopback ? teacher : null;
    this.workers = workers;
    this.host = host;
    this.loopback = loopback;
    this.faults = faults;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/workbench/teach", this::status);
    routes.post("/workbench/teach/check", context -> run(context, this::check));
    routes.post("/workbench/teach/pairs", context -> run(context, this::add));
    routes.post("/workbench/teach/retrain", context -> run(context, this::retrain));
  }

  private String whyOff() {
    return loopback
        ? "Teaching needs a corpus to add to. Start the server again with --corpus FILE."
        : "Teaching is off, since other machines can reach this server. Start it without --host.";
  }

  private void status(Context context) {
    if (teacher == null) {
      Replies.send(context, Replies.json(new Off(whyOff())));
    } else {
      run(context, (unused, present) -> present.status());
    }
  }

  private void run(Context context, BiFunction<Context, Teacher, Object> route) {
    if (teacher == null) {
      throw new Refusal(403, whyOff());
    }
    Guard.check(context, host);
    Replies.send(context, Replies.json(route.apply(context, teacher)));
  }

  private Object check(Context context, Teacher present) {
    String meaning = text(new Body(context, "meaning"), "meaning");
    return workers.run(() -> present.check(meaning));
  }

  private Object add(Context context, Teacher present) {
    Body body = new Body(context, "sentence", "meaning");
    String sentence = text(body, "sentence");
    String meaning = text(body, "meaning");
    return workers.run(() -> present.add(sentence, meaning));
  }

  private Object retrain(Context context, Teacher present) {
    if (!workers.run(() -> present.retrain(faults))) {
      throw new Refusal(409, "The corpus is being learned already. Wait until that is done.");
    }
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
