package pixrom.sim.device;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.TopPort;

/**
 * A wire of a port, named for what it leads to: by the board if the constraints place it on a known
 * part, else by its port.
 *
 * @param name in lower case, without marks of direction such as {@code i_}
 * @param onBoard whether the name is the board's
 */
public record BoardWire(Bit bit, String name, int index, boolean onBoard) {
  private static final Pattern PART = Pattern.compile("(\\w+)\\[(\\d+)]");

  /**
   * @param part what the board has on the wire's pin, such as {@code led[3]}
   */
  public static BoardWire of(Bit bit, Optional<String> part) {
    Matcher indexed = PART.matcher(part.orElse(""));
    if (indexed.matches()) {
      return new BoardWire(bit, plain(indexed.group(1)), Integer.parseInt(indexed.group(2)), true);
    }
    return new BoardWire(bit, plain(bit.port().name()), bit.index(), false);
  }

  static String plain(String name) {
    return name.replaceFirst("^(?:[io](?=[A-Z])|(?i:i|o|io|in|out)_)(?=.)", "")
        .replaceFirst("(?i)_(i|o|io|in|out|pin|port|ext_port)$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** As the user would name it, such as {@code KEY[0]}. */
  public String title() {
    return Bit.describe(List.of(bit));
  }

  boolean isInput() {
    return bit.port().direction() == TopPort.Direction.IN;
  }
}
