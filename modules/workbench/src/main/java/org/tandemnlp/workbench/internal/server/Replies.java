package org.tandemnlp.workbench.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.UncheckedIOException;

/** Writes results and errors as JSON. */
final class Replies {
  static final String JSON = "application/json";

  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** The body of every error. */
  record Problem(int status, String cause) {}

  private Replies() {}

  static String json(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void send(Context context, String json) {
    context.contentType(JSON).result((json + "\n").getBytes(UTF_8));
  }

  static void refuse(Context context, int status, String cause) {
    if (status == 503) {
      context.header("Retry-After", "1");
    }
    if (status == 403 || status == 413) {
      // The body was not read, so the connection cannot carry another request.
      context.header("Connection", "close");
    }
    send(context.status(status), json(new Problem(status, cause)));
  }
}
