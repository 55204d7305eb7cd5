package pixrom.format.registry;

import java.util.List;
import java.util.stream.Collectors;
import pixrom.format.Exporter;
import pixrom.model.InputException;

/** Every format that can be written, in the order that lists show them. */
public final class Exporters {
  private static final List<Exporter> ALL = List.of();

  private Exporters() {}

  public static List<Exporter> all() {
    return ALL;
  }

  public static Exporter named(String name) {
    for (Exporter exporter : ALL) {
      if (exporter.format().name().equalsIgnoreCase(name)) {
        return exporter;
      }
    }
    throw new InputException(
        "there is no format called \"" + name + "\"", "Choose one of " + names(ALL) + ".");
  }

  private static String names(List<Exporter> exporters) {
    return exporters.stream()
        .map(exporter -> exporter.format().name())
        .collect(Collectors.joining(", "));
  }
}
