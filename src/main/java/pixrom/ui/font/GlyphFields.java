package pixrom.ui.font;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pixrom.edit.EditState;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.LiveText;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;

/** The code, name and constant of the glyph being drawn, and the size of its block. */
final class GlyphFields extends VBox {
  private static final int MOST_GLYPHS_A_SIDE = GlyphBlock.CHART_COLUMNS;

  private final FontViewModel model;
  private final Document document;
  private final Spinner<Integer> columns =
      Widgets.number("Block columns", 1, MOST_GLYPHS_A_SIDE, 1);
  private final Spinner<Integer> rows = Widgets.number("Block rows", 1, MOST_GLYPHS_A_SIDE, 1);
  private final CheckBox consecutive = new CheckBox("Consecutive codes");
  private boolean showing;

  GlyphFields(Document document, FontViewModel model) {
    this.document = document;
    this.model = model;
    Label problem = Widgets.hint("");
    problem.getStyleClass().setAll("label", Styles.DANGER);
    StringProperty said = problem.textProperty();
    TextField code = new TextField();
    TextField name = new TextField();
    TextField constant = new TextField();
    LiveText codeTyping = follow(code, "Move glyph", said, model::movedTo);
    LiveText nameTyping = follow(name, "Name glyph", said, FontViewModel::renamed);
    LiveText constantTyping = follow(constant, "Edit constant", said, FontViewModel::withConstant);
    code.setPrefColumnCount(3);
    code.setMinWidth(USE_PREF_SIZE);
    code.setAccessibleText("Code");
    Widgets.tip(code, new SimpleStringProperty("In hex. Changing it moves the glyph."));
    name.setPromptText("Becomes its comment");
    constant.getStyleClass().add("monospace");
    GridPane.setHgrow(name, Priority.ALWAYS);
    Label state = new Label();
    state.getStyleClass().add(Styles.TEXT_MUTED);

    Form form = new Form();
    form.setVgap(6);
    form.field("Code", Widgets.row(code, state));
    form.field("Name", name);
    form.field("Constant", constant);
    form.field("Block", Widgets.row(columns, new Label("×"), rows));
    form.fieldWhen(rows.valueProperty().map(count -> count > 1), "", consecutive);
    getChildren().addAll(form, Widgets.shownWhen(problem, said.isNotEmpty()));
    setSpacing(6);

    Stream.of(columns.valueProperty(), rows.valueProperty(), consecutive.selectedProperty())
        .forEach(value -> value.subscribe((was, now) -> reshape()));
    model.follow(
        now -> {
          codeTyping.show(Codes.label(FontViewModel.code(now)));
          nameTyping.show(FontViewModel.glyph(now).name());
          constantTyping.show(FontViewModel.constant(now));
          state.setText(stateOf(FontViewModel.font(now), FontViewModel.code(now)));

          showBlock(model.block(now));
        });
  }

  /** Makes a field change the glyph, and say under the form why its text cannot be used. */
  private LiveText follow(
      TextField field,
      String step,
      StringProperty said,
      BiFunction<EditState, String, EditState> apply) {
    LiveText typing =
        new LiveText(field, text -> document.change(step, state -> apply.apply(state, text)));
    typing
        .refusalProperty()
        .subscribe(
            (was, now) ->
                said.set(
                    now.map(e -> Wording.of("Not used: " + e.problem() + ". " + e.remedy()))
                        .orElse("")));
    return typing;
  }

  private static String stateOf(Font font, int code) {
    String character = code > ' ' && code <= '~' ? "'" + (char) code + "'  " : "";
    Optional<Glyph> glyph = font.glyph(code);
    if (Codes.isKeptBlank(code)) {
      return "Empty cells show this one";
    }
    return character
        + glyph.map(g -> g.isBlank() ? "Blank" : "Drawn").orElse("Unset: draw to use it");
  }

  private void showBlock(GlyphBlock block) {
    showing = true;
    columns.getValueFactory().setValue(block.columns());
    rows.getValueFactory().setValue(block.rows());
    consecutive.setSelected(block.stride() != GlyphBlock.CHART_COLUMNS);
    showing = false;
  }

  private void reshape() {
    if (!showing) {
      int stride = consecutive.isSelected() ? columns.getValue() : GlyphBlock.CHART_COLUMNS;
      int first = FontViewModel.code(document.state());
      model.show(new GlyphBlock(first, columns.getValue(), rows.getValue(), stride));
      showBlock(model.block(document.state()));
    }
  }
}
