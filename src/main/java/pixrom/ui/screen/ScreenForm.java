package pixrom.ui.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Inks;
import pixrom.model.Limits;
import pixrom.model.Rgb444;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.ui.font.FontChoice;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.ColorButton;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;
import pixrom.video.Modes;

/** Asks for a text screen's font, grid, scale and colours. */
final class ScreenForm {
  private static final int TUTORIAL_COLUMNS = 20;
  private static final int TUTORIAL_ROWS = 15;
  private static final int TUTORIAL_CELL = 32;
  private static final int INKS_A_ROW = 4;

  private final Form form = new Form();
  private final ComboBox<Font> font;
  private final Spinner<Integer> columns;
  private final Spinner<Integer> rows;
  private final Spinner<Integer> scale;
  private final CheckBox ownInks = new CheckBox("16 of my own, in 12 bits");
  private final List<Rgb444> inks;

  private ScreenForm(EditState state, TextScreen start) {
    font = FontChoice.of(state);
    columns = Widgets.number("Columns", 1, Limits.MAX_SCREEN_SIDE, start.columns());
    rows = Widgets.number("Rows", 1, Limits.MAX_SCREEN_SIDE, start.rows());
    scale = Widgets.number("Scale", 1, Limits.MAX_SCALE, start.scale());
    ownInks.setSelected(start.inks().isOwn());
    inks = new ArrayList<>((start.inks().isOwn() ? start.inks() : Inks.STARTER).colors());
  }

  /** Asks for a new screen, which starts as the text-mode driver's. */
  static void create(Workbench bench) {
    EditState state = bench.document().state();
    TextScreen start =
        TextScreen.blank(
            state.project().freeName("screen"), "", TUTORIAL_COLUMNS, TUTORIAL_ROWS, 1);
    ScreenForm fields = new ScreenForm(state, start);
    fields
        .font
        .valueProperty()
        .subscribe(
            font ->
                fields
                    .scale
                    .getValueFactory()
                    .setValue(TUTORIAL_CELL / Math.max(font.width(), font.height())));
    TextField name = fields.form.field("Name", new TextField(start.name()));
    fields
        .ask(bench, "New text screen", "Create", start)
        .map(screen -> name.getText().isBlank() ? screen : screen.withName(name.getText().strip()))
        .ifPresent(
            screen ->
                bench
                    .document()
                    .change("New screen", now -> now.with(fields.font.getValue()).adding(screen)));
  }

  /** Changes the selected screen, keeping the cells that are still on it. */
  static void change(Workbench bench) {
    EditState state = bench.document().state();
    TextScreen start = ScreenViewModel.screen(state);
    ScreenForm fields = new ScreenForm(state, start);
    fields
        .ask(bench, "Screen size and font", "Change", start)
        .ifPresent(
            screen ->
                bench
                    .document()
                    .change(
                        "Change screen",
                        now ->
                            now.with(fields.font.getValue())
                                .with(screen)
                                .withFocus(Focus.on(screen))));
  }

  private Optional<TextScreen> ask(Workbench bench, String title, String verb, TextScreen start) {
    form.field("Font", font);
    form.field("Scale", scale);
    form.field("Columns", columns);
    form.field("Rows", rows);
    Label covers = new Label();
    covers
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::covers,
                font.valueProperty(),
                columns.valueProperty(),
                rows.valueProperty(),
                scale.valueProperty()));
    form.wide(Widgets.row(Action.of("Fill 640×480", this::fillMonitor).button(), covers))
        .setPrefWidth(320);
    form.field("Colours", ownInks);
    form.wide(inkButtons());
    return bench.dialogs().form(title, verb, form, () -> resized(start));
  }

  private GridPane inkButtons() {
    GridPane grid = new GridPane(4, 4);
    for (int number = 0; number < inks.size(); number++) {
      int index = number;
      ColorButton button =
          new ColorButton("Colour " + number, color -> inks.set(index, color), () -> {});
      button.show(inks.get(number));
      grid.add(button, number % INKS_A_ROW, number / INKS_A_ROW);
    }
    grid.disableProperty().bind(ownInks.selectedProperty().not());
    return grid;
  }

  private String covers() {
    return "Covers "
        + columns.getValue() * cellWidth()
        + "×"
        + rows.getValue() * cellHeight()
        + " pixels";
  }

  private void fillMonitor() {
    columns
        .getValueFactory()
        .setValue(Math.max(1, Math.min(Limits.MAX_SCREEN_SIDE, Modes.VGA.width() / cellWidth())));
    rows.getValueFactory()
        .setValue(Math.max(1, Math.min(Limits.MAX_SCREEN_SIDE, Modes.VGA.height() / cellHeight())));
  }

  private int cellWidth() {
    return font.getValue().width() * scale.getValue();
  }

  private int cellHeight() {
    return font.getValue().height() * scale.getValue();
  }

  private TextScreen resized(TextScreen start) {
    Grid old = start.words();
    Grid words =
        Grid.of(
            columns.getValue(),
            rows.getValue(),
            (x, y) -> old.contains(x, y) ? old.get(x, y) : TextCell.BLANK.word());
    return new TextScreen(
        start.name(),
        font.getValue().name(),
        scale.getValue(),
        words,
        ownInks.isSelected() ? Inks.own(inks) : Inks.PLAIN);
  }
}
