package testee;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An object of a request. An absent member reads as empty. */
record Message(Map<?, ?> members) {
  static Message of(Object value) {
    return new Message(value instanceof Map<?, ?> members ? members : Map.of());
  }

  boolean has(String key) {
    return members.containsKey(key);
  }

  String text(String key) {
    return Objects.toString(members.get(key), "");
  }

  long number(String key) {
    return (Long) members.get(key);
  }

  boolean flag(String key) {
    return Boolean.TRUE.equals(members.get(key));
  }

  <E extends Enum<E>> E constant(String key, Class<E> type) {
    return Enum.valueOf(type, text(key).toUpperCase(Locale.ROOT));
  }

  Message message(String key) {
    return of(members.get(key));
  }

  List<?> list(String key) {
    return members.get(key) instanceof List<?> items ? items : List.of();
  }

  List<String> texts(String key) {
    return list(key).stream().map(String.class::cast).toList();
  }

  List<Message> messages(String key) {
    return list(key).stream().map(Message::of).toList();
  }

  byte[] payload() {
    return Base64.getDecoder().decode(text("payload"));
  }

  Map<String, List<String>> headers() {
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Object line : list("headers")) {
      List<?> pair = (List<?>) line;
      headers
          .computeIfAbsent((String) pair.get(0), name -> new ArrayList<>())
          .add((String) pair.get(1));
    }
    return headers;
  }
}
