package pixrom.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import pixrom.model.InputException;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.widget.Widgets;
import pixrom.video.Modes;
import pixrom.video.Units;

/** The form for a mode's clock, porches and pulses. */
final class TimingsForm extends GridPane {
  private static final List<String> PARTS =
      List.of("Picture", "Front porch", "Sync pulse", "Back porch");

  private final TextField clock = new TextField();
  private final Supplier<VideoMode.Axis> across;
  private final Supplier<VideoMode.Axis> down;
  private final Label result = Widgets.hint("");

  private TimingsForm(VideoMode start) {
    setHgap(10);
    setVgap(8);
    clock.setText(Units.decimal(start.clockHz() / 1e6, 6));
    clock.setPrefColumnCount(7);
    clock.setAccessibleText("Pixel clock in MHz");
    addRow(0, new Label("Pixel clock"), clock, new Label("MHz"));
    addRow(1, new Label(), new Label("Line (clocks)"), new Label("Frame (lines)"));
    for (int part = 0; part < PARTS.size(); part++) {
      add(new Label(PARTS.get(part)), 0, 2 + part);
    }
    across = column(1, "Line", start.h());
    down = column(2, "Frame", start.v());
    result.setMinHeight(36);
    result.setPrefWidth(320);
    add(result, 0, getRowCount(), 3, 1);
    clock.textProperty().subscribe(text -> showResult());
  }

  /** Asks for timings until they are valid, or the user gives up. */
  static Optional<VideoMode> ask(Dialogs dialogs, VideoMode start) {
    TimingsForm form = new TimingsForm(start);
    return dialogs.form("Custom timings", "Use", form, form::mode);
  }

  private Supplier<VideoMode.Axis> column(int column, String title, VideoMode.Axis axis) {
    List<Integer> values = List.of(axis.active(), axis.front(), axis.sync(), axis.back());
    List<Spinner<Integer>> parts = new ArrayList<>();
    for (int part = 0; part < PARTS.size(); part++) {
      Spinner<Integer> spinner =
          Widgets.number(
              title + " " + PARTS.get(part).toLowerCase(Locale.ROOT), 0, 9999, values.get(part));
      spinner.valueProperty().subscribe((was, now) -> showResult());
      add(spinner, column, 2 + part);
      parts.add(spinner);
    }
    CheckBox high = new CheckBox("Pulse is high");
    high.setAccessibleText(title + " pulse is high");
    high.setSelected(axis.positive());
    add(high, column, 2 + PARTS.size());
    return () ->
        new VideoMode.Axis(
            parts.get(0).getValue(),
            parts.get(1).getValue(),
            parts.get(2).getValue(),
            parts.get(3).getValue(),
            high.isSelected());
  }

  private VideoMode mode() {
    return Modes.withTimings(hertz(clock.getText()), across.get(), down.get());
  }

  /** Reads a clock typed in MHz, with a point or a comma. */
  static long hertz(String typed) {
    String megahertz = typed.strip().replace(',', '.');
    if (!megahertz.matches("\\d{1,6}(\\.\\d*)?|\\.\\d+")) {
      throw new InputException("the pixel clock is not a number", "Give it in MHz, as in 25.175.");
    }
    return Math.round(Double.parseDouble(megahertz) * 1e6);
  }

  private void showResult() {
    try {
      VideoMode mode = mode();
      result.setText(
          "Totals "
              + mode.h().total()
              + " × "
              + mode.v().total()
              + ": lines at "
              + Units.hertz(mode.lineHz())
              + ", frames at "
              + Units.hertz(mode.frameHz())
              + ".");
    } catch (InputException invalid) {
      result.setText("Not a mode yet: " + invalid.problem() + ".");
    }
  }
}
