package errwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import catalogs.orders.LedgerBrokenError;
import catalogs.orders.OrderNotFoundError;
import errwire.ApplicationError;
import errwire.Audience;
import errwire.ConflictError;
import errwire.Correlation;
import errwire.NotFoundError;
import errwire.UnauthorizedError;
import errwire.boundary.Answer;
import errwire.boundary.Boundary;
import errwire.boundary.Report;
import errwire.boundary.Request;
import errwire.protobuf.Protobuf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** The boundary's options. What it answers without them is in the conformance suite. */
class BoundaryTest {
  private final List<Report> reports = new ArrayList<>();
  private final Boundary.Builder options = Boundary.builder().onError(reports::add);
  private final Request request =
      Request.of("GET", "/orders?token=t", Map.of("X-Request-Id", List.of("r-1")));

  private Answer answer(Throwable thrown) {
    return options.build().answer(thrown, request);
  }

  @Test
  void aFailureIsReportedOnceAndWhatWasThrownIsNotChanged() {
    ApplicationError thrown = new LedgerBrokenError();
    answer(thrown);
    assertThat(reports)
        .singleElement()
        .extracting(
            Report::thrown,
            Report::severity,
            Report::status,
            report -> report.error().correlationId().orElseThrow(),
            report -> report.request().path())
        .containsExactly(thrown, "critical", 500, "r-1", "/orders");
    assertThat(thrown.correlationId()).isEmpty();
  }

  @Test
  void aReplacementGetsTheOriginalAsItsCause() {
    Throwable thrown = new IOException("no rows");
    options.map(each -> each instanceof IOException ? new OrderNotFoundError("7") : null);
    assertThat(answer(new CompletionException(thrown)).status()).isEqualTo(404);
    assertThat(reports.get(0).error().causes()).containsExactly(thrown);
    assertThat(answer(new ConflictError()).status()).isEqualTo(409);
  }

  @Test
  void optionsThatFailChangeNoAnswer() {
    options
        .map(
            thrown -> {
              throw new IllegalStateException("map");
            })
        .audience(
            request -> {
              throw new IllegalStateException("audience");
            });
    assertThat(answer(new OrderNotFoundError("7")).description())
        .containsEntry("status", 404L)
        .doesNotContainKey("causes");
    assertThat(reports.get(0).error().getCause()).hasMessage("map");
    options.onError(
        report -> {
          throw new IllegalStateException("hook");
        });
    assertThat(
            stderrOf(() -> assertThat(answer(new IOException("boom")).status()).isEqualTo(500))
                .lines())
        .hasSize(2);
  }

  @Test
  void theDefaultLogHasOneLineForEachSeriousFailure() {
    Boundary boundary = Boundary.builder().build();
    String log =
        stderrOf(
            () ->
                List.of(new NotFoundError(), new IOException("row\n7"))
                    .forEach(thrown -> boundary.answer(thrown, request)));
    assertThat(log.lines())
        .singleElement()
        .asString()
        .contains(
            "\"level\":\"error\",\"message\":\"row\\n7\",\"correlation_id\":\"r-1\",\"method\":\"GET\",\"path\":\"/orders\",\"status\":500");
  }

  @Test
  void aFrameworksErrorIsPublicOnlyWithExposeAndBelow500() {
    Throwable thrown = new IOException("inner");
    assertThat(options.build().statusError(422, "Shown.", thrown).toPublicMap())
        .containsEntry("message", "The request is not valid.")
        .containsEntry("status", 422L);
    assertThat(options.expose(true).build().statusError(422, "Shown.", thrown).toPublicMap())
        .containsEntry("message", "Shown.");
    assertThat(options.build().statusError(503, "Shown.", thrown).toPublicMap())
        .containsEntry("message", "The service is unavailable.");
  }

  @Test
  void aChallengeIsQuotedOrRefused() {
    options.challenge("Basic", Map.of("realm", "a\"b"));
    assertThat(answer(new UnauthorizedError()).headers())
        .containsEntry("www-authenticate", "Basic realm=\"a\\\"b\"");
    assertThatThrownBy(() -> options.challenge("Basic", Map.of("realm", "a\r\nb")))
        .hasMessageContaining("realm");
  }

  @Test
  void theIdFollowsATaskAndIsPutBack() throws Exception {
    AtomicReference<String> seen = new AtomicReference<>();
    Correlation.Scope scope = Correlation.open("job-1");
    try (scope) {
      CompletableFuture.runAsync(
              Correlation.propagate(() -> seen.set(Request.of("JOB", "mail").correlationId())))
          .get();
    }
    assertThat(seen).hasValue("job-1");
    assertThat(Correlation.current()).isEmpty();
  }

  @Test
  void aStatusStaysWithinTheTrailersAndKeepsItsCode() {
    options.audience(Audience.INTERNAL);
    byte[] status =
        Protobuf.encodeStatus(
            answer(new OrderNotFoundError("7", new IOException("\u754c".repeat(20_000)))));
    assertThat(status.length * 4 / 3).isLessThan(7 * 1024);
    assertThat(Protobuf.decodeStatus(status, catalogs.orders.OrdersCatalog.INSTANCE))
        .isInstanceOf(OrderNotFoundError.class);
  }

  private static String stderrOf(Runnable work) {
    PrintStream former = System.err;
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    System.setErr(new PrintStream(written, true, UTF_8));
    try {
      work.run();
    } finally {
      System.setErr(former);
    }
    return written.toString(UTF_8);
  }
}
