package errwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import catalogs.orders.OrderNotFoundError;
import catalogs.orders.OrdersCatalog;
import errwire.ApplicationError;
import errwire.Category;
import errwire.ConflictError;
import errwire.Correlation;
import errwire.Encoding;
import errwire.Errors;
import errwire.TimeoutError;
import errwire.UnavailableError;
import errwire.http.HttpErrors;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** java.net.http against a peer on a real socket. */
class HttpClientTest {
  private final HttpClient client =
      HttpErrors.wrap(
          HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(),
          OrdersCatalog.INSTANCE);

  private ApplicationError failure(HttpRequest.Builder request) {
    ApplicationError blocking =
        catchThrowableOfType(
            ApplicationError.class, () -> client.send(request.build(), BodyHandlers.ofString()));
    assertThat(
            catchThrowable(() -> client.sendAsync(request.build(), BodyHandlers.ofString()).join()))
        .hasCauseExactlyInstanceOf(blocking.getClass());
    return blocking;
  }

  @Test
  void aFailureIsRestoredWithItsCallAndTheIdIsSent() throws IOException {
    Correlation.Scope scope = Correlation.open("r-1");
    try (scope;
        RawPeer peer =
            RawPeer.answering(
                404,
                new String(Errors.encode(new OrderNotFoundError("7"), Encoding.PUBLIC), UTF_8))) {
      ApplicationError error = failure(HttpRequest.newBuilder(peer.uri("/orders/7?key=secret")));
      assertThat(error)
          .isInstanceOf(OrderNotFoundError.class)
          .hasStackTraceContaining("HttpClientTest");
      assertThat(error.context())
          .containsEntry("call", "GET " + peer.uri("").getAuthority() + "/orders/7");
      assertThat(peer.lines).contains("X-Request-Id: r-1");
    }
  }

  @Test
  void aSuccessStaysAsItIs() throws Exception {
    try (RawPeer peer = RawPeer.answering(200, "fine")) {
      assertThat(
              client
                  .send(HttpRequest.newBuilder(peer.uri("/")).build(), BodyHandlers.ofString())
                  .body())
          .isEqualTo("fine");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf"})
  void aCallThatIsCutOffIsUnavailableAndLocal(String sent) throws IOException {
    try (RawPeer peer = new RawPeer(sent)) {
      assertThat(failure(HttpRequest.newBuilder(peer.uri("/"))))
          .extracting(ApplicationError::category, ApplicationError::remote)
          .containsExactly(Category.UNAVAILABLE, false);
    }
  }

  @Test
  void aFailureWhoseBodyBreaksOffOrIsTooLargeKeepsItsStatus() throws IOException {
    try (RawPeer broken = new RawPeer("HTTP/1.1 409 X\r\nContent-Length: 9\r\n\r\nhalf");
        RawPeer large = RawPeer.answering(409, "x".repeat(3 << 20))) {
      for (RawPeer peer : List.of(broken, large)) {
        ApplicationError error = failure(HttpRequest.newBuilder(peer.uri("/")));
        assertThat(error).isInstanceOf(ConflictError.class);
        assertThat(error.context()).containsKey("unreadable");
      }
    }
  }

  @Test
  void silenceIsATimeoutAndARefusalIsUnavailable() throws IOException {
    URI uri;
    try (ServerSocket silent = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      uri = URI.create("http://127.0.0.1:" + silent.getLocalPort());
      assertThat(failure(HttpRequest.newBuilder(uri).timeout(Duration.ofMillis(100))))
          .isInstanceOf(TimeoutError.class);
    }
    assertThat(failure(HttpRequest.newBuilder(uri))).isInstanceOf(UnavailableError.class);
  }
}
