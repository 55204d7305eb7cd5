package pixrom.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pixrom.format.Source;
import pixrom.format.project.ProjectFile;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.ui.widget.LiveText;
import pixrom.workspace.FileStamp;
import pixrom.workspace.InputFiles;
import pixrom.workspace.ProjectStore;
import pixrom.workspace.Recipes;
import pixrom.workspace.Settings;

/** Opening and saving the document, with the questions that keep work from being lost. */
public final class ProjectFiles {
  private static final String SAVE = "Save";
  private static final String SAVE_AS = "Save as…";
  private static final String NOT_SAVED = "The project was not saved";

  record Loaded(Project project, FileStamp stamp) {}

  private final Document document;
  private final Settings settings;
  private final Dialogs dialogs;
  private final FilePicker picker;
  private final Notices notices;
  private final Jobs jobs;
  private Consumer<Path> importer = file -> {};
  private Consumer<Path> player = folder -> {};
  private Optional<Path> kitFolder = Optional.empty();
  private Runnable onOpened = () -> {};

  private final Map<Path, FileStamp> stamps = new HashMap<>();

  ProjectFiles(
      Document document,
      Settings settings,
      Dialogs dialogs,
      FilePicker picker,
      Notices notices,
      Jobs jobs) {
    this.document = document;
    this.settings = settings;
    this.dialogs = dialogs;
    this.picker = picker;
    this.notices = notices;
    this.jobs = jobs;
    document.onLoad(() -> kitFolder = Optional.empty());
    // A copy under another name is another project, while a first name is not.
    document
        .fileProperty()
        .subscribe((was, now) -> kitFolder = kitFolder.filter(any -> was.isEmpty()));
  }

  /** Where this project's last kit went, since the next one most likely updates it. */
  public Optional<Path> kitFolder() {
    return kitFolder;
  }

  public void setKitFolder(Path folder) {
    kitFolder = Optional.of(folder);
  }

  /** Names what opens every file that is not a project, by adding its contents to the document. */
  public void setImporter(Consumer<Path> newImporter) {
    importer = newImporter;
  }

  /** Names what opens a folder, by playing the design in it. */
  public void setPlayer(Consumer<Path> newPlayer) {
    player = newPlayer;
  }

  /** Names what follows the opening of another project. A reload is not that. */
  void setOnOpened(Runnable listener) {
    onOpened = listener;
  }

  /** The project's name as the title bar shows it. */
  public String title() {
    return document
        .fileProperty()
        .get()
        .map(file -> file.getFileName().toString())
        .orElse("Untitled");
  }

  /** Starts on a project that has no file, such as a sample, once the open one is safe. */
  public void start(Project project) {
    if (mayClose()) {
      notices.dismiss();
      document.load(project, Optional.empty());
      onOpened.run();
    }
  }

  /** Takes up recovered work, once the open project is safe, and says whether it did. */
  public boolean resume(Project project, Optional<Path> file, Optional<FileStamp> stamp) {
    if (!mayClose()) {
      return false;
    }
    stamps.clear();
    file.ifPresent(path -> stamp.ifPresent(known -> stamps.put(path, known)));
    document.loadUnsaved(project, file);
    return true;
  }

  /** What the document's file held when it was last read or written here. */
  public Optional<FileStamp> stamp() {
    return document.fileProperty().get().map(stamps::get);
  }

  /**
   * Opens a project in place of the open one, or adds any other file's contents to it. A folder is
   * taken for a design, and played.
   */
  public void open(Path file) {
    if (Files.isDirectory(file)) {
      player.accept(file);
      return;
    }
    rememberFolderOf(file);
    jobs.run(
        "Opening " + file.getFileName(),
        feedback -> read(file),
        loaded ->
            loaded.ifPresentOrElse(project -> replace(project, file), () -> importer.accept(file)));
  }

  /** Opens a file at once if it is a project that has been read already, and else as a job. */
  public void open(ReadAhead early) {
    Optional<Loaded> ready = early.ready();
    if (ready.isPresent()) {
      rememberFolderOf(early.file());
      replace(ready.get(), early.file());
    } else {
      open(early.file());
    }
  }

