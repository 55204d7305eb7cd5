package pixrom.ui.canvas;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import pixrom.edit.Clip;
import pixrom.edit.Effects;
import pixrom.edit.Mask;
import pixrom.edit.Moves;
import pixrom.edit.Point;
import pixrom.edit.Sheet;
import pixrom.edit.Transforms;
import pixrom.edit.Turn;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Rect;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** The commands for whichever canvas is on show: zoom, clipboard, selection and transforms. */
final class CanvasCommands {
  private final Workbench bench;
  private final Actions actions;
  private final ObservableValue<Optional<CanvasPane>> shown;
  private final ObservableValue<Boolean> drawing;
  private final Runnable pasteAsItem;
  private final SystemClipboard clipboard = new SystemClipboard();

  CanvasCommands(
      Workbench bench, ObservableValue<Optional<CanvasPane>> shown, Runnable pasteAsItem) {
    this.bench = bench;
    this.shown = shown;
    this.pasteAsItem = pasteAsItem;
    actions = bench.actions();
    drawing = shown.map(Optional::isPresent);
  }

  void install() {
    actions.add(
        PanelPlace.TOOLS_OPTIONS,
        command("Use the tool at the cursor", CanvasCommands::click)
            .keys(CanvasInput.PEN.getName()));
    installZoom();
    installClipboard();
    installSelection();
    installTransforms();
  }

  private Action command(String label, Consumer<CanvasPane> work) {
    return Action.of(label, () -> shown.getValue().ifPresent(work)).enabledWhen(drawing);
  }

  private Action edit(String label, UnaryOperator<Sheet> change) {
    return command(label, pane -> pane.model().applyToFrames(label, change));
  }

  private static void click(CanvasPane pane) {
    pane.view().requestFocus();
    pane.model()
        .press(pane.view().cursor().orElse(Point.ORIGIN), Side.PRIMARY, CanvasModel.Keys.NONE);
    pane.model().release();
  }

