package pixrom.format.read.palette;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.PaletteEntry;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.format.read.memory.BinaryImporter;
import pixrom.model.Feedback;

/** Reads Adobe's colour tables, which have no signature but their length. */
public final class ActImporter implements Importer {
  private static final int COLORS = 256;
  private static final int PLAIN_BYTES = 3 * COLORS;
  private static final int COUNTED_BYTES = PLAIN_BYTES + 4;

  @Override
  public String name() {
    return "act";
  }

  @Override
  public String title() {
    return "Adobe colour table";
  }

  @Override
  public boolean recognizes(Source source) {
    int length = source.bytes().length;
    if (source.extension().equals("act")) {
      return !BinaryImporter.isFont(source);
    }
    return (length == PLAIN_BYTES || length == COUNTED_BYTES)
        && source.head().isEmpty()
        && !new BinaryImporter().recognizes(source);
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    ByteReader file = ByteReader.bigEndian(source.bytes());
    ByteReader table = file.part(PLAIN_BYTES);
    int count = file.remaining() == 0 ? COLORS : file.u16();
    int transparent = file.position() == PLAIN_BYTES ? -1 : file.u16();
    if (count > COLORS || file.remaining() > 0) {
      throw file.damaged("a colour table has no more than " + COLORS + " colours");
    }
    List<PaletteEntry> entries = new ArrayList<>();
    for (int i = 0; i < (count == 0 ? COLORS : count); i++) {
      entries.add(PaletteEntry.of(table.u8(), table.u8(), table.u8(), i == transparent ? 0 : 0xFF));
    }
    return List.of(new Imported.Colors(source.stem(), entries));
  }
}
