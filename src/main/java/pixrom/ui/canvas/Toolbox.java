package pixrom.ui.canvas;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pixrom.edit.Brush;
import pixrom.edit.Clip;
import pixrom.edit.Mask;
import pixrom.edit.PictureStroke;
import pixrom.edit.Tool;
import pixrom.edit.ToolOptions;
import pixrom.model.Rgb444;

/** The chosen tool and its options, which every canvas shares. */
public final class Toolbox {
  final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.PENCIL);
  final ObjectProperty<Integer> brushSize = new SimpleObjectProperty<>(1);
  final ObjectProperty<Integer> ditherQuarters = new SimpleObjectProperty<>(2);
  final BooleanProperty roundBrush = new SimpleBooleanProperty(true);
  final BooleanProperty pixelPerfect = new SimpleBooleanProperty();
  final BooleanProperty filled = new SimpleBooleanProperty();
  final BooleanProperty contiguous = new SimpleBooleanProperty(true);
  final BooleanProperty mirrorX = new SimpleBooleanProperty();
  final BooleanProperty mirrorY = new SimpleBooleanProperty();
  final BooleanProperty tiled = new SimpleBooleanProperty();
  final BooleanProperty grid = new SimpleBooleanProperty(true);

  /** The colours that shading steps through, ending with the left button's. */
  final ObjectProperty<List<Rgb444>> ramp = new SimpleObjectProperty<>(List.of());

  /** Whether drags place the reference image, until a tool is chosen. */
  final BooleanProperty placing = new SimpleBooleanProperty();

  /** What the pencil paints with in place of its brush, until another tool or size is chosen. */
  final ObjectProperty<Optional<Clip>> pictureBrush = new SimpleObjectProperty<>(Optional.empty());

  private final ObservableValue<Optional<Mask>> pictureTip =
      pictureBrush.map(brush -> brush.map(clip -> PictureStroke.tipOf(clip.cells())));

  Toolbox() {
    List.of(tool, brushSize).forEach(option -> option.subscribe((was, now) -> dropPictureBrush()));
    tool.subscribe((was, now) -> placing.set(false));
  }

  void dropPictureBrush() {
    pictureBrush.set(Optional.empty());
  }

  /** The cells that the chosen tool would touch with the pointer at (0, 0). */
  Mask tip() {
    return pictureTip
        .getValue()
        .orElseGet(() -> (tool.get().usesBrush() ? options().brush() : new Brush(1, false)).tip());
  }

  public ObjectProperty<Tool> toolProperty() {
    return tool;
  }

  /** Says where the options bar finds the ramp to show. */
  public void showRamp(ObservableValue<List<Rgb444>> colors) {
    ramp.bind(colors);
  }

  ToolOptions options() {
    return new ToolOptions(
        new Brush(brushSize.get(), roundBrush.get()),
        pixelPerfect.get(),
        filled.get(),
        contiguous.get(),
        ditherQuarters.get(),
        new ToolOptions.Repeat(mirrorX.get(), mirrorY.get(), tiled.get()));
  }

  void resizeBrush(int change) {
    brushSize.set(Math.max(1, Math.min(Brush.MAX_SIZE, brushSize.get() + change)));
  }

  /** Calls back whenever something changes that a canvas shows. */
  void onChange(Runnable listener) {
    List.of(tool, brushSize, pictureTip, roundBrush, mirrorX, mirrorY, tiled, grid, placing)
        .forEach(option -> option.subscribe((was, now) -> listener.run()));
  }
}
