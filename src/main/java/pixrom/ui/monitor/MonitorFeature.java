package pixrom.ui.monitor;

import pixrom.model.Item;
import pixrom.model.Palette;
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
    Parts parts = new Parts(bench, model);
    bench.views().addEditor(Item.Kind.SCENE, () -> new MonitorPane(parts));
    bench
        .views()
        .addPanel(
            Views.Side.RIGHT, "Scene", () -> new Inspector(parts), document.selects(Scene.class));
    bench
        .views()
        .addPanel(
            Views.Side.RIGHT,
            "Monitor",
            () -> new PreviewPanel(parts),
            document.derive(
                state ->
                    state
                        .item()
                        .filter(item -> !(item instanceof Scene || item instanceof Palette))
                        .isPresent()));
  }
}
