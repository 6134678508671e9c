package errwire.internal.formats;

import errwire.internal.json.Refusal;
import errwire.internal.json.Text;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Walks protobuf's wire format. Stock parsers refuse ill-formed text, and nesting that the protocol
 * allows.
 */
public final class ProtoReader {
  public static final int VARINT = 0;
  public static final int FIXED64 = 1;
  public static final int BYTES = 2;

  private static final int MAX_GROUPS = 100;

  private final byte[] bytes;
  private final int end;
  private int at;

  /** Of the field that {@link #next} went to. */
  public int number;

  public int wireType;

  public ProtoReader(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  private ProtoReader(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  /** Goes to the next field, whose value the caller must read or skip. */
  public boolean next() throws Refusal {
    if (at == end) return false;
    long tag = varint();
    number = (int) (tag >>> 3);
    wireType = (int) (tag & 7);
    if (tag >>> 32 != 0 || number == 0 || wireType > 5) throw Refusal.notProtobuf();
    return true;
  }

  public long varint() throws Refusal {
    long value = 0;
    for (int shift = 0; shift < 70 && at < end; shift += 7) {
      byte next = bytes[at++];
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) return value;
    }
    throw Refusal.notProtobuf();
  }

  public double fixedDouble() throws Refusal {
    return ByteBuffer.wrap(bytes, advance(8), 8)
        .order(java.nio.ByteOrder.LITTLE_ENDIAN)
        .getDouble();
  }

  public ProtoReader message() throws Refusal {
    int start = advance(varint());
    return new ProtoReader(bytes, start, at);
  }

  public String text() throws Refusal {
    int start = advance(varint());
    return Text.decode(bytes, start, at);
  }

  byte[] bytes() throws Refusal {
    int start = advance(varint());
    return Arrays.copyOfRange(bytes, start, at);
  }

  public void skip() throws Refusal {
    skip(0);
  }

  private void skip(int groups) throws Refusal {
    switch (wireType) {
      case VARINT -> {
        do {
          advance(1);
        } while (bytes[at - 1] < 0);
      }
      case FIXED64 -> advance(8);
      case BYTES -> advance(varint());
      case 5 -> advance(4);
      case 3 -> skipGroup(groups + 1);
      default -> throw Refusal.notProtobuf();
    }
  }

  private void skipGroup(int groups) throws Refusal {
    int opened = number;
    while (groups <= MAX_GROUPS && next()) {
      if (wireType == 4 && number == opened) return;
      skip(groups);
    }
    throw Refusal.notProtobuf();
  }

  private int advance(long length) throws Refusal {
    if (length < 0 || length > end - at) throw Refusal.notProtobuf();
    int start = at;
    at += (int) length;
    return start;
  }
}
