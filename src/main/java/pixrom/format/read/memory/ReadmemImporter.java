package pixrom.format.read.memory;

import java.util.List;
import java.util.regex.Pattern;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.memory.MemoryHeader;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/** Reads the files of {@code $readmemh} and {@code $readmemb}, and Xilinx's lines of bits. */
public final class ReadmemImporter implements Importer {
  private static final Cursor.CommentMarks COMMENTS =
      new Cursor.CommentMarks(List.of("//", "#", "--"), "/*", "*/");

  /** So many good words show the format, whatever comes after them. */
  private static final int CONVINCING = 16;

  private final int radix;

  private ReadmemImporter(int radix) {
    this.radix = radix;
  }

  public static ReadmemImporter hex() {
    return new ReadmemImporter(16);
  }

  public static ReadmemImporter binary() {
    return new ReadmemImporter(2);
  }

  @Override
  public String name() {
    return radix == 2 ? "memb" : "mem";
  }

  @Override
  public String title() {
    return radix == 2 ? "Binary words ($readmemb)" : "Hex words ($readmemh)";
  }

  @Override
  public boolean recognizes(Source source) {
    Survey survey = Survey.of(source);
    return survey.isWords && (radix == 16 || survey.isBinary(source));
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    FileWords words = WordStore.read(source, COMMENTS, this::parse, feedback);
    int bits = words.image().wordBits();
    if (radix == 2 && bits > 1 && bits <= 6 && words.memory().layout().isEmpty()) {
      feedback.warn(
          "Its digits are all 0 or 1, and were read as binary. For hex, use "
              + Parameter.INPUT_FORMAT.with("mem")
              + ".");
    }
    return List.of(words);
  }

  private void parse(Cursor cursor, WordStore words) {
    words.setRadix(radix);
    while (cursor.more()) {
      if (cursor.take('@')) {
        words.seek(cursor.word().number("an address", 16));
      } else {
        cursor.word();
        words.add();
      }
    }
    if (cursor.end() < cursor.text().length()) {
      words.terminate();
    }
  }

  /** What a file's words look like, as far as is needed to tell the radix. */
  private static final class Survey {
    private static final Pattern HEX = Pattern.compile("[0-9A-FXZ?_]+");
    private static final Pattern BITS = Pattern.compile("[01XZ?_]+");

    private boolean isWords;
    private int words;
    private int notBits;
    private int longest;
    private int statedBits;

    static Survey of(Source source) {
      Survey survey = new Survey();
      Cursor cursor = new Cursor(source.head().isEmpty() ? "" : source.text(), COMMENTS);
      boolean clean;
      try {
        clean = survey.scan(cursor);
        survey.statedBits =
            MemoryHeader.parse(cursor.comments()).map(MemoryHeader.Parsed::wordBits).orElse(0);
      } catch (InputException e) {
        clean = false;
      }
      boolean named = source.extension().startsWith("mem");
      // Raw bytes can spell hex digits too, but hardly with a line end.
      boolean raw = source.extension().equals("bin") && source.head().indexOf('\n') < 0;
      survey.isWords = !raw && survey.words > 0 && (clean || named || survey.words >= CONVINCING);
      return survey;
    }

    private boolean scan(Cursor cursor) {
      while (cursor.more() && (notBits < CONVINCING && (longest < 12 || words < 4096))) {
        boolean address = cursor.take('@');
        String word = cursor.word().keyword();
        boolean fromC = word.startsWith("0X") && cursor.followedBy(',');
        if (fromC || !HEX.matcher(word).matches()) {
          return false;
        }
        if (!address) {
          words++;
          notBits += BITS.matcher(word).matches() ? 0 : 1;
          longest = Math.max(longest, word.replace("_", "").length());
        }
      }
      return true;
    }

    boolean isBinary(Source source) {
      if (statedBits > 0) {
        return longest > (statedBits + 3) / 4 && notBits <= words / 2;
      }
      // A slip in a long file of bits must be named, and not turn it all into hex.
      boolean slip = notBits == 1 && words >= 4 && longest >= 12;
      return (notBits == 0 || slip) && longest > (source.extension().equals("hex") ? 6 : 1);
    }
  }
}
