package pixrom.ui.board;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.board.kit.Clocking;
import pixrom.board.kit.GameSource;
import pixrom.board.kit.Kit;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Reference;
import pixrom.model.Scene;
import pixrom.model.VideoMode;
import pixrom.ui.widget.Latest;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;
import pixrom.workspace.KitFolder;
import pixrom.workspace.KitOrder;
import pixrom.workspace.Settings;

/** The choices for a kit, kept consistent with each other, and the plan that they give. */
final class KitViewModel {
  final ObjectProperty<Item> item = new SimpleObjectProperty<>();
  final ObjectProperty<Integer> scale = new SimpleObjectProperty<>(1);
  final ObservableList<Board> boards = FXCollections.observableArrayList(Boards.all());
  final ObjectProperty<Board> board = new SimpleObjectProperty<>();
  final ObservableList<Language> languages = FXCollections.observableArrayList();
  final ObjectProperty<Language> language = new SimpleObjectProperty<>();
  final ObservableList<VideoMode> modes = FXCollections.observableArrayList();
  final ObjectProperty<VideoMode> mode = new SimpleObjectProperty<>();
  final ObjectProperty<Optional<PixelFormat>> pixels = new SimpleObjectProperty<>(Optional.empty());
  final BooleanProperty game = new SimpleBooleanProperty();
  final StringProperty folder = new SimpleStringProperty();
  final ObjectProperty<KitPlan> plan = new SimpleObjectProperty<>(KitPlan.NONE);

  private static final String LANGUAGE_KEY = "kit.language";

  private final Project project;
  private final Settings settings;
  private final BoardChoice choice;
  private final Path home;
  private final String source;
  private final Map<Board, String> boardFiles = new HashMap<>();
  private final Latest<KitPlan> planner = new Latest<>(plan::set);

  /** The mode that the dialog chose; any other is the user's choice, and stays while it can. */
  private VideoMode proposed = Modes.VGA;

  /**
   * @param selected the item being edited
   * @param file the project's file, beside which kits go
   */
  KitViewModel(
      Project project,
      Optional<Item> selected,
      Optional<Path> file,
      Settings settings,
      BoardChoice choice) {
    this.choice = choice;
    this.project = project;
    this.settings = settings;
    source = KitOrder.sourceName(file);
    home =
        file.map(path -> path.toAbsolutePath().getParent())
            .orElse(Path.of(System.getProperty("user.home")));
    item.set(firstItem(selected));
    String stem =
        file.map(path -> path.getFileName().toString().replaceFirst("\\.\\w+$", ""))
            .orElse(Names.spell(item.get().name()));
    folder.set(home.resolve(stem + "-kit").toString());
    choose(choice.board(), choice.name().orElse(""));
    board.subscribe(this::offerLanguages);
    board.subscribe(this::offerModes);
    item.subscribe(this::offerModes);
    offerLanguages();
    offerModes();
    followFolder();
    folder.subscribe(this::followFolder);
    Stream.of(item, scale, board, language, mode, pixels, game, folder)
        .forEach(each -> each.subscribe(this::replan));
    replan();
  }

  /** A folder that holds a game's kit is most likely to have it brought up to date. */
  private void followFolder() {
    typedFolder()
        .flatMap(
            path ->
                KitFolder.languageOfGame(path)
                    .filter(rules -> Files.exists(path.resolve(GameSource.constantsPath(rules)))))
        .ifPresent(
            rules -> {
              game.set(true);
              if (languages.contains(rules)) {
                language.set(rules);
              }
            });
  }

  private Optional<Path> typedFolder() {
    try {
      return Optional.of(chosenFolder());
    } catch (InputException unusable) {
      return Optional.empty(); // It is reported when the kit is to be written.
    }
  }

  /** What a kit can show: anything but a palette. */
  static List<Item> showable(Project project) {
    return project.items().stream().filter(each -> each.kind().isShowable()).toList();
  }

  List<Item> items() {
    return showable(project);
  }

  /** The selected scene, else one that shows the selected item, else that item alone. */
  private Item firstItem(Optional<Item> selected) {
    Item wanted = selected.filter(items()::contains).orElse(items().get(0));
    for (Scene scene : project.all(Scene.class)) {
      if (scene.uses().stream().anyMatch(shown -> isOrDrawsWith(shown, wanted))) {
        return scene;
      }
    }
    return wanted;
  }

