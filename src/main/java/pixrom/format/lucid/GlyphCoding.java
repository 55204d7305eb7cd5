package pixrom.format.lucid;

import java.math.BigInteger;
import pixrom.hdl.Language;
import pixrom.memory.MemoryImage;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.InputException;

/**
 * How a glyph becomes one constant: pixel (row, col) is bit {@code origin + row * rowStep + col *
 * colStep}.
 */
public record GlyphCoding(int width, int height, int origin, int rowStep, int colStep) {
  public GlyphCoding {
    Glyph.checkSize(width, height);
  }

  /** The text-mode ROM's order, in which bit 0 is the top left pixel. */
  public static GlyphCoding standard(int width, int height) {
    return new GlyphCoding(width, height, 0, width, 1);
  }

  public static GlyphCoding of(Font font) {
    return standard(font.width(), font.height());
  }

  public int bits() {
    return width * height;
  }

  /** The glyph as a sized literal, such as {@code 64h000F06161E16467F}. */
  public String literal(Glyph glyph) {
    MemoryImage.Builder word = MemoryImage.builder(bits(), 1);
    for (int row = 0; row < height; row++) {
      for (int col = 0; col < width; col++) {
        word.setField(0, bit(row, col), 1, glyph.lit(col, row) ? 1 : 0);
      }
    }
    return Language.LUCID.literal(word.build(), 0);
  }

  int bit(int row, int col) {
    return origin + row * rowStep + col * colStep;
  }

  Glyph glyph(String name, BigInteger value) {
    if (value.signum() < 0 || value.bitLength() > bits()) {
      throw new InputException(
          "the value does not fit a glyph's " + bits() + " bits", "Check it for a digit too many.");
    }
    return Glyph.of(name, width, height, (x, y) -> value.testBit(bit(y, x)));
  }
}
