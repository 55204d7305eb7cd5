package pixrom.sim.wiring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/**
 * What a bench does to a design's inputs.
 *
 * @param clocks the likeliest to be the main one first
 * @param inputs every other input that is driven
 */
public record Stimulus(List<TopPort> clocks, Optional<Reset> reset, List<Input> inputs) {
  /** The clocks for which the reset is held. Enough to get through a divider and a synchroniser. */
  public static final int RESET_CLOCKS = 256;

  /** As long as a finger holds it: enough for a debouncer, or for a clock as slow as the frames. */
  private static final int PRESS_CLOCKS = 1 << 22;

  /**
   * @param certain whether the user gave its polarity
   * @param clocks how long it is held
   */
  public record Reset(Bit bit, boolean activeLow, boolean certain, int clocks) {}

  /**
   * An input held at one value. Bits past the 64th are zero.
   *
   * @param chosen whether the user set it
   */
  public record Input(TopPort port, long value, boolean chosen) {
    private Input with(Bit bit, boolean high) {
      long mask = bit.position() < Long.SIZE ? 1L << bit.position() : 0;
      return new Input(port, high ? value | mask : value & ~mask, chosen);
    }

    private static long ones(TopPort port) {
      return port.width() == 0 || port.width() >= Long.SIZE ? -1 : (1L << port.width()) - 1;
    }
  }

  /** Finds the reset, and ties the other inputs inactive unless the user set them. */
  public static Stimulus plan(
      List<TopPort> all, List<TopPort> clocks, InputClues clues, PinMap pins, Overrides overrides) {
    List<TopPort> ports =
        all.stream().filter(port -> port.direction() == TopPort.Direction.IN).toList();
    List<TopPort> others = ports.stream().filter(port -> !clocks.contains(port)).toList();
    Map<TopPort, Input> inputs = new LinkedHashMap<>();
    others.forEach(port -> inputs.put(port, atRest(port, ports, pins)));
    List<Reset> resets = resets(others, clues, pins);
    for (Reset each : resets) {
      inputs.computeIfPresent(
          each.bit.port(), (port, input) -> input.with(each.bit, each.activeLow));
    }
    Set<Bit> held = new HashSet<>();
    overrides.levels().forEach(level -> held.addAll(set(level, others, inputs)));
    Optional<Reset> reset =
        chosenReset(others, overrides, bit -> isActiveLow(bit, false, clues, pins))
            .orElse(resets)
            .stream()
            .findFirst()
            .filter(found -> !held.contains(found.bit));
    inputs
        .values()
        .removeIf(
            input ->
                isLeftOpen(input)
                    && reset.filter(found -> found.bit.port().equals(input.port)).isEmpty());
    return new Stimulus(clocks, reset, List.copyOf(inputs.values()));
  }

  private static Input atRest(TopPort port, List<TopPort> ports, PinMap pins) {
    boolean selected =
        port.name().equals("ena") && ports.stream().anyMatch(each -> each.name().equals("ui_in"));
    boolean high =
        selected
            || PortNames.isActiveLow(port.name())
            || (port.width() == 1 && PortNames.isIdleLine(port.name()));
    Input input = new Input(port, high ? Input.ones(port) : 0, false);
    for (Bit bit : Bit.canSplit(port) ? Bit.all(port) : List.<Bit>of()) {
      input = pins.restsHigh(bit) ? input.with(bit, true) : input;
    }
    return input;
  }

  private static boolean isLeftOpen(Input input) {
    return input.port.hasDefault() && !input.chosen;
  }

  private static List<Bit> set(String level, List<TopPort> ports, Map<TopPort, Input> inputs) {
    String[] parts = level.split("=", 2);
    Matcher number =
        Pattern.compile("(?i)(\\d+)|0x(\\p{XDigit}+)|0b([01]+)")
            .matcher(parts.length < 2 ? "" : parts[1].strip().replace("_", ""));
    if (!number.matches()) {
      throw new InputException(
          "an input cannot be set by \"" + level + "\"",
          "Write it as sw=5, sw=0xF00, sw=0b101 or 'sw[2]=1'.");
    }
    BigInteger value =
        number.group(1) != null
            ? new BigInteger(number.group(1))
            : new BigInteger(
                parts[1].strip().replace("_", "").substring(2), number.group(2) != null ? 16 : 2);
    List<Bit> bits = Bit.select(parts[0], ports);
    if (value.bitLength() > Math.min(Long.SIZE, bits.size())) {
      throw new InputException(
          parts[1].strip() + " does not fit " + parts[0].strip(),
          "Keep it within " + Math.min(Long.SIZE, bits.size()) + " bits.");
    }
    for (int n = 0; n < bits.size(); n++) {
      Bit bit = bits.get(n);
      boolean high = value.testBit(bits.size() - 1 - n);
      inputs.computeIfPresent(
          bit.port(), (port, input) -> new Input(port, input.value, true).with(bit, high));
    }
    return bits;
  }

