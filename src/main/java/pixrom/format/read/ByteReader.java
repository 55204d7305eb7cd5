package pixrom.format.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import pixrom.model.InputException;

/** Reads a binary file from front to back, and names the offset at which it falls short. */
public final class ByteReader {
  private final ByteBuffer buffer;

  private ByteReader(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  public static ByteReader bigEndian(byte[] bytes) {
    return new ByteReader(ByteBuffer.wrap(bytes));
  }

  public static ByteReader littleEndian(byte[] bytes) {
    return new ByteReader(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
  }

  /** The offset of the next byte, from the start of the file. */
  public int position() {
    return buffer.position();
  }

  public int remaining() {
    return buffer.remaining();
  }

  public int u8() {
    return require(1).get() & 0xFF;
  }

  public int u16() {
    return s16() & 0xFFFF;
  }

  public int s16() {
    return require(2).getShort();
  }

  public long u32() {
    return require(4).getInt() & 0xFFFFFFFFL;
  }

  public ByteReader skip(long count) {
    require(count).position(position() + (int) count);
    return this;
  }

  public byte[] bytes(long count) {
    require(count);
    byte[] bytes = new byte[(int) count];
    buffer.get(bytes);
    return bytes;
  }

  public String text(long byteCount) {
    return new String(bytes(byteCount), StandardCharsets.UTF_8);
  }

  /** Passes over the next bytes, and returns a reader of only those. */
  public ByteReader part(long count) {
    ByteBuffer part = require(count).duplicate().order(buffer.order());
    skip(count);
    return new ByteReader(part.limit(position()));
  }

  /** The bytes that are left, not copied. */
  public ByteBuffer rest() {
    return buffer.slice();
  }

  /** An error at the present offset, for a file that breaks its format's rules. */
  public InputException damaged(String problem) {
    return new InputException(problem, "Save the file again, or get a fresh copy.")
        .at("byte " + position());
  }

  private ByteBuffer require(long count) {
    if (count < 0 || count > remaining()) {
      throw damaged(
          count > 0 && buffer.limit() == buffer.capacity()
              ? "the file is cut off: "
                  + count
                  + " bytes should follow, but it ends after "
                  + remaining()
              : "a block is too short for what it should hold");
    }
    return buffer;
  }
}
