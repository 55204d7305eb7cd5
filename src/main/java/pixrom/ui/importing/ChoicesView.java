package pixrom.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import pixrom.format.Imported;
import pixrom.format.convert.Dither;
import pixrom.format.convert.Target;
import pixrom.memory.PixelFormat;
import pixrom.model.Limits;
import pixrom.model.Parameter;
import pixrom.model.Rounding;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.InputFiles;

/** The import dialog's form: what to make, and a tab each for words, shape and colours. */
final class ChoicesView extends VBox {
  private static final int WIDTH = 380;
  private static final int THUMBNAIL = 64;

  private final ImportModel model;
  private final Workbench bench;

  ChoicesView(ImportModel model, Workbench bench) {
    super(8);
    this.model = model;
    this.bench = bench;
    Candidate candidate = model.candidate();
    if (candidate.hasNoPicture()) {
      Form form = new Form();
      addRounding(form);
      getChildren().add(form);
      return;
    }
    TabPane tabs = new TabPane();
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    if (candidate.words().isPresent()) {
      tabs.getTabs().add(tab("Words", words()));
    }
    tabs.getTabs().add(tab("Shape", shape()));
    tabs.getTabs().add(tab("Colours", colors()));
    setVgrow(tabs, Priority.ALWAYS);
    getChildren().addAll(result(), tabs);
    setMinWidth(WIDTH);
    setPrefWidth(WIDTH);
  }

  private static Tab tab(String title, Form form) {
    form.setPadding(new Insets(12, 0, 0, 0));
    return new Tab(title, form);
  }

  private Form result() {
    Form form = new Form();
    List<Target> targets = new ArrayList<>(List.of(Target.values()));
    if (model.candidate().words().isEmpty()) {
      targets.remove(Target.SCREEN);
    }
    if (!model.candidate().hasTileLayers()) {
      targets.remove(Target.MAPS);
    }
    form.field(
        Parameter.AS.label(),
        ImportFields.choice(Parameter.AS.label(), targets, ChoicesView::label, model.target));
    Candidate candidate = model.candidate();
    if (candidate.words().isEmpty()
        && candidate.plain().refusal().isPresent()
        && candidate.input().contents().get(0) instanceof Imported.Sizable) {
      form.field(
          Parameter.SIZE.label(),
          ImportFields.size("Picture", model.width, model.height, model.sized));
    }
    ObjectProperty<Integer> code = new SimpleObjectProperty<>(0);
    code.subscribe((was, now) -> model.firstCode.set(Optional.of(now)));
    Label codeLabel = new Label(Parameter.FIRST_CODE.label());
    codeLabel.setLabelFor(ImportFields.number(codeLabel.getText(), 0, 0xFFFF, code));
    HBox firstCode = Widgets.row(codeLabel, codeLabel.getLabelFor());
    form.wide(firstCode);
    Widgets.shownWhen(firstCode, model.target.isEqualTo(Target.FONT));
    if (candidate.words().isPresent() || candidate.hasTileNumbers()) {
      form.wide(
          Widgets.shownWhen(
              tilesetFile(),
              model.target.map(target -> target == Target.MAP || candidate.hasTileNumbers())));
    }
    return form;
  }

  private Node tilesetFile() {
    Label chosen = new Label();
    chosen
        .textProperty()
        .bind(
            model.tiles.map(
                file ->
                    file.map(input -> String.valueOf(Path.of(input.label()).getFileName()))
                        .orElse("None")));
    Action choose =
        Action.of(
            Parameter.TILESET.label() + "…",
            () ->
                bench.readFile(
                    "Choose the tiles' picture or file",
                    (file, feedback) -> InputFiles.read(file, "", feedback),
                    model::useTiles));
    return Widgets.row(choose.button(), chosen);
  }

  private static String label(Target target) {
    return switch (target) {
      case AUTO -> "Automatic";
      case SPRITE -> "One sprite";
      case SPRITES -> "A sprite for each frame";
      case FONT -> "A font";
      case SCREEN -> "A text screen";
      case PALETTE -> "A palette";
      case MAP -> "A tile map";
      case MAPS -> "A map for each layer";
      case TILESET -> "A tileset";
    };
  }

  private Form words() {
    Form form = new Form();
    HBox likely = new HBox(4);
    model
        .candidate()
        .suggestions()
        .forEach(suggestion -> likely.getChildren().add(thumbnail(suggestion)));
    form.wide(likely);
    form.field(
        Parameter.SIZE.label(),
        ImportFields.size("Picture", model.width, model.height, model.sized));
    form.field(Parameter.INPUT_PIXELS.label(), pixelFormat());
    form.fieldWhen(
        model.pixels.map(ImportModel::takesPalette),
        Parameter.INPUT_PALETTE.label(),
        ImportFields.palette("Palette for indices", bench, model.indexPalette));
    form.fieldWhen(
        model.takesBitOrder(),
        Parameter.INPUT_LEFT_PIXEL.label(),
        ImportFields.optional(
            Parameter.INPUT_LEFT_PIXEL.label(),
            List.of(true, false),
            high -> high ? "Left pixel high" : "Left pixel low",
            model.leftHigh));
    form.field(
        Parameter.INPUT_ORDER.label(),
        ImportFields.optional(
            Parameter.INPUT_ORDER.label(),
            List.of(false, true),
            columns -> columns ? "Down each column" : "Along each row",
            model.byColumns));
    form.field(
        Parameter.INPUT_STRIDE.label(),
        Widgets.row(
            ImportFields.number(Parameter.INPUT_STRIDE.label(), 0, Limits.MAX_SIDE, model.stride),
            Widgets.hint("0 for no padding")));
    if (model
        .candidate()
        .words()
        .filter(
            words ->
                words.image().wordBits() % Byte.SIZE == 0
                    && words.image().wordBits() <= Integer.SIZE)
        .isPresent()) {
      form.wide(ImportFields.box(Parameter.INPUT_BYTE_ORDER.label(), model.littleEndian));
    }
    return form;
  }

