package pixrom.ui.importing;

import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pixrom.format.Source;
import pixrom.format.convert.WordReading;
import pixrom.format.writeback.SpriteUpdate;
import pixrom.model.InputException;
import pixrom.model.Sprite;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.DiffView;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.FileStamp;
import pixrom.workspace.FileTurn;
import pixrom.workspace.InputFiles;

/**
 * Shows what writing the sprite back into the file that it came from would change, and then writes
 * it.
 */
final class SpriteRewrite {
  private final Workbench bench;

  /** How each file was read when it was imported. */
  private final Map<Path, WordReading> readings;

  private record Plan(Path file, FileStamp stamp, SpriteUpdate update) {}

  SpriteRewrite(Workbench bench, Map<Path, WordReading> readings) {
    this.bench = bench;
    this.readings = readings;
  }

  void start() {
    Sprite sprite = bench.document().state().item(Sprite.class).orElseThrow();
    if (bench.files().textIsUsable("Nothing was written")) {
      // A file that cannot be written back stays forgotten, so that the next try asks for one.
      bench
          .origins()
          .take(sprite.name())
          .filter(readings::containsKey)
          .or(
              () ->
                  bench
                      .picker()
                      .open("Choose the HDL, C or memory file to update")
                      .map(Path::toAbsolutePath))
          .ifPresent(
              chosen -> {
                WordReading reading = readings.getOrDefault(chosen, WordReading.UNSAID);
                bench.readFile(
                    chosen,
                    (file, feedback) -> plan(file, sprite, reading),
                    plan -> ask(plan, sprite, reading));
              });
    }
  }

  private static Plan plan(Path file, Sprite sprite, WordReading reading) {
    Source source = InputFiles.source(file);
    try {
      return new Plan(file, FileStamp.of(source.bytes()), SpriteUpdate.of(source, sprite, reading));
    } catch (InputException e) {
      throw e.inFile(file.toString());
    }
  }

  private void ask(Plan plan, Sprite sprite, WordReading reading) {
    bench.origins().put(sprite.name(), plan.file());
    readings.put(plan.file(), reading);
    DiffView diff = new DiffView();
    diff.getItems().setAll(plan.update().diff());
    Label path = new Label(plan.file().toString());
    path.setMnemonicParsing(false);
    VBox content =
        new VBox(
            8,
            path,
            new Label(plan.update().summary() + " The rest of the file stays as it is."),
            diff);
    content.setPrefWidth(620);
    bench
        .dialogs()
        .form(
            "Write back to " + plan.file().getFileName(),
            "Write",
            content,
            () -> FileTurn.get(plan.file(), () -> write(plan)))
        .ifPresent(
            written ->
                bench.notices().status(plan.file().getFileName() + ": " + written.summary()));
  }

  private static SpriteUpdate write(Plan plan) {
    if (plan.stamp().changedOnDisk(plan.file())) {
      throw new InputException(
          "the file has changed since this difference was made", "Cancel, and write back again.");
    } else if (plan.update().changesAnything()) {
      AtomicFile.write(plan.file(), plan.update().bytes());
    }
    return plan.update();
  }
}
