package errwire.protobuf;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.Encoding;
import errwire.boundary.Answer;
import errwire.internal.Describer;
import errwire.internal.Restorer;
import errwire.internal.Shedding;
import errwire.internal.boundary.Decision;
import errwire.internal.json.Refusal;
import errwire.protobuf.internal.BinaryReader;
import errwire.protobuf.internal.BinaryWriter;
import errwire.protobuf.internal.StatusReader;
import errwire.protobuf.internal.StatusWriter;
import java.util.List;

/** Encodes and restores errors as protobuf messages. Nothing here throws. */
public final class Protobuf {
  private Protobuf() {}

  /**
   * An {@code errwire.v1.ErrorDescription} with everything in it: for another service of your own.
   */
  public static byte[] encode(Throwable thrown) {
    return encode(thrown, Encoding.INTERNAL);
  }

  /** An {@code errwire.v1.ErrorDescription}. */
  public static byte[] encode(Throwable thrown, Encoding encoding) {
    return Shedding.encode(Describer.describe(thrown, encoding), BinaryWriter::write);
  }

  /** Restores an {@code errwire.v1.ErrorDescription} as the closest class. */
  public static ApplicationError decode(byte[] message, Catalog... catalogs) {
    try {
      return Restorer.restore(BinaryReader.read(message), List.of(catalogs));
    } catch (Refusal refusal) {
      return Restorer.unreadable(refusal);
    }
  }

  /** A boundary's answer as a {@code google.rpc.Status} that fits into gRPC's trailers. */
  public static byte[] encodeStatus(Answer answer) {
    return StatusWriter.write((Decision) answer, 0).bytes();
  }

  /** Restores a {@code google.rpc.Status} of any server. */
  public static ApplicationError decodeStatus(byte[] status, Catalog... catalogs) {
    return StatusReader.restore(status, List.of(catalogs));
  }
}
