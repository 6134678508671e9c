package errwire.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.json.Bytes;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Percent-encoding of UTF-8. */
public final class Percent {
  private Percent() {}

  /** Encodes every byte but letters, digits and these. */
  public static String encode(String text, String kept) {
    StringBuilder encoded = new StringBuilder();
    for (byte next : text.getBytes(UTF_8)) {
      if (next > 0 && (Character.isLetterOrDigit(next) || kept.indexOf(next) >= 0))
        encoded.append((char) next);
      else encoded.append(String.format("%%%02X", next));
    }
    return encoded.toString();
  }

  /** Text with a broken escape, or whose bytes are no UTF-8, stays as it is. */
  public static String decode(String text) {
    return Objects.requireNonNullElse(decodeExactly(text), text);
  }

  static @Nullable String decodeExactly(String text) {
    if (text.indexOf('%') < 0) return text;
    byte[] given = text.getBytes(UTF_8);
    Bytes bytes = new Bytes();
    for (int at = 0; at < given.length; at++) {
      if (given[at] != '%') {
        bytes.put(given[at]);
        continue;
      }
      if (at + 2 >= given.length
          || !java.util.HexFormat.isHexDigit(given[at + 1])
          || !java.util.HexFormat.isHexDigit(given[at + 2])) return null;
      bytes.put(Character.digit(given[at + 1], 16) * 16 + Character.digit(given[at + 2], 16));
      at += 2;
    }
    String decoded = new String(bytes.toArray(), UTF_8);
    return Arrays.equals(decoded.getBytes(UTF_8), bytes.toArray()) ? decoded : null;
  }
}
