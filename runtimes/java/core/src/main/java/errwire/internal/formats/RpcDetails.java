package errwire.internal.formats;

import errwire.internal.Values;
import errwire.internal.formats.Rules.Kind;
import errwire.internal.formats.Rules.Step;
import errwire.internal.gen.RpcRules;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers a description's members from the details of a google.rpc.Status. */
public final class RpcDetails {
  public static final Kind AS_RPC_DETAILS =
      (value, head) -> value instanceof List<?> items ? ofJson(items) : null;
  public static final Kind AS_CONNECT_DETAILS =
      (value, head) -> value instanceof List<?> items ? ofConnect(items) : null;

  private static final Pattern BASE64 = Pattern.compile("([\\w+/-]*)={0,2}");

  private final Map<String, @Nullable Object> found = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> others = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final List<Object> violations = new ArrayList<>();

  public RpcDetails() {}

  private static @Nullable Object ofJson(List<?> items) {
    RpcDetails details = new RpcDetails();
    for (Object item : items) {
      Map<String, @Nullable Object> fields =
          new LinkedHashMap<>(Objects.requireNonNullElse(Values.asObject(item), Map.of()));
      if (fields.remove("@type") instanceof String url) details.add(typeOf(url), fields);
    }
    return details.seen.isEmpty() && !items.isEmpty() ? null : details.members();
  }

  private static @Nullable Object ofConnect(List<?> items) {
    RpcDetails details = new RpcDetails();
    for (Object item : items) {
      if (!(item instanceof Map<?, ?> members && members.get("type") instanceof String url))
        return null;
      if (!(members.get("value") instanceof String encoded)) continue;
      Matcher digits = BASE64.matcher(encoded);
      if (digits.matches() && digits.end(1) % 4 != 1)
        details.add(
            typeOf(url),
            Base64.getDecoder().decode(digits.group(1).replace('-', '+').replace('_', '/')));
    }
    return details.members();
  }

  public static String typeOf(String url) {
    return url.substring(url.lastIndexOf('/') + 1);
  }

  /** A detail that cannot be read is passed over. */
  public void add(String type, byte[] bytes) {
    Map<String, @Nullable Object> fields =
        type.equals("google.rpc.Status") ? null : RpcMessages.read(type, bytes);
    if (fields != null) add(type, fields);
  }

  /** Of two details of one type the first counts, but the violations of all add up. */
  private void add(String type, Map<String, @Nullable Object> fields) {
    List<Step> steps = RpcRules.DETAIL_STEPS.get(type);
    Map<String, @Nullable Object> read =
        Reading.run(fields, Objects.requireNonNullElse(steps, List.of()));
    if (read.remove("violations") instanceof List<?> items) {
      for (Object item : items)
        violations.add(
            Reading.run(
                Objects.requireNonNullElse(Values.asObject(item), Map.of()),
                RpcRules.RPC_VIOLATION_STEPS));
    }
    if (!seen.add(type)) return;
    if (steps == null) others.put(type, fields);
    found.putAll(read);
  }

  public Map<String, @Nullable Object> members() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(found);
    members.put(
        "details",
        Values.merged(
            others, Objects.requireNonNullElse(Values.asObject(found.get("details")), Map.of())));
    if (!violations.isEmpty()) members.put("violations", violations);
    return members;
  }
}
