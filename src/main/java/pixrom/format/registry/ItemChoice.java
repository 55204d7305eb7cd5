package pixrom.format.registry;

import java.util.List;
import java.util.stream.Collectors;
import pixrom.format.Exporter;
import pixrom.format.Options;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Scene;

/**
 * Finds the items of a project that an export means, and refuses any that its format cannot hold.
 */
record ItemChoice(Project project, Exporter exporter) {
  List<Item> named(List<String> names) {
    if (names.size() > 1 && !exporter.takesSeveral()) {
      List<Exporter> able = Exporters.all().stream().filter(Exporter::takesSeveral).toList();
      throw new InputException(
          exporter.format().name() + " holds one item, and " + names.size() + " are named",
          "Export them one by one, or use one of " + Exporters.names(able) + ".");
    }
    return names.stream().map(this::named).toList();
  }

  private Item named(String name) {
    Item item = project.find(name).orElseThrow(() -> missing(name));
    if (!exporter.format().holds(item)) {
      throw unfit(item);
    }
    return item;
  }

  /** The first item that fits. Options such as {@code --codes} tell which kind is meant. */
  Item firstThatFits(Options options) {
    List<Item> held = project.items().stream().filter(exporter.format()::holds).toList();
    if (held.isEmpty()) {
      throw project.items().isEmpty()
          ? new InputException("there is nothing to export", "Draw or import something first.")
          : unfit(project.items().get(0));
    }
    List<Item> preferred = held.stream().filter(exporter::prefers).toList();
    return preferred.stream()
        .filter(item -> options.areAmong(exporter.optionsFor(item)))
        .findFirst()
        .orElse(preferred.isEmpty() ? held.get(0) : preferred.get(0));
  }

  private InputException unfit(Item item) {
    return new InputException(
        "\""
            + item.name()
            + "\" is a "
            + item.kind().word()
            + ", which "
            + exporter.format().name()
            + " cannot hold",
        item instanceof Scene
            ? "Use pixrom render or pixrom kit for a scene."
            : "Use one of " + Exporters.names(Exporters.holding(item)) + ".");
  }

  private InputException missing(String name) {
    return new InputException(
        "there is no item called \"" + name + "\"",
        project.items().stream()
            .map(item -> "\"" + item.name() + "\"")
            .collect(Collectors.joining(", ", "Choose one of ", ".")));
  }
}
