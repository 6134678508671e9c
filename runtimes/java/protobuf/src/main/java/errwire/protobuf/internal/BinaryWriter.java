package errwire.protobuf.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.Description;
import errwire.internal.JsonForm;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes errwire.v1.ErrorDescription. */
public final class BinaryWriter {
  private final ProtoWriter out = new ProtoWriter();

  private BinaryWriter() {}

  public static byte[] write(Description description) {
    BinaryWriter writer = new BinaryWriter();
    writer.description(description);
    return writer.out.toArray();
  }

  private void description(Description from) {
    Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
    JsonForm.members(alone(from))
        .forEach(
            (key, value) -> {
              int number = BinaryReader.FIELDS.indexOf(key) + 1;
              if (number == 0) extensions.put(key, value);
              else member(number, value);
            });
    int causes = BinaryReader.FIELDS.indexOf("causes") + 1;
    for (Description cause : from.causes) out.message(causes, () -> description(cause));
    if (!from.causes.isEmpty())
      out.text(BinaryReader.FIELDS.indexOf("cause") + 1, from.causes.get(0).message);
    if (!extensions.isEmpty()) out.message(BinaryReader.EXTENSIONS, () -> struct(extensions));
  }

  private static Description alone(Description from) {
    Description alone = from.copy();
    alone.causes = List.of();
    return alone;
  }

  private void member(int number, @Nullable Object value) {
    if (value instanceof String text) out.bytes(number, text.getBytes(UTF_8));
    else if (value instanceof Long integer) out.integer(number, integer);
    else if (value instanceof Boolean flag) out.integer(number, flag ? 1 : 0);
    else if (value instanceof Map<?, ?> members) out.message(number, () -> struct(members));
    else if (value instanceof List<?> items) {
      for (Object item : items) {
        if (item instanceof Map<?, ?> violation)
          out.message(
              number,
              () ->
                  violation.forEach(
                      (key, text) ->
                          member(BinaryReader.VIOLATION.indexOf((String) key) + 1, text)));
        else member(number, item);
      }
    }
  }

  private void struct(Map<?, ?> members) {
    members.forEach(
        (key, value) ->
            out.message(
                1,
                () -> {
                  out.bytes(1, ((String) key).getBytes(UTF_8));
                  out.message(2, () -> value(value));
                }));
  }

  private void value(@Nullable Object value) {
    if (value instanceof Number number) out.fixedDouble(2, number.doubleValue());
    else if (value instanceof String text) out.bytes(3, text.getBytes(UTF_8));
    else if (value instanceof Boolean flag) out.integer(4, flag ? 1 : 0);
    else if (value instanceof Map<?, ?> members) out.message(5, () -> struct(members));
    else if (value instanceof List<?> items)
      out.message(6, () -> items.forEach(item -> out.message(1, () -> value(item))));
    else out.integer(1, 0);
  }
}
