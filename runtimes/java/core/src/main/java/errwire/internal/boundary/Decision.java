package errwire.internal.boundary;

import errwire.Audience;
import errwire.Format;
import errwire.boundary.Answer;
import errwire.boundary.Request;
import errwire.internal.Description;
import errwire.internal.JsonForm;
import errwire.internal.Translation;
import errwire.internal.formats.Bodies;
import errwire.internal.formats.Percent;
import errwire.internal.json.Text;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a boundary decided.
 *
 * @param untranslated what the audience gets, in the default language
 * @param translation the texts for the public, where the request asked for a language or not
 */
public record Decision(
    Description untranslated,
    Audience audience,
    Translation translation,
    Request request,
    Format format,
    boolean negotiated,
    String challenge)
    implements Answer {
  /** The description with the caller's texts. */
  public Description translated() {
    Description translated = untranslated.copy();
    translated.message = translation.message();
    translated.hint = translation.hint();
    return translated;
  }

  @Override
  public int status() {
    return untranslated.status;
  }

  @Override
  public String correlationId() {
    return CorrelationIds.isValid(untranslated.correlationId)
        ? untranslated.correlationId.trim()
        : request.correlationId();
  }

  @Override
  public Map<String, @Nullable Object> description() {
    return JsonForm.fitted(translated());
  }

  @Override
  public byte[] body() {
    return Bodies.write(translated(), format);
  }

  @Override
  public Map<String, String> headers() {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.put(
        "Content-Type", format == Format.PROBLEM ? "application/problem+json" : "application/json");
    headers.put("Cache-Control", "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put(CorrelationIds.HEADER, correlationId());
    String identity =
        (untranslated.domain.isEmpty() ? "" : escaped(untranslated.domain) + "/")
            + escaped(untranslated.code);
    if (identity.length() <= 512) headers.put("X-Error-Code", identity);
    if (untranslated.retryAfterMs != null)
      headers.put("Retry-After", Long.toString((untranslated.retryAfterMs + 999) / 1000));
    if (status() == 401) headers.put("WWW-Authenticate", challenge);
    if (negotiated) headers.put("Vary", "Accept");
    if (!translation.language().isEmpty()) {
      headers.put("Content-Language", translation.language());
      headers.put("Vary", negotiated ? "Accept, Accept-Language" : "Accept-Language");
    }
    return Collections.unmodifiableMap(headers);
  }

  private static String escaped(String text) {
    return Percent.encode(Text.head(text, 513), "_.:-");
  }

  /** Leaves the details out, since some may be sensitive. */
  @Override
  public String toString() {
    return "Answer[" + status() + " " + untranslated.code + "]";
  }

  public static boolean asksForProblem(Request request) {
    return Weights.prefersProblem(request.header("accept"));
  }

  public static List<String> languagesOf(Request request) {
    return Weights.languages(request.header("accept-language"));
  }
}
