package errwire.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.json.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A response's status and headers. */
public final class Head {
  static final Head NONE = new Head(0, Map.of());

  final int status;

  /** By names in lower case. */
  private final Map<String, String> headers = new TreeMap<>();

  /** Each character of a value is one byte, as Java's HTTP clients give it. */
  public Head(int status, Map<String, ? extends List<String>> lines) {
    this.status = status;
    lines.forEach(
        (name, values) -> {
          // HttpURLConnection keeps the status line under the key null.
          if (name == null) return;
          for (String value : values)
            headers.merge(Text.lower(name), value, (first, next) -> first + ", " + next);
        });
  }

  private static String decoded(String value) {
    if (value.chars().anyMatch(unit -> unit > 0xFF)) return Text.mend(value);
    byte[] bytes = value.getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), bytes) ? text : value;
  }

  String get(String name) {
    String value = headers.getOrDefault(name, "");
    int start = 0;
    int end = value.length();
    while (start < end && isBlank(value.charAt(start))) start++;
    while (start < end && isBlank(value.charAt(end - 1))) end--;
    return decoded(value.substring(start, end));
  }

  private static boolean isBlank(char unit) {
    return unit == ' ' || unit == '\t';
  }

  String mediaType() {
    return Text.lower(get("content-type").split("[; \t]", 2)[0]);
  }

  /**
   * What the first of these names gives, where "*" stands for any start. Of the headers that fit
   * one, the shortest comes first.
   */
  <T> Optional<T> first(List<String> plainNames, Function<String, @Nullable T> read) {
    for (String wanted : plainNames) {
      Optional<T> found =
          headers.keySet().stream()
              .filter(
                  name ->
                      wanted.startsWith("*")
                          ? Names.plain(name).endsWith(wanted.substring(1))
                          : Names.plain(name).equals(wanted))
              .sorted(Comparator.comparingInt(String::length))
              .map(name -> read.apply(get(name)))
              .filter(Objects::nonNull)
              .findFirst();
      if (found.isPresent()) return found;
    }
    return Optional.empty();
  }
}
