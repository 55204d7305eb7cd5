package pixrom.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The tiled grid behaves as a plain array would. */
class GridTest {
  @Property(seed = "1")
  void snapshotsKeepTheirCellsAndReportExactlyWhatChanged(
      @ForAll @IntRange(min = 1, max = 50) int width,
      @ForAll @IntRange(min = 1, max = 50) int height,
      @ForAll long seed) {
    Random random = new Random(seed);
    Grid first = Grid.of(width, height, (x, y) -> x * y % 3);
    Grid.Editor editor = first.edit();
    Map<List<Integer>, Integer> written = new HashMap<>();
    for (int i = random.nextInt(1 << random.nextInt(9)); i > 0; i--) {
      int x = random.nextInt(width);
      int y = random.nextInt(height);
      editor.set(x, y, 7);
      written.put(List.of(x, y), 7);
    }
    Grid second = editor.snapshot();
    editor.fill(first.bounds(), (x, y) -> 9);

    Rect expected =
        written.keySet().stream()
            .map(at -> new Rect(at.get(0), at.get(1), 1, 1))
            .reduce(Rect.EMPTY, Rect::union);
    assertThat(second.changedFrom(first)).isEqualTo(expected);
    assertThat(second.equals(first)).isEqualTo(written.isEmpty());
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        assertThat(first.get(x, y)).isEqualTo(x * y % 3);
        assertThat(second.get(x, y)).isEqualTo(written.getOrDefault(List.of(x, y), x * y % 3));
      }
    }
  }

  @Test
  void equalityIgnoresHowAGridWasMade() {
    Grid filled = Grid.filled(17, 3, 5);
    Grid drawn = Grid.of(17, 3, (x, y) -> 5);
    assertThat(drawn)
        .isEqualTo(filled)
        .hasSameHashCodeAs(filled)
        .isNotEqualTo(Grid.filled(3, 17, 5));
    assertThat(drawn.values().stream()).containsExactly(5);
  }

  @Test
  void onePixelOfALargeGridCostsAFewKilobytes() {
    Grid large = Grid.of(1024, 600, (x, y) -> x ^ y);
    assertThat(large.edit().set(500, 300, 0).snapshot().bytesBeyond(large)).isBetween(512L, 2048L);
  }
}
