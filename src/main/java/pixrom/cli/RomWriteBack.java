package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.format.Exporter;
import pixrom.format.lucid.RomUpdate;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.format.registry.Input;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.FileTurn;
import pixrom.workspace.InputFiles;

/** {@code pixrom export INPUT --into ROM}: updates a Lucid font ROM in place. */
record RomWriteBack(
    Path input, InputOptions reading, ExportJob job, Path rom, boolean dryRun, Terminal terminal) {
  private static final String FORMAT = "lucid-cases";

  /** The one format that can be written back, refusing any other that {@code -f} names. */
  static Exporter exporter(@Nullable String format) {
    Exporter entries = Exporters.named(FORMAT);
    if (format != null && Exporters.named(format) != entries) {
      throw new InputException("--into updates a Lucid font ROM", "Use it with -f " + FORMAT + ".");
    }
    return entries;
  }

  void run() {
    Input read = reading.read(input, terminal);
    List<Item> chosen = job.choose(read.project(reading.settings(terminal), terminal));
    job.checkOptions(chosen).forEach(terminal::warn);
    FileTurn.run(rom, () -> apply(update((Font) chosen.get(0), read.isProject())));
  }

  private void apply(RomUpdate update) {
    update.warnings().forEach(terminal::warn);
    if (dryRun && update.changesAnything()) {
      terminal.out().println("--- " + rom);
      terminal.out().println("+++ " + rom);
      update.diff().forEach(terminal.out()::println);
    } else if (update.changesAnything()) {
      AtomicFile.write(rom, update.bytes());
    }
    terminal.err().println(rom + ": " + update.summary() + (dryRun ? " Nothing was written." : ""));
  }

  private RomUpdate update(Font font, boolean fromProject) {
    try {
      return RomUpdate.of(InputFiles.source(rom).bytes(), font, job.options(), fromProject);
    } catch (InputException fault) {
      throw fault.inFile(rom.toString());
    }
  }
}
