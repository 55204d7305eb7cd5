package pixrom.edit.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import pixrom.model.Font;
import pixrom.model.Glyph;

class CodesTest {
  @Test
  void writesRunsAsRanges() {
    assertThat(Codes.describe(Set.of(0x41, 0x80, 0x81, 0x82, 0x8F))).isEqualTo("41,80-82,8F");
  }

  @Test
  void countsAdditionsRedrawingsRenamingsAndRemovalsAsChanges() {
    Font font = ShippedFont.named("font");
    Font edited =
        font.withGlyph(0x80, Glyph.blank(8, 8))
            .withGlyph('A', font.glyphOrBlank('B').withName("A"))
            .withGlyph('C', font.glyphOrBlank('C').withName("sea"))
            .withoutGlyph('D');

    assertThat(Codes.changed(edited)).containsExactly(0x41, 0x43, 0x44, 0x80);
  }
}
