package errwire.internal.boundary;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.json.Text;
import java.net.URLDecoder;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a request's correlation ID. */
public final class CorrelationIds {
  public static final String HEADER = "X-Request-Id";

  private static final List<String> NAMES = List.of("correlation_id", "trace_id");
  private static final Pattern TRACEPARENT =
      Pattern.compile(
          "(?!ff|00.{53}-)[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}(?:-.*)?");
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private CorrelationIds() {}

  public static boolean isValid(String id) {
    return !id.isBlank()
        && id.length() <= 128
        && id.chars().allMatch(unit -> unit >= ' ' && unit <= '~');
  }

  public static String of(UnaryOperator<String> header, String query) {
    String id = "";
    for (String name : List.of("x-request-id", "x-correlation-id", "correlation_id", "trace_id"))
      if (id.isEmpty()) id = header.apply(name).trim();
    for (String name : NAMES) if (id.isEmpty()) id = parameter(query, name).trim();
    if (id.isEmpty()) {
      Matcher parent = TRACEPARENT.matcher(header.apply("traceparent").trim());
      if (parent.matches()) id = parent.group(1);
    }
    return isValid(id) ? id : UUID.randomUUID().toString();
  }

  private static String parameter(String query, String name) {
    for (String pair : Text.split(query, '&'))
      if (pair.startsWith(name + "="))
        return URLDecoder.decode(
            BROKEN_ESCAPE.matcher(pair.substring(name.length() + 1)).replaceAll("%25"), UTF_8);
    return "";
  }
}
