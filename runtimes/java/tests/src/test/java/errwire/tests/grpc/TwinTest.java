package errwire.tests.grpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import catalogs.orders.OrderNotFoundError;
import errwire.NotFoundError;
import errwire.boundary.Boundary;
import errwire.spring.SpringErrors;
import errwire.tests.Allowed;
import errwire.tests.RawPeer;
import io.grpc.ClientInterceptors;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.client.RestClient;

/** The same server with errwire and without, as a stock client that retries sees them. */
class TwinTest {
  private record Seen(
      Status status,
      List<String> messages,
      Map<String, List<String>> lines,
      int tries,
      List<String> reports) {}

  private static Metadata trailers(String name, String value) {
    Metadata trailers = new Metadata();
    trailers.put(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER), value);
    trailers.put(Metadata.Key.of("trace-bin", Metadata.BINARY_BYTE_MARSHALLER), new byte[] {0, -1});
    return trailers;
  }

  private static void handle(String way, StreamObserver<String> response) {
    switch (way) {
      case "crash" -> throw new IllegalStateException("PRIVATE");
      case "throws-declared" -> throw new OrderNotFoundError("7");
      case "throws-status" ->
          throw Status.UNAUTHENTICATED.withDescription("PRIVATE").asRuntimeException();
      case "foreign" -> response.onError(new IllegalStateException("PRIVATE"));
      case "declared" -> response.onError(new OrderNotFoundError("7"));
      case "timeout" -> response.onError(new TimeoutException("PRIVATE"));
      case "own" ->
          response.onError(
              Status.PERMISSION_DENIED
                  .withDescription("PRIVATE")
                  .asException(trailers("cost", "3")));
      case "own-over-call" -> {
        try (RawPeer peer = new RawPeer("HTTP/1.1 404 X\r\nContent-Length: 0\r\n\r\n")) {
          RestClient.builder()
              .apply(SpringErrors.restoring())
              .build()
              .get()
              .uri(peer.uri("/"))
              .retrieve()
              .toBodilessEntity();
        } catch (NotFoundError | IOException failure) {
          response.onError(Status.NOT_FOUND.withCause(failure).asException(trailers("cost", "3")));
        }
      }
      case "own-id" ->
          response.onError(Status.ABORTED.asException(trailers("x-request-id", "the-shop's")));
      case "pushback" ->
          response.onError(
              Status.UNAVAILABLE.asException(trailers("grpc-retry-pushback-ms", "-1")));
      case "retried" -> response.onError(Status.UNAVAILABLE.asException());
      default -> {
        response.onNext("last");
        response.onCompleted();
        if (way.equals("late")) throw new IllegalStateException("PRIVATE");
      }
    }
  }

  private static Seen see(Boundary.Builder options, String way, boolean streams)
      throws IOException {
    AtomicInteger tries = new AtomicInteger();
    AtomicReference<Metadata> headers = new AtomicReference<>();
    AtomicReference<Metadata> trailers = new AtomicReference<>();
    List<String> messages = new ArrayList<>();
    Rpc rpc =
        new Rpc(
            options,
            response -> {
              tries.incrementAndGet();
              handle(way, response);
            });
    Throwable failure;
    try (rpc) {
      failure =
          catchThrowable(
              () ->
                  Rpc.call(
                      ClientInterceptors.intercept(
                          rpc.stock,
                          MetadataUtils.newCaptureMetadataInterceptor(headers, trailers)),
                      streams,
                      messages::add));
    }
    Map<String, List<String>> lines = new TreeMap<>();
    if (headers.get() != null) collect(headers.get(), lines);
    collect(trailers.get(), lines);
    return new Seen(
        failure == null ? Status.OK : Status.fromThrowable(failure),
        messages,
        lines,
        tries.get(),
        rpc.reports.stream().map(each -> each.severity() + " " + each.status()).toList());
  }

  private static void collect(Metadata metadata, Map<String, List<String>> lines) {
    for (String name : metadata.keys()) {
      lines.put(
          name,
          List.of(
              name.endsWith("-bin")
                  ? new String(
                      metadata.get(Metadata.Key.of(name, Metadata.BINARY_BYTE_MARSHALLER)),
                      StandardCharsets.ISO_8859_1)
                  : metadata.get(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER))));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aThreadMayWriteOnAfterItsHandlerHasThrown(boolean hasErrwire) throws IOException {
    CompletableFuture<StreamObserver<String>> kept = new CompletableFuture<>();
    try (Rpc rpc =
        new Rpc(
            hasErrwire ? Boundary.builder() : null,
            response -> {
              kept.complete(response);
              throw new IllegalStateException();
            })) {
      assertThat(catchThrowable(() -> Rpc.call(rpc.stock, false, message -> {})))
          .hasMessageStartingWith("UNKNOWN");
      assertThat(catchThrowable(() -> kept.join().onNext("late"))).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "none, OK, OK,",
    "late, OK, OK, error 200",
    "crash, UNKNOWN, UNKNOWN, error 500",
    "foreign, UNKNOWN, UNKNOWN, error 500",
    "throws-status, UNKNOWN, UNKNOWN, error 500",
    "throws-declared, UNKNOWN, NOT_FOUND, info 404",
    "declared, UNKNOWN, NOT_FOUND, info 404",
    "timeout, UNKNOWN, DEADLINE_EXCEEDED, error 504",
    "own, PERMISSION_DENIED, PERMISSION_DENIED, info 403",
    "own-over-call, NOT_FOUND, NOT_FOUND, info 404",
    "own-id, ABORTED, ABORTED, info 409",
    "pushback, UNAVAILABLE, UNAVAILABLE, error 503",
    "retried, UNAVAILABLE, UNAVAILABLE, error 503",
  })
  void onlyTheAnswerToAFailureDiffers(
      String way, Status.Code stockCode, Status.Code code, String report) throws IOException {
    for (boolean streams : List.of(false, true)) {
      Seen theirs = see(null, way, streams);
      Seen mine = see(Boundary.builder(), way, streams);
      assertThat(List.of(theirs.status.getCode(), mine.status.getCode()))
          .containsExactly(stockCode, code);
      assertThat(List.of(mine.messages, mine.tries)).containsExactly(theirs.messages, theirs.tries);
      assertThat(mine.reports)
          .hasSize(report == null ? 0 : mine.tries)
          .allMatch(each -> each.equals(report));
      assertThat(mine.toString()).doesNotContain("PRIVATE");
      assertThat(mine.lines).containsKey("x-request-id");
      Allowed.forget("rpc", theirs.lines, mine.lines, code != Status.Code.OK);
      assertThat(mine.lines).isEqualTo(theirs.lines);
    }
  }
}
