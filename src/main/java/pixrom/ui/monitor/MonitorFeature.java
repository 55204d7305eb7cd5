package pixrom.ui.monitor;

import pixrom.model.Item;
import pixrom.model.Scene;
import pixrom.ui.scene.SceneModel;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;

/**
 * Adds the monitor: a preview beside the canvas, and the editor and inspector of a selected scene.
 */
public final class MonitorFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    SceneModel scenes = new SceneModel(document);
    MonitorModel model = new MonitorModel(document, scenes);
    MonitorParts parts = new MonitorParts(bench, model);
    bench.views().addEditor(Item.Kind.SCENE, () -> new MonitorPane(parts));
    bench
        .views()
        .addPanel(
            Views.Side.RIGHT,
            "Scene",
            () -> new SceneInspector(parts),
            document.selects(Scene.class));
    bench
        .views()
        .addPanel(
            Views.Side.RIGHT,
            "Monitor",
            () -> new PreviewPanel(parts),
            document.derive(state -> state.item().filter(MonitorFeature::hasPreview).isPresent()));
  }

  /** Whether the monitor goes beside an item's editor. A scene's editor is the monitor itself. */
  private static boolean hasPreview(Item item) {
    return switch (item.kind()) {
      case SPRITE, FONT, SCREEN, TILESET, MAP -> true;
      case SCENE, PALETTE -> false;
    };
  }
}
