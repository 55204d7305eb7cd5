package pixrom.edit.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pixrom.model.Font;
import pixrom.model.Glyph;

class ShippedFontTest {
  private final Font font = ShippedFont.named("font");

  @Test
  void drawsEveryPrintableCharacterDifferently() {
    List<Glyph> printable = IntStream.rangeClosed('!', '~').mapToObj(font::glyphOrBlank).toList();

    assertThat(printable).noneMatch(Glyph::isBlank);
    assertThat(font.glyphs().values().stream().map(Glyph::rows)).doesNotHaveDuplicates();
    assertThat(font.glyphOrBlank('L').rows())
        .containsExactly(0x60, 0x60, 0x60, 0x60, 0x60, 0x60, 0x7E, 0);
    assertThat(font.glyphOrBlank('~').name()).isEqualTo("tilde");
  }

  @Test
  void leavesTheBlankCodesBlankAndTheUpperHalfFree() {
    assertThat(font.glyphOrBlank(0x00).isBlank()).isTrue();
    assertThat(font.glyphOrBlank(0x20).isBlank()).isTrue();
    assertThat(Codes.free(font)).startsWith(0x80, 0x81).hasSize(129).doesNotContain(0x00, 0x20);
    assertThat(Codes.changed(font)).isEmpty();
  }

  @Test
  void doublesItsRowsAt8x16() {
    assertThat(ShippedFont.named("tall", 8, 16).glyphOrBlank('L').rows())
        .endsWith(0x60, 0x60, 0x7E, 0x7E, 0, 0);
  }
}
