package errwire.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes wire values, whose text is well formed, as JSON in UTF-8. */
public final class JsonWriter extends Bytes {
  /**
   * The ASCII characters that need no escape. With room for all of Latin-1, one look-up is all that
   * a character of most texts costs.
   */
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (int unit = ' '; unit <= '~'; unit++) PLAIN[unit] = unit != '"' && unit != '\\';
  }

  private final boolean canonical;

  public JsonWriter(boolean canonical) {
    this.canonical = canonical;
  }

  public static byte[] write(@Nullable Object value) {
    JsonWriter writer = new JsonWriter(false);
    writer.value(value);
    return writer.toArray();
  }

  /** A string as itself, and any other value as RFC 8785 has it. */
  public static String asString(@Nullable Object value) {
    if (value instanceof String text) return text;
    JsonWriter writer = new JsonWriter(true);
    writer.value(value);
    return new String(writer.buffer, 0, writer.size, UTF_8);
  }

  /** How many bytes the value takes. It leaves what has been written as it is. */
  public int sizeOf(@Nullable Object value) {
    int start = size;
    value(value);
    int taken = size - start;
    size = start;
    return taken;
  }

  public void value(@Nullable Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof Long || value instanceof Boolean) {
      // A class is quicker to test for than an interface.
      ascii(value.toString());
    } else if (value instanceof Map<?, ?> members) {
      put('{');
      for (Map.Entry<?, ?> member : (canonical ? new TreeMap<>(members) : members).entrySet()) {
        key((String) member.getKey());
        value(member.getValue());
      }
      put('}');
    } else if (value instanceof List<?> items) {
      put('[');
      for (Object item : items) {
        if (buffer[size - 1] != '[') put(',');
        value(item);
      }
      put(']');
    } else if (value instanceof Double number) {
      ascii(canonical ? Numbers.print(number) : Numbers.printFloat(number));
    } else {
      ascii(String.valueOf(value));
    }
  }

  /** Starts a member of the object that is open. */
  public void key(String key) {
    if (buffer[size - 1] != '{') put(',');
    string(key);
    put(':');
  }

  private void ascii(String text) {
    reserve(text.length());
    for (int at = 0; at < text.length(); at++) buffer[size++] = (byte) text.charAt(at);
  }

  private void string(String text) {
    int length = text.length();
    reserve(length + 2);
    byte[] out = buffer;
    int end = size;
    out[end++] = '"';
    int at = 0;
    for (; at < length; at++) {
      char unit = text.charAt(at);
      if (unit > 0xFF || !PLAIN[unit & 0xFF]) break;
      out[end++] = (byte) unit;
    }
    size = end;
    if (at < length) escaped(text.substring(at).getBytes(UTF_8));
    put('"');
  }

  private void escaped(byte[] encoded) {
    for (byte next : encoded) {
      if (next < 0 || (next >= ' ' && next != '"' && next != '\\')) {
        put(next);
        continue;
      }
      put('\\');
      int simple = "\"\\\b\f\n\r\t".indexOf(next);
      if (simple >= 0) put("\"\\bfnrt".charAt(simple));
      else ascii((next < 16 ? "u000" : "u00") + Integer.toHexString(next));
    }
  }
}
