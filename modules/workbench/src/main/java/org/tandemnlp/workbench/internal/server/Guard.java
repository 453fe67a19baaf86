package org.tandemnlp.workbench.internal.server;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Keeps other web sites, which the user's browser also visits, from changing anything. */
final class Guard {
  private Guard() {}

  /**
   * A site can point its own name at this machine, but the browser then sends that name. The port
   * does not count, so that a forwarded one works.
   */
  static boolean isLocal(Context context, String bound) {
    String name = host(context).replaceFirst(":[0-9]+$", "").toLowerCase(Locale.ROOT);
    return List.of("localhost", "127.0.0.1", "[::1]", bound.toLowerCase(Locale.ROOT))
        .contains(name);
  }

  static void check(Context context, String bound) {
    if (!isLocal(context, bound)) {
      throw new Refusal(403, "The Host header names another machine. Open the page at localhost.");
    }
    String origin = context.header("Origin");
    String site = Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), "none");
    if ((origin != null && !origin.equalsIgnoreCase("http://" + host(context)))
        || !List.of("same-origin", "none").contains(site)) {
      throw new Refusal(
          403, "The request comes from another origin. Use the workbench's own page.");
    }
    // No form can send this type, whatever headers an old browser leaves out.
    String type = Objects.requireNonNullElse(context.contentType(), "");
    if (!context.req().getMethod().equals("GET") && !type.startsWith(Replies.JSON)) {
      throw new Refusal(403, "A change must have the Content-Type " + Replies.JSON + ".");
    }
  }

  private static String host(Context context) {
    return Objects.requireNonNullElse(context.header("Host"), "");
  }
}
