package pixrom.ui.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import pixrom.board.Board;
import pixrom.board.Demand;
import pixrom.format.ExportOptions;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.code.VhdlDesignExporter;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.ui.board.BoardChoice;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.ItemMemory;
import pixrom.ui.widget.Latest;
import pixrom.video.Exercise;
import pixrom.workspace.Settings;

/** What the selected item is exported as, and a preview that follows the document. */
final class ExportViewModel {
  /** A larger picture belongs in a memory file, not in a constant that is pasted. */
  private static final int MOST_PIXELS_AS_CODE = 128 * 128;

  private static final String EXERCISE = "exercise";
  private static final Options INDEXED =
      Options.NONE.with(ExportOptions.PIXELS, PixelFormat.INDEX.word());

  private final Document document;
  private final Settings settings;
  private final BoardChoice boards;
  private final ObjectProperty<Exporter> exporter =
      new SimpleObjectProperty<>(Exporters.all().get(0));
  private final ObjectProperty<Options> options = new SimpleObjectProperty<>(Options.NONE);
  private final ObservableSet<String> companions = FXCollections.observableSet(new HashSet<>());
  private final ReadOnlyObjectWrapper<Item.Kind> kind =
      new ReadOnlyObjectWrapper<>(Item.Kind.SPRITE);
  private final ReadOnlyObjectWrapper<Preview> preview = new ReadOnlyObjectWrapper<>(Preview.NONE);
  private final Latest<Preview> latest = new Latest<>(preview::set);

  /** How each item was set to be exported when it was last selected. */
  private final ItemMemory<ExportJob> earlier;

  private Optional<ExportJob> current = Optional.empty();
  private int viewers;
  private boolean loading;

  ExportViewModel(Document document, Settings settings, BoardChoice boards) {
    this.document = document;
    this.boards = boards;
    this.settings = settings;
    earlier = document.newMemory();
    // Later, because a board that comes with a project comes before its item has been followed.
    boards.chosenProperty().subscribe((was, now) -> Platform.runLater(this::followBoard));
    document.onLoad(
        () -> {
          current = Optional.empty();
          follow();
        });
    document.onRename(this::rename);
    document
        .stateProperty()
        .subscribe(
            (before, after) -> {
              if (!document.selectsSameItem(before, after)
                  || !before.item().map(Item::kind).equals(after.item().map(Item::kind))) {
                follow();
              } else if (takesUpExercise(before.project(), after.project())) {
                after.item().filter(this::isForExercise).ifPresent(item -> load(usualJob(item)));
                refresh();
              } else if (leavesExercise(before.project(), after.project())) {
                after
                    .item()
                    .filter(ExportViewModel::isExportable)
                    .ifPresent(item -> load(usualJob(item)));
              } else if (!before.project().equals(after.project())) {
                refresh();
              }
            });
    follow();
    exporter.subscribe((was, now) -> chosen());
    options.subscribe((was, now) -> chosen());
    companions.addListener((InvalidationListener) changed -> chosen());
  }

  static boolean isExportable(Item item) {
    return item.kind().isExportable();
  }

  static boolean isDesign(Exporter exporter) {
    return exporter instanceof VhdlDesignExporter;
  }

  ObjectProperty<Exporter> exporterProperty() {
    return exporter;
  }

  /** Every option that has been set, including those that only other formats have. */
  ObjectProperty<Options> optionsProperty() {
    return options;
  }

  /** The names of other items that go into the same file, where the format takes several. */
  ObservableSet<String> companions() {
    return companions;
  }

