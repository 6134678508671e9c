package errwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import catalogs.orders.OrderNotFoundError;
import catalogs.orders.OrdersCatalog;
import errwire.ApplicationError;
import errwire.Correlation;
import errwire.Encoding;
import errwire.Errors;
import errwire.NotFoundError;
import errwire.TimeoutError;
import errwire.UnavailableError;
import errwire.spring.SpringErrors;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder;
import org.springframework.boot.http.client.ClientHttpRequestFactorySettings;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.client.RestClient;

/** RestClient over both of the JDK's clients, against a peer on a real socket. */
class RestClientTest {
  private static RestClient.ResponseSpec get(boolean modern, URI uri, Duration patience) {
    ClientHttpRequestFactoryBuilder<?> factory =
        modern ? ClientHttpRequestFactoryBuilder.jdk() : ClientHttpRequestFactoryBuilder.simple();
    return RestClient.builder()
        .requestFactory(
            factory.build(ClientHttpRequestFactorySettings.defaults().withReadTimeout(patience)))
        .apply(SpringErrors.restoring(OrdersCatalog.INSTANCE))
        .build()
        .get()
        .uri(uri)
        .retrieve();
  }

  private static RestClient.ResponseSpec get(boolean modern, RawPeer peer) {
    return get(modern, peer.uri("/orders/7?key=secret"), Duration.ofMinutes(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFailureIsRestoredWithItsCallAndTheIdIsSent(boolean modern) throws IOException {
    Correlation.Scope scope = Correlation.open("r-1");
    try (scope;
        RawPeer peer =
            RawPeer.answering(
                404,
                new String(Errors.encode(new OrderNotFoundError("7"), Encoding.PUBLIC), UTF_8));
        RawPeer empty = RawPeer.answering(404, "")) {
      ApplicationError error =
          catchThrowableOfType(
              OrderNotFoundError.class, () -> get(modern, peer).body(String.class));
      assertThat(error.context())
          .containsEntry("call", "GET " + peer.uri("").getAuthority() + "/orders/7");
      assertThat(peer.lines).contains("X-Request-Id: r-1");
      assertThatThrownBy(() -> get(modern, empty).body(String.class))
          .isExactlyInstanceOf(NotFoundError.class);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSuccessAndACallsOwnHandlerStay(boolean modern) throws IOException {
    try (RawPeer fine = RawPeer.answering(200, "fine");
        RawPeer missing = RawPeer.answering(404, "none")) {
      assertThat(get(modern, fine).body(String.class)).isEqualTo("fine");
      assertThat(
              get(modern, missing)
                  .onStatus(HttpStatusCode::is4xxClientError, (request, response) -> {})
                  .body(String.class))
          .isEqualTo("none");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCallWithoutAnAnswerIsClassified(boolean modern) throws IOException {
    for (String sent :
        List.of("", "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n9\r\nhalf")) {
      try (RawPeer peer = new RawPeer(sent)) {
        assertThatThrownBy(() -> get(modern, peer).body(String.class))
            .isInstanceOf(UnavailableError.class);
      }
    }
    try (ServerSocket silent = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      URI uri = URI.create("http://127.0.0.1:" + silent.getLocalPort());
      assertThatThrownBy(() -> get(modern, uri, Duration.ofMillis(100)).body(String.class))
          .isInstanceOf(TimeoutError.class);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBodyThatStallsIsATimeout(boolean modern) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      URI uri = URI.create("http://127.0.0.1:" + server.getLocalPort());
      CompletableFuture<String> call =
          CompletableFuture.supplyAsync(
              () -> get(modern, uri, Duration.ofSeconds(2)).body(String.class));
      try (Socket socket = server.accept()) {
        assertThat(socket.getInputStream().read()).isEqualTo('G');
        socket
            .getOutputStream()
            .write("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf".getBytes(UTF_8));
        assertThatThrownBy(call::join).hasCauseInstanceOf(TimeoutError.class);
      }
    }
  }
}
