package errwire.protobuf.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.Audience;
import errwire.internal.Description;
import errwire.internal.JsonForm;
import errwire.internal.Shedding;
import errwire.internal.Translation;
import errwire.internal.boundary.Decision;
import errwire.internal.formats.Bodies;
import errwire.internal.formats.RpcMessages;
import errwire.internal.formats.Rules.Field;
import errwire.internal.json.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an answer as a google.rpc.Status. */
public final class StatusWriter {
  /**
   * Java and C-core peers reset the stream above 8 KiB, and the caller then sees the wrong error.
   */
  private static final int TRAILER_BUDGET = 7 * 1024;

  private static final int LEAST_BUDGET = 2 * 1024;

  /**
   * The names and the 32 bytes of each trailer, the headers of a call that has only trailers, the
   * ID and the delay.
   */
  private static final int FIXED_COST = 560;

  private static final int MESSAGE_BYTES = 512;
  private static final int WHOLE_MESSAGE_BYTES = 2048;

  /** The Status, and the two of its members that also have trailers of their own. */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
  public record Written(int code, String message, byte[] bytes) {
    int cost() {
      int cost = FIXED_COST + (bytes.length + 2) / 3 * 4;
      for (byte next : message.getBytes(UTF_8))
        cost += next < ' ' || next >= '~' || next == '%' ? 3 : 1;
      return cost;
    }
  }

  private StatusWriter() {}

  /** {@code taken} is what the handler's own trailers cost. */
  public static Written write(Decision decision, int taken) {
    int budget = Math.max(TRAILER_BUDGET - taken, LEAST_BUDGET);
    Description description = decision.untranslated().copy();
    description.hint = decision.translation().hint();
    if (Shedding.mayFit(description, budget)) {
      Written whole = write(decision, description);
      if (whole.cost() <= budget) return whole;
    }
    description = description.deepCopy();
    description.truncated = true;
    for (Description each : description.tree())
      each.message = Text.headBytes(each.message, WHOLE_MESSAGE_BYTES);
    return write(decision, Shedding.fit(description, budget, each -> write(decision, each).cost()));
  }

  private static Written write(Decision decision, Description description) {
    int code = description.closestCategory().grpcCode();
    String message = cut(description.message);
    Map<String, Map<String, @Nullable Object>> details = Bodies.rpcDetails(description);
    Translation translation = decision.translation();
    if (!translation.language().isEmpty()
        && !decision.request().header("accept-language").isEmpty())
      details.put(
          "google.rpc.LocalizedMessage",
          JsonForm.texts("locale", translation.language(), "message", cut(translation.message())));
    ProtoWriter out = new ProtoWriter();
    out.integer(1, code);
    out.text(2, message);
    details.forEach(
        (type, members) ->
            detail(
                out,
                type,
                () -> fields(out, Objects.requireNonNull(RpcMessages.fieldsOf(type)), members)));
    if (decision.audience() == Audience.INTERNAL)
      detail(out, StatusReader.DESCRIPTION, () -> out.put(BinaryWriter.write(description)));
    return new Written(code, message, out.toArray());
  }

  private static String cut(String message) {
    return Text.headBytes(message, MESSAGE_BYTES).equals(message)
        ? message
        : Text.headBytes(message, MESSAGE_BYTES - 3) + "\u2026";
  }

  private static void detail(ProtoWriter out, String type, Runnable fields) {
    out.message(
        3,
        () -> {
          out.text(1, "type.googleapis.com/" + type);
          out.message(2, fields);
        });
  }

  private static void fields(ProtoWriter out, List<Field> fields, Map<?, ?> members) {
    for (int at = 0; at < fields.size(); at++) {
      int number = at + 1;
      Field field = fields.get(at);
      Object value = members.get(field.name());
      if (value instanceof List<?> items) {
        for (Object item : items)
          out.message(number, () -> fields(out, field.fields(), (Map<?, ?>) item));
      } else if (value instanceof Map<?, ?> entries) {
        entries.forEach(
            (key, text) ->
                out.message(
                    number,
                    () -> {
                      out.text(1, (String) key);
                      out.text(2, (String) text);
                    }));
      } else if (value instanceof String text && field.type().equals("duration")) {
        long millis =
            new BigDecimal(text.substring(0, text.length() - 1)).movePointRight(3).longValue();
        out.message(
            number,
            () -> {
              out.integer(1, millis / 1000);
              out.integer(2, millis % 1000 * 1_000_000);
            });
      } else if (value instanceof String text) {
        out.text(number, text);
      }
    }
  }
}