  private void installZoom() {
    actions.add(
        PanelPlace.VIEW_ZOOM,
        command("Zoom in", pane -> pane.view().zoomBy(1))
            .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE)
            .keys("Shortcut+Plus", "Shortcut+Equals", "Shortcut+Add", "Shortcut+Shift+Equals"));
    actions.add(
        PanelPlace.VIEW_ZOOM,
        command("Zoom out", pane -> pane.view().zoomBy(-1))
            .icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE)
            .keys("Shortcut+Minus", "Shortcut+Subtract"));
    actions.add(
        PanelPlace.VIEW_ZOOM,
        command("Fit the canvas", pane -> pane.view().showWhole())
            .icon(MaterialDesignF.FIT_TO_PAGE_OUTLINE)
            .keys("Shortcut+0"));
    actions.add(
        PanelPlace.VIEW_ZOOM,
        command("Actual size", pane -> pane.view().actualSize()).keys("Shortcut+1"));
  }

  private void installClipboard() {
    Consumer<CanvasPane> copy =
        pane -> {
          Sheet sheet = pane.model().sheet();
          Rect from = sheet.selection().mask().bounds();
          Clip clip = pane.model().copy();
          clipboard.put(new SystemClipboard.Placed(clip, new Point(from.x(), from.y())));
          bench.notices().status("Copied " + clip.cells().width() + "×" + clip.cells().height());
        };
    actions.add(
        PanelPlace.EDIT_CLIPBOARD,
        command("Cut", copy.andThen(pane -> pane.apply("Cut", Moves::erase)))
            .icon(MaterialDesignC.CONTENT_CUT)
            .keys("Shortcut+X"));
    actions.add(
        PanelPlace.EDIT_CLIPBOARD,
        command("Copy", copy).icon(MaterialDesignC.CONTENT_COPY).keys("Shortcut+C"));
    actions.add(
        PanelPlace.EDIT_CLIPBOARD,
        Action.of("Paste", this::paste).icon(MaterialDesignC.CONTENT_PASTE).keys("Shortcut+V"));
    actions.add(PanelPlace.EDIT_CLIPBOARD, edit("Clear", Moves::erase).keys("Delete", "Backspace"));
  }

  private void paste() {
    try {
      Optional<CanvasPane> pane = shown.getValue();
      pane.flatMap(unused -> clipboard.get(bench.notices()::warn))
          .ifPresentOrElse(
              placed -> pane.orElseThrow().paste("Paste", placed.clip(), placed.from()),
              pasteAsItem);
    } catch (InputException refusal) {
      bench.dialogs().error("That cannot be pasted", refusal);
    }
  }

  private void installSelection() {
    actions.add(
        PanelPlace.SELECT,
        selection("Select all", sheet -> Mask.of(sheet.cells().bounds())).keys("Shortcut+A"));
    actions.add(
        PanelPlace.SELECT,
        command("Deselect", pane -> pane.model().deselect()).keys("Shortcut+D", "Esc"));
    actions.add(
        PanelPlace.SELECT,
        selection(
                "Invert selection",
                sheet -> Mask.of(sheet.cells().bounds()).minus(sheet.selection().mask()))
            .keys("Shortcut+Shift+I"));
    actions.add(
        PanelPlace.SELECT,
        command(ToolActions.USE_AS_BRUSH, pane -> pane.model().useSelectionAsBrush())
            .icon(MaterialDesignB.BRUSH)
            .keys("Shortcut+Shift+B")
            .enabledWhen(
                drawing.flatMap(
                    on ->
                        bench
                            .document()
                            .derive(state -> on && !state.focus().selection().isEmpty()))));
    direction("Left", -1, 0);
    direction("Right", 1, 0);
    direction("Up", 0, -1);
    direction("Down", 0, 1);
  }

  private Action selection(String label, Function<Sheet, Mask> choose) {
    return command(label, pane -> pane.model().select(label, choose));
  }

  private void direction(String key, int dx, int dy) {
    String word = key.toLowerCase(Locale.ROOT);
    actions.add(
        PanelPlace.SELECT_NUDGE,
        command("Nudge " + word, pane -> pane.model().nudge("Nudge " + word, dx, dy))
            .keys("Alt+" + key));
    actions.add(
        PanelPlace.EDIT_SHIFT,
        transform("Shift " + word, cells -> Transforms.shift(cells, dx, dy))
            .keys("Shortcut+" + key));
  }

  private void installTransforms() {
    actions.add(
        PanelPlace.EDIT_TRANSFORM,
        turn("Flip horizontally", Turn.FLIP_H)
            .icon(MaterialDesignF.FLIP_HORIZONTAL)
            .keys("Shift+H"));
    actions.add(
        PanelPlace.EDIT_TRANSFORM,
        turn("Flip vertically", Turn.FLIP_V).icon(MaterialDesignF.FLIP_VERTICAL).keys("Shift+V"));
    actions.add(
        PanelPlace.EDIT_TRANSFORM,
        turn("Rotate right", Turn.RIGHT).icon(MaterialDesignR.ROTATE_RIGHT).keys("R"));
    actions.add(
        PanelPlace.EDIT_TRANSFORM,
        turn("Rotate left", Turn.LEFT).icon(MaterialDesignR.ROTATE_LEFT));
    actions.add(
        PanelPlace.EDIT_EFFECTS, command("Outline", pane -> outline(pane, false)).keys("Shift+O"));
    actions.add(
        PanelPlace.EDIT_EFFECTS, command("Outline with corners", pane -> outline(pane, true)));
  }

  private Action turn(String label, Turn turn) {
    return command(label, pane -> pane.model().turn(label, turn));
  }

  private Action transform(String label, UnaryOperator<Grid> change) {
    return edit(label, sheet -> Moves.transform(sheet, change));
  }

  private static void outline(CanvasPane pane, boolean corners) {
    pane.model().paint("Outline", (sheet, color) -> Effects.outline(sheet, color, corners));
  }
}
