package pixrom.sim.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/**
 * One wire of a port.
 *
 * @param index as the port is declared; it means nothing unless the port is a vector
 */
public record Bit(TopPort port, int index) {
  private static final int MAX_WIDTH = 1024;
  private static final Pattern SELECTION =
      Pattern.compile(
          "(?i)\\s*([^\\[(\\s]+)\\s*(?:[\\[(]\\s*(\\d{1,4})\\s*(?:(?::|downto|to)\\s*(\\d{1,4})\\s*)?[\\])]\\s*)?");

  /** A port's wires, the most significant first. */
  public static List<Bit> all(TopPort port) {
    if (!canSplit(port)) {
      throw new InputException(
          "the width of the port " + port.name() + " could not be worked out",
          "Name its bits yourself, as in " + Parameter.RED.with(port.name() + "[3:0]") + ".");
    }
    return port.range().map(range -> span(port, range)).orElse(List.of(new Bit(port, 0)));
  }

  /** Whether {@link #all} can list a port's wires. */
  public static boolean canSplit(TopPort port) {
    return port.width() > 0 && port.width() <= MAX_WIDTH;
  }

  private static List<Bit> span(TopPort port, TopPort.Range range) {
    return IntStream.range(0, range.width()).mapToObj(n -> new Bit(port, range.index(n))).toList();
  }

  /** Reads {@code red}, {@code led[3]}, {@code led(2 downto 0)}, or several between commas. */
  public static List<Bit> select(String text, List<TopPort> ports) {
    List<Bit> bits = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher selection = SELECTION.matcher(part);
      TopPort port = find(selection.matches() ? selection.group(1) : part, ports);
      if (selection.group(2) == null) {
        bits.addAll(all(port));
        continue;
      }
      int left = Integer.parseInt(selection.group(2));
      int right = selection.group(3) == null ? left : Integer.parseInt(selection.group(3));
      if (!port.range()
          .map(range -> range.contains(left) && range.contains(right))
          .orElse(port.vector())) {
        throw new InputException(
            "there is no " + part.strip(),
            "The port is "
                + describe(all(port))
                + port.range().map(Bit::brackets).orElse(", a single bit")
                + ".");
      }
      bits.addAll(span(port, new TopPort.Range(left, right)));
    }
    return bits;
  }

  static TopPort find(String name, List<TopPort> ports) {
    return ports.stream()
        .filter(port -> port.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(port -> !port.name().equals(name)))
        .orElseThrow(
            () ->
                new InputException(
                    "there is no port \"" + name + "\"", "The ports are " + names(ports) + "."));
  }

  public static String names(List<TopPort> ports) {
    return ports.stream().limit(60).map(TopPort::name).collect(Collectors.joining(", "));
  }

  /** The text that {@link #select} reads as these bits. */
  public static String describe(List<Bit> bits) {
    TopPort port = bits.get(0).port;
    TopPort.Range range = new TopPort.Range(bits.get(0).index, bits.get(bits.size() - 1).index);
    if (bits.equals(span(port, range))) {
      return !port.vector() || port.range().equals(Optional.of(range))
          ? port.name()
          : port.name() + brackets(range);
    }
    return bits.stream().map(bit -> describe(List.of(bit))).collect(Collectors.joining(","));
  }

  private static String brackets(TopPort.Range range) {
    return "[" + range.left() + (range.width() == 1 ? "" : ":" + range.right()) + "]";
  }

  /** How many places this wire lies above the port's least significant one. */
  public int position() {
    return port.range().map(range -> Math.abs(index - range.right())).orElse(index);
  }
}
