package errwire.internal;

import errwire.Fields;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fresh copy of a generated record's fields, which knows the paths of the sensitive ones. */
public final class FieldValues extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;

  private final transient Supplier<List<String>> sensitivePaths;

  FieldValues(Supplier<List<String>> sensitivePaths) {
    this.sensitivePaths = sensitivePaths;
  }

  /** For a record that stands where no catalog declares it, since no mark covers it there. */
  public static Map<String, @Nullable Object> withoutSensitive(Fields record) {
    Map<String, @Nullable Object> values = record.toMap();
    if (values instanceof FieldValues known)
      for (String path : known.sensitivePaths.get()) remove(values, List.of(path.split("\\.", -1)));
    return values;
  }

  private static void remove(@Nullable Object holder, List<String> path) {
    String step = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (step.equals("*")) {
      Object items = holder instanceof Map<?, ?> members ? members.values() : holder;
      if (items instanceof Collection<?> all) for (Object item : all) remove(item, rest);
    } else if (holder instanceof Map<?, ?> members) {
      if (rest.isEmpty()) members.remove(step);
      else remove(members.get(step), rest);
    }
  }
}
