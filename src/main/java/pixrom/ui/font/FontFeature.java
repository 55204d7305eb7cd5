package pixrom.ui.font;

import pixrom.model.Item;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds the font editor and its commands. */
public final class FontFeature implements Feature {
  private final CanvasFeature canvases;

  public FontFeature(CanvasFeature canvases) {
    this.canvases = canvases;
  }

  @Override
  public void install(Workbench bench) {
    FontViewModel model = new FontViewModel(bench.document(), bench.notices());
    FontActions actions = new FontActions(bench, model);
    bench
        .views()
        .addEditor(
            Item.Kind.FONT,
            () -> {
              CanvasPane canvas = canvases.newPane(bench, new GlyphTarget(model));
              actions.drawOn(canvas);
              return new FontView(bench, model, canvas, actions);
            });
  }
}
