package org.tandemnlp.workbench.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.UncheckedIOException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Writes results and errors as JSON. */
final class Replies {
  static final String JSON = "application/json";
  static final String STOPPING = "The server is stopping. Try again when it is back.";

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

  /** The same, for a request that no route has seen. */
  static void refuse(Response response, int status, String cause, Callback done) {
    response.setStatus(status);
    response.getHeaders().put("Content-Type", JSON).put("Connection", "close");
    if (status == 503) {
      response.getHeaders().put("Retry-After", "1");
    }
    Content.Sink.write(response, true, json(new Problem(status, cause)), done);
  }
}
