package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pixrom.board.kit.GameSource;
import pixrom.hdl.Language;
import pixrom.model.InputException;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.EditableSource;

/**
 * A plain editor for one of the design's sources, beside its picture. A game's rules come first.
 */
final class SourcePane extends VBox {
  private static final String SAVE = "Save";

  final Tab tab = new Tab("Source", this);
  final Action save;

  private final CheckModel model;
  private final Dialogs dialogs;
  private final ButtonBase saveButton;
  private final ComboBox<Path> choice =
      Widgets.choice("Source file", List.of(), this::nameOf, Path.of(""));
  private final TextArea text = new TextArea();
  private final Label refusal = Widgets.hint("");
  private final ObjectProperty<Optional<EditableSource>> open =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanBinding edited =
      Bindings.createBooleanBinding(
          () -> open.get().filter(read -> !read.text().equals(text.getText())).isPresent(),
          open,
          text.textProperty());

  /** The list's value is being set here, which is no choice of the user's. */
  private boolean listing;

  /** The window whose closing would lose an edit is {@code owner}. */
  SourcePane(CheckModel model, Dialogs dialogs, Stage owner) {
    this.model = model;
    this.dialogs = dialogs;
    getStyleClass().add("play-source");
    save = Action.of("Save and run", this::save).keys("Shortcut+S").enabledWhen(edited);
    saveButton = save.button();
    text.setAccessibleText("Source text");
    text.disableProperty().bind(open.map(Optional::isEmpty));
    text.setPrefSize(0, 0);
    setVgrow(text, Priority.ALWAYS);
    refusal.getStyleClass().add("panel-body");
    getChildren()
        .addAll(bar(), Widgets.shownWhen(refusal, refusal.textProperty().isNotEmpty()), text);
    choice.valueProperty().subscribe((was, now) -> chosen(was));
    model.files.subscribe(this::list);
    model.phase.subscribe(this::refresh);
    tab.selectedProperty().subscribe(this::refresh);
    owner.addEventFilter(
        WindowEvent.WINDOW_CLOSE_REQUEST,
        event -> {
          if (!mayLeave()) {
            event.consume();
          }
        });
  }

  /** Names what follows a click on the button that saves. Its shortcut leaves the caret be. */
  void onRun(Runnable next) {
    saveButton.addEventHandler(ActionEvent.ACTION, event -> next.run());
  }

  private HBox bar() {
    choice.setPrefWidth(200);
    saveButton.getStyleClass().add(Styles.ACCENT);
    ButtonBase revert = Action.of("Revert", this::read).enabledWhen(edited).button();
    Label line = Widgets.hint("");
    line.textProperty()
        .bind(text.caretPositionProperty().map(caret -> "Line " + lineAt(caret.intValue())));
    HBox bar = Widgets.row(choice, line, errorLink(), Widgets.spacer(), revert, saveButton);
    Stream.of(line, revert, saveButton).forEach(each -> each.setMinWidth(USE_PREF_SIZE));
    bar.getStyleClass().add("panel-body");
    return bar;
  }

  private long lineAt(int caret) {
    return 1 + text.getText().chars().limit(caret).filter(each -> each == '\n').count();
  }

  /** Leads to the line of which the design's error speaks. */
  private Hyperlink errorLink() {
    Hyperlink link = new Hyperlink("Go to the error");
    link.setMinWidth(USE_PREF_SIZE);
    link.setOnAction(event -> blamed().ifPresent(this::goTo));
    return Widgets.shownWhen(
        link,
        Bindings.createBooleanBinding(
            () -> blamed().isPresent(), model.failure, choice.getItems()));
  }

  private record Place(Path file, int line) {}

  private Optional<Place> blamed() {
    for (Path file : choice.getItems()) {
      Matcher named =
          Pattern.compile("^" + Pattern.quote(file.toString()) + ", line (\\d{1,9})")
              .matcher(model.failure.get());
      if (named.find()) {
        return Optional.of(new Place(file, Integer.parseInt(named.group(1))));
      }
    }
    return Optional.empty();
  }

