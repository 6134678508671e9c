package testee;

import errwire.ApplicationError;
import errwire.internal.json.Numbers;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reports a restored error from what its methods give. */
final class Reports {
  private Reports() {}

  static Map<String, Object> of(ApplicationError error, Generated generated)
      throws ReflectiveOperationException {
    boolean declared = error.getClass().getSuperclass() != ApplicationError.class;
    Map<String, Object> report = new LinkedHashMap<>();
    report.put(
        "class",
        declared
            ? error.domain().orElseThrow() + "/" + error.getClass().getField("CODE").get(null)
            : error.getClass().getSimpleName().replaceFirst("(?<!File)Error$", ""));
    report.put("remote", error.remote());
    report.put("details", declared ? details(error, generated) : error.detailsAsMap());
    List<Object> causes = new ArrayList<>();
    for (Throwable cause : error.causes()) causes.add(of((ApplicationError) cause, generated));
    report.put("causes", causes);
    report.put(
        "violations",
        error.violations().stream()
            .map(
                each ->
                    withoutEmpty(
                        Map.of(
                            "field",
                            each.field(),
                            "description",
                            each.description(),
                            "code",
                            each.code())))
            .toList());
    report.put("truncated", error.truncated());
    report.put("operations", error.operations());
    report.put("context", error.context());
    error.retryAfter().ifPresent(delay -> report.put("retry_after_ms", delay.toMillis()));
    Map.of(
            "domain",
            error.domain(),
            "correlation_id",
            error.correlationId(),
            "hint",
            error.hint(),
            "help_url",
            error.helpUrl(),
            "type",
            error.originType(),
            "stack_trace",
            error.originStack(),
            "severity",
            error.severity(),
            "visibility",
            error.visibility())
        .forEach((key, text) -> report.put(key, text.orElse("")));
    Map<String, Object> stated = withoutEmpty(report);
    stated.putAll(
        Map.of(
            "category",
            error.categoryName(),
            "status",
            error.status(),
            "code",
            error.code(),
            "message",
            error.getMessage(),
            "retryable",
            error.retryable()));
    return stated;
  }

  private static Map<String, Object> withoutEmpty(Map<String, Object> members) {
    Map<String, Object> kept = new LinkedHashMap<>(members);
    kept.values().removeIf(List.of("", false, List.of(), Map.of())::contains);
    return kept;
  }

  private static Object details(ApplicationError error, Generated generated)
      throws ReflectiveOperationException {
    Map<Object, Object> details = new LinkedHashMap<>(error.detailsAsMap());
    for (Method method : error.getClass().getDeclaredMethods()) {
      if (method.getName().equals("details"))
        details.putAll((Map<?, ?>) tagged(method.invoke(error), "record", generated));
    }
    return details;
  }

  private static Object tagged(Object value, String kind, Generated generated)
      throws ReflectiveOperationException {
    if (kind.equals("json")) return value;
    if (value instanceof Long && kind.equals("int64")) return Map.of("$int64", value.toString());
    if (value instanceof Double number)
      return Double.isFinite(number)
          ? Numbers.wire(number.doubleValue())
          : Map.of("$float", number.toString());
    if (value instanceof Instant instant)
      return Map.of("$timestamp", instant.toString().replaceFirst("(?<=:\\d\\d)Z", ".000Z"));
    if (value instanceof BigDecimal decimal) return decimal.toPlainString();
    if (value instanceof List<?> items) {
      List<Object> list = new ArrayList<>();
      for (Object item : items) list.add(tagged(item, kind, generated));
      return list;
    }
    Map<Object, Object> members = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> each : map.entrySet())
        members.put(each.getKey(), tagged(each.getValue(), kind, generated));
      return members;
    }
    if (!(value instanceof Record)) return value;
    Iterator<Message> fields = generated.fields(value.getClass()).iterator();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      Message field = fields.next();
      Object member = component.getAccessor().invoke(value);
      if (member != null || !field.flag("optional"))
        members.put(field.text("name"), tagged(member, field.text("kind"), generated));
    }
    return members;
  }
}
