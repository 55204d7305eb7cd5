package pixrom.format.registry;

import java.util.List;
import java.util.Optional;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.lucid.LucidImporter;
import pixrom.format.read.ProjectImporter;
import pixrom.format.read.image.PngImporter;
import pixrom.format.read.palette.GplImporter;
import pixrom.model.InputException;

/** Every importer, and the choice between them. */
public final class Importers {
  /** In the order in which they are asked: signatures first, formats that have none last. */
  private static final List<Importer> ALL =
      List.of(new PngImporter(), new ProjectImporter(), new LucidImporter(), new GplImporter());

  private Importers() {}

  public static List<Importer> all() {
    return ALL;
  }

  public static Importer named(String name) {
    for (Importer importer : ALL) {
      if (importer.name().equalsIgnoreCase(name)) {
        return importer;
      }
    }
    throw new InputException(
        "there is no input format called \"" + name + "\"",
        "Choose from " + String.join(", ", ALL.stream().map(Importer::name).toList()) + ".");
  }

  /** The importer whose format the content has. */
  public static Optional<Importer> recognize(Source source) {
    for (Importer importer : ALL) {
      if (importer.recognizes(source)) {
        return Optional.of(importer);
      }
    }
    return Optional.empty();
  }
}
