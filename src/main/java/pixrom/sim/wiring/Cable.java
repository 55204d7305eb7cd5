package pixrom.sim.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.video.Pins;

/**
 * The wires from a design to the monitor. A trace gives their levels as the bits of an int, wire
 * {@code n} of {@link #wires} in bit {@code n}, and the cable turns them into {@link Pins}.
 */
public final class Cable {
  private static final List<Role> CHANNELS = Role.CHANNELS;
  private static final int MAX_CHANNEL_BITS = 8;

  /** The two syncs come first among the wires. */
  public static final int SYNC_WIRES = 0b11;

  private final Map<Role, List<Bit>> roles;
  private final List<Bit> wires = new ArrayList<>();

  /** Where each channel's least significant wire is, and the 8-bit level for each of its values. */
  private final int[] shifts = new int[CHANNELS.size()];

  private final int[][] levels = new int[CHANNELS.size()][];
  private final int blankWire;

  private final List<String> assumptions;

  private Cable(Map<Role, List<Bit>> roles, List<String> assumptions) {
    this.assumptions = List.copyOf(assumptions);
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
      find(ports, overrides, PinMap.NONE);
      return true;
    } catch (InputException misfit) {
      return false;
    }
  }

  /** Finds the monitor's pins among a unit's ports, without running it. */
  public static Cable find(List<TopPort> ports, Overrides overrides, PinMap pins) {
    return find(ports, overrides, pins, known -> Map.of());
  }

  /**
   * Finds the monitor's pins: by the user's word, else the constraints, else the names.
   *
   * @param lastResort is given the roles that were filled if some were not, and fills what it can
   */
  public static Cable find(
      List<TopPort> ports,
      Overrides overrides,
      PinMap pins,
      UnaryOperator<Map<Role, List<Bit>>> lastResort) {
    List<TopPort> outputs =
        ports.stream().filter(port -> port.direction() != TopPort.Direction.IN).toList();
    Map<Role, List<Bit>> chosen = new EnumMap<>(Role.class);
    for (Role role : EnumSet.range(Role.HSYNC, Role.BLANK)) {
      overrides.bits(role, outputs).ifPresent(bits -> chosen.put(role, bits));
    }
    Map<Role, List<Bit>> roles = new EnumMap<>(Role.class);
    List<TopPort> unchosen =
        outputs.stream()
            .filter(port -> port.width() > 0 || !isAmong(port, chosen.values()))
            .toList();
    overlay(roles, MonitorNames.among(unchosen));
    overlay(roles, pins.monitor());
    overlay(roles, chosen);
    List<Bit> mixed =
        chosen.containsKey(Role.RGB) || !hasMixedBus(roles) ? null : roles.remove(Role.RGB);
    if (!MonitorNames.isWhole(roles)) {
      lastResort.apply(Map.copyOf(roles)).forEach(roles::putIfAbsent);
    }
    if (mixed != null && !MonitorNames.hasColour(roles)) {
      roles.put(Role.RGB, mixed);
    }
    requireWhole(roles, outputs);
    List<String> assumptions = new ArrayList<>();
    if (!chosen.containsKey(Role.RGB)) {
      roles.computeIfPresent(Role.RGB, (role, bus) -> usedOf(bus, pins, assumptions));
    }
    Optional.ofNullable(roles.remove(Role.RGB))
        .ifPresent(bus -> split(bus).forEach(roles::putIfAbsent));
    roles.computeIfPresent(Role.BLANK, (role, bits) -> bits.subList(0, 1));
    return new Cable(roles, assumptions);
  }

  /** A colour's bus may be declared wider than the wires that the board has for it. */
  private static List<Bit> usedOf(List<Bit> bus, PinMap pins, List<String> assumptions) {
    List<Bit> placed = bus.stream().filter(pins::isPlaced).toList();
    int width = bus.size();
    if (placed.size() > 1 && placed.size() < width && canSplit(placed.size())) {
      assumptions.add("Only " + Bit.describe(placed) + " of the colour's bus have pins.");
      return placed;
    } else if (width % 3 != 1 || canSplit(width) || width > 13) {
      return bus;
    }
    assumptions.add(
        "The %d bits of %s do not divide into three, so its highest is left out, which is a guess."
            .formatted(width, Bit.describe(bus)));
    return bus.subList(1, width);
  }

  /** Sentences on the wires that were left out. */
  public List<String> assumptions() {
    return assumptions;
  }

  /** Whether what seems to be the colour's bus, such as {@code VGA}, may hold other wires too. */
  private static boolean hasMixedBus(Map<Role, List<Bit>> roles) {
    List<Bit> bus = roles.get(Role.RGB);
    return bus != null
        && !MonitorNames.hasSyncs(roles)
        && !(canSplit(bus.size()) && bus.get(0).port().name().matches("(?i).*(rgb|col|pix).*"));
  }

  private static boolean isAmong(TopPort port, Collection<List<Bit>> roles) {
    return roles.stream().flatMap(List::stream).anyMatch(bit -> bit.port().equals(port));
  }

  /** Lets a surer source overrule: its bus replaces the channels, and its channels the bus. */
  private static void overlay(Map<Role, List<Bit>> roles, Map<Role, List<Bit>> surer) {
    if (!surer.getOrDefault(Role.RGB, List.of()).isEmpty()) {
      CHANNELS.forEach(roles::remove);
    } else if (CHANNELS.stream().anyMatch(surer::containsKey)) {
      roles.remove(Role.RGB);
    }
    roles.putAll(surer);
    roles.values().removeIf(List::isEmpty);
  }

  /** Asks for everything that is missing at once. */
  private static void requireWhole(Map<Role, List<Bit>> roles, List<TopPort> outputs) {
    List<String> missing = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (Role sync : List.of(Role.HSYNC, Role.VSYNC)) {
      if (roles.getOrDefault(sync, List.of()).size() != 1) {
        missing.add("no one-bit " + sync.key() + " output");
        options.add(sync.parameter().toString());
      }
    }
    if (!MonitorNames.hasColour(roles)) {
      missing.add("no colour output");
      options.add(
          "%s, %s and %s, or %s"
              .formatted(Parameter.RED, Parameter.GREEN, Parameter.BLUE, Parameter.RGB));
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          String.join(", ", missing) + " was found",
          "Name %s with %s. The outputs are %s."
              .formatted(
                  missing.size() == 1 ? "it" : "them",
                  String.join("; ", options),
                  Bit.names(outputs)));
    }
  }

  /** Whether a bus of this width divides into the three channels in a usual way. */
  public static boolean canSplit(int width) {
    return width == 1 || width % 3 == 0 || width == 8 || width == 16;
  }

  private static Map<Role, List<Bit>> split(List<Bit> bus) {
    int width = bus.size();
    if (width == 1) {
      return Map.of(Role.RED, bus, Role.GREEN, bus, Role.BLUE, bus);
    }
    if (!canSplit(width)) {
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
    boolean blueFirst = bus.get(0).port().name().matches("(?i).*b+g+r.*") && width != 8;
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
