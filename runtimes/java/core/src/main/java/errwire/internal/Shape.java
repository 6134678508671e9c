package errwire.internal;

import errwire.codegen.V1;
import errwire.internal.json.JsonParser;
import errwire.internal.json.Limits;
import errwire.internal.json.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A declared type: how its Java value is written, which wire values fit it, and how one is read.
 */
public interface Shape extends V1.Type {
  /** What {@link #fit} gives for a value that does not. */
  Object MISFIT = new Object();

  /** Gives the declared forms, and leaves to {@link Values} what holds for any value. */
  @Nullable Object write(Object value);

  /** The value in the form that this type is written in, or MISFIT. */
  @Nullable Object fit(@Nullable Object wire);

  /** The Java value of what {@link #fit} gave. */
  @Nullable Object read(Object fitted);

  /** The paths of the sensitive fields inside a value. */
  default List<String> sensitivePaths() {
    return List.of();
  }

  /**
   * The value whose JSON text a string is, if that is within the levels of a detail. Else the value
   * itself.
   */
  static @Nullable Object unquoted(@Nullable Object wire) {
    try {
      return wire instanceof String text ? JsonParser.parse(text, Limits.VALUE_LEVELS - 1) : wire;
    } catch (Refusal noJson) {
      return wire;
    }
  }

  private static List<String> pathsThrough(Shape item) {
    return item.sensitivePaths().stream().map(path -> "*." + path).toList();
  }

  private static List<@Nullable Object> eachItem(
      Object list, Function<Object, @Nullable Object> change) {
    List<@Nullable Object> changed = new ArrayList<>();
    for (Object item : (List<?>) list) changed.add(item == null ? null : change.apply(item));
    return changed;
  }

  private static Map<Object, @Nullable Object> eachValue(
      Object map, Function<Object, @Nullable Object> change) {
    Map<Object, @Nullable Object> changed = new LinkedHashMap<>();
    ((Map<?, ?>) map)
        .forEach((key, value) -> changed.put(key, value == null ? null : change.apply(value)));
    return changed;
  }

  /** {@code list<T>}. */
  record ListOf(Shape item) implements Shape {
    @Override
    public Object write(Object value) {
      return eachItem(value, item::write);
    }

    @Override
    public Object fit(@Nullable Object wire) {
      if (!(unquoted(wire) instanceof List<?> items)) return MISFIT;
      List<@Nullable Object> fitted = new ArrayList<>(items.size());
      for (Object each : items) {
        Object value = item.fit(each);
        if (value == MISFIT) return MISFIT;
        fitted.add(value);
      }
      return fitted;
    }

    @Override
    public Object read(Object fitted) {
      return Collections.unmodifiableList(eachItem(fitted, item::read));
    }

    @Override
    public List<String> sensitivePaths() {
      return pathsThrough(item);
    }
  }

  /** {@code map<T>}. */
  record MapOf(Shape item) implements Shape {
    @Override
    public Object write(Object value) {
      return eachValue(value, item::write);
    }

    @Override
    public Object fit(@Nullable Object wire) {
      if (!(unquoted(wire) instanceof Map<?, ?> members)) return MISFIT;
      Map<Object, @Nullable Object> fitted = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        Object value = item.fit(member.getValue());
        if (value == MISFIT) return MISFIT;
        fitted.put(member.getKey(), value);
      }
      return fitted;
    }

    @Override
    public Object read(Object fitted) {
      return Collections.unmodifiableMap(eachValue(fitted, item::read));
    }

    @Override
    public List<String> sensitivePaths() {
      return pathsThrough(item);
    }
  }
}
