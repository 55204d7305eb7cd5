package pixrom.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * Recodes UTF-8 for a Windows console, which shows bytes in its own code page. Files and pipes are
 * left alone, so that {@code > file} and {@code -o file} agree.
 */
final class ConsoleText extends OutputStream {
  /** For the signs in pixrom's own messages that many code pages lack. */
  private static final Map<Character, String> PLAIN =
      Map.of('×', "x", '…', "...", '–', "-", '“', "\"", '”', "\"", '’', "'", 'µ', "u");

  private final OutputStream console;
  private final CharsetEncoder encoder;
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The start of a character whose other bytes are still to come. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  private ConsoleText(OutputStream console, Charset codePage) {
    this.console = console;
    encoder = codePage.newEncoder();
  }

  /**
   * Where to write UTF-8 that is meant for one of the standard streams.
   *
   * @param name {@code stdout} or {@code stderr}
   */
  static OutputStream around(OutputStream stream, String name, Properties system) {
    Optional<Charset> codePage = codePage(name, system);
    return codePage.isPresent() ? new ConsoleText(stream, codePage.get()) : stream;
  }

  /**
   * Java 17 sets {@code sun.stdout.encoding} for a console alone. From 19, {@code stdout.encoding}
   * is always set, and for a file or a pipe it is {@code native.encoding}, letter for letter.
   */
  private static Optional<Charset> codePage(String name, Properties system) {
    String encoding =
        system.getProperty(name + ".encoding", system.getProperty("sun." + name + ".encoding"));
    if (!system.getProperty("os.name", "").startsWith("Windows")
        || encoding == null
        || encoding.equals(system.getProperty("native.encoding"))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Charset.forName(encoding))
          .filter(charset -> charset.canEncode() && !charset.equals(StandardCharsets.UTF_8));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer all = ByteBuffer.allocate(unfinished.remaining() + length);
    all.put(unfinished).put(bytes, offset, length).flip();
    CharBuffer decoded = CharBuffer.allocate(all.remaining());
    decoder.decode(all, decoded, false);
    unfinished = all;
    StringBuilder text = new StringBuilder();
    for (char c : decoded.flip().toString().toCharArray()) {
      text.append(PLAIN.containsKey(c) && !encoder.canEncode(c) ? PLAIN.get(c) : String.valueOf(c));
    }
    console.write(text.toString().getBytes(encoder.charset()));
  }

  @Override
  public void flush() throws IOException {
    console.flush();
  }
}