  /** A button that shows what a suggestion gives. */
  private Node thumbnail(Suggestion suggestion) {
    PictureView picture = new PictureView();
    picture.setMinSize(THUMBNAIL, THUMBNAIL);
    picture.setPrefSize(THUMBNAIL, THUMBNAIL);
    picture.setMaxSize(THUMBNAIL, THUMBNAIL);
    picture.setMouseTransparent(true);
    picture.show(suggestion.thumbnail(THUMBNAIL));
    String size = suggestion.size().width() + "×" + suggestion.size().height();
    String order = Boolean.TRUE.equals(suggestion.reading().byColumns()) ? " columns" : "";
    String format = (suggestion.reading().pixelsName() + order).strip();
    Button button =
        new Button(
            size
                + "\n"
                + (format.isEmpty() ? " " : format)
                + (suggestion.reading().littleEndian() ? ",\nlow first" : ""),
            picture);
    button.setContentDisplay(ContentDisplay.TOP);
    button.setTextAlignment(TextAlignment.CENTER);
    button.setStyle("-fx-padding: 3; -fx-font-size: 11px; -fx-graphic-text-gap: 2");
    button.setOnAction(event -> model.choose(suggestion));
    return Widgets.named(button, ("Read as " + size + " " + format).strip());
  }

  /** The usual formats are listed, and any other order of channels can be typed. */
  private ComboBox<String> pixelFormat() {
    ComboBox<String> box = new ComboBox<>();
    box.getItems().add("");
    Arrays.stream(PixelFormat.values()).map(PixelFormat::word).forEach(box.getItems()::add);
    box.getItems().addAll("rgb333", "bgr233", "bgr565", "argb1555", "grey4", "grey8");
    box.setEditable(true);
    box.setPrefWidth(220);
    box.setPromptText("Automatic");
    box.setAccessibleText(Parameter.INPUT_PIXELS.label());
    box.getEditor().textProperty().bindBidirectional(model.pixels);
    return box;
  }

  private Form shape() {
    Form form = new Form();
    int found = model.candidate().enlargement();
    if (found > 1) {
      form.addRow(
          form.nextRow(),
          ImportFields.box("Undo enlargement", model.unscaled),
          Widgets.row(
              ImportFields.number("Enlargement", 2, Limits.MAX_SIDE, model.factor, model.unscaled),
              Widgets.hint("found " + found + "×")));
    }
    form.addRow(
        form.nextRow(),
        ImportFields.box(Parameter.RESIZE.label(), model.resized),
        ImportFields.size("New", model.newWidth, model.newHeight, model.resized));
    form.add(
        Widgets.shownWhen(ImportFields.box("Smooth, for photographs", model.smooth), model.resized),
        1,
        form.nextRow());
    form.addRow(
        form.nextRow(),
        ImportFields.box(Parameter.SLICE.label(), model.sliced),
        ImportFields.size("Cell", model.cellWidth, model.cellHeight, model.sliced));
    form.fieldWhen(
        model.sliced, "Margin", ImportFields.number("Margin", 0, Limits.MAX_SIDE, model.margin));
    form.fieldWhen(
        model.sliced, "Spacing", ImportFields.number("Spacing", 0, Limits.MAX_SIDE, model.spacing));
    return form;
  }

  private Form colors() {
    Form form = new Form();
    ComboBox<String> transparent =
        new ComboBox<>(FXCollections.observableArrayList("", "corner", "F0F", "000", "FFF"));
    transparent.setEditable(true);
    transparent.setPrefWidth(220);
    transparent.setPromptText("As in the file");
    transparent.setAccessibleHelp(
        "A colour to make transparent, such as F0F or FF00FF, or \"corner\" for the top-left pixel's.");
    Widgets.tip(transparent, transparent.accessibleHelpProperty());
    transparent.getEditor().textProperty().subscribe(model.transparent::set);
    form.field("Transparent", transparent);
    form.field(
        "Colours",
        ImportFields.choice(
            "Colours", List.of(ImportModel.Colors.values()), ChoicesView::label, model.colors));
    form.fieldWhen(
        model.colors.isEqualTo(ImportModel.Colors.REDUCE),
        "At most",
        ImportFields.number("Number of colours", 1, 4096, model.colorCount));
    form.fieldWhen(
        model.colors.isEqualTo(ImportModel.Colors.MAP),
        "Palette",
        ImportFields.palette("Palette to map to", bench, model.mapPalette));
    form.fieldWhen(
        model.takesDithering(),
        "Dithering",
        ImportFields.choice(
            "Dithering", List.of(Dither.values()), ChoicesView::label, model.dither));
    addRounding(form);
    return form;
  }

  private void addRounding(Form form) {
    if (model.candidate().needsRounding()) {
      form.field(
          "Rounding",
          ImportFields.choice(
              "Rounding",
              List.of(Rounding.values()),
              way -> way == Rounding.NEAREST ? "Nearest" : "Truncate, as scripts do",
              model.rounding));
    }
  }

  private static String label(ImportModel.Colors colors) {
    return switch (colors) {
      case KEEP -> "Keep all";
      case REDUCE -> "Reduce to a number";
      case MAP -> "Map to a palette";
    };
  }

  private static String label(Dither dither) {
    return switch (dither) {
      case NONE -> "None";
      case ORDERED -> "Ordered";
      case FLOYD_STEINBERG -> "Floyd–Steinberg";
    };
  }
}
