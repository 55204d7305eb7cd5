package pixrom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pixrom.format.Options;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.model.InputException;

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
  private static final Set<String> RECIPE_FLAGS =
      Set.of("--all", "--watch", "--dry-run", "--allow-outside");

  private final Terminal terminal;
  private final List<pixrom.format.Option<?>> formatOptions = Exporters.options();
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "A project, or anything importable.")
  private Path input = Path.of("");

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      order = 1,
      completionCandidates = FormatNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: by OUT's extension.")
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
          "Update a file in place: the words of a sprite in HDL, C or a memory file, or the glyphs of a Lucid font ROM.")
  private @Nullable Path into;

  @Option(
      names = "--dry-run",
      order = 6,
      description =
          "Write nothing. Show what --into would change, where --all would write, or what an export would lose.")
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

  @Option(
      names = "--keep-depth",
      order = 11,
      description = "Keep an image's 8-bit channels, with --pixels rgb888 or rgb565.")
  private boolean keepDepth;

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
    if (watch) {
      refuseWith("--watch", "--dry-run", "--save-recipe");
      Watcher.watch(input, work(), terminal);
    } else {
      work().run();
    }
    return ExitCode.DONE;
  }

  private Runnable work() {
    if (all || (watch && format == null && output == null && into == null)) {
      refuseWith(
          all ? "--all" : "--watch without -f or -o",
          spec.options().stream()
              .map(flag -> flag.longestName())
              .filter(flag -> !RECIPE_FLAGS.contains(flag))
              .toArray(String[]::new));
      return new RecipeExport(input, allowOutside, dryRun, terminal)::run;
    }
    Options options = OptionFlags.read(spec, formatOptions);
    if (keepDepth) {
      refuseWith("--keep-depth", "--save-recipe");
    }
    if (into != null) {
      refuseWith("--into", "--keep-depth", "--output", "--save-recipe", "--board", "--no-comments");
      ExportJob job = new ExportJob(RomWriteBack.exporter(format), items, options);
      return new RomWriteBack(input, reading, job, format == null, into, dryRun, terminal)::run;
    }
    ExportJob job = new ExportJob(SingleExport.exporter(format, output), items, options);
    SingleExport.Extras extras =
        new SingleExport.Extras(Optional.ofNullable(board), dryRun, saveRecipe, keepDepth);
    return new SingleExport(
            input, reading, job, new Destination(output, terminal), extras, terminal)
        ::run;
  }

  private void refuseWith(String flag, String... others) {
    for (String other : others) {
      if (spec.commandLine().getParseResult().hasMatchedOption(other)) {
        throw new InputException(
            flag + " cannot be used with " + other, "Leave out one of the two.");
      }
    }
  }

  /** The names that {@code -f} takes, for the help. */
  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Exporters.all().stream().map(exporter -> exporter.format().name()).iterator();
    }
  }
}
