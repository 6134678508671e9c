package errwire.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.json.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the header WWW-Authenticate. */
final class Challenges {
  private static final int MAX_BYTES = 16 * 1024;

  /**
   * A parameter, or else a word. The quantifiers are possessive, since backtracking would recurse
   * for each character.
   */
  private static final Pattern PART =
      Pattern.compile(
          "\\G(?<gap>[ \t,]*+)(?:(?<name>[\\w!#$%&'*+.^`|~-]++)[ \t]*+=[ \t]*+"
              + "(?:\"(?<quoted>(?:[^\"\\\\]++|\\\\.)*+)\"|(?<bare>[^ \t,\"=]++))|(?<word>[^ \t,\"]++))",
          Pattern.DOTALL);

  private Challenges() {}

  /** The parameters of the first Bearer challenge, by names in lower case. */
  static Map<String, String> bearer(String header) {
    Map<String, String> parameters = new HashMap<>();
    boolean inBearer = false;
    for (Matcher part = PART.matcher(header.getBytes(UTF_8).length > MAX_BYTES ? "" : header);
        part.find(); ) {
      if (part.group("name") != null) {
        if (inBearer)
          parameters.put(
              Text.lower(part.group("name")),
              part.group("bare") != null
                  ? part.group("bare")
                  : part.group("quoted").replaceAll("(?s)\\\\(.)", "$1"));
      } else if (part.start() == 0 || part.group("gap").contains(",")) {
        if (inBearer) break;
        inBearer = Text.lower(part.group("word")).equals("bearer");
      }
    }
    return parameters;
  }
}
