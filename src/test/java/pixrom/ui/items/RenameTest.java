package pixrom.ui.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.model.Project;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;
import pixrom.ui.shell.EditorTask;

/** The editor goes on where it was when an item is renamed. */
class RenameTest extends SpriteEditorTest {
  private void renameTo(String name) {
    push(KeyCode.F2);
    TextField field =
        (TextField)
            find(
                node ->
                    node instanceof TextField && node.getScene().getRoot() instanceof DialogPane);
    clickOn(field);
    interact(field::selectAll);
    write(name, 0);
    answer("Rename");
    await(() -> bench.document().focus().item().equals(name));
    interact(bench.stage()::requestFocus);
  }

  private void showsCode(String part) {
    find(
        node ->
            node instanceof ListCell<?> && String.valueOf(node.getAccessibleText()).contains(part));
  }

  @Test
  void theZoomAndTheExportSettingsFollowARenameAndItsUndo() {
    load(Project.of(Art.sprite("art", "1."), Art.sprite("other", "2")));
    Point2D fitted = cell(1, 0);
    menu("View", "Zoom out");
    Point2D zoomed = cell(1, 0);
    assertThat(zoomed).isNotEqualTo(fitted);
    task(EditorTask.EXPORT);
    clickOn("Only the part to paste");

    renameTo("ship");
    select("other");
    showsCode("package other_pkg");
    select("ship");
    showsCode("constant ship");
    assertThat(snippetIsTicked()).isTrue();
    task(EditorTask.DRAW);
    assertThat(cell(1, 0)).isEqualTo(zoomed);

    select("other");
    task(EditorTask.EXPORT);
    menu("Edit", "Undo");
    assertThat(sprite().name()).isEqualTo("art");
    assertThat(snippetIsTicked()).isTrue();
    task(EditorTask.DRAW);
    assertThat(cell(1, 0)).isEqualTo(zoomed);
  }

  private boolean snippetIsTicked() {
    return lookup("Only the part to paste").queryAs(CheckBox.class).isSelected();
  }

  @Test
  void aRenamedFontKeepsItsRomAndThatRomsSignal() throws IOException {
    Path rom =
        Files.writeString(
            folder.resolve("rom.luc"),
            "case (code) {\n  8h41: glyph = 64h1; // A\n  default: glyph = 64h0;\n}");
    willPick(rom);
    menu("File", "Open…");
    toggleCodePanel();
    showsCode("8h41: glyph = 64h0000000000000001;");

    renameTo("letters");
    clickOn("Write back to a Lucid ROM…");
    find(node -> node instanceof Label label && rom.toString().equals(label.getText()));
    answer("Cancel");
  }
}
