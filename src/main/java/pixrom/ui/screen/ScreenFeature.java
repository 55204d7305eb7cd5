package pixrom.ui.screen;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.edit.Focus;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.TextScreen;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.font.FontChoice;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** Adds the text-screen editor and its commands. */
public final class ScreenFeature implements Feature {
  private final CanvasFeature canvases;
  private final ScreenViewModel model = new ScreenViewModel();
  private Optional<CanvasPane> canvas = Optional.empty();

  public ScreenFeature(CanvasFeature canvases) {
    this.canvases = canvases;
  }

  @Override
  public void install(Workbench bench) {
    bench
        .actions()
        .add(
            PanelPlace.PROJECT_ADD,
            Action.of("New text screen…", () -> ScreenForm.create(bench))
                .icon(MaterialDesignC.CARD_TEXT_OUTLINE));
    List<Action> modes =
        List.of(
            mode("Stamp", ScreenViewModel.Mode.STAMP).keys("S"),
            mode("Recolour", ScreenViewModel.Mode.RECOLOR).keys("C"),
            mode("Type", ScreenViewModel.Mode.TYPE).keys("T"));
    List<Action> commands =
        List.of(
            Action.of("Swap foreground and background", model::swapColors)
                .icon(MaterialDesignS.SWAP_HORIZONTAL)
                .keys("X"),
            Action.of("Recolour the selection", this::recolor)
                .icon(MaterialDesignP.PALETTE_OUTLINE)
                .keys("Shift+R"),
            Action.of("Edit this glyph", () -> editGlyph(bench.document()))
                .icon(MaterialDesignF.FORMAT_FONT),
            Action.of("Screen size and font…", () -> ScreenForm.change(bench))
                .icon(MaterialDesignC.COG_OUTLINE));
    ObservableValue<Boolean> onScreen = bench.document().selects(TextScreen.class);
    Stream.concat(modes.stream(), commands.stream())
        .forEach(action -> bench.actions().add(PanelPlace.SCREEN, action.enabledWhen(onScreen)));
    canvases.toolbox().toolProperty().subscribe((was, now) -> stopTyping());
    bench.document().onSelection(this::stopTyping);
    bench
        .views()
        .addEditor(
            Item.Kind.SCREEN,
            () -> new TextScreenView(bench, model, newCanvas(bench), modes, commands));
  }

  private CanvasPane newCanvas(Workbench bench) {
    CanvasPane pane = canvases.newPane(bench, new ScreenTarget(model));
    Typist.connect(bench.document(), model, pane.view(), bench.notices()::warn);
    canvas = Optional.of(pane);
    return pane;
  }

  private Action mode(String label, ScreenViewModel.Mode mode) {
    return Action.of(label, () -> model.mode.set(mode)).checkedWhen(model.mode.isEqualTo(mode));
  }

  private void stopTyping() {
    if (model.mode.get() == ScreenViewModel.Mode.TYPE) {
      model.mode.set(ScreenViewModel.Mode.STAMP);
    }
  }

  private void recolor() {
    canvas.ifPresent(
        pane -> pane.apply("Recolour", sheet -> sheet.painted(sheet.target(), model.recoloring())));
  }

  private void editGlyph(Document document) {
    Font font = FontChoice.inUse(document.state()).orElseThrow();
    document.refocus(focus -> Focus.on(font).withFrame(model.glyphs.get().first()));
  }
}
