package pixrom.format.read.memory;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;

/** Reads Xilinx's coefficient files. */
public final class CoeImporter implements Importer {
  /** A semicolon ends a statement and starts a comment, so the cursor takes it for the latter. */
  private static final Cursor.CommentMarks COMMENTS =
      new Cursor.CommentMarks(List.of(";", "#", "//", "--"), "", "");

  @Override
  public String name() {
    return "coe";
  }

  @Override
  public String title() {
    return "Xilinx COE";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("memory_initiali[sz]ation_(radix|vector)\\b");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    // Statements that share a line would otherwise be lost in the first one's comment.
    String text = source.text();
    Matcher joined = Pattern.compile("(?i)(?<=\\d);(?=[ \\t]*memory_init)").matcher(text);
    boolean shared = joined.region(0, Math.min(text.length(), 1 << 16)).find();
    Source plain = shared ? Source.ofText(source.fileName(), joined.replaceFirst(" ")) : source;
    return List.of(WordStore.read(plain, COMMENTS, CoeImporter::parse, feedback));
  }

  private static void parse(Cursor cursor, WordStore words) {
    boolean hasRadix = false;
    while (!cursor.word().keyword().endsWith("_VECTOR")) {
      boolean isRadix = cursor.keyword().endsWith("RADIX");
      cursor.expect('=');
      cursor.word();
      if (isRadix) {
        words.setRadix(radix(cursor));
        hasRadix = true;
      }
    }
    if (!hasRadix) {
      throw cursor.error(
          "no radix comes before the vector", "Add a line such as memory_initialization_radix=16;");
    }
    cursor.expect('=');
    do {
      cursor.word();
      words.add();
    } while (!cursor.followedBy(';') && cursor.more());
    finish(cursor, words);
  }

  private static int radix(Cursor cursor) {
    if (!List.of("2", "8", "10", "16").contains(cursor.keyword())) {
      throw cursor.error("the radix cannot be " + cursor.quoted(), "Use 2, 10 or 16.");
    }
    return Integer.parseInt(cursor.keyword());
  }

  private static void finish(Cursor cursor, WordStore words) {
    int line = cursor.line();
    if (cursor.followedBy(';')) {
      words.terminate();
    } else if (cursor.followedBy(',') && cursor.text().indexOf(';', cursor.end()) < 0) {
      words.note("It ends after a comma on line " + line + ", so it may be cut off.");
    }
    if (cursor.more()) {
      throw cursor.error(
          "a semicolon ends the vector here, but more follows",
          "Separate words with commas, and keep the semicolon for the last.");
    }
  }
}
