package errwire.internal.formats;

import errwire.internal.Description;
import errwire.internal.JsonForm;
import errwire.internal.Values;
import errwire.internal.gen.BasicsRules;
import errwire.internal.json.Text;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds what a response's headers say, and its body did not. */
public final class ResponseHeaders {
  private static final Pattern IDENTITY = Pattern.compile("(?:([\\w.:%-]+)/)?([\\w.:%-]+)");

  private ResponseHeaders() {}

  /** An ID of zeros is none. */
  public static boolean isId(String text) {
    return !text.isEmpty() && BasicsRules.AS_ZEROS.read(text, Head.NONE) == null;
  }

  static void complete(Description read, Head head) {
    if (read.correlationId.isEmpty())
      read.correlationId =
          head.first(BasicsRules.ID_HEADERS, id -> isId(id) ? id : null).orElse("");
    if (read.retryAfterMs == null)
      read.retryAfterMs =
          head.first(BasicsRules.MILLISECOND_HEADERS, Delays::ofMillis)
              .orElseGet(() -> Delays.ofRetryAfter(head.get("retry-after"), head.get("date")));
    if (!read.foreign) return;
    if (read.retryable == null)
      read.retryable =
          head.first(
                  BasicsRules.RETRY_HEADERS,
                  text -> Map.of("true", true, "false", false).get(Text.lower(text)))
              .orElse(null);
    read.delayed = read.retryAfterMs != null;
    addIdentity(read, head.get("x-error-code"));
    if (read.code.isEmpty())
      read.code =
          head.first(
                  BasicsRules.CODE_HEADERS,
                  text -> (String) BasicsRules.AS_SHAPE_NAME.read(text, head))
              .orElse("");
    addChallenge(read, Challenges.bearer(head.get("www-authenticate")));
  }

  private static void addIdentity(Description read, String header) {
    Matcher parts = IDENTITY.matcher(header);
    if (header.length() > 512 || !parts.matches()) return;
    String code = Percent.decodeExactly(parts.group(2));
    String domain = Percent.decodeExactly(Objects.toString(parts.group(1), ""));
    if (code == null || domain == null || !(read.code.isEmpty() || read.code.equals(code))) return;
    read.code = code;
    read.domain = Text.or(read.domain, domain);
  }

  private static void addChallenge(Description read, Map<String, String> parameters) {
    String code = parameters.getOrDefault("error", "");
    if (code.isEmpty() || !(read.code.isEmpty() || read.code.equals(code))) return;
    read.code = code;
    read.message = Text.or(read.message, parameters.getOrDefault("error_description", ""));
    read.helpUrl = Text.or(read.helpUrl, parameters.getOrDefault("error_uri", ""));
    read.details =
        Values.merged(JsonForm.texts("scope", parameters.getOrDefault("scope", "")), read.details);
  }
}
