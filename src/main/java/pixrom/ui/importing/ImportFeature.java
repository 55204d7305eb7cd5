package pixrom.ui.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Source;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.WordReading;
import pixrom.format.read.image.PngImporter;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Origins;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.workspace.FolderPicture;
import pixrom.workspace.InputFiles;

/**
 * Adds whatever is opened, dropped or pasted to the project, asking first where there is a choice.
 */
public final class ImportFeature implements Feature {
  private static final String PASTED = "pasted";

  private final CanvasFeature canvas;

  /** What is being imported, as messages name it, its file if it has one, and what follows. */
  private record Origin(String name, Optional<Path> file, Runnable then) {
    static Origin of(Path file, Runnable then) {
      return new Origin(
          String.valueOf(file.getFileName()), Optional.of(file.toAbsolutePath()), then);
    }

    static Origin pasted(String what) {
      return new Origin("the pasted " + what, Optional.empty(), () -> {});
    }
  }

  /** Some items, and how their file's words were read. */
  private record Part(Project items, Optional<Path> file, WordReading reading) {}

  public ImportFeature(CanvasFeature canvas) {
    this.canvas = canvas;
  }

  @Override
  public void install(Workbench bench) {
    bench.files().setImporter(file -> importFile(bench, file, false));
    canvas.setPasteAsItem(() -> paste(bench, false));
    bench
        .actions()
        .add(
            PanelPlace.FILE_OPEN,
            Action.of(
                    "Import…",
                    () ->
                        bench
                            .picker()
                            .open("Import an image, map, memory file, HDL, font or palette")
                            .ifPresent(file -> importFile(bench, file, true)))
                .icon(MaterialDesignF.FILE_IMPORT_OUTLINE)
                .keys("Shortcut+Shift+O"));
    bench
        .actions()
        .add(
            PanelPlace.FILE_OPEN,
            Action.of("Convert an image…", () -> convert(bench))
                .icon(MaterialDesignF.FILE_IMAGE_OUTLINE));
    bench
        .actions()
        .add(
            PanelPlace.FILE_OPEN,
            Action.of(
                    "Import a project folder…",
                    () ->
                        bench
                            .picker()
                            .folder("Find the pictures in a project folder")
                            .ifPresent(folder -> importFile(bench, folder, true)))
                .icon(MaterialDesignF.FOLDER_IMAGE));
    bench
        .actions()
        .add(
            PanelPlace.FILE_EXPORT,
            Action.of("Write the sprite back to its file…", new SpriteRewrite(bench)::start)
                .icon(MaterialDesignF.FILE_REPLACE_OUTLINE)
                .enabledWhen(
                    bench.document().derive(state -> state.item(Sprite.class).isPresent())));
    bench
        .actions()
        .add(
            PanelPlace.EDIT_CLIPBOARD,
            Action.of("Paste as a new item…", () -> paste(bench, true)).keys("Shortcut+Shift+V"));
  }

  /** An import that ends at the picture's export. */
  private void convert(Workbench bench) {
    bench
        .picker()
        .open("Choose the image to convert")
        .ifPresent(
            file ->
                start(
                    bench,
                    Origin.of(file, () -> bench.views().show(EditorTask.EXPORT)),
                    feedback -> InputFiles.read(file, "", feedback),
                    true));
  }

  private void importFile(Workbench bench, Path file, boolean alwaysAsk) {
    if (Files.isDirectory(file)) {
      importFolder(bench, file.toAbsolutePath());
      return;
    }
    start(
        bench,
        Origin.of(file, () -> {}),
        feedback -> InputFiles.read(file, "", feedback),
        alwaysAsk);
  }

  private static void importFolder(Workbench bench, Path folder) {
    String name = String.valueOf(folder.getFileName());
    List<String> passedOver = new ArrayList<>();
    bench
        .jobs()
        .run(
            "Reading " + name,
            job ->
                FolderPicture.allIn(folder, job.warningTo(passedOver::add)).stream()
                    .map(FolderEntry::of)
                    .toList(),
            entries ->
                new FolderDialog(bench, entries, passedOver)
                    .show(name, ticked -> addTicked(bench, folder, ticked))
                    .ifPresent(
                        count ->
                            bench
                                .notices()
                                .status(
                                    "Imported "
                                        + count
                                        + " from "
                                        + name
                                        + ". File > Write the sprite back puts your changes in its file.")));
  }

