package pixrom.docs;

import static pixrom.testing.HeadlessEditor.onFx;
import static pixrom.testing.HeadlessEditor.runOnFx;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javafx.scene.image.Image;
import pixrom.format.image.PngWriter;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.testing.HeadlessEditor;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.InputFiles;

/**
 * Remakes the manual's screenshots from the real editor: {@code src/bench/java.sh
 * docs.Screenshots}.
 */
public final class Screenshots {
  private static final Path FOLDER = Path.of("docs/images");
  private static final int STILL_MILLIS = 1500;

  private final Workbench bench;

  private Screenshots(Workbench bench) {
    this.bench = bench;
  }

  public static void main(String[] args) throws Exception {
    Screenshots shots = new Screenshots(HeadlessEditor.start(1280, 760));
    AtomicFile.createFolders(FOLDER);
    shots.open("bird", Sprite.class).save("editor");
    shots.open("text-game", Font.class).save("font");
    shots.open("text-game", TextScreen.class).save("screen");
    shots.open("meadow", TileMap.class).save("map");
    shots.open("coin", Scene.class).save("monitor");
    runOnFx(() -> shots.bench.theme().darkProperty().set(false));
    shots.open("coin", Sprite.class).save("animation");
    System.exit(0);
  }

  private Screenshots open(String sample, Class<? extends Item> kind) {
    Project project = InputFiles.project(Path.of("samples", sample + ".pixrom"), Feedback.NONE);
    runOnFx(
        () -> {
          bench.document().load(project, Optional.empty());
          bench.document().select(project.all(kind).get(0).name());
        });
    return this;
  }

  /** Waits until the panels that fill in the background have stopped changing. */
  private void save(String name) throws InterruptedException {
    int[] before;
    int[] now = new int[0];
    do {
      before = now;
      Thread.sleep(STILL_MILLIS);
      now = onFx(this::pixels);
    } while (!Arrays.equals(before, now));
    int[] pixels = now;
    int width = onFx(() -> (int) bench.stage().getScene().getWidth());
    AtomicFile.write(
        FOLDER.resolve(name + ".png"),
        out ->
            PngWriter.writeRgb(width, pixels.length / width, (x, y) -> pixels[y * width + x], out));
  }

  private int[] pixels() {
    Image image = bench.stage().getScene().snapshot(null);
    int width = (int) image.getWidth();
    int[] pixels = new int[width * (int) image.getHeight()];
    Arrays.setAll(pixels, at -> image.getPixelReader().getArgb(at % width, at / width) & 0xFFFFFF);
    return pixels;
  }
}
