package errwire.internal.formats;

import errwire.internal.json.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** The JDK's HTTP clients leave a body compressed, where others' have opened it already. */
final class Gzip {
  private Gzip() {}

  /** What the body holds, up to one byte past the limit. Any other body stays as it is. */
  static byte[] opened(Head head, byte[] body) {
    if (!head.get("content-encoding").equalsIgnoreCase("gzip")) return body;
    try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(body))) {
      return stream.readNBytes(Limits.BYTES + 1);
    } catch (IOException notCompressed) {
      return body;
    }
  }
}
