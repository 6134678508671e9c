package errwire.grpc;

import io.grpc.Context;
import io.grpc.Metadata;
import java.util.ArrayList;
import java.util.List;

/** What errwire reads and writes in a call's metadata and context. */
final class Keys {
  static final Metadata.Key<String> ID = text("x-request-id");
  static final Metadata.Key<String> PUSHBACK = text("grpc-retry-pushback-ms");
  static final Metadata.Key<byte[]> DETAILS = binary("grpc-status-details-bin");

  /** The ID for the threads to which a handler takes gRPC's context. */
  static final Context.Key<String> CONTEXT_ID = Context.key("errwire-correlation-id");

  private Keys() {}

  static Metadata.Key<String> text(String name) {
    return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
  }

  static Metadata.Key<byte[]> binary(String name) {
    return Metadata.Key.of(name, Metadata.BINARY_BYTE_MARSHALLER);
  }

  static <T> List<T> all(Metadata metadata, Metadata.Key<T> key) {
    Iterable<T> found = metadata.getAll(key);
    List<T> values = new ArrayList<>();
    if (found != null) found.forEach(values::add);
    return values;
  }
}
