package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** Another program changes the open project's file. */
class FileChangesTest extends SpriteEditorTest {
  private Path file;
  private String saved;

  @BeforeEach
  void openASavedSprite() throws IOException {
    file = folder.resolve("art.pixrom");
    open("1.");
    willPick(file);
    push(KeyCode.SHORTCUT, KeyCode.S);
    saved = Files.readString(file);
  }

  private void pull(String row) throws IOException {
    Files.writeString(file, saved.replace("\"1.\"", '"' + row + '"'));
  }

  private void sees(String text) {
    find(node -> node instanceof Label label && String.valueOf(label.getText()).contains(text));
  }

  private void awaitPixels(String row) {
    await(() -> Art.rows(bench.document().state().sprite().flatten(0)).equals(List.of(row)));
  }

  private boolean isModified() {
    return onFx(bench.document().modifiedProperty()::get);
  }

  @Test
  void withNothingUnsavedItIsReloadedAsAStepThatCanBeUndone() throws IOException {
    pull("33");
    awaitPixels("33");
    assertThat(isModified()).isFalse();

    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(pixels()).containsExactly("1.");
    push(KeyCode.SHORTCUT, KeyCode.S);
    assertThat(file).hasContent(saved);
  }

  @Test
  void withUnsavedChangesTheUserDecides() throws IOException {
    stroke(1, 0);
    pull("33");
    clickOn(named("Keep mine"));
    assertThat(pixels()).containsExactly("11");

    pull("22");
    clickOn(named("Reload"));
    awaitPixels("22");
    assertThat(isModified()).isFalse();

    layOut();
    stroke(0, 0);
    menu("File", "Reload");
    answer("Reload");
    awaitPixels("22");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(pixels()).containsExactly("12");
  }

  @Test
  void aFileThatIsCutOffInConflictOrGoneLeavesTheWindowAloneUntilItIsWhole() throws IOException {
    Files.writeString(file, saved.substring(0, 200));
    sees("cut off");
    Files.writeString(file, "<<<<<<< HEAD\n" + saved + "=======\n>>>>>>> theirs\n");
    sees("merge conflict");
    Files.delete(file);
    sees("art.pixrom was deleted or moved");
    assertThat(pixels()).containsExactly("1.");
    assertThat(isModified()).as("the window holds the only copy").isTrue();

    pull("33");
    awaitPixels("33");
    assertThat(isModified()).isFalse();
    assertThat(lookup(".file-change-bar").query().isVisible()).isFalse();
  }

  @Test
  void otherLineEndsAloneAskNothing() throws IOException {
    stroke(1, 0);
    Object known = onFx(bench.files()::stamp);
    Files.writeString(file, saved.replace("\n", "\r\n"));
    await(() -> !bench.files().stamp().equals(known));
    push(KeyCode.SHORTCUT, KeyCode.S);
    assertThat(file).content().contains("\"11\"");
  }
}
