package errwire.spring.internal;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.Correlation;
import errwire.http.HttpErrors;
import errwire.internal.boundary.Calls;
import errwire.internal.boundary.CorrelationIds;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpTimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.RestClient;

/** Sets a RestClient up. A call's own onStatus and exchange still get the response first. */
public final class RestCalls implements Consumer<RestClient.Builder> {
  private final Catalog[] catalogs;

  public RestCalls(Catalog... catalogs) {
    this.catalogs = catalogs.clone();
  }

  @Override
  public void accept(RestClient.Builder builder) {
    builder
        .requestInterceptor(RestCalls::send)
        .defaultStatusHandler(status -> status.value() >= 400, this::restore);
  }

  private static String nameOf(HttpRequest request) {
    return Calls.nameOf(request.getMethod().name(), request.getURI());
  }

  private static ClientHttpResponse send(
      HttpRequest request, byte[] body, ClientHttpRequestExecution execution) {
    HttpHeaders headers = request.getHeaders();
    if (!headers.containsKey(CorrelationIds.HEADER))
      Correlation.current()
          .filter(CorrelationIds::isValid)
          .ifPresent(id -> headers.set(CorrelationIds.HEADER, id));
    try {
      ClientHttpResponse response = execution.execute(request, body);
      return response.getStatusCode().value() >= 400
          ? response
          : new Success(response, request, new AtomicBoolean());
    } catch (IOException failure) {
      throw Calls.unanswered(failure, nameOf(request));
    }
  }

  private void restore(HttpRequest request, ClientHttpResponse response) throws IOException {
    InputStream body;
    try {
      body = response.getBody();
    } catch (IOException none) {
      // HttpURLConnection throws where a failure has no body.
      body = InputStream.nullInputStream();
    }
    throw Calls.called(
        HttpErrors.fromHttp(
            response.getStatusCode().value(), response.getHeaders(), body, catalogs),
        nameOf(request));
  }

  /** A response whose body may still break off. */
  private record Success(ClientHttpResponse response, HttpRequest request, AtomicBoolean closed)
      implements ClientHttpResponse {
    @Override
    public InputStream getBody() throws IOException {
      return new FilterInputStream(response.getBody()) {
        @Override
        public int read() {
          try {
            return in.read();
          } catch (IOException failure) {
            throw brokenOff(failure);
          }
        }

        @Override
        public int read(byte[] bytes, int from, int length) {
          try {
            return in.read(bytes, from, length);
          } catch (IOException failure) {
            throw brokenOff(failure);
          }
        }

        @Override
        public void close() throws IOException {
          closed.set(true);
          in.close();
        }
      };
    }

    /** Over the JDK's client, Spring's time-out closes the body, and leaves no other sign. */
    private ApplicationError brokenOff(IOException failure) {
      Throwable cause = failure.getCause();
      boolean timedOut =
          !closed.get()
              && "closed".equals(failure.getMessage())
              && (cause == null || "subscription cancelled".equals(cause.getMessage()));
      return Calls.unanswered(
          timedOut ? new HttpTimeoutException("The body timed out").initCause(failure) : failure,
          nameOf(request));
    }

    @Override
    public HttpStatusCode getStatusCode() throws IOException {
      return response.getStatusCode();
    }

    @Override
    public String getStatusText() throws IOException {
      return response.getStatusText();
    }

    @Override
    public HttpHeaders getHeaders() {
      return response.getHeaders();
    }

    @Override
    public void close() {
      closed.set(true);
      response.close();
    }
  }
}
