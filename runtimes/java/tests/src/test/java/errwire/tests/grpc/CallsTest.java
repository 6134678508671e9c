package errwire.tests.grpc;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import catalogs.orders.OrderNotFoundError;
import catalogs.orders.SlowDownError;
import errwire.ApplicationError;
import errwire.Audience;
import errwire.Correlation;
import errwire.Errors;
import errwire.TimeoutError;
import errwire.boundary.Boundary;
import errwire.boundary.Report;
import errwire.standard.DownstreamError;
import io.grpc.CallOptions;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both interceptors together, over Netty. */
class CallsTest {
  private static final Metadata.Key<String> SECRET =
      Metadata.Key.of("secret", Metadata.ASCII_STRING_MARSHALLER);

  private static Throwable failure(Rpc rpc, boolean streams) {
    return catchThrowable(() -> Rpc.call(rpc.restoring, streams, message -> {}));
  }

  private static Rpc failing(Boundary.Builder options, Throwable thrown) throws IOException {
    return new Rpc(options, response -> response.onError(thrown));
  }

  private static Metadata secret(String value) {
    Metadata trailers = new Metadata();
    trailers.put(SECRET, value);
    return trailers;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anErrorComesBackAsItsClassForBothAudiences(boolean streams) throws IOException {
    for (Audience audience : Audience.values()) {
      Correlation.Scope scope = Correlation.open("r-1");
      try (scope;
          Rpc rpc =
              failing(
                  Boundary.builder().audience(audience),
                  new OrderNotFoundError("7", new IOException("no rows")))) {
        Throwable thrown = failure(rpc, streams);
        OrderNotFoundError error = (OrderNotFoundError) Errors.from(thrown);
        assertThat(Status.fromThrowable(thrown).getCode()).isEqualTo(Status.Code.NOT_FOUND);
        assertThat(
                List.of(
                    error.details().orderId(),
                    error.correlationId().orElseThrow(),
                    error.remote(),
                    error.operations(),
                    error.causes().size()))
            .containsExactly("7", "r-1", true, List.of(), audience == Audience.PUBLIC ? 0 : 1);
        assertThat(error.context())
            .containsEntry(
                "call", "POST " + rpc.stock.authority() + rpc.reports.remove().request().path());
      }
    }
  }

  @Test
  void aDependencysStatusAndTrailersAreNotTheAnswerHoweverTheyAreHandedOn() throws IOException {
    try (Rpc dependency = failing(null, Status.UNAUTHENTICATED.asException(secret("1")))) {
      List<Consumer<StreamObserver<String>>> ways =
          List.of(
              response -> Rpc.call(dependency.restoring, false, response::onNext),
              response -> response.onError(failure(dependency, false)));
      for (Consumer<StreamObserver<String>> way : ways) {
        try (Rpc rpc = new Rpc(Boundary.builder(), way)) {
          Throwable thrown = failure(rpc, false);
          assertThat(Errors.from(thrown)).isInstanceOf(DownstreamError.class);
          assertThat(Status.trailersFromThrowable(thrown).containsKey(SECRET)).isFalse();
        }
      }
      try (Rpc rpc =
          failing(
              Boundary.builder(),
              Status.UNKNOWN
                  .withCause(new OrderNotFoundError("7", failure(dependency, false)))
                  .asException())) {
        assertThat(Errors.from(failure(rpc, false))).isInstanceOf(OrderNotFoundError.class);
      }
    }
  }

  @Test
  void aStatusOfTheHandlersOwnStaysOverADependencysError() throws IOException {
    try (Rpc dependency = failing(null, Status.NOT_FOUND.asException());
        Rpc rpc =
            failing(
                Boundary.builder(),
                Status.FAILED_PRECONDITION
                    .withCause(Errors.from(failure(dependency, false)))
                    .asException(secret("1")))) {
      Throwable thrown = failure(rpc, false);
      assertThat(Status.fromThrowable(thrown).getCode()).isEqualTo(Status.Code.FAILED_PRECONDITION);
      assertThat(Status.trailersFromThrowable(thrown).get(SECRET)).isEqualTo("1");
    }
  }

  @Test
  void aDelayIsSentAsPushback() throws IOException {
    try (Rpc rpc = failing(Boundary.builder(), new SlowDownError())) {
      assertThat(
              Status.trailersFromThrowable(failure(rpc, true))
                  .get(Metadata.Key.of("grpc-retry-pushback-ms", Metadata.ASCII_STRING_MARSHALLER)))
          .isEqualTo("1500");
    }
  }

  @Test
  void theCallerSeesTheTrueCodeBesideLargeTrailersOfTheHandlers() throws IOException {
    Throwable large =
        Status.UNKNOWN
            .withCause(new OrderNotFoundError("\u754c".repeat(2000)))
            .asException(secret("x".repeat(4000)));
    try (Rpc rpc = failing(Boundary.builder().audience(Audience.INTERNAL), large)) {
      Throwable thrown = failure(rpc, false);
      assertThat(Errors.from(thrown).code()).isEqualTo(OrderNotFoundError.CODE);
      assertThat(Status.trailersFromThrowable(thrown).get(SECRET)).hasSize(4000);
    }
  }

  @Test
  void theCallersOwnDeadlineIsLocalAndTheServersIsRemote() throws IOException {
    try (Rpc silent = new Rpc(null, response -> {});
        Rpc late = failing(null, Status.DEADLINE_EXCEEDED.asException())) {
      ApplicationError own =
          Errors.from(
              catchThrowable(
                  () ->
                      ClientCalls.blockingUnaryCall(
                          silent.restoring,
                          Rpc.UNARY,
                          CallOptions.DEFAULT.withDeadlineAfter(100, MILLISECONDS),
                          "")));
      ApplicationError theirs = Errors.from(failure(late, false));
      assertThat(List.of(own, theirs))
          .hasOnlyElementsOfType(TimeoutError.class)
          .extracting(ApplicationError::remote)
          .containsExactly(false, true);
    }
  }

  @Test
  void aCallerWhoLeavesIsNoFault() throws Exception {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    try (Rpc rpc =
        new Rpc(
            Boundary.builder(),
            response -> {
              CompletableFuture<Void> left = new CompletableFuture<>();
              Context.current().addListener(context -> left.complete(null), Runnable::run);
              begun.complete(null);
              left.join();
              throw Status.CANCELLED.asRuntimeException();
            })) {
      Future<String> call =
          ClientCalls.futureUnaryCall(rpc.stock.newCall(Rpc.UNARY, CallOptions.DEFAULT), "");
      begun.join();
      call.cancel(true);
      assertThat(rpc.reports.poll(60, SECONDS))
          .extracting(Report::severity, Report::status)
          .containsExactly("info", 499);
    }
  }

  @Test
  void aThousandCallsAtOnceEachKeepTheirOwnIdAlsoOnAnotherThread() throws IOException {
    try (Rpc last =
            new Rpc(
                Boundary.builder(),
                response ->
                    response.onError(new OrderNotFoundError(Correlation.current().orElseThrow())));
        Rpc first =
            new Rpc(
                Boundary.builder().forwardAll(),
                response ->
                    new Thread(Context.current().wrap(() -> response.onError(failure(last, false))))
                        .start())) {
      List<Future<String>> calls =
          IntStream.range(0, 1000)
              .<Future<String>>mapToObj(
                  at -> {
                    Correlation.Scope scope = Correlation.open("r-" + at);
                    try (scope) {
                      return ClientCalls.futureUnaryCall(
                          first.restoring.newCall(Rpc.UNARY, CallOptions.DEFAULT), "");
                    }
                  })
              .toList();
      for (int at = 0; at < calls.size(); at++) {
        OrderNotFoundError error =
            (OrderNotFoundError) Errors.from(catchThrowable(calls.get(at)::get));
        assertThat(List.of(error.details().orderId(), error.correlationId().orElseThrow()))
            .containsOnly("r-" + at);
      }
      assertThat(first.reports).hasSize(1000);
    }
  }
}
