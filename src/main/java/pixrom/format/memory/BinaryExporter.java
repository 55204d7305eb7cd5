package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.MemoryImage;

/** The words' bytes and nothing else. */
public final class BinaryExporter extends MemoryFileExporter {
  private static final int BUFFER_BYTES = 1 << 14;

  public BinaryExporter() {
    super(
        "bin",
        "Raw binary",
        "Whole bytes a word, for flash chips and loaders.",
        List.of("bin"),
        Syntax.BINARY,
        List.of(Endian.OPTION));
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    Endian order = options.get(Endian.OPTION);
    long length = (long) Endian.bytesPerWord(words) * words.depth();
    return out -> {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (long start = 0; start < length; start += buffer.length) {
        int count = (int) Math.min(buffer.length, length - start);
        for (int i = 0; i < count; i++) {
          buffer[i] = (byte) order.byteAt(words, start + i);
        }
        out.write(buffer, 0, count);
      }
    };
  }
}
