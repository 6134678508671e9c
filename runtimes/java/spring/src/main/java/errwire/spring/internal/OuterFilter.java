package errwire.spring.internal;

import errwire.Correlation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Stands in front of every filter: it holds the ID, sends the answer to a failure, and takes the
 * place of /error before Spring Security can guard that.
 */
@SuppressWarnings("serial") // No container serializes a filter.
final class OuterFilter extends HttpFilter {
  private final Failures failures;

  OuterFilter(Failures failures) {
    this.failures = failures;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Exchange exchange = Exchange.of(request, response);
    Correlation.Scope scope = Logged.open(exchange.request.correlationId());
    try (scope) {
      if (request.getDispatcherType() != DispatcherType.ERROR)
        serve(exchange, request, response, chain);
      else if (!failures.errorPage(exchange, request, response)) chain.doFilter(request, response);
    }
  }

  private void serve(
      Exchange exchange,
      HttpServletRequest request,
      HttpServletResponse response,
      FilterChain chain)
      throws IOException, ServletException {
    try {
      // An asynchronous dispatch brings the response of the first one along.
      chain.doFilter(
          request,
          request.getDispatcherType() == DispatcherType.REQUEST
              ? exchange.watching(response)
              : response);
    } catch (Throwable thrown) {
      failures.escaped(exchange, thrown, request, response);
      failures.send(exchange, response);
      if (!exchange.settled || exchange.aborts) throw thrown;
      return;
    }
    failures.dropIfCaught(exchange);
    failures.returned(exchange, request, response);
    failures.send(exchange, response);
  }
}
