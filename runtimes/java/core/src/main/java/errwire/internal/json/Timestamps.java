package errwire.internal.json;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 3339, without what Instant.parse adds to it: leap seconds, 24:00 and long years. */
public final class Timestamps {
  private static final Pattern SHAPE =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)[Tt](\\d\\d):(\\d\\d):(\\d\\d)(?:\\.(\\d{1,3})\\d*)?(?:[Zz]|([+-])([01]\\d|2[0-3]):([0-5]\\d))");
  private static final DateTimeFormatter WIRE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);
  private static final Instant FIRST = Instant.parse("0001-01-01T00:00:00Z");
  private static final Instant END = Instant.parse("+10000-01-01T00:00:00Z");

  private Timestamps() {}

  /** Null outside the years 0001 to 9999. */
  public static @Nullable String print(Instant instant) {
    return instant.isBefore(FIRST) || !instant.isBefore(END) ? null : WIRE.format(instant);
  }

  public static @Nullable Instant parse(String text) {
    Matcher found = SHAPE.matcher(text);
    if (!found.matches()) return null;
    try {
      int millis =
          found.group(7) == null ? 0 : Integer.parseInt((found.group(7) + "00").substring(0, 3));
      LocalDateTime local =
          LocalDateTime.of(
              part(found, 1),
              part(found, 2),
              part(found, 3),
              part(found, 4),
              part(found, 5),
              part(found, 6),
              millis * 1_000_000);
      long offset = found.group(8) == null ? 0 : part(found, 9) * 60L + part(found, 10);
      return local
          .plusMinutes("-".equals(found.group(8)) ? offset : -offset)
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  private static int part(Matcher found, int group) {
    return Integer.parseInt(found.group(group));
  }
}
