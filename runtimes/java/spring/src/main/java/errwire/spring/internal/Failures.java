package errwire.spring.internal;

import errwire.boundary.Answer;
import errwire.boundary.Boundary;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.DisconnectedClientHelper;

/** The ways in which a request fails, each answered and reported once. */
final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger("errwire");

  private final Boundary boundary;
  private final Recogniser recogniser;
  private final OwnPages ownPages;

  Failures(Boundary boundary, Recogniser recogniser, OwnPages ownPages) {
    this.boundary = boundary;
    this.recogniser = recogniser;
    this.ownPages = ownPages;
  }

  /** An exception is leaving the filters. */
  void escaped(
      Exchange exchange,
      Throwable carried,
      HttpServletRequest request,
      HttpServletResponse response) {
    // After sendError, only the error page can write.
    if (exchange.settled || exchange.errorSent) return;
    Throwable thrown = original(carried);
    if (response.isCommitted()) late(exchange, thrown, response);
    // The container ends an asynchronous request only if it sees the exception.
    else if (!request.isAsyncStarted()
        && (Recogniser.isCoded(thrown) || !ownPages.take(request, 500, thrown)))
      decide(exchange, thrown, response, Recogniser.NO_STATUS, true, false);
  }

  /**
   * The filters have returned. Spring drops what looks like a lost caller, a dependency's
   * EOFException too, and would answer 200.
   */
  void returned(Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
    if (exchange.settled) return;
    Throwable thrown = exchange.unhandled;
    int status = response.getStatus();
    if (isRefusedToken(exchange, request, response)) {
      Throwable refusal = thrown != null ? thrown : statusOnly(status, null);
      decide(exchange, refusal, response, status, false, true);
      return;
    }
    if (thrown == null) return;
    boolean dropped =
        !exchange.errorSent
            && status < 300
            && DisconnectedClientHelper.isClientDisconnectedException(thrown);
    if (!dropped && !Recogniser.isHangUp(thrown)) return;
    if (response.isCommitted()) late(exchange, thrown, response);
    else decide(exchange, thrown, response, Recogniser.NO_STATUS, false, false);
  }

  /** Security refuses a bearer token with a status and a challenge alone, and no sendError. */
  private static boolean isRefusedToken(
      Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
    if (response.getStatus() < 400 || response.isCommitted()) return false;
    boolean controllerAnswered =
        exchange.unhandled == null
            && request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) != null;
    return !(controllerAnswered || exchange.errorSent || exchange.bodyOpened)
        && Objects.toString(response.getHeader(HttpHeaders.WWW_AUTHENTICATE), "")
            .startsWith("Bearer");
  }

  /** Where no exception has left the filters, one of the service's has caught it and answered. */
  void dropIfCaught(Exchange exchange) {
    Exchange.Pending pending = exchange.pending;
    if (pending == null || !pending.escaped()) return;
    exchange.pending = null;
    exchange.settled = !exchange.errorSent;
  }

  /** The container has dispatched to its error page. False where that page is to answer. */
  boolean errorPage(Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
    if (exchange.settled) return !exchange.aborts;
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer stated
            ? stated
            : response.getStatus();
    if (status < 400 || status > 599 || response.isCommitted()) return false;
    Throwable escaped =
        request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable carried
            ? original(carried)
            : null;
    Throwable thrown = escaped != null ? escaped : exchange.unhandled;
    boolean onlyStatus = thrown == null;
    if (thrown == null)
      thrown = statusOnly(status, request.getAttribute(RequestDispatcher.ERROR_MESSAGE));
    if (!Recogniser.isCoded(thrown) && ownPages.take(request, status, escaped)) return false;
    decide(exchange, thrown, response, status, false, onlyStatus);
    send(exchange, response);
    return true;
  }

  private static Throwable statusOnly(int status, @Nullable Object message) {
    return new ResponseStatusException(
        HttpStatusCode.valueOf(status),
        message instanceof String text && !text.isEmpty() ? text : null);
  }

  /** Reports the failure, and leaves its answer for {@link #send}. */
  private void decide(
      Exchange exchange,
      Throwable thrown,
      HttpServletResponse response,
      int status,
      boolean escaped,
      boolean forFailure) {
    exchange.settled = true;
    String retryAfter = new Stated(response, thrown, forFailure).retryAfter();
    Answer answer =
        boundary.answer(
            thrown,
            exchange.named(response),
            mapped -> recogniser.recognise(mapped, thrown, status, retryAfter));
    response.setStatus(answer.status());
    exchange.pending = new Exchange.Pending(answer, thrown, escaped, forFailure);
  }

  /** Sends the answer that waits, if one does. */
  void send(Exchange exchange, HttpServletResponse response) {
    Exchange.Pending pending = exchange.pending;
    if (pending == null) return;
    exchange.pending = null;
    // A filter has started the response in the meantime.
    if (response.isCommitted()) {
      exchange.aborts = pending.escaped();
      return;
    }
    Answer answer = pending.answer();
    // The container would have logged it, for the service's files and for trackers' appenders.
    if (pending.escaped() && answer.status() >= 500)
      LOG.error(
          "{} {} failed with {}",
          exchange.request.method(),
          exchange.request.path(),
          answer.status(),
          pending.thrown());
    new Stated(response, pending.thrown(), pending.forFailure()).send(answer);
  }

  private void late(Exchange exchange, Throwable thrown, HttpServletResponse response) {
    boolean complete = response.getStatus() >= 400 || Recogniser.isHangUp(thrown);
    exchange.settled = true;
    exchange.aborts = !complete;
    boundary.reportLate(
        thrown,
        exchange.named(response),
        mapped -> recogniser.recognise(mapped, thrown, Recogniser.NO_STATUS, ""),
        response.getStatus(),
        complete);
  }

  /** The exception without the wrappers of DispatcherServlet and of the filter chain. */
  private static Throwable original(Throwable carried) {
    Throwable thrown = carried;
    for (int opened = 0; opened < 8 && thrown.getClass() == ServletException.class; opened++) {
      Throwable cause = thrown.getCause();
      if (cause == null) break;
      thrown = cause;
    }
    return thrown;
  }
}
