package pixrom.ui.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pixrom.edit.EditState;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Document;
import pixrom.video.Exercise;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;

/**
 * The scene that goes with the selected item, and the thing chosen in it.
 *
 * <p>A sprite or screen that no scene holds gets a trial scene, which joins the project with the
 * first change to it. A font gets a chart of its codes, which never does.
 */
public final class SceneModel {
  private static final Scene BLANK =
      new Scene("blank", Modes.VGA, CounterOrigin.PICTURE, Rgb444.BLACK, List.of());

  private final Document document;
  private final ReadOnlyObjectWrapper<Setting> setting =
      new ReadOnlyObjectWrapper<>(new Setting(new StagedScene(Project.EMPTY, BLANK), -1, false));
  private final IntegerProperty snap = new SimpleIntegerProperty(1);
  private VideoMode chartMode = Modes.VGA;
  private String item = "";
  private Document.@Nullable Draft proposal;

  /**
   * A stage, and what is chosen on it.
   *
   * @param chosen an index of the scene's things, or -1
   * @param editable whether the scene is, or can become, part of the project
   */
  public record Setting(StagedScene stage, int chosen, boolean editable) {
    public Scene scene() {
      return stage.scene();
    }

    public Optional<Thing> thing() {
      return chosen < 0 ? Optional.empty() : Optional.of(scene().things().get(chosen));
    }
  }

  public SceneModel(Document document) {
    this.document = document;
    document.stateProperty().subscribe(this::follow);
  }

  public ReadOnlyObjectProperty<Setting> settingProperty() {
    return setting.getReadOnlyProperty();
  }

  public Setting setting() {
    return setting.get();
  }

  /** The grid that dragged things keep to, in pixels; 1 is none. */
  IntegerProperty snapProperty() {
    return snap;
  }

  /** Whether a thing is chosen, and can be changed. */
  public ObservableValue<Boolean> hasThing() {
    return setting.map(now -> now.editable() && now.chosen() >= 0);
  }

  private void follow(EditState state) {
    boolean sameItem = state.focus().item().equals(document.nameNow(item));
    item = state.focus().item();
    Setting blank = new Setting(new StagedScene(Project.EMPTY, BLANK), -1, false);
    setting.set(
        state
            .item()
            .map(
                selected ->
                    selected.match(
                        sprite -> editing(state.project(), sprite, sameItem),
                        font -> new Setting(chart(font, state.focus().frame()), -1, false),
                        screen -> editing(state.project(), screen, sameItem),
                        scene -> editing(state.project(), scene, sameItem),
                        palette -> blank,
                        tiles ->
                            new Setting(
                                Staging.of(tiles.name())
                                    .stage(state.project(), BLANK.mode(), Feedback.NONE),
                                -1,
                                false),
                        map -> editing(state.project(), map, sameItem)))
            .orElse(blank));
  }

  /** The scene that is, or holds, the selected item. The chosen thing stays while the item does. */
  private Setting editing(Project project, Item selected, boolean sameItem) {
    StagedScene stage = stageOf(project, selected);
    int last = stage.scene().things().size() - 1;
    int own = selected instanceof Scene ? last : indexIn(stage.scene(), item);
    boolean keep =
        sameItem && stage.scene().name().equals(sceneOnShow()) && setting().chosen() >= 0;
    return new Setting(stage, keep ? Math.min(setting().chosen(), last) : own, true);
  }

  /** Of the scenes that hold an item, the one already on show comes first. */
  private StagedScene stageOf(Project project, Item selected) {
    return Stream.concat(
            project.find(Scene.class, sceneOnShow()).stream(), project.all(Scene.class).stream())
        .filter(scene -> indexIn(scene, selected.name()) >= 0)
        .findFirst()
        .map(scene -> new StagedScene(project, scene))
        .orElseGet(() -> alone(project, selected));
  }

  /** An item by itself, in a mode that shows all of it. */
  static StagedScene alone(Project project, Item item) {
    Staging staging = Staging.of(item.name());
    return staging.stage(
        project, staging.firstMode(project, Modes.usualFor(project), Modes.ALL), Feedback.NONE);
  }

