package pixrom.sim.vcd;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.model.InputException;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.TopPort;

/** The signals of one instance in a dump. */
final class Scope {
  private static final Pattern REFERENCE =
      Pattern.compile("\\\\?(.+?)(?:[\\[(](-?\\d{1,9})(?::(-?\\d{1,9}))?[\\])])?");

  /** A signal, or one bit of it: some simulators dump a vector bit by bit. */
  private record Part(String code, Optional<TopPort.Range> range) {}

  private final List<String> path;
  private final Map<String, List<Part>> signals = new LinkedHashMap<>();

  Scope(List<String> path) {
    this.path = List.copyOf(path);
  }

  List<String> path() {
    return path;
  }

  /**
   * @param reference a name with its range, if it has one
   */
  void declare(String code, int width, String reference) {
    Matcher parts = REFERENCE.matcher(reference);
    if (parts.matches()) {
      Optional<TopPort.Range> written =
          Optional.ofNullable(parts.group(2))
              .map(
                  left ->
                      new TopPort.Range(
                          Integer.parseInt(left),
                          Integer.parseInt(Objects.requireNonNullElse(parts.group(3), left))))
              .filter(range -> range.width() == width);
      Optional<TopPort.Range> range =
          width == 1 ? written : written.or(() -> Optional.of(new TopPort.Range(width - 1, 0)));
      signals.computeIfAbsent(parts.group(1), name -> new ArrayList<>()).add(new Part(code, range));
    }
  }

  List<TopPort> ports() {
    List<TopPort> ports = new ArrayList<>();
    signals.forEach(
        (name, parts) -> ports.add(TopPort.of(name, TopPort.Direction.EITHER, range(parts))));
    return ports;
  }

  private static Optional<TopPort.Range> range(List<Part> parts) {
    IntSummaryStatistics indices =
        parts.stream()
            .flatMap(part -> part.range.stream())
            .mapToInt(TopPort.Range::left)
            .summaryStatistics();
    return indices.getMax() > indices.getMin()
        ? Optional.of(new TopPort.Range(indices.getMax(), indices.getMin()))
        : parts.get(0).range;
  }

  /** Where in the dump a wire's value is found. */
  Tap tap(Bit bit) {
    for (Part part : signals.getOrDefault(bit.port().name(), List.of())) {
      TopPort.Range range = part.range.orElse(new TopPort.Range(0, 0));
      if (range.contains(bit.index())) {
        return new Tap(part.code, Math.abs(bit.index() - range.right()));
      }
    }
    throw new InputException(
        "bit " + bit.index() + " of " + bit.port().name() + " is not in the trace",
        "Dump the whole signal.");
  }
}
