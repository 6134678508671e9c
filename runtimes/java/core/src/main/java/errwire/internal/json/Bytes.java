package errwire.internal.json;

import java.util.Arrays;

/** A buffer that grows, without the locks of ByteArrayOutputStream. */
public class Bytes {
  byte[] buffer = new byte[384];
  int size;

  public final int size() {
    return size;
  }

  final void reserve(int more) {
    if (more > buffer.length - size)
      buffer = Arrays.copyOf(buffer, Math.max(size + more, 2 * buffer.length));
  }

  public final void put(int value) {
    reserve(1);
    buffer[size++] = (byte) value;
  }

  public final void put(byte[] values) {
    insert(size, values);
  }

  public final void insert(int at, byte[] values) {
    reserve(values.length);
    if (at < size) System.arraycopy(buffer, at, buffer, at + values.length, size - at);
    System.arraycopy(values, 0, buffer, at, values.length);
    size += values.length;
  }

  public final byte[] toArray() {
    return Arrays.copyOf(buffer, size);
  }
}
