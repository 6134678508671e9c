package errwire.http;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.internal.formats.Head;
import errwire.internal.formats.Responses;
import errwire.internal.json.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Map;

/** Restores the errors of HTTP responses, in errwire's format or another system's. */
public final class HttpErrors {
  private HttpErrors() {}

  /** The error of a failed response of any client. It never throws. */
  public static ApplicationError fromHttp(
      int status, Map<String, ? extends List<String>> headers, byte[] body, Catalog... catalogs) {
    return Responses.restore(new Head(status, headers), body, "", List.of(catalogs));
  }

  /** The same from a stream, of which it reads little more than 1 MiB. The caller closes it. */
  public static ApplicationError fromHttp(
      int status,
      Map<String, ? extends List<String>> headers,
      InputStream body,
      Catalog... catalogs) {
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    String broken = "";
    try {
      byte[] chunk = new byte[8192];
      for (int count; read.size() <= Limits.BYTES && (count = body.read(chunk)) >= 0; )
        read.write(chunk, 0, count);
    } catch (IOException failure) {
      broken = FailureBody.reasonOf(failure);
    }
    return Responses.restore(
        new Head(status, headers), read.toByteArray(), broken, List.of(catalogs));
  }

  /**
   * A client that sends the correlation ID, and throws an {@link ApplicationError} for a status of
   * 400 or more and for a call without an answer. The given client stays yours to close.
   */
  public static HttpClient wrap(HttpClient client, Catalog... catalogs) {
    return new RestoringClient(client, List.of(catalogs));
  }
}
