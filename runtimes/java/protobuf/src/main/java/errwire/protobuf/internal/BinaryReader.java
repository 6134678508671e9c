package errwire.protobuf.internal;

import errwire.internal.Description;
import errwire.internal.DescriptionReader;
import errwire.internal.formats.ProtoReader;
import errwire.internal.json.Limits;
import errwire.internal.json.Numbers;
import errwire.internal.json.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads errwire.v1.ErrorDescription into the members of the JSON form, which are then checked as
 * those are.
 */
public final class BinaryReader {
  /** In the order of their numbers, from 1. */
  static final List<String> FIELDS =
      List.of(
          "category",
          "status",
          "code",
          "message",
          "retryable",
          "domain",
          "details",
          "correlation_id",
          "violations",
          "retry_after_ms",
          "hint",
          "help_url",
          "truncated",
          "type",
          "causes",
          "cause",
          "operations",
          "context",
          "stack_trace",
          "severity",
          "visibility");

  static final int EXTENSIONS = FIELDS.size() + 1;
  static final List<String> VIOLATION = List.of("field", "description", "code");

  private static final Set<String> VARINTS =
      Set.of("status", "retryable", "retry_after_ms", "truncated");

  private int errors;

  private BinaryReader() {}

  public static Description read(byte[] bytes) throws Refusal {
    if (bytes.length > Limits.BYTES) throw Refusal.tooLarge();
    return DescriptionReader.read(new BinaryReader().description(new ProtoReader(bytes), 0));
  }

  private Map<String, @Nullable Object> description(ProtoReader reader, int level) throws Refusal {
    if (level > Limits.CAUSE_LEVELS) throw Refusal.tooManyLevels();
    if (++errors > Limits.ERRORS) throw Refusal.tooManyErrors();
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    Map<String, List<Object>> lists = new HashMap<>();
    Map<String, Map<String, @Nullable Object>> structs = new HashMap<>();
    while (reader.next()) {
      String name = reader.number < EXTENSIONS ? FIELDS.get(reader.number - 1) : "extensions";
      if (reader.number > EXTENSIONS
          || reader.wireType != (VARINTS.contains(name) ? ProtoReader.VARINT : ProtoReader.BYTES)) {
        reader.skip();
        continue;
      }
      switch (name) {
        case "status" -> members.put(name, (long) (int) reader.varint());
        case "retry_after_ms" -> members.put(name, Numbers.wire(reader.varint()));
        case "retryable", "truncated" -> members.put(name, reader.varint() != 0);
        case "details", "context", "extensions" ->
            struct(
                reader.message(), structs.computeIfAbsent(name, key -> new LinkedHashMap<>()), 1);
        case "violations" -> add(lists, name, violation(reader.message()));
        case "causes" -> add(lists, name, description(reader.message(), level + 1));
        case "operations" -> add(lists, name, reader.text());
        default -> members.put(name, reader.text());
      }
    }
    Map<String, @Nullable Object> extensions = structs.remove("extensions");
    members.putAll(lists);
    members.putAll(structs);
    if (extensions != null) {
      extensions.keySet().removeIf(FIELDS::contains);
      members.putAll(extensions);
    }
    return members;
  }

  private static void add(Map<String, List<Object>> lists, String name, Object item) {
    lists.computeIfAbsent(name, key -> new ArrayList<>()).add(item);
  }

  private static Map<String, String> violation(ProtoReader reader) throws Refusal {
    Map<String, String> members = new HashMap<>(4);
    while (reader.next()) {
      if (reader.number <= VIOLATION.size() && reader.wireType == ProtoReader.BYTES)
        members.put(VIOLATION.get(reader.number - 1), reader.text());
      else reader.skip();
    }
    return members;
  }

  /** Goes to the next field of this number that holds a message. */
  private static boolean nextMessage(ProtoReader reader, int number) throws Refusal {
    while (reader.next()) {
      if (reader.number == number && reader.wireType == ProtoReader.BYTES) return true;
      reader.skip();
    }
    return false;
  }

  private static Map<String, @Nullable Object> struct(
      ProtoReader reader, Map<String, @Nullable Object> members, int level) throws Refusal {
    if (level > Limits.VALUE_LEVELS) throw Refusal.tooNested();
    while (nextMessage(reader, 1)) {
      ProtoReader entry = reader.message();
      String key = "";
      Object value = null;
      while (entry.next()) {
        if (entry.wireType != ProtoReader.BYTES || entry.number > 2) entry.skip();
        else if (entry.number == 1) key = entry.text();
        else value = value(entry.message(), level + 1);
      }
      members.put(key, value);
    }
    return members;
  }

  private static List<@Nullable Object> list(ProtoReader reader, int level) throws Refusal {
    if (level > Limits.VALUE_LEVELS) throw Refusal.tooNested();
    List<@Nullable Object> items = new ArrayList<>();
    while (nextMessage(reader, 1)) items.add(value(reader.message(), level + 1));
    return items;
  }

  private static @Nullable Object value(ProtoReader reader, int level) throws Refusal {
    Object value = null;
    while (reader.next()) {
      int expected =
          switch (reader.number) {
            case 1, 4 -> ProtoReader.VARINT;
            case 2 -> ProtoReader.FIXED64;
            default -> ProtoReader.BYTES;
          };
      switch (reader.wireType == expected ? reader.number : 0) {
        case 1 -> {
          reader.varint();
          value = null;
        }
        case 2 -> value = Numbers.wire(reader.fixedDouble());
        case 3 -> value = reader.text();
        case 4 -> value = reader.varint() != 0;
        case 5 -> value = struct(reader.message(), new LinkedHashMap<>(), level);
        case 6 -> value = list(reader.message(), level);
        default -> reader.skip();
      }
    }
    return value;
  }
}
