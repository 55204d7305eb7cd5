package pixrom.ui.palette;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pixrom.edit.EditState;
import pixrom.edit.PaletteEdits;
import pixrom.edit.SwapEdits;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.LiveText;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/**
 * The sprite in its own colours and in each palette swap, to choose from. It is hidden without
 * swaps.
 */
final class SwapStrip extends VBox {
  private static final int SIDE = 32;
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("primary");

  private final Document document;
  private final Paints paints;
  private final FlowPane samples = new FlowPane(2, 2);

  SwapStrip(Document document, Paints paints, Action remove) {
    super(4);
    this.document = document;
    this.paints = paints;
    setId("swaps");
    TextField name = Widgets.named(new TextField(), "Swap name");
    name.setPrefColumnCount(6);
    HBox.setHgrow(name, Priority.ALWAYS);
    LiveText naming = new LiveText(name, this::rename);
    ObservableValue<String> chosen = paints.swapOnShow();
    chosen.subscribe(naming::show);
    getChildren()
        .addAll(
            samples,
            Widgets.shownWhen(
                Widgets.row(name, remove.iconButton()), chosen.map(swap -> !swap.isEmpty())));
    Widgets.shownWhen(this, document.derive(state -> !SwapEdits.swapsOf(state).isEmpty()));
    document.stateProperty().when(visibleProperty()).subscribe(now -> refresh());
    paints.choiceProperty().when(visibleProperty()).subscribe(now -> refresh());
  }

  private void rename(String typed) {
    // Each keystroke starts again from the name before the first, so the swap goes by its number.
    int number = paints.choice().palette().swapNumber(paints.choice().swap());
    if (number > 0) {
      document.change("Rename swap", state -> SwapEdits.rename(state, number, typed.strip()));
    }
  }

  private void refresh() {
    EditState state = document.state();
    List<String> swaps = SwapEdits.swapsOf(state);
    int count = swaps.isEmpty() ? 0 : swaps.size() + 1;
    samples
        .getChildren()
        .remove(Math.min(count, samples.getChildren().size()), samples.getChildren().size());
    while (samples.getChildren().size() < count) {
      samples.getChildren().add(new Sample());
    }
    for (int number = 0; number < count; number++) {
      ((Sample) samples.getChildren().get(number)).show(state, number);
    }
  }

  private final class Sample extends Button {
    private final PictureView view = new PictureView(SIDE, SIDE);

    Sample() {
      setGraphic(view);
      getStyleClass().add("chip");
      Widgets.named(this, "");
    }

    void show(EditState state, int number) {
      Palette palette = PaletteEdits.paletteOf(state).orElseThrow();
      String swap = palette.swapName(number);
      Optional<Sprite> sprite = state.item(Sprite.class);
      view.show(
          sprite.isPresent()
              ? Picture.of(sprite.get().in(swap), state.focus().frame())
              : stripes(palette.in(swap)));
      setAccessibleText(swap.isEmpty() ? "Its own colours" : "Palette swap: " + swap);
      pseudoClassStateChanged(CHOSEN, swap.equals(paints.choice().swap()));
      setOnAction(event -> paints.showSwap(swap));
    }

    private static Picture stripes(Palette palette) {
      int[] colors = palette.argb();
      return colors.length == 0
          ? Picture.NONE
          : new Picture(SIDE, SIDE, (x, y) -> colors[x * colors.length / SIDE]);
    }
  }
}
