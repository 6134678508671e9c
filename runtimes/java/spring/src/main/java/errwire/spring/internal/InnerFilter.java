package errwire.spring.internal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Answers an exception once the service's own filters have seen it. It stands inside Boot's
 * observation, which so records the true status, and the exception only for 500 or more.
 */
@SuppressWarnings("serial") // No container serializes a filter.
final class InnerFilter extends HttpFilter {
  private final Failures failures;

  InnerFilter(Failures failures) {
    this.failures = failures;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Exchange exchange = Exchange.of(request, response);
    try {
      chain.doFilter(request, response);
    } catch (Throwable thrown) {
      failures.escaped(exchange, thrown, response);
      if (!exchange.settled || exchange.aborts || response.getStatus() >= 500) throw thrown;
      return;
    }
    failures.returned(exchange, response);
  }
}
