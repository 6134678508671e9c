package testee;

import errwire.Fields;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** From the protocol's tagged values to Java's own. */
final class Natives {
  private Natives() {}

  /** U+E000 stands for ill-formed text. */
  static String text(String text) {
    return text.replace((char) 0xE000, (char) 0xDC80);
  }

  static Map<String, Object> plain(Message values) {
    Map<String, Object> members = new LinkedHashMap<>();
    values.members().forEach((key, value) -> members.put(text((String) key), plainValue(value)));
    return members;
  }

  private static Object plainValue(Object value) {
    if (value instanceof String text) return text(text);
    if (value instanceof List<?> items) return items.stream().map(Natives::plainValue).toList();
    if (!(value instanceof Map<?, ?> members)) return value;
    String tag = members.size() == 1 ? (String) members.keySet().iterator().next() : "";
    String content = Message.of(value).text(tag);
    return switch (tag) {
      case "$int64" -> Long.valueOf(content);
      case "$float" -> Double.valueOf(content);
      case "$timestamp" -> Instant.parse(content);
      case "$bytes" -> Base64.getDecoder().decode(content);
      case "$error" -> new Exception(content);
      case "$circular" -> {
        Map<String, Object> circular = new HashMap<>();
        circular.put(content, circular);
        yield circular;
      }
      case "$unreadable" ->
          new Object() {
            @Override
            public String toString() {
              throw new IllegalStateException(content);
            }
          };
      default -> plain(Message.of(value));
    };
  }

  static Fields record(Class<?> type, Message values, Generated generated)
      throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    Object[] arguments = new Object[components.length];
    for (int at = 0; at < components.length; at++)
      arguments[at] =
          typed(
              components[at].getGenericType(),
              values.members().get(generated.fields(type).get(at).text("name")),
              generated);
    return (Fields)
        type.getConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
            .newInstance(arguments);
  }

  private static Object typed(Type type, Object value, Generated generated)
      throws ReflectiveOperationException {
    if (value == null) return null;
    if (type instanceof ParameterizedType generic) {
      Type item = generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1];
      if (value instanceof List<?> items) {
        List<Object> list = new ArrayList<>();
        for (Object each : items) list.add(typed(item, each, generated));
        return list;
      }
      Map<String, Object> map = new LinkedHashMap<>();
      for (Map.Entry<?, ?> each : ((Map<?, ?>) value).entrySet())
        map.put(text((String) each.getKey()), typed(item, each.getValue(), generated));
      return map;
    }
    if (((Class<?>) type).isRecord()) return record((Class<?>) type, Message.of(value), generated);
    if (type == BigDecimal.class) return new BigDecimal((String) value);
    Object plain = plainValue(value);
    return type == double.class || type == Double.class
        ? (Object) ((Number) plain).doubleValue()
        : plain;
  }
}