  /** The one reset or the lack of any, if the user chose. */
  private static Optional<List<Reset>> chosenReset(
      List<TopPort> ports, Overrides overrides, Predicate<Bit> activeLow) {
    Optional<List<Bit>> chosen = overrides.bits(Role.RESET, ports);
    if (chosen.filter(bits -> bits.size() > 1).isPresent()) {
      throw new InputException(
          "the reset must be one bit", "Choose it as in " + Parameter.RESET.with("KEY[0]") + ".");
    }
    Optional<Boolean> low = overrides.resetIsLow();
    int clocks = overrides.resetClocks();
    return chosen.map(
        bits ->
            bits.stream()
                .map(
                    bit ->
                        new Reset(
                            bit, low.orElseGet(() -> activeLow.test(bit)), low.isPresent(), clocks))
                .toList());
  }

  /** The inputs that are called a reset, here or further in, the likeliest first. */
  private static List<Reset> resets(List<TopPort> ports, InputClues clues, PinMap pins) {
    List<InputAlias> aliases =
        clues.aliases().stream()
            .filter(
                alias -> PortNames.isReset(alias.name()) && ports.contains(alias.input().port()))
            .toList();
    Stream<Bit> named =
        ports.stream()
            .filter(port -> port.width() == 1 && PortNames.isReset(port.name()))
            .sorted(
                Comparator.comparing((TopPort port) -> !port.used())
                    .thenComparing(port -> !port.name().matches("(?i).*(reset|rst).*"))
                    .thenComparing(port -> port.name().length()))
            .map(port -> Bit.all(port).get(0));
    Set<Bit> lowInside =
        aliases.stream()
            .filter(alias -> PortNames.isActiveLow(alias.name()) != alias.inverted())
            .map(InputAlias::input)
            .collect(Collectors.toSet());
    return Stream.concat(named, aliases.stream().map(InputAlias::input))
        .distinct()
        .map(
            bit ->
                new Reset(
                    bit,
                    isActiveLow(bit, lowInside.contains(bit), clues, pins),
                    false,
                    RESET_CLOCKS))
        .toList();
  }

  /** What the logic does with a reset counts for more than the board, and that more than a name. */
  private static boolean isActiveLow(Bit bit, boolean lowInside, InputClues clues, PinMap pins) {
    return clues
        .resettingLevel(bit)
        .map(high -> !high)
        .orElseGet(
            () -> pins.restsHigh(bit) || lowInside || PortNames.isActiveLow(bit.port().name()));
  }

  /** An input's value during the reset, or after it. */
  public long value(Input input, boolean resetting) {
    return reset
        .filter(found -> found.bit.port().equals(input.port))
        .map(found -> input.with(found.bit, resetting != found.activeLow))
        .orElse(input)
        .value;
  }

  /**
   * What else to try if the design stays silent, since names do not always tell which level is
   * inactive: the reset the other way up, enables on, and then every guessed level inverted.
   */
  public List<Stimulus> alternatives() {
    List<Optional<Reset>> resets =
        List.of(
            reset,
            reset.map(
                found ->
                    found.certain
                        ? found
                        : new Reset(found.bit, !found.activeLow, false, found.clocks)));
    List<List<Input>> levels = List.of(inputs, enabled().inputs, withPortsInverted(port -> true));
    return levels.stream()
        .flatMap(each -> resets.stream().map(one -> new Stimulus(clocks, one, each)))
        .distinct()
        .skip(1)
        .toList();
  }

  /** The same with every input that is named as an enable at its other level. */
  public Stimulus enabled() {
    return new Stimulus(clocks, reset, withPortsInverted(port -> PortNames.isEnable(port.name())));
  }

  /** The same with the reset held for as long as a finger would, if it is not already. */
  public Optional<Stimulus> withLongReset() {
    return reset
        .filter(found -> found.clocks == RESET_CLOCKS)
        .map(found -> new Reset(found.bit, found.activeLow, found.certain, PRESS_CLOCKS))
        .map(held -> new Stimulus(clocks, Optional.of(held), inputs));
  }

  /** The clock at which the reset ends. */
  public int resetClocks() {
    return reset.map(Reset::clocks).orElse(RESET_CLOCKS);
  }

  /** Whether another guess holds the inputs at the same levels, the reset aside. */
  public boolean differsOnlyInReset(Stimulus other) {
    return other.inputs.equals(inputs);
  }

