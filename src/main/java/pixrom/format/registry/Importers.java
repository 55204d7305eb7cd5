package pixrom.format.registry;

import java.util.List;
import java.util.stream.Stream;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.lucid.LucidImporter;
import pixrom.format.read.ProjectImporter;
import pixrom.format.read.font.BdfImporter;
import pixrom.format.read.font.PsfImporter;
import pixrom.format.read.font.UnifontImporter;
import pixrom.format.read.image.AsepriteImporter;
import pixrom.format.read.image.BmpImporter;
import pixrom.format.read.image.GifImporter;
import pixrom.format.read.image.JpegImporter;
import pixrom.format.read.image.PiskelImporter;
import pixrom.format.read.image.PngImporter;
import pixrom.format.read.memory.BinaryImporter;
import pixrom.format.read.memory.CoeImporter;
import pixrom.format.read.memory.GowinImporter;
import pixrom.format.read.memory.IntelHexImporter;
import pixrom.format.read.memory.LogisimImporter;
import pixrom.format.read.memory.MifImporter;
import pixrom.format.read.memory.ReadmemImporter;
import pixrom.format.read.palette.ActImporter;
import pixrom.format.read.palette.GplImporter;
import pixrom.format.read.palette.HexPaletteImporter;
import pixrom.format.read.palette.JascImporter;
import pixrom.format.read.palette.RiffImporter;
import pixrom.format.read.source.CImporter;
import pixrom.format.read.source.VerilogImporter;
import pixrom.format.read.source.VhdlImporter;
import pixrom.format.read.tiles.CsvImporter;
import pixrom.format.read.tiles.DrawnLevelImporter;
import pixrom.format.read.tiles.TiledImporter;
import pixrom.model.InputException;

/** Every importer, and the choice between them. */
public final class Importers {
  /** Those with a signature, which are asked first. */
  private static final List<Importer> FIRST =
      List.of(
          new PngImporter(),
          new GifImporter(),
          new BmpImporter(),
          new JpegImporter(),
          new AsepriteImporter(),
          new PsfImporter(),
          new RiffImporter(),
          new PiskelImporter(),
          new ProjectImporter());

  /** Exporting a project or an image does not wait for these to load. */
  private static final class Later {
    /** In the order in which they are asked, with the formats that have no mark last. */
    static final List<Importer> ALL =
        List.of(
            new TiledImporter(),
            new CsvImporter(),
            new GplImporter(),
            new JascImporter(),
            new BdfImporter(),
            new CoeImporter(),
            new MifImporter(),
            new GowinImporter(),
            new LogisimImporter(),
            new IntelHexImporter(),
            new UnifontImporter(),
            new HexPaletteImporter(),
            ReadmemImporter.binary(),
            ReadmemImporter.hex(),
            new LucidImporter(),
            new VhdlImporter(),
            new VerilogImporter(),
            new CImporter(),
            new DrawnLevelImporter(),
            new ActImporter(),
            new BinaryImporter());
  }

  /** In place of a format's name: any format, but words where the content leaves a doubt. */
  public static final String ANY_MEMORY = "memory";

  private Importers() {}

  public static List<Importer> all() {
    return Stream.concat(FIRST.stream(), Later.ALL.stream()).toList();
  }

  private static Importer named(String name) {
    for (Importer importer : all()) {
      if (importer.name().equalsIgnoreCase(name)) {
        return importer;
      }
    }
    throw new InputException(
        "there is no input format called \"" + name + "\"",
        "Choose from " + String.join(", ", all().stream().map(Importer::name).toList()) + ".");
  }

  /**
   * The importer for a source.
   *
   * @param name an importer's name, {@link #ANY_MEMORY}, or empty to choose by content
   */
  public static Importer choose(Source source, String name) {
    boolean words = name.equals(ANY_MEMORY);
    if (!name.isEmpty() && !words) {
      return named(name);
    }
    for (Importer importer : FIRST) {
      if (importer.recognizes(source)) {
        return importer;
      }
    }
    for (Importer importer : Later.ALL) {
      if (importer.recognizes(source) && !(words && couldBeWords(importer, source))) {
        return importer;
      }
    }
    if (words && source.head().isEmpty()) {
      return new BinaryImporter();
    }
    throw new InputException(
        "this is not a project, or an image, map, memory, HDL, font or palette file that pixrom reads",
        "Check that it is the file you meant. If it is raw binary, name it .bin.");
  }

  private static boolean couldBeWords(Importer importer, Source source) {
    return importer instanceof ActImporter
        ? !source.extension().equals("act")
        : importer instanceof HexPaletteImporter && !source.head().matches("(?s)[;#].*");
  }
}
