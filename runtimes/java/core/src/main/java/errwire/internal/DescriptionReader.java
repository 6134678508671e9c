package errwire.internal;

import errwire.Category;
import errwire.Violation;
import errwire.internal.json.Limits;
import errwire.internal.json.Numbers;
import errwire.internal.json.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the members of a description that came from outside, and holds it to the limits. */
public final class DescriptionReader {
  private int errors;

  private DescriptionReader() {}

  public static Description read(@Nullable Object value) throws Refusal {
    Map<String, @Nullable Object> members = Values.asObject(value);
    if (members == null) throw Refusal.notObject();
    Description read = new DescriptionReader().read(members, 0, false);
    if (read.category.isEmpty()
        && read.status == 0
        && read.code.isEmpty()
        && read.message.isEmpty()) throw Refusal.noMembers();
    return read;
  }

  /**
   * Reads a response's body. One that errwire wrote keeps its own status, since a proxy may have
   * changed the response's.
   */
  public static Description readBody(Map<String, @Nullable Object> body, int status)
      throws Refusal {
    boolean ownStays =
        body.get("retryable") instanceof Boolean
            && !Objects.requireNonNullElse(body.get("status"), 0L).equals(0L);
    return new DescriptionReader()
        .read(
            ownStays || !Description.isStatus(status)
                ? body
                : Values.merged(body, Map.of("status", (long) status)),
            0,
            false);
  }

  /** Reads members that were gathered from another format. */
  public static Description readForeign(Map<String, @Nullable Object> members) throws Refusal {
    return new DescriptionReader().read(members, 0, true);
  }

  private Description read(Map<String, @Nullable Object> members, int level, boolean foreign)
      throws Refusal {
    if (level > Limits.CAUSE_LEVELS) throw Refusal.tooManyLevels();
    if (++errors > Limits.ERRORS) throw Refusal.tooManyErrors();
    Description read = new Description();
    Map<String, @Nullable Object> malformed = null;
    for (Map.Entry<String, @Nullable Object> member : members.entrySet()) {
      Object value = member.getValue();
      if (take(read, member.getKey(), value, level) || isEmpty(value)) continue;
      if (malformed == null) malformed = new LinkedHashMap<>();
      malformed.put("malformed_" + member.getKey(), value);
    }
    Mark.read(read, members.get("sensitive"));
    if (malformed != null) read.context = Values.merged(read.context, malformed);
    if (tooNested(read.details) || tooNested(read.context) || tooNested(read.unknown))
      throw Refusal.tooNested();
    read.foreign = foreign || read.retryable == null;
    if (read.foreign) readPipSpellings(read);
    if (read.causes.isEmpty()
        && members.get("cause") instanceof String text
        && !text.isEmpty()
        && !(read.foreign && text.equals("None"))) {
      read.causes = List.of(read(Map.of("message", text), level + 1, false));
    }
    return read;
  }

  private static boolean tooNested(Map<String, @Nullable Object> members) {
    return !members.isEmpty() && Values.deeperThan(members, Limits.VALUE_LEVELS);
  }

  private static boolean isEmpty(@Nullable Object value) {
    return value == null
        || value.equals("")
        || (value instanceof List<?> items && items.isEmpty())
        || (value instanceof Map<?, ?> members && members.isEmpty());
  }

  /** False where a known member has no value of its type. */
  private boolean take(Description read, String key, @Nullable Object value, int level)
      throws Refusal {
    String text = value instanceof String given ? given : "";
    switch (key) {
      case "category" -> read.category = text;
      case "code" -> read.code = text;
      case "message" -> read.message = text;
      case "domain" -> read.domain = text;
      case "correlation_id" -> read.correlationId = text;
      case "hint" -> read.hint = text;
      case "help_url" -> read.helpUrl = text;
      case "type" -> read.type = text;
      case "stack_trace" -> read.stack = text;
      case "severity" -> read.severity = text;
      case "visibility" -> read.visibility = text;
      case "cause" -> {}
      default -> {
        return takeOther(read, key, value, level);
      }
    }
    return value instanceof String;
  }

  private boolean takeOther(Description read, String key, @Nullable Object value, int level)
      throws Refusal {
    switch (key) {
      case "status" -> {
        if (!(value instanceof Long status && (status == 0 || Description.isStatus(status))))
          return false;
        read.status = status.intValue();
      }
      case "retryable", "truncated" -> {
        if (!(value instanceof Boolean flag)) return false;
        if (key.equals("retryable")) read.retryable = flag;
        else read.truncated = flag;
      }
      case "retry_after_ms" -> {
        if (!(value instanceof Number delay
            && delay.doubleValue() >= 0
            && delay.doubleValue() <= (double) Numbers.MAX_INTEGER)) return false;
        read.retryAfterMs = (long) Math.ceil(delay.doubleValue());
      }
      case "details", "context" -> {
        Map<String, @Nullable Object> object = Values.asObject(value);
        if (object == null) return false;
        if (key.equals("details")) read.details = object;
        else read.context = object;
      }
      case "operations" -> {
        if (!(value instanceof List<?> items && items.stream().allMatch(String.class::isInstance)))
          return false;
        read.operations = items.stream().map(String.class::cast).toList();
      }
      case "violations" -> {
        if (!(value instanceof List<?> items
            && items.stream().allMatch(DescriptionReader::isViolation))) return false;
        read.violations = items.stream().map(item -> violation((Map<?, ?>) item)).toList();
      }
      case "causes" -> {
        if (!(value instanceof List<?> items && items.stream().allMatch(Map.class::isInstance)))
          return false;
        List<Description> causes = new ArrayList<>();
        for (Object item : items)
          causes.add(read(Objects.requireNonNull(Values.asObject(item)), level + 1, false));
        read.causes = causes;
      }
      case "sensitive" -> {}
      default -> {
        if (read.unknown.isEmpty()) read.unknown = new LinkedHashMap<>();
        read.unknown.put(key, value);
      }
    }
    return true;
  }

  private static boolean isViolation(@Nullable Object item) {
    return item instanceof Map<?, ?> members
        && isTextOrNull(members.get("field"))
        && isTextOrNull(members.get("description"))
        && isTextOrNull(members.get("code"));
  }

  private static boolean isTextOrNull(@Nullable Object value) {
    return value == null || value instanceof String;
  }

  private static Violation violation(Map<?, ?> members) {
    return new Violation(
        (String) members.get("field"),
        (String) members.get("description"),
        (String) members.get("code"));
  }

  private static void readPipSpellings(Description read) {
    if (read.correlationId.isEmpty() && read.unknown.get("trace_id") instanceof String id) {
      read.correlationId = id;
      read.unknown.remove("trace_id");
    }
    if (read.stack.isEmpty() && read.unknown.get("stack") instanceof String stack) {
      read.stack = stack;
      read.unknown.remove("stack");
    }
    if (!read.code.isEmpty() && read.code.equals(read.unknown.get("name")))
      read.unknown.remove("name");
    if (read.category.equals("NoFileAccess")) read.category = Category.FILE_ERROR.wireName();
    if (read.category.equals("Application")) read.category = Category.UNKNOWN.wireName();
    if (read.stack.equals("NoneType: None\n")) read.stack = "";
  }
}
