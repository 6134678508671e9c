package errwire.protobuf.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.formats.ProtoReader;
import errwire.internal.json.Bytes;

/** Writes protobuf's wire format. */
final class ProtoWriter extends Bytes {
  private static byte[] varint(long value) {
    byte[] bytes = new byte[Math.max(1, (70 - Long.numberOfLeadingZeros(value)) / 7)];
    for (int at = 0; at < bytes.length; at++)
      bytes[at] = (byte) (((value >>> (7 * at)) & 0x7F) | (at + 1 < bytes.length ? 0x80 : 0));
    return bytes;
  }

  private void tag(int number, int wireType) {
    put(varint(number * 8L + wireType));
  }

  void integer(int number, long value) {
    tag(number, ProtoReader.VARINT);
    put(varint(value));
  }

  void fixedDouble(int number, double value) {
    tag(number, ProtoReader.FIXED64);
    long bits = Double.doubleToLongBits(value);
    for (int shift = 0; shift < 64; shift += 8) put((int) (bits >>> shift));
  }

  void bytes(int number, byte[] value) {
    tag(number, ProtoReader.BYTES);
    put(varint(value.length));
    put(value);
  }

  /** Leaves an empty text out. */
  void text(int number, String value) {
    if (!value.isEmpty()) bytes(number, value.getBytes(UTF_8));
  }

  void message(int number, Runnable fields) {
    tag(number, ProtoReader.BYTES);
    int start = size();
    fields.run();
    insert(start, varint(size() - start));
  }
}
