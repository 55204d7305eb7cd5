package pixrom.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Cell;
import org.junit.jupiter.api.Test;
import pixrom.format.Readers;
import pixrom.testing.EditorTest;
import pixrom.ui.canvas.CanvasView;
import pixrom.ui.shell.EditorTask;

/** From an empty window to HDL that simulates, with real clicks and keys. */
class WholePathTest extends EditorTest {
  private static final int RED = 0xF00;
  private static final int WHITE = 0xFFF;

  private Point2D cell(int column, int row) {
    CanvasView canvas = find(CanvasView.class);
    Bounds bounds = onFx(() -> canvas.localToScreen(canvas.boundsOf(column, row)));
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }

  private void pickColour(String name) {
    clickOn(
        find(
            node ->
                node instanceof Cell<?>
                    && String.valueOf(node.getAccessibleText()).contains(name)));
  }

  private Path export(String fileName) {
    willPick(folder.resolve(fileName));
    clickOn("Save export…");
    awaitJobs();
    return folder.resolve(fileName);
  }

  @Test
  void whatIsDrawnSavedAndReopenedIsWhatSimulatorsRead() {
    menu("Project", "New sprite…");
    fill("Name", "chick");
    fill("Width", "5");
    fill("Height", "3");
    answer("Create");
    pickColour("C_Red");
    drag(cell(0, 0)).dropTo(cell(3, 0));
    pickColour("C_White");
    clickOn(cell(1, 1));
    clickOn(cell(4, 2));
    List<Integer> drawn = List.of(RED, RED, RED, RED, 0, 0, WHITE, 0, 0, 0, 0, 0, 0, 0, WHITE);

    Path file = folder.resolve("chick.pixrom");
    willPick(file);
    menu("File", "Save");
    menu("File", "New project");
    assertThat(project().items()).isEmpty();
    willPick(file);
    menu("File", "Open…");
    await(() -> !bench.document().project().items().isEmpty());

    task(EditorTask.EXPORT);
    Path vhdl = export("chick_pkg.vhd");
    clickOn(named("Export format"));
    clickEntry("$readmemh file");
    Path mem = export("chick.mem");

    for (String standard : Readers.VHDL_STANDARDS) {
      assertThat(Readers.enumCells(vhdl, standard, "chick")).isEqualTo(drawn);
    }
    assertThat(Readers.ints(Readers.readmem(mem, "$readmemh", 12, 15))).isEqualTo(drawn);
  }
}
