package pixrom.format.read.source;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.format.read.source.UnitFlows.Flow;
import pixrom.format.read.source.UnitFlows.Kind;
import pixrom.format.read.source.UnitFlows.Part;
import pixrom.format.read.source.WordTrail.Stop;
import pixrom.memory.ChannelOrder;

/** Learns a word's pixel format from the bits of it that a design gives to red, green and blue. */
final class ChannelUse {
  private static final String GREY = "grey";

  private ChannelUse() {}

  /**
   * The format's name, as the user would give it.
   *
   * @param bits how many the largest word needs
   */
  static Optional<String> format(WordTrail trail, List<Stop> stops, int bits) {
    for (Stop stop : stops) {
      Optional<String> format =
          sliced(trail, stop, bits).or(() -> split(stop, bits)).or(() -> grey(stop, bits));
      if (format.isPresent()) {
        return format;
      }
    }
    return stops.stream().anyMatch(stop -> stop.reversed() && stop.name().contains("rgb"))
        ? even("bgr", bits)
        : Optional.empty();
  }

  private static Optional<String> even(String order, int bits) {
    return bits > Byte.SIZE && bits <= 12
        ? Optional.of(order + (bits == 9 ? "333" : "444"))
        : bits > 18 && bits <= 24 ? Optional.of(order + "888") : Optional.empty();
  }

  private static Optional<String> split(Stop stop, int bits) {
    return stop.flows()
        .filter(flow -> flow.kind() == Kind.SPLIT_RED_FIRST || flow.kind() == Kind.SPLIT_BLUE_FIRST)
        .findFirst()
        .flatMap(
            flow ->
                even(
                    (flow.kind() == Kind.SPLIT_RED_FIRST) != stop.reversed() ? "rgb" : "bgr",
                    bits));
  }

  private static Optional<String> grey(Stop stop, int bits) {
    long channels =
        stop.flows()
            .filter(flow -> flow.kind() == Kind.COPY && !stop.array())
            .filter(
                flow ->
                    flow.from().width() == 0
                        || flow.from().low() + flow.from().width() == Byte.SIZE)
            .map(flow -> Naming.channel(flow.to()))
            .filter(channel -> !channel.isEmpty())
            .distinct()
            .count();
    return channels == 3 && bits == Byte.SIZE ? Optional.of(GREY + bits) : Optional.empty();
  }

  private static Optional<String> sliced(WordTrail trail, Stop stop, int bits) {
    Map<String, Part> parts = new HashMap<>();
    for (Flow flow :
        stop.flows().filter(each -> each.kind() == Kind.COPY && each.from().width() > 0).toList()) {
      // A channel is what it is called last, which is at the pins.
      String channel =
          trail.from(List.of(stop.at(flow.to(), false)), 1).stream()
              .map(later -> Naming.channel(later.name()))
              .reduce("", (earlier, later) -> later.isEmpty() ? earlier : later);
      if (!channel.isEmpty()) {
        parts.merge(channel, flow.from(), ChannelUse::both);
      }
    }
    if (parts.values().stream().map(Part::low).distinct().count() != 3) {
      return Optional.empty();
    }
    List<Map.Entry<String, Part>> order =
        parts.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> -top(each.getValue())))
            .toList();
    List<Part> cuts = order.stream().map(Map.Entry::getValue).toList();
    StringBuilder letters = new StringBuilder();
    order.forEach(channel -> letters.append(channel.getKey()));
    // The low bits that a narrow converter drops are the channel's too.
    boolean dropped = cuts.get(0).low() > top(cuts.get(1));
    int spare = dropped ? 0 : cuts.get(2).low();
    StringBuilder widths =
        new StringBuilder()
            .append(top(cuts.get(0)) - top(cuts.get(1)))
            .append(top(cuts.get(1)) - top(cuts.get(2)))
            .append(top(cuts.get(2)) - spare);
    if (spare > 0) {
      letters.append('x');
      widths.append(spare);
    }
    String name =
        stop.reversed() ? letters.reverse() + "" + widths.reverse() : letters + "" + widths;
    return ChannelOrder.parse(name)
        .filter(found -> found.bits() >= bits && found.widths().size() == widths.length())
        .map(ChannelOrder::word);
  }

  private static int top(Part part) {
    return part.low() + part.width();
  }

  private static Part both(Part one, Part other) {
    return one.bits(Math.min(one.low(), other.low()), Math.max(top(one), top(other)) - 1);
  }
}
