package pixrom.cli;

import java.nio.file.Path;
import pixrom.format.convert.WordReading;
import pixrom.format.writeback.SpriteUpdate;
import pixrom.model.InputException;
import pixrom.model.Sprite;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.FileTurn;
import pixrom.workspace.InputFiles;

/** {@code pixrom export INPUT --into FILE}: redraws a sprite in the user's own file. */
record SpriteWriteBack(
    Sprite sprite, WordReading reading, Path file, boolean dryRun, Terminal terminal) {
  void run() {
    FileTurn.run(file, this::write);
  }

  private void write() {
    SpriteUpdate update;
    try {
      update = SpriteUpdate.of(InputFiles.source(file), sprite, reading);
    } catch (InputException fault) {
      throw fault.inFile(file.toString());
    }
    if (dryRun && update.changesAnything()) {
      terminal.out().println("--- " + file);
      terminal.out().println("+++ " + file);
      update.diff().forEach(terminal.out()::println);
    } else if (update.changesAnything()) {
      AtomicFile.write(file, update.bytes());
    }
    terminal
        .err()
        .println(file + ": " + update.summary() + (dryRun ? " Nothing was written." : ""));
  }
}
