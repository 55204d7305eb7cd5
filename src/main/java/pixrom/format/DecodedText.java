package pixrom.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file's bytes as text, with what is needed to write the same bytes again.
 *
 * @param raw every character after the byte-order mark, with line ends as they were
 * @param byteOrderMark whether the file began with one
 */
public record DecodedText(String raw, Charset charset, boolean byteOrderMark) {
  private static final char MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final int SAMPLE_BYTES = 512;

  /** Reads UTF-16, with or without a mark, or UTF-8. What is neither is taken as Latin-1. */
  public static DecodedText of(byte[] bytes) {
    Charset charset = wideCharset(bytes).orElse(StandardCharsets.UTF_8);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8)
        && text.indexOf('\uFFFD') >= 0
        && !Arrays.equals(text.getBytes(charset), bytes)) {
      return latin1(bytes, text.charAt(0) == MARK);
    }
    boolean marked = !text.isEmpty() && text.charAt(0) == MARK;
    return new DecodedText(marked ? text.substring(1) : text, charset, marked);
  }

  private static DecodedText latin1(byte[] bytes, boolean marked) {
    int start = marked ? 3 : 0;
    Charset charset = StandardCharsets.ISO_8859_1;
    return new DecodedText(
        new String(bytes, start, bytes.length - start, charset), charset, marked);
  }

  /** Without a mark, UTF-16 shows in the zero byte that goes with every ASCII character. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int lead = zeros[0] - zeros[1];
    if (start == 0xFFFE || (start != 0xFEFF && -lead > pairs / 2)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return start == 0xFEFF || lead > pairs / 2
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** The text with LF for every kind of line end, and plain spaces for no-break ones. */
  public String normalized() {
    String text =
        raw.indexOf('\r') < 0
            ? raw
            : raw.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    boolean closed = !text.isEmpty() && text.charAt(text.length() - 1) == DOS_END_OF_FILE;
    return (closed ? text.substring(0, text.length() - 1) : text).replace('\u00A0', ' ');
  }

  /** The first line end in the text, or LF if it has none. */
  public String lineEnd() {
    int cr = raw.indexOf('\r');
    int lf = raw.indexOf('\n');
    if (cr < 0 || (lf >= 0 && lf < cr)) {
      return "\n";
    }
    return lf == cr + 1 ? "\r\n" : "\r";
  }

  /** Another text, stored as this one was. Encoding {@link #raw} gives the original bytes. */
  public byte[] encode(String text) {
    boolean narrow = charset.equals(StandardCharsets.ISO_8859_1);
    String mark = narrow ? "\u00EF\u00BB\u00BF" : String.valueOf(MARK);
    return (byteOrderMark ? mark + text : text).getBytes(charset);
  }
}
