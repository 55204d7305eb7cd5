package pixrom.format.read.font;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Limits;

/**
 * Reads PC Screen Fonts, versions 1 and 2. A glyph's code is its place in the file, as it would be
 * in a ROM, unless the Unicode table shows that the letters are not where ASCII has them.
 */
public final class PsfImporter implements Importer {
  private static final String VERSION_1 = "\u0036\u0004";
  private static final String VERSION_2 = "\u0072\u00B5\u004A\u0086";

  @Override
  public String name() {
    return "psf";
  }

  @Override
  public String title() {
    return "PSF console font";
  }

  @Override
  public boolean recognizes(Source source) {
    byte[] bytes = source.bytes();
    return source.hasAt(0, VERSION_2)
        || (source.hasAt(0, VERSION_1) && bytes.length > 3 && bytes[2] >> 3 == 0 && bytes[3] > 3);
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    ByteReader file = ByteReader.littleEndian(source.bytes());
    boolean old = source.hasAt(0, VERSION_1);
    Shape shape = old ? oldShape(file) : newShape(file);
    List<Glyph> slots = new ArrayList<>();
    ByteReader bitmaps = file.part(shape.count() * shape.glyphBytes());
    while (slots.size() < shape.count()) {
      slots.add(glyph(bitmaps.part(shape.glyphBytes()), shape));
    }
    Map<Integer, Glyph> byPlace = new HashMap<>();
    Map<Integer, Glyph> byUnicode = new HashMap<>();
    for (int i = 0; i < slots.size(); i++) {
      int[] codes = !shape.hasTable() ? new int[0] : old ? wideCodes(file) : utf8Codes(file);
      boolean moved = codes.length > 0 && codes[0] != i;
      byPlace.put(
          i, slots.get(i).withName(moved ? String.format(Locale.ROOT, "U+%04X", codes[0]) : ""));
      for (int code : codes) {
        byUnicode.putIfAbsent(code, slots.get(i));
      }
    }
    boolean shuffled =
        IntStream.rangeClosed('A', 'Z')
            .anyMatch(
                c ->
                    byUnicode.containsKey(c)
                        && (c >= slots.size() || !slots.get(c).equals(byUnicode.get(c))));
    if (shuffled) {
      feedback.warn("Its letters are not in ASCII order, so each glyph has its Unicode code.");
    }
    return Imported.of(
        Font.of(source.stem(), shape.width(), shape.height(), shuffled ? byUnicode : byPlace));
  }

  private record Shape(long count, long glyphBytes, int width, int height, boolean hasTable) {
    Shape {
      Glyph.checkSize(width, height);
      Limits.checkRange("the number of glyphs", count, 1, ImportLimits.MAX_GLYPHS);
    }
  }

  private static Shape oldShape(ByteReader file) {
    int mode = file.skip(2).u8();
    int height = file.u8();
    return new Shape((mode & 1) == 0 ? 256 : 512, height, 8, height, (mode & 6) != 0);
  }

  private static Shape newShape(ByteReader file) {
    long headerBytes = file.skip(8).u32();
    boolean hasTable = (file.u32() & 1) != 0;
    long count = file.u32();
    long glyphBytes = file.u32();
    int height = (int) Math.min(Integer.MAX_VALUE, file.u32());
    int width = (int) Math.min(Integer.MAX_VALUE, file.u32());
    file.skip(headerBytes - file.position());
    return new Shape(count, glyphBytes, width, height, hasTable);
  }

  private static Glyph glyph(ByteReader data, Shape shape) {
    int rowBytes = (shape.width() + 7) / 8;
    byte[] rows = data.bytes((long) rowBytes * shape.height());
    return Glyph.of(
        "",
        shape.width(),
        shape.height(),
        (x, y) -> (rows[y * rowBytes + x / 8] & 0x80 >> x % 8) != 0);
  }

  /**
   * One glyph's entry in the table. The sequences of combining characters in it are passed over.
   */
  private static int[] wideCodes(ByteReader file) {
    IntStream.Builder codes = IntStream.builder();
    for (int code = file.u16(); code != 0xFFFF; code = file.u16()) {
      codes.add(code);
    }
    return codes.build().takeWhile(code -> code != 0xFFFE).toArray();
  }

  private static int[] utf8Codes(ByteReader file) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    boolean single = true;
    for (int next = file.u8(); next != 0xFF; next = file.u8()) {
      single &= next != 0xFE;
      if (single) {
        text.write(next);
      }
    }
    return text.toString(StandardCharsets.UTF_8).codePoints().toArray();
  }
}
