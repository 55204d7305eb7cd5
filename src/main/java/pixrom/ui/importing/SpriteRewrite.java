package pixrom.ui.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pixrom.format.Source;
import pixrom.format.convert.WordReading;
import pixrom.format.writeback.SpriteUpdate;
import pixrom.model.InputException;
import pixrom.model.Sprite;
import pixrom.ui.shell.Origins.Home;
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
  private static final Pattern PICTURE =
      Pattern.compile("(?i).*\\.(png|gif|bmp|jpe?g|ase|aseprite|piskel|pixrom)");

  private static final int WIDTH = 760;

  private final Workbench bench;

  /** The drawing that was last tried, unless its file could take it. */
  private Optional<Sprite> refused = Optional.empty();

  private record Plan(Path file, FileStamp stamp, SpriteUpdate update) {}

  SpriteRewrite(Workbench bench) {
    this.bench = bench;
  }

  void start() {
    Sprite sprite = bench.document().state().item(Sprite.class).orElseThrow();
    if (!bench.files().textIsUsable("Nothing was written")) {
      return;
    }
    Optional<Home> known = bench.origins().take(sprite.name()).filter(SpriteRewrite::holdsWords);
    known.ifPresent(home -> bench.origins().put(sprite.name(), home));
    // A mended drawing is for the same file. One that was refused as it is needs another.
    boolean again = refused.filter(sprite::equals).isPresent();
    refused = Optional.of(sprite);
    known
        .filter(home -> !again)
        .or(() -> pick(sprite, known))
        .ifPresent(
            home ->
                bench.readFile(
                    home.file(),
                    (file, feedback) -> plan(home, sprite),
                    plan -> ask(plan, sprite, home)));
  }

  private Optional<Home> pick(Sprite sprite, Optional<Home> known) {
    return bench
        .picker()
        .open("Choose the HDL, C or memory file to update")
        .map(Path::toAbsolutePath)
        .map(
            file ->
                known
                    .filter(home -> home.file().normalize().equals(file.normalize()))
                    .orElse(new Home(file, Optional.empty(), sprite.name(), WordReading.UNSAID)));
  }

  private static boolean holdsWords(Home home) {
    return Files.isRegularFile(home.file())
        && !PICTURE.matcher(String.valueOf(home.file().getFileName())).matches();
  }

  private static Plan plan(Home home, Sprite sprite) {
    Source source =
        home.folder()
            .map(folder -> InputFiles.source(home.file(), folder))
            .orElseGet(() -> InputFiles.source(home.file()));
    try {
      return new Plan(
          home.file(),
          FileStamp.of(source.bytes()),
          SpriteUpdate.of(source, sprite.withName(home.name()), home.reading()));
    } catch (InputException e) {
      throw e.inFile(home.file().toString());
    }
  }

  private void ask(Plan plan, Sprite sprite, Home home) {
    refused = Optional.empty();
    bench.origins().put(sprite.name(), home);
    if (!plan.update().changesAnything()) {
      bench.notices().status(plan.file().getFileName() + " already holds this sprite");
      return;
    }
    DiffView diff = new DiffView();
    diff.getItems().setAll(plan.update().diff());
    Label path = new Label(plan.file().toString());
    path.setMnemonicParsing(false);
    Label summary = new Label(plan.update().summary() + " The rest of the text stays as it is.");
    summary.setMnemonicParsing(false);
    summary.setWrapText(true);
    summary.setPrefWidth(WIDTH);
    VBox content = new VBox(8, path, summary, diff);
    content.setMinWidth(WIDTH);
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
    }
    AtomicFile.write(plan.file(), plan.update().bytes());
    return plan.update();
  }
}
