package pixrom.ui.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.VideoMode;
import pixrom.ui.analyser.LogicAnalyser;
import pixrom.ui.analyser.WavePlaces;
import pixrom.ui.shell.EditorTask;
import pixrom.video.Modes;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;

/** The large monitor and the inspector of a selected scene, with real clicks and keys. */
class SceneEditorTest extends MonitorTestBase {
  @BeforeEach
  void openScene() {
    load(Project.of(SCENE, SPRITE));
    task(EditorTask.MONITOR);
    awaitPixel(511, 299, 0xFF0000);
  }

  @Test
  void pointingGivesEveryNumberAndAClickPutsTheBeamThere() {
    showActualSize();

    moveTo(at(514, 301));

    Map.of(
            "x",
            514,
            "y",
            301,
            "hcount",
            802,
            "vcount",
            316,
            "row",
            2,
            "column",
            3,
            "address",
            29,
            "red-green-blue",
            "0000 1111 0000")
        .forEach(this::awaitReading);
    clickOn(at(500, 290));
    clickOn(named("Step a frame"));
    Map.of("frame", 1, "hcount", 788, "vcount", 305, "address", "-").forEach(this::awaitReading);
  }

  @Test
  void thingsAreDraggedWithSnapNudgedTypedAndRemoved() {
    showActualSize();
    clickOn(named("Snap")).clickOn("16 pixels, edges and centre");

    drag(at(515, 303), MouseButton.PRIMARY).dropTo(at(415, 253));
    assertThat(scene().things()).containsExactly(new PlacedSprite("ship", 416, 256));

    push(KeyCode.RIGHT).push(KeyCode.SHIFT, KeyCode.UP);
    assertThat(scene().things()).containsExactly(new PlacedSprite("ship", 417, 248));

    fill("X position", "-5");
    push(KeyCode.ENTER);
    awaitPixel(7, 248, GREEN);

    clickOn(named("Remove from scene"));
    assertThat(scene().things()).isEmpty();
  }

  @Test
  void theInspectorOrdersScalesAndFlips() {
    fill("Scale", "3");
    clickOn(named("Left to right"));
    awaitPixel(511 + 36, 299 + 2, 0xFF0000);

    pick("Add to the scene", "Add rectangle");
    awaitPixel(520, 310, 0xFF0000);
    clickOn(named("Send backward"));

    awaitPixel(520, 310, GREEN);
    assertThat(scene().things().get(0)).isInstanceOf(PlacedBox.class);
  }

  @Test
  void customTimingsAreValidatedAndSavedWithTheScene() {
    openTab("Mode");
    awaitText("N => 1");
    clickOn(named("Custom timings…"));
    fill("Frame sync pulse", "700");
    answer("Use");
    awaitText("Shorten it");

    fill("Frame sync pulse", "5");
    fill("Pixel clock in MHz", "40");
    answer("Use");

    assertThat(scene().mode())
        .isEqualTo(
            new VideoMode(
                "1024x600@47 custom",
                40_000_000,
                Modes.LECTURE.h(),
                new VideoMode.Axis(600, 10, 5, 12, true)));
    awaitText("No whole divisor fits");
  }

  @Test
  void theConstantsAndTheCountsFollowTheCounters() {
    openTab("Constants");
    clickOn(named("Copy constants"));
    String copied = onFx(() -> Clipboard.getSystemClipboard().getString());
    assertThat(copied).contains("constant H_START : integer := 288;");

    clickOn(named("Counter start")).push(KeyCode.DOWN).push(KeyCode.ENTER);
    clickOn(named("Run to the sprite"));

    awaitReading("hcount", 511);
    String constants = onFx(((TextArea) named("Timing constants"))::getText);
    assertThat(constants).contains("constant H_START : integer := 0;");
  }

  @Test
  void whatIfsChangeTheMonitorAndNotTheProject() {
    Project before = project();
    openTab("What if");

    clickOn(named("ROM latency not compensated"));
    awaitPixel(512, 299, 0xFF0000);
    clickOn(named("Wrong pixel clock"));

    awaitText("Out of range\n74.405 kHz   119.05 Hz");
    awaitPixel(512, 299, 0);
    assertThat(project()).isSameAs(before);
  }

