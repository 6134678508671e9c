package errwire.internal.json;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Numbers as the wire has them: a Long within 2^53, any other finite one as a Double, and the rest
 * as text.
 */
public final class Numbers {
  public static final long MAX_INTEGER = 1L << 53;

  private Numbers() {}

  public static Object wire(long value) {
    return value >= -MAX_INTEGER && value <= MAX_INTEGER ? (Object) value : Long.toString(value);
  }

  public static Object wire(double value) {
    if (!Double.isFinite(value)) return Double.toString(value);
    if (Math.abs(value) <= (double) MAX_INTEGER && value == Math.rint(value)) return (long) value;
    return value;
  }

  /** As ECMAScript prints it. */
  public static String print(double value) {
    return print(value, false);
  }

  /** For JSON text, where digits alone beyond 2^53 would be read as a string. */
  static String printFloat(double value) {
    return print(value, Math.abs(value) > (double) MAX_INTEGER);
  }

  private static String print(double value, boolean withExponent) {
    BigDecimal shortest = shortest(Math.abs(value));
    String digits = shortest.unscaledValue().toString();
    int point = digits.length() - shortest.scale();
    String sign = value < 0 ? "-" : "";
    if (!withExponent && point > -6 && point <= 21) return sign + shortest.toPlainString();
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return sign + digits.charAt(0) + fraction + (point > 0 ? "e+" : "e") + (point - 1);
  }

  /** Before Java 19, Double.toString may give more digits than are needed. */
  private static BigDecimal shortest(double value) {
    BigDecimal printed = new BigDecimal(Double.toString(value)).stripTrailingZeros();
    // No two decimals of up to 15 digits are the same normal double.
    if (printed.precision() <= 15 && value >= Double.MIN_NORMAL) return printed;
    BigDecimal exact = new BigDecimal(value);
    for (int digits = value >= Double.MIN_NORMAL ? 15 : 1; ; digits++) {
      // Above a power of two the doubles are further apart, so the nearest decimal may miss where
      // the next one fits.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) return rounded.stripTrailingZeros();
      }
    }
  }
}
