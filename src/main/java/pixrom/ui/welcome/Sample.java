package pixrom.ui.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import pixrom.format.project.ProjectFile;
import pixrom.model.Font;
import pixrom.model.PlacedBox;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Picture;
import pixrom.video.Exercise;

/** A project that ships with pixrom. It opens without a file, so saving cannot change it. */
record Sample(String fileName, String title, String description) {
  private static final Sample GAME = new Sample("flight.pixrom", "Flight", "Play the game");

  static final List<Sample> ALL =
      List.of(
          new Sample("bird.pixrom", "Bird", "A sprite in a scene"),
          new Sample("coin.pixrom", "Coin", "An animation"),
          new Sample("text-game.pixrom", "Text game", "Made of glyphs"),
          new Sample("meadow.pixrom", "Meadow", "A scrolling level"),
          GAME,
          new Sample("red-square.pixrom", "Red square", "A first scene"),
          new Sample("colour-bars.pixrom", "Colour bars", "A test picture"));

  /** The bird alone, in a project for the course's board. */
  static Project exercise() {
    return Project.of(ALL.get(0).read().all(Sprite.class).get(0)).withBoard(Exercise.BOARD);
  }

  Project read() {
    return ProjectFile.read(new String(bytesOf(fileName), StandardCharsets.UTF_8));
  }

  static byte[] bytesOf(String path) {
    try (InputStream in = Sample.class.getResourceAsStream("/pixrom/samples/" + path)) {
      return Objects.requireNonNull(in, path).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens it in the editor. The game is played too, so that it can be redrawn while it runs. */
  void open(Workbench bench) {
    Project project = equals(GAME) ? read().withBoard(SampleGame.BOARD) : read();
    bench.files().start(project);
    if (equals(GAME) && bench.document().project().equals(project)) {
      SampleGame.play(bench, project);
    }
  }

  /**
   * Its screen, else its map, else its first sprite, else its rectangles. The raster is too slow
   * for start-up.
   */
  Picture thumbnail() {
    Project project = read();
    if (equals(GAME)) {
      return Picture.of(project.all(Sprite.class).get(0), 0);
    }
    return project.all(TextScreen.class).stream()
        .findFirst()
        .map(screen -> Picture.of(screen, project.get(Font.class, screen.font())))
        .or(() -> project.all(TileMap.class).stream().findFirst().map(map -> start(map, project)))
        .or(() -> project.all(Sprite.class).stream().findFirst().map(s -> Picture.of(s, 0)))
        .orElseGet(() -> boxes(project.all(Scene.class).get(0)));
  }

  /** A square from the bottom left of a map, where a level starts. */
  private static Picture start(TileMap map, Project project) {
    Picture whole = Picture.of(map, project.get(Tileset.class, map.tileset()));
    int side = Math.min(whole.width(), whole.height()) * 2 / 3;
    return new Picture(side, side, (x, y) -> whole.argb().applyAsInt(x, whole.height() - side + y));
  }

  private static Picture boxes(Scene scene) {
    return new Picture(
        scene.mode().width(),
        scene.mode().height(),
        (x, y) -> {
          Rgb444 color = scene.background();
          for (Thing thing : scene.things()) {
            if (thing instanceof PlacedBox box && box.bounds().contains(x, y)) {
              color = box.color();
            }
          }
          return color.argb();
        });
  }
}
