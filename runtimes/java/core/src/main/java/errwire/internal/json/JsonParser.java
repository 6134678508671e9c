package errwire.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads JSON into wire values: null, Boolean, Long, Double, String, List and Map. */
public final class JsonParser {
  /** More than a description within its limits has, and little for any thread's stack. */
  private static final int MAX_DEPTH = 2 * Limits.CAUSE_LEVELS + Limits.VALUE_LEVELS + 8;

  private final byte[] bytes;
  private final int maxDepth;
  private int at;

  private JsonParser(byte[] bytes, int start, int maxDepth) {
    this.bytes = bytes;
    this.at = start;
    this.maxDepth = maxDepth;
  }

  /** Reads a document, after one byte-order mark. */
  public static @Nullable Object parse(byte[] bytes) throws Refusal {
    boolean marked =
        bytes.length >= 3
            && bytes[0] == (byte) 0xEF
            && bytes[1] == (byte) 0xBB
            && bytes[2] == (byte) 0xBF;
    return new JsonParser(bytes, marked ? 3 : 0, MAX_DEPTH).whole();
  }

  /** Reads JSON text that stands in a string. */
  public static @Nullable Object parse(String text, int levels) throws Refusal {
    return new JsonParser(text.getBytes(UTF_8), 0, levels).whole();
  }

  private @Nullable Object whole() throws Refusal {
    Object value = value(1);
    skipSpace();
    if (at < bytes.length) throw Refusal.notJson();
    return value;
  }

  private int peek() {
    return at < bytes.length ? bytes[at] : 0;
  }

  private int skipSpace() {
    int next = peek();
    while (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
      at++;
      next = peek();
    }
    return next;
  }

  private boolean take(char expected) {
    if (skipSpace() != expected) return false;
    at++;
    return true;
  }

  private void expect(char expected) throws Refusal {
    if (!take(expected)) throw Refusal.notJson();
  }

  private @Nullable Object value(int depth) throws Refusal {
    return switch (skipSpace()) {
      case '"' -> string();
      case '{' -> depth > maxDepth ? tooDeep() : object(depth);
      case '[' -> depth > maxDepth ? tooDeep() : array(depth);
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", null);
      default -> number();
    };
  }

  private @Nullable Object word(String word, @Nullable Boolean value) throws Refusal {
    for (int index = 0; index < word.length(); index++, at++)
      if (peek() != word.charAt(index)) throw Refusal.notJson();
    return value;
  }

  /**
   * In a document, it is checked and left out, so that the reader of its format finds which limit
   * it is past, if it reads so far.
   */
  private Object tooDeep() throws Refusal {
    if (maxDepth != MAX_DEPTH) throw Refusal.tooNested();
    Deque<Character> closers = new ArrayDeque<>();
    do {
      if (Objects.equals(closers.peek(), '}')) key();
      char closer = take('[') ? ']' : take('{') ? '}' : 0;
      if (closer != 0 && !take(closer)) {
        closers.push(closer);
        continue;
      }
      if (closer == 0) value(0);
      while (!closers.isEmpty() && !take(',')) expect(closers.pop());
    } while (!closers.isEmpty());
    return List.of();
  }

  private String key() throws Refusal {
    if (skipSpace() != '"') throw Refusal.notJson();
    String key = string();
    expect(':');
    return key;
  }

  private Object object(int depth) throws Refusal {
    at++;
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (take('}')) return members;
    do {
      members.put(key(), value(depth + 1));
    } while (take(','));
    expect('}');
    return members;
  }

  private Object array(int depth) throws Refusal {
    at++;
    List<@Nullable Object> items = new ArrayList<>();
    if (take(']')) return items;
    do {
      items.add(value(depth + 1));
    } while (take(','));
    expect(']');
    return items;
  }

  private String string() throws Refusal {
    at++;
    String run = run();
    if (bytes[at++] == '"') return run;
    StringBuilder text = new StringBuilder(run);
    do {
      text.append(escaped()).append(run());
    } while (bytes[at++] != '"');
    return Text.mend(text.toString());
  }

  /** The text up to the next quote or backslash. */
  private String run() throws Refusal {
    int start = at;
    boolean ascii = true;
    for (int end = start; end < bytes.length; end++) {
      byte next = bytes[end];
      if (next == '"' || next == '\\') {
        at = end;
        return ascii
            ? new String(bytes, start, end - start, ISO_8859_1)
            : Text.decode(bytes, start, end);
      }
      if (next < ' ') {
        if (next >= 0) break;
        ascii = false;
      }
    }
    throw Refusal.notJson();
  }

  private char escaped() throws Refusal {
    int letter = peek();
    at++;
    int simple = "\"\\/bfnrt".indexOf(letter);
    if (simple >= 0) return "\"\\/\b\f\n\r\t".charAt(simple);
    if (letter != 'u') throw Refusal.notJson();
    int unit = 0;
    for (int count = 0; count < 4; count++, at++) {
      int digit = peek() > 0 ? Character.digit(peek(), 16) : -1;
      if (digit < 0) throw Refusal.notJson();
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  private void digits() throws Refusal {
    int start = at;
    while (peek() >= '0' && peek() <= '9') at++;
    if (at == start) throw Refusal.notJson();
  }

  private Object number() throws Refusal {
    int start = at;
    if (peek() == '-') at++;
    int first = at;
    if (peek() == '0') at++;
    else digits();
    int whole = at;
    if (peek() == '.') {
      at++;
      digits();
    }
    if (peek() == 'e' || peek() == 'E') {
      at++;
      if (peek() == '+' || peek() == '-') at++;
      digits();
    }
    if (at == whole && at - first <= 18) {
      long value = 0;
      for (int index = first; index < at; index++) value = value * 10 + (bytes[index] - '0');
      return Numbers.wire(first == start ? value : -value);
    }
    String text = new String(bytes, start, at - start, ISO_8859_1);
    return at == whole ? text : Numbers.wire(Double.parseDouble(text));
  }
}
