package pixrom.ui.font;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.Clipboard;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.edit.Sheet;
import pixrom.edit.glyph.GlyphEffects;
import pixrom.model.Font;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** The font editor's commands, in the menus and grouped for its buttons. */
final class FontActions {
  final List<Action> ofChart;
  final List<Action> ofCanvas;
  final Action writeBack;

  private final Actions actions;
  private final ObservableValue<Boolean> onFont;
  private Optional<CanvasPane> canvas = Optional.empty();

  FontActions(Workbench bench, FontViewModel model) {
    Document document = bench.document();
    FontDialogs dialogs = new FontDialogs(bench);
    actions = bench.actions();
    onFont = document.selects(Font.class);
    actions.add(
        PanelPlace.PROJECT_ADD,
        Action.of("New font…", dialogs::newFont).icon(MaterialDesignF.FORMAT_FONT));
    ofChart = chartActions(model, dialogs);
    ofCanvas =
        List.of(
            glyph(
                Action.toggle("Draw unlit pixels", model.drawsUnlitProperty())
                    .icon(MaterialDesignS.SWAP_HORIZONTAL)
                    .keys("X")),
            glyph(
                effect("Invert", GlyphEffects::invert)
                    .icon(MaterialDesignI.INVERT_COLORS)
                    .keys("Shortcut+I")),
            glyph(
                effect("Bold", GlyphEffects::bold)
                    .icon(MaterialDesignF.FORMAT_BOLD)
                    .keys("Shift+B")));
    glyph(Action.of("Previous code", () -> model.step(-1)).keys("Comma"));
    glyph(Action.of("Next code", () -> model.step(1)).keys("Period"));
    actions.add(
        PanelPlace.FONT,
        Action.of(
                "Paste Lucid entries",
                () ->
                    model.pasteEntries(
                        Objects.toString(Clipboard.getSystemClipboard().getString(), "")))
            .enabledWhen(onFont));
    actions.add(
        PanelPlace.SPRITE_CONVERT,
        Action.of("Cut a sprite into glyphs…", dialogs::cutSprite)
            .icon(MaterialDesignG.GRID_LARGE)
            .enabledWhen(document.derive(state -> !state.project().all(Sprite.class).isEmpty())));
    writeBack =
        actions.add(
            PanelPlace.FONT,
            Action.of("Write back to a Lucid ROM…", new WriteBack(bench)::start)
                .icon(MaterialDesignF.FILE_REPLACE_OUTLINE)
                .keys("Shortcut+L")
                .enabledWhen(document.derive(state -> FontChoice.inUse(state).isPresent())));
  }

  private List<Action> chartActions(FontViewModel model, FontDialogs dialogs) {
    Runnable copy =
        () -> dialogs.recode("Copy", "What is at that code is replaced.", model::copiedTo);
    Runnable move =
        () ->
            dialogs.recode(
                "Move",
                "What is at that code takes the old one. Screens keep their look.",
                model::movedTo);
    return List.of(
        glyph(Action.of("New glyph", model::addGlyph).icon(MaterialDesignP.PLUS).keys("Alt+N")),
        glyph(
            Action.of("Next free code", model::showNextFree)
                .icon(MaterialDesignS.SKIP_NEXT_OUTLINE)
                .keys("N")),
        glyph(Action.of("Copy to code…", copy).icon(MaterialDesignC.CONTENT_DUPLICATE)),
        glyph(Action.of("Move to code…", move).icon(MaterialDesignF.FILE_MOVE_OUTLINE)),
        glyph(
            Action.of("Revert to the baseline", model::revertGlyphs).icon(MaterialDesignR.RESTORE)),
        glyph(Action.of("Remove glyph", model::removeGlyphs).icon(MaterialDesignD.DELETE_OUTLINE)));
  }

  /** Names the canvas that effects apply to, which is built when a font is first shown. */
  void drawOn(CanvasPane pane) {
    canvas = Optional.of(pane);
  }

  private Action effect(String label, UnaryOperator<Sheet> change) {
    return Action.of(label, () -> canvas.ifPresent(pane -> pane.apply(label, change)));
  }

  private Action glyph(Action action) {
    return actions.add(PanelPlace.GLYPH, action.enabledWhen(onFont));
  }
}
