package pixrom.docs;

import static pixrom.testing.HeadlessEditor.onFx;
import static pixrom.testing.HeadlessEditor.runOnFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import org.testfx.api.FxRobot;
import pixrom.format.image.PngWriter;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.testing.HeadlessEditor;
import pixrom.testing.Pixrom;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.ZoomView;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.InputFiles;

/**
 * Remakes the manual's screenshots from the real editor: {@code src/bench/java.sh
 * docs.Screenshots}.
 */
public final class Screenshots {
  private static final Path FOLDER = Path.of("docs/images");
  private static final int STILL_MILLIS = 1500;
  private static final int STEP_MILLIS = 400;
  private static final int MOST_WAITS = 300;
  private static final int FRAMES_FLOWN = 14;
  private static final int BIRD_RED = 0xFFEE4433;

  private final Workbench bench;
  private final FxRobot robot = new FxRobot();

  private Screenshots(Workbench bench) {
    this.bench = bench;
  }

  public static void main(String[] args) throws Exception {
    Screenshots shots = new Screenshots(HeadlessEditor.start(1280, 760));
    AtomicFile.createFolders(FOLDER);
    shots.open("bird", Sprite.class).press(KeyCode.SHORTCUT, KeyCode.J).save("editor");
    shots.press(KeyCode.SHORTCUT, KeyCode.J).turnTo(EditorTask.MONITOR).save("monitor");
    shots.turnTo(EditorTask.EXPORT).save("export");
    shots.open("text-game", Font.class).save("font");
    shots.open("text-game", TextScreen.class).save("screen");
    shots.open("meadow", TileMap.class).save("map");
    shots.open("flight", Sprite.class).pauseFlightInMidAir().save("play");
    shots.showRules().save("flight");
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
    return turnTo(EditorTask.DRAW);
  }

  private Screenshots turnTo(EditorTask task) {
    runOnFx(() -> bench.views().show(task));
    return this;
  }

  private Screenshots press(KeyCode... keys) {
    robot.push(keys);
    return this;
  }

  /** Plays the game's kit for a few frames, and looks into a pixel of the bird. */
  private Screenshots pauseFlightInMidAir() throws IOException, InterruptedException {
    Path kit = Path.of("target/flight");
    Path rules = Files.createDirectories(kit.resolve("rtl")).resolve("game.v");
    Files.copy(Path.of("samples/flight/game.v"), rules, StandardCopyOption.REPLACE_EXISTING);
    Pixrom.run("kit", "samples/flight.pixrom", "--board", "icebreaker", "--game", "-o", kit);
    runOnFx(() -> bench.files().open(kit));
    named("Choose the key for btn_up");
    press(KeyCode.F6).press(KeyCode.UP);
    for (int frame = 0; frame < FRAMES_FLOWN; frame++) {
      Thread.sleep(STEP_MILLIS);
      press(KeyCode.F7);
    }
    Thread.sleep(STILL_MILLIS);
    ZoomView screen = (ZoomView) named("The design's picture");
    robot.clickOn(onFx(() -> birdOn(screen)));
    robot.clickOn(named("Find a signal")).write("game_rules.").push(KeyCode.TAB);
    return this;
  }

  private Screenshots showRules() throws InterruptedException {
    robot.clickOn("Rules");
    TextArea rules = (TextArea) named("Source text");
    robot.clickOn(rules);
    int gravity = onFx(() -> rules.getText().indexOf("GRAVITY"));
    runOnFx(() -> rules.positionCaret(rules.getText().indexOf("always")));
    Thread.sleep(STEP_MILLIS);
    runOnFx(() -> rules.selectRange(gravity, gravity + "GRAVITY".length()));
    return this;
  }

  private static Point2D birdOn(ZoomView screen) {
    List<Point2D> red = new ArrayList<>();
    Picture picture = screen.picture();
    Rect whole = new Rect(0, 0, picture.width(), picture.height());
    for (int y = 0; y < screen.getHeight(); y++) {
      for (int x = 0; x < screen.getWidth(); x++) {
        Point2D at = screen.pointAt(x, y);
        if (whole.contains((int) at.getX(), (int) at.getY())
            && picture.argb().applyAsInt((int) at.getX(), (int) at.getY()) == BIRD_RED) {
          red.add(screen.localToScreen(x, y));
        }
      }
    }
    return red.get(red.size() / 4);
  }

  /** Waits for the control that has this accessible name. */
  private Node named(String name) throws InterruptedException {
    Supplier<Optional<Node>> found =
        () ->
            onFx(
                () ->
                    robot.lookup((Node node) -> name.equals(node.getAccessibleText())).tryQuery());
    for (int waits = 0; waits < MOST_WAITS && found.get().isEmpty(); waits++) {
      Thread.sleep(STEP_MILLIS);
    }
    return found.get().orElseThrow();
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
