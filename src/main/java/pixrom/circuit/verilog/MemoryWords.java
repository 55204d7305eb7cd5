package pixrom.circuit.verilog;

import java.util.Optional;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;

/** Steps through the words and addresses of a {@code $readmem} file. X and Z read as zeros. */
final class MemoryWords {
  private final HdlText file;
  private final String text;
  private final int radix;
  private int start;
  private int end;
  private boolean stopped;

  MemoryWords(HdlText file, int radix) {
    this.file = file;
    this.text = file.text();
    this.radix = radix;
  }

  /** False at the end, or at something that is no word, where simulators stop too. */
  boolean advance() {
    start = afterBlanks(end);
    if (start >= text.length()) {
      return false;
    }
    int digits = start + (isAddress() ? 1 : 0);
    end = digits;
    while (end < text.length() && isDigit(text.charAt(end), isAddress() ? 16 : radix)) {
      end++;
    }
    stopped = end == digits;
    return !stopped;
  }

  private static boolean isDigit(char c, int base) {
    return c < 128 && (Character.digit(c, base) >= 0 || "_xXzZ?".indexOf(c) >= 0);
  }

  /** Vivado takes commas and semicolons between words. */
  private int afterBlanks(int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ' || c == ',' || c == ';' || c == '\uFEFF' || Character.isSpaceChar(c)) {
        at++;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else {
        break;
      }
    }
    return at;
  }

  boolean isAddress() {
    return text.charAt(start) == '@';
  }

  long address() {
    return digits(start + 1, 16, Long.SIZE).toCount();
  }

  Bits value(int width) {
    return digits(start, radix, width);
  }

  private Bits digits(int from, int base, int width) {
    int step = Integer.numberOfTrailingZeros(base);
    BitBuffer bits = new BitBuffer(width);
    int lo = 0;
    for (int at = end - 1; at >= from && lo < width; at--) {
      if (text.charAt(at) != '_') {
        bits.put(
            lo, Math.min(step, width - lo), Math.max(0, Character.digit(text.charAt(at), base)));
        lo += step;
      }
    }
    return bits.toBits();
  }

  Optional<Place> stoppedAt() {
    return stopped ? Optional.of(file.at(start)) : Optional.empty();
  }

  String complaint() {
    return "\"%c\" is not a digit in base %d, so the rest of the file was not loaded"
        .formatted(text.charAt(start), radix);
  }
}
