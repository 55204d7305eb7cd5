package pixrom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.testing.Art;

/** Whatever happens to a palette's order, no picture changes. */
class PaletteEditsTest {
  private static EditState sharedByTwo(Random random) {
    Palette palette =
        Palette.ofColors(random.ints(12, 0, 4096).mapToObj(Rgb444::new).toList())
            .withName("shared");
    Supplier<Grid> cel =
        () -> Grid.of(3, 2, (x, y) -> random.nextInt(5) == 0 ? Grid.CLEAR : random.nextInt(12));
    return EditState.of(
        Project.EMPTY
            .with(Sprite.of("a", palette, cel.get()))
            .with(Sprite.animated("b", palette, List.of(cel.get(), cel.get()), List.of(1, 1))));
  }

  private static List<Grid> pictures(EditState state) {
    return state.project().all(Sprite.class).stream()
        .flatMap(
            sprite ->
                IntStream.range(0, sprite.frameCount())
                    .mapToObj(frame -> Art.colors(sprite, frame)))
        .toList();
  }

  @Property(seed = "6")
  void picturesSurvive(@ForAll long seed, @ForAll PaletteEdits.Order order) {
    Random random = new Random(seed);
    EditState state = sharedByTwo(random);
    List<EditState> edited =
        List.of(
            PaletteEdits.sort(state, order),
            PaletteEdits.move(state, random.nextInt(12), random.nextInt(12)),
            PaletteEdits.removeUnused(state),
            PaletteEdits.ramp(state, random.nextInt(12), random.nextInt(12), 4, Gamut.RGB444::snap),
            PaletteEdits.adopt(state, Art.COLORS),
            PaletteEdits.sort(PaletteEdits.unshare(state), order));
    assertThat(edited).allSatisfy(after -> assertThat(pictures(after)).isEqualTo(pictures(state)));
    EditState trimmed = PaletteEdits.removeUnused(state);
    assertThat(PaletteEdits.used(trimmed).cardinality())
        .isEqualTo(trimmed.sprite().palette().size());
  }

  @ParameterizedTest
  @CsvSource({"RGB444,4096", "RGB332,256", "RGB111,8"})
  void aGamutHasAsManyColorsAsItsBitsAllow(Gamut gamut, long count) {
    assertThat(IntStream.range(0, 4096).mapToObj(Rgb444::new).map(gamut::snap).distinct().count())
        .isEqualTo(count);
  }
}
