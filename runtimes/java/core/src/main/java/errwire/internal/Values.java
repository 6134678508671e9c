package errwire.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import errwire.Fields;
import errwire.internal.json.Limits;
import errwire.internal.json.Numbers;
import errwire.internal.json.Text;
import errwire.internal.json.Timestamps;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Turns any Java value into a wire value. */
public final class Values {
  private final List<Object> ancestors = new ArrayList<>();

  /** No description holds more values, and shared ones can multiply without end. */
  private int budget = Limits.BYTES;

  boolean truncated;

  Values() {}

  /** The value as a JSON object, if it is one. Wire values have only string keys. */
  @SuppressWarnings("unchecked")
  public static @Nullable Map<String, @Nullable Object> asObject(@Nullable Object value) {
    return value instanceof Map<?, ?> ? (Map<String, @Nullable Object>) value : null;
  }

  /** The members of both. The second's win. */
  public static Map<String, @Nullable Object> merged(
      Map<String, @Nullable Object> first, Map<String, ? extends @Nullable Object> second) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(first);
    all.putAll(second);
    return all;
  }

  /** A copy that cannot be changed at any depth. */
  public static Map<String, @Nullable Object> frozen(Map<String, @Nullable Object> members) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    members.forEach((key, value) -> copy.put(key, frozenValue(value)));
    return Collections.unmodifiableMap(copy);
  }

  static @Nullable Object frozenValue(@Nullable Object value) {
    if (value instanceof List<?> items) return items.stream().map(Values::frozenValue).toList();
    Map<String, @Nullable Object> members = asObject(value);
    return members == null ? value : frozen(members);
  }

  /** Whether a wire value has more levels than these. */
  public static boolean deeperThan(@Nullable Object value, int levels) {
    if (value instanceof String || value instanceof Number) return false;
    Collection<?> inner =
        value instanceof Map<?, ?> members
            ? members.values()
            : value instanceof List<?> items ? items : null;
    if (inner == null) return false;
    if (levels <= 0) return true;
    for (Object each : inner) if (deeperThan(each, levels - 1)) return true;
    return false;
  }

  @Nullable Object wire(@Nullable Object value) {
    budget--;
    if (value instanceof String text) return Text.mend(text);
    if (value == null || value instanceof Boolean) return value;
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) return Numbers.wire(((Number) value).longValue());
    if (value instanceof Double number) return Numbers.wire(number.doubleValue());
    try {
      boolean holds =
          value instanceof Map
              || value instanceof Collection
              || value instanceof Record
              || (value.getClass().isArray() && !(value instanceof byte[]));
      return holds ? container(value) : wire(plain(value));
    } catch (Exception | StackOverflowError | LinkageError | AssertionError unreadable) {
      return cut("[unreadable]");
    }
  }

  private String cut(String marker) {
    truncated = true;
    return marker;
  }

  private static @Nullable Object plain(Object value) {
    if (value instanceof Float) return Double.valueOf(value.toString());
    if (value instanceof Instant instant) return Timestamps.print(instant);
    if (value instanceof OffsetDateTime time) return time.toInstant();
    if (value instanceof ZonedDateTime time) return time.toInstant();
    if (value instanceof java.sql.Date || value instanceof java.sql.Time) return value.toString();
    if (value instanceof Date date) return date.toInstant();
    if (value instanceof byte[] bytes) return Base64.getEncoder().encodeToString(bytes);
    if (value instanceof ByteBuffer bytes)
      return ISO_8859_1.decode(Base64.getEncoder().encode(bytes.duplicate())).toString();
    if (value instanceof Optional<?> optional) return optional.orElse(null);
    if (value instanceof Throwable thrown) return Text.messageOf(thrown);
    if (value instanceof Enum<?> constant) return constant.name();
    if (value instanceof AtomicInteger || value instanceof java.util.concurrent.atomic.AtomicLong)
      return ((Number) value).longValue();
    return value.toString();
  }

  @SuppressWarnings("ReferenceEquality") // equals() of a value that holds itself does not end.
  private Object container(Object value) throws ReflectiveOperationException {
    for (Object ancestor : ancestors) if (ancestor == value) return cut("[circular]");
    if (ancestors.size() >= Limits.VALUE_LEVELS || budget < 0) return cut("[truncated]");
    ancestors.add(value);
    try {
      if (value instanceof Map<?, ?> members) return object(members);
      if (value instanceof Fields fields) return object(FieldValues.withoutSensitive(fields));
      if (value instanceof Record) return object(components(value));
      List<@Nullable Object> items = new ArrayList<>();
      if (value instanceof Collection<?> collection) {
        for (Object item : collection) {
          if (budget < 0) return cut("[truncated]");
          items.add(wire(item));
        }
      } else {
        for (int at = 0; at < Array.getLength(value); at++) items.add(wire(Array.get(value, at)));
      }
      return items;
    } finally {
      ancestors.remove(ancestors.size() - 1);
    }
  }

  private Map<String, @Nullable Object> object(Map<?, ?> members) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    members.forEach((key, value) -> copy.put(Text.mend(String.valueOf(key)), wire(value)));
    return copy;
  }

  private static Map<String, @Nullable Object> components(Object value)
      throws ReflectiveOperationException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (isHidden(accessor)) continue;
      accessor.trySetAccessible();
      members.put(component.getName(), accessor.invoke(value));
    }
    return members;
  }

  /**
   * What Jackson would never write, such as a password. It goes by name, since Jackson may be
   * absent.
   */
  private static boolean isHidden(Method accessor) throws ReflectiveOperationException {
    for (Annotation annotation : accessor.getAnnotations()) {
      Class<?> type = annotation.annotationType();
      boolean hides =
          switch (type.getName()) {
            case "com.fasterxml.jackson.annotation.JsonIgnore" ->
                Boolean.TRUE.equals(type.getMethod("value").invoke(annotation));
            case "com.fasterxml.jackson.annotation.JsonProperty" ->
                String.valueOf(type.getMethod("access").invoke(annotation)).equals("WRITE_ONLY");
            default -> false;
          };
      if (hides) return true;
    }
    return false;
  }
}
