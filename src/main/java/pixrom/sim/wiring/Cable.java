package pixrom.sim.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.source.TopPort;
import pixrom.video.Pins;

/**
 * The wires from a design to the monitor. A trace gives their levels as the bits of an int, wire
 * {@code n} of {@link #wires} in bit {@code n}, and the cable turns them into {@link Pins}.
 */
public final class Cable {
  private static final List<Role> CHANNELS = List.of(Role.RED, Role.GREEN, Role.BLUE);
  private static final int MAX_CHANNEL_BITS = 8;

  /** The two syncs come first among the wires. */
  public static final int SYNC_WIRES = 0b11;

  private final Map<Role, List<Bit>> roles;
  private final List<Bit> wires = new ArrayList<>();

  /** Where each channel's least significant wire is, and the 8-bit level for each of its values. */
  private final int[] shifts = new int[CHANNELS.size()];

  private final int[][] levels = new int[CHANNELS.size()][];
  private final int blankWire;

  private Cable(Map<Role, List<Bit>> roles) {
    this.roles = roles;
    wires.addAll(bits(Role.HSYNC));
    wires.addAll(bits(Role.VSYNC));
    for (int channel = 0; channel < CHANNELS.size(); channel++) {
      List<Bit> bits = bits(CHANNELS.get(channel));
      int width = Math.min(MAX_CHANNEL_BITS, bits.size());
      shifts[channel] = wires.size();
      levels[channel] =
          IntStream.range(0, 1 << width)
              .map(value -> width == 0 ? 0 : Pins.widen(value, width))
              .toArray();
      for (int n = width - 1; n >= 0; n--) {
        wires.add(bits.get(n));
      }
    }
    blankWire = bits(Role.BLANK).isEmpty() ? 0 : 1 << wires.size();
    wires.addAll(bits(Role.BLANK));
  }

  /** Whether these ports have both syncs and some colour, by their names or the user's word. */
  public static boolean fits(List<TopPort> ports, Overrides overrides) {
    try {
      find(ports, overrides);
      return true;
    } catch (InputException misfit) {
      return false;
    }
  }

  /** Finds the monitor's pins among a unit's ports. */
  public static Cable find(List<TopPort> ports, Overrides overrides) {
    List<TopPort> outputs =
        ports.stream().filter(port -> port.direction() != TopPort.Direction.IN).toList();
    Map<Role, List<Bit>> roles = new EnumMap<>(Role.class);
    for (Role sync : List.of(Role.HSYNC, Role.VSYNC)) {
      List<Bit> bits =
          overrides
              .bits(sync, outputs)
              .orElseGet(
                  () -> guess(sync, outputs.stream().filter(port -> port.width() == 1).toList()));
      if (bits.size() != 1) {
        throw new InputException(
            "no one-bit " + sync.key() + " output was found",
            "Name it with " + sync.parameter() + ". The outputs are " + Bit.names(outputs) + ".");
      }
      roles.put(sync, bits);
    }
    roles.putAll(colours(outputs, overrides));
    List<Bit> blank =
        overrides
            .bits(Role.BLANK, outputs)
            .orElseGet(
                () ->
                    outputs.stream()
                        .filter(
                            port ->
                                port.width() == 1
                                    && port.used()
                                    && PortNames.isDacBlank(port.name(), outputs))
                        .flatMap(port -> Bit.all(port).stream())
                        .toList());
    roles.put(Role.BLANK, blank.stream().limit(1).toList());
    return new Cable(roles);
  }

