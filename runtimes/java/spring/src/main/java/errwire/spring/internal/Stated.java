package errwire.spring.internal;

import errwire.boundary.Answer;
import errwire.internal.boundary.StatedHeaders;
import errwire.internal.json.Text;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.HttpHeaders;
import org.springframework.web.ErrorResponse;

/** The headers that the service stated and that stay, and the sending of an answer beside them. */
final class Stated {
  private final HttpServletResponse response;
  private final Map<String, List<String>> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** {@code forFailure} says that the response's headers were stated along with its status. */
  Stated(HttpServletResponse response, Throwable thrown, boolean forFailure) {
    this.response = response;
    for (String name : response.getHeaderNames()) {
      if (StatedHeaders.stays(name, forFailure))
        lines.put(name, new ArrayList<>(response.getHeaders(name)));
    }
    HttpHeaders ofError =
        thrown instanceof ErrorResponse error ? error.getHeaders() : HttpHeaders.EMPTY;
    // Spring may have put these on the response already.
    ofError.forEach(
        (name, values) -> {
          if (!StatedHeaders.stays(name, true)) return;
          List<String> all = lines.computeIfAbsent(name, absent -> new ArrayList<>());
          all.addAll(values.stream().filter(value -> !all.contains(value)).toList());
        });
  }

  String retryAfter() {
    return String.join(", ", lines.getOrDefault(HttpHeaders.RETRY_AFTER, List.of()));
  }

  /**
   * It writes bytes, since Spring's converters would give an empty 500 for an Accept that they
   * cannot meet.
   */
  void send(Answer answer) {
    answer.headers().forEach(this::add);
    // A servlet's response has no other way to take a header off.
    response.reset();
    response.setStatus(answer.status());
    lines.forEach(
        (name, values) -> {
          for (int at = 0; at < values.size(); at++) {
            if (at == 0) response.setHeader(name, values.get(at));
            else response.addHeader(name, values.get(at));
          }
        });
    byte[] body = answer.body();
    response.setContentLength(body.length);
    try {
      response.getOutputStream().write(body);
      response.flushBuffer();
    } catch (IOException callerHasGone) {
      // The failure is reported, and nobody is left to tell.
    }
  }

  private void add(String name, String value) {
    switch (name) {
      case HttpHeaders.RETRY_AFTER, HttpHeaders.WWW_AUTHENTICATE ->
          lines.putIfAbsent(name, List.of(value));
      case HttpHeaders.VARY -> {
        List<String> all = lines.computeIfAbsent(name, absent -> new ArrayList<>());
        List<String> named =
            Text.split(Text.lower(String.join(",", all)), ',').stream().map(String::trim).toList();
        List<String> missing =
            Text.split(value, ',').stream()
                .map(String::trim)
                .filter(item -> !named.contains(Text.lower(item)))
                .toList();
        if (!missing.isEmpty()) all.add(String.join(", ", missing));
      }
      default -> lines.put(name, List.of(value));
    }
  }
}
