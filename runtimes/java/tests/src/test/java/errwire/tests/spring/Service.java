package errwire.tests.spring;

import errwire.boundary.Report;
import errwire.spring.BoundaryCustomizer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** A Spring Boot service on a loopback port, with what its boundary reported. */
final class Service implements AutoCloseable {
  record Received(int status, Map<String, List<String>> headers, String body, boolean complete) {}

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final List<Report> reports = new CopyOnWriteArrayList<>();
  final ConfigurableApplicationContext context;

  Service(Class<?> application, String... properties) {
    BoundaryCustomizer reporting = options -> options.onError(reports::add);
    context =
        new SpringApplicationBuilder(application)
            .properties(
                "server.address=127.0.0.1",
                "server.port=0",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off",
                "logging.level.root=warn")
            .properties(properties)
            .initializers(
                (GenericApplicationContext each) ->
                    each.registerBean("reporting", BoundaryCustomizer.class, () -> reporting))
            .run();
  }

  URI uri(String target) {
    return URI.create(
        "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + target);
  }

  /**
   * The request is a method and a target, and then maybe a JSON body. The headers are names and
   * values in turn.
   */
  Received ask(String request, String... headers) throws IOException, InterruptedException {
    String[] parts = request.split(" ", 3);
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(uri(parts[1]))
            .header("Origin", "http://shop.example")
            .method(
                parts[0], HttpRequest.BodyPublishers.ofString(parts.length > 2 ? parts[2] : ""));
    if (parts.length > 2) builder.header("Content-Type", "application/json");
    for (int at = 0; at < headers.length; at += 2) builder.setHeader(headers[at], headers[at + 1]);
    HttpResponse<InputStream> response = CLIENT.send(builder.build(), BodyHandlers.ofInputStream());
    Map<String, List<String>> lines = new TreeMap<>(response.headers().map());
    try (InputStream body = response.body()) {
      return new Received(
          response.statusCode(),
          lines,
          new String(body.readAllBytes(), StandardCharsets.UTF_8),
          true);
    } catch (IOException cutOff) {
      return new Received(response.statusCode(), lines, "", false);
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
