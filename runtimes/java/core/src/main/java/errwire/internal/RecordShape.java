package errwire.internal;

import errwire.Fields;
import errwire.codegen.V1;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record of the catalog, or an error's details. */
public final class RecordShape implements Shape, V1.RecordType {
  private record Field(String name, Shape shape, boolean optional, boolean sensitive) {}

  private final Function<V1.Row, Fields> constructor;
  private final List<Field> fields = new ArrayList<>();

  public RecordShape(Function<V1.Row, Fields> constructor) {
    this.constructor = constructor;
  }

  @Override
  public RecordShape field(String name, V1.Type type) {
    fields.add(new Field(name, (Shape) type, false, false));
    return this;
  }

  @Override
  public RecordShape optional(String name, V1.Type type) {
    fields.add(new Field(name, (Shape) type, true, false));
    return this;
  }

  @Override
  public RecordShape sensitive() {
    Field last = fields.remove(fields.size() - 1);
    fields.add(new Field(last.name, last.shape, last.optional, true));
    return this;
  }

  @Override
  public Map<String, @Nullable Object> toMap(@Nullable Object... values) {
    Map<String, @Nullable Object> members = new FieldValues(this::sensitivePaths);
    for (int at = 0; at < values.length; at++) {
      Field field = fields.get(at);
      Object value = values[at];
      if (value != null) members.put(field.name, field.shape.write(value));
      else if (!field.optional) members.put(field.name, null);
    }
    return members;
  }

  @Override
  public String print(Fields value) {
    Description holder = new Description();
    holder.details = holder.toWire(value.toMap());
    holder.sensitive = sensitivePaths();
    String members = Mark.masked(holder).details.toString();
    return value.getClass().getSimpleName()
        + "["
        + members.substring(1, members.length() - 1)
        + "]";
  }

  @Override
  public Object write(Object value) {
    return ((Fields) value).toMap();
  }

  @Override
  public Object fit(@Nullable Object wire) {
    Map<String, @Nullable Object> members = Values.asObject(Shape.unquoted(wire));
    Map<String, @Nullable Object> fitted = members == null ? null : fit(members, false);
    return fitted == null ? MISFIT : fitted;
  }

  /**
   * Null for a misfit. In a foreign description's details, a value of the type json may come as its
   * text.
   */
  @SuppressWarnings("ReferenceEquality") // The members are copied only once one of them changes.
  @Nullable Map<String, @Nullable Object> fit(
      Map<String, @Nullable Object> members, boolean foreign) {
    Map<String, @Nullable Object> fitted = members;
    for (Field field : fields) {
      Object given = members.get(field.name);
      if (given == null && !members.containsKey(field.name)) {
        if (field.optional) continue;
        return null;
      }
      Object value = given == null && field.optional ? null : field.shape.fit(given);
      if (value == MISFIT) return null;
      if (foreign && field.shape == Scalar.JSON) {
        Object parsed = Shape.unquoted(given);
        if (!(parsed instanceof String)) value = parsed;
      }
      boolean absent = value == null && field.optional;
      if (value == given && !absent) continue;
      if (fitted == members) fitted = new LinkedHashMap<>(members);
      if (absent) fitted.remove(field.name);
      else fitted.put(field.name, value);
    }
    return fitted;
  }

  @Override
  public Fields read(Object fitted) {
    Map<?, ?> members = (Map<?, ?>) fitted;
    Iterator<Field> each = fields.iterator();
    return constructor.apply(
        new V1.Row() {
          @Override
          @SuppressWarnings({
            "unchecked",
            "TypeParameterUnusedInFormals",
            "NullAway"
          }) // The generator knows each field's type.
          public <T> T next() {
            Field field = each.next();
            Object value = members.get(field.name);
            return value == null ? null : (T) field.shape.read(value);
          }
        });
  }

  @Override
  public List<String> sensitivePaths() {
    return fields.stream()
        .flatMap(
            field ->
                field.sensitive
                    ? Stream.of(field.name)
                    : field.shape.sensitivePaths().stream().map(path -> field.name + "." + path))
        .sorted()
        .toList();
  }
}
