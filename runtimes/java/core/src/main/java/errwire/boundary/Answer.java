package errwire.boundary;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to send for a failure. Only errwire implements this. */
public interface Answer {
  /** The HTTP status. */
  int status();

  /** The ID to send back. */
  String correlationId();

  /** What the audience may see, as JSON values: for a message, a GraphQL extension or an event. */
  Map<String, @Nullable Object> description();

  /** The headers of an HTTP response, by names in any letter case. */
  Map<String, String> headers();

  /** The body of an HTTP response. */
  byte[] body();
}
