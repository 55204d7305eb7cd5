package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.WordEditor;
import pixrom.format.WordHints;
import pixrom.format.WordSpans;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Project;

/** Reads a font ROM, constant arrays or another case table, from a whole file or a fragment. */
public final class LucidImporter implements Importer {
  private static final Pattern ONLY_LUCID =
      anyCase("\\balways\\s{0,200}\\{|\\$reverse\\s{0,200}\\(");
  private static final Pattern NOT_LUCID = anyCase("\\bend(case|module)\\b|#\\s?(include|define)");
  private static final Pattern NUMBER = anyCase("(?<![\\w'])\\d{1,4}[hbd]\\p{XDigit}");
  private static final Pattern ARRAY =
      anyCase(
          "\\bconst\\s{1,200}\\w{1,200}\\s{0,200}=\\s{0,200}(c|\\d{1,7}\\s{0,200}x)?\\{|\\A\\{\\s{0,200}[{\\d]");
  private static final Pattern ENTRY =
      anyCase(":\\s{0,200}([a-z]\\w{0,64})\\s{0,200}=\\s{0,200}\\d{1,4}[hbd]");

  private static Pattern anyCase(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
  }

  @Override
  public String name() {
    return "lucid";
  }

  @Override
  public String title() {
    return "Lucid font ROM, array or case table";
  }

  @Override
  public boolean recognizes(Source source) {
    String head = source.head();
    boolean marked = head.indexOf('{') >= 0 || head.indexOf('$') >= 0;
    return (marked && ONLY_LUCID.matcher(head).find())
        || (NUMBER.matcher(head).find()
            && !NOT_LUCID.matcher(head).find()
            && (ARRAY.matcher(head).find()
                || ENTRY.matcher(head).find()
                || FontRom.signalIn(head).isPresent()));
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return LucidSource.reading(() -> read(source, new LucidSource(source.text()), feedback));
  }

  private static List<Imported> read(Source source, LucidSource lucid, Feedback feedback) {
    if (FontRom.signalIn(source.text()).isPresent()) {
      return List.of(new Imported.Sizable((size, told) -> font(source.stem(), lucid, size, told)));
    }
    List<Imported> arrays = List.copyOf(ConstantArrays.read(lucid, source.stem(), feedback));
    if (!arrays.isEmpty()) {
      return arrays;
    }
    Matcher entry = ENTRY.matcher(source.text());
    if (!entry.find()) {
      throw new InputException(
          "this Lucid has no font entries, constant array or case table",
          "Open the file that holds the picture, such as vga_font_rom.luc.");
    }
    return List.of(table(source.stem(), lucid, entry.group(1)));
  }

  private static Project font(
      String name, LucidSource lucid, Optional<Size> size, Feedback feedback) {
    FontRom rom =
        LucidSource.reading(
            () ->
                FontRom.read(
                    lucid, size.map(given -> GlyphCoding.standard(given.width(), given.height()))));
    rom.warnings().forEach(feedback::warn);
    GlyphCoding coding = rom.coding();
    return Project.of(
        Font.of(name, coding.width(), coding.height(), rom.glyphs())
            .withSignal(rom.table().signal())
            .rebased());
  }

  /** A screen memory or a sprite ROM: the labels are addresses. */
  private static FileWords table(String name, LucidSource lucid, String signal) {
    CaseTable table = CaseTable.find(lucid, signal, LucidSource.MAX_WORDS);
    if (table.entries().isEmpty()) {
      throw table.close().mistake("the case statement has only a default", "Give it entries.");
    }
    int depth = table.entries().lastKey() + 1;
    LucidSource.checkSize(depth, table.widest(), table.close());
    MemoryImage.Builder words = MemoryImage.builder(table.widest(), depth);
    WordSpans spans = new WordSpans(new int[depth], new int[depth], 10);
    for (int address = 0; address < depth; address++) {
      Optional<CaseTable.Entry> entry =
          Optional.ofNullable(table.entries().get(address)).or(table::fallback);
      words.set(address, entry.map(CaseTable.Entry::value).orElse(BigInteger.ZERO));
      spans.starts()[address] = entry.map(each -> each.written().start()).orElse(-1);
      spans.ends()[address] = entry.map(each -> each.written().end()).orElse(-1);
    }
    return FileWords.of(ConstantArrays.memory(name, words.build(), lucid.comments(), table.close()))
        .with(WordHints.NONE.withEditor(WordEditor.at(() -> Optional.of(spans))));
  }
}
