package pixrom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;
import pixrom.model.Project;
import pixrom.ui.Features;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/**
 * The base of UI tests. Each test gets the whole editor in a 1280×720 window with no display, its
 * own settings, and file dialogs that answer as the test has told them to.
 */
public abstract class EditorTest extends FxRobot {
  /** The turn of the wheel that zooms in. Monocle's wheel runs backwards. */
  protected static final VerticalDirection WHEEL_IN = VerticalDirection.DOWN;

  protected static final VerticalDirection WHEEL_OUT = VerticalDirection.UP;

  private static final int PATIENCE_SECONDS = Integer.getInteger("pixrom.patience", 60);

  /** How long a chain of {@code Platform.runLater} calls is followed. */
  private static final int QUEUE_ROUNDS = 5;

  static {
    Headless.configure();
  }

  @TempDir protected Path folder;
  protected Workbench bench;
  private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

  @BeforeEach
  protected final void startEditor() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    FxToolkit.registerStage(Stage::new);
    FxToolkit.setupStage(
        stage -> {
          UserFolders folders = UserFolders.under(folder.resolve("user"));
          Settings settings = Settings.load(folders);
          settings.put("window.width", 1280);
          settings.put("window.height", 720);
          bench = Workbench.start(stage, folders, settings, new ScriptedPicker(), Features.all());
          stage.setX(0);
          stage.setY(0);
          stage.show();
        });
    targetWindow(bench.stage());
  }

  @AfterEach
  protected final void closeEditor() throws Throwable {
    release(new KeyCode[0]);
    release(new MouseButton[0]);
    interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    WaitForAsyncUtils.checkException();
  }

  /**
   * Runs something on the UI thread, and then what it has queued there. TestFX's own also sleeps.
   */
  @Override
  public final FxRobot interact(Runnable work) {
    onFx(Executors.callable(work));
    for (int round = 0; round < QUEUE_ROUNDS; round++) {
      onFx(() -> true);
    }
    return this;
  }

  /** Opens a project that has no file. */
  protected final void load(Project project) {
    interact(() -> bench.document().load(project, Optional.empty()));
    layOut();
  }

  /** Selects an item, as a click in the project's list does. */
  protected final void select(String item) {
    interact(() -> bench.document().select(item));
    layOut();
  }

  /** Turns the window to a task, with a click on the switch. A test starts in Draw. */
  protected final void task(EditorTask task) {
    clickOn(
        find(
            node ->
                node instanceof ToggleButton button
                    && task.title().equals(button.getText())
                    && "tasks".equals(node.getParent().getId())));
    layOut();
  }

  /** Shows the code beside the canvas, or takes it away again. */
  protected final void toggleCodePanel() {
    clickOn(named("Code panel"));
    layOut();
  }

  /** Brings the window's styles and layout up to date, without waiting for the next frame. */
  protected final void layOut() {
    interact(
        () -> {
          for (Window window : List.copyOf(Window.getWindows())) {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
          }
        });
  }

  protected final Project project() {
    return onFx(bench.document()::project);
  }

  /** Tells the next file dialog what to answer. One that has no answer is cancelled. */
  protected final void willPick(Path file) {
    answers.add(file);
  }

  /** Clicks through the menus, as in {@code menu("File", "Save")}. */
  protected final void menu(String title, String... items) {
    clickOn(find(node -> node instanceof MenuButton button && title.equals(button.getText())));
    // Down into a menu, but sideways into a submenu, so as to pass over no other.
    Motion motion = Motion.VERTICAL_FIRST;
    for (String item : items) {
      Node label =
          find(
              node ->
                  node instanceof Label text
                      && item.equals(text.getText())
                      && node.getScene().getWindow() instanceof ContextMenu);
      clickOn(label, motion);
      motion = Motion.HORIZONTAL_FIRST;
    }
    layOut();
  }

  /** Waits for the control that has this accessible name. */
  protected final Node named(String name) {
    return find(node -> name.equals(node.getAccessibleText()));
  }

  /** Waits for an entry of the drop-down list that is open, and clicks it. */
  protected final void clickEntry(String entry) {
    clickOn(
        find(
            node ->
                node instanceof ListCell<?> cell
                    && entry.equals(cell.getText())
                    && cell.getScene().getWindow() instanceof PopupWindow));
  }

  /** Waits for a dialog's button, and clicks it. */
  protected final void answer(String button) {
    clickOn(
        find(
            node ->
                node instanceof Button b
                    && button.equals(b.getText())
                    && b.getScene().getRoot() instanceof DialogPane));
    layOut();
  }

  /** Replaces the text of a field or a spinner by typing. */
  protected final void fill(String name, String text) {
    Node field =
        find(
            node ->
                name.equals(node.getAccessibleText())
                    && (node instanceof TextField || node instanceof Spinner<?>));
    TextField editor =
        field instanceof Spinner<?> spinner ? spinner.getEditor() : (TextField) field;
    clickOn(editor);
    interact(editor::selectAll);
    write(text, 0);
  }

  /** Waits for a visible node, in any window, that passes a test. */
  protected final Node find(Predicate<Node> test) {
    AtomicReference<Node> found = new AtomicReference<>();
    layOut();
    await(
        () -> {
          fromAll().lookup(test).match(EditorTest::isShown).tryQuery().ifPresent(found::set);
          return found.get() != null;
        });
    layOut();
    return found.get();
  }

  /** Waits for a visible node of a type. */
  protected final <T extends Node> T find(Class<T> type) {
    return type.cast(find(type::isInstance));
  }

  private static boolean isShown(Node node) {
    return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
  }

  /** Waits until a condition, tried on the UI thread, holds. */
  protected final void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!onFx(condition::getAsBoolean)) {
      assertThat(System.nanoTime() - deadline)
          .as("what the test waits for comes in time")
          .isNegative();
      WaitForAsyncUtils.sleep(20, TimeUnit.MILLISECONDS);
    }
  }

  /** Waits until no background job is running. */
  protected final void awaitJobs() {
    await(() -> bench.jobs().running().isEmpty());
    layOut();
  }

  /** Computes something on the UI thread. */
  protected static <T> T onFx(Callable<T> work) {
    return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), work);
  }

  private final class ScriptedPicker implements FilePicker {
    @Override
    public Optional<Path> open(String title) {
      return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
      return open(title);
    }

    @Override
    public Optional<Path> folder(String title) {
      return open(title);
    }
  }
}
