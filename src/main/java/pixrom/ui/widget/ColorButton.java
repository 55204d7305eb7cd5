package pixrom.ui.widget;

import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;
import pixrom.model.Rgb444;

/** A button that shows a 12-bit colour, and opens a picker for it. */
public final class ColorButton extends Button {
  private final PictureView chip = PictureView.chip(14);
  private Rgb444 color = Rgb444.BLACK;
  private @Nullable ColorPicker444 opened;

  /** The callbacks are those of {@link ColorPicker444}. */
  public ColorButton(String name, Consumer<Rgb444> changed, Runnable finished) {
    Widgets.named(this, name);
    setGraphic(chip);
    getStyleClass().add("monospace");
    setOnAction(
        event -> {
          ColorPicker444 picker = new ColorPicker444(changed.andThen(this::show), finished);
          opened = picker;
          picker.setPrefWidth(220);
          picker.show(color);
          picker.getStyleClass().addAll("panel-body", "popup-panel");
          Popup popup = new Popup();
          popup.setAutoHide(true);
          popup.getContent().add(picker);
          Bounds place = localToScreen(getLayoutBounds());
          popup.show(this, place.getMinX(), place.getMaxY());
        });
    show(color);
  }

  /** Shows a colour without reporting it as chosen. */
  public void show(Rgb444 shown) {
    color = shown;
    setText(shown.hex());
    chip.show(Picture.of(shown));
    if (opened != null) {
      opened.show(shown);
    }
  }
}
