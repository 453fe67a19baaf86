package org.tandemnlp.workbench.internal.server;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the network and the routes, which block. A route runs only once its whole body is
 * here, and its reply is sent after it has returned, so a stalled client holds no thread.
 */
final class Buffering extends Handler.Wrapper {
  /** The most bytes that are kept for all clients together before a further body is refused. */
  private static final long MOST_HELD = 64L << 20;

  private static final String BODY = Buffering.class.getName();

  private final AtomicLong held = new AtomicLong();

  /** Null if it is over {@link Body#MOST_BYTES}. */
  static byte @Nullable [] body(Context context) {
    return (byte[]) context.req().getAttribute(BODY);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    new Exchange(request, response, callback).receive();
    return true;
  }

  /** One request, and the response that the routes write to. */
  private final class Exchange extends Response.Wrapper {
    private final ByteArrayOutputStream in = new ByteArrayOutputStream();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Callback done;

    Exchange(Request request, Response response, Callback callback) {
      super(request, response);
      done = Callback.from(() -> held.addAndGet(-(long) in.size() - out.size()), callback);
    }

    void receive() {
      Request request = getRequest();
      while (Math.max(request.getLength(), in.size()) <= Body.MOST_BYTES) {
        Content.Chunk chunk = request.read();
        if (chunk == null) {
          request.demand(this::receive);
          return;
        }
        if (Content.Chunk.isFailure(chunk)) {
          refuse(400, "The body could not be read to its end. Send it again, without a pause.");
          return;
        }
        boolean last = chunk.isLast();
        boolean full = chunk.hasRemaining() && held.get() > MOST_HELD;
        keep(chunk.getByteBuffer(), in);
        chunk.release();
        if (full) {
          refuse(503, "Slow clients hold all the memory for requests. Try again shortly.");
          return;
        }
        if (last && in.size() <= Body.MOST_BYTES) {
          request.setAttribute(BODY, in.toByteArray());
          break;
        }
      }
      route();
    }

    private void route() {
      Callback send =
          Callback.from(
              () -> getWrapped().write(true, ByteBuffer.wrap(out.toByteArray()), done),
              done::failed);
      try {
        if (!getHandler().handle(getRequest(), this, send)) {
          refuse(503, Replies.STOPPING);
        }
      } catch (Exception e) {
        done.failed(e);
      }
    }

    private void refuse(int status, String cause) {
      Replies.refuse(getWrapped(), status, cause, done);
    }

    private void keep(ByteBuffer bytes, ByteArrayOutputStream store) {
      held.addAndGet(bytes.remaining());
      store.writeBytes(BufferUtil.toArray(bytes));
      bytes.position(bytes.limit());
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer bytes, Callback callback) {
      if (bytes != null && bytes.hasRemaining()) {
        keep(bytes, out);
      }
      callback.succeeded();
    }
  }
}
