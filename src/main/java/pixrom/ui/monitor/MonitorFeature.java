package pixrom.ui.monitor;

import java.util.function.Predicate;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import pixrom.model.Item;
import pixrom.model.Scene;
import pixrom.ui.scene.SceneModel;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;

/** Adds the Monitor task, the preview beside the canvas, and a scene's editor and inspector. */
public final class MonitorFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    SceneModel scenes = new SceneModel(document);
    MonitorModel model = new MonitorModel(document, scenes);
    MonitorParts parts = new MonitorParts(bench, model);
    Views views = bench.views();
    views.addEditor(Item.Kind.SCENE, () -> new SceneEditor(parts));
    views.addTask(EditorTask.MONITOR, () -> new MonitorPane(parts));
    BooleanBinding drawing = views.shows(EditorTask.DRAW);
    views.addPanel(
        Views.Side.CORNER,
        () -> new PreviewPanel(parts),
        drawing.and(selected(document, MonitorFeature::hasPreview)),
        bench.panelSwitch("monitor", "Preview"));
    views.addPanel(
        Views.Side.RIGHT,
        () -> new SceneInspector(parts),
        views
            .shows(EditorTask.MONITOR)
            .or(drawing.and(selected(document, Scene.class::isInstance))),
        bench.panelSwitch("scene", "Scene"));
  }

  private static BooleanExpression selected(Document document, Predicate<Item> test) {
    return BooleanExpression.booleanExpression(
        document.derive(state -> state.item().filter(test).isPresent()));
  }

  /** Whether the monitor goes beside an item's editor. A scene's editor is the monitor itself. */
  private static boolean hasPreview(Item item) {
    return switch (item.kind()) {
      case SPRITE, FONT, SCREEN, TILESET, MAP -> true;
      case SCENE, PALETTE -> false;
    };
  }
}
