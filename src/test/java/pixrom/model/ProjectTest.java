package pixrom.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.testing.Art;
import pixrom.video.Modes;

/** A project keeps its items' references whole, and refuses what is past a limit. */
class ProjectTest {
  private static final Palette SHARED = Art.COLORS.withName("shared");
  private static final Project PROJECT =
      Project.EMPTY
          .with(Art.sprite("a", "01").withPalette(SHARED))
          .with(Art.sprite("b", "23").withPalette(SHARED))
          .with(Font.of("font", 8, 8, Map.of()))
          .with(TextScreen.blank("screen", "font", 2, 2, 1))
          .with(
              new Scene(
                  "scene",
                  Modes.VGA,
                  CounterOrigin.PICTURE,
                  Rgb444.BLACK,
                  List.of(new PlacedSprite("a", 1, 2), new PlacedScreen("screen", 0, 0))))
          .withRecipes(List.of(new Recipe("coe", List.of("a"), "a.coe", new TreeMap<>())));

  @Test
  void renamingFollowsEveryReference() {
    Project renamed = PROJECT.renamed("a", "bird").renamed("shared", "ours").renamed("font", "f");
    assertThat(renamed.get(Scene.class, "scene").things()).contains(new PlacedSprite("bird", 1, 2));
    assertThat(renamed.recipes().get(0).items()).containsExactly("bird");
    assertThat(renamed.get(Sprite.class, "b").palette().name()).isEqualTo("ours");
    assertThat(renamed.get(TextScreen.class, "screen").font()).isEqualTo("f");
    assertThatThrownBy(() -> PROJECT.renamed("a", "b"))
        .hasMessageContaining("two items are called \"b\"");
  }

  @Test
  void removingTakesAlongOnlyWhatCannotStandAlone() {
    Project rest = PROJECT.without("font").without("shared").without("a");
    assertThat(rest.items()).extracting(Item::name).containsExactly("b", "scene");
    assertThat(rest.get(Sprite.class, "b").palette()).isEqualTo(Art.COLORS);
    assertThat(rest.get(Scene.class, "scene").things()).isEmpty();
    assertThat(rest.recipes()).isEmpty();
  }

  @Test
  void aSharedPaletteChangesInEverySprite() {
    Palette grown = SHARED.plus(new Rgb444(0x123));
    Project changed = PROJECT.with(PROJECT.get(Sprite.class, "a").withPalette(grown));
    assertThat(changed.get(Sprite.class, "b").palette()).isEqualTo(grown);
    assertThat(changed.get(Palette.class, "shared")).isEqualTo(grown);
  }

  @Test
  void mergedItemsKeepTheirOwnReferences() {
    Project both = PROJECT.plus(PROJECT);
    assertThat(both.get(Scene.class, "scene 2").things())
        .containsExactly(new PlacedSprite("a 2", 1, 2), new PlacedScreen("screen 2", 0, 0));
    assertThat(both.get(Sprite.class, "b 2").palette().name()).isEqualTo("shared 2");
  }

  @ParameterizedTest
  @CsvSource({
    "4097,1,1,1,between 1 and 4096",
    "1,0,1,1,between 1 and 4096",
    "1,1,257,1,between 1 and 256",
    "1,1,1,65,between 1 and 64",
    "4096,4096,5,1,'67,108,864'"
  })
  void limitsAreNamed(long width, long height, long frames, long layers, String limit) {
    assertThatThrownBy(() -> Limits.checkSprite(width, height, frames, layers))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void colorsRoundAndWidenAsMonitorsNeed() {
    assertThat(Rounding.NEAREST.reduce(0x2C2137)).isEqualTo(0x323);
    assertThat(Rounding.TRUNCATE.reduce(0x2C2137)).isEqualTo(0x223);
    assertThat(Rgb444.WHITE.argb()).isEqualTo(0xFFFFFFFF);
    assertThat(Stream.of("F80", " #ff8800 ", "0xF80").map(Rgb444::parse))
        .containsOnly(Optional.of(new Rgb444(0xF80)));
    assertThat(Stream.of("", "F8", "GGG", "-F8").map(Rgb444::parse)).containsOnly(Optional.empty());
  }
}
