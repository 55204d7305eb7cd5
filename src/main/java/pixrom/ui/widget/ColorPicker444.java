package pixrom.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pixrom.edit.Gamut;
import pixrom.model.InputException;
import pixrom.model.Rgb444;

/** Picks one of the 4,096 real colours: by hue and shade, by three sliders, or as hex. */
public final class ColorPicker444 extends VBox {
  private static final List<String> CHANNELS = List.of("Red", "Green", "Blue");

  private final HueShadeField field = new HueShadeField();
  private final List<Slider> sliders = new ArrayList<>();
  private final List<Label> levels = new ArrayList<>();
  private final TextField hex = Widgets.named(new TextField(), "Hex colour, as F80 or #FF8800");
  private final LiveText hexTyping = new LiveText(hex, this::enterHex);
  private final ObjectProperty<Gamut> gamut = new SimpleObjectProperty<>(Gamut.RGB444);
  private final Consumer<Rgb444> changed;
  private final Runnable finished;
  private Rgb444 color = Rgb444.BLACK;
  private boolean showing;
  private boolean mouseDown;

  /**
   * @param changed is told of each colour that the user passes through
   * @param finished is called when a drag, a key press or an entry is over
   */
  public ColorPicker444(Consumer<Rgb444> changed, Runnable finished) {
    super(5);
    this.changed = changed;
    this.finished = finished;
    field.setOnMousePressed(event -> choose(field.colorAt(event.getX(), event.getY())));
    field.setOnMouseDragged(field.getOnMousePressed());
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> mouseDown = true);
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          mouseDown = false;
          finished.run();
        });
    getChildren().add(field);
    CHANNELS.forEach(channel -> getChildren().add(sliderRow(channel)));

    hex.setPrefColumnCount(5);
    hex.getStyleClass().add("monospace");
    HBox.setHgrow(hex, Priority.ALWAYS);

    ComboBox<Gamut> lock =
        Widgets.choice("Colours to pick from", List.of(Gamut.values()), Gamut::name, Gamut.RGB444);
    lock.valueProperty().bindBidirectional(gamut);
    lock.setMinWidth(USE_PREF_SIZE);
    getChildren().add(Widgets.row(hex, lock));
    gamut.subscribe(now -> show(color));
  }

  private Node sliderRow(String channel) {
    Slider slider = Widgets.named(new Slider(0, 15, 0), channel);
    slider.getStyleClass().add(Styles.SMALL);
    HBox.setHgrow(slider, Priority.ALWAYS);
    slider
        .valueProperty()
        .subscribe(
            (was, now) -> {
              if (!showing) {
                choose(Rgb444.of(level(0), level(1), level(2)));
              }
            });
    Label name = new Label(channel.substring(0, 1));
    name.setMinWidth(10);
    Label level = new Label();
    level.setMinWidth(17);
    level.setAlignment(Pos.CENTER_RIGHT);
    sliders.add(slider);
    levels.add(level);
    return Widgets.row(name, slider, level);
  }

  private int level(int channel) {
    return (int) Math.round(sliders.get(channel).getValue());
  }

  private void enterHex(String text) {
    Rgb444 typed =
        Rgb444.parse(text)
            .orElseThrow(
                () -> new InputException("that is not a colour", "Give it as F80 or #FF8800."));
    Rgb444 before = color;
    hexTyping.beginEntry(() -> choose(before));
    choose(typed);
  }

  private void choose(Rgb444 wanted) {
    show(gamut.get().snap(wanted));
    changed.accept(color);
    if (!mouseDown) {
      finished.run();
    }
  }

  /** The colours that the picker is locked to. */
  public ObjectProperty<Gamut> gamutProperty() {
    return gamut;
  }

  /** Shows a colour without reporting it as chosen. */
  public void show(Rgb444 shown) {
    color = shown;
    showing = true;
    List<Integer> channels = List.of(shown.red(), shown.green(), shown.blue());
    for (int i = 0; i < channels.size(); i++) {
      sliders.get(i).setValue(channels.get(i));
      sliders.get(i).setBlockIncrement(gamut.get().stepOf(i));
      levels.get(i).setText(String.valueOf(channels.get(i)));
    }
    showing = false;
    hexTyping.show(shown.hex());
    field.show(shown, gamut.get());
  }
}
