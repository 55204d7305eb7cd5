package pixrom.format.read.image;

import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;

/** Reads Aseprite's and LibreSprite's files: layers, groups, tilemaps, frames and the palette. */
public final class AsepriteImporter implements Importer {
  @Override
  public String name() {
    return "aseprite";
  }

  @Override
  public String title() {
    return "Aseprite sprite";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasAt(4, "\u00E0\u00A5");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return List.of(new AsepriteParser(source).parse(feedback));
  }
}
