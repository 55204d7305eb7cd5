package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.testing.SpriteEditorTest;

/** Messages in the status bar, and the steps in the history. */
@Tag("long")
class MessagesTest extends SpriteEditorTest {
  @Test
  void aWarningGoesAwayAndCanBeReadAgainOnce() {
    StatusBar bar = find(StatusBar.class);
    interact(
        () -> {
          bench.notices().warn("Two colours were lost.");
          bench.notices().warn("Two colours were lost.");
          bench.notices().status("Imported");
          assertThat(bar.getText()).isEqualTo("Two colours were lost.");
          bench.notices().expiry().jumpTo("end");
        });
    await(() -> bar.getText().isEmpty());

    clickOn("Read 1 warning");
    VBox list = (VBox) find(node -> "messages".equals(node.getId()));
    assertThat(list.getChildren())
        .extracting(row -> ((Label) row).getText())
        .containsExactly("Imported", "Two colours were lost.");
    answer("Close");
    assertThat(onFx(() -> bench.notices().unreadCount().getValue())).isEqualTo(0);
  }

  @Test
  void strokesAreToldApart() {
    open("...");
    clickOn(named("History panel"));
    layOut();
    stroke(0, 0);
    stroke(2, 0);
    clickOn("Pencil at 0, 0");
    assertThat(pixels()).containsExactly("1..");
  }

  @Test
  void aRunOfTypingIsOneStepUntilTheCaretIsMoved() {
    load(Project.of(ShippedFont.named("font"), TextScreen.blank("screen", "font", 8, 4, 1)));
    select("screen");
    jumpTo(0, 0);
    type(KeyCode.T);
    stroke(0, 0);
    type(KeyCode.A, KeyCode.B, KeyCode.C, KeyCode.ENTER, KeyCode.D, KeyCode.E);
    assertThat(steps()).containsExactly("Type", "Type");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    Grid words = project().get(TextScreen.class, "screen").words();
    assertThat(List.of(words.get(2, 0) & 0xFF, words.get(0, 1)))
        .containsExactly((int) 'c', TextCell.BLANK.word());
  }
}
