package pixrom.sim.live;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;
import pixrom.model.InputException;
import pixrom.sim.wiring.TopPort;

/** A keyboard on a design's PS/2 ports. It sends scan codes of set 2, and takes no commands. */
final class Ps2Keyboard {
  private static final double BITS_A_SECOND = 12_500;
  private static final int EXTENDED = 0xE0;
  private static final int RELEASED = 0xF0;

  /** A byte's eleven bits, and a rest. */
  private static final int BIT_TIMES = 16;

  private static final String PREFIX = "(?i)(.*_)?(i|io)?(ps_?2|kbd?|keyb(oard)?|key|k|teclado)";
  private static final Map<String, Integer> CODES =
      codes(
          """
          a 1C b 32 c 21 d 23 e 24 f 2B g 34 h 33 i 43 j 3B k 42 l 4B m 3A n 31 o 44 p 4D q 15 r 2D
          s 1B t 2C u 3C v 2A w 1D x 22 y 35 z 1A 0 45 1 16 2 1E 3 26 4 25 5 2E 6 36 7 3D 8 3E 9 46
          space 29 enter 5A escape 76 tab 0D backspace 66 shift 12 ctrl 14 alt 11
          up E075 down E072 left E06B right E074
          """);

  private final Signal clock;
  private final Signal data;
  private final double ticksPerBit;
  private long idleFrom;

  private Ps2Keyboard(Signal clock, Signal data, double ticksPerSecond) {
    this.clock = clock;
    this.data = data;
    this.ticksPerBit = ticksPerSecond / BITS_A_SECOND;
  }

  private static Map<String, Integer> codes(String table) {
    List<String> words = List.of(table.strip().split("\\s+"));
    Map<String, Integer> codes = new HashMap<>();
    for (int i = 0; i < words.size(); i += 2) {
      codes.put(words.get(i), Integer.parseInt(words.get(i + 1), 16));
    }
    return codes;
  }

  static Optional<Ps2Keyboard> on(ChipPins chip, double ticksPerSecond) {
    return wire(chip, "c|clk|clock")
        .flatMap(
            clock ->
                wire(chip, "d|dat|data").map(data -> new Ps2Keyboard(clock, data, ticksPerSecond)));
  }

  private static Optional<Signal> wire(ChipPins chip, String names) {
    return chip.inputs().keySet().stream()
        .filter(port -> port.width() == 1 && !port.name().matches("(?i).*(mouse|_ms).*"))
        .filter(
            (TopPort port) -> port.name().matches(PREFIX + "\\w*?(" + names + ")(_(i|in|io|pin))?"))
        .map(chip::input)
        .findFirst();
  }

  /** The scan code of a key such as {@code w}, {@code space} or {@code left}. */
  static int code(String key) {
    Integer code = CODES.get(key.toLowerCase(Locale.ROOT));
    if (code == null) {
      throw new InputException(
          "there is no key \"" + key + "\"",
          "Use a letter, a digit, or one of "
              + String.join(
                  ", ", CODES.keySet().stream().filter(name -> name.length() > 1).sorted().toList())
              + ".");
    }
    return code;
  }

  /** Sends that a key went down or up, as soon after a tick as the wires are free. */
  void send(int code, boolean down, long tick, InputSchedule schedule) {
    idleFrom = Math.max(idleFrom, tick + (long) (BIT_TIMES * ticksPerBit));
    if (code >> Byte.SIZE == EXTENDED) {
      sendByte(EXTENDED, schedule);
    }
    if (!down) {
      sendByte(RELEASED, schedule);
    }
    sendByte(code & 0xFF, schedule);
  }

  /**
   * A start bit, the byte from its lowest bit, odd parity and a stop bit; each read as the clock
   * falls.
   */
  private void sendByte(int value, InputSchedule schedule) {
    int frame = value << 1 | (Integer.bitCount(value) + 1) % 2 << 9 | 1 << 10;
    for (int bit = 0; bit <= 10; bit++) {
      schedule.set(after(bit), data, Bits.of((frame >> bit & 1) != 0));
      schedule.set(after(bit + 0.25), clock, Bits.FALSE);
      schedule.set(after(bit + 0.75), clock, Bits.TRUE);
    }
    idleFrom = after(BIT_TIMES);
  }

  private long after(double bits) {
    return idleFrom + (long) (bits * ticksPerBit);
  }
}
