package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pixrom.model.Feedback;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.testing.SpriteEditorTest;
import pixrom.workspace.InputFiles;

/** What is typed in a field counts without Enter, and what cannot count is not lost in silence. */
class TypedTextTest extends SpriteEditorTest {
  private static final String NAME = "Colour name, which becomes its VHDL literal";
  private static final String HEX = "Hex colour, as F80 or #FF8800";
  private static final String DURATION = "Duration in video frames";

  private Path file;

  @BeforeEach
  void openASavedSprite() {
    file = folder.resolve("art.pixrom");
    open("1.");
    willPick(file);
    push(KeyCode.SHORTCUT, KeyCode.S);
  }

  private Sprite stored() {
    return InputFiles.project(file, Feedback.NONE).get(Sprite.class, "art");
  }

  private void sees(String text) {
    find(node -> node instanceof Label label && String.valueOf(label.getText()).contains(text));
  }

  @Test
  void savingAndExportingTakeTheTextAndEachEntryIsOneStep() {
    fill(NAME, "Sky blue");
    push(KeyCode.SHORTCUT, KeyCode.S);
    assertThat(stored().palette().get(1).name()).isEqualTo("Sky blue");

    fill(DURATION, "25");
    menu("File", "Save");
    assertThat(stored().durations()).containsExactly(25);

    clickOn(named("Edit this entry"));
    fill(HEX, "#3388FF");
    willPick(folder.resolve("art.vhd"));
    push(KeyCode.SHORTCUT, KeyCode.E);
    awaitJobs();
    assertThat(folder.resolve("art.vhd")).content().containsIgnoringCase("38F");
    assertThat(steps())
        .containsExactly("Rename colour", "Frame duration", "Edit colour", "Keep export recipe");
  }

  @Test
  void recoveryKeepsTheTextWhileTypingGoesOnAndQuittingAsks() {
    fill(NAME, "Sky ");
    await(() -> snapshots().stream().anyMatch(text -> text.contains("\"Sky\"")));
    write("blue", 0);
    assertThat(((TextField) named(NAME)).getText()).isEqualTo("Sky blue");

    push(KeyCode.SHORTCUT, KeyCode.Q);
    answer("Save");
    assertThat(stored().palette().get(1).name()).isEqualTo("Sky blue");
    assertThat(steps()).containsExactly("Rename colour");
  }

  private List<String> snapshots() {
    Path recovery = bench.folders().state().resolve("recovery");
    String[] sessions = recovery.toFile().list();
    return Stream.of(sessions == null ? new String[0] : sessions)
        .map(session -> recovery.resolve(session).resolve("snapshot"))
        .filter(Files::exists)
        .map(TypedTextTest::read)
        .toList();
  }

  private static String read(Path snapshot) {
    try {
      return Files.readString(snapshot);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void textThatCannotBeUsedStopsSavingExportingAndQuitting() {
    Sprite before = sprite();
    interact(() -> bench.notices().status(""));
    clickOn(named("Edit this entry"));
    fill(HEX, "38FZ");
    assertThat(sprite()).as("38F, on the way, is taken back").isEqualTo(before);

    for (KeyCode key : List.of(KeyCode.S, KeyCode.E)) {
      push(KeyCode.SHORTCUT, key);
      sees("Hex colour cannot be \"38FZ\"");
      answer("OK");
      interact(bench.stage()::requestFocus);
    }
    push(KeyCode.SHORTCUT, KeyCode.Q);
    sees("Discard what you typed?");
    answer("Cancel");

    assertThat(onFx(bench.notices().statusProperty()::get)).isEmpty();
    assertThat(((TextField) named(HEX)).getText()).isEqualTo("38FZ");
    assertThat(onFx(bench.stage()::isShowing)).isTrue();
  }

  @Test
  void aShortcutInANumberFieldRunsOnce() {
    stroke(1, 0);
    fill(DURATION, "25");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(sprite().durations()).containsExactly(Sprite.DEFAULT_DURATION);
    assertThat(pixels()).containsExactly("11");
  }

  @Test
  void escapeTakesAnEntryBackAndOneOutOfRangeIsReported() {
    fill(DURATION, "25");
    push(KeyCode.ESCAPE);
    assertThat(sprite().durations()).containsExactly(Sprite.DEFAULT_DURATION);
    assertThat(onFx(bench.document().modifiedProperty()::get)).isFalse();

    fill(DURATION, "999999");
    assertThat(sprite().durations()).containsExactly(Sprite.DEFAULT_DURATION);
    push(KeyCode.ENTER);
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).contains("cannot be \"999999\""));
    assertThat(sprite().durations()).containsExactly(Limits.MAX_DURATION);
    assertThat(steps()).containsExactly("Frame duration");
  }
}
