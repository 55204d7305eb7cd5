package pixrom.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;
import pixrom.model.Mention;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** Lists the pictures of a project's folder, for the user to tick those that are wanted. */
final class FolderDialog {
  private static final int COLUMN_WIDTH = 400;
  private static final int THUMBNAIL_SIDE = 40;

  private record Row(ObjectProperty<FolderEntry> entry, BooleanProperty ticked) {
    Row(FolderEntry entry) {
      this(
          new SimpleObjectProperty<>(entry),
          new SimpleBooleanProperty(entry.canBeImported() && !entry.mayBeLogic()));
    }

    void tick(boolean wanted) {
      ticked.set(wanted && entry.get().canBeImported());
    }
  }

  private final Workbench bench;
  private final ListView<Row> list = new ListView<>();
  private final PictureView preview = new PictureView(COLUMN_WIDTH, 230);
  private final Label summary = plain();
  private final Label notes = plain();
  private final List<String> passedOver;

  /**
   * @param passedOver what was said of the files that could not be read
   */
  FolderDialog(Workbench bench, List<FolderEntry> entries, List<String> passedOver) {
    this.bench = bench;
    this.passedOver = passedOver;
    list.getItems().setAll(entries.stream().map(Row::new).toList());
  }

  /** What a function makes of the ticked entries, unless the user cancels. */
  <T> Optional<T> show(String name, Function<List<FolderEntry>, T> use) {
    HBox content = new HBox(18, choices(), details());
    content.setMinWidth(2 * COLUMN_WIDTH + content.getSpacing());
    list.getSelectionModel().selectedItemProperty().subscribe(this::describe);
    list.getSelectionModel()
        .select(
            list.getItems().stream()
                .filter(row -> row.ticked.get())
                .findFirst()
                .orElse(list.getItems().get(0)));
    return bench
        .dialogs()
        .form("Pictures in " + name, "Import", content, () -> use.apply(ticked()));
  }

  private List<FolderEntry> ticked() {
    List<FolderEntry> ticked =
        list.getItems().stream()
            .filter(row -> row.ticked.get())
            .map(row -> row.entry.get())
            .toList();
    if (ticked.isEmpty()) {
      throw new InputException("no picture is ticked", "Tick those that you want.");
    }
    return ticked;
  }

  private VBox choices() {
    list.setId("folder-pictures");
    list.setAccessibleText("Pictures");
    list.setPrefSize(COLUMN_WIDTH, 380);
    list.setCellFactory(view -> new RowCell());
    list.setOnKeyPressed(
        event -> {
          Row row = list.getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.SPACE && row != null) {
            row.tick(!row.ticked.get());
          }
        });
    Button all = new Button("Tick all");
    all.setOnAction(event -> list.getItems().forEach(row -> row.tick(true)));
    Button none = new Button("Tick none");
    none.setOnAction(event -> list.getItems().forEach(row -> row.tick(false)));
    return new VBox(8, list, Widgets.row(all, none));
  }

  private VBox details() {
    preview.setAccessibleText("Preview at 12 bits");
    summary.getStyleClass().add(Styles.TEXT_BOLD);
    notes.setId("import-notes");
    VBox texts = new VBox(8, wrapped(notes));
    if (!passedOver.isEmpty()) {
      Label passed = wrapped(plain());
      passed.setText(String.join("\n", passedOver));
      TitledPane pane = new TitledPane("Files that were passed over: " + passedOver.size(), passed);
      pane.setExpanded(false);
      pane.setAnimated(false);
      texts.getChildren().add(pane);
    }
    ScrollPane scroll = new ScrollPane(texts);
    scroll.setFitToWidth(true);
    scroll.setPrefSize(COLUMN_WIDTH, 117);
    Button options = new Button("Change its size or colours…");
    options.setOnAction(event -> change(list.getSelectionModel().getSelectedItem()));
    options.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    return new VBox(8, preview, summary, scroll, options);
  }

  private void describe(@Nullable Row row) {
    if (row == null) {
      return;
    }
    FolderEntry entry = row.entry.get();
    ImportOutcome outcome = entry.outcome();
    preview.show(ContactSheet.of(outcome.project()));
    summary.setText(entry.canBeImported() ? outcome.summary() : "This cannot be imported");
    notes.setText(
        Stream.of(
                Stream.of(
                        "Nothing in the design settles how to read it. This is the likeliest way.")
                    .filter(text -> entry.guessed()),
                outcome.refusal().map(refusal -> refusal.problem() + ".").stream(),
                outcome.warnings().stream().map(FolderDialog::withoutOptions))
            .flatMap(messages -> messages)
            .map(Dialogs::sentence)
            .collect(Collectors.joining("\n")));
  }

  /** The fields that a warning speaks of are in another dialog. */
  private static String withoutOptions(String warning) {
    return Stream.of(warning.split("(?<=\\.) (?=[A-Z])"))
        .filter(sentence -> warning.startsWith(sentence) || Mention.in(sentence).isEmpty())
        .collect(Collectors.joining(" "));
  }

  private void change(Row row) {
    FolderEntry old = row.entry.get();
    bench
        .jobs()
        .run(
            "Reading " + old.name(),
            old::candidate,
            candidate -> {
              ImportModel model = new ImportModel(candidate);
              ImportDialog.show(model, bench, old.name())
                  .ifPresent(
                      settings ->
                          bench
                              .jobs()
                              .run(
                                  "Reading " + old.name(),
                                  job -> model.convert(settings, job),
                                  outcome ->
                                      replace(
                                          row,
                                          new FolderEntry(
                                              old.picture(), settings.reading(), outcome, false))));
            });
  }

  private void replace(Row row, FolderEntry entry) {
    row.entry.set(entry);
    row.tick(true);
    list.refresh();
    describe(list.getSelectionModel().getSelectedItem());
  }

  private static Label plain() {
    Label label = new Label();
    label.setMnemonicParsing(false);
    return label;
  }

  private static Label wrapped(Label label) {
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  private static final class RowCell extends ListCell<Row> {
    private final CheckBox box = new CheckBox();
    private final PictureView thumbnail = new PictureView(THUMBNAIL_SIDE, THUMBNAIL_SIDE);
    private final Label name = plain();
    private final Label file = plain();
    private final HBox all = Widgets.row(box, thumbnail, new VBox(name, file));
    private @Nullable Row shown;

    RowCell() {
      all.setFillHeight(false);
      box.setFocusTraversable(false);
      box.setMinWidth(Region.USE_PREF_SIZE);
      file.getStyleClass().add(Styles.TEXT_MUTED);
      file.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
      // A long path is shortened, and does not widen the list.
      setPrefWidth(0);
      setStyle("-fx-cell-size: " + (THUMBNAIL_SIDE + 8));
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      if (shown != null) {
        box.selectedProperty().unbindBidirectional(shown.ticked);
      }
      shown = row;
      setGraphic(row == null ? null : all);
      if (row != null) {
        FolderEntry entry = row.entry.get();
        box.selectedProperty().bindBidirectional(row.ticked);
        box.setDisable(!entry.canBeImported());
        box.setAccessibleText("Import " + entry.name());
        thumbnail.show(ContactSheet.of(entry.outcome().project()));
        name.setText(
            entry.name()
                + (entry.mayBeLogic()
                    ? " (may be logic)"
                    : entry.guessed() ? " (size guessed)" : ""));
        file.setText(entry.picture().input().label());
        setAccessibleText(name.getText() + ", in " + file.getText());
      }
    }
  }
}
