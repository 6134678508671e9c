package errwire.internal.formats;

import errwire.internal.json.JsonWriter;
import errwire.internal.json.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The path of a field, from any of its notations, as {@code items[0].sku}. */
final class FieldPaths {
  private static final Pattern INDEX = Pattern.compile("[0-9]+");

  private FieldPaths() {}

  static @Nullable String read(@Nullable Object value) {
    if (value instanceof String text) return ofText(text);
    if (!(value instanceof List<?> steps
        && steps.stream().allMatch(step -> step instanceof String || step instanceof Number)))
      return null;
    return join(steps.stream().map(JsonWriter::asString).toList());
  }

  static String ofText(String text) {
    if (text.equals("#") || text.equals("$")) return "";
    if (text.startsWith("/") || text.startsWith("#/")) {
      String pointer = text.startsWith("#") ? Percent.decode(text.substring(2)) : text.substring(1);
      return join(
          Text.split(pointer, '/').stream()
              .map(step -> step.replace("~1", "/").replace("~0", "~"))
              .toList());
    }
    return join(
        Text.split(
            text.startsWith("$.")
                ? text.substring(2)
                : text.startsWith("$[") ? text.substring(1) : text,
            '.'));
  }

  private static String join(List<String> steps) {
    StringBuilder path = new StringBuilder();
    for (int at = 0; at < steps.size(); at++) {
      String step = steps.get(at);
      if (INDEX.matcher(step).matches()) path.append('[').append(step).append(']');
      else path.append(at == 0 ? "" : ".").append(step);
    }
    return path.toString();
  }

  static String below(String path, String inner) {
    return path.isEmpty() || inner.isEmpty() || inner.startsWith("[")
        ? path + inner
        : path + "." + inner;
  }
}
