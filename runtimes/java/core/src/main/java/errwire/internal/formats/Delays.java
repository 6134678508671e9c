package errwire.internal.formats;

import errwire.internal.json.Numbers;
import errwire.internal.json.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Delays as other systems state them. Each gives milliseconds, rounded up, or null. */
public final class Delays {
  private static final int MAX_LENGTH = 64;
  private static final Pattern SECONDS = Pattern.compile("\\d+(?:\\.\\d+)?");
  private static final Pattern MILLIS = Pattern.compile("\\d{1,15}(?:\\.\\d{1,15})?");
  private static final Pattern TERM =
      Pattern.compile("\\G(\\d+\\.?\\d*|\\.\\d+)(ns|us|\u00b5s|\u03bcs|ms|s|m|h)");
  private static final Map<String, String> NANOS =
      Map.of("ns", "1", "ms", "1e6", "s", "1e9", "m", "6e10", "h", "36e11");
  private static final List<String> MONTHS =
      Text.split("jan feb mar apr may jun jul aug sep oct nov dec", ' ');
  private static final String TIME =
      "(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d|60)";
  private static final List<Pattern> DATES =
      List.of(
          Pattern.compile(
              "[a-z]{3,9}, (?<day>\\d\\d?)[ -](?<month>[a-z]{3})[ -](?<year>[1-9]\\d{3}|\\d\\d) "
                  + TIME
                  + " (?:gmt|utc)"),
          Pattern.compile(
              "[a-z]{3} (?<month>[a-z]{3})  ?(?<day>\\d\\d?) " + TIME + " (?<year>[1-9]\\d{3})"));

  private Delays() {}

  static @Nullable Long ofMillis(Number number) {
    double millis = number.doubleValue();
    return millis >= 0 && millis <= (double) Numbers.MAX_INTEGER ? (long) Math.ceil(millis) : null;
  }

  static @Nullable Long ofMillis(String text) {
    return MILLIS.matcher(text).matches() ? ofMillis(Double.valueOf(text)) : null;
  }

  static @Nullable Long ofSeconds(String text) {
    return SECONDS.matcher(text).matches() ? ofDuration(text + "s") : null;
  }

  /** A Go duration, such as 1m30.5s. */
  static @Nullable Long ofDuration(String text) {
    if (text.length() > MAX_LENGTH) return null;
    String terms = text.startsWith("+") ? text.substring(1) : text;
    if (terms.equals("0")) return 0L;
    BigDecimal nanos = BigDecimal.ZERO;
    int end = 0;
    for (Matcher term = TERM.matcher(terms); term.find(); end = term.end()) {
      nanos =
          nanos.add(
              new BigDecimal(term.group(1))
                  .multiply(new BigDecimal(NANOS.getOrDefault(term.group(2), "1e3")))
                  .setScale(0, RoundingMode.DOWN));
    }
    BigDecimal millis = nanos.movePointLeft(6).setScale(0, RoundingMode.CEILING);
    return end == 0
            || end < terms.length()
            || millis.compareTo(BigDecimal.valueOf(Numbers.MAX_INTEGER)) > 0
        ? null
        : millis.longValue();
  }

  /**
   * The header Retry-After. A date counts from the response's own, since the two clocks may differ.
   */
  public static @Nullable Long ofRetryAfter(String text, String responseDate) {
    Instant until = date(text);
    if (until == null) return ofSeconds(text);
    return Math.max(
        0,
        Duration.between(Objects.requireNonNullElseGet(date(responseDate), Instant::now), until)
            .toMillis());
  }

  private static @Nullable Instant date(String text) {
    Matcher parts =
        DATES.stream()
            .map(shape -> shape.matcher(Text.lower(text)))
            .filter(Matcher::matches)
            .findFirst()
            .orElse(null);
    if (parts == null) return null;
    ToIntFunction<String> part = name -> Integer.parseInt(parts.group(name));
    int year = part.applyAsInt("year");
    int latest = LocalDate.now(ZoneOffset.UTC).getYear() + 50;
    try {
      return LocalDate.of(
              year < 100 ? latest - (latest - year) % 100 : year,
              MONTHS.indexOf(parts.group("month")) + 1,
              part.applyAsInt("day"))
          .atTime(part.applyAsInt("hour"), part.applyAsInt("minute"))
          .plusSeconds(part.applyAsInt("second"))
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  /** As protobuf's JSON and Go both read it. */
  static String print(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString().replace(".000", "") + "s";
  }
}
