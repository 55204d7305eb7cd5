package pixrom.format.read.image;

import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import pixrom.format.read.ByteReader;

/** Unpacks a zlib stream a piece at a time, so that it never grows past what the reader expects. */
final class Zlib implements AutoCloseable {
  private final Inflater inflater = new Inflater();
  private final Iterator<ByteReader> parts;
  private ByteReader part;

  /** A stream that is stored in one or more parts of a file. */
  Zlib(List<ByteReader> parts) {
    this.parts = parts.iterator();
    part = this.parts.next();
    inflater.setInput(part.rest());
  }

  /** Fills the first {@code length} elements. */
  void read(byte[] into, int length) {
    try {
      for (int done = 0; done < length; ) {
        int count = inflater.inflate(into, done, length - done);
        done += count;
        if (count == 0 && inflater.needsInput() && parts.hasNext()) {
          part = parts.next();
          inflater.setInput(part.rest());
        } else if (count == 0) {
          throw part.damaged("there are fewer pixels than the image's size calls for");
        }
      }
    } catch (DataFormatException e) {
      throw part.damaged("the compressed pixels are damaged");
    }
  }

  @Override
  public void close() {
    inflater.end();
  }
}
