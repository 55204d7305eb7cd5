package pixrom.ui.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.edit.ItemEdits;
import pixrom.format.Art;
import pixrom.format.project.ProjectFile;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.sim.Specimen;
import pixrom.sim.play.Yard;
import pixrom.sim.run.Simulator;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;
import pixrom.ui.analyser.LogicAnalyser;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.widget.Picture;

/** The window in which a design is checked and played, used with the mouse and the keyboard. */
class CheckViewTest extends EditorTest {
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;

  private Path design;

  @AfterEach
  void closingEndsTheDesign() {
    Stage window = (Stage) find(CheckView.class).getScene().getWindow();
    interact(window::close);
    await(() -> withArgument("ExitOnOutOfMemoryError").isEmpty());
  }

  private void play() {
    willPick(design);
    menu("Hardware", "Play a design…");
  }

  private void playYard() {
    design = Yard.writeTo(folder.resolve("yard"), text -> text);
    play();
    awaitSquare(RED, left -> left == 10);
  }

  /** The first picture comes before the design takes keys. */
  private void awaitControls() {
    named("Choose the key for btnL");
  }

  private void check(Specimen specimen) {
    design = folder.resolve("design");
    specimen.writeTo(design);
    load(Specimen.project(Specimen.TINY));
    menu("Hardware", "Check my design…");
    willPick(design);
    clickOn(button("Open folder…"));
  }

  private void compareWith(String item) {
    clickOn(sees("Options"));
    clickOn(named("Compare with"));
    clickEntry(item);
  }

  private Node button(String text) {
    return find(node -> node instanceof ButtonBase button && text.equals(button.getText()));
  }

  private Node sees(String text) {
    return find(
        node ->
            node instanceof Labeled label
                && label.getText() != null
                && label.getText().contains(text));
  }

  private void awaitSquare(int argb, IntPredicate left) {
    GameView screen = find(GameView.class);
    await(() -> left.test(leftOf(screen.picture(), argb)));
  }

  private static int leftOf(Picture picture, int argb) {
    return IntStream.range(0, picture.width())
        .filter(x -> picture.argb().applyAsInt(x, 0) == argb)
        .findFirst()
        .orElse(-1);
  }

  @Tag("long")
  @Test
  void aFolderPlaysWithTheArrowKeysAndAPixelIsExplained() {
    playYard();
    assertThat(
            onFx(
                () ->
                    lookup((Node node) -> node instanceof ProgressBar && node.isVisible())
                        .queryAll()))
        .isEmpty();

    clickOn(find(GameView.class));
    awaitControls();
    push(KeyCode.RIGHT);
    awaitSquare(RED, left -> left >= 14);
    push(KeyCode.F6);
    sees("Paused after frame");
    clickOn(find(GameView.class));
    find(
        node ->
            node instanceof Labeled label
                && String.valueOf(label.getText()).matches("Pixel 3[12], 1[56] is 444"));
    fill("Find a signal", "moo");
    find(
        node ->
            node instanceof Labeled label
                && List.of("RESTING", "WALKING").contains(String.valueOf(label.getText())));
    clickOn(named("Show in the logic analyser"));
    find(LogicAnalyser.class);
    clickOn(named("Watch while it runs"));
    push(KeyCode.F6);
    named("Stop watching mood");
  }

  @Tag("long")
  @Test
  void theWheelZoomsAboutThePointerAndADragMovesThePicture() {
    playYard();
    GameView screen = find(GameView.class);
    Point2D pointer = new Point2D(300, 200);
    Supplier<Point2D> under = () -> onFx(() -> screen.pointAt(pointer.getX(), pointer.getY()));
    // Until it is larger than the view, the picture stays in the middle.
    moveTo(screen.localToScreen(pointer)).scroll(2, WHEEL_IN);
    Point2D before = under.get();

    scroll(6, WHEEL_IN);
    assertThat(screen.zoomProperty().get()).isEqualTo(64);
    assertThat(under.get().distance(before)).isLessThan(0.5);
    drag(MouseButton.PRIMARY).dropBy(128, 0);
    assertThat(under.get().distance(before.subtract(2, 0))).isLessThan(0.5);
    scroll(12, WHEEL_OUT);
    assertThat(screen.zoomProperty().get()).isEqualTo(GameView.FIT);
  }

