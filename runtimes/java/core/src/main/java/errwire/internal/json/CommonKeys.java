package errwire.internal.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The keys that nearly every description has. A shared string needs no copy and no new hash. */
final class CommonKeys {
  private static final String[] KEYS = {
    "type",
    "category",
    "status",
    "domain",
    "code",
    "message",
    "retryable",
    "details",
    "correlation_id"
  };
  private static final byte[][] QUOTED =
      Arrays.stream(KEYS).map(key -> (key + '"').getBytes(US_ASCII)).toArray(byte[][]::new);

  private CommonKeys() {}

  /** The key whose text and closing quote stand there. */
  static @Nullable String startingAt(byte[] bytes, int start) {
    for (int at = 0; at < QUOTED.length; at++) {
      byte[] quoted = QUOTED[at];
      int end = start + quoted.length;
      if (end <= bytes.length
          && bytes[start] == quoted[0]
          && Arrays.equals(bytes, start, end, quoted, 0, quoted.length)) return KEYS[at];
    }
    return null;
  }
}
