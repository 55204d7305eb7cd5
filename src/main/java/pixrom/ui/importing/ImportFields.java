package pixrom.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.Rounding;
import pixrom.ui.palette.PaletteChoices;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.InputFiles;

/** Controls that follow one of the model's choices, and change it as they are used. */
final class ImportFields {
  private static final int CHOICE_WIDTH = 220;

  private ImportFields() {}

  /** A number that takes effect as it is typed, so that the preview follows. */
  static Spinner<Integer> number(String name, int min, int max, ObjectProperty<Integer> value) {
    Spinner<Integer> spinner = Widgets.number(name, min, max, value.get());
    spinner.getValueFactory().valueProperty().bindBidirectional(value);
    return spinner;
  }

  /** A number that counts only while a box is ticked. Changing it ticks the box. */
  static Spinner<Integer> number(
      String name, int min, int max, ObjectProperty<Integer> value, ObjectProperty<Boolean> used) {
    value.subscribe((was, now) -> used.set(true));
    return number(name, min, max, value);
  }

  static HBox size(
      String name,
      ObjectProperty<Integer> width,
      ObjectProperty<Integer> height,
      ObjectProperty<Boolean> used) {
    return Widgets.row(
        number(name + " width", 1, Limits.MAX_SIDE, width, used),
        new Label("×"),
        number(name + " height", 1, Limits.MAX_SIDE, height, used));
  }

  static CheckBox box(String label, ObjectProperty<Boolean> value) {
    CheckBox box = new CheckBox(label);
    box.setAccessibleText(label);
    box.setMinWidth(Region.USE_PREF_SIZE);
    box.selectedProperty().bindBidirectional(value);
    return box;
  }

  static <T> ComboBox<T> choice(
      String name, List<T> choices, Function<T, String> label, ObjectProperty<T> value) {
    ComboBox<T> box = Widgets.choice(name, choices, label, value.get());
    box.valueProperty().bindBidirectional(value);
    box.setPrefWidth(CHOICE_WIDTH);
    return box;
  }

  /** A list whose first entry leaves the choice to the importer. */
  static <T> ComboBox<Optional<T>> optional(
      String name, List<T> choices, Function<T, String> label, ObjectProperty<Optional<T>> value) {
    List<Optional<T>> all =
        Lists.inserted(choices.stream().map(Optional::of).toList(), 0, Optional.empty());
    return choice(name, all, chosen -> chosen.map(label).orElse("Automatic"), value);
  }

  /** The project's palettes and those we ship, with a button to take one from any file. */
  static HBox palette(String name, Workbench bench, ObjectProperty<Optional<Palette>> value) {
    ComboBox<PaletteChoices.Offer> picker = PaletteChoices.picker(bench.document().project());
    picker.setAccessibleText(name);
    picker.setPrefWidth(CHOICE_WIDTH - 36);
    picker.setValue(null);
    picker.setPromptText("Choose");
    picker.valueProperty().subscribe((was, offer) -> value.set(Optional.of(offer.palette())));
    Consumer<Palette> add =
        palette -> {
          PaletteChoices.Offer offer = new PaletteChoices.Offer(palette.name(), palette);
          picker.getItems().add(offer);
          picker.setValue(offer);
        };
    Action fromFile =
        Action.of(name + " from a file…", () -> pickPalette(bench, add))
            .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE);
    ButtonBase button = fromFile.iconButton();
    button.setFocusTraversable(true);
    return Widgets.row(picker, button);
  }

  private static void pickPalette(Workbench bench, Consumer<Palette> chosen) {
    bench.readFile(
        "Choose a palette, an image or a memory file",
        (file, feedback) -> InputFiles.read(file, "", feedback).palette(Rounding.NEAREST, feedback),
        chosen);
  }
}
