package pixrom.edit.glyph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.model.TextCell;

class SpriteCutTest {
  private static final Palette COLORS =
      Palette.ofColors(IntStream.range(0, 8).mapToObj(TextCell::color).toList());
  private static final Font EMPTY = Font.of("tiles", 8, 8, Map.of());

  @Test
  void equalShapesShareOneGlyphWhateverTheirColours() {
    int[] inks = {4, 2, Grid.CLEAR};
    Grid diagonals = Grid.of(24, 8, (x, y) -> x % 8 == y ? inks[x / 8] : Grid.CLEAR);

    SpriteCut cut = SpriteCut.of(Sprite.of("s", COLORS, diagonals), 0, EMPTY);

    assertThat(cut.added()).containsExactly(0x80);
    assertThat(cut.font().glyphOrBlank(0x80).rows()).containsExactly(128, 64, 32, 16, 8, 4, 2, 1);
    assertThat(IntStream.range(0, 3).map(x -> cut.cells().get(x, 0)))
        .containsExactly(0x2080, 0x1080, 0x3820);
    assertThat(SpriteCut.of(Sprite.of("s", COLORS, diagonals), 0, cut.font()).added()).isEmpty();
  }

  @Test
  void tilesOfTwoTextColoursComeBackExactly() {
    Random random = new Random(2);
    int[] pairs = random.ints(32, 0, 8).toArray();
    Grid pixels = Grid.of(32, 32, (x, y) -> pairs[(x / 8 + y / 8 * 4) * 2 + random.nextInt(2)]);

    SpriteCut cut = SpriteCut.of(Sprite.of("s", COLORS, pixels), 0, EMPTY);

    Grid shown =
        Grid.of(
            32,
            32,
            (x, y) -> {
              TextCell cell = TextCell.ofWord(cut.cells().get(x / 8, y / 8));
              boolean lit = cut.font().glyphOrBlank(cell.code()).lit(x % 8, y % 8);
              return lit ? cell.foreground() : cell.background();
            });
    assertThat(shown).isEqualTo(pixels);
    assertThat(cut.simplified()).isZero();
  }

  @Test
  void padsTheEdgeAndCountsTilesThatLoseColours() {
    SpriteCut cut = SpriteCut.of(Sprite.of("s", COLORS, Grid.of(9, 8, (x, y) -> x % 3)), 0, EMPTY);

    assertThat(cut.cells().width()).isEqualTo(2);
    assertThat(cut.font().glyphOrBlank(0x81).rows()).containsOnly(0x80);
    assertThat(cut.simplified()).isEqualTo(1);
  }

  @Test
  void refusesMoreTilesThanFreeCodes() {
    Random random = new Random(3);
    Sprite noise = Sprite.of("noise", COLORS, Grid.of(128, 128, (x, y) -> random.nextInt(2)));

    assertThatThrownBy(() -> SpriteCut.of(noise, 0, EMPTY)).hasMessageContaining("254 free codes");
  }
}
