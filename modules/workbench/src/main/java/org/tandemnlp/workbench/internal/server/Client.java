package org.tandemnlp.workbench.internal.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/**
 * Whoever waits for a reply. Jetty does not watch a connection while a route runs, so this does.
 */
final class Client {
  /** A client may shut its own side once it has sent all, and so a quick job is always done. */
  static final long FIRST_LOOK = TimeUnit.SECONDS.toNanos(2);

  private static final long BETWEEN_LOOKS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Object transport;
  private long nextLook = System.nanoTime() + FIRST_LOOK;

  Client(Context context) {
    transport =
        ServletContextRequest.getServletContextRequest(context.req())
            .getConnectionMetaData()
            .getConnection()
            .getEndPoint()
            .getTransport();
  }

  /** Ends a worker's job if nobody waits for it, or if the server can wait no longer. */
  void checkWaiting() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Refusal(503, Replies.STOPPING);
    }
    if (System.nanoTime() - nextLook > 0) {
      nextLook = System.nanoTime() + BETWEEN_LOOKS;
      if (transport instanceof SocketChannel channel && hasEnded(channel)) {
        throw new Refusal(400, "The connection was shut. Keep it open until the reply comes.");
      }
    }
  }

  /** A channel that is readable and has no byte is at its end. Reading might take a request. */
  private static boolean hasEnded(SocketChannel channel) {
    try (Selector selector = Selector.open()) {
      channel.register(selector, SelectionKey.OP_READ);
      return selector.selectNow() > 0 && channel.socket().getInputStream().available() == 0;
    } catch (IOException e) {
      return !channel.isOpen();
    }
  }
}
