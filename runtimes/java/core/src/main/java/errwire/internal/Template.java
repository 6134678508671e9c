package errwire.internal;

import errwire.internal.json.JsonWriter;
import errwire.internal.json.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A message or a hint with placeholders. */
final class Template {
  /** Texts, with the path of a placeholder between each two. */
  private final List<String> texts = new ArrayList<>();

  private final List<List<String>> paths = new ArrayList<>();

  Template(String source) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < source.length(); at++) {
      char next = source.charAt(at);
      if (source.startsWith("{{", at) || source.startsWith("}}", at)) {
        text.append(next);
        at++;
      } else if (next == '{') {
        int end = source.indexOf('}', at);
        paths.add(Text.split(source.substring(at + 1, end), '.'));
        texts.add(Text.mend(text.toString()));
        text.setLength(0);
        at = end;
      } else {
        text.append(next);
      }
    }
    texts.add(Text.mend(text.toString()));
  }

  String render(Map<String, @Nullable Object> details) {
    if (paths.isEmpty()) return texts.get(0);
    StringBuilder text = new StringBuilder(64).append(texts.get(0));
    for (int at = 0; at < paths.size(); at++) {
      Object value = details;
      for (String step : paths.get(at))
        value = value instanceof Map<?, ?> members ? members.get(step) : null;
      append(text, value);
      text.append(texts.get(at + 1));
    }
    return text.toString();
  }

  private static void append(StringBuilder text, @Nullable Object value) {
    if (value instanceof List<?> items) {
      for (int at = 0; at < items.size(); at++)
        append(at > 0 ? text.append(", ") : text, items.get(at));
    } else if (value != null) {
      text.append(value instanceof Long ? value : JsonWriter.asString(value));
    }
  }
}
