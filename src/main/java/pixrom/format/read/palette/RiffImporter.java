package pixrom.format.read.palette;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.PaletteEntry;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;

/** Reads Microsoft's RIFF palettes. */
public final class RiffImporter implements Importer {
  private static final int HEADER_BYTES = 12;

  @Override
  public String name() {
    return "riff";
  }

  @Override
  public String title() {
    return "RIFF palette";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasAt(0, "RIFF") && source.hasAt(8, "PAL ");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    ByteReader file = ByteReader.littleEndian(source.bytes()).skip(HEADER_BYTES);
    while (!file.text(4).equals("data")) {
      long length = file.u32();
      file.skip(length + length % 2);
    }
    // The chunk's length, which writers often get wrong, and the version.
    int count = file.skip(4 + 2).u16();
    ByteReader data = file.part(4L * count);
    List<PaletteEntry> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      entries.add(PaletteEntry.of(data.u8(), data.u8(), data.u8(), 0xFF));
      data.skip(1);
    }
    return List.of(new Imported.Colors(source.stem(), entries));
  }
}