  private static Map<Role, List<Bit>> colours(List<TopPort> outputs, Overrides overrides) {
    Map<Role, List<Bit>> colours = new EnumMap<>(Role.class);
    Optional<List<Bit>> chosenBus =
        overrides.bits(Role.RGB, outputs).filter(bits -> !bits.isEmpty());
    for (Role channel : CHANNELS) {
      colours.put(
          channel,
          chosenBus.isPresent() || overrides.ports().containsKey(channel)
              ? List.of()
              : guess(channel, outputs));
    }
    boolean anyChosen = CHANNELS.stream().anyMatch(overrides.ports()::containsKey);
    if (chosenBus.isPresent()
        || (!anyChosen && colours.values().stream().anyMatch(List::isEmpty))) {
      List<Bit> bus = chosenBus.orElseGet(() -> guess(Role.RGB, outputs));
      colours.putAll(bus.isEmpty() ? Map.of() : split(bus));
    }
    CHANNELS.forEach(
        channel -> overrides.bits(channel, outputs).ifPresent(bits -> colours.put(channel, bits)));
    if (colours.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "no colour output was found",
          "Name it with "
              + Parameter.RED
              + ", "
              + Parameter.GREEN
              + " and "
              + Parameter.BLUE
              + ", or "
              + Parameter.RGB
              + ". The outputs are "
              + Bit.names(outputs)
              + ".");
    }
    return colours;
  }

  /** The port whose name fits best; or, if it is one of {@code red0} to {@code red3}, them all. */
  private static List<Bit> guess(Role role, List<TopPort> ports) {
    Optional<TopPort> best =
        ports.stream()
            .filter(port -> PortNames.fit(port.name(), role) > 0)
            .max(Comparator.comparingInt(port -> PortNames.fit(port.name(), role)));
    if (best.isEmpty() || best.get().width() != 1 || role == Role.HSYNC || role == Role.VSYNC) {
      return best.map(Bit::all).orElse(List.of());
    }
    return ports.stream()
        .filter(
            port ->
                port.width() == 1
                    && PortNames.stem(port.name()).equals(PortNames.stem(best.get().name())))
        .sorted(Comparator.comparingInt(port -> -PortNames.number(port.name())))
        .flatMap(port -> Bit.all(port).stream())
        .toList();
  }

  private static Map<Role, List<Bit>> split(List<Bit> bus) {
    int width = bus.size();
    if (width == 1) {
      return Map.of(Role.RED, bus, Role.GREEN, bus, Role.BLUE, bus);
    }
    if (width % 3 != 0 && width != 8 && width != 16) {
      throw new InputException(
          "the "
              + width
              + " bits of "
              + Bit.describe(bus)
              + " do not divide into red, green and blue",
          "Name each channel's bits, as in "
              + Parameter.RED.with(bus.get(0).port().name() + "[3:2]")
              + ".");
    }
    int red = width == 8 ? 3 : width / 3;
    int blueStart = width - width / 3;
    boolean blueFirst = bus.get(0).port().name().matches("(?i).*bgr.*") && width != 8;
    return Map.of(
        blueFirst ? Role.BLUE : Role.RED,
        bus.subList(0, red),
        Role.GREEN,
        bus.subList(red, blueStart),
        blueFirst ? Role.RED : Role.BLUE,
        bus.subList(blueStart, width));
  }

  private List<Bit> bits(Role role) {
    return roles.getOrDefault(role, List.of());
  }

  /** The wires to record, at most 27. */
  public List<Bit> wires() {
    return List.copyOf(wires);
  }

  /** What carries each role that is connected, as a user would name it. */
  public Map<Role, String> describe() {
    Map<Role, String> names = new EnumMap<>(Role.class);
    roles.keySet().stream()
        .filter(role -> !bits(role).isEmpty())
        .forEach(role -> names.put(role, Bit.describe(bits(role))));
    return names;
  }

  /** The ports that some wires belong to. */
  public List<String> portsOf(int someWires) {
    return IntStream.range(0, wires.size())
        .filter(n -> (someWires >> n & 1) != 0)
        .mapToObj(n -> wires.get(n).port().name())
        .distinct()
        .toList();
  }

  /** The wires of ports that the design never mentions, and so cannot drive. */
  public int undriven() {
    return IntStream.range(0, wires.size())
        .filter(n -> !wires.get(n).port().used())
        .map(n -> 1 << n)
        .sum();
  }

  /** The wires that reach the monitor for red, green and blue. A channel may have none. */
  public List<Integer> channelBits() {
    return Arrays.stream(levels).map(table -> Integer.numberOfTrailingZeros(table.length)).toList();
  }

  /**
   * @param high the wires that are high
   * @param unknown the wires that have no value; they count as low
   */
  public int pins(int high, int unknown) {
    int known = high & ~unknown;
    int pins =
        Pins.of((known & 1) != 0, (known & 2) != 0, 0)
            | ((unknown & SYNC_WIRES) != 0 ? Pins.UNDEFINED_SYNC : 0);
    if (((known | unknown) & blankWire) != blankWire) {
      return pins;
    }
    int rgb = 0;
    for (int channel = 0; channel < levels.length; channel++) {
      rgb = rgb << 8 | levels[channel][known >> shifts[channel] & levels[channel].length - 1];
    }
    return pins | rgb | ((unknown & ~SYNC_WIRES) != 0 ? Pins.UNDEFINED_COLOR : 0);
  }
}
