package pixrom.ui.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

/** The kit dialog, with real clicks and keys. */
class KitDialogTest extends EditorTest {
  private static final Path BIRD = Path.of("samples/bird.pixrom");

  private void openDialog() {
    menu("Hardware", "Make a board kit…");
  }

  private void pick(String box, String entry) {
    clickOn(
        find(
            node ->
                box.equals(node.getAccessibleText())
                    && node.getScene().getRoot() instanceof DialogPane));
    clickEntry(entry);
  }

  private void awaitText(String id, String text) {
    find(
        node ->
            node instanceof Label label
                && id.equals(label.getId())
                && label.getText().contains(text));
  }

  private void awaitKit() {
    await(() -> bench.notices().statusProperty().get().startsWith("The kit is in"));
    interact(() -> bench.notices().status(""));
  }

  @Tag("long")
  @Test
  void aNewGameWarnsOfAFullLineNamesItsRulesAndIsPlayed() {
    Project bird = InputFiles.project(BIRD, Feedback.NONE);
    PlacedSprite.Copies flock = new PlacedSprite.Copies(100, 100, 1, 0);
    load(bird.with(bird.all(Scene.class).get(0).mapSprites(placed -> placed.withCopies(flock))));
    openDialog();
    clickOn(named("A game, with a file for my rules"));
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).contains("100 copies on a line"));
    willPick(folder.resolve("game"));
    answer("Choose…");
    answer("Write kit");

    await(() -> bench.notices().statusProperty().get().contains("game.vhd"));
    assertThat(folder.resolve("game/rtl/game.vhd")).isNotEmptyFile();
    find(
        node ->
            node instanceof Label label && String.valueOf(label.getText()).endsWith("no faults"));
  }

  @Test
  void writesWhatTheCommandLineDoesAndAsksBeforeOverwriting() throws IOException {
    Path kit = folder.resolve("kit");
    Path top = kit.resolve("rtl/vga_top.v");
    load(InputFiles.project(BIRD, Feedback.NONE));
    openDialog();
    pick("Board", "Basys 3");
    pick("Language", "Verilog");
    awaitText("kit-facts", "0.5 of 50 RAMB36 blocks");
    willPick(kit);
    answer("Choose…");
    answer("Write kit");
    awaitKit();

    Result same = Pixrom.run("kit", BIRD, "--board", "basys3", "--lang", "verilog", "-o", kit);
    assertThat(same.err()).contains("Wrote 0 of");
    String original = Files.readString(top);
    Files.writeString(top, "// my game");

    openDialog();
    answer("Write kit");
    answer("Keep my changes");
    awaitKit();
    assertThat(top).hasContent("// my game");

    openDialog();
    answer("Write kit");
    answer("Overwrite");
    awaitKit();
    assertThat(top).hasContent(original);
  }

  @Test
  void aModeThatTheBoardCannotClockIsRefusedWithThoseItCan() {
    Project bird = InputFiles.project(BIRD, Feedback.NONE);
    load(bird.with(bird.all(pixrom.model.Scene.class).get(0).withMode(Modes.named("1920x1080"))));
    openDialog();
    pick("Board", "iCEBreaker");
    awaitText("kit-notes", "It can clock 640x480@60");
    fill("Folder", folder.resolve("kit").toString());
    answer("Write kit");
    assertThat(folder.resolve("kit")).doesNotExist();

    pick("Mode", "640x480@60");
    awaitText("kit-facts", "25.125 MHz");
    answer("Write kit");
    awaitKit();
    assertThat(folder.resolve("kit/Makefile")).exists();
  }

  @Test
  void aUsersBoardWithOneBitAChannelIsPreviewedAsItWillShow() {
    Sprite orange =
        Sprite.of("orange", Palette.ofColors(List.of(new Rgb444(0xF70))), Grid.filled(4, 4, 0));
    load(Project.of(orange));
    openDialog();
    willPick(Path.of("samples/boards/one-bit-au.json"));
    clickOn(named("Use a board file…"));
    awaitText("kit-notes", "1-1-1 colour bits");
    answer("Cancel");

    KitViewModel model =
        onFx(
            () ->
                new KitViewModel(
                    project(),
                    Optional.empty(),
                    Optional.empty(),
                    bench.settings(),
                    new BoardChoice(bench.document(), bench.settings())));
    interact(() -> model.useBoardFile(Path.of("samples/boards/one-bit-au.json")));
    await(() -> !model.plan.get().notes().isEmpty());
    assertThat(onFx(() -> model.plan.get().picture().argb().applyAsInt(320, 240)))
        .isEqualTo(0xFFFF0000);
  }
}