  private List<Input> withPortsInverted(Predicate<TopPort> which) {
    return inputs.stream()
        .map(
            input ->
                isFree(input) && which.test(input.port)
                    ? new Input(input.port, input.value ^ Input.ones(input.port), false)
                    : input)
        .toList();
  }

  /** The wires whose levels neither the user chose nor the reset sets. */
  public List<Bit> guessedWires() {
    return inputs.stream()
        .filter(input -> isFree(input) && Bit.canSplit(input.port))
        .flatMap(input -> Bit.all(input.port).stream())
        .filter(bit -> bit.position() < Long.SIZE)
        .filter(bit -> reset.filter(found -> found.bit.equals(bit)).isEmpty())
        .toList();
  }

  public boolean isHigh(Bit wire) {
    return inputs.stream()
        .anyMatch(
            input -> input.port.equals(wire.port()) && (input.value >>> wire.position() & 1) != 0);
  }

  /** The same with some wires at their other levels. */
  public Stimulus inverted(List<Bit> wires) {
    List<Input> changed = new ArrayList<>(inputs);
    for (Bit wire : wires) {
      changed.replaceAll(
          input -> input.port.equals(wire.port()) ? input.with(wire, !isHigh(wire)) : input);
    }
    return new Stimulus(clocks, reset, List.copyOf(changed));
  }

  private boolean isFree(Input input) {
    return !input.chosen && !isOnlyReset(input) && input.port.kind() != TopPort.Kind.INTEGER;
  }

  private boolean isOnlyReset(Input input) {
    return input.port.width() == 1
        && reset.filter(found -> found.bit.port().equals(input.port)).isPresent();
  }

  /** The clock and the reset, as a user would name them. */
  public Map<Role, String> describe() {
    Map<Role, String> names = new EnumMap<>(Role.class);
    if (!clocks.isEmpty()) {
      names.put(Role.CLOCK, clocks.stream().map(TopPort::name).collect(Collectors.joining(",")));
    }
    reset.ifPresent(
        found ->
            names.put(Role.RESET, (found.activeLow ? "!" : "") + Bit.describe(List.of(found.bit))));
    return names;
  }

  /** The reset, as a user would name it to get just this. */
  public Optional<String> resetAsGiven() {
    return reset.map(
        found ->
            (found.activeLow ? "!" : "+")
                + Bit.describe(List.of(found.bit))
                + (found.clocks == RESET_CLOCKS ? "" : "@" + found.clocks));
  }

  /** The levels, as a user would set them to get just these. Setting the reset would hold it. */
  public List<String> levelsAsGiven() {
    List<String> levels = new ArrayList<>();
    for (Input input : inputs) {
      if (reset.filter(found -> found.bit.port().equals(input.port)).isEmpty()) {
        levels.add(level(input));
      } else {
        Bit.all(input.port).stream()
            .filter(bit -> !bit.equals(reset.orElseThrow().bit))
            .map(bit -> Bit.describe(List.of(bit)) + "=" + (input.value >>> bit.position() & 1))
            .forEach(levels::add);
      }
    }
    return levels;
  }

  /** Sentences on what is done to the inputs that matter. */
  public List<String> assumptions(Predicate<TopPort> matters) {
    List<String> sentences = new ArrayList<>();
    reset.ifPresent(
        found ->
            sentences.add(
                "The reset "
                    + Bit.describe(List.of(found.bit))
                    + " is active "
                    + (found.activeLow ? "low" : "high")
                    + (found.clocks == RESET_CLOCKS
                        ? ", and is pulsed once at the start."
                        : ", and is held for the first " + found.clocks + " clocks.")));
    List<String> held =
        inputs.stream()
            .filter(input -> !isOnlyReset(input) && (input.chosen || matters.test(input.port)))
            .map(this::level)
            .toList();
    if (!held.isEmpty()) {
      sentences.add("Inputs are held at " + String.join(", ", held) + ".");
    }
    return sentences;
  }

  /** What it does otherwise than another guess, as in {@code sw=0}. */
  public String apartFrom(Stimulus other) {
    Stream<String> ownReset =
        reset.filter(own -> !reset.equals(other.reset)).stream()
            .map(
                own ->
                    other.resetClocks() != own.clocks
                        ? "a short reset"
                        : "the reset active " + (own.activeLow ? "low" : "high"));
    return Stream.concat(
            ownReset,
            inputs.stream().filter(input -> !other.inputs.contains(input)).map(this::level))
        .collect(Collectors.joining(" and "));
  }

  private String level(Input input) {
    long value = value(input, false);
    return input.port.name()
        + "="
        + (value == 0 || value == 1
            ? value
            : "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT));
  }
}
