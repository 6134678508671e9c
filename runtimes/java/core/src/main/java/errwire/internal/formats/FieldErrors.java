package errwire.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.Values;
import errwire.internal.formats.Rules.Kind;
import errwire.internal.gen.BasicsRules;
import errwire.internal.json.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the lists and maps in which other systems tell what is wrong with each field. */
public final class FieldErrors {
  public static final Kind AS_VIOLATIONS = (value, head) -> read(value, false);
  public static final Kind AS_FIELD_LISTS = (value, head) -> read(value, true);
  public static final Kind AS_FIELD_ERROR = (value, head) -> oneError(value, true);
  public static final Kind AS_PLAIN_ERROR = (value, head) -> oneError(value, false);

  private static final int MAX_VALUES = 10_000;
  private static final int MAX_PATH_BYTES = 256;
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,9}");

  private final List<Map<String, @Nullable Object>> found = new ArrayList<>();
  private final boolean onlyInLists;
  private int values;

  private FieldErrors(boolean onlyInLists) {
    this.onlyInLists = onlyInLists;
  }

  private static @Nullable Object read(@Nullable Object value, boolean onlyInLists) {
    FieldErrors errors = new FieldErrors(onlyInLists);
    if (!(value instanceof List || value instanceof Map) || !errors.add(value, "", 0, -1))
      return null;
    return onlyInLists && errors.found.isEmpty() ? null : errors.found;
  }

  private static @Nullable Object oneError(@Nullable Object value, boolean withField) {
    Map<String, @Nullable Object> error = errorIn(value);
    return error != null && fieldOf(error).isEmpty() != withField ? value : null;
  }

  /**
   * An object of nothing but lists and objects is a map, whose fields may well be called "name" or
   * "path".
   */
  private static @Nullable Map<String, @Nullable Object> errorIn(@Nullable Object value) {
    Map<String, @Nullable Object> members = Values.asObject(value);
    if (members == null
        || members.values().stream()
            .allMatch(each -> each == null || each instanceof List || each instanceof Map))
      return null;
    Map<String, @Nullable Object> error = Reading.run(members, BasicsRules.VIOLATION_STEPS);
    return error.values().stream().allMatch(""::equals) ? null : error;
  }

  private static String fieldOf(Map<String, @Nullable Object> error) {
    return Objects.toString(error.get("field"), "");
  }

  /** False where the value is not field errors. {@code index} is its place in a list, or -1. */
  private boolean add(@Nullable Object value, String path, int depth, int index) {
    if (++values > MAX_VALUES
        || depth > Limits.VALUE_LEVELS
        || path.getBytes(UTF_8).length > MAX_PATH_BYTES) return false;
    if (value instanceof String text)
      return (index >= 0 || !onlyInLists) && found.add(Map.of("field", path, "description", text));
    Map<String, @Nullable Object> members = Values.asObject(value);
    Map<String, @Nullable Object> error =
        index >= 0 || (!onlyInLists && depth > 0 && members != null && isMarked(members))
            ? errorIn(value)
            : null;
    if (error != null)
      return found.add(
          Values.merged(
              error,
              Map.of(
                  "field",
                  fieldOf(error).equals(path) ? path : FieldPaths.below(path, fieldOf(error)))));
    String here = index >= 0 ? path + "[" + index + "]" : path;
    if (value instanceof List<?> items)
      return IntStream.range(0, items.size())
          .allMatch(at -> add(items.get(at), here, depth + 1, at));
    if (members == null) return false;
    for (String key :
        members.keySet().stream().sorted(Comparator.comparingLong(FieldErrors::place)).toList()) {
      boolean whole = BasicsRules.WHOLE_OBJECT_KEYS.contains(Names.plain(key));
      if (!add(
          members.get(key),
          whole ? here : FieldPaths.below(here, FieldPaths.ofText(key)),
          depth + 1,
          -1)) return false;
    }
    return true;
  }

  private static boolean isMarked(Map<String, @Nullable Object> members) {
    Reading reading = new Reading(members, Head.NONE);
    return BasicsRules.ERROR_MARKS.stream()
        .anyMatch(mark -> reading.valueAt(mark, Kinds.AS_TEXT) != null);
  }

  /** Keys that are indexes come first, as JavaScript has them. */
  private static long place(String key) {
    long index = INDEX.matcher(key).matches() ? Long.parseLong(key) : Long.MAX_VALUE;
    return index < 0xFFFF_FFFFL ? index : Long.MAX_VALUE;
  }
}
