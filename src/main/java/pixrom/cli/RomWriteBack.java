package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pixrom.format.Exporter;
import pixrom.format.FileWords;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.WordReading;
import pixrom.format.lucid.RomUpdate;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.format.registry.Input;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Mention;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.FileTurn;
import pixrom.workspace.InputFiles;

/**
 * {@code pixrom export INPUT --into ROM}: updates a Lucid font ROM, or a sprite's words, in place.
 *
 * @param anyKind whether no format is named, so that the item may be a sprite
 */
record RomWriteBack(
    Path input,
    InputOptions reading,
    ExportJob job,
    boolean anyKind,
    Path rom,
    boolean dryRun,
    Terminal terminal) {
  private static final String FORMAT = "lucid-cases";

  /** The one format that can be written back, refusing any other that {@code -f} names. */
  static Exporter exporter(@Nullable String format) {
    Exporter entries = Exporters.named(FORMAT);
    if (format != null && Exporters.named(format) != entries) {
      throw new InputException(
          "--into updates a Lucid font ROM, or a sprite in the format that its file has",
          "Use it with -f " + FORMAT + ", or with no -f.");
    }
    return entries;
  }

  void run() {
    Input read = reading.read(input, terminal);
    ImportSettings settings = reading.settings(terminal);
    // What is said about words is for the file that is written, unless INPUT has words too.
    boolean words = read.contents().stream().anyMatch(FileWords.class::isInstance);
    Project project =
        read.project(words ? settings : settings.withReading(WordReading.UNSAID), terminal);
    Optional<Sprite> sprite = anyKind ? sprite(project) : Optional.empty();
    if (sprite.isPresent()) {
      job.options()
          .texts()
          .keySet()
          .forEach(
              option ->
                  terminal.warn(
                      Mention.of(option) + " has no effect: the file keeps its own form."));
      new SpriteWriteBack(sprite.get(), settings.reading(), rom, dryRun, terminal).run();
      return;
    }
    List<Item> chosen = job.choose(project);
    job.checkOptions(chosen).forEach(terminal::warn);
    FileTurn.run(rom, () -> apply(update((Font) chosen.get(0), read.isProject())));
  }

  /** The sprite that is named; with no name, the first, unless a font is meant for a Lucid file. */
  private Optional<Sprite> sprite(Project project) {
    if (job.items().size() == 1) {
      return project.find(Sprite.class, job.items().get(0));
    }
    boolean lucid = rom.toString().toLowerCase(Locale.ROOT).endsWith(".luc");
    List<Sprite> sprites = project.all(Sprite.class);
    boolean font =
        !project.all(Font.class).isEmpty()
            && (lucid
                || sprites.isEmpty()
                || InputFiles.source(rom).head().matches("(?is).*\\bfont\\s*=.*"));
    if (!font && job.items().isEmpty() && sprites.size() > 1) {
      throw new InputException(
              "it holds several sprites", "Name the one to write with " + Parameter.ITEM + ".")
          .inFile(input.toString());
    }
    return font || !job.items().isEmpty() ? Optional.empty() : sprites.stream().findFirst();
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
