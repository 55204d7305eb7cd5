package pixrom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.format.Export;
import pixrom.format.Exporter;
import pixrom.format.convert.ImportSettings;
import pixrom.format.lucid.RomUpdate;
import pixrom.format.project.ProjectFile;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.format.registry.Input;
import pixrom.memory.Memory;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.ExportCost;
import pixrom.workspace.InputFiles;
import pixrom.workspace.Recipes;

/** {@code pixrom export}. */
@Command(
    name = "export",
    sortOptions = false,
    description = {
      "Writes a sprite, font, screen or palette as HDL, a memory file or an image.",
      "'pixrom formats' lists the formats, and 'pixrom formats FORMAT' the options that each takes."
    },
    footer = {
      "",
      "Examples:",
      "  pixrom export samples/bird.pixrom -f vhdl-enum --snippet",
      "  pixrom export photo.png -o photo.coe --board basys3",
      "  pixrom export photo.png -o photo.mem --pixels index --colors 16",
      "  pixrom export old.coe -o new.mif",
      "  pixrom export game.pixrom -f lucid-cases --into vga_font_rom.luc --dry-run",
      "  pixrom export game.pixrom --all --watch"
    })
final class ExportCommand implements Callable<Integer> {
  private static final String ROM_ENTRIES = "lucid-cases";

