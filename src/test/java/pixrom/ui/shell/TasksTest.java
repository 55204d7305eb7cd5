package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;
import pixrom.ui.Features;
import pixrom.ui.canvas.CanvasView;
import pixrom.workspace.InputFiles;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** The window as a whole: its tasks, its menus and its keys. */
class TasksTest extends SpriteEditorTest {
  /** The commands whose keys have gone to their successors. */
  private static final Map<String, String> RENAMED =
      Map.of("Export in a window", "Export", "Delete frame", "Delete frames");

  private EditorTask shown() {
    return onFx(bench.views().taskProperty()::get);
  }

  private boolean holds(String query) {
    layOut();
    return onFx(() -> bench.stage().getScene().lookup(query) != null);
  }

  @Test
  void eachTaskIsOneClickOrKeyAway() {
    open("1.");
    for (EditorTask task : EditorTask.values()) {
      task(task);
      assertThat(shown()).isEqualTo(task);
    }
    push(KeyCode.ALT, KeyCode.DIGIT3);
    assertThat(holds("#export-panel")).isTrue();
    push(KeyCode.ALT, KeyCode.DIGIT2);
    named("Step a pixel");
    push(KeyCode.ALT, KeyCode.DIGIT4);
    named("Open folder…");
    push(KeyCode.ALT, KeyCode.DIGIT1);
    stroke(1, 0);
    assertThat(pixels()).containsExactly("11");
  }

  @Test
  void drawingHasMostOfTheWindowWithThePreviewAndTheCodeInReach() {
    open("1.");
    CanvasView canvas = find(CanvasView.class);
    assertThat(canvas.getWidth() * canvas.getHeight()).isGreaterThan(0.45 * 1280 * 720);
    assertThat(holds("#preview")).isTrue();
    assertThat(holds("#export-panel")).isFalse();
    assertThat(holds(".controls")).as("the beam's controls").isFalse();
    push(KeyCode.SHORTCUT, KeyCode.J);
    assertThat(holds("#export-panel")).isTrue();
  }

  @Test
  void noButtonOfAnyTaskIsCutShortInASmallWindow() {
    load(InputFiles.project(Path.of("samples/bird.pixrom"), Feedback.NONE));
    for (EditorTask task : EditorTask.values()) {
      task(task);
      assertThat(
              onFx(
                  () ->
                      from(bench.stage().getScene().getRoot()).lookup(".text").queryAll().stream()
                          .filter(
                              node ->
                                  node.getParent() instanceof ButtonBase && node instanceof Text)
                          .map(node -> ((Text) node).getText())
                          .toList()))
          .as("the buttons of %s", task)
          .isNotEmpty()
          .noneMatch(text -> text.endsWith("..."));
    }
  }

  @Test
  void theCanvasTakesTheKeyboardFromTheWelcomePage() {
    clickOn(named("Coin"));
    CanvasView canvas = find(CanvasView.class);
    await(() -> bench.stage().getScene().getFocusOwner() == canvas);
  }

  @Test
  void aCommandBringsItsTaskIntoSightAndEscapeDoesNot() {
    open("1.");
    push(KeyCode.F7);
    assertThat(shown()).isEqualTo(EditorTask.MONITOR);
    push(KeyCode.ESCAPE);
    assertThat(shown()).isEqualTo(EditorTask.MONITOR);
    push(KeyCode.SHIFT, KeyCode.H);
    assertThat(shown()).isEqualTo(EditorTask.DRAW);
    assertThat(pixels()).containsExactly(".1");
  }

  @Test
  void aNewItemIsNotHiddenBehindPlay() {
    open("1.");
    task(EditorTask.PLAY);
    interact(() -> bench.document().edit("Add", project -> project.with(Art.sprite("new", "1"))));
    assertThat(shown()).isEqualTo(EditorTask.DRAW);
  }

  @Test
  void noKindOfItemHasMoreThanNineMenus() {
    MenuBar bar = find(MenuBar.class);
    for (String sample : List.of("flight", "text-game")) {
      Project project = InputFiles.project(Path.of("samples", sample + ".pixrom"), Feedback.NONE);
      load(project);
      for (Item.Kind kind : Item.Kind.values()) {
        project.items().stream()
            .filter(item -> item.kind() == kind)
            .limit(1)
            .forEach(
                item -> {
                  select(item.name());
                  assertThat(onFx(() -> bar.getMenus().stream().filter(Menu::isVisible).count()))
                      .as("the menus of a %s", kind)
                      .isBetween(6L, 9L);
                });
      }
    }
  }

  @Test
  void everyReleasedShortcutStillHasItsCommand() throws IOException {
    List<String> released =
        Files.readAllLines(Path.of("src/test/resources/pixrom/ui/shell/released-shortcuts.tsv"))
            .stream()
            .map(line -> line.split("\t"))
            .map(parts -> parts[0] + " " + RENAMED.getOrDefault(parts[1], parts[1]))
            .toList();
    assertThat(
            Stream.of(PanelPlace.values())
                .flatMap(place -> bench.actions().in(place).stream())
                .flatMap(
                    action ->
                        action.shortcuts().stream()
                            .map(keys -> keys.getName() + " " + action.label())))
        .containsAll(released);
  }

  @Test
  void theLayoutThatTheFirstVersionStoredStillApplies() throws IOException {
    UserFolders folders = UserFolders.under(folder.resolve("earlier"));
    Files.createDirectories(folders.settings());
    Files.writeString(
        folders.settings().resolve("settings.json"),
        """
        {"version": 1, "values": {"window.width": "1280", "window.height": "720",
          "dock.left.width": "230", "dock.left.top": "62", "dock.right.width": "350",
          "dock.right.top": "50", "panel.monitor": "false", "panel.export": "true",
          "export.options": "true"}}
        """);
    interact(
        () -> {
          FilePicker picker = bench.picker();
          bench.stage().close();
          bench =
              Workbench.start(new Stage(), folders, Settings.load(folders), picker, Features.all());
          bench.stage().show();
        });
    open("1.");

    assertThat(holds("#preview")).isFalse();
    Node code = find(node -> "export-panel".equals(node.getId()));
    assertThat(code.getLayoutBounds().getWidth()).isBetween(340.0, 352.0);
  }
}
