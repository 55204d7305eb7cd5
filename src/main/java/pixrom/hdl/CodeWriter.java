package pixrom.hdl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/**
 * Writes indented text with LF line ends straight into bytes, so that a million words cost no
 * strings. Call {@link #flush} at the end. A failure to write is an {@link UncheckedIOException}.
 */
public final class CodeWriter {
  private static final byte[] DIGITS = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

  /** Whole digits in binary, octal and hex alike. */
  private static final int CHUNK_BITS = 60;

  private static final int BATCH_WORDS = 128;

  private final OutputStream out;
  private final String commentMark;
  private final byte[] buffer = new byte[1 << 15];
  private int used;
  private int depth;
  private boolean atLineStart = true;

  /** A writer whose comments start with this mark. If it is empty, they are left out. */
  public CodeWriter(OutputStream out, String commentMark) {
    this.out = out;
    this.commentMark = commentMark;
  }

  /** What some code comes to, as a string. */
  public static String toText(Language language, Consumer<CodeWriter> body) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodeWriter code = new CodeWriter(bytes, language.commentMark());
    body.accept(code);
    code.flush();
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Adds to the current line. */
  public CodeWriter text(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        for (byte b : text.substring(i).getBytes(StandardCharsets.UTF_8)) {
          put(b);
        }
        break;
      }
      put(text.charAt(i));
    }
    return this;
  }

  /** Adds one ASCII character to the current line. */
  public CodeWriter text(char c) {
    put(c);
    return this;
  }

  /** Ends the current line, or writes an empty one. */
  public CodeWriter line() {
    makeRoom(1);
    buffer[used++] = '\n';
    atLineStart = true;
    return this;
  }

  public CodeWriter line(String text) {
    return text(text).line();
  }

  /** Writes each line of a text block at the current indentation. */
  public CodeWriter lines(String block) {
    block.lines().forEach(this::line);
    return this;
  }

  public boolean writesComments() {
    return !commentMark.isEmpty();
  }

  /** Ends the current line with a comment, which may hold any text. */
  public CodeWriter comment(String text) {
    if (!writesComments()) {
      return atLineStart ? this : line();
    }
    return text(atLineStart ? "" : " ").line(Comments.line(commentMark, text));
  }

  public CodeWriter comments(List<String> lines) {
    for (String line : lines) {
      comment(line);
    }
    return this;
  }

  /**
   * Adds items with commas between them.
   *
   * @param startsLine whether an item after the first goes on a new line
   * @param item writes the item with this number
   */
  public CodeWriter list(int count, IntPredicate startsLine, IntConsumer item) {
    for (int i = 0; i < count; i++) {
      if (i > 0 && startsLine.test(i)) {
        line(",");
      } else if (i > 0) {
        text(", ");
      }
      item.accept(i);
    }
    return this;
  }

  /** Writes a line, and indents those after it. */
  public CodeWriter open(String text) {
    return line(text).indent();
  }

  /** Ends what {@link #open} began, with this line. */
  public CodeWriter close(String text) {
    return outdent().line(text);
  }

  public CodeWriter indent() {
    depth++;
    return this;
  }

  public CodeWriter outdent() {
    depth--;
    return this;
  }

  /** Adds a number in decimal. */
  public CodeWriter number(long value) {
    return text(Long.toString(value));
  }

  /** Adds the low {@code count} hex digits of a number, at most 16. */
  public CodeWriter hex(long value, int count) {
    digits(value, count, 4);
    return this;
  }

  /** Adds a word's bare digits. */
  public CodeWriter word(MemoryImage words, int address, Radix radix) {
    int bits = words.wordBits();
    if (radix == Radix.DECIMAL) {
      return bits < Long.SIZE
          ? number(words.word(address))
          : text(words.bigWord(address).toString());
    }
    int digitBits = Integer.numberOfTrailingZeros(radix.base());
    for (int low = (bits - 1) / CHUNK_BITS * CHUNK_BITS; low >= 0; low -= CHUNK_BITS) {
      int count = Math.min(CHUNK_BITS, bits - low);
      digits(words.field(address, low, count), (count + digitBits - 1) / digitBits, digitBits);
    }
    return this;
  }

  /**
   * Adds a word as a sized literal, in binary if that is asked for or hex cannot have its width.
   */
  public CodeWriter literal(Language language, MemoryImage words, int address, Radix wanted) {
    int bits = words.wordBits();
    boolean binary = wanted == Radix.BINARY;
    return switch (language) {
      case VHDL ->
          binary || bits % 4 != 0
              ? text('"').word(words, address, Radix.BINARY).text('"')
              : text("x\"").word(words, address, Radix.HEX).text('"');
      case VERILOG ->
          number(bits)
              .text(binary ? "'b" : "'h")
              .word(words, address, binary ? Radix.BINARY : Radix.HEX);
      case LUCID ->
          number(bits)
              .text(binary ? 'b' : 'h')
              .word(words, address, binary ? Radix.BINARY : Radix.HEX);
      case C -> text("0x").word(words, address, Radix.HEX);
    };
  }

  /** Writes every word on a line of its own. */
  public CodeWriter words(MemoryImage words, Radix radix) {
    return words(words, radix, "", "");
  }

  /** Every word on a line of its own, followed by a separator, and the last by a terminator. */
  public CodeWriter words(MemoryImage words, Radix radix, String separator, String terminator) {
    int last = words.depth() - 1;
    boolean plain = radix != Radix.DECIMAL && words.wordBits() <= CHUNK_BITS && depth == 0;
    for (int start = 0; start < last; start += BATCH_WORDS) {
      int end = Math.min(last, start + BATCH_WORDS);
      if (plain) {
        batch(words, radix, start, end, (separator + '\n').getBytes(StandardCharsets.UTF_8));
      } else {
        for (int address = start; address < end; address++) {
          word(words, address, radix).line(separator);
        }
      }
    }
    return word(words, last, radix).line(terminator);
  }

  /** Writing is much of a large export, so the usual words get a loop with no calls per digit. */
  private void batch(MemoryImage words, Radix radix, int start, int end, byte[] ending) {
    int bits = words.wordBits();
    int digitBits = Integer.numberOfTrailingZeros(radix.base());
    int firstShift = (bits - 1) / digitBits * digitBits;
    int mask = radix.base() - 1;
    makeRoom((end - start) * (bits + ending.length));
    byte[] bytes = buffer;
    int at = used;
    for (int address = start; address < end; address++) {
      long word = words.field(address, 0, bits);
      for (int shift = firstShift; shift >= 0; shift -= digitBits) {
        bytes[at++] = DIGITS[(int) (word >>> shift) & mask];
      }
      for (byte b : ending) {
        bytes[at++] = b;
      }
    }
    used = at;
    atLineStart = true;
  }

  /** Passes on everything written so far. */
  public void flush() {
    try {
      out.write(buffer, 0, used);
      used = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void digits(long value, int count, int digitBits) {
    startLine();
    makeRoom(count);
    int mask = (1 << digitBits) - 1;
    for (int shift = (count - 1) * digitBits; shift >= 0; shift -= digitBits) {
      buffer[used++] = DIGITS[(int) (value >>> shift) & mask];
    }
  }

  private void put(int b) {
    startLine();
    makeRoom(1);
    buffer[used++] = (byte) b;
  }

  private void startLine() {
    if (atLineStart) {
      atLineStart = false;
      for (int i = 0; i < 2 * depth; i++) {
        put(' ');
      }
    }
  }

  private void makeRoom(int count) {
    if (used + count > buffer.length) {
      flush();
    }
  }
}
