package pixrom.format.read.memory;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;

/** Reads Logisim's memory images: {@code v2.0 raw}, and Logisim-evolution's {@code v3.0 hex}. */
public final class LogisimImporter implements Importer {
  private static final Cursor.CommentMarks COMMENTS = new Cursor.CommentMarks(List.of("#"), "", "");

  @Override
  public String name() {
    return "logisim";
  }

  @Override
  public String title() {
    return "Logisim image";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("v2\\.0\\s+raw\\b|v3\\.0\\s+hex\\b");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    FileWords words = WordStore.read(source, COMMENTS, LogisimImporter::parse, feedback);
    boolean bytes = source.hasLine("v3\\.0\\s+hex\\s+bytes");
    return List.of(
        (bytes ? words.with(FileWords.Clue.BYTES) : words).with(FileWords.Clue.OPEN_ENDED));
  }

  private static void parse(Cursor cursor, WordStore words) {
    cursor.more();
    String header = cursor.restOfLine().toLowerCase(Locale.ROOT);
    boolean bytes = header.contains("bytes");
    boolean addressed = header.contains("addressed");
    words.allowUnevenWords();
    int line = 0;
    while (cursor.more()) {
      boolean first = cursor.word().line() != line;
      line = cursor.line();
      if (cursor.followedBy(':') || (addressed && first)) {
        words.seek(cursor.number("an address", 16));
        cursor.take(':');
        continue;
      }
      if (cursor.followedBy('*')) {
        long count = cursor.number("a count", 10);
        cursor.expect('*');
        cursor.word();
        words.fill(List.of(words.value()), count);
      } else if (bytes) {
        addBytes(cursor, words);
      } else {
        words.add();
      }
      if (addressed && cursor.touches("  ")) {
        // As in the output of xxd, the same data follows as characters.
        cursor.restOfLine();
      }
    }
  }

  private static void addBytes(Cursor cursor, WordStore words) {
    try {
      for (byte value : HexFormat.of().parseHex(cursor.keyword().replaceFirst("^0X", ""))) {
        words.addByte(value);
      }
    } catch (IllegalArgumentException e) {
      throw cursor.error(cursor.quoted() + " is not whole bytes of hex", "Correct it.");
    }
  }
}
