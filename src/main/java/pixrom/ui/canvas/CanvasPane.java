package pixrom.ui.canvas;

import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import pixrom.edit.Clip;
import pixrom.edit.Point;
import pixrom.edit.Sheet;
import pixrom.model.Rect;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Widgets;

/** A canvas with the tool strip at its left and the tool's options above. */
public final class CanvasPane extends BorderPane {
  private final CanvasModel model;
  private final CanvasView view;
  private final BorderPane middle = new BorderPane();

  CanvasPane(
      Workbench bench,
      Toolbox toolbox,
      ToolActions tools,
      ReferenceCommands reference,
      CanvasTarget target) {
    model = new CanvasModel(bench.document(), bench.notices(), toolbox, target);
    view = new CanvasView(bench.document(), bench.notices(), toolbox, model);
    CanvasInput.connect(view, model, toolbox);
    Widgets.style(this, CanvasPane.class, "canvas.css");
    setTop(tools.optionsBar(reference::controls));
    setLeft(tools.strip());
    middle.setCenter(view);
    middle.setMinSize(0, 0);
    setCenter(middle);
    setMinSize(0, 0);
    view.sceneProperty()
        .subscribe(
            (was, scene) -> {
              if (scene == null) {
                bench.notices().pointerProperty().set("");
              }
            });
  }

  /** Puts something under the canvas, and leaves the tool strip its whole height. */
  public void setFooter(Node footer) {
    middle.setBottom(footer);
  }

  public CanvasView view() {
    return view;
  }

  /** Changes the cells as one undo step, unless the target forbids it. */
  public void apply(String name, UnaryOperator<Sheet> change) {
    model.apply(name, change);
  }

  /**
   * Pastes where the clip came from or, if that is out of sight, in the corner of what can be seen.
   */
  void paste(String name, Clip clip, Point from) {
    Rect seen = view.cellsInSight();
    boolean inSight = !clip.cells().bounds().moved(from.x(), from.y()).intersection(seen).isEmpty();
    model.paste(name, clip, inSight ? from : new Point(seen.x(), seen.y()));
  }

  CanvasModel model() {
    return model;
  }
}