  /** Whether what a scene shows is this item, or is drawn with it as a screen is with a font. */
  private boolean isOrDrawsWith(Reference shown, Item wanted) {
    Reference sought = new Reference(wanted.kind(), wanted.name());
    return shown.equals(sought) || project.get(Item.class, shown.name()).uses().contains(sought);
  }

  /** Adds a user's own board to the list, and chooses it. */
  void useBoardFile(Path file) {
    String path = BoardChoice.nameOf(file);
    choose(Boards.find(path), path);
  }

  private void choose(Board chosen, String path) {
    if (!boards.contains(chosen)) {
      boards.add(chosen);
      boardFiles.put(chosen, path);
    }
    board.set(chosen);
  }

  /** The language of the board's last kit, else the usual one for its tools. */
  private void offerLanguages() {
    List<Language> offered = Kit.languagesFor(board.get());
    String last = settings.get(LANGUAGE_KEY + "." + board.get().name()).orElse("");
    languages.setAll(offered);
    language.set(
        offered.stream()
            .filter(each -> each.name().equals(last))
            .findFirst()
            .orElse(offered.get(0)));
  }

  /**
   * A scene's own mode is on offer even if the board cannot clock it, so that the user learns why.
   */
  private void offerModes() {
    VideoMode own =
        Staging.of(item.get().name())
            .firstMode(project, board.get().usualMode(), Clocking.modesOf(board.get()));
    Optional<VideoMode> picked =
        Optional.ofNullable(mode.get()).filter(each -> !each.equals(proposed));
    proposed = own;
    modes.setAll(
        Stream.concat(Clocking.modesOf(board.get()).stream(), Stream.of(own)).distinct().toList());
    mode.set(picked.filter(modes::contains).orElse(own));
  }

  private void replan() {
    // A list box clears its value while its list is being replaced.
    if (language.get() != null && mode.get() != null) {
      KitPlan.Request request = request();
      planner.request(() -> KitPlan.of(request));
    }
  }

  /** Whether the item is placed by the rule for bare sprites, and so can be enlarged. */
  ObservableValue<Boolean> scalable() {
    return item.map(KitViewModel::isScalable);
  }

  private static boolean isScalable(Item item) {
    return switch (item.kind()) {
      case SPRITE, TILESET, MAP -> true;
      case FONT, SCREEN, SCENE, PALETTE -> false;
    };
  }

  private Staging staging() {
    return new Staging(
        Optional.of(item.get().name()),
        Optional.of(mode.get()),
        Optional.empty(),
        isScalable(item.get()) ? OptionalInt.of(scale.get()) : OptionalInt.empty());
  }

  /** The board that was picked here, if it is not the one that the dialog started with. */
  private Optional<ProjectBoard> otherBoard() {
    return Optional.of(board.get())
        .filter(picked -> !picked.equals(choice.board()))
        .map(
            picked ->
                new ProjectBoard(
                    boardFiles.getOrDefault(picked, picked.name()), picked.usualMode()));
  }

  private KitPlan.Request request() {
    StagedScene stage =
        staging()
            .stage(otherBoard().map(project::withBoard).orElse(project), mode.get(), Feedback.NONE);
    return new KitPlan.Request(
        stage, board.get(), language.get(), pixels.get(), typedFolder().filter(any -> game.get()));
  }

  /** A kit to write, and where. */
  record Order(KitPlan.Request request, KitOrder choices, Path folder) {}

  /**
   * Checks the choices and remembers them. Another board than the one on offer becomes the
   * project's.
   */
  Order confirm() {
    if (Clocking.find(board.get(), mode.get()).isEmpty()) {
      throw new InputException("no kit was written", "Choose a mode that the board can clock.");
    }
    Order order =
        new Order(
            request(),
            new KitOrder(
                source,
                staging(),
                Optional.empty(),
                board.get(),
                language.get(),
                pixels.get(),
                game.get()),
            chosenFolder());
    otherBoard().ifPresent(choice::choose);
    settings.put(LANGUAGE_KEY + "." + board.get().name(), language.get().name());
    return order;
  }

  private Path chosenFolder() {
    String text = folder.get().strip();
    if (text.isEmpty()) {
      throw new InputException("the kit needs a folder", "Type one, or choose one.");
    }
    try {
      return home.resolve(text);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + text + "\" cannot be a folder's name", "Type another.");
    }
  }
}
