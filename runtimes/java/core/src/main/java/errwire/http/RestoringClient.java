package errwire.http;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.Correlation;
import errwire.internal.boundary.Calls;
import errwire.internal.boundary.CorrelationIds;
import errwire.internal.formats.Head;
import errwire.internal.formats.Responses;
import java.io.IOException;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.PushPromiseHandler;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** An HttpClient whose failures are errwire's errors. */
final class RestoringClient extends HttpClient {
  private final HttpClient client;
  private final List<Catalog> catalogs;

  RestoringClient(HttpClient client, List<Catalog> catalogs) {
    this.client = client;
    this.catalogs = catalogs;
  }

  /** One call. The caller's handler never sees a failed response, so it writes no file for one. */
  private final class Call<T> implements BodyHandler<T> {
    final HttpRequest request;
    private final BodyHandler<T> handler;
    private volatile @Nullable Head failed;
    private volatile @Nullable ApplicationError restored;

    Call(HttpRequest request, BodyHandler<T> handler) {
      Optional<String> id =
          Correlation.current()
              .filter(
                  each ->
                      CorrelationIds.isValid(each)
                          && request.headers().firstValue(CorrelationIds.HEADER).isEmpty());
      this.request =
          id.map(
                  each ->
                      HttpRequest.newBuilder(request, (name, value) -> true)
                          .header(CorrelationIds.HEADER, each)
                          .build())
              .orElse(request);
      this.handler = handler;
    }

    @Override
    public HttpResponse.BodySubscriber<T> apply(HttpResponse.ResponseInfo response) {
      if (response.statusCode() < 400) return handler.apply(response);
      Head head = new Head(response.statusCode(), response.headers().map());
      failed = head;
      return new FailureBody<>(
          (body, broken) -> restored = Responses.restore(head, body, broken, catalogs));
    }

    @Nullable ApplicationError errorOf(@Nullable Throwable failure) {
      Head head = failed;
      ApplicationError error = restored;
      if (error == null && head != null)
        error =
            Responses.restore(
                head, new byte[0], failure == null ? "" : FailureBody.reasonOf(failure), catalogs);
      if (error == null && failure == null) return null;
      String name = Calls.nameOf(request.method(), request.uri());
      return error != null
          ? Calls.called(error, name)
          : Calls.unanswered(Objects.requireNonNull(failure), name);
    }
  }

  @Override
  public <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler)
      throws InterruptedException {
    Call<T> call = new Call<>(request, handler);
    HttpResponse<T> response;
    try {
      response = client.send(call.request, call);
    } catch (IOException failure) {
      throw Objects.requireNonNull(call.errorOf(failure));
    }
    ApplicationError error = call.errorOf(null);
    if (error != null) throw error;
    return response;
  }

  @Override
  public <T> CompletableFuture<HttpResponse<T>> sendAsync(
      HttpRequest request, BodyHandler<T> handler) {
    return sendAsync(request, handler, null);
  }

  @Override
  public <T> CompletableFuture<HttpResponse<T>> sendAsync(
      HttpRequest request, BodyHandler<T> handler, @Nullable PushPromiseHandler<T> pushes) {
    Call<T> call = new Call<>(request, handler);
    // The JDK's future hands on its way of cancelling the exchange to those made from it.
    return client
        .sendAsync(call.request, call, pushes)
        .handle(
            (response, failure) -> {
              ApplicationError error = call.errorOf(failure);
              if (error != null) throw error;
              return response;
            });
  }

  @Override
  public Optional<CookieHandler> cookieHandler() {
    return client.cookieHandler();
  }

  @Override
  public Optional<Duration> connectTimeout() {
    return client.connectTimeout();
  }

  @Override
  public Redirect followRedirects() {
    return client.followRedirects();
  }

  @Override
  public Optional<ProxySelector> proxy() {
    return client.proxy();
  }

  @Override
  public SSLContext sslContext() {
    return client.sslContext();
  }

  @Override
  public SSLParameters sslParameters() {
    return client.sslParameters();
  }

  @Override
  public Optional<Authenticator> authenticator() {
    return client.authenticator();
  }

  @Override
  public Version version() {
    return client.version();
  }

  @Override
  public Optional<Executor> executor() {
    return client.executor();
  }

  @Override
  public WebSocket.Builder newWebSocketBuilder() {
    return client.newWebSocketBuilder();
  }
}
