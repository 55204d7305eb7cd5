package pixrom.sim.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.sim.wiring.Bit;

/**
 * Seven-segment digits: each with wires of its own, or all on one bus and lit in turn. Names do not
 * tell which end of a bus is segment a, nor which level lights it, so unless the board is known the
 * reading that most often makes numerals is taken.
 */
final class SevenSegments {
  private static final int SEGMENTS = 7;
  private static final int ALL = (1 << SEGMENTS) - 1;
  private static final int POINT = 1 << SEGMENTS;
  private static final int MAX_DIGITS = 8;

  /** A digit that is lit in turn goes dark after this many looks without its turn. */
  private static final int AFTERGLOW = 200;

  private static final Pattern BUS =
      Pattern.compile(".*(seg|hex|ssd|cath|seven|disp|a_to_g|digit).*");
  private static final Pattern LONE_SEGMENT = Pattern.compile("(c|.*seg[a-z]*\\d?_?)[a-g]");
  private static final Pattern SELECT =
      Pattern.compile("(.*_)?(an|ano|anodes?|anodos?|sel|select|en|dig|digits?)(_.*|\\d)?");
  private static final Set<Integer> NUMERALS =
      Set.of(0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x67);

  private final List<Bit> wires = new ArrayList<>();

  /** For each bus, the places of its wires among all: seven, or eight with the point. */
  private final List<int[]> buses = new ArrayList<>();

  private final int[] selects;
  private final boolean onBoard;
  private final int[] levels;
  private final long[] seenAt;

  /**
   * For each reading, how often it made a numeral. Bit 0 reverses a bus, and bit 1 lights on high.
   */
  private final long[] numerals = new long[4];

  private long looks;
  private long selectsHigh;

  SevenSegments(List<BoardWire> outputs) {
    List<List<BoardWire>> found = busesAmong(outputs);
    onBoard = !found.isEmpty() && found.get(0).get(0).onBoard();
    found.forEach(bus -> buses.add(place(bus)));
    List<BoardWire> selecting =
        sorted(
            outputs, wire -> SELECT.matcher(wire.name()).matches() && !wires.contains(wire.bit()));
    selects = place(buses.size() == 1 && selecting.size() <= MAX_DIGITS ? selecting : List.of());
    levels = new int[selects.length > 0 ? selects.length : buses.size()];
    seenAt = new long[levels.length];
    Arrays.fill(seenAt, -AFTERGLOW);
  }

  /** The digit on the right comes first. */
  private static List<List<BoardWire>> busesAmong(List<BoardWire> outputs) {
    Map<String, List<BoardWire>> named =
        sorted(outputs, wire -> BUS.matcher(wire.name()).matches()).stream()
            .collect(Collectors.groupingBy(BoardWire::name, TreeMap::new, Collectors.toList()));
    List<List<BoardWire>> found =
        new ArrayList<>(
            named.values().stream()
                .flatMap(SevenSegments::digitsOf)
                .filter(
                    bus -> !SELECT.matcher(bus.get(0).name()).matches() || bus.size() == SEGMENTS)
                .limit(MAX_DIGITS)
                .toList());
    List<BoardWire> lone = sorted(outputs, wire -> LONE_SEGMENT.matcher(wire.name()).matches());
    if (found.isEmpty() && lone.size() == SEGMENTS) {
      found.add(lone);
    }
    List<BoardWire> point = sorted(outputs, wire -> wire.name().matches("(.*_)?dp(_n)?"));
    if (found.size() == 1 && found.get(0).size() == SEGMENTS && point.size() == 1) {
      found.set(0, new ArrayList<>(found.get(0)));
      found.get(0).addAll(point);
    }
    return found;
  }

  /** One wide port may hold several digits. */
  private static Stream<List<BoardWire>> digitsOf(List<BoardWire> bus) {
    int size = bus.size() % SEGMENTS == 0 ? SEGMENTS : SEGMENTS + 1;
    return IntStream.range(0, bus.size() % size == 0 ? bus.size() / size : 0)
        .mapToObj(digit -> bus.subList(digit * size, (digit + 1) * size));
  }

  private static List<BoardWire> sorted(List<BoardWire> wires, Predicate<BoardWire> which) {
    return wires.stream()
        .filter(which)
        .sorted(Comparator.comparing(BoardWire::name).thenComparingInt(BoardWire::index))
        .toList();
  }

  /** The number that a name ends in, or 0. */
  static int numberIn(String name) {
    return Integer.parseInt("0" + name.replaceFirst(".*?(\\d{0,4})$", "$1"));
  }

  private int[] place(List<BoardWire> some) {
    some.forEach(wire -> wires.add(wire.bit()));
    return IntStream.range(wires.size() - some.size(), wires.size()).toArray();
  }

  List<Bit> wires() {
    return wires;
  }

  void look(IntPredicate isHigh) {
    looks++;
    int selected = read(selects, isHigh);
    selectsHigh += Integer.bitCount(selected);
    // Only one digit at a time has its turn, so the rarer level is the one that selects.
    boolean highSelects =
        !onBoard
            && selects.length > 2
            && selectsHigh > 0
            && 2 * selectsHigh < looks * selects.length;
    for (int digit = 0; digit < levels.length; digit++) {
      if (selects.length == 0 || ((selected >> digit & 1) != 0) == highSelects) {
        levels[digit] = read(bus(digit), isHigh);
        seenAt[digit] = looks;
        for (int reading = 0; reading < numerals.length; reading++) {
          numerals[reading] += NUMERALS.contains(lit(digit, reading) & ALL) ? 1 : 0;
        }
      }
    }
  }

  private int[] bus(int digit) {
    return buses.get(selects.length == 0 ? digit : 0);
  }

  private static int read(int[] places, IntPredicate isHigh) {
    return IntStream.range(0, places.length).map(n -> isHigh.test(places[n]) ? 1 << n : 0).sum();
  }

  private int lit(int digit, int reading) {
    int[] bus = bus(digit);
    int lit = ((reading & 2) != 0 ? levels[digit] : ~levels[digit]) & (1 << bus.length) - 1;
    if ((reading & 1) == 0) {
      return lit;
    }
    boolean pointInBus = wires.get(bus[0]).port().equals(wires.get(bus[bus.length - 1]).port());
    return pointInBus
        ? Integer.reverse(lit) >>> Integer.SIZE - bus.length
        : Integer.reverse(lit & ALL) >>> Integer.SIZE - SEGMENTS | lit & POINT;
  }

  /** From left to right, as {@link Glow} has them. */
  List<Integer> shown() {
    int best = 0;
    for (int reading = 1; reading < numerals.length && !onBoard; reading++) {
      best = numerals[reading] > numerals[best] ? reading : best;
    }
    List<Integer> digits = new ArrayList<>();
    for (int digit = levels.length - 1; digit >= 0; digit--) {
      digits.add(looks - seenAt[digit] < AFTERGLOW ? lit(digit, best) : 0);
    }
    return digits;
  }
}
