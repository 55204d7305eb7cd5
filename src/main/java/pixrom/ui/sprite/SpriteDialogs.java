package pixrom.ui.sprite;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.edit.Point;
import pixrom.edit.SizeEdits;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.ui.palette.PaletteChoices;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;

/** The forms for a new sprite, its canvas size and its scale. */
final class SpriteDialogs {
  /** Fields take more than the limit, so that the refusal can say what the limit is. */
  private static final int LARGEST_ENTRY = 99_999;

  private static final List<String> ROWS = List.of("top", "middle", "bottom");
  private static final List<String> COLUMNS = List.of("left", "centre", "right");

  private final Document document;
  private final Dialogs dialogs;

  SpriteDialogs(Workbench bench) {
    document = bench.document();
    dialogs = bench.dialogs();
  }

  void newSprite() {
    Form form = new Form();
    TextField name = form.field("Name", new TextField(document.project().freeName("sprite")));
    Spinner<Integer> width = side(form, "Width", 16);
    Spinner<Integer> height = side(form, "Height", 16);
    ComboBox<PaletteChoices.Offer> palette =
        form.field("Palette", PaletteChoices.picker(document.project()));
    ComboBox<Boolean> opaque =
        form.field(
            "Background",
            Widgets.choice(
                "Background",
                List.of(false, true),
                filled -> filled ? "The palette's first colour" : "Transparent",
                false));
    dialogs.edit(
        document,
        "New sprite",
        "Create",
        form,
        state -> {
          Palette colors = palette.getValue().palette();
          boolean filled = opaque.getValue() && colors.size() > 0 && !colors.get(0).transparent();
          return state.adding(
              Sprite.of(
                  name.getText().strip(),
                  colors,
                  Grid.filled(width.getValue(), height.getValue(), filled ? 0 : Grid.CLEAR)));
        });
  }

  void canvasSize() {
    Sprite sprite = document.state().sprite();
    Form form = new Form();
    Spinner<Integer> width = side(form, "Width", sprite.width());
    Spinner<Integer> height = side(form, "Height", sprite.height());
    ObjectProperty<Point> anchor = new SimpleObjectProperty<>(new Point(1, 1));
    form.field("Anchor", anchors(anchor));
    dialogs.edit(
        document,
        "Canvas size",
        "Resize",
        form,
        state -> SizeEdits.canvas(state, width.getValue(), height.getValue(), anchor.get()));
  }

  private static Node anchors(ObjectProperty<Point> anchor) {
    GridPane grid = new GridPane(2, 2);
    for (int y = 0; y < ROWS.size(); y++) {
      for (int x = 0; x < COLUMNS.size(); x++) {
        Point point = new Point(x, y);
        Action choose =
            Action.of("Anchor " + ROWS.get(y) + " " + COLUMNS.get(x), () -> anchor.set(point));
        ButtonBase button =
            choose.icon(MaterialDesignC.CIRCLE_SMALL).checkedWhen(anchor.isEqualTo(point)).button();
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        grid.add(button, x, y);
      }
    }
    return grid;
  }

  void scale() {
    Sprite sprite = document.state().sprite();
    Form form = new Form();
    Spinner<Integer> width = side(form, "Width", sprite.width() * 2);
    Spinner<Integer> height = side(form, "Height", sprite.height() * 2);
    CheckBox keepShape = form.wide(new CheckBox("Keep the proportions"));
    keepShape.setSelected(true);
    form.wide(
        Widgets.hint(
            "Now "
                + sprite.width()
                + "×"
                + sprite.height()
                + ". Each new pixel takes the nearest old one."));
    height.disableProperty().bind(keepShape.selectedProperty());
    width
        .valueProperty()
        .subscribe(
            now -> {
              if (keepShape.isSelected()) {
                height
                    .getValueFactory()
                    .setValue(
                        Math.max(1, Math.round((float) now * sprite.height() / sprite.width())));
              }
            });
    dialogs.edit(
        document,
        "Scale",
        "Scale",
        form,
        state -> SizeEdits.scale(state, width.getValue(), height.getValue()));
  }

  private static Spinner<Integer> side(Form form, String name, int value) {
    return form.field(name, Widgets.number(name, 1, LARGEST_ENTRY, value));
  }
}
