package errwire.spring.internal;

import errwire.boundary.Boundary;
import errwire.internal.Answers;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.DisconnectedClientHelper;

/** The three ways in which a request fails, each answered and reported once. */
final class Failures {
  private final Boundary boundary;
  private final Recogniser recogniser;
  private final boolean ownErrorPage;

  Failures(Boundary boundary, Recogniser recogniser, boolean ownErrorPage) {
    this.boundary = boundary;
    this.recogniser = recogniser;
    this.ownErrorPage = ownErrorPage;
  }

  /** An exception has left the filters. */
  void escaped(Exchange exchange, Throwable carried, HttpServletResponse response) {
    // After sendError, only the error page can write.
    if (exchange.settled || exchange.errorSent) return;
    Throwable thrown = original(carried);
    if (response.isCommitted()) late(exchange, thrown, response);
    else if (isOurs(thrown)) answer(exchange, thrown, response, Recogniser.NO_STATUS, false);
  }

  /**
   * The filters have returned. Spring drops what looks like a lost caller, a dependency's
   * EOFException too, and would answer 200.
   */
  void returned(Exchange exchange, HttpServletResponse response) {
    Throwable thrown = exchange.unhandled;
    if (thrown == null || exchange.settled) return;
    boolean lost = Recogniser.isHangUp(thrown);
    if (exchange.errorSent && !lost) return;
    if (!lost
        && !(response.getStatus() < 300
            && DisconnectedClientHelper.isClientDisconnectedException(thrown))) return;
    if (response.isCommitted()) late(exchange, thrown, response);
    else answer(exchange, thrown, response, Recogniser.NO_STATUS, false);
  }

  /** The container has dispatched to its error page. False where that page is to answer. */
  boolean errorPage(Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
    if (exchange.settled) return !exchange.aborts;
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer stated
            ? stated
            : response.getStatus();
    if (status < 400 || status > 599 || response.isCommitted()) return false;
    Throwable thrown =
        request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable escaped
            ? original(escaped)
            : exchange.unhandled;
    boolean onlyStatus = thrown == null;
    if (thrown == null)
      thrown =
          new ResponseStatusException(
              HttpStatusCode.valueOf(status),
              request.getAttribute(RequestDispatcher.ERROR_MESSAGE) instanceof String text
                      && !text.isEmpty()
                  ? text
                  : null);
    if (!isOurs(thrown)) return false;
    answer(exchange, thrown, response, status, onlyStatus);
    return true;
  }

  /** A service with an ErrorController of its own keeps that for all but errwire's errors. */
  private boolean isOurs(Throwable thrown) {
    return !ownErrorPage || Answers.coded(thrown) != null;
  }

  private void answer(
      Exchange exchange,
      Throwable thrown,
      HttpServletResponse response,
      int status,
      boolean onlyStatus) {
    exchange.settled = true;
    Stated stated =
        new Stated(
            response,
            thrown instanceof ErrorResponse error ? error.getHeaders() : HttpHeaders.EMPTY,
            onlyStatus);
    stated.send(
        boundary.answer(
            thrown,
            exchange.named(response),
            mapped -> recogniser.recognise(mapped, thrown, status, stated.retryAfter())));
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
