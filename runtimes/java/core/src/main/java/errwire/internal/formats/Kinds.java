package errwire.internal.formats;

import errwire.internal.Description;
import errwire.internal.formats.Rules.Kind;
import errwire.internal.json.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of value that the rules name. */
public final class Kinds {
  public static final Kind AS_ANYTHING = (value, head) -> value == null ? "" : value;
  public static final Kind AS_VALUE = (value, head) -> value;
  public static final Kind AS_STRING = instanceOf(String.class);
  public static final Kind AS_NUMBER = instanceOf(Number.class);
  public static final Kind AS_FLAG = instanceOf(Boolean.class);
  public static final Kind AS_OBJECT = instanceOf(Map.class);
  public static final Kind AS_LIST = instanceOf(List.class);
  public static final Kind AS_TEXT =
      (value, head) -> "".equals(value) ? null : AS_STRING.read(value, head);
  public static final Kind AS_IDENTIFIER =
      (value, head) ->
          value instanceof Number ? JsonWriter.asString(value) : AS_TEXT.read(value, head);
  public static final Kind AS_WORD = matching("(?!(?i:error)\\z)[A-Za-z0-9_.:/#-]+");
  public static final Kind AS_STATUS = (value, head) -> status(value);
  public static final Kind AS_OWN_STATUS =
      (value, head) -> {
        Long status = status(value);
        return status != null && (status == head.status || !Description.isStatus(head.status))
            ? status
            : null;
      };
  public static final Kind AS_MILLISECONDS =
      (value, head) -> value instanceof Number number ? Delays.ofMillis(number) : null;
  public static final Kind AS_DURATION =
      (value, head) -> value instanceof String text ? Delays.ofDuration(text) : null;
  public static final Kind AS_DELAY =
      (value, head) -> {
        if (!(AS_IDENTIFIER.read(value, head) instanceof String text)) return null;
        Long seconds = Delays.ofSeconds(text);
        return seconds != null ? seconds : Delays.ofDuration(text);
      };
  public static final Kind AS_PATH = (value, head) -> FieldPaths.read(value);

  private Kinds() {}

  private static Kind instanceOf(Class<?> type) {
    return (value, head) -> type.isInstance(value) ? value : null;
  }

  private static @Nullable Long status(@Nullable Object value) {
    Object number =
        value instanceof String text && text.matches("[0-9]{3}") ? Long.valueOf(text) : value;
    return number instanceof Long status && Description.isStatus(status) ? status : null;
  }

  public static Kind matching(String expression) {
    Pattern pattern = Pattern.compile(expression);
    return (value, head) -> {
      if (!(value instanceof String text)) return null;
      Matcher found = pattern.matcher(text);
      return found.matches() ? found.group(Math.min(found.groupCount(), 1)) : null;
    };
  }

  public static Kind oneOf(Map<String, String> table) {
    return (value, head) ->
        value instanceof String || value instanceof Long ? table.get(value.toString()) : null;
  }

  public static Kind equalTo(String text) {
    return (value, head) -> text.equals(value) ? value : null;
  }

  public static Kind withOnly(List<String> names) {
    return (value, head) ->
        value instanceof Map<?, ?> members
                && members.keySet().stream()
                    .allMatch(key -> names.contains(Names.plain((String) key)))
            ? value
            : null;
  }
}
