package pixrom.sim.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.sim.wiring.Bit;

/** A design's LEDs and seven-segment digits. Like an eye, it averages many looks at their wires. */
public final class Lights {
  private static final int MAX_LEDS = 48;
  private static final Pattern LED =
      Pattern.compile("(.*_)?(leds?|ld|lights?)_?[rgb]?_?\\d*(_n)?|led.*");

  private final List<BoardWire> leds;
  private final SevenSegments digits;
  private final int[] lit;
  private int looks;

  /**
   * @param outputs those that do not go to the monitor
   */
  public Lights(List<BoardWire> outputs) {
    digits = new SevenSegments(outputs);
    List<String> banks = new ArrayList<>();
    List<BoardWire> found =
        outputs.stream()
            .filter(wire -> LED.matcher(wire.name()).matches())
            .filter(wire -> !digits.wires().contains(wire.bit()))
            .limit(MAX_LEDS)
            .toList();
    found.forEach(wire -> banks.add(bank(wire)));
    leds =
        found.stream()
            .sorted(
                Comparator.comparingInt((BoardWire wire) -> banks.indexOf(bank(wire)))
                    .thenComparingInt(wire -> -SevenSegments.numberIn(wire.name()))
                    .thenComparingInt(wire -> -wire.index()))
            .toList();
    lit = new int[leds.size()];
  }

  private static String bank(BoardWire led) {
    return led.name().replaceAll("\\d", "");
  }

  /** The wires to look at. */
  public List<Bit> wires() {
    return Stream.concat(leds.stream().map(BoardWire::bit), digits.wires().stream()).toList();
  }

  /** The LEDs' names, from left to right. */
  public List<String> ledNames() {
    return leds.stream().map(BoardWire::title).toList();
  }

  /** Takes one look. The levels are by the wires' places in {@link #wires}. */
  public void look(IntPredicate isHigh) {
    looks++;
    for (int n = 0; n < lit.length; n++) {
      lit[n] += isHigh.test(n) != leds.get(n).name().endsWith("_n") ? 1 : 0;
    }
    digits.look(n -> isHigh.test(lit.length + n));
  }

  /** What was seen since the last call. */
  public Glow glow() {
    double count = Math.max(1, looks);
    Glow glow = new Glow(Arrays.stream(lit).mapToObj(n -> n / count).toList(), digits.shown());
    Arrays.fill(lit, 0);
    looks = 0;
    return glow;
  }
}
