package errwire.internal.formats;

import errwire.Category;
import errwire.Format;
import errwire.Violation;
import errwire.internal.Description;
import errwire.internal.JsonForm;
import errwire.internal.Mark;
import errwire.internal.Shedding;
import errwire.internal.Values;
import errwire.internal.gen.Categories;
import errwire.internal.gen.PlainForms;
import errwire.internal.json.JsonWriter;
import errwire.internal.json.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a description in each format, within the limit of size. */
public final class Bodies {
  private static final long LONGEST_GO_DURATION = Long.MAX_VALUE / 1_000_000;

  private Bodies() {}

  public static byte[] write(Description description, Format format) {
    return Shedding.encode(
        description,
        each ->
            switch (format) {
              case NATIVE -> JsonForm.write(each);
              case PROBLEM -> JsonWriter.write(Problems.document(each));
              case PIP -> JsonWriter.write(pip(each, "correlation_id"));
              case PIP4 -> JsonWriter.write(pip(each, "trace_id"));
              case GOOGLE -> JsonWriter.write(google(each));
              case KRATOS -> JsonWriter.write(kratos(each));
              case ENVELOPE -> JsonWriter.write(envelope(each));
              case OAUTH2 -> JsonWriter.write(oauth2(each));
            });
  }

  private static Map<String, @Nullable Object> detailsAsStrings(Description from) {
    Map<String, @Nullable Object> strings = new LinkedHashMap<>();
    Mark.inDetails(from).forEach((key, value) -> strings.put(key, JsonWriter.asString(value)));
    return strings;
  }

  private static Object pip(Description from, String idKey) {
    Map<String, @Nullable Object> body = new LinkedHashMap<>();
    body.put("type", from.type);
    body.put("category", Categories.pipName(from.closestCategory()));
    body.put("status", from.status);
    body.put("code", from.code);
    body.put("message", from.message);
    body.put("details", from.details.isEmpty() ? null : detailsAsStrings(from));
    body.put(idKey, from.correlationId);
    body.put("cause", from.causes.isEmpty() ? null : from.causes.get(0).message);
    body.put("stack_trace", from.stack);
    body.replaceAll((key, value) -> "".equals(value) ? null : value);
    return body;
  }

  /** The JSON form of the details that stock gRPC clients know, by type. */
  public static Map<String, Map<String, @Nullable Object>> rpcDetails(Description from) {
    Map<String, Map<String, @Nullable Object>> details = new LinkedHashMap<>();
    Map<String, @Nullable Object> info = JsonForm.texts("reason", from.code, "domain", from.domain);
    if (!from.details.isEmpty()) info.put("metadata", detailsAsStrings(from));
    details.put("google.rpc.ErrorInfo", info);
    if (from.retryAfterMs != null)
      details.put(
          "google.rpc.RetryInfo", JsonForm.texts("retryDelay", Delays.print(from.retryAfterMs)));
    if (!from.correlationId.isEmpty())
      details.put("google.rpc.RequestInfo", JsonForm.texts("requestId", from.correlationId));
    Map<String, @Nullable Object> link =
        JsonForm.texts("description", from.hint, "url", from.helpUrl);
    if (!link.isEmpty()) details.put("google.rpc.Help", Map.of("links", List.of(link)));
    if (from.violations.isEmpty()) return details;
    switch (Objects.requireNonNullElse(Categories.named(from.category), Category.UNKNOWN)) {
      case TOO_MANY_REQUESTS ->
          details.put(
              "google.rpc.QuotaFailure",
              violations(
                  from,
                  "violations",
                  each ->
                      JsonForm.texts("subject", each.field(), "description", each.description())));
      case FAILED_PRECONDITION ->
          details.put(
              "google.rpc.PreconditionFailure",
              violations(
                  from,
                  "violations",
                  each ->
                      JsonForm.texts(
                          "type",
                          each.code(),
                          "subject",
                          each.field(),
                          "description",
                          each.description())));
      default ->
          details.put(
              "google.rpc.BadRequest",
              violations(
                  from,
                  "fieldViolations",
                  each ->
                      JsonForm.texts(
                          "field",
                          each.field(),
                          "description",
                          each.description(),
                          "reason",
                          each.code())));
    }
    return details;
  }

  private static Map<String, @Nullable Object> violations(
      Description from, String key, Function<Violation, Object> each) {
    return Map.of(key, from.violations.stream().map(each).toList());
  }

  private static Object google(Description from) {
    List<Object> details = new ArrayList<>();
    rpcDetails(from)
        .forEach(
            (type, fields) ->
                details.add(Values.merged(Map.of("@type", "type.googleapis.com/" + type), fields)));
    Map<String, @Nullable Object> error =
        Values.merged(
            Map.of("code", from.status),
            JsonForm.texts(
                "message", from.message, "status", Categories.grpcName(from.closestCategory())));
    error.put("details", details);
    return Map.of("error", error);
  }

  private static Object kratos(Description from) {
    Map<String, @Nullable Object> body =
        Values.merged(
            Map.of("code", from.status),
            JsonForm.texts("reason", from.code, "message", from.message));
    body.put("metadata", detailsAsStrings(from));
    return body;
  }

  private static Object envelope(Description from) {
    Map<String, @Nullable Object> body =
        JsonForm.texts(
            "code",
            from.code,
            "message",
            from.message,
            "trace_id",
            from.correlationId,
            "retry_after",
            from.retryAfterMs == null
                ? ""
                : Delays.print(Math.min(from.retryAfterMs, LONGEST_GO_DURATION)));
    body.put("retryable", from.retryable);
    Map<String, StringBuilder> texts = new LinkedHashMap<>();
    for (Violation each : from.violations) {
      StringBuilder text = texts.computeIfAbsent(each.field(), key -> new StringBuilder());
      text.append(text.isEmpty() ? "" : "; ").append(Text.or(each.description(), each.code()));
    }
    Map<String, String> fields = new LinkedHashMap<>();
    texts.forEach((field, text) -> fields.put(field, text.toString()));
    Map<String, @Nullable Object> details = new LinkedHashMap<>(Mark.inDetails(from));
    if (!fields.isEmpty() && !details.containsKey("fields")) details.put("fields", fields);
    if (!details.isEmpty()) body.put("details", details);
    return body;
  }

  private static Object oauth2(Description from) {
    Map<String, @Nullable Object> body =
        JsonForm.texts(
            "error",
            allowedText(from.code),
            "error_description",
            allowedText(from.message),
            "error_uri",
            Percent.encode(from.helpUrl, "!#$%&'()*+,-./:;<=>?@[]^_`{|}~"),
            "trace_id",
            from.correlationId);
    if (!from.details.isEmpty()) body.put("details", Mark.inDetails(from));
    return body;
  }

  /** RFC 6749 allows printable ASCII without the double quote and the backslash. */
  private static String allowedText(String text) {
    StringBuilder allowed = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (point == '"') allowed.append('\'');
              else if (point >= '\t' && point <= '\r') allowed.append(' ');
              else if (point >= ' ' && point <= '~' && point != '\\') allowed.append((char) point);
              else allowed.append(PlainForms.of(point));
            });
    return Text.or(allowed.toString(), "?");
  }
}
