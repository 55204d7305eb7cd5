package pixrom.sim.wiring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pixrom.board.Board;
import pixrom.board.Boards;

/**
 * What a board has on its package pins.
 *
 * @param monitor each role's pins, the least significant first
 * @param clocks each oscillator's rate in hertz, by its pin
 * @param buttons the pins that are high until pressed
 * @param parts what else is on a pin, such as {@code led[3]}
 * @param toldByClockIn the kinds of constraint file in which a clock's pin is proof enough
 * @param intel whether its chip is Intel's
 */
record KnownBoard(
    String title,
    Map<Role, List<String>> monitor,
    Map<String, Double> clocks,
    Set<String> buttons,
    Map<String, String> parts,
    Set<String> toldByClockIn,
    boolean intel) {

  static List<KnownBoard> all() {
    List<KnownBoard> boards = new ArrayList<>();
    for (String line : table().lines().filter(each -> each.matches("\\w.*")).toList()) {
      List<String> words = List.of(line.split(" ", -1));
      List<String> values = words.subList(1, words.size());
      if (words.get(0).equals("board")) {
        String name = String.join(" ", values);
        boards.add(Boards.NAMES.contains(name) ? of(Boards.find(name)) : empty(name));
      } else if (words.get(0).equals("intel")) {
        boards.add(boards.remove(boards.size() - 1).asIntels());
      } else {
        boards.get(boards.size() - 1).add(words.get(0), values);
      }
    }
    return boards;
  }

  private static String table() {
    try (InputStream in =
        Objects.requireNonNull(KnownBoard.class.getResourceAsStream("known-boards.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KnownBoard empty(String title) {
    return new KnownBoard(
        title,
        new EnumMap<>(Role.class),
        new HashMap<>(),
        new HashSet<>(),
        new HashMap<>(),
        new HashSet<>(),
        false);
  }

  private KnownBoard asIntels() {
    return new KnownBoard(title, monitor, clocks, buttons, parts, toldByClockIn, true);
  }

  static KnownBoard of(Board board) {
    KnownBoard known = empty(board.title());
    board
        .pinout()
        .pins()
        .forEach(
            (port, pins) -> {
              switch (port) {
                case CLK -> pins.forEach(pin -> known.clocks.put(pin, (double) board.clockHz()));
                case VGA_BLANK_N -> known.monitor.put(Role.BLANK, pins);
                case HSYNC, VSYNC, RED, GREEN, BLUE ->
                    known.monitor.put(Role.valueOf(port.name()), pins);
                default -> known.addPart(port.id(), pins);
              }
            });
    return known;
  }

  private void addPart(String name, List<String> pins) {
    for (int index = 0; index < pins.size(); index++) {
      parts.put(pins.get(index), name + "[" + index + "]");
    }
  }

  private void add(String key, List<String> values) {
    switch (key) {
      case "clock" ->
          values.stream()
              .skip(1)
              .forEach(pin -> clocks.put(pin, Double.parseDouble(values.get(0)) * 1e6));
      case "buttons" -> buttons.addAll(values);
      case "part" -> addPart(values.get(0), values.subList(1, values.size()));
      case "only" -> toldByClockIn.addAll(values);
      default -> monitor.put(Role.valueOf(key.toUpperCase(Locale.ROOT)), values);
    }
  }
}
