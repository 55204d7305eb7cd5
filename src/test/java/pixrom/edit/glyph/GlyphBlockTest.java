package pixrom.edit.glyph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;

class GlyphBlockTest {
  private final Font font = ShippedFont.named("font");

  @Test
  void spreadsOnePictureOverItsGlyphsAndLeavesUntouchedCodesUnset() {
    GlyphBlock block = GlyphBlock.spanning(0x91, 0x80);
    Grid picture = block.read(font).edit().set(15, 8, GlyphBlock.LIT).snapshot();

    Font drawn = block.write(font, picture);

    assertThat(block.codes()).containsExactly(0x80, 0x81, 0x90, 0x91);
    assertThat(Codes.changed(drawn)).containsExactly(0x91);
    assertThat(drawn.glyphOrBlank(0x91).rows()).containsExactly(1, 0, 0, 0, 0, 0, 0, 0);
    assertThat(block.read(drawn)).isEqualTo(picture);
  }

  @Test
  void copiesOverWhatWasThere() {
    Font copied = Recoding.copy(font, GlyphBlock.spanning('A', 'B'), 'B');

    assertThat(IntStream.of('A', 'B', 'C').mapToObj(c -> copied.glyphOrBlank(c).name()))
        .containsExactly("A", "A", "B");
    assertThatThrownBy(() -> Recoding.copy(font, GlyphBlock.spanning('A', 'B'), 0xFF))
        .hasMessageContaining("past 0xFF");
  }

  @Test
  void movingLosesNoGlyphAndKeepsScreensLookingTheSame() {
    Grid everyCode = Grid.of(16, 16, (x, y) -> new TextCell(x + 16 * y, 2, 1).word());
    Project project = Project.of(font, new TextScreen("screen", "font", 4, everyCode));
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      GlyphBlock block = GlyphBlock.spanning(random.nextInt(128), random.nextInt(128));
      int first = random.nextInt(128);

      Project moved = Recoding.move(project, font, block, first);

      Font after = moved.get(Font.class, "font");
      assertThat(block.movedTo(first).read(after)).isEqualTo(block.read(font));
      for (int code = 0; code < Font.ROM_CODES; code++) {
        TextCell cell = moved.get(TextScreen.class, "screen").cell(code % 16, code / 16);
        assertThat(after.glyph(cell.code())).isEqualTo(font.glyph(code));
        assertThat(cell.word() >> 8).isEqualTo(0x11);
      }
    }
  }
}
