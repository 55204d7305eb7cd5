package pixrom.sim.vcd;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pixrom.model.Feedback;

/** The words of a dump, one at a time in a reused buffer, since a dump may hold billions. */
final class DumpWords implements AutoCloseable {
  /** The rest of a longer word, the value of some huge vector, is dropped. */
  private static final int MAX_WORD = 1 << 16;

  private final InputStream in;
  private final byte[] chunk = new byte[1 << 16];
  private byte[] word = new byte[MAX_WORD];
  private byte[] previous = new byte[MAX_WORD];
  private int length;
  private int previousLength;
  private int position;
  private int filled;
  private int line = 1;

  DumpWords(Path file) throws IOException {
    in = Files.newInputStream(file);
  }

  /**
   * Moves to the next word, unless there is none. Bytes that ASCII text cannot hold are skipped,
   * which deals with byte-order marks and UTF-16.
   */
  boolean next() throws IOException {
    byte[] spare = previous;
    previous = word;
    previousLength = length;
    word = spare;
    length = 0;
    while (position < filled || fill()) {
      byte next = chunk[position];
      if (next > ' ' && length < MAX_WORD) {
        word[length++] = next;
      } else if (next > 0 && next <= ' ' && length > 0) {
        return true;
      } else if (next == '\n') {
        line++;
      }
      position++;
    }
    return length > 0;
  }

  private boolean fill() throws IOException {
    Feedback.NONE.progress(0);
    position = 0;
    filled = Math.max(0, in.read(chunk));
    return filled > 0;
  }

  int line() {
    return line;
  }

  char first() {
    return (char) word[0];
  }

  String text() {
    return new String(word, 0, length, StandardCharsets.US_ASCII);
  }

  /** The words up to the next {@code $end}. Only the first few are kept. */
  List<String> untilEnd() throws IOException {
    List<String> words = new ArrayList<>();
    while (next() && !text().equalsIgnoreCase("$end")) {
      if (words.size() < 16) {
        words.add(text());
      }
    }
    return words;
  }

  /** Whether the word, from some offset on, is this signal's code. */
  boolean isCode(int offset, byte[] code) {
    return length - offset == code.length
        && word[offset] == code[0]
        && Arrays.equals(word, offset, length, code, 0, code.length);
  }

  /** The number after the word's first character, without any fraction; -1 if there is none. */
  long number() {
    long number = 0;
    for (int i = 1; i < length && word[i] != '.'; i++) {
      if (word[i] < '0' || word[i] > '9' || number > Long.MAX_VALUE / 10 - 1) {
        return -1;
      }
      number = number * 10 + word[i] - '0';
    }
    return length > 1 ? number : -1;
  }

  /** A digit, counted from the right, of the vector value that came before this word. */
  char previousDigit(int place) {
    if (place < previousLength - 1) {
      return (char) previous[previousLength - 1 - place];
    }
    return previous[1] == '1' ? '0' : (char) previous[1];
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
