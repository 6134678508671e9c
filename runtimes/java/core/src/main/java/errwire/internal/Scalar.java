package errwire.internal;

import errwire.internal.json.Limits;
import errwire.internal.json.Numbers;
import errwire.internal.json.Text;
import errwire.internal.json.Timestamps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types that hold no other. An enum is a string. */
public enum Scalar implements Shape {
  STRING,
  BOOLEAN,
  INTEGER,
  NUMBER,
  INT64,
  DECIMAL,
  TIMESTAMP,
  JSON;

  private static final Pattern DIGITS = Pattern.compile("-?[0-9]+");
  private static final Pattern DECIMAL_TEXT = Pattern.compile("-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?");
  private static final Pattern NUMBER_TEXT =
      Pattern.compile(DECIMAL_TEXT + "(?:[eE][+-]?[0-9]+)?|NaN|-?Infinity");

  @Override
  public Object write(Object value) {
    if (this == INT64) return value.toString();
    // The plain form of 1E+999999999 would fit no description, and hardly the heap.
    if (this == DECIMAL
        && value instanceof BigDecimal decimal
        && Math.abs((long) decimal.scale()) <= Limits.BYTES) return decimal.toPlainString();
    return value;
  }

  @Override
  public @Nullable Object fit(@Nullable Object wire) {
    if (this == JSON) return wire;
    Object fitted =
        wire instanceof String text
            ? fromText(text)
            : switch (this) {
              case BOOLEAN -> wire instanceof Boolean ? wire : null;
              case INTEGER -> wire instanceof Long ? wire : null;
              case NUMBER -> wire instanceof Number ? wire : null;
              case INT64, DECIMAL -> wire instanceof Long ? wire.toString() : null;
              default -> null;
            };
    return fitted == null ? MISFIT : fitted;
  }

  private @Nullable Object fromText(String text) {
    return switch (this) {
      case STRING, JSON -> text;
      case BOOLEAN ->
          (Text.lower(text).equals("true") || Text.lower(text).equals("false"))
              ? Boolean.valueOf(text)
              : null;
      case INTEGER -> {
        Long value = parseLong(text);
        yield value != null && Numbers.wire(value.longValue()) instanceof Long ? value : null;
      }
      case INT64 -> Objects.toString(parseLong(text), null);
      case NUMBER ->
          NUMBER_TEXT.matcher(text).matches() ? Numbers.wire(Double.parseDouble(text)) : null;
      case DECIMAL -> DECIMAL_TEXT.matcher(text).matches() ? text : null;
      case TIMESTAMP -> {
        Instant instant = Timestamps.parse(text);
        yield instant == null ? null : Timestamps.print(instant);
      }
    };
  }

  /** Long.parseLong alone also takes a plus, and the digits of other scripts. */
  private static @Nullable Long parseLong(String text) {
    try {
      return DIGITS.matcher(text).matches() ? Long.valueOf(text) : null;
    } catch (NumberFormatException outOfRange) {
      return null;
    }
  }

  @Override
  public @Nullable Object read(Object fitted) {
    return switch (this) {
      case STRING, BOOLEAN -> fitted;
      case INTEGER, INT64 -> fitted instanceof String text ? Long.valueOf(text) : fitted;
      case NUMBER ->
          fitted instanceof Number number
              ? number.doubleValue()
              : Double.parseDouble((String) fitted);
      case DECIMAL -> decimal((String) fitted);
      case TIMESTAMP -> Timestamps.parse((String) fitted);
      case JSON -> Values.frozenValue(fitted);
    };
  }

  private static BigDecimal decimal(String text) {
    if (text.length() < 1000) return new BigDecimal(text);
    int point = text.indexOf('.');
    BigDecimal size =
        new BigDecimal(
            integer(text.replace(".", "").replace("-", "")),
            point < 0 ? 0 : text.length() - point - 1);
    return text.startsWith("-") ? size.negate() : size;
  }

  /**
   * By halves, since the JDK's own parser takes quadratic time, and a peer can send a million
   * digits.
   */
  private static BigInteger integer(String digits) {
    if (digits.length() < 1000) return new BigInteger(digits);
    int half = digits.length() / 2;
    return integer(digits.substring(0, half))
        .multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(integer(digits.substring(half)));
  }
}
