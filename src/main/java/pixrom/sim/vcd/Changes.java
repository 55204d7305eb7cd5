package pixrom.sim.vcd;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import pixrom.model.InputException;

/** Steps through a dump from one time to the next, following up to 32 wires: wire n in bit n. */
final class Changes implements AutoCloseable {
  /** A signal, with the wires that come from it. */
  private record Watched(byte[] code, int[] wires) {}

  private final DumpWords words;
  private final List<Tap> taps;
  private final Watched[] watched;
  private long time;
  private long nextTime;
  private boolean ended;
  private int high;
  private int unknown;

  /** Opens a dump, and goes past its header. */
  Changes(Path file, List<Tap> taps) throws IOException {
    this.taps = taps;
    watched =
        taps.stream()
            .map(Tap::code)
            .distinct()
            .map(
                code ->
                    new Watched(
                        code.getBytes(StandardCharsets.US_ASCII),
                        IntStream.range(0, taps.size())
                            .filter(n -> taps.get(n).code().equals(code))
                            .toArray()))
            .toArray(Watched[]::new);
    high = (int) ((1L << taps.size()) - 1);
    unknown = high;
    words = new DumpWords(file);
    DumpHeader.read(words);
  }

  /** Makes the changes of the next time, unless there is none. */
  boolean next() throws IOException {
    if (ended) {
      return false;
    }
    time = nextTime;
    while (words.next()) {
      switch (words.first()) {
        case '#' -> {
          if (startsLaterTime()) {
            return true;
          }
        }
        case '$' -> skipComment();
        case 'b', 'B' -> change(words.next(), 0);
        case 'r', 'R', 's', 'S' -> words.next();
        default -> change(true, 1);
      }
    }
    ended = true;
    return true;
  }

  private boolean startsLaterTime() throws IOException {
    nextTime = words.number();
    if (nextTime < time) {
      int line = words.line();
      String text = words.text();
      // A dump that was cut off may end in half a time.
      if (words.next()) {
        throw new InputException(
                nextTime < 0 ? "a time is not a whole number" : "time runs backwards, to " + text,
                "Dump the trace again.")
            .atLine(line);
      }
    }
    return nextTime > time;
  }

  private void skipComment() throws IOException {
    if (words.text().equalsIgnoreCase("$comment")) {
      words.untilEnd();
    }
  }

  /**
   * @param offset where the code starts in the word: 1 after a single bit's value, else 0
   */
  private void change(boolean present, int offset) {
    for (int i = 0; present && i < watched.length; i++) {
      if (words.isCode(offset, watched[i].code)) {
        for (int wire : watched[i].wires) {
          set(1 << wire, offset == 1 ? words.first() : words.previousDigit(taps.get(wire).place()));
        }
        return;
      }
    }
  }

  /** GHDL writes all of std_logic's values, such as U, L and H. */
  private void set(int wire, char digit) {
    high = "0LlZz".indexOf(digit) >= 0 ? high & ~wire : high | wire;
    unknown = "01LlHh".indexOf(digit) >= 0 ? unknown & ~wire : unknown | wire;
  }

  long time() {
    return time;
  }

  int high() {
    return high;
  }

  int unknown() {
    return unknown;
  }

  @Override
  public void close() throws IOException {
    words.close();
  }
}
