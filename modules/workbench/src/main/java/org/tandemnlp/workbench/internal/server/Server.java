package org.tandemnlp.workbench.internal.server;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.teach.Teacher;

/** The running server. Only this package knows Javalin, which other commands never load. */
public final class Server implements AutoCloseable {
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Threads beyond those that wait for a worker, so that refusals and health never wait. */
  private static final int SPARE_THREADS = 100;

  /** How long begun requests may go on at the end, and then how long their refusals may take. */
  private static final int GRACE_SECONDS = 20;

  private static final int LAST_SECONDS = 3;

  /**
   * Where to listen, and what the page shows.
   *
   * @param port 0 for any that is free
   * @param name that of the model
   * @param language that of the sentences, for as long as there is no model
   * @param samples sentences to offer
   * @param faults hears of each failure that bad input does not explain
   */
  public record Settings(
      String host,
      int port,
      String name,
      String language,
      Supplier<List<String>> samples,
      Consumer<Throwable> faults) {}

  private final Settings settings;
  private final InetAddress address;
  private final Workers workers;
  private final GracefulHandler graceful = new GracefulHandler();
  private final Javalin javalin;

  /** Starts to listen. Without a teacher, or off loopback, nothing can be changed. */
  public Server(Settings settings, Supplier<@Nullable Served> current, @Nullable Teacher teacher) {
    this(
        settings,
        current,
        teacher,
        new Workers(Math.max(2, Runtime.getRuntime().availableProcessors()), Workers.QUEUE));
  }

  Server(
      Settings settings,
      Supplier<@Nullable Served> current,
      @Nullable Teacher teacher,
      Workers workers) {
    this.settings = settings;
    this.workers = workers;
    address = resolve(settings.host());
    javalin =
        Javalin.create(
            config -> {
              configure(config, workers.capacity() + SPARE_THREADS);
              addErrors(config.routes, settings.faults());
              Serving serving = new Serving(current, settings.language());
              new Api(serving, workers).addTo(config.routes);
              new PageRoutes(serving, workers, settings).addTo(config.routes);
              new TeachRoutes(teacher, workers, settings.host(), isLoopback(settings.host()))
                  .addTo(config.routes);
            });
    try {
      javalin.start(address.getHostAddress(), settings.port());
    } catch (JavalinException e) {
      workers.close();
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new InputException(
          "Cannot listen on %s, port %s: %s. Choose another --port or --host; port 0 takes any that is free."
              .formatted(settings.host(), settings.port(), cause.getMessage()),
          e);
    }
  }

  public static boolean isLoopback(String host) {
    return resolve(host).isLoopbackAddress();
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new InputException(
          "There is no host \"" + host + "\". Give --host an address of this machine.", e);
    }
  }

  private void configure(JavalinConfig config, int threads) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.jetty.threadPool = new QueuedThreadPool(threads);
    config.jetty.modifyServer(
        server -> {
          server.setErrorHandler(Server::refuseMalformed);
          graceful.setHandler(new Buffering());
          server.setHandler(graceful);
        });
    config.routes.before(
        context ->
            context
                .header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store"));
  }

  private static void addErrors(RoutesConfig routes, Consumer<Throwable> faults) {
    routes.exception(
        Refusal.class,
        (e, context) -> Replies.refuse(context, e.status(), String.valueOf(e.getMessage())));
    routes.exception(
        InputException.class,
        (e, context) -> Replies.refuse(context, 422, String.valueOf(e.getMessage())));
    routes.exception(HttpResponseException.class, Server::refuseRoute);
    routes.exception(
        Exception.class,
        (e, context) -> {
          faults.accept(e);
          Replies.refuse(context, 500, "Internal error. The server's standard error tells more.");
        });
  }

  private static void refuseRoute(HttpResponseException e, Context context) {
    e.getDetails().values().stream()
        .filter(methods -> e.getStatus() == 405)
        .forEach(methods -> context.header("Allow", methods));
    Replies.refuse(
        context,
        e.getStatus(),
        "There is no route %s %s. /v1/openapi.json lists the routes."
            .formatted(context.req().getMethod(), context.path()));
  }

  /** What Jetty refuses before any route sees it. */
  private static boolean refuseMalformed(Request request, Response response, Callback done) {
    int status = response.getStatus();
    String cause =
        status == 503
            ? Replies.STOPPING
            : "The request is not usable HTTP: " + HttpStatus.getMessage(status) + ".";
    Replies.refuse(response, status, cause, done);
    return true;
  }

  /** Where a browser on this machine finds the page. */
  public String url() {
    String host =
        address.isAnyLocalAddress() || settings.host().isEmpty() ? "localhost" : settings.host();
    boolean bare = host.contains(":") && !host.startsWith("[");
    return "http://" + (bare ? "[" + host + "]" : host) + ":" + javalin.port() + "/";
  }

  /** Takes no more requests, and answers those that it has begun: with 503, if they take long. */
  @Override
  public void close() {
    awaitRequests(GRACE_SECONDS);
    workers.close();
    awaitRequests(LAST_SECONDS);
    javalin.stop();
  }

  private void awaitRequests(int seconds) {
    graceful.shutdown().copy().completeOnTimeout(null, seconds, TimeUnit.SECONDS).join();
  }
}