  @Test
  void fewerColourPinsNarrowThePicture() {
    interact(
        () ->
            bench
                .document()
                .edit(
                    "Background",
                    project -> project.with(SCENE.withBackground(new Rgb444(0x873)))));

    pick("Colour pins", "3-bit colour (1-1-1)");

    awaitPixel(0, 0, 0xFF0000);
  }

  @Test
  void theMonitorFollowsTheChosenBoard() {
    interact(
        () ->
            bench
                .document()
                .edit(
                    "Background",
                    project -> project.with(SCENE.withBackground(new Rgb444(0x873)))));
    openTab("Mode");

    bench.settings().put("board", "src/test/resources/pixrom/video/three-pins.json");
    awaitPixel(0, 0, 0xFF0000);
    awaitText("Showing 3-bit colour");

    bench.settings().put("board", "de2-115");
    awaitPixel(0, 0, 0x887733);
    awaitText("use the 50 MHz clock as it is");
  }

  @Test
  void theAnalyserMeasuresAndMovesTheBeam() {
    awaitText("Line 1344 clocks = 26.88 µs, frame 625 lines = 16800 µs");
    clickOn(named("Run to the sprite"));

    clickOn(waves(24, 1));

    awaitText("hsync is high for 48 clocks = 0.96 µs");
    moveTo(named("Fit"));
    awaitReading("hsync", 1);
    awaitReading("vcount", 314);
    clickOn(named("Clocks"));
    LogicAnalyser analyser = find(LogicAnalyser.class);
    assertThat(onFx(() -> WavePlaces.span(analyser))).isEqualTo(8);
  }

  @Test
  void savesThePictureThatRenderWould() throws IOException {
    Path file = folder.resolve("shot.png");
    clickOn(named("Blanking"));
    willPick(file);

    clickOn(named("Save the picture…"));
    awaitJobs();

    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(ScreenImage.of(image.getWidth(), image.getHeight(), image::getRGB))
        .isEqualTo(new StagedScene(project(), SCENE).picture());
  }

  @Test
  void itsOwnWindowSharesTheBeamAndObeysItsKeys() {
    clickOn(named("Monitor in its own window"));
    Node own =
        find(node -> node instanceof ShotView && node.getScene().getWindow() != bench.stage());

    targetWindow(own).push(KeyCode.F8);
    interact(own.getScene().getWindow()::hide);

    awaitReading("hcount", 799);
  }

  @Test
  void theProjectorViewHasThePictureAloneUntilItsKeyIsPressedAgain() {
    push(KeyCode.SHIFT, KeyCode.F11);
    ShotView own =
        (ShotView)
            find(node -> node instanceof ShotView && node.getScene().getWindow() != bench.stage());
    await(() -> own.getHeight() > 0.95 * own.getScene().getHeight());
    assertThat(onFx(own.wholeFrameProperty()::get)).isFalse();

    targetWindow(own).push(KeyCode.SHIFT, KeyCode.F11);

    find(node -> node instanceof LogicAnalyser && node.getScene() == own.getScene());
  }

  @Test
  void theFullScreenSaysHowToLeaveAndCanBeLeftAtOnce() {
    push(KeyCode.F11);
    Node hint =
        find(
            node ->
                node instanceof Label label
                    && "Esc leaves the full screen".equals(label.getText()));
    Stage own = (Stage) hint.getScene().getWindow();
    assertThat(onFx(own::getFullScreenExitHint)).as("JavaFX's hint, which freezes it").isEmpty();

    targetWindow(own).push(KeyCode.F11);

    await(() -> !own.isShowing());
  }

  /** The place of an hcount in a lane of the analyser, while that shows a line. */
  private Point2D waves(int hcount, int lane) {
    Node waves = named("Logic analyser");
    return onFx(() -> WavePlaces.at(waves, (0.04 + hcount / 1344.0) / 1.08, lane));
  }
}