  private void goTo(Place place) {
    choice.setValue(place.file());
    if (place.file().equals(choice.getValue())) {
      List<String> lines = text.getText().lines().limit(place.line()).toList();
      int end = String.join("\n", lines).length();
      text.requestFocus();
      text.selectRange(end, lines.isEmpty() ? 0 : end - lines.get(lines.size() - 1).length());
    }
  }

  /** Its name, after its folder's if another file has that name too. */
  private String nameOf(Path file) {
    String name = FileNames.name(file);
    boolean shared =
        choice.getItems().stream().map(FileNames::name).filter(name::equals).count() > 1;
    return shared ? FileNames.name(FileNames.folderOf(file)) + "/" + name : name;
  }

  private static boolean isRules(Path file) {
    return Stream.of(Language.VHDL, Language.VERILOG, Language.LUCID)
        .map(GameSource::rulesPath)
        .anyMatch(file::endsWith);
  }

  /** A file that is being edited stays, even if the design no longer has it. */
  private void list(List<Path> files) {
    Path shown = choice.getValue();
    List<Path> sources =
        Stream.concat(files.stream(), Stream.ofNullable(edited.get() ? shown : null))
            .filter(file -> FileKind.of(file).isSource())
            .distinct()
            .sorted(
                Comparator.comparing((Path file) -> !isRules(file)).thenComparing(FileNames::name))
            .toList();
    tab.setText(sources.stream().anyMatch(SourcePane::isRules) ? "Rules" : "Source");
    tab.setDisable(sources.isEmpty());
    if (!sources.equals(choice.getItems())) {
      listing = true;
      choice.getItems().setAll(sources);
      choice.setValue(
          sources.stream()
              .filter(file -> file.equals(shown))
              .findFirst()
              .or(() -> sources.stream().findFirst())
              .orElse(null));
      listing = false;
    }
    refresh();
  }

  private void chosen(Path was) {
    if (listing) {
      return;
    }
    if (mayLeave()) {
      read();
    } else {
      listing = true;
      choice.setValue(was);
      listing = false;
    }
  }

  /** Shows what another program has saved, unless that would lose an edit. */
  private void refresh() {
    boolean current =
        open.get()
            .filter(read -> read.file().equals(choice.getValue()) && !read.changedOnDisk())
            .isPresent();
    if (tab.isSelected() && !edited.get() && !current) {
      read();
    }
  }

  private void read() {
    try {
      open.set(Optional.ofNullable(choice.getValue()).map(EditableSource::read));
      refusal.setText("");
    } catch (InputException unfit) {
      open.set(Optional.empty());
      refusal.setText(unfit.getMessage());
    }
    text.setText(open.get().map(EditableSource::text).orElse(""));
  }

  /** Offers to save an edit, and says whether it may now go. */
  private boolean mayLeave() {
    return !edited.get()
        || dialogs
            .choose(
                "Save changes to " + FileNames.name(open.get().orElseThrow().file()) + "?",
                "Changes that you do not save will be lost.",
                SAVE,
                "Don't save")
            .map(answer -> !answer.equals(SAVE) || save())
            .orElse(false);
  }

  /** The design's watch sees the file change, and starts it again. */
  private boolean save() {
    EditableSource read = open.get().orElseThrow();
    String name = FileNames.name(read.file());
    if (read.changedOnDisk()
        && !dialogs.confirm(
            name + " has changed on disk",
            "Another program has saved it since it was read here. Overwriting it loses what it"
                + " holds now.",
            "Overwrite")) {
      return false;
    }
    try {
      open.set(Optional.of(read.save(text.getText())));
      return true;
    } catch (InputException failure) {
      dialogs.error(name + " was not saved", failure);
      return false;
    }
  }
}