  private void rememberFolderOf(Path file) {
    Optional.ofNullable(file.toAbsolutePath().getParent())
        .ifPresent(folder -> settings.put(SystemFilePicker.FOLDER, folder.toString()));
  }

  static Optional<Loaded> read(Path file) {
    Source source = InputFiles.source(file);
    try {
      return ProjectFile.recognizes(source.head())
          ? Optional.of(new Loaded(ProjectFile.read(source.text()), FileStamp.of(source.bytes())))
          : Optional.empty();
    } catch (InputException e) {
      throw e.inFile(file.toString());
    }
  }

  private void replace(Loaded loaded, Path given) {
    Path file = given.toAbsolutePath().normalize();
    if (!mayClose()) {
      return;
    }
    if (loaded.stamp().changedOnDisk(file)
        && Files.isRegularFile(file)
        && !document.modifiedProperty().get()) {
      // The question above has just saved over the file that was read.
      open(file);
      return;
    }
    notices.dismiss();
    remember(file, loaded.stamp());
    document.load(loaded.project(), Optional.of(file));
    onOpened.run();
    notices.status("Opened " + file);
  }

  void remember(Path file, FileStamp stamp) {
    stamps.clear();
    stamps.put(file, stamp);
    settings.addRecentFile(file);
  }

  /** Whether every field's text is in effect. If not, it says why under this title. */
  public boolean textIsUsable(String title) {
    Optional<InputException> refusal = LiveText.refusedText();
    refusal.ifPresent(reason -> dialogs.error(title, reason));
    return refusal.isEmpty();
  }

  /** Offers to save unsaved work, and says whether the project may now be closed. */
  public boolean mayClose() {
    InputException refusal = LiveText.refusedText().orElse(null);
    if (refusal != null
        && !dialogs.confirm(
            "Discard what you typed?", Dialogs.sentence(refusal.getMessage()), "Discard")) {
      return false;
    }
    LiveText.discardRefusedText();
    document.commitDraft();
    return !document.modifiedProperty().get()
        || dialogs
            .choose(
                "Save changes to " + title() + "?",
                "Changes that you do not save will be lost.",
                SAVE,
                "Don't save")
            .map(answer -> !answer.equals(SAVE) || save())
            .orElse(false);
  }

  /** Saves, asking for a file if there is none yet, and says whether that worked. */
  public boolean save() {
    if (!textIsUsable(NOT_SAVED)) {
      return false;
    }
    Path file = document.fileProperty().get().orElse(null);
    if (file == null) {
      return saveAs();
    }
    FileStamp known = stamps.get(file);
    if (known == null ? !Files.exists(file) : !known.changedOnDisk(file)) {
      return write(file, Optional.ofNullable(known));
    }
    return dialogs
        .choose(
            known == null ? "Replace " + title() + "?" : title() + " has changed on disk",
            "The file does not hold what this window last read or saved. Overwriting it loses what it holds now.",
            SAVE_AS,
            "Overwrite")
        .map(answer -> answer.equals(SAVE_AS) ? saveAs() : write(file, Optional.empty()))
        .orElse(false);
  }

  /** Asks for a file and saves there, and says whether that worked. */
  public boolean saveAs() {
    if (!textIsUsable(NOT_SAVED)) {
      return false;
    }
    String firstItem =
        document.project().items().stream().map(Item::name).findFirst().orElse("untitled");
    String name =
        document.fileProperty().get().isPresent()
            ? title()
            : firstItem + "." + ProjectFile.EXTENSION;
    return picker
        .save("Save project", name)
        .map(file -> write(file.toAbsolutePath().normalize(), Optional.empty()))
        .orElse(false);
  }

  private boolean write(Path file, Optional<FileStamp> expected) {
    document.commitDraft();
    Project saved = Recipes.relativeTo(file, document.project());
    FileStamp stamp;
    try {
      stamp = ProjectStore.save(file, saved, expected);
    } catch (InputException failure) {
      dialogs.error(NOT_SAVED, failure);
      return false;
    }
    document.edit("Update export paths", unused -> saved);
    remember(file, stamp);
    document.markSaved(file);
    notices.status("Saved " + file);
    return true;
  }
}
