package pixrom.sim.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.PortNames;

/** Tells a design's buttons from its switches, and gives the likely buttons their keys. */
public final class BoardInputs {
  private static final int MAX_INPUTS = 64;
  private static final String BUTTON = "(btn|button|but|bt|pb|key|push|boton|botao)";
  private static final Pattern SWITCH =
      Pattern.compile("(.*_)?(sw|dip|mode|sel|en$|enable|level|speed|difficult).*|.*switch.*");
  private static final Pattern BUTTONS = Pattern.compile(".*" + BUTTON + ".*|ui");

  /** Up and down come first, since {@code left_up} is the left player's up. */
  private enum Purpose {
    UP("up|north|arriba", "u", "up", "w"),
    DOWN("down|dn|south|abajo", "d", "down", "s"),
    LEFT("left|west|izquierda|izq", "l", "left", "a"),
    RIGHT("right|east|derecha|der", "r", "right", "d"),
    FIRE("fire|jump|flap|shoot|cent(er|re)|middle|action|rotate|space", "c", "space", "x"),
    START("start|enter|select|play|serve", "s", "enter", "z");

    private final Pattern pattern;
    private final List<String> keys;

    Purpose(String words, String letter, String... keys) {
      pattern =
          Pattern.compile(
              "(.*_|%1$s|move|go|p)?(%2$s)(_.*|%1$s)?|(.*_)?%1$s_?%3$s(_.*)?"
                  .formatted(BUTTON, words, letter));
      this.keys = List.of(keys);
    }

    static Optional<Purpose> of(String name) {
      String words =
          name.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", "_")
              .toLowerCase(Locale.ROOT);
      return Arrays.stream(values())
          .filter(each -> each.pattern.matcher(words).matches())
          .findFirst();
    }
  }

  private final Map<String, BoardInput> inputs = new LinkedHashMap<>();

  private BoardInputs() {}

  /** Whether a name says what a player would use it for. */
  public static boolean tellsPurpose(String name) {
    return Purpose.of(name).isPresent();
  }

  /**
   * @param wires the inputs that the design reads, other than clocks and PS/2 wires
   * @param innerNames what an input is called further in, the nearest first
   * @param hasKeyboard whether the keys are needed for a PS/2 keyboard, so that none is handed out
   *     on a mere guess
   */
  public static List<BoardInput> among(
      List<BoardWire> wires,
      Optional<Bit> reset,
      Function<Bit, List<String>> innerNames,
      Predicate<Bit> restsHigh,
      boolean hasKeyboard) {
    BoardInputs found = new BoardInputs();
    List<String> spare = new ArrayList<>();
    List<BoardWire> byHand =
        wires.stream().filter(BoardInputs::isByHand).limit(MAX_INPUTS).toList();
    // What the design calls a button has first call on a key, before what the board does.
    Comparator<BoardWire> namedFirst =
        Comparator.comparing(
            wire ->
                !tellsPurpose(wire.bit().port().name()) && innerNames.apply(wire.bit()).isEmpty());
    for (BoardWire wire : byHand.stream().sorted(namedFirst).toList()) {
      boolean resets = reset.equals(Optional.of(wire.bit()));
      BoardInput input =
          found.add(wire, resets, innerNames.apply(wire.bit()), restsHigh.test(wire.bit()));
      if (!resets
          && !input.isSwitch()
          && input.key().isEmpty()
          && !PortNames.isReset(wire.name())) {
        spare.add(input.name());
      }
    }
    if (!hasKeyboard) {
      found.handOut(spare);
    }
    return byHand.stream()
        .map(wire -> Objects.requireNonNull(found.inputs.get(wire.title())))
        .toList();
  }

  private static boolean isByHand(BoardWire wire) {
    String port = wire.bit().port().name();
    return wire.isInput()
        && (wire.onBoard() || !(PortNames.isIdleLine(port) || port.equals("ena")));
  }

  private BoardInput add(BoardWire wire, boolean resets, List<String> inner, boolean restsHigh) {
    String port = wire.bit().port().name();
    boolean single = wire.bit().port().width() == 1;
    Optional<String> telling =
        Stream.of(Stream.of(port).filter(name -> single), inner.stream(), Stream.of(wire.name()))
            .flatMap(names -> names)
            .filter(name -> !resets && tellsPurpose(name))
            .filter(name -> single || wire.onBoard() || inner.contains(name))
            .findFirst();
    boolean steers = telling.flatMap(Purpose::of).filter(each -> each != Purpose.START).isPresent();
    boolean isSwitch =
        !steers
            && (SWITCH.matcher(wire.name()).matches()
                || !(single || BUTTONS.matcher(wire.name()).matches()));
    String key =
        telling.flatMap(Purpose::of).filter(each -> !isSwitch).stream()
            .flatMap(each -> each.keys.stream())
            .filter(this::isFree)
            .findFirst()
            .orElse("");
    String purpose =
        resets && !PortNames.isReset(port)
            ? "reset"
            : telling
                .filter(name -> inner.contains(name) && !name.equalsIgnoreCase(port))
                .orElse("");
    BoardInput input = new BoardInput(wire.title(), purpose, isSwitch, restsHigh, key);
    inputs.put(input.name(), input);
    return input;
  }

  private boolean isFree(String key) {
    return inputs.values().stream().noneMatch(input -> input.key().equals(key));
  }

  /**
   * Buttons that say nothing get the arrows in the order in which they lie, the highest leftmost.
   */
  private void handOut(List<String> spare) {
    boolean steered = !Stream.of("up", "down", "left", "right").allMatch(this::isFree);
    String likeliest =
        switch (steered ? 1 : spare.size()) {
          case 1 -> "";
          case 2 -> "left right ";
          case 3 -> "left space right ";
          default -> "left up down right ";
        };
    List<String> keys =
        Stream.of((likeliest + "space enter 1 2 3 4 5 6 7 8 9").split(" "))
            .distinct()
            .filter(this::isFree)
            .toList();
    for (int n = 0; n < Math.min(spare.size(), keys.size()); n++) {
      String key = keys.get(n);
      inputs.computeIfPresent(spare.get(n), (name, input) -> input.withKey(key));
    }
    if (isFree("space")) {
      inputs.replaceAll(
          (name, input) -> input.key().equals("enter") ? input.withKey("space") : input);
    }
  }
}
