package pixrom.format.palette;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;

/** A GIMP palette, which Aseprite, Krita and Inkscape read too. */
public final class GplExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "gpl",
          "GIMP palette",
          "Named colours in order, for GIMP, Aseprite and Krita.",
          List.of("gpl"),
          Set.of(Item.Kind.SPRITE, Item.Kind.PALETTE),
          Syntax.data("#"));

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(ExportOptions.NAME);
  }

  @Override
  public boolean prefers(Item item) {
    return true;
  }

  @Override
  public Export prepare(ExportRequest request) {
    Palette palette = request.item().colors().orElseThrow();
    String name = request.wantedName();
    return new Export(
        Content.of(
            FORMAT.syntax(),
            code -> {
              code.line("GIMP Palette").line("Name: " + oneLine(name)).line("#");
              for (Swatch swatch : palette.swatches()) {
                Rgb444 color = swatch.color();
                code.line(
                    String.format(
                            Locale.ROOT,
                            "%3d %3d %3d\t%s",
                            color.red() * 0x11,
                            color.green() * 0x11,
                            color.blue() * 0x11,
                            oneLine(swatch.name()))
                        .stripTrailing());
              }
            }),
        Losses.ofTransparentEntry(palette));
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\v]+", " ").strip();
  }
}
