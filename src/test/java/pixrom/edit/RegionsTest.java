package pixrom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Grid;
import pixrom.model.Rect;

/** The fill's reach, against a cell-by-cell search. */
class RegionsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reachesExactlyTheConnectedCells(boolean wraps) {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Grid grid =
          Grid.of(1 + random.nextInt(12), 1 + random.nextInt(12), (x, y) -> random.nextInt(3) / 2);
      Point seed = new Point(random.nextInt(grid.width()), random.nextInt(grid.height()));
      Set<Point> expected = new HashSet<>();
      search(
          grid,
          grid.get(seed.x(), seed.y()),
          seed,
          new ToolOptions.Repeat(false, false, wraps),
          expected);

      Mask reached = Regions.connected(grid, seed, (x, y) -> true, wraps);

      Set<Point> cells = new HashSet<>();
      reached.forEach((x, y) -> cells.add(new Point(x, y)));
      assertThat(cells).as("%s from %s", grid, seed).isEqualTo(expected);
      assertThat(reached.bounds())
          .isEqualTo(
              expected.stream()
                  .map(at -> new Rect(at.x(), at.y(), 1, 1))
                  .reduce(Rect.EMPTY, Rect::union));
    }
  }

  private static void search(
      Grid grid, int value, Point point, ToolOptions.Repeat repeat, Set<Point> found) {
    Point at = repeat.locate(grid, point).orElse(null);
    if (at != null && grid.get(at.x(), at.y()) == value && found.add(at)) {
      for (int step : new int[] {-1, 1}) {
        search(grid, value, new Point(at.x() + step, at.y()), repeat, found);
        search(grid, value, new Point(at.x(), at.y() + step), repeat, found);
      }
    }
  }
}
