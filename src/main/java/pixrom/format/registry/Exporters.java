package pixrom.format.registry;

import java.util.List;
import java.util.stream.Collectors;
import pixrom.format.Exporter;
import pixrom.format.code.CExporter;
import pixrom.format.code.VerilogRomExporter;
import pixrom.format.code.VhdlArrayExporter;
import pixrom.format.code.VhdlEnumExporter;
import pixrom.format.code.VhdlRomExporter;
import pixrom.format.font.BdfExporter;
import pixrom.format.image.GifExporter;
import pixrom.format.image.PngExporter;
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
          new BdfExporter());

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
