package errwire.tests.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import errwire.ApplicationError;
import errwire.Errors;
import errwire.standard.ValidationFailedError;
import errwire.tests.Allowed;
import errwire.tests.spring.Service.Received;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/** The same service with errwire and without. They may differ only as the manual says. */
class TwinTest {
  private static Service stock;
  private static Service ours;

  @BeforeAll
  static void start() {
    String names = "spring.jackson.property-naming-strategy=SNAKE_CASE";
    stock = new Service(Shop.class, names, "errwire.enabled=false");
    ours = new Service(Shop.class, names);
  }

  @AfterAll
  static void stop() {
    stock.close();
    ours.close();
  }

  @BeforeEach
  void forget() {
    ours.reports.clear();
    for (Service each : List.of(stock, ours)) shop(each).events.clear();
  }

  private static Shop shop(Service service) {
    return service.context.getBean(Shop.class);
  }

  /** Waits for the end of the request, which may follow its answer. */
  private static String observed(Service service) throws InterruptedException {
    return Objects.requireNonNull(shop(service).observed.poll(60, SECONDS));
  }

  private static Received askOurs(String request, String... headers) throws Exception {
    Received received = ours.ask(request, headers);
    observed(ours);
    return received;
  }

  private static List<String> reports() {
    return ours.reports.stream().map(report -> report.severity() + " " + report.status()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # request | a header, or Ann's password | stock status | errwire's, where it answers | a report without an answer
      GET /ok                 |                  | 200 |     |
      HEAD /ok                |                  | 200 |     |
      OPTIONS /ok             | Access-Control-Request-Method: GET | 200 | |
      GET /redirect           |                  | 302 |     |
      GET /own-id             |                  | 200 |     |
      GET /nowhere            |                  | 404 | 404 |
      DELETE /ok              |                  | 405 | 405 |
      GET /number/x           |                  | 400 | 400 |
      POST /order {oops       |                  | 400 | 400 |
      POST /order {}          | Content-Type: text/csv | 415 | 415 |
      POST /order {"line_items":[{}]} |          | 400 | 400 |
      POST /proxied?dry_runs=0 [] |              | 500 | 400 |
      GET /result             |                  | 500 | 500 |
      GET /store              |                  | 500 | 500 |
      GET /fail/crash         |                  | 500 | 500 |
      GET /fail/crash         | Accept: text/csv | 500 | 500 |
      GET /fail/crash         | Accept: text/html | 500 | 500 |
      GET /fail/assertion     |                  | 500 | 500 |
      GET /fail/declared      |                  | 500 | 404 |
      GET /fail/over-status   |                  | 409 | 404 |
      GET /fail/status-over   |                  | 409 | 409 |
      GET /fail/annotated-over |                 | 410 | 410 |
      GET /fail/cut-off       |                  | 500 | 503 |
      GET /fail/crash         | First: buffers   | 500 | 500 |
      GET /fail/declared      | First: buffers   | 500 | 404 |
      GET /fail/crash         | First: names     | 500 | 500 |
      GET /fail/crash         | First: catches   | 418 |     | error 500
      GET /fail/over-eof      |                  | 200 | 503 |
      GET /fail/timeout       |                  | 500 | 504 |
      GET /fail/dependency    |                  | 500 | 502 |
      GET /fail/status        |                  | 409 | 409 |
      GET /fail/annotated     |                  | 410 | 410 |
      GET /fail/maintenance   |                  | 503 | 503 |
      GET /fail/sent          |                  | 403 | 403 |
      GET /fail/after-sent    |                  | 500 | 500 |
      GET /fail/own-id        |                  | 500 | 500 |
      GET /fail/handled       |                  | 418 |     |
      GET /fail/stream        |                  | 200 |     | error 200
      GET /fail/answered      |                  | 400 |     | error 400
      GET /filter/declared    |                  | 500 | 404 |
      GET /filter/crash       |                  | 500 | 500 |
      GET /async/declared     |                  | 500 | 404 |
      GET /events/0           |                  | 500 | 404 |
      GET /events/1           |                  | 200 |     | error 200
      GET /download/0         |                  | 500 | 500 |
      GET /download/99999     |                  | 200 |     | error 200
      POST /upload --a--      | Content-Type: multipart/form-data; boundary=a | 400 | 400 |
      GET /own-challenge      |                  | 401 |     |
      GET /private            | Authorization: Bearer ann | 200 | |
      GET /private            | Authorization: Bearer old | 401 | 401 |
      GET /admin              | Authorization: Bearer ann | 403 | 403 |
      GET /method             | Authorization: Bearer ann | 403 | 403 |
      GET /never              |                  | 503 | 503 |
      GET /private            | secret           | 200 |     |
      GET /private            | wrong            | 401 | 401 |
      GET /private            |                  | 401 | 401 |
      GET /admin              | secret           | 403 | 403 |
      GET /method             | secret           | 403 | 403 |
      GET /method             |                  | 401 | 401 |
      """)
  void onlyTheAnswerToAFailureDiffers(
      String request, String stated, int stockStatus, Integer answered, String late)
      throws Exception {
    String[] header =
        stated == null
            ? new String[0]
            : stated.contains(": ")
                ? stated.split(": ", 2)
                : new String[] {
                  "Authorization",
                  "Basic " + Base64.getEncoder().encodeToString(("ann:" + stated).getBytes(UTF_8))
                };
    Received theirs = stock.ask(request, header);
    Received mine = ours.ask(request, header);
    String theirTrace = observed(stock);
    String myTrace = observed(ours);
    int status = answered == null ? stockStatus : answered;
    assertThat(List.of(theirs.status(), mine.status())).containsExactly(stockStatus, status);
    assertThat(mine.complete()).isEqualTo(theirs.complete());
    assertThat(mine.toString()).doesNotContain("PRIVATE");
    assertThat(shop(ours).events).isEqualTo(shop(stock).events);

    List<String> ids = mine.headers().get("x-request-id");
    assertThat(ids).hasSize(1);
    if (answered == null) {
      assertThat(mine.body()).isEqualTo(theirs.body());
      assertThat(reports()).isEqualTo(late == null ? List.of() : List.of(late));
    } else {
      ApplicationError error = Errors.decode(mine.body());
      assertThat(List.of(error.status(), error.correlationId().orElseThrow()))
          .containsExactly(status, ids.get(0));
      assertThat(reports()).containsExactly((status >= 500 ? "error " : "info ") + status);
    }

    if (stockStatus == 500 && status != 500)
      assertThat(myTrace).isEqualTo(status + (status < 500 ? " none" : theirTrace.substring(3)));
    else if (stockStatus == status && !request.endsWith("answered"))
      assertThat(myTrace).isEqualTo(theirTrace);

    for (Received each : List.of(theirs, mine)) {
      // Tomcat closes the connection by the status, and Security's Expires goes with its
      // Cache-Control.
      each.headers()
          .keySet()
          .removeAll(answered == null ? List.of("date") : List.of("date", "connection", "expires"));
      each.headers()
          .computeIfPresent(
              "location", (name, lines) -> List.of(lines.get(0).replaceFirst(":\\d+", "")));
    }
    Allowed.forget("http", theirs.headers(), mine.headers(), answered != null);
    assertThat(mine.headers()).isEqualTo(theirs.headers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POST /order {"line_items":[{"unit_count":1},{"sku":"a"}]} | line_items[0].sku NotBlank, line_items[1].unit_count Min
      POST /order {"gifts_by_name":{"ann":{"sku":"a"}}} | gifts_by_name.ann.unit_count Min
      POST /items?dry_runs=0 [{"sku":"a"}]   | [0].unit_count Min, dry_runs Min
      POST /proxied?dry_runs=0 [{"sku":"a"}] | [0].unit_count Min, dry_runs Min
      POST /order {"payment":{"by":"card"}}  | payment.card_number NotBlank
      POST /order {"to_post_code":""}        | to_post_code Size
      POST /order {"wrapping":{"gift":false}} | wrapping.gift AssertTrue
      POST /inherited {"sku":"a"}            | unit_count Min
      GET /page?page_size=0                  | page_size Min
      GET /search?pageSize=0                 | pageSize Min
      GET /search?pageSize=PRIVATE           | pageSize typeMismatch
      """)
  void violationsHaveTheNamesThatTheCallerUsed(String request, String violations) throws Exception {
    ApplicationError error = Errors.decode(askOurs(request).body());
    assertThat(error).isInstanceOf(ValidationFailedError.class);
    assertThat(error.violations().stream().map(each -> each.field() + " " + each.code()))
        .containsExactly(violations.split(", ", -1));
    assertThat(error.violations())
        .allSatisfy(each -> assertThat(each.description()).isNotEmpty().doesNotContain("PRIVATE"));
  }

  @Test
  void theIdFollowsAsyncBesideTheServicesOwnDecorator() throws Exception {
    assertThat(askOurs("GET /async/id", "X-Request-Id", "r-1").body()).isEqualTo("r-1 r-1");
    assertThat(shop(ours).events).containsExactly("decorated");
  }

  @Test
  void theIdThatTheFirstFilterStatedStays() throws Exception {
    assertThat(askOurs("GET /fail/crash", "First", "names").headers())
        .containsEntry("x-request-id", List.of("the-shop's"));
  }

  @Test
  @Timeout(60)
  void aFailureAfterStartAsyncLeavesTheConnectionFree() throws Exception {
    assertThat(ours.ask("GET /ok", "First", "suspends").body()).contains("ORDER_NOT_FOUND");
    assertThat(askOurs("GET /ok").body()).isEqualTo("fine");
  }

  @Test
  void theFirstFilterCanCatchWhatTheTracerDoesNotSee() throws Exception {
    assertThat(ours.ask("GET /fail/declared", "First", "catches").body())
        .isEqualTo("the shop's own");
    assertThat(observed(ours)).isEqualTo("404 none");
  }

  @Test
  void aDependencysErrorHasTheStackOfTheCall() throws Exception {
    askOurs("GET /fail/dependency");
    assertThat(Errors.format(ours.reports.get(0).error())).contains("Routes.fail(");
  }

  /** Trackers such as Sentry's are appenders too. */
  @ParameterizedTest
  @CsvSource({"crash, IllegalStateException", "timeout, TimeoutException", "declared,", "status,"})
  void theServicesAppendersGetAnUnhandledFault(String way, String logged) throws Exception {
    ListAppender<ILoggingEvent> appender = new ListAppender<>();
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    appender.start();
    root.addAppender(appender);
    try {
      askOurs("GET /fail/" + way, "X-Request-Id", "r-1");
    } finally {
      root.detachAppender(appender);
    }
    assertThat(appender.list)
        .filteredOn(event -> event.getLevel().equals(Level.ERROR))
        .map(
            event ->
                ClassUtils.getShortName(event.getThrowableProxy().getClassName())
                    + " "
                    + event.getMDCPropertyMap().get("correlation_id"))
        .isEqualTo(logged == null ? List.of() : List.of(logged + " r-1"));
  }

  @Test
  void whatWasBegunForASuccessGoes() throws Exception {
    Received received = askOurs("GET /fail/begun");
    assertThat(received.headers())
        .doesNotContainKey("etag")
        .containsEntry("content-type", List.of("application/json"));
    assertThat(Errors.decode(received.body()).code()).isEqualTo("UNKNOWN");
  }

  @Test
  void aStatedDelayIsTheErrors() throws Exception {
    assertThat(Errors.decode(askOurs("GET /fail/maintenance").body()).retryAfter())
        .contains(Duration.ofMinutes(2));
  }

  @Test
  void aReportHasTheRequestAndTheExceptionAsItWasThrown() throws Exception {
    askOurs("GET /fail/timeout?key=1");
    askOurs("GET /fail/status?key=1");
    assertThat(
            ours.reports.stream()
                .map(
                    each -> each.request().path() + " " + each.thrown().getClass().getSimpleName()))
        .containsExactly("/fail/timeout TimeoutException", "/fail/status ResponseStatusException");
  }

  @ParameterizedTest
  @CsvSource({"GET /endless, 0, info 200", "POST /order, 99, info 400"})
  void aCallerWhoHangsUpIsNoFault(String request, int promised, String report) throws Exception {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), ours.uri("").getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\nHost: shop\r\nContent-Type: application/json\r\nContent-Length: "
                      + promised
                      + "\r\n\r\n"
                      + (promised > 0 ? "{\"a\"" : ""))
                  .getBytes(UTF_8));
      if (promised == 0) assertThat(socket.getInputStream().read()).isEqualTo('H');
    }
    observed(ours);
    assertThat(reports()).containsExactly(report);
    assertThat(ours.reports.get(0).error().status()).isEqualTo(499);
  }
}