  private static String addTicked(Workbench bench, Path folder, List<FolderEntry> ticked) {
    add(
        bench,
        String.valueOf(folder.getFileName()),
        Optional.of(folder),
        ticked.stream()
            .map(
                entry ->
                    new Part(
                        entry.outcome().project(),
                        Optional.of(entry.picture().file()),
                        entry.reading()))
            .toList());
    return ticked.size() + (ticked.size() == 1 ? " picture" : " pictures");
  }

  private void paste(Workbench bench, boolean alwaysAsk) {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    Image image = clipboard.hasImage() ? clipboard.getImage() : null;
    if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
      clipboard.getFiles().forEach(file -> importFile(bench, file.toPath(), alwaysAsk));
    } else if (image != null) {
      start(bench, Origin.pasted("image"), feedback -> pasted(image), alwaysAsk);
    } else if (clipboard.hasString() && !clipboard.getString().isBlank()) {
      Source text = Source.ofText(PASTED, clipboard.getString());
      start(
          bench,
          Origin.pasted("text"),
          feedback -> Input.read("The pasted text", text, "", feedback),
          alwaysAsk);
    } else {
      bench.notices().status("The clipboard holds no image, text or file");
    }
  }

  private static Input pasted(Image image) {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    ImportLimits.checkPicture(width, height, 1, 1);
    int[] argb = new int[width * height];
    Arrays.setAll(argb, i -> image.getPixelReader().getArgb(i % width, i / width));
    // PNG is what programs offer an image on the clipboard as.
    return new Input(
        "The pasted image", new PngImporter(), List.of(Bitmap.of(PASTED, width, height, argb)));
  }

  private void start(
      Workbench bench, Origin origin, Function<Feedback, Input> reading, boolean alwaysAsk) {
    bench
        .jobs()
        .run(
            "Reading " + origin.name(),
            feedback -> Candidate.read(reading, feedback),
            candidate -> {
              if (candidate.isPlain() && !alwaysAsk) {
                add(bench, origin, WordReading.UNSAID, candidate.plain(), true);
              } else {
                ask(bench, origin, new ImportModel(candidate));
              }
            });
  }

  private void ask(Workbench bench, Origin origin, ImportModel model) {
    Optional<ImportSettings> chosen = ImportDialog.show(model, bench, origin.name());
    if (chosen.isPresent() && !model.busyProperty().get()) {
      add(bench, origin, chosen.get().reading(), model.outcomeProperty().get(), false);
    } else if (chosen.isPresent()) {
      // The user did not wait for the preview, and so has not seen its warnings.
      bench
          .jobs()
          .run(
              "Importing " + origin.name(),
              job -> model.convert(chosen.get(), job),
              outcome -> add(bench, origin, chosen.get().reading(), outcome, true));
    }
  }

  private void add(
      Workbench bench, Origin origin, WordReading reading, ImportOutcome outcome, boolean warn) {
    String name = origin.name();
    if (outcome.refusal().isPresent()) {
      bench.dialogs().error("Importing " + name + " failed", outcome.refusal().get());
      return;
    }
    Project incoming = outcome.project();
    if (incoming.items().isEmpty()) {
      bench.notices().status("There is nothing to import in " + name);
      return;
    }
    add(bench, name, Optional.empty(), List.of(new Part(incoming, origin.file(), reading)));
    origin.then().run();
    bench.notices().status("Imported " + name + ". " + outcome.summary());
    if (warn && !outcome.warnings().isEmpty()) {
      bench.notices().warn(String.join("\n", outcome.warnings()));
    }
  }

  /** Adds items as one step, and remembers where each came from. */
  private static void add(Workbench bench, String name, Optional<Path> folder, List<Part> parts) {
    Project project = bench.document().project();
    int first = project.items().size();
    Project joined = parts.stream().map(Part::items).reduce(project, Project::plus);
    bench
        .document()
        .change(
            "Import " + name, state -> new EditState(joined, Focus.on(joined.items().get(first))));
    Iterator<Item> added = bench.document().project().items().listIterator(first);
    for (Part part : parts) {
      for (Item read : part.items().items()) {
        if (added.hasNext() && part.file().isPresent()) {
          bench
              .origins()
              .put(
                  added.next().name(),
                  new Origins.Home(part.file().get(), folder, read.name(), part.reading()));
        }
      }
    }
  }
}
