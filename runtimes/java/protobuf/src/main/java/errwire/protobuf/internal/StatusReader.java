package errwire.protobuf.internal;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.Category;
import errwire.internal.Description;
import errwire.internal.DescriptionReader;
import errwire.internal.Restorer;
import errwire.internal.formats.ResponseHeaders;
import errwire.internal.formats.RpcDetails;
import errwire.internal.formats.RpcMessages;
import errwire.internal.json.Limits;
import errwire.internal.json.Refusal;
import errwire.internal.json.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Restores the error of a google.rpc.Status. */
public final class StatusReader {
  static final String DESCRIPTION = "errwire.v1.ErrorDescription";
  static final String STATUS = "google.rpc.Status";

  private StatusReader() {}

  public static ApplicationError restore(byte[] bytes, List<Catalog> catalogs) {
    Map<String, @Nullable Object> status =
        bytes.length > Limits.BYTES ? null : RpcMessages.read(STATUS, bytes);
    if (status == null)
      return Restorer.unreadable(
          bytes.length > Limits.BYTES ? Refusal.tooLarge() : Refusal.notProtobuf());
    return restore(status, "", catalogs);
  }

  /** The error of a failed call, where the transport's code wins over the details. */
  public static ApplicationError restore(
      int code, String message, byte[] details, String trailerId, List<Catalog> catalogs) {
    Map<String, @Nullable Object> status =
        details.length > Limits.BYTES ? null : RpcMessages.read(STATUS, details);
    if (status == null || codeOf(status) != code)
      return restore(
          Map.of("code", (long) code, "message", Text.mend(message)), trailerId, catalogs);
    if (Objects.toString(status.get("message"), "").isEmpty())
      status.put("message", Text.mend(message));
    return restore(status, trailerId, catalogs);
  }

  private static int codeOf(Map<String, @Nullable Object> status) {
    return status.get("code") instanceof Long code ? code.intValue() : 0;
  }

  private static ApplicationError restore(
      Map<String, @Nullable Object> status, String trailerId, List<Catalog> catalogs) {
    Category category = Category.forGrpcCode(codeOf(status));
    RpcDetails standard = new RpcDetails();
    boolean described = false;
    for (Object item : status.get("details") instanceof List<?> items ? items : List.of()) {
      Map<?, ?> detail = (Map<?, ?>) item;
      String type = RpcDetails.typeOf(Objects.toString(detail.get("typeUrl"), ""));
      byte[] value = detail.get("value") instanceof byte[] given ? given : new byte[0];
      standard.add(type, value);
      if (described || !type.equals(DESCRIPTION)) continue;
      described = true;
      Description whole = description(value);
      if (whole != null && whole.closestCategory().grpcCode() == codeOf(status))
        return Restorer.restore(whole, catalogs);
    }
    try {
      Description read = DescriptionReader.readForeign(standard.members());
      read.category = category.wireName();
      read.message = Text.or(read.message, Objects.toString(status.get("message"), ""));
      if (read.correlationId.isEmpty() && ResponseHeaders.isId(trailerId))
        read.correlationId = trailerId;
      read.delayed = read.retryAfterMs != null;
      return Restorer.restore(read, catalogs);
    } catch (Refusal refusal) {
      return Restorer.unreadable(refusal);
    }
  }

  private static @Nullable Description description(byte[] bytes) {
    try {
      return BinaryReader.read(bytes);
    } catch (Refusal unreadable) {
      return null;
    }
  }
}
