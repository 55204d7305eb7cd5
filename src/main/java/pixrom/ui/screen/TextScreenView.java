package pixrom.ui.screen;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pixrom.edit.EditState;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Inks;
import pixrom.model.TextScreen;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.font.FontChoice;
import pixrom.ui.font.GlyphChart;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** The screen editor: the canvas, above the glyphs and colours to paint with. */
final class TextScreenView extends BorderPane {
  private static final int SWATCH_ROWS = 2;

  /**
   * @param modes shown with their labels
   * @param commands shown as icons
   */
  TextScreenView(
      Workbench bench,
      ScreenViewModel model,
      CanvasPane canvas,
      List<Action> modes,
      List<Action> commands) {
    Widgets.style(this, TextScreenView.class, "screen.css");
    GlyphChart chart =
        new GlyphChart(
            2,
            bench.notices(),
            block -> {
              model.glyphs.set(block);
              model.mode.set(ScreenViewModel.Mode.STAMP);
            });
    PictureView stamp = new PictureView(24, 24);
    stamp.setAccessibleText("Stamp");
    Runnable update =
        () ->
            FontChoice.inUse(bench.document().state())
                .ifPresent(
                    font -> {
                      chart.show(font, model.glyphs.get());
                      stamp.show(stampPicture(model, font, inksIn(bench.document().state())));
                    });
    bench.document().derive(FontChoice::inUse).subscribe(font -> update.run());
    Stream.of(model.glyphs, model.foreground, model.background)
        .forEach(value -> value.subscribe((was, now) -> update.run()));

    VBox colors = new VBox(3);
    bench
        .document()
        .derive(TextScreenView::inksIn)
        .subscribe(
            inks -> {
              Stream.of(model.foreground, model.background)
                  .forEach(chosen -> chosen.set(chosen.get() % inks.colors().size()));
              colors
                  .getChildren()
                  .setAll(
                      new Label("Foreground"),
                      swatches("Foreground", model.foreground, inks),
                      new Label("Background"),
                      swatches("Background", model.background, inks));
              update.run();
            });
    HBox brushes = new HBox(colors, chart);
    brushes.getStyleClass().add("brushes");
    ScrollPane scroller = new ScrollPane(brushes);
    scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroller.setFocusTraversable(false);
    setCenter(canvas);
    setBottom(new VBox(bar(model, stamp, modes, commands), scroller));
    getBottom().getStyleClass().add("below-canvas");
    setMinSize(0, 0);
  }

  private static Inks inksIn(EditState state) {
    return state.item(TextScreen.class).map(TextScreen::inks).orElse(Inks.PLAIN);
  }

  private static Node bar(
      ScreenViewModel model, Node stamp, List<Action> modes, List<Action> commands) {
    HBox bar = new HBox(stamp);
    bar.getStyleClass().addAll("options-bar", "mode-bar");
    for (Action mode : modes) {
      ButtonBase button = mode.button();
      button.setFocusTraversable(false);
      button.setMinWidth(USE_PREF_SIZE);
      bar.getChildren().add(button);
    }
    Label hint = new Label();
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    hint.textProperty().bind(model.mode.map(TextScreenView::hint));
    bar.getChildren().addAll(hint, Widgets.spacer());
    commands.forEach(command -> bar.getChildren().add(command.iconButton()));
    return bar;
  }

  private static String hint(ScreenViewModel.Mode mode) {
    return switch (mode) {
      case STAMP -> "Tools paint the glyph. Right button blanks.";
      case RECOLOR -> "Tools paint the colours alone.";
      case TYPE -> "Click a cell and type. Esc stops.";
    };
  }

  private static Picture stampPicture(ScreenViewModel model, Font font, Inks inks) {
    GlyphBlock block = model.glyphs.get();
    Grid words =
        Grid.of(block.columns(), block.rows(), (x, y) -> model.cell(block.codeAt(x, y)).word());
    return Picture.of(new TextScreen("stamp", font.name(), 1, words, inks), font);
  }

  private static Node swatches(String role, IntegerProperty chosen, Inks inks) {
    int aRow = inks.colors().size() / SWATCH_ROWS;
    GridPane grid = new GridPane(2, 2);
    for (int bits = 0; bits < inks.colors().size(); bits++) {
      int color = bits;
      ButtonBase swatch =
          Action.of(
                  role + " " + (inks.isOwn() ? color : ScreenViewModel.COLORS.get(color)),
                  () -> chosen.set(color))
              .checkedWhen(chosen.isEqualTo(color))
              .button();
      swatch.getStyleClass().setAll("text-swatch");
      swatch.setStyle("-swatch: #" + inks.get(color).hex());
      grid.add(swatch, color % aRow, color / aRow);
    }
    return grid;
  }
}
