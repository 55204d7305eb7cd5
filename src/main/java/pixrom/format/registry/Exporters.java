package pixrom.format.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.format.ExportOptions;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Swaps;
import pixrom.format.code.CExporter;
import pixrom.format.code.VerilogRomExporter;
import pixrom.format.code.VhdlArrayExporter;
import pixrom.format.code.VhdlDesignExporter;
import pixrom.format.code.VhdlEnumExporter;
import pixrom.format.code.VhdlRomExporter;
import pixrom.format.font.BdfExporter;
import pixrom.format.image.GifExporter;
import pixrom.format.image.PngExporter;
import pixrom.format.image.TmxExporter;
import pixrom.format.lucid.LucidArrayExporter;
import pixrom.format.lucid.LucidCasesExporter;
import pixrom.format.lucid.LucidFontExporter;
import pixrom.format.lucid.LucidScreenExporter;
import pixrom.format.memory.BinaryExporter;
import pixrom.format.memory.CoeExporter;
import pixrom.format.memory.GowinExporter;
import pixrom.format.memory.IntelHexExporter;
import pixrom.format.memory.LogisimExporter;
import pixrom.format.memory.MifExporter;
import pixrom.format.memory.ReadmemExporter;
import pixrom.format.palette.GplExporter;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Parameter;

/** Every format that can be written, in the order that lists show them. */
public final class Exporters {
  private static final List<Exporter> ALL =
      List.of(
          new VhdlEnumExporter(),
          new VhdlArrayExporter(),
          new VhdlRomExporter(),
          new VerilogRomExporter(),
          new LucidCasesExporter(),
          new LucidFontExporter(),
          new LucidScreenExporter(),
          new LucidArrayExporter(),
          new CoeExporter(),
          new MifExporter(),
          ReadmemExporter.hex(),
          ReadmemExporter.binary(),
          new IntelHexExporter(),
          new GowinExporter(),
          new LogisimExporter(),
          new BinaryExporter(),
          new CExporter(),
          new PngExporter(),
          new GifExporter(),
          new GplExporter(),
          new BdfExporter(),
          new TmxExporter(),
          new VhdlDesignExporter());

  /** Extensions that one of our formats has, but that others use as often. */
  private static final Set<String> UNSETTLED = Set.of("txt");

  private Exporters() {}

  public static List<Exporter> all() {
    return ALL;
  }

  public static List<Exporter> holding(Item item) {
    return ALL.stream().filter(exporter -> exporter.format().holds(item)).toList();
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

  /** The one format that files with this name's extension have. */
  public static Exporter forFile(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    List<Exporter> candidates = new ArrayList<>();
    for (Exporter exporter : ALL) {
      if (exporter.format().extensions().contains(extension) && !UNSETTLED.contains(extension)) {
        candidates.add(exporter);
      }
    }
    if (candidates.size() != 1) {
      throw new InputException(
          "the name " + fileName + " does not settle the format",
          "Add "
              + Parameter.FORMAT
              + " with one of "
              + names(candidates.isEmpty() ? ALL : candidates)
              + ".");
    }
    return candidates.get(0);
  }

  /** Every format's options, once for each name. */
  public static List<Option<?>> options() {
    return options(ALL);
  }

  /** Some formats' options for any kind of item, once for each name. */
  public static List<Option<?>> options(List<Exporter> exporters) {
    Map<String, Option<?>> options = new LinkedHashMap<>();
    for (Exporter exporter : exporters) {
      for (Item.Kind kind : exporter.format().kinds()) {
        for (Option<?> option : options(exporter, kind)) {
          options.merge(option.name(), option, Exporters::wider);
        }
      }
    }
    return List.copyOf(options.values());
  }

  /** A format's own options for a kind of item, and those that every format has. */
  static List<Option<?>> options(Exporter exporter, Item.Kind kind) {
    return Swaps.applyTo(kind)
        ? Lists.appended(exporter.options(kind), ExportOptions.SWAP)
        : exporter.options(kind);
  }

  static Option<?> option(String name) {
    return options().stream()
        .filter(option -> option.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no option called \"" + name + "\"", "Remove it, or update pixrom."));
  }

  static String names(List<Exporter> exporters) {
    return exporters.stream()
        .map(exporter -> exporter.format().name())
        .collect(Collectors.joining(", "));
  }

  /** Of two declarations of one option, the first, unless the second has more choices. */
  private static Option<?> wider(Option<?> first, Option<?> second) {
    return first instanceof Option.Choice<?> one
            && second instanceof Option.Choice<?> other
            && other.choices().size() > one.choices().size()
        ? second
        : first;
  }
}
