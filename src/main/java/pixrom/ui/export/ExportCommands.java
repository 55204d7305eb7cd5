package pixrom.ui.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import pixrom.board.Alternative;
import pixrom.edit.Transforms;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.convert.Sprites;
import pixrom.format.registry.ExportJob;
import pixrom.memory.PixelFormat;
import pixrom.memory.Usage;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.sim.project.FileKind;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.RecipeRun;
import pixrom.workspace.Recipes;

/**
 * Copying, saving and repeating exports. Each works from the project as it is, off the UI thread.
 */
final class ExportCommands {
  private static final String CONSENT_KEY = "export.allowed.";

  /** Recipes that are ready to run, and those of their outputs that hold the user's work. */
  private record Plan(RecipeRun run, List<Path> occupied) {
    static Plan of(RecipeRun run, OwnFiles own) {
      return new Plan(run, run.occupied(own));
    }
  }

  private final Workbench bench;
  private final Document document;
  private final ExportViewModel model;
  private final OwnFiles own;

  ExportCommands(Workbench bench, ExportViewModel model) {
    this.bench = bench;
    this.model = model;
    document = bench.document();
    own = new OwnFiles(bench.folders());
  }

  void copy() {
    Project project = document.project();
    model
        .job()
        .ifPresent(
            job ->
                bench
                    .jobs()
                    .run(
                        "Copying the code",
                        feedback -> textOf(job, project, feedback),
                        text -> {
                          Widgets.copy(text);
                          bench
                              .notices()
                              .status(
                                  "Copied "
                                      + job.items().get(0)
                                      + " as "
                                      + job.exporter().format().title());
                        }));
  }

  private static String textOf(ExportJob job, Project project, Feedback feedback) {
    Export export = job.prepare(project, "");
    export
        .sideFiles()
        .forEach(
            side -> feedback.warn(side.name() + " is not copied. Save the export to get it too."));
    Listing listing = Listing.of(export.content(), job.exporter().format().syntax());
    return listing
        .text()
        .orElseThrow(
            () ->
                new InputException("the code is too long for the clipboard", "Save it as a file."));
  }

  /** Asks where to, writes the export, and keeps it as a recipe. */
  void save() {
    model
        .job()
        .ifPresent(
            job -> {
              Project project = document.project();
              Optional<Path> projectFile = document.fileProperty().get();
              bench
                  .picker()
                  .save("Export as " + job.exporter().format().title(), suggestedName(job))
                  .ifPresent(
                      file ->
                          bench
                              .jobs()
                              .run(
                                  "Exporting " + file.getFileName(),
                                  feedback -> write(job, project, projectFile, file, feedback),
                                  files -> saved(job, files)));
            });
  }

  private ExportFiles write(
      ExportJob job, Project project, Optional<Path> projectFile, Path file, Feedback feedback) {
    Export export = job.prepare(project, String.valueOf(file.getFileName()));
    export.losses().forEach(feedback::warn);
    ExportFiles files = ExportFiles.of(export, file);
    List<Path> sources = projectFile.stream().toList();
    if (FileKind.of(file).isSource()) {
      // The name that is suggested, such as vga_test.vhd, is often that of the user's own work.
      files.writeKeeping(sources, own, feedback);
    } else {
      files.write(sources, own, feedback);
      own.adopt(file);
    }
    return files;
  }

  private String suggestedName(ExportJob job) {
    ExportFormat format = job.exporter().format();
    return document.project().recipes().stream()
        .filter(
            recipe -> recipe.format().equals(format.name()) && recipe.items().equals(job.items()))
        .map(recipe -> recipe.path().substring(recipe.path().lastIndexOf('/') + 1))
        .findFirst()
        .orElseGet(() -> job.usualFileName(document.project()));
  }

  private void saved(ExportJob job, ExportFiles files) {
    files.contents().keySet().forEach(file -> allow(Recipes.located(file)));
    document.edit(
        "Keep export recipe",
        project -> Recipes.with(project, document.fileProperty().get(), job, files.file()));
    bench
        .notices()
        .status(
            "Exported "
                + files.contents().keySet().stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .collect(Collectors.joining(" and "))
                + ". File > Repeat all exports writes it again.");
  }

