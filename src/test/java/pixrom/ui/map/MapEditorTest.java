package pixrom.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import pixrom.model.Grid;
import pixrom.model.MapCell;
import pixrom.model.Project;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.testing.SpriteEditorTest;
import pixrom.testing.TileArt;

class MapEditorTest extends SpriteEditorTest {
  private static final int EMPTY = Grid.CLEAR;

  private void openMap() {
    load(Project.of(TileMap.blank("level", "tiles", 6, 3), TileArt.tiles()));
    layOut();
  }

  private int[] row(int y) {
    Grid cells = project().get(TileMap.class, "level").cells();
    return IntStream.range(0, cells.width()).map(x -> cells.get(x, y)).toArray();
  }

  private Tileset tiles() {
    return project().get(Tileset.class, "tiles");
  }

  private Point2D tile(int number) {
    TilePicker picker = find(TilePicker.class);
    return onFx(() -> picker.localToScreen(picker.middleOf(number)));
  }

  @Test
  void aStampIsLiftedFromTheTilesOrTheMapAndFlipped() {
    openMap();
    moveTo(tile(1)).press(MouseButton.PRIMARY).moveTo(tile(2)).release(MouseButton.PRIMARY);
    stroke(0, 0, 2, 0);
    assertThat(row(0)).containsExactly(1, 2, 1, 2, EMPTY, EMPTY);

    hold(MouseButton.SECONDARY, 1, 0, 3, 0);
    release(MouseButton.SECONDARY);
    type(KeyCode.X);
    stroke(3, 1);
    int mirrored = MapCell.FLIP_H;
    assertThat(row(1))
        .containsExactly(EMPTY, EMPTY, EMPTY, 2 | mirrored, 1 | mirrored, 2 | mirrored);
    assertThat(steps()).containsExactly("Pencil", "Pencil");

    type(KeyCode.G);
    clickOn(tile(0));
    stroke(0, 2);
    assertThat(row(1)).startsWith(0, 0, 0, 2 | mirrored);
    menu("Edit", "Flip horizontally");
    assertThat(row(1)).containsExactly(2, 1, 2, mirrored, mirrored, mirrored);
  }

  @Test
  void aPixelDrawnOnTheMapChangesEveryCopyAndAnEmptyCellGetsATile() {
    load(Project.of(TileArt.level(), TileArt.tiles()));
    layOut();
    jumpTo(0, 0);
    type(KeyCode.P);
    layOut();
    stroke(1, 0);
    int[] picture = TileArt.picture(project(), "level", 0);
    assertThat(new int[] {picture[1], picture[2]}).containsOnly(0xFFFF0000);

    stroke(4, 0, 5, 1);
    assertThat(row(0)).containsExactly(0, MapCell.FLIP_H, 3);
    assertThat(tiles().indexAt(3, 1, 1)).isZero();
    interact(() -> bench.document().undo());
    assertThat(tiles().size()).isEqualTo(3);
  }

  @Test
  void tilesGetNamesAndFlagsAndTheSheetGrowsWhereItIsDrawnOn() {
    openMap();
    clickOn(tile(2));
    clickOn(named("hurts"));
    fill("Tile name", "spike");
    assertThat(tiles().tiles().get(2)).isEqualTo(new Tileset.Tile("spike", 2, List.of()));

    select("tiles");
    layOut();
    stroke(9, 1);
    assertThat(tiles().size()).isEqualTo(5);
  }
}
