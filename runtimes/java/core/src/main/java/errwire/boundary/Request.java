package errwire.boundary;

import errwire.Correlation;
import errwire.internal.Lists;
import errwire.internal.boundary.CorrelationIds;
import errwire.internal.json.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a boundary needs to know of a request, a message or a job. It is immutable. */
public final class Request {
  private final String method;
  private final String path;
  private final Function<String, ? extends @Nullable List<String>> headers;
  private final String correlationId;
  private final @Nullable Object source;

  private Request(
      String method,
      String path,
      Function<String, ? extends @Nullable List<String>> headers,
      String correlationId,
      @Nullable Object source) {
    this.method = method;
    this.path = path;
    this.headers = headers;
    this.correlationId = correlationId;
    this.source = source;
  }

  /** Work that has no headers. Its ID is the thread's, or else a new one. */
  public static Request of(String method, String path) {
    return of(method, path, Map.of());
  }

  /** The target may have a query, and the headers' names any letter case. */
  public static Request of(
      String method, String target, Map<String, ? extends List<String>> headers) {
    Map<String, List<String>> byName = new HashMap<>();
    headers.forEach((name, lines) -> byName.merge(Text.lower(name), lines, Lists::join));
    Request request = of(method, target, byName::get);
    return Correlation.current().map(request::withCorrelationId).orElse(request);
  }

  /**
   * A request as it arrives, whose ID is never the thread's. The function gives the lines of a
   * header whose name is in lower case.
   */
  public static Request of(
      String method, String target, Function<String, ? extends @Nullable List<String>> headers) {
    int query = (target + "?").indexOf('?');
    String id =
        CorrelationIds.of(
            name -> joined(headers.apply(name)),
            target.substring(Math.min(query + 1, target.length())));
    return new Request(method, target.substring(0, query), headers, id, null);
  }

  /** The same with another ID, if that is 1 to 128 printable ASCII characters. */
  public Request withCorrelationId(String id) {
    return CorrelationIds.isValid(id.trim())
        ? new Request(method, path, headers, id.trim(), source)
        : this;
  }

  /** The same with the framework's own object, for the functions among a boundary's options. */
  public Request withSource(Object source) {
    return new Request(method, path, headers, correlationId, source);
  }

  /** Such as {@code GET}. */
  public String method() {
    return method;
  }

  /** Without the query. */
  public String path() {
    return path;
  }

  /** The lines of a header, joined. It is empty where there are none. */
  public String header(String name) {
    return joined(headers.apply(Text.lower(name)));
  }

  /** The ID that the request came with, or else a random one. */
  public String correlationId() {
    return correlationId;
  }

  /**
   * The framework's own object, if it is of this type: an {@code HttpServletRequest} or a {@code
   * ServerCall}.
   */
  public <T> Optional<T> source(Class<T> type) {
    return Optional.ofNullable(source).filter(type::isInstance).map(type::cast);
  }

  private static String joined(@Nullable List<String> lines) {
    return lines == null ? "" : String.join(", ", lines);
  }
}
