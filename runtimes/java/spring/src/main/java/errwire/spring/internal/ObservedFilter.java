package errwire.spring.internal;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Stands in the place of Boot's filter for metrics and traces, and runs it. That filter so records
 * the status of the answer, and the exception only for 500 or more. Every other sees the exception.
 */
@SuppressWarnings("serial") // No container serializes a filter.
final class ObservedFilter extends HttpFilter {
  private final Filter observation;
  private final Failures failures;

  ObservedFilter(Filter observation, Failures failures) {
    this.observation = observation;
    this.failures = failures;
  }

  @Override
  public void init(FilterConfig config) throws ServletException {
    observation.init(config);
  }

  @Override
  public void destroy() {
    observation.destroy();
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Exchange exchange = Exchange.of(request, response);
    AtomicReference<Exception> hidden = new AtomicReference<>();
    observation.doFilter(
        request,
        asAnswered(response, exchange),
        (observedRequest, observedResponse) -> {
          try {
            chain.doFilter(request, response);
          } catch (IOException | ServletException | RuntimeException thrown) {
            failures.escaped(exchange, thrown, request, response);
            if (!exchange.settled || exchange.aborts || exchange.statusOf(response) >= 500)
              throw thrown;
            hidden.set(thrown);
            return;
          }
          failures.returned(exchange, request, response);
        });
    if (hidden.get() instanceof IOException thrown) throw thrown;
    if (hidden.get() instanceof ServletException thrown) throw thrown;
    if (hidden.get() instanceof RuntimeException thrown) throw thrown;
  }

  private static HttpServletResponse asAnswered(HttpServletResponse response, Exchange exchange) {
    return new HttpServletResponseWrapper(response) {
      @Override
      public int getStatus() {
        return exchange.statusOf(response);
      }
    };
  }
}
