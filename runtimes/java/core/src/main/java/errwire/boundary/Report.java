package errwire.boundary;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.ApplicationError;
import errwire.Errors;
import errwire.internal.JsonForm;
import errwire.internal.Printer;
import errwire.internal.json.JsonWriter;
import errwire.internal.json.Text;
import errwire.internal.json.Timestamps;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One failure, for the operator. */
public final class Report {
  private final ApplicationError error;
  private final Throwable thrown;
  private final String severity;
  private final int status;
  private final Request request;

  Report(ApplicationError error, Throwable thrown, String severity, int status, Request request) {
    this.error = error;
    this.thrown = thrown;
    this.severity = severity;
    this.status = status;
    this.request = request;
  }

  /** The whole error, with its correlation ID. */
  public ApplicationError error() {
    return error;
  }

  /** The exception as it was thrown, which is what an error tracker wants. */
  public Throwable thrown() {
    return thrown;
  }

  /** {@code info}, {@code warning}, {@code error} or {@code critical}. */
  public String severity() {
    return severity;
  }

  /** The HTTP status that the caller got. */
  public int status() {
    return status;
  }

  /** What failed. */
  public Request request() {
    return request;
  }

  /**
   * Whether the default log has it: a status of 500 or more, or a severity of {@code error} or
   * above.
   */
  public boolean isSerious() {
    return status >= 500 || severity.equals("error") || severity.equals("critical");
  }

  /** One line of JSON, with sensitive details masked. */
  public String toJson() {
    String id = error.correlationId().orElse("");
    Map<String, @Nullable Object> line =
        JsonForm.texts(
            "time",
            Objects.toString(Timestamps.print(Instant.now())),
            "level",
            severity,
            "message",
            Text.messageOf(error),
            "correlation_id",
            id,
            "request_id",
            id.equals(request.correlationId()) ? "" : request.correlationId(),
            "method",
            Text.mend(request.method()),
            "path",
            Text.mend(request.path()));
    line.put("status", status);
    line.put("error", Errors.toLogMap(error));
    return Printer.printable(new String(JsonWriter.write(line), UTF_8));
  }

  @Override
  public String toString() {
    return toJson();
  }
}
