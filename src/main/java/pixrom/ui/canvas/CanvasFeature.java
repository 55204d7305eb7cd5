package pixrom.ui.canvas;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Clip;
import pixrom.edit.Point;
import pixrom.model.Rect;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Makes canvases for other features, and adds the commands that work on whichever is on show. */
public final class CanvasFeature implements Feature {
  private final Toolbox toolbox = new Toolbox();
  private final ObjectProperty<Optional<CanvasPane>> shown =
      new SimpleObjectProperty<>(Optional.empty());
  private @Nullable ToolActions tools;
  private @Nullable ReferenceCommands reference;
  private Runnable pasteAsItem = () -> {};

  @Override
  public void install(Workbench bench) {
    bench.remember("canvas.grid", toolbox.grid);
    tools = new ToolActions(bench.actions(), toolbox, shown.map(Optional::isPresent));
    reference = new ReferenceCommands(bench, toolbox);
    reference.install();
    new CanvasCommands(bench, shown, () -> pasteAsItem.run()).install();
  }

  /** A canvas for a target. This feature must have been installed. */
  public CanvasPane newPane(Workbench bench, CanvasTarget target) {
    CanvasPane pane =
        new CanvasPane(
            bench,
            toolbox,
            Objects.requireNonNull(tools),
            Objects.requireNonNull(reference),
            target);
    pane.sceneProperty()
        .subscribe(
            (was, scene) -> {
              shown.set(
                  scene == null ? shown.get().filter(other -> other != pane) : Optional.of(pane));
              // What had the keyboard may just have left the window, as the welcome page does.
              if (scene != null
                  && (scene.getFocusOwner() == null || scene.getFocusOwner().getScene() == null)) {
                pane.view().requestFocus();
              }
            });
    return pane;
  }

  /** The cell that the pointer is at on the canvas on show, or else the selection's corner. */
  public Point pointed() {
    return shown
        .get()
        .map(
            pane -> {
              Rect selected = pane.model().sheet().selection().mask().bounds();
              return pane.view()
                  .cursor()
                  .flatMap(pane.model()::onCanvas)
                  .orElse(new Point(selected.x(), selected.y()));
            })
        .orElse(Point.ORIGIN);
  }

  /** Floats a clip over the canvas on show, as an undo step of this name. */
  public void place(String name, Clip clip, Point corner) {
    shown.get().ifPresent(pane -> pane.paste(name, clip, corner));
  }

  public Toolbox toolbox() {
    return toolbox;
  }

  /** Names what Paste does when the clipboard holds no cells, or no canvas is on show. */
  public void setPasteAsItem(Runnable paste) {
    pasteAsItem = paste;
  }
}
