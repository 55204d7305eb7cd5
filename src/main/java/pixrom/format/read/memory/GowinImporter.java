package pixrom.format.read.memory;

import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;

/** Reads Gowin's memory initialisation files. */
public final class GowinImporter implements Importer {
  private static final Cursor.CommentMarks COMMENTS =
      new Cursor.CommentMarks(List.of("//"), "/*", "*/");

  @Override
  public String name() {
    return "gowin-mi";
  }

  @Override
  public String title() {
    return "Gowin MI";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("#\\s*(file_format|address_depth)\\s*=");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return List.of(WordStore.read(source, COMMENTS, GowinImporter::parse, feedback));
  }

  private static void parse(Cursor cursor, WordStore words) {
    String format = "";
    long depth = 0;
    long width = 0;
    while (cursor.take('#')) {
      String key = cursor.word().keyword();
      cursor.expect('=');
      cursor.word();
      switch (key) {
        case "FILE_FORMAT" -> format = cursor.keyword();
        case "ADDRESS_DEPTH" -> depth = cursor.number("the depth", 10);
        case "DATA_WIDTH" -> width = cursor.number("the width", 10);
        default -> words.note("Passed over the setting " + Lines.quote(key) + ".");
      }
    }
    if (!List.of("HEX", "BIN", "ADDRHEX").contains(format) || depth == 0 || width == 0) {
      throw cursor.error(
          "the header is not whole",
          "Give #File_format (Hex, Bin or AddrHex), #Address_depth and #Data_width.");
    }
    words.declare(width, depth);
    words.setRadix(format.equals("BIN") ? 2 : 16);
    boolean addressed = format.equals("ADDRHEX");
    while (cursor.more()) {
      if (addressed) {
        words.seek(cursor.word().number("an address", 16));
        cursor.expect(':');
      }
      cursor.word();
      words.add();
    }
    if (!addressed && words.address() < depth) {
      throw cursor.error(
          "the file ends after " + words.address() + " words, and its header says " + depth,
          "Get the whole file, or correct #Address_depth.");
    }
  }
}
