package pixrom.ui.sprite;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import pixrom.edit.SizeEdits;
import pixrom.edit.Turn;
import pixrom.model.Item;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.palette.PaletteFeature;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.timeline.TimelineFeature;
import pixrom.ui.widget.Action;

/** Adds the sprite editor, and the commands that make sprites and change their size. */
public final class SpriteFeature implements Feature {
  private static final int SIDE_COLUMN_WIDTH = 200;

  private final CanvasFeature canvas;
  private final PaletteFeature palette = new PaletteFeature();
  private final TimelineFeature timeline = new TimelineFeature();

  public SpriteFeature(CanvasFeature canvas) {
    this.canvas = canvas;
  }

  /** The palette, which tiles are drawn with too. */
  public PaletteFeature palette() {
    return palette;
  }

  @Override
  public void install(Workbench bench) {
    List.of(palette, timeline).forEach(part -> part.install(bench));
    Document document = bench.document();
    SpriteDialogs dialogs = new SpriteDialogs(bench);
    bench
        .actions()
        .add(
            PanelPlace.PROJECT_ADD,
            Action.of("New sprite…", dialogs::newSprite)
                .icon(MaterialDesignI.IMAGE_PLUS)
                .keys("Shortcut+N"));
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    bench
        .actions()
        .addAll(
            PanelPlace.SPRITE_SIZE,
            List.of(
                Action.of("Canvas size…", dialogs::canvasSize).keys("C").enabledWhen(sprite),
                Action.of("Scale…", dialogs::scale).enabledWhen(sprite),
                document
                    .action(
                        "Crop to the selection",
                        state -> SizeEdits.crop(state, state.focus().selection().mask().bounds()))
                    .icon(MaterialDesignC.CROP)
                    .enabledWhen(
                        document.whenSprite((drawn, focus) -> !focus.selection().isEmpty())),
                document.action("Trim", SizeEdits::trim).enabledWhen(sprite),
                document
                    .action("Rotate the sprite right", state -> SizeEdits.turn(state, Turn.RIGHT))
                    .enabledWhen(sprite),
                document
                    .action("Rotate the sprite left", state -> SizeEdits.turn(state, Turn.LEFT))
                    .enabledWhen(sprite),
                document
                    .action(
                        "Flip the sprite horizontally", state -> SizeEdits.turn(state, Turn.FLIP_H))
                    .enabledWhen(sprite),
                document
                    .action(
                        "Flip the sprite vertically", state -> SizeEdits.turn(state, Turn.FLIP_V))
                    .enabledWhen(sprite)));
    installText(bench);
    canvas.toolbox().showRamp(palette.paints().rampColors());
    bench.views().addEditor(Item.Kind.SPRITE, () -> editor(bench));
  }

  private void installText(Workbench bench) {
    TextTool text = new TextTool(bench.document(), bench.dialogs(), palette.paints(), canvas);
    bench
        .actions()
        .add(
            PanelPlace.TOOLS,
            Action.of("Add text…", text::ask)
                .icon(MaterialDesignF.FORMAT_TEXT)
                .keys("T")
                .enabledWhen(bench.document().selects(Sprite.class)));
  }

  private Node editor(Workbench bench) {
    CanvasPane pane =
        canvas.newPane(
            bench, new SpriteTarget(palette.paints(), timeline.onionSkinProperty()::get));
    timeline.onionSkinProperty().subscribe((was, now) -> pane.view().refresh());
    palette.paints().swapOnShow().subscribe((was, now) -> pane.view().refresh());
    pane.setFooter(timeline.newPanel());

    VBox side = new VBox(palette.newPanel(bench));
    side.getStyleClass().add("side-column");
    side.setPrefWidth(SIDE_COLUMN_WIDTH);
    side.setMinSize(SIDE_COLUMN_WIDTH, 0);
    return new BorderPane(pane, null, side, null, null);
  }
}
