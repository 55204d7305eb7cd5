package pixrom.cli;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pixrom.format.ExportFormat;
import pixrom.format.Exporter;
import pixrom.format.Importer;
import pixrom.format.Option;
import pixrom.format.registry.Exporters;
import pixrom.format.registry.Importers;
import pixrom.model.Item;

/** {@code pixrom formats}. */
@Command(
    name = "formats",
    description = "Lists the formats that can be written, with their options, and read.",
    footer = {"", "Examples:", "  pixrom formats", "  pixrom formats coe"})
final class FormatsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FORMAT",
      description = "One format, to list its options.")
  private @Nullable String name;

  @CommandLine.Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  FormatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Exporter> exporters = name == null ? Exporters.all() : List.of(Exporters.named(name));
    if (json) {
      List<Map<String, Object>> list = exporters.stream().map(FormatsCommand::toJson).toList();
      terminal
          .out()
          .println(
              new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(list));
    } else if (name == null) {
      printTable(exporters);
    } else {
      printDetails(exporters.get(0));
    }
    return ExitCode.DONE;
  }

  private void printTable(List<Exporter> exporters) {
    String row = "%-13s %-6s %-27s %s%n";
    terminal.out().printf(Locale.ROOT, row, "Format", "File", "Holds", "Writes");
    for (Exporter exporter : exporters) {
      ExportFormat format = exporter.format();
      terminal
          .out()
          .printf(
              Locale.ROOT,
              row,
              format.name(),
              "." + format.extension(),
              String.join(" ", kinds(format)),
              format.summary());
    }
    terminal.out().println();
    terminal.out().println("'pixrom formats FORMAT' lists a format's options.");
    terminal.out().println();
    terminal
        .out()
        .println("These can be read. The content decides, unless --input-format names one:");
    for (Importer importer : Importers.all()) {
      terminal.out().printf(Locale.ROOT, "%-13s %s%n", importer.name(), importer.title());
    }
  }

  private void printDetails(Exporter exporter) {
    ExportFormat format = exporter.format();
    terminal.out().println(format.name() + ": " + format.title() + ". " + format.summary());
    terminal.out().println("Holds: " + String.join(", ", kinds(format)));
    terminal.out().println();
    CommandLine.Model.CommandSpec flags = CommandLine.Model.CommandSpec.create();
    flags.usageMessage().width(100).longOptionsMaxWidth(30).sortOptions(false);
    OptionFlags.addTo(flags, Exporters.options(List.of(exporter)));
    terminal.out().print(new CommandLine(flags).getHelp().optionList());
  }

  private static List<String> kinds(ExportFormat format) {
    return format.kinds().stream().map(Item.Kind::word).toList();
  }

  private static Map<String, Object> toJson(Exporter exporter) {
    ExportFormat format = exporter.format();
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("name", format.name());
    object.put("title", format.title());
    object.put("summary", format.summary());
    object.put("extensions", format.extensions());
    object.put("kinds", kinds(format));
    object.put("text", format.syntax().text());
    object.put(
        "options",
        Exporters.options(List.of(exporter)).stream().map(FormatsCommand::toJson).toList());
    return object;
  }

  private static Map<String, Object> toJson(Option<?> option) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("name", option.name());
    if (option instanceof Option.Choice<?> choice) {
      object.put("type", "choice");
      object.put("choices", List.copyOf(choice.choices().keySet()));
      object.put("default", choice.defaultWord());
    } else if (option instanceof Option.Whole whole) {
      object.put("type", "number");
      object.put("min", whole.min());
      object.put("max", whole.max());
      object.put("default", whole.defaultValue());
    } else {
      object.put("type", option instanceof Option.Flag ? "flag" : "text");
    }
    object.put("help", option.help());
    return object;
  }
}