  @Tag("long")
  @Test
  void aGameKeepsItsKeysGoesOnAfterAVisitToDrawAndMovesToItsOwnWindow() {
    load(Specimen.project(Specimen.TINY));
    playYard();
    push(KeyCode.B);
    assertThat(onFx(bench.views().taskProperty()::get)).isEqualTo(EditorTask.PLAY);
    push(KeyCode.ALT, KeyCode.DIGIT1);
    assertThat(onFx(bench.views().taskProperty()::get)).isEqualTo(EditorTask.DRAW);
    task(EditorTask.PLAY);
    awaitControls();
    push(KeyCode.RIGHT);
    awaitSquare(RED, left -> left >= 14);

    clickOn(named("Play in its own window"));
    Stage own = (Stage) find(CheckView.class).getScene().getWindow();
    assertThat(own).isNotSameAs(bench.stage());
    interact(own::close);
    task(EditorTask.PLAY);
    assertThat(find(CheckView.class).getScene().getWindow()).isSameAs(bench.stage());
  }

  @Tag("long")
  @Test
  void savingRestartsItAnErrorKeepsThePictureAndAKeyIsRemembered() throws IOException {
    playYard();
    Labeled key = (Labeled) named("Choose the key for btnL");
    clickOn(key);
    push(KeyCode.J);
    assertThat(onFx(key::getText)).isEqualTo("J");

    Yard.writeTo(design, text -> text.replace("wire on_art", "wire 5 on_art"));
    sees("yard.sv, line 26");
    awaitSquare(RED, left -> left == 10);
    Yard.writeTo(design, text -> text.replace("x = 10", "x = 30"));
    awaitSquare(RED, left -> left == 30);

    clickOn(named("Record a GIF"));
    push(KeyCode.J);
    awaitSquare(RED, left -> left > 0 && left <= 26);
    Path gif = folder.resolve("run.gif");
    willPick(gif);
    clickOn(named("Record a GIF"));
    sees("Saved " + gif);
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isGreaterThan(1);
      assertThat(reader.getWidth(0)).isEqualTo(64);
    }
    willPick(folder.resolve("run.txt"));
    clickOn(named("Save this run as options for check…"));
    sees("Saved " + folder.resolve("run.txt"));
    assertThat(Files.readString(folder.resolve("run.txt")))
        .matches("--press btnL@\\d+-\\d+ --skip \\d+\n");
  }

  private static Sprite square(int color) {
    return Sprite.of(
        "square",
        new Palette("", List.of(new Swatch("", new Rgb444(color)))),
        Grid.of(4, 4, (x, y) -> 0));
  }

  @Test
  void aStrokeReachesTheRunningGameAndNoFile() throws IOException {
    design = Yard.writeTo(folder.resolve("yard"), text -> text);
    Path memory = design.resolve("art.mem");
    Path file = folder.resolve("art.pixrom");
    Files.delete(memory);
    try (OutputStream out = Files.newOutputStream(file)) {
      ProjectFile.write(Project.of(square(0xF00)), out);
    }
    Pixrom.run("export", file, "-f", "mem", "-o", memory, "--save-recipe");
    interact(() -> bench.files().open(file));
    awaitJobs();
    String written = Files.readString(memory);
    play();
    awaitSquare(RED, left -> left == 10);
    clickOn(find(GameView.class));
    awaitControls();
    push(KeyCode.RIGHT);
    awaitSquare(RED, left -> left >= 14);

    interact(() -> bench.document().edit("Paint", project -> project.with(square(0x0F0))));
    awaitSquare(GREEN, left -> left >= 14);
    assertThat(memory).hasContent(written);
  }

  @Tag("long")
  @Test
  void aFaultIsExplainedAndGoesWhenTheSourceIsMended() throws IOException {
    Specimen right = Specimen.tinyBuiltin("vhd");
    check(right.change("5 + column", "5 + 4 - column"));
    Node verdict = find(node -> node instanceof Hyperlink link && link.getText().contains("fault"));
    compareWith("scene");
    assertThat(onFx(((Labeled) verdict)::getText))
        .as("the old verdict")
        .doesNotContain("Unknown mode");
    clickOn(sees("1 fault"));
    sees("is mirrored left to right");
    sees("128 clocks");
    clickOn(button("Difference"));
    Path png = folder.resolve("difference.png");
    willPick(png);
    clickOn(named("Save a screenshot…"));
    sees("Saved " + png);
    assertThat(ImageIO.read(png.toFile()).getRGB(20, 10)).isEqualTo(0xFFFF00FF);

    right.writeTo(design);
    sees("no faults, and the picture is as expected");
  }

  @Tag("long")
  @Test
  void aSpriteIsExpectedWhereItsScenePutsItEvenAfterARename() {
    check(Specimen.tinyBuiltin("vhd"));
    compareWith("flag");
    interact(() -> bench.document().change("Rename", state -> ItemEdits.rename(state, "banner")));
    sees("no faults, and the picture is as expected");
  }

  @Tag("long")
  @Test
  void typingInAFieldStartsItAgain() {
    check(Specimen.tinyBuiltin("vhd"));
    clickOn(sees("Options"));
    fill("Hsync", "strobe");
    clickOn(find(node -> node instanceof Labeled tab && "Check".equals(tab.getText())));
    sees("there is no port \"strobe\"");
    clickOn(sees("Options"));
    fill("Hsync", "hsync");
    sees("fault");
    assertThat(((TextField) named("Vsync")).getPromptText()).isEqualTo("vsync");
  }

  @Tag("long")
  @Test
  void cancelEndsAnOutsideSimulatorToo() {
    check(Specimen.tiny(Simulator.GHDL).change("late <= pixel;", "while x >= 0 loop end loop;"));
    clickOn(sees("Options"));
    clickOn(named("Simulator"));
    clickEntry(Simulator.GHDL.title());
    await(() -> simulator().isPresent());
    ProcessHandle ghdl = simulator().orElseThrow();

    clickOn(button("Cancel"));

    await(() -> !ghdl.isAlive());
    sees("Stopped.");
  }

  private static Optional<ProcessHandle> simulator() {
    return withArgument("--stop-time");
  }

  private static Optional<ProcessHandle> withArgument(String text) {
    return ProcessHandle.current()
        .descendants()
        .filter(each -> each.info().commandLine().orElse("").contains(text))
        .findFirst();
  }

  private void insert(TextArea area, String before, String typed) {
    clickOn(area);
    interact(() -> area.positionCaret(area.getText().indexOf(before) + before.length()));
    write(typed);
  }

  @Tag("long")
  @Test
  void aSourceIsChangedBesideThePictureAndAnErrorLeadsToItsLine() {
    playYard();
    clickOn(sees("Source"));
    TextArea area = find(TextArea.class);

    insert(area, "x = 10", "+");
    push(KeyCode.SHORTCUT, KeyCode.S);
    clickOn(sees("Go to the error"));
    assertThat(onFx(area::getSelectedText)).contains("x = 10+").doesNotContain("\n");
    insert(area, "x = 10+", "9");
    clickOn(named("Save and run"));

    awaitSquare(RED, left -> left == 19);
    assertThat(design.resolve("yard.sv")).content().contains("x = 10+9");
    assertThat(onFx(find(GameView.class)::isFocused)).isTrue();
  }

  @Test
  void anEditIsNotLostToTheWindowsClosingAndLosesNoOtherProgramsWork() {
    playYard();
    clickOn(sees("Source"));
    TextArea area = find(TextArea.class);
    Yard.writeTo(design, text -> text + "// first\n");
    await(() -> area.getText().endsWith("// first\n"));
    insert(area, "// first", " mine");
    Yard.writeTo(design, text -> text + "// theirs\n");

    menu("File", "Quit");
    answer("Save");
    sees("yard.sv has changed on disk");
    answer("Cancel");

    assertThat(onFx(bench.stage()::isShowing)).isTrue();
    assertThat(onFx(() -> area.getText())).endsWith("// first mine\n");
    assertThat(design.resolve("yard.sv")).content().endsWith("// theirs\n");
    clickOn(named("Revert"));
    assertThat(onFx(() -> area.getText())).endsWith("// theirs\n");
  }

  @Test
  void anotherDesignIsShownWhole() {
    playYard();
    clickOn(named("Zoom in"));
    assertThat(find(GameView.class).zoomProperty().get()).isNotEqualTo(GameView.FIT);

    design = Yard.writeTo(folder.resolve("other"), text -> text);
    play();

    find(node -> node instanceof GameView view && view.zoomProperty().get() == GameView.FIT);
  }

  @Test
  void theProjectsOwnDesignRunsOnItsBoard() {
    design = Yard.writeTo(folder.resolve("yard"), text -> text);
    Path file = Art.save(design.resolve("art.pixrom"), Project.of(square(0xF00)));
    interact(() -> bench.files().open(file));
    awaitJobs();
    play();
    awaitSquare(RED, left -> left == 10);

    menu("Hardware", "Board", "DE10-Lite");

    sees("runs at 50 MHz");
  }
}
