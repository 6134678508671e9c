package errwire.internal;

import errwire.internal.json.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The paths of sensitive details: how they are read, and what they mask. */
public final class Mark {
  /** The detail that carries the mark in formats that have no member for it. */
  public static final String DETAIL = "errwire-sensitive";

  private static final String REDACTED = "[redacted]";
  private static final int MAX_PATHS = 256;
  private static final List<String> EVERYTHING = List.of("*");
  private static final Pattern STEP = Pattern.compile("\\*|[A-Za-z0-9_]+");
  private static final Pattern DETAILS_KEY = Pattern.compile("\"(?:details|metadata)\"\\s*:");

  private Mark() {}

  /** Sets the mark from the member and from the detail, which it takes out. */
  static void read(Description description, @Nullable Object member) {
    boolean inDetails = description.details.containsKey(DETAIL);
    if (member == null && !inDetails) return;
    List<@Nullable Object> paths = new ArrayList<>();
    if (member instanceof List<?> items) paths.addAll(items);
    else if (member != null) paths.add(null);
    if (inDetails) {
      description.details = new LinkedHashMap<>(description.details);
      if (description.details.remove(DETAIL) instanceof String text)
        paths.addAll(Text.split(text, ','));
      else paths.add(null);
    }
    boolean sound = paths.size() <= MAX_PATHS && paths.stream().allMatch(Mark::isPath);
    description.sensitive =
        sound ? paths.stream().map(String::valueOf).distinct().toList() : EVERYTHING;
  }

  private static boolean isPath(@Nullable Object path) {
    return path instanceof String text
        && Text.split(text, '.').stream().allMatch(step -> STEP.matcher(step).matches());
  }

  /** The details, with the mark among them. */
  public static Map<String, @Nullable Object> inDetails(Description description) {
    if (description.details.isEmpty() || description.sensitive.isEmpty())
      return description.details;
    return Values.merged(
        description.details, Map.of(DETAIL, String.join(",", description.sensitive)));
  }

  /** Text that may be an error's body, without all from its details on. */
  public static String maskedText(String text) {
    Matcher found = DETAILS_KEY.matcher(text);
    return found.find() ? text.substring(0, found.end()) + REDACTED : text;
  }

  /** Masks a tree that is the caller's own copy. */
  public static Description masked(Description root) {
    for (Description each : root.tree()) {
      if (each.sensitive.isEmpty()) continue;
      List<List<String>> paths =
          each.sensitive.stream().map(path -> Text.split(path, '.')).toList();
      each.details = maskMembers(each.details, paths, 0);
      if (each.context.containsKey("malformed_details"))
        each.addContext("malformed_details", REDACTED);
    }
    return root;
  }

  private static Map<String, @Nullable Object> maskMembers(
      Map<String, @Nullable Object> members, List<List<String>> paths, int at) {
    Map<String, @Nullable Object> masked = new LinkedHashMap<>();
    members.forEach(
        (key, value) -> {
          List<List<String>> going =
              paths.stream()
                  .filter(path -> path.get(at).equals("*") || path.get(at).equals(key))
                  .toList();
          masked.put(key, going.isEmpty() ? value : mask(value, going, at + 1));
        });
    return masked;
  }

  private static Object mask(@Nullable Object value, List<List<String>> paths, int at) {
    if (paths.stream().anyMatch(path -> path.size() == at)) return REDACTED;
    Map<String, @Nullable Object> members = Values.asObject(value);
    if (members != null) return maskMembers(members, paths, at);
    if (value instanceof List<?> items && paths.stream().allMatch(path -> path.get(at).equals("*")))
      return items.stream().map(item -> mask(item, paths, at + 1)).toList();
    return REDACTED;
  }
}
