package pixrom.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ListCell;
import javafx.scene.image.PixelReader;
import javafx.scene.transform.Transform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;
import pixrom.ui.widget.PictureView;

/** At every display scale a checker shows two colours, in cells of one width. */
class CrispPixelsTest extends SpriteEditorTest {
  private static final Set<Integer> CHECKER = Set.of(0xFFFF0000, 0xFF0000FF);

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 1.5, 1.75})
  void onTheCanvasAndInThumbnails(double scale) {
    load(
        Project.of(
            Sprite.of("checker", Art.COLORS, Grid.of(12, 12, (x, y) -> (x + y) % 2 == 0 ? 1 : 3))));
    menu("View", "Grid");
    Node thumbnail =
        find(
            node ->
                node instanceof PictureView
                    && node.getParent().getParent() instanceof ListCell<?> row
                    && row.getIndex() == 0);
    for (Node view : List.of(canvas(), thumbnail)) {
      await(() -> runsAcross(view, scale).size() >= 12);
      List<int[]> runs = onFx(() -> runsAcross(view, scale));
      assertThat(runs).extracting(run -> run[0]).hasSize(12).hasSameElementsAs(CHECKER);
      assertThat(runs).extracting(run -> run[1]).containsOnly(runs.get(0)[1]);
    }
  }

  /**
   * The colour and length of each run, from the checker's first pixel to its last, in the middle
   * row.
   */
  private List<int[]> runsAcross(Node view, double scale) {
    Parent root = view.getScene().getRoot();
    bench.stage().setRenderScaleX(scale);
    bench.stage().setRenderScaleY(scale);
    root.layout();
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(Transform.scale(scale, scale));
    PixelReader screen = root.snapshot(parameters, null).getPixelReader();
    bench.stage().setRenderScaleX(1);
    bench.stage().setRenderScaleY(1);

    Bounds bounds = view.localToScene(view.getLayoutBounds());
    int y = (int) (bounds.getCenterY() * scale) + 1;
    List<Integer> row =
        IntStream.range((int) (bounds.getMinX() * scale), (int) (bounds.getMaxX() * scale) + 1)
            .mapToObj(x -> screen.getArgb(x, y))
            .toList();
    int last =
        IntStream.range(0, row.size()).filter(x -> CHECKER.contains(row.get(x))).max().orElse(-1);
    List<int[]> runs = new ArrayList<>();
    row.subList(0, last + 1).stream()
        .dropWhile(argb -> !CHECKER.contains(argb))
        .forEach(
            argb -> {
              if (runs.isEmpty() || runs.get(runs.size() - 1)[0] != argb) {
                runs.add(new int[] {argb, 0});
              }
              runs.get(runs.size() - 1)[1]++;
            });
    return runs;
  }
}
