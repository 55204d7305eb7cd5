package pixrom.ui.board;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import pixrom.board.Board;
import pixrom.board.kit.Kit;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.ZoomView;
import pixrom.video.Modes;

/** The kit dialog's content: the choices, and beside them what the board will show and use. */
final class KitView extends VBox {
  private static final double FIELD_WIDTH = 230;
  private static final double PREVIEW_WIDTH = 342;
  private static final double PREVIEW_HEIGHT = 240;
  private static final double NOTES_HEIGHT = 64;
  private static final String CONTENTS =
      "A kit holds the design, its pins, a build script, a self-checking bench and a README. ";

  private static final String GAME_CONTENTS =
      "A game has all the project's scenes, buttons and collisions. You write only rtl/game, which pixrom then leaves alone. ";

  private final KitViewModel model;
  private final FilePicker picker;
  private final Dialogs dialogs;
  private final ZoomView preview = new ZoomView();
  private final Label facts = Widgets.hint("");
  private final Label notes = new Label();

  KitView(KitViewModel model, FilePicker picker, Dialogs dialogs) {
    super(10);
    this.model = model;
    preview.setMinSize(PREVIEW_WIDTH, PREVIEW_HEIGHT);
    preview.setMaxSize(PREVIEW_WIDTH, PREVIEW_HEIGHT);
    this.picker = picker;
    this.dialogs = dialogs;
    preview.setAccessibleText("What the board will show");
    facts.setId("kit-facts");
    facts.setPrefWidth(FIELD_WIDTH + PREVIEW_WIDTH);
    notes.setId("kit-notes");
    notes.setWrapText(true);
    notes.setAlignment(Pos.TOP_LEFT);
    notes.setPrefSize(FIELD_WIDTH + PREVIEW_WIDTH, NOTES_HEIGHT);
    notes.setMaxWidth(Double.MAX_VALUE);
    Widgets.tip(notes, notes.textProperty());
    getChildren().addAll(new HBox(16, form(), preview), folderRow(), facts, notes);
    setMinWidth(USE_PREF_SIZE);
    model.plan.subscribe(this::show);
  }

  private Form form() {
    Form form = new Form();
    ObservableList<Item> items = FXCollections.observableArrayList(model.items());
    form.field(
        "Show",
        choice("Show", items, each -> each.name() + " (" + each.kind().word() + ")", model.item));
    Spinner<Integer> scale =
        form.fieldWhen(model.scalable(), "Scale", Widgets.number("Scale", 1, Limits.MAX_SCALE, 1));
    scale.getValueFactory().valueProperty().bindBidirectional(model.scale);
    ComboBox<Board> board = choice("Board", model.boards, Board::title, model.board);
    ButtonBase own =
        Action.of("Use a board file…", this::pickBoard)
            .icon(MaterialDesignF.FILE_COG_OUTLINE)
            .iconButton();
    own.setFocusTraversable(true);
    form.field("Board", Widgets.row(board, own)).setAccessibleText(null);
    form.field("Language", choice("Language", model.languages, KitView::title, model.language));
    form.field("Mode", choice("Mode", model.modes, VideoMode::name, model.mode));
    ObservableList<Optional<PixelFormat>> formats = FXCollections.observableArrayList();
    formats.add(Optional.empty());
    Kit.PIXEL_FORMATS.forEach(format -> formats.add(Optional.of(format)));
    form.field("Pixels", choice("Pixels", formats, KitView::title, model.pixels));
    CheckBox game =
        Widgets.named(
            new CheckBox("A game, with a file for my rules"), "A game, with a file for my rules");
    game.selectedProperty().bindBidirectional(model.game);
    form.field("Kind", game).setAccessibleText(game.getText());
    return form;
  }

  private static <T> ComboBox<T> choice(
      String name, ObservableList<T> choices, Function<T, String> label, ObjectProperty<T> chosen) {
    ComboBox<T> box = Widgets.choice(name, choices, label, chosen.get());
    box.setItems(choices);
    box.valueProperty().bindBidirectional(chosen);
    box.setVisibleRowCount(Modes.ALL.size() + 1);
    box.setPrefWidth(FIELD_WIDTH);
    box.setMaxWidth(Double.MAX_VALUE);
    return box;
  }

  private HBox folderRow() {
    TextField folder = Widgets.named(new TextField(), "Folder");
    folder.textProperty().bindBidirectional(model.folder);
    HBox.setHgrow(folder, Priority.ALWAYS);
    Action browse =
        Action.of(
            "Choose…",
            () ->
                picker
                    .folder("Folder for the kit")
                    .ifPresent(path -> model.folder.set(path.toString())));
    return Widgets.row(new Label("Folder"), folder, browse.button());
  }

  private void pickBoard() {
    try {
      picker.open("Use a board file").ifPresent(model::useBoardFile);
    } catch (InputException refusal) {
      dialogs.error("That board file cannot be used", refusal);
    }
  }

  private void show(KitPlan plan) {
    preview.show(plan.picture());
    // Two lines even when there is nothing to say, so that the dialog keeps its size.
    facts.setText(
        plan.kit()
            .map(
                kit ->
                    "Pixel clock: "
                        + kit.clocking().describe()
                        + "\nMemory: "
                        + kit.cost().summary())
            .orElse(" \n "));
    if (plan.notes().isEmpty()) {
      notes.setText((model.game.get() ? GAME_CONTENTS : CONTENTS) + model.board.get().note());
      notes.getStyleClass().setAll("label", Styles.TEXT_MUTED);
    } else {
      notes.setText(String.join(" ", plan.notes()));
      notes
          .getStyleClass()
          .setAll("label", plan.kit().isPresent() ? Styles.WARNING : Styles.DANGER);
    }
  }

  private static String title(Language language) {
    String name = language.name();
    return language == Language.VHDL
        ? name
        : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }

  private static String title(Optional<PixelFormat> pixels) {
    return pixels
        .map(format -> format == PixelFormat.INDEX ? "Indexed, with a palette" : "12-bit")
        .orElse("12-bit, or indexed to fit");
  }
}
