package pixrom.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import pixrom.testing.EditorTest;
import pixrom.workspace.Version;

class HelpTest extends EditorTest {
  private List<String> listed() {
    ListView<?> list = (ListView<?>) named("Commands");
    return onFx(
        () ->
            list.getItems().stream()
                .map(entry -> ((CommandEntry) entry).action().label())
                .toList());
  }

  private void findText(String text) {
    find(node -> node instanceof Label label && Objects.toString(label.getText()).contains(text));
  }

  @Test
  void theFinderListsEveryCommandAndRunsTheOneTyped() {
    menu("Help", "Find a command…");
    assertThat(listed()).hasSameSizeAs(CommandEntry.all(bench.actions())).contains("Save", "Undo");
    fill("Search commands", "THEME dark");
    assertThat(listed()).containsExactly("Dark theme");
    push(KeyCode.ENTER);
    await(() -> !bench.theme().darkProperty().get());
  }

  @Test
  void arrowsChooseAmongMatches() {
    Path file = folder.resolve("empty.pixrom");
    willPick(file);
    menu("Help", "Find a command…");
    fill("Search commands", "file save");
    assertThat(listed()).startsWith("Save", "Save as…");
    push(KeyCode.DOWN);
    ListView<?> list = (ListView<?>) named("Commands");
    assertThat(onFx(() -> list.getSelectionModel().getSelectedIndex())).isOne();
    answer("Run");
    await(() -> Files.exists(file));
  }

  @Test
  void aCommandThatDoesNotApplyCannotBeRun() {
    menu("Help", "Find a command…");
    fill("Search commands", "redo");
    Node run = find(node -> node instanceof Button button && "Run".equals(button.getText()));
    assertThat(run.isDisabled()).isTrue();
    fill("Search commands", "xyzzy");
    findText("No command matches");
    answer("Cancel");
  }

  @Test
  void f1ShowsTheShortcuts() {
    push(KeyCode.F1);
    findText("Save as");
    findText(KeyCombination.keyCombination("Shortcut+Shift+S").getDisplayText());
  }

  @Test
  void aboutGivesTheVersion() {
    menu("Help", "About pixrom");
    findText(Version.withPlatform());
    answer("Close");
  }
}