  /** Runs every recipe; with none yet, starts the first. */
  void repeatAll() {
    Project project = document.project();
    Optional<Path> projectFile = document.fileProperty().get();
    if (project.recipes().isEmpty() && model.job().isPresent()) {
      save();
      return;
    }
    bench
        .jobs()
        .run(
            "Exporting",
            feedback -> Plan.of(RecipeRun.prepare(project, projectFile), own),
            plan -> {
              RecipeRun run = plan.run();
              if (hasConsent(run) && mayReplace(plan.occupied())) {
                bench
                    .jobs()
                    .run(
                        "Exporting",
                        feedback -> {
                          run.losses().forEach(feedback::warn);
                          return run.write(own, feedback);
                        },
                        this::report);
              }
            });
  }

  private boolean mayReplace(List<Path> occupied) {
    return occupied.isEmpty()
        || bench
            .dialogs()
            .confirm(
                "Replace files that the recipes did not write?",
                occupied.stream().map(Path::toString).collect(Collectors.joining("\n"))
                    + "\n\nWhat each holds now will be kept beside it, under a name that ends in .bak.",
                "Replace");
  }

  private boolean hasConsent(RecipeRun run) {
    List<Path> unasked =
        run.needingConsent().stream()
            .filter(file -> !bench.settings().getBoolean(consentKey(file), false))
            .toList();
    if (!unasked.isEmpty()
        && !bench
            .dialogs()
            .confirm(
                "Write outside the project's folder?",
                unasked.stream()
                    .map(Path::toString)
                    .collect(
                        Collectors.joining(
                            "\n",
                            "This project's recipes write these files, which are hidden or outside its folder:\n\n",
                            "\n\nAllow that only if you trust the project.")),
                "Allow")) {
      return false;
    }
    unasked.forEach(this::allow);
    return true;
  }

  private void allow(Path file) {
    bench.settings().put(consentKey(file), true);
  }

  /** Consent is for one project to write one file, and is kept in this user's settings alone. */
  private String consentKey(Path file) {
    String pair = document.fileProperty().get().map(Path::toString).orElse("") + "\0" + file;
    return CONSENT_KEY + UUID.nameUUIDFromBytes(pair.getBytes(StandardCharsets.UTF_8));
  }

  private void report(List<RecipeRun.Outcome> outcomes) {
    long written = outcomes.stream().filter(RecipeRun.Outcome::written).count();
    bench
        .notices()
        .status("Exports: " + written + " written, " + (outcomes.size() - written) + " unchanged");
  }

  /** Goes over to a way of storing the selected sprite that fits the board. */
  void adopt(Alternative alternative) {
    Optional<Sprite> selected = document.state().item(Sprite.class);
    if (selected.isEmpty() || model.job().isEmpty()) {
      return;
    }
    ExportJob now = model.job().orElseThrow();
    ExportJob next =
        alternative.indexed()
            ? now.withOptions(now.options().with(ExportOptions.PIXELS, PixelFormat.INDEX.word()))
            : now;
    if (!alternative.tilings().isEmpty()) {
      alternative.tilings().forEach(cut -> document.change("Cut into tiles", cut::addedTo));
      model.edit(next.withItems(List.of(document.focus().item())));
      return;
    }
    if (alternative.shrink() == 1 && alternative.colorLimit().isEmpty()) {
      model.edit(next);
      return;
    }
    bench
        .jobs()
        .run(
            "Making a smaller copy",
            feedback -> smaller(selected.get(), alternative, feedback),
            copy -> {
              document.change("Add smaller copy", state -> state.adding(copy));
              model.edit(next.withItems(List.of(document.focus().item())));
            });
  }

  private static Sprite smaller(Sprite sprite, Alternative alternative, Feedback feedback) {
    int shrink = alternative.shrink();
    Sprite copy =
        sprite
            .withName(sprite.name() + " small")
            .withReference(Optional.empty())
            .mapCels(
                cel ->
                    Transforms.scale(
                        cel,
                        (cel.width() + shrink - 1) / shrink,
                        (cel.height() + shrink - 1) / shrink));
    if (alternative.colorLimit().isEmpty()) {
      return copy;
    }
    // Transparent pixels take one of the indices.
    int room = alternative.colorLimit().getAsInt() - (Usage.of(copy).clearPixels() > 0 ? 1 : 0);
    return Sprites.reduced(copy, room, feedback);
  }
}
