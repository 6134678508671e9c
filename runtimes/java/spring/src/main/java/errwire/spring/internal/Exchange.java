package errwire.spring.internal;

import errwire.boundary.Answer;
import errwire.boundary.Request;
import errwire.internal.boundary.CorrelationIds;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the boundary knows of one request, through all its dispatches. */
final class Exchange {
  private static final String ATTRIBUTE = Exchange.class.getName();

  /**
   * An answer that waits until the service's filters have returned.
   *
   * @param escaped whether the exception is on its way through them, so that one may still catch it
   * @param forFailure whether the response's headers were stated along with a failure's status
   */
  record Pending(Answer answer, Throwable thrown, boolean escaped, boolean forFailure) {}

  final Request request;

  volatile @Nullable Pending pending;

  /** What a controller threw, where no handler of the service took it. */
  volatile @Nullable Throwable unhandled;

  /** Whether sendError was called, so that the container is about to dispatch to its error page. */
  volatile boolean errorSent;

  /** Whether the service has asked for the response's stream or writer. */
  volatile boolean bodyOpened;

  /** Whether the failure has had its report, and whatever answer it can get. */
  volatile boolean settled;

  /** Whether the container must see the exception, as it aborts a response only then. */
  volatile boolean aborts;

  private Exchange(HttpServletRequest servlet) {
    // A request that the container refused first shows here in the dispatch to the error page.
    String path =
        servlet.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
            ? failed
            : servlet.getRequestURI();
    String query = servlet.getQueryString();
    request =
        Request.of(
                servlet.getMethod(),
                query == null ? path : path + "?" + query,
                name -> lines(servlet.getHeaders(name)))
            .withSource(servlet);
  }

  private static List<String> lines(@Nullable Enumeration<String> values) {
    return values == null || !values.hasMoreElements() ? List.of() : Collections.list(values);
  }

  static @Nullable Exchange find(ServletRequest servlet) {
    return servlet.getAttribute(ATTRIBUTE) instanceof Exchange known ? known : null;
  }

  /** The request's exchange. The first call makes it, and names the ID in the response. */
  static Exchange of(HttpServletRequest servlet, HttpServletResponse response) {
    Exchange exchange = find(servlet);
    if (exchange == null) {
      exchange = new Exchange(servlet);
      servlet.setAttribute(ATTRIBUTE, exchange);
      response.setHeader(CorrelationIds.HEADER, exchange.request.correlationId());
    }
    return exchange;
  }

  /** The status that the caller gets, as things stand. */
  int statusOf(HttpServletResponse response) {
    Pending waiting = pending;
    return waiting == null ? response.getStatus() : waiting.answer.status();
  }

  /** The request, under the ID that the service stated on the response, if it did. */
  Request named(HttpServletResponse response) {
    String stated = response.getHeader(CorrelationIds.HEADER);
    return stated == null ? request : request.withCorrelationId(stated);
  }

  /**
   * The response as the service gets it. It notes sendError and a body, and has one ID whatever the
   * service does.
   */
  HttpServletResponse watching(HttpServletResponse response) {
    return new HttpServletResponseWrapper(response) {
      @Override
      public void sendError(int status) throws IOException {
        super.sendError(status);
        errorSent = true;
      }

      @Override
      public void sendError(int status, String message) throws IOException {
        super.sendError(status, message);
        errorSent = true;
      }

      @Override
      public ServletOutputStream getOutputStream() throws IOException {
        bodyOpened = true;
        return super.getOutputStream();
      }

      @Override
      public PrintWriter getWriter() throws IOException {
        bodyOpened = true;
        return super.getWriter();
      }

      @Override
      public void addHeader(String name, String value) {
        if (CorrelationIds.HEADER.equalsIgnoreCase(name)) super.setHeader(name, value);
        else super.addHeader(name, value);
      }

      @Override
      public void reset() {
        super.reset();
        super.setHeader(CorrelationIds.HEADER, request.correlationId());
      }
    };
  }
}
