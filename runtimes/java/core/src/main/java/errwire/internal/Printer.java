package errwire.internal;

import errwire.internal.json.JsonWriter;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** A description as text for an operator. */
public final class Printer {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Set<String> SHOWN_APART =
      Set.of(
          "category",
          "status",
          "domain",
          "code",
          "message",
          "cause",
          "causes",
          "stack_trace",
          "sensitive");

  private Printer() {}

  public static String print(Description description) {
    StringJoiner lines = new StringJoiner("\n");
    print(description, "", "", lines);
    return lines.toString();
  }

  /** Another service's text must neither forge a line of the log nor steer a terminal. */
  public static String printable(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(found -> String.format("\\\\u%04x", (int) found.group().charAt(0)));
  }

  private static void print(Description each, String indent, String lead, StringJoiner lines) {
    String identity = (each.domain.isEmpty() ? "" : each.domain + "/") + each.code;
    lines.add(
        indent
            + lead
            + printable(
                identity + " (" + each.category + " " + each.status + "): " + each.message));
    JsonForm.members(each)
        .forEach(
            (key, value) -> {
              if (!SHOWN_APART.contains(key))
                lines.add(indent + "  " + printable(key + ": " + JsonWriter.asString(value)));
            });
    each.stack
        .lines()
        .forEach(line -> lines.add(indent + "    " + printable(line.replace("\t", "  "))));
    for (Description cause : each.causes) print(cause, indent + "  ", "caused by ", lines);
  }
}
