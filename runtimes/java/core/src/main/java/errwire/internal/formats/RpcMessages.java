package errwire.internal.formats;

import errwire.internal.formats.Rules.Field;
import errwire.internal.gen.RpcRules;
import errwire.internal.json.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the messages of google.rpc into their JSON form. */
public final class RpcMessages {
  private static final List<Field> ENTRY =
      List.of(new Field("key", "text", List.of()), new Field("value", "text", List.of()));
  private static final List<Field> DURATION =
      List.of(new Field("seconds", "long", List.of()), new Field("nanos", "int", List.of()));

  private RpcMessages() {}

  /** The fields of a message that schema/readers has, or null. */
  public static @Nullable List<Field> fieldsOf(String type) {
    return RpcRules.RPC_MESSAGES.get(type);
  }

  /** Null for an unknown type, and for bytes that are no message. */
  public static @Nullable Map<String, @Nullable Object> read(String type, byte[] bytes) {
    List<Field> fields = fieldsOf(type);
    try {
      return fields == null ? null : read(new ProtoReader(bytes), fields);
    } catch (Refusal broken) {
      return null;
    }
  }

  private static Map<String, @Nullable Object> read(ProtoReader reader, List<Field> fields)
      throws Refusal {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    Map<String, List<Object>> lists = new HashMap<>();
    Map<String, Map<String, String>> maps = new HashMap<>();
    while (reader.next()) {
      Field field = reader.number <= fields.size() ? fields.get(reader.number - 1) : null;
      if (field == null
          || reader.wireType
              != (field.type().equals("int") || field.type().equals("long")
                  ? ProtoReader.VARINT
                  : ProtoReader.BYTES)) {
        reader.skip();
        continue;
      }
      members.put(
          field.name(),
          switch (field.type()) {
            case "int" -> (long) (int) reader.varint();
            case "long" -> reader.varint();
            case "bytes" -> reader.bytes();
            case "duration" -> duration(read(reader.message(), DURATION));
            case "strings", "messages" -> {
              List<Object> list = lists.computeIfAbsent(field.name(), key -> new ArrayList<>());
              list.add(
                  field.fields().isEmpty()
                      ? reader.text()
                      : read(reader.message(), field.fields()));
              yield list;
            }
            case "map" -> {
              Map<String, @Nullable Object> entry = read(reader.message(), ENTRY);
              Map<String, String> map =
                  maps.computeIfAbsent(field.name(), key -> new LinkedHashMap<>());
              map.put(
                  Objects.toString(entry.get("key"), ""), Objects.toString(entry.get("value"), ""));
              yield map;
            }
            default -> reader.text();
          });
    }
    return members;
  }

  private static String duration(Map<String, @Nullable Object> parts) {
    long seconds = parts.get("seconds") instanceof Long given ? given : 0;
    long nanos = parts.get("nanos") instanceof Long given ? given : 0;
    return BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(nanos, 9)).toPlainString() + "s";
  }
}
