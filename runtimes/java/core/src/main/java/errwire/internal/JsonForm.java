package errwire.internal;

import errwire.Violation;
import errwire.internal.json.JsonParser;
import errwire.internal.json.JsonWriter;
import errwire.internal.json.Limits;
import errwire.internal.json.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A description as JSON. */
public final class JsonForm {
  private JsonForm() {}

  public static Description read(byte[] json) throws Refusal {
    if (json.length > Limits.BYTES) throw Refusal.tooLarge();
    return DescriptionReader.read(JsonParser.parse(json));
  }

  public static byte[] write(Description description) {
    JsonWriter writer = new JsonWriter(false);
    writer.put('{');
    eachMember(
        description,
        (key, value) -> {
          writer.key(key);
          writer.value(value);
        });
    writer.put('}');
    return writer.toArray();
  }

  public static Map<String, @Nullable Object> members(Description description) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    eachMember(description, members::put);
    return members;
  }

  /** The members within the limit of size, for a user's hands. */
  public static Map<String, @Nullable Object> fitted(Description description) {
    return Values.frozen(members(withinLimit(description)));
  }

  /** The description, cut until its JSON is within the limit of size. */
  public static Description withinLimit(Description description) {
    return Shedding.fit(description, Limits.BYTES, each -> write(each).length);
  }

  private static void eachMember(Description from, BiConsumer<String, @Nullable Object> to) {
    text(to, "type", from.type);
    to.accept("category", from.category);
    to.accept("status", (long) from.status);
    text(to, "domain", from.domain);
    to.accept("code", from.code);
    to.accept("message", from.message);
    to.accept("retryable", from.retryable);
    if (!from.details.isEmpty()) to.accept("details", from.details);
    if (!from.sensitive.isEmpty()) to.accept("sensitive", from.sensitive);
    text(to, "correlation_id", from.correlationId);
    if (!from.violations.isEmpty())
      to.accept("violations", Lists.mapped(from.violations, JsonForm::violation));
    if (from.retryAfterMs != null) to.accept("retry_after_ms", from.retryAfterMs);
    text(to, "hint", from.hint);
    text(to, "help_url", from.helpUrl);
    if (from.truncated) to.accept("truncated", true);
    text(to, "severity", from.severity);
    text(to, "visibility", from.visibility);
    if (!from.operations.isEmpty()) to.accept("operations", from.operations);
    if (!from.context.isEmpty()) to.accept("context", from.context);
    text(to, "stack_trace", from.stack);
    if (!from.causes.isEmpty()) {
      to.accept("cause", from.causes.get(0).message);
      to.accept("causes", from.causes.stream().map(JsonForm::members).toList());
    }
    from.unknown.forEach(to);
  }

  private static Map<String, @Nullable Object> violation(Violation each) {
    return texts("field", each.field(), "description", each.description(), "code", each.code());
  }

  private static void text(BiConsumer<String, @Nullable Object> to, String key, String text) {
    if (!text.isEmpty()) to.accept(key, text);
  }

  /** An object of keys and texts in turn, without the empty texts. */
  public static Map<String, @Nullable Object> texts(String... pairs) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int at = 0; at < pairs.length; at += 2) text(members::put, pairs[at], pairs[at + 1]);
    return members;
  }
}
