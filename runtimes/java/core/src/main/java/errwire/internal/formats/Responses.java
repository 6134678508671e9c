package errwire.internal.formats;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.internal.Description;
import errwire.internal.DescriptionReader;
import errwire.internal.JsonForm;
import errwire.internal.Lists;
import errwire.internal.Mark;
import errwire.internal.Restorer;
import errwire.internal.Values;
import errwire.internal.gen.BasicsRules;
import errwire.internal.gen.FormatsRules;
import errwire.internal.gen.ProblemRules;
import errwire.internal.json.JsonParser;
import errwire.internal.json.Limits;
import errwire.internal.json.Refusal;
import errwire.internal.json.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Restores the error of an HTTP response, in whatever format. */
public final class Responses {
  private static final int EXCERPT = 512;
  private static final Pattern PASCAL_CASE = Pattern.compile("[A-Z][a-z][A-Za-z]*");

  private Responses() {}

  /** {@code broken} is why the body ends early, or empty. */
  public static ApplicationError restore(
      Head head, byte[] received, String broken, List<Catalog> catalogs) {
    byte[] body = Gzip.opened(head, received);
    Description read = null;
    String unreadable = broken;
    try {
      if (body.length > Limits.BYTES) throw Refusal.tooLarge();
      if (broken.isEmpty()) read = read(JsonParser.parse(body), head, catalogs);
    } catch (Refusal refusal) {
      if (refusal.pastLimit) unreadable = refusal.reason;
    }
    if (read == null) {
      read = new Description();
      read.foreign = true;
      String excerpt =
          Text.head(
              Text.decode(body, 0, Math.min(body.length, 4 * EXCERPT + 4))
                  .replaceFirst("^\uFEFF", ""),
              EXCERPT);
      read.context =
          JsonForm.texts(
              "body",
              Mark.maskedText(excerpt),
              "content_type",
              head.get("content-type"),
              "unreadable",
              unreadable);
    }
    if (Description.isStatus(head.status) && read.foreign) read.status = head.status;
    ResponseHeaders.complete(read, head);
    return Restorer.restore(read, catalogs);
  }

  private static @Nullable Description read(
      @Nullable Object json, Head head, List<Catalog> catalogs) throws Refusal {
    Map<String, @Nullable Object> body =
        Values.asObject(json instanceof List<?> items ? standingFor(items) : json);
    if (body == null) return null;
    boolean problem =
        head.mediaType().equals("application/problem+json")
            || (body.containsKey("detail") && !body.containsKey("message"));
    if (isOwn(body))
      return DescriptionReader.readBody(
          problem && !body.containsKey("message") ? Problems.description(body) : body, head.status);
    if (!problem
        && body.get("category") instanceof String category
        && PASCAL_CASE.matcher(category).matches())
      return DescriptionReader.readBody(body, head.status);
    Reading reading = new Reading(body, head);
    for (String path : BasicsRules.DESCRIPTION_PATHS) {
      Object inner =
          reading.valueAt(
              path,
              (value, unused) ->
                  value instanceof Map<?, ?> members && isOwn(members) ? value : null);
      if (inner != null)
        return DescriptionReader.readBody(
            Objects.requireNonNull(Values.asObject(inner)), head.status);
    }
    for (Rules.Format format :
        Lists.join(ProblemRules.PROBLEM_FORMATS, FormatsRules.OTHER_FORMATS)) {
      if (!reading.holds(format.when())) continue;
      reading.run(format.steps());
      if (!format.needs().isEmpty()
          && format.needs().stream()
              .allMatch(member -> List.of().equals(reading.found.getOrDefault(member, List.of()))))
        return null;
      return gathered(reading, catalogs);
    }
    return null;
  }

  private static Description gathered(Reading reading, List<Catalog> catalogs) throws Refusal {
    reading.body.forEach(
        (key, value) -> {
          if (value != null && !value.equals(""))
            reading.gather(
                BasicsRules.AS_DEBUG_NAME.read(Names.plain(key), Head.NONE) != null
                    ? "context"
                    : "details",
                Map.of(key, value));
        });
    if (reading.found.remove("declared_as") instanceof String code
        && Restorer.lookUp("", code, catalogs) != null) {
      reading.found.remove("domain");
      reading.found.put("code", code);
    }
    return DescriptionReader.readForeign(reading.found);
  }

  private static Object standingFor(List<?> items) {
    for (Object item : items)
      if (item instanceof Map<?, ?> members && members.get("error") instanceof Map) return members;
    return items.size() == 1 && items.get(0) instanceof Map<?, ?> sole
        ? sole
        : Map.of("errors", items);
  }

  private static boolean isOwn(Map<?, ?> body) {
    return body.get("category") instanceof String && body.get("retryable") instanceof Boolean;
  }
}
