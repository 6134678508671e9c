package errwire.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Well-formed text, in and out of UTF-8. */
public final class Text {
  private static final char REPLACEMENT = '\uFFFD';

  private Text() {}

  /** The first, unless it is empty. */
  public static String or(String text, String otherwise) {
    return text.isEmpty() ? otherwise : text;
  }

  /** Replaces each lone surrogate, which the JDK would encode as "?". Null is empty. */
  public static String mend(@Nullable String text) {
    if (text == null) return "";
    char[] mended = null;
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if (!Character.isSurrogate(unit)) continue;
      if (at + 1 < text.length() && Character.isSurrogatePair(unit, text.charAt(at + 1))) {
        at++;
        continue;
      }
      if (mended == null) mended = text.toCharArray();
      mended[at] = REPLACEMENT;
    }
    return mended == null ? text : new String(mended);
  }

  /**
   * Decodes as WHATWG does. The JDK differs only for an encoded surrogate, which it takes for one
   * bad sequence.
   */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) return text;
    byte[] copy = Arrays.copyOfRange(bytes, from, to);
    for (int at = 0; at + 1 < copy.length; at++) {
      if (copy[at] == (byte) 0xED && (copy[at + 1] & 0xE0) == 0xA0) copy[at] = (byte) 0xFF;
    }
    return new String(copy, UTF_8);
  }

  /** The first characters, counted as code points. */
  public static String head(String text, int characters) {
    int end = 0;
    for (int taken = 0; taken < characters && end < text.length(); taken++)
      end += Character.charCount(text.codePointAt(end));
    return text.substring(0, end);
  }

  /** As many whole characters as fit into this many bytes of UTF-8. */
  public static String headBytes(String text, int bytes) {
    int end = 0;
    for (int left = bytes; end < text.length(); ) {
      int point = text.codePointAt(end);
      left -= point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      if (left < 0) break;
      end += Character.charCount(point);
    }
    return text.substring(0, end);
  }

  /** Lowers ASCII letters alone, so that no other letter turns into one. */
  public static String lower(String text) {
    char[] units = text.toCharArray();
    for (int at = 0; at < units.length; at++)
      if (units[at] >= 'A' && units[at] <= 'Z') units[at] = (char) (units[at] + 32);
    return new String(units);
  }

  /** The parts between separators, with the empty ones. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end; (end = text.indexOf(separator, start)) >= 0; start = end + 1)
      parts.add(text.substring(start, end));
    parts.add(text.substring(start));
    return parts;
  }

  /** An exception's message, or nothing where asking for it fails. */
  public static String messageOf(Throwable thrown) {
    try {
      return mend(thrown.getMessage());
    } catch (RuntimeException | StackOverflowError unreadable) {
      return "";
    }
  }
}