  private final Terminal terminal;
  private final List<pixrom.format.Option<?>> formatOptions = Exporters.options();
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "A project, or anything importable.")
  private Path input = Path.of("");

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      order = 1,
      description =
          "vhdl-enum, vhdl-array, vhdl-rom, verilog-rom, lucid-cases, lucid-font, lucid-screen, lucid-array, coe, mif, mem, memb, ihex, gowin-mi, logisim, bin, c, png, gif, gpl or bdf. Default: by OUT's extension.")
  private @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 2,
      description = "The file to write. Default: standard output, for text.")
  private @Nullable Path output;

  @Option(
      names = "--item",
      paramLabel = "NAME",
      order = 3,
      description =
          "What to export. Default: the first that fits the format. Repeat it to put several into one VHDL package.")
  private List<String> items = new ArrayList<>();

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      order = 4,
      description =
          "Report the block RAM that it takes on this board, and warn if it does not fit.")
  private @Nullable String board;

  @Option(
      names = "--into",
      paramLabel = "FILE",
      order = 5,
      description =
          "Update a Lucid font ROM in place: with a project's changed glyphs, or all of another file's.")
  private @Nullable Path into;

  @Option(
      names = "--dry-run",
      order = 6,
      description = "Write nothing. Show what --into would change, or what an export would lose.")
  private boolean dryRun;

  @Option(
      names = "--save-recipe",
      order = 7,
      description = "Keep this export in the project, for --all to repeat.")
  private boolean saveRecipe;

  @Option(
      names = "--all",
      order = 8,
      description = "Run the project's saved recipes. Unchanged outputs are not touched.")
  private boolean all;

  @Option(names = "--watch", order = 9, description = "Export again whenever INPUT changes.")
  private boolean watch;

  @Option(
      names = "--allow-outside",
      order = 10,
      description = "Let recipes write outside the project's folder, and to hidden files.")
  private boolean allowOutside;

  @Mixin private InputOptions reading = new InputOptions();

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Spec
  void addFormatOptions(CommandSpec command) {
    OptionFlags.addTo(command, formatOptions);
  }

  @Override
  public Integer call() {
    Runnable work = work();
    if (watch) {
      refuseWith("--watch", "--dry-run", "--save-recipe");
      Watcher.watch(input, work, terminal);
    } else {
      work.run();
    }
    return ExitCode.DONE;
  }

  /** Runs a command line that picocli has not seen. */
  void run(PlainExport line) {
    input = line.input();
    format = line.format();
    output = line.output();
    reading = new InputOptions(line.rounding());
    export(new ExportJob(exporter(), items, line.options()));
  }

  private Runnable work() {
    if (all || (watch && format == null && output == null && into == null)) {
      refuseWith(
          "--all",
          spec.options().stream()
              .map(flag -> flag.longestName())
              .filter(flag -> !List.of("--all", "--watch", "--allow-outside").contains(flag))
              .toArray(String[]::new));
      return new RecipeExport(input, allowOutside, terminal)::run;
    }
    ExportJob job = new ExportJob(exporter(), items, OptionFlags.read(spec, formatOptions));
    Path rom = into;
    if (rom == null) {
      return () -> export(job);
    }
    refuseWith("--into", "--output", "--save-recipe", "--board");
    if (job.exporter() != Exporters.named(ROM_ENTRIES)) {
      throw new InputException(
          "--into updates a Lucid font ROM", "Use it with -f " + ROM_ENTRIES + ".");
    }
    return () -> update(job, rom);
  }

  private void refuseWith(String flag, String... others) {
    for (String other : others) {
      if (spec.commandLine().getParseResult().hasMatchedOption(other)) {
        throw new InputException(
            flag + " cannot be used with " + other, "Leave out one of the two.");
      }
    }
  }

  private Exporter exporter() {
    if (format != null) {
      return Exporters.named(format);
    }
    if (into != null) {
      return Exporters.named(ROM_ENTRIES);
    }
    if (output == null) {
      throw new InputException(
          "no format is given",
          "Add -f FORMAT, -o OUT, or --all for the project's recipes. 'pixrom formats' lists the formats.");
    }
    return Exporters.forFile(String.valueOf(output.getFileName()));
  }

  private void export(ExportJob job) {
    Destination destination = Destination.of(output, terminal);
    if (output == null && !dryRun && !job.exporter().format().syntax().text()) {
      throw new InputException(
          job.exporter().format().name() + " is not text",
          "Name a file with -o, or use -o - for a pipe.");
    }
    Optional<Board> target = board == null ? Optional.empty() : Optional.of(Boards.find(board));
    Input read = reading.read(input, terminal);
    ImportSettings settings = reading.settings(terminal);
    Optional<Memory> words = job.keepsWords() ? read.words(settings) : Optional.empty();
    Project project = words.isPresent() ? Project.EMPTY : read.project(settings, terminal);
    Export export =
        words.isPresent()
            ? job.prepare(words.get(), destination.fileName())
            : job.prepare(project, destination.fileName());
    Optional<Project> withRecipe =
        saveRecipe ? Optional.of(withRecipe(read, project, job, destination)) : Optional.empty();

    for (String loss : export.losses()) {
      terminal.warn(loss);
    }
    if (target.isPresent()) {
      ExportCost.of(export, project, target.get()).ifPresent(this::report);
    }
    if (!dryRun) {
      destination.write(export, input);
      if (withRecipe.isPresent()) {
        AtomicFile.writeIfChanged(input, out -> ProjectFile.write(withRecipe.get(), out));
      }
    }
  }

  private void report(ExportCost cost) {
    cost.warning()
        .ifPresentOrElse(
            terminal::warn,
            () -> terminal.err().println(cost.subject() + ": " + cost.cost().summary()));
  }

  private Project withRecipe(Input read, Project project, ExportJob job, Destination destination) {
    if (!read.isProject()) {
      throw new InputException(
              "only a project can keep a recipe", "Make one with pixrom import first.")
          .inFile(input.toString());
    }
    if (!project.equals(read.project(ImportSettings.DEFAULT, Feedback.NONE))) {
      throw new InputException(
          "a recipe cannot keep options that change the input",
          "Make the changed project with pixrom import first.");
    }
    Path file =
        destination
            .file()
            .orElseThrow(
                () -> new InputException("a recipe needs a file to write", "Name one with -o."));
    return Recipes.with(project, Optional.of(input), job, file);
  }

  private void update(ExportJob job, Path rom) {
    Input read = reading.read(input, terminal);
    Font font = (Font) job.choose(read.project(reading.settings(terminal), terminal)).get(0);
    RomUpdate update;
    try {
      update = RomUpdate.of(InputFiles.source(rom).bytes(), font, job.options(), read.isProject());
    } catch (InputException fault) {
      throw fault.inFile(rom.toString());
    }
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
}
