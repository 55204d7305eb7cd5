package pixrom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pixrom.model.Grid;
import pixrom.model.Rect;
import pixrom.testing.Art;

/** Lines and ellipses are what a pixel artist would draw. */
class ShapesTest {
  private static Grid drawn(int width, int height, Consumer<Plot> shape) {
    Grid.Editor editor = Grid.clear(width, height).edit();
    shape.accept((x, y) -> editor.set(x, y, 1));
    return editor.snapshot();
  }

  @Property(seed = "3")
  void aLineJoinsItsEndsWithoutGaps(
      @ForAll @IntRange(min = -40, max = 40) int dx,
      @ForAll @IntRange(min = -40, max = 40) int dy) {
    List<Point> cells = new ArrayList<>();
    Shapes.line(new Point(0, 0), new Point(dx, dy), (x, y) -> cells.add(new Point(x, y)));
    assertThat(cells).startsWith(new Point(0, 0)).endsWith(new Point(dx, dy));
    for (int i = 1; i < cells.size(); i++) {
      assertThat(
              Math.max(
                  Math.abs(cells.get(i).x() - cells.get(i - 1).x()),
                  Math.abs(cells.get(i).y() - cells.get(i - 1).y())))
          .isOne();
    }
  }

  @Property(seed = "4", tries = 300)
  void anEllipseIsSymmetricTouchesItsBoxAndHoldsAFill(
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height) {
    Rect box = new Rect(1, 1, width, height);
    Grid grid = drawn(width + 2, height + 2, plot -> Shapes.ellipse(box, plot));
    assertThat(grid).isEqualTo(Transforms.flipH(grid)).isEqualTo(Transforms.flipV(grid));
    assertThat(grid.changedFrom(Grid.clear(width + 2, height + 2))).isEqualTo(box);
    Mask outside = Regions.connected(grid, new Point(0, 0), (x, y) -> true, false);
    assertThat(outside.contains(1 + width / 2, 1 + height / 2)).isFalse();
  }

  @Test
  void smallBrushesAreRound() {
    assertThat(Art.rows(drawn(3, 3, plot -> new Brush(3, true).tip().moved(1, 1).forEach(plot))))
        .containsExactly(".1.", "111", ".1.");
    assertThat(Art.rows(drawn(4, 4, plot -> new Brush(4, true).tip().moved(2, 2).forEach(plot))))
        .containsExactly(".11.", "1111", "1111", ".11.");
  }
}