  private String sceneOnShow() {
    return document.nameNow(setting().scene().name());
  }

  private static int indexIn(Scene scene, String name) {
    return scene.things().stream().map(thing -> thing.shows(name)).toList().indexOf(true);
  }

  /** A chart reaches 256 codes, so this shows the 256 that the code being drawn is among. */
  private StagedScene chart(Font font, int code) {
    int first = code - code % Font.ROM_CODES;
    Map<Integer, Glyph> page = new HashMap<>();
    font.glyphs()
        .subMap(first, first + Font.ROM_CODES)
        .forEach((each, glyph) -> page.put(each - first, glyph));
    return Staging.DEFAULT.stage(
        Project.of(Font.of(font.name(), font.width(), font.height(), page)),
        chartMode,
        Feedback.NONE);
  }

  /** Chooses the thing at an index of the scene. That is no undo step. */
  public void choose(int index) {
    Setting now = setting();
    if (now.editable()) {
      setting.set(new Setting(now.stage(), index, true));
    }
  }

  /** Changes the scene as one undo step. */
  void edit(String name, UnaryOperator<Scene> change) {
    if (setting().editable()) {
      Scene scene = setting().scene();
      document.edit(name, project -> changed(project, scene, change.apply(scene)));
    }
  }

  /** A trial scene does not join the project unchanged, or emptied. */
  private static Project changed(Project project, Scene before, Scene after) {
    boolean emptiedTrial = after.things().isEmpty() && project.find(after.name()).isEmpty();
    return after.equals(before) || emptiedTrial ? project : project.with(after);
  }

  /** Shows a change while it is being made. All until {@link #acceptProposal} are one undo step. */
  void propose(String name, Scene scene) {
    if (proposal == null || !proposal.isActive()) {
      proposal = document.begin(name);
    }
    proposal.update(state -> state.with(scene));
  }

  void acceptProposal() {
    if (proposal != null) {
      proposal.commit();
    }
  }

  /** Changes the chosen thing as one undo step. */
  void editThing(String name, UnaryOperator<Thing> change) {
    Setting now = setting();
    now.thing()
        .ifPresent(
            thing ->
                edit(name, scene -> Things.replaced(scene, now.chosen(), change.apply(thing))));
  }

  /** Adds a thing in front of the others, and chooses it. */
  void add(String name, Thing thing) {
    edit(name, scene -> scene.withThings(Lists.appended(scene.things(), thing)));
    choose(setting().scene().things().size() - 1);
  }

  /** Changes the mode. Counters and centred things that suited the old one follow it. */
  void setMode(VideoMode mode) {
    StagedScene before = setting().stage();
    if (!setting().editable()) {
      chartMode = mode;
      follow(document.state());
      return;
    }
    edit("Change mode", scene -> Things.inMode(before, mode));
  }

  /**
   * Takes the exercise's board, mode and corner. A scene is added only if the board is not enough.
   */
  void placeAsInExercise() {
    Setting now = setting();
    Thing placed = now.thing().orElseThrow().movedTo(Exercise.CORNER.x(), Exercise.CORNER.y());
    Scene wanted =
        Things.replaced(now.scene(), now.chosen(), placed)
            .withMode(Exercise.BOARD.mode())
            .withOrigin(CounterOrigin.SYNC);
    document.edit(
        "Place as in exercise 5.4",
        before -> {
          Project project = before.withBoard(Exercise.BOARD);
          return changed(project, stageOf(project, project.get(Item.class, item)).scene(), wanted);
        });
  }

  /** Moves the chosen thing to the middle of the picture. */
  void centre() {
    editThing("Centre", setting().stage()::centred);
  }

  /** Starts moving the chosen thing from where it is in a video frame, as one undo step. */
  public Optional<ThingDrag> drag(long videoFrame) {
    Setting now = setting();
    return now.thing()
        .map(
            thing ->
                new ThingDrag(
                    document.begin("Move"),
                    now,
                    now.stage().bounds(thing, videoFrame),
                    snap.get()));
  }
}
