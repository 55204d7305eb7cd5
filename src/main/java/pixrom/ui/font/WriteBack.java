package pixrom.ui.font;

import java.nio.file.Path;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pixrom.format.ExportOptions;
import pixrom.format.Options;
import pixrom.format.lucid.RomUpdate;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.ui.shell.Origins;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.DiffView;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.FileStamp;
import pixrom.workspace.FileTurn;
import pixrom.workspace.InputFiles;

/** Shows what writing a font into a user's Lucid ROM would change, and then writes it. */
final class WriteBack {
  private static final Options EVERY_GLYPH = Options.NONE.with(ExportOptions.CODES, "00-FF");

  private final Workbench bench;

  WriteBack(Workbench bench) {
    this.bench = bench;
  }

  /** The two updates that the user can choose between, and what the file held. */
  private record Plan(Path file, FileStamp stamp, RomUpdate changes, RomUpdate everything) {
    static Plan of(Path file, Font font) {
      byte[] rom = InputFiles.source(file).bytes();
      try {
        return new Plan(
            file,
            FileStamp.of(rom),
            RomUpdate.of(rom, font, Options.NONE, true),
            RomUpdate.of(rom, font, EVERY_GLYPH, true));
      } catch (InputException e) {
        throw e.inFile(file.toString());
      }
    }
  }

  void start() {
    if (!bench.files().textIsUsable("Nothing was written")) {
      return;
    }
    Font font = FontChoice.inUse(bench.document().state()).orElseThrow();
    // A file that can no longer be read stays forgotten, so that the next try asks for one.
    bench
        .origins()
        .take(font.name())
        .map(Origins.Home::file)
        .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".luc"))
        .ifPresentOrElse(file -> read(file, font), () -> choose(font));
  }

  private void read(Path rom, Font font) {
    bench.readFile(rom, (file, feedback) -> Plan.of(file, font), plan -> ask(plan, font));
  }

  private void choose(Font font) {
    bench.picker().open("Choose the Lucid font ROM to update").ifPresent(file -> read(file, font));
  }

  /** The file's whole path, and a way to choose another. */
  private Node target(Path file, Font font) {
    Label path = new Label(file.toString());
    path.setMnemonicParsing(false);
    path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    Hyperlink another = new Hyperlink("Choose another file…");
    another.setMinWidth(Region.USE_PREF_SIZE);
    another.setOnAction(
        event -> {
          another.getScene().getWindow().hide();
          Platform.runLater(() -> choose(font));
        });
    return Widgets.row(path, Widgets.spacer(), another);
  }

  private void ask(Plan plan, Font font) {
    bench.origins().put(font.name(), plan.file());
    CheckBox everything = new CheckBox("Write every glyph that differs, not only my changes");
    CheckBox rebase = new CheckBox("Afterwards, count changes from what was written");
    rebase.setSelected(true);
    ObservableValue<RomUpdate> update =
        everything.selectedProperty().map(all -> all ? plan.everything() : plan.changes());
    Label summary = new Label();
    Label warnings = Widgets.hint("");
    DiffView diff = new DiffView();
    update.subscribe(
        chosen -> {
          summary.setText("Entries: " + chosen.summary() + " The rest of the file stays as it is.");
          warnings.setText(Wording.of(String.join("\n", chosen.warnings())));
          diff.getItems().setAll(chosen.diff());
        });
    VBox content =
        new VBox(
            8,
            target(plan.file(), font),
            summary,
            diff,
            Widgets.shownWhen(warnings, warnings.textProperty().isNotEmpty()),
            everything,
            rebase);
    content.setPrefWidth(620);
    Widgets.style(content, WriteBack.class, "font.css");
    bench
        .dialogs()
        .form(
            "Write back to " + plan.file().getFileName(),
            "Write",
            content,
            () -> write(plan, update.getValue()))
        .ifPresent(
            written -> {
              if (rebase.isSelected()) {
                bench
                    .document()
                    .edit(
                        "Move the baseline",
                        project ->
                            project
                                .find(Font.class, font.name())
                                .filter(font::equals)
                                .map(same -> project.with(written.rebase(same)))
                                .orElse(project));
              }
              bench.notices().status(plan.file().getFileName() + ": " + written.summary());
            });
  }

  private static RomUpdate write(Plan plan, RomUpdate update) {
    return FileTurn.get(plan.file(), () -> writeInTurn(plan, update));
  }

  private static RomUpdate writeInTurn(Plan plan, RomUpdate update) {
    if (plan.stamp().changedOnDisk(plan.file())) {
      throw new InputException(
          "the file has changed since this difference was made", "Cancel, and write back again.");
    }
    if (update.changesAnything()) {
      AtomicFile.write(plan.file(), update.bytes());
    }
    return update;
  }
}
