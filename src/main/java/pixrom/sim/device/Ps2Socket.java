package pixrom.sim.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.sim.wiring.TopPort;

/** Two of a design's ports that make a PS/2 socket, and which device goes in it. */
public record Ps2Socket(TopPort clock, TopPort data, boolean mouse) {
  private static final String DEVICE =
      "((?:.*_)?(?:ps_?2|kbd?|keyb(?:oa)?r?d?|key|k|teclado|mouse|usb)\\w*?)";
  private static final Pattern CLOCK = Pattern.compile(DEVICE + "(?:clock|clk|c)(_?\\d?)");
  private static final Pattern CLOCK_FIRST =
      Pattern.compile("()(?:clock|clk)(_?(?:ps_?2|kbd?|keyboard|teclado|mouse))");
  private static final Pattern MOUSE = Pattern.compile("(?i).*(mouse|raton).*|.*_ms(clk|dat)");
  private static final Pattern KEYBOARD = Pattern.compile("(?i).*(keyb|kb|scan_?code|teclado).*");

  /** A sentence for a report. */
  public String describe() {
    return "A PS/2 %s is on %s and %s."
        .formatted(mouse ? "mouse" : "keyboard", clock.name(), data.name());
  }

  /** Whether the design can send commands, as well as listen. */
  public boolean isTwoWay() {
    return clock.direction() == TopPort.Direction.EITHER
        && data.direction() == TopPort.Direction.EITHER;
  }

  /**
   * Finds at most one socket for each device.
   *
   * @param wires those that the outside can drive, and the design reads
   * @param innerNames the names inside the design, which tell what a lone socket is for
   */
  public static List<Ps2Socket> among(List<BoardWire> wires, List<String> innerNames) {
    boolean forMouse =
        innerNames.stream().anyMatch(MOUSE.asMatchPredicate())
            && innerNames.stream().noneMatch(KEYBOARD.asMatchPredicate());
    List<Ps2Socket> found = new ArrayList<>();
    List<BoardWire> single = wires.stream().filter(wire -> wire.bit().port().width() == 1).toList();
    for (BoardWire clock : single) {
      Optional<BoardWire> data = dataFor(clock, single);
      if (data.isPresent() && found.size() < 2) {
        String name = clock.bit().port().name();
        boolean mouse =
            found.isEmpty()
                ? MOUSE.matcher(name).matches() || (forMouse && !KEYBOARD.matcher(name).matches())
                : !found.get(0).mouse;
        found.add(new Ps2Socket(clock.bit().port(), data.get().bit().port(), mouse));
      }
    }
    return found;
  }

  private static Optional<BoardWire> dataFor(BoardWire clock, List<BoardWire> wires) {
    for (Pattern form : List.of(CLOCK, CLOCK_FIRST)) {
      Matcher parts = form.matcher(clock.name());
      if (parts.matches()) {
        String data =
            Pattern.quote(parts.group(1)) + "(data|dat|d)" + Pattern.quote(parts.group(2));
        return wires.stream().filter(wire -> wire.name().matches(data)).findFirst();
      }
    }
    return Optional.empty();
  }
}
