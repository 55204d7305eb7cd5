package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.format.Bitmap;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.Exporter;
import pixrom.format.convert.FullDepth;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.format.registry.Input;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.workspace.ExportCost;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.ProjectStore;
import pixrom.workspace.Recipes;
import pixrom.workspace.UserFolders;

/** {@code pixrom export INPUT -f FORMAT}: one export, to a file or to standard output. */
record SingleExport(
    Path input,
    InputOptions reading,
    ExportJob job,
    Destination destination,
    Extras extras,
    Terminal terminal) {
  /**
   * What is asked for besides the export.
   *
   * @param board the name or file of the board to report the cost on
   */
  record Extras(Optional<String> board, boolean dryRun, boolean saveRecipe, boolean keepDepth) {
    static final Extras NONE = new Extras(Optional.empty(), false, false, false);
  }

  /** The format that {@code -f} names, else the one that the extension of {@code -o} settles. */
  static Exporter exporter(@Nullable String format, @Nullable Path output) {
    if (format != null) {
      return Exporters.named(format);
    }
    if (output == null) {
      throw new InputException(
          "no format is given",
          "Add -f FORMAT, -o OUT, or --all for the project's recipes. 'pixrom formats' lists the formats.");
    }
    return Exporters.forFile(String.valueOf(output.getFileName()));
  }

  void run() {
    ExportFormat format = job.exporter().format();
    if (destination.isDefault() && !extras.dryRun() && !format.syntax().text()) {
      throw new InputException(
          format.name() + " is not text", "Name a file with -o, or use -o - for a pipe.");
    }
    Optional<Board> board = extras.board().map(Boards::find);
    Input read = reading.read(input, terminal);
    ImportSettings settings = reading.settings(terminal);
    Optional<Memory> words = job.keepsWords() ? read.words(settings) : Optional.empty();
    Project project = words.isPresent() ? Project.EMPTY : read.project(settings, this::warnOfLoss);
    Export export =
        words.isPresent()
            ? job.prepare(words.get(), destination.fileName())
            : job.prepare(project, destination.fileName());
    export = extras.keepDepth() ? atFullDepth(read, settings, export) : export;
    Optional<Path> recipeFile =
        extras.saveRecipe() ? Optional.of(recipeFile(read, project)) : Optional.empty();

    export.losses().forEach(terminal::warn);
    reportChoice(read, project);
    warnIfRecoded(read, settings.reading(), export);
    if (board.isPresent()) {
      reportCost(export, project, board.get());
    }
    if (!extras.dryRun()) {
      OwnFiles own = new OwnFiles(UserFolders.standard());
      destination.write(export, reading.sources(List.of(input), extras.board().orElse(null)), own);
      if (extras.saveRecipe() || !project.recipes().isEmpty()) {
        destination.file().ifPresent(own::adopt);
      }
      recipeFile.ifPresent(
          file ->
              ProjectStore.update(input, now -> Recipes.with(now, Optional.of(input), job, file)));
    }
  }

  /** Nothing is rounded where the image's depth is kept. */
  private void warnOfLoss(String message) {
    if (!extras.keepDepth() || !message.startsWith("Rounding to 12 bits")) {
      terminal.warn(message);
    }
  }

  private Export atFullDepth(Input read, ImportSettings settings, Export rounded) {
    if (!(read.contents().get(0) instanceof Bitmap image)
        || !job.exporter().takesWords()
        || rounded.memories().size() != 1) {
      throw new InputException(
          "--keep-depth is for an image that becomes a memory file or a ROM", "Leave it out.");
    }
    Export full =
        job.prepare(
            FullDepth.of(image, settings, rounded.memories().get(0)), destination.fileName());
    return new Export(full.content(), full.sideFiles(), rounded.losses(), full.memories());
  }

  private static boolean onlySized(WordReading said) {
    return said.size() != null && said.pixelsName().isEmpty();
  }

  /** The user may not know what else somebody's source file holds. */
  private void reportChoice(Input read, Project project) {
    if (project.items().size() < 2 || !job.items().isEmpty() || read.isProject()) {
      return;
    }
    Item taken = job.choose(project).get(0);
    List<String> others =
        project.items().stream()
            .filter(
                item ->
                    item != taken
                        && job.exporter().format().holds(item)
                        && taken.uses().stream().noneMatch(used -> used.name().equals(item.name())))
            .map(item -> "\"" + item.name() + "\"")
            .toList();
    if (!others.isEmpty()) {
      terminal.warn(
          "Took \""
              + taken.name()
              + "\". It also holds "
              + String.join(", ", others)
              + "; choose with "
              + Parameter.ITEM
              + ".");
    }
  }

  /** A size sounds harmless, but it has a memory file read as a picture and coded anew. */
  private void warnIfRecoded(Input read, WordReading said, Export export) {
    if (!job.keepsWords() || !onlySized(said)) {
      return;
    }
    MemoryImage written = export.memories().get(0).words();
    if (read.words(ImportSettings.DEFAULT)
        .filter(old -> !old.words().equals(written))
        .isPresent()) {
      terminal.warn(
          "With --size the words are read as a picture and coded anew. Leave it out to keep them as they are.");
    }
  }

  private void reportCost(Export export, Project project, Board board) {
    Optional<ExportCost> cost = ExportCost.of(export, project, board);
    if (cost.isEmpty()) {
      terminal.warn(
          "--board has no effect on "
              + job.exporter().format().name()
              + ", which takes no block RAM.");
    } else {
      cost.get()
          .warning()
          .ifPresentOrElse(
              terminal::warn,
              () ->
                  terminal
                      .err()
                      .println(cost.get().subject() + ": " + cost.get().cost().summary()));
    }
  }

  /** The file that a recipe for this export writes, or the reason why there can be none. */
  private Path recipeFile(Input read, Project project) {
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
    return destination
        .file()
        .orElseThrow(
            () -> new InputException("a recipe needs a file to write", "Name one with -o."));
  }
}