  ReadOnlyObjectProperty<Item.Kind> kindProperty() {
    return kind.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Preview> previewProperty() {
    return preview.getReadOnlyProperty();
  }

  /** The registry lists new formats last; here the whole design stands with the other VHDL. */
  List<Exporter> formats() {
    return Exporters.all().stream()
        .filter(each -> each.format().kinds().contains(kind.get()))
        .sorted(Comparator.comparing(each -> !each.format().name().startsWith("vhdl")))
        .toList();
  }

  /** The options that apply to the selected item, as it is set now. */
  List<Option<?>> offeredOptions() {
    return document
        .state()
        .item()
        .filter(exporter.get().format()::holds)
        .map(
            item ->
                new OptionsInPlay(
                        document.project(),
                        item,
                        exporter.get(),
                        options.get(),
                        preview.get().opaque())
                    .list())
        .orElse(List.of());
  }

  /** What the format is for and, if the board has decided them, why the pixels are indices. */
  String summary() {
    boolean indexedToFit =
        job()
                .filter(job -> INDEXED.equals(job.options().only(List.of(ExportOptions.PIXELS))))
                .isPresent()
            && document.state().item().filter(this::fitsOnlyIndexed).isPresent();
    return exporter.get().format().summary()
        + (indexedToFit
            ? " The pixels are indexed, as 12-bit colour would not fit the "
                + boards.board().title()
                + "."
            : "");
  }

  /** The other items that could share the selected one's file. */
  List<String> possibleCompanions() {
    return !exporter.get().takesSeveral()
        ? List.of()
        : document.project().items().stream()
            .filter(item -> item.kind() == kind.get())
            .map(Item::name)
            .filter(name -> !name.equals(document.focus().item()))
            .toList();
  }

  /** The export of the selected item as it is set now; nothing while that cannot be exported. */
  Optional<ExportJob> job() {
    return document
        .state()
        .item()
        .filter(exporter.get().format()::holds)
        .map(
            item -> {
              List<String> names = new ArrayList<>(List.of(item.name()));
              possibleCompanions().stream().filter(companions::contains).forEach(names::add);
              return new ExportJob(
                  exporter.get(), names, options.get().only(exporter.get().optionsFor(item)));
            });
  }

  /** Selects a job's first item, and takes over its settings. */
  void edit(ExportJob job) {
    List<String> names = job.choose(document.project()).stream().map(Item::name).toList();
    document.select(names.get(0));
    load(job.withItems(names));
  }

  /** Previews are made only while some view is on show. */
  void setViewed(boolean viewed) {
    viewers += viewed ? 1 : -1;
    refresh();
  }

  private void rename(UnaryOperator<String> newName) {
    UnaryOperator<ExportJob> renamed =
        job -> job.withItems(job.items().stream().map(newName).toList());
    earlier.replaceAll(renamed);
    current = current.map(renamed);
    List<String> chosen = companions.stream().map(newName).toList();
    loading = true;
    companions.clear();
    companions.addAll(chosen);
    loading = false;
  }

  private void follow() {
    current.ifPresent(job -> earlier.put(job.items().get(0), job));
    current = Optional.empty();
    // A large item takes a while, and the last one's code must not pass for its own.
    preview.set(Preview.NONE);
    document
        .state()
        .item()
        .filter(ExportViewModel::isExportable)
        .ifPresent(
            item -> {
              kind.set(item.kind());
              load(
                  earlier
                      .get(item.name())
                      .filter(job -> job.exporter().format().holds(item))
                      .or(() -> lastRecipe(item))
                      .orElseGet(() -> usualJob(item)));
            });
  }

  private Optional<ExportJob> lastRecipe(Item item) {
    return document.project().recipes().stream()
        .filter(recipe -> recipe.items().indexOf(item.name()) == 0)
        .flatMap(
            recipe -> holder(item, recipe.format()).map(found -> ExportJob.of(recipe)).stream())
        .reduce((first, last) -> last);
  }

  private ExportJob usualJob(Item item) {
    String format =
        settings
            .get(formatKey())
            .orElse(isForExercise(item) ? VhdlDesignExporter.NAME : usualFormat(item));
    return new ExportJob(
        holder(item, format).orElse(Exporters.holding(item).get(0)),
        List.of(item.name()),
        fitsOnlyIndexed(item) ? INDEXED : Options.NONE);
  }

  private boolean fitsOnlyIndexed(Item item) {
    return item instanceof Sprite sprite
        && !fits(sprite, PixelFormat.RGB444.bits())
        && fits(sprite, MemoryImage.bitsFor(sprite.palette().size()));
  }

  private boolean fits(Sprite sprite, int pixelBits) {
    return Demand.of(List.of(sprite), pixelBits).on(boards.board()).fits();
  }

  /** A picture that has been exported keeps its pixel format, since a design may read it. */
  private void followBoard() {
    if (!options.get().has(ExportOptions.PIXELS)
        && document
            .state()
            .item()
            .filter(item -> fitsOnlyIndexed(item) && lastRecipe(item).isEmpty())
            .isPresent()) {
      loading = true;
      options.set(options.get().with(ExportOptions.PIXELS, PixelFormat.INDEX.word()));
      loading = false;
    }
    refresh();
  }

  private boolean isForExercise(Item item) {
    return Exercise.isFollowedBy(document.project())
        && item instanceof Sprite sprite
        && Exercise.suits(new Rect(0, 0, sprite.width(), sprite.height()));
  }

  /** A format that the user has chosen stays when the board changes. */
  private boolean takesUpExercise(Project before, Project after) {
    return !Exercise.isFollowedBy(before)
        && Exercise.isFollowedBy(after)
        && exporter.get().equals(Exporters.all().get(0))
        && options.get().equals(Options.NONE);
  }

  private boolean leavesExercise(Project before, Project after) {
    return Exercise.isFollowedBy(before)
        && !Exercise.isFollowedBy(after)
        && isDesign(exporter.get());
  }

  /** What a student is likeliest to want, or nothing for the first format that fits. */
  private static String usualFormat(Item item) {
    return item.match(
        sprite -> isLarge(sprite) ? "coe" : "",
        font -> "lucid-cases",
        screen -> "lucid-screen",
        scene -> "",
        palette -> "gpl",
        tiles -> "mem",
        map -> "mem");
  }

  private static Optional<Exporter> holder(Item item, String format) {
    return Exporters.holding(item).stream()
        .filter(each -> each.format().name().equals(format))
        .findFirst();
  }

  private static boolean isLarge(Item item) {
    return item instanceof Sprite sprite && sprite.width() * sprite.height() > MOST_PIXELS_AS_CODE;
  }

  /** A format is remembered for items like the selected one. */
  private String formatKey() {
    Optional<Item> item = document.state().item();
    String sort = item.filter(ExportViewModel::isLarge).isPresent() ? "picture" : kind.get().word();
    return "export.format." + (item.filter(this::isForExercise).isPresent() ? EXERCISE : sort);
  }

  private void load(ExportJob job) {
    loading = true;
    exporter.set(job.exporter());
    options.set(job.options());
    companions.clear();
    job.items().stream().skip(1).forEach(companions::add);
    loading = false;
    refresh();
  }

  private void chosen() {
    if (!loading) {
      if (isDesign(exporter.get()) && document.project().board().isEmpty()) {
        // The preview then shows what the design draws.
        document.edit("Choose board", project -> project.withBoard(Exercise.BOARD));
      }
      String format = exporter.get().format().name();
      // The whole design is no default for a project that does not follow the exercise.
      boolean usual = !isDesign(exporter.get()) || formatKey().endsWith(EXERCISE);
      if (usual && !settings.get(formatKey()).equals(Optional.of(format))) {
        settings.put(formatKey(), format);
      }
      refresh();
    }
  }

  private void refresh() {
    current = job();
    if (viewers > 0 && current.isPresent()) {
      ExportJob job = current.get();
      Project project = document.project();
      Board on = boards.board();
      Preview shown = preview.get();
      latest.request(() -> shown.next(job, project, on));
    }
  }
}
