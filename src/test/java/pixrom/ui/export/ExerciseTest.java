package pixrom.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import pixrom.format.Art;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Sprite;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;
import pixrom.ui.shell.EditorTask;
import pixrom.video.Exercise;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

/** Exercise 5.4 and the choice of a board, as a student meets them. */
class ExerciseTest extends EditorTest {
  private void awaitText(String part) {
    find(
        node ->
            (node instanceof Labeled label && String.valueOf(label.getText()).contains(part))
                || (node instanceof Text text && text.getText().contains(part)));
  }

  @Test
  void fromTheWelcomePageToTheFileAndToPlayingIt() {
    Path design = folder.resolve("vga_test.vhd");
    clickOn(named("Exercise 5.4"));
    awaitText("1024x600@60");

    willPick(design);
    clickOn(named("Save vga_test.vhd…"));
    awaitJobs();

    assertThat(design).hasContent(Pixrom.run("export", Art.BIRD, "-f", "vhdl-design").ok());
    assertThat(folder.resolve("vga_test.xdc")).content().contains("clk100MHz");
    assertThat(project().items()).singleElement().isInstanceOf(Sprite.class);

    clickOn(named("Play exercise 5.4"));
    awaitText("no faults");
    named("Close-up");
  }

  @Test
  void theDesignBeingPlayedFollowsTheDrawingAndAnEditOfItIsKept() throws IOException {
    Path played = bench.folders().state().resolve("exercise-5.4/vga_test.vhd");
    interact(() -> bench.files().setPlayer(any -> {}));
    clickOn(named("Exercise 5.4"));
    task(EditorTask.PLAY);
    clickOn(named("Play exercise 5.4"));
    awaitJobs();
    assertThat(played).content().contains("constant bird :");
    Files.writeString(played, "-- edited\n");

    interact(() -> bench.document().edit("Rename", was -> was.renamed("bird", "owl")));

    await(() -> InputFiles.source(played).text().contains("constant owl :"));
    assertThat(played.resolveSibling("vga_test.vhd.bak")).hasContent("-- edited");
  }

  @Test
  void choosingTheZedBoardGivesTheExerciseAndIsSavedWithTheProject() {
    Path file = folder.resolve("p.pixrom");
    load(Project.of(Art.bird()));

    menu("Hardware", "Board", "ZedBoard");

    named("Save vga_test.vhd…");
    willPick(file);
    push(KeyCode.SHORTCUT, KeyCode.S);
    await(() -> bench.document().fileProperty().get().isPresent());
    assertThat(InputFiles.project(file, Feedback.NONE))
        .isEqualTo(Project.of(Art.bird()).withBoard(Exercise.BOARD));
    assertThat(Pixrom.run("export", file, "-f", "vhdl-enum", "--snippet").ok())
        .contains("288 + 511", "15 + 299");
  }

  @Test
  void anotherBoardEndsTheExercise() {
    clickOn(named("Exercise 5.4"));
    task(EditorTask.EXPORT);
    awaitText("Exercise 5.4's complete");

    clickOn(named("The project's board"));
    clickOn("Basys 3");

    awaitText("VHDL enum array");
    Path file = Art.save(folder.resolve("p.pixrom"), project());
    assertThat(Pixrom.run("export", file, "-f", "vhdl-design").err()).contains("another board");
  }

  @Test
  void theProjectsBoardWinsOverTheOneLastChosen() {
    interact(() -> bench.settings().put("board", "icebreaker"));
    load(Project.of(Art.bird()).withBoard(new ProjectBoard("de10-lite", Modes.VGA)));

    task(EditorTask.EXPORT);
    awaitText("of 182 M9K");
    push(KeyCode.SHORTCUT, KeyCode.B);
    awaitText("the board's 50 MHz");
  }

  @Test
  void aBoardFileThatIsGoneIsReported() {
    String gone = folder.resolve("gone.json").toString();

    load(Project.of(Art.bird()).withBoard(new ProjectBoard(gone, Modes.VGA)));

    awaitText("there is no such board file");
  }

  @Test
  void theStudentsOwnFileIsKeptAndAnEarlierExportIsNot() throws IOException {
    Path design = Files.writeString(folder.resolve("vga_test.vhd"), "-- my own work\n");
    clickOn(named("Exercise 5.4"));

    for (String name : List.of("owl", "hen")) {
      interact(
          () ->
              bench.document().edit("Rename", was -> was.renamed(was.items().get(0).name(), name)));
      willPick(design);
      clickOn(named("Save vga_test.vhd…"));
      awaitJobs();
    }

    assertThat(design).content().contains("constant hen :");
    assertThat(folder.resolve("vga_test.vhd.bak")).hasContent("-- my own work");
    assertThat(folder.resolve("vga_test.vhd.2.bak")).doesNotExist();
  }
}
