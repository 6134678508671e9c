package errwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that reads each request's head, sends the same bytes, and closes. */
public final class RawPeer implements AutoCloseable {
  final List<String> lines = new CopyOnWriteArrayList<>();
  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

  public RawPeer(String sent) throws IOException {
    new Thread(
            () -> {
              while (!server.isClosed()) serve(sent);
            })
        .start();
  }

  static RawPeer answering(int status, String body) throws IOException {
    return new RawPeer(
        "HTTP/1.1 "
            + status
            + " X\r\nConnection: close\r\nContent-Length: "
            + body.getBytes(UTF_8).length
            + "\r\n\r\n"
            + body);
  }

  private void serve(String sent) {
    try (Socket socket = server.accept()) {
      new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .forEach(lines::add);
      socket.getOutputStream().write(sent.getBytes(UTF_8));
    } catch (IOException | UncheckedIOException closed) {
      lines.add(closed.toString());
    }
  }

  public URI uri(String target) {
    return URI.create("http://127.0.0.1:" + server.getLocalPort() + target);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
