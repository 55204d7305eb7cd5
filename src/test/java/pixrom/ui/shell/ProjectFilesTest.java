package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;
import pixrom.workspace.InputFiles;
import pixrom.workspace.Settings;

/** New, open and save never lose work. */
class ProjectFilesTest extends SpriteEditorTest {
  private Path saveNew() {
    Path file = folder.resolve("art.pixrom");
    open("..");
    stroke(0, 0);
    willPick(file);
    push(KeyCode.SHORTCUT, KeyCode.S);
    return file;
  }

  private String title() {
    return onFx(bench.stage()::getTitle);
  }

  private static List<String> stored(Path file) {
    return Art.rows(InputFiles.project(file, Feedback.NONE).get(Sprite.class, "art").flatten(0));
  }

  @Test
  void closingUnsavedWorkAsksFirst() {
    Path file = saveNew();
    assertThat(title()).isEqualTo("art.pixrom - pixrom");
    stroke(1, 0);
    push(KeyCode.SHORTCUT, KeyCode.Q);
    answer("Cancel");
    assertThat(title()).startsWith("*");
    menu("File", "New project");
    answer("Save");
    assertThat(project()).isEqualTo(Project.EMPTY);
    menu("File", "Open recent", file.toString());
    awaitJobs();
    assertThat(pixels()).containsExactly("11");
  }

  @Test
  void reopeningTheSameFileAfterSavingShowsWhatWasSaved() {
    Path file = saveNew();
    stroke(1, 0);
    willPick(file);
    push(KeyCode.SHORTCUT, KeyCode.O);
    answer("Save");
    awaitJobs();
    assertThat(pixels()).containsExactly("11");
    assertThat(steps()).isEmpty();
  }

  @Test
  void aProjectThatWasReadAheadOpensAtOnceAndABrokenOneIsReported() throws IOException {
    Path file = saveNew();
    menu("File", "New project");
    ReadAhead early = new ReadAhead(file);
    await(() -> early.ready().isPresent());
    String title =
        onFx(
            () -> {
              bench.files().open(early);
              return bench.stage().getTitle();
            });
    assertThat(title).isEqualTo("art.pixrom - pixrom");

    Path broken = folder.resolve("broken.pixrom");
    Files.writeString(broken, Files.readString(file).replace("\"layers\"", "layers: oops"));
    interact(() -> bench.files().open(new ReadAhead(broken)));
    find(node -> node.getStyleClass().contains("error-dialog"));
    answer("OK");
    assertThat(pixels()).containsExactly("1.");
  }

  @Test
  void aFailedSaveShowsWhyAndLeavesTheWorkUnsaved() {
    Path file = saveNew();
    stroke(1, 0);
    willPick(folder.resolve("gone/art.pixrom"));
    menu("File", "Save as…");
    find(node -> node instanceof Label label && String.valueOf(label.getText()).contains("gone"));
    answer("OK");
    assertThat(title()).isEqualTo("*art.pixrom - pixrom");
    assertThat(stored(file)).containsExactly("1.");
  }

  @Test
  void aFileChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
    Path file = saveNew();
    stroke(1, 0);
    Files.writeString(file, Files.readString(file).replace("\"1.\"", "\"33\""));
    push(KeyCode.SHORTCUT, KeyCode.S);
    answer("Cancel");
    assertThat(stored(file)).containsExactly("33");
    menu("File", "Save");
    answer("Overwrite");
    assertThat(stored(file)).containsExactly("11");
  }

  @Test
  void aDamagedFileLeavesTheOpenProjectAlone() throws IOException {
    Path file = saveNew();
    Path cut =
        Files.writeString(folder.resolve("cut.pixrom"), Files.readString(file).substring(0, 200));
    willPick(cut);
    push(KeyCode.SHORTCUT, KeyCode.O);
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText())
                    .matches(".*cut.pixrom, line \\d+: the file is cut off.*"));
    answer("OK");
    assertThat(pixels()).containsExactly("1.");
  }

  @Test
  void theThemeAndTheLayoutAreRemembered() {
    open("1");
    menu("View", "Dark theme");
    menu("View", "History panel");
    Node divider =
        find(
            node ->
                node.getStyleClass().contains("split-pane-divider")
                    && node.getLayoutX() > 100
                    && node.getLayoutX() < 200);
    drag(divider).dropBy(60, 0);
    interact(bench.stage()::close);
    Settings next = Settings.load(bench.folders());
    assertThat(next.get("theme")).contains("light");
    assertThat(next.getBoolean("panel.history", false)).isTrue();
    assertThat(next.getInt("dock.left.width", 0)).isBetween(247, 257);
  }
}
