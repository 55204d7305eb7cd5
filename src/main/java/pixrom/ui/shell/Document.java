package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.History;
import pixrom.edit.Selection;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.LiveText;

/** The open project: its state, its undo history, and whether it has been saved. */
public final class Document {
  private final ReadOnlyObjectWrapper<EditState> state =
      new ReadOnlyObjectWrapper<>(EditState.of(Project.EMPTY));
  private final ObservableValue<Project> project = state.map(EditState::project);
  private final ObservableValue<Optional<Item>> selected = state.map(EditState::item);
  private final ReadOnlyObjectWrapper<Optional<Path>> file =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<Steps> steps =
      new ReadOnlyObjectWrapper<>(new Steps(List.of(), List.of(), 0));
  private final ReadOnlyObjectWrapper<Project> settledProject =
      new ReadOnlyObjectWrapper<>(Project.EMPTY);
  private final Consumer<InputException> refusals;
  private final List<Runnable> loadListeners = new ArrayList<>();

  private final List<Runnable> saveListeners = new ArrayList<>();
  private final ItemNames names = new ItemNames();

  /** Where the user was in each item when they left it. */
  private final ItemMemory<Focus> leftAt = names.newMemory();

  private History history = new History(History.DEFAULT_BUDGET);
  private Project saved = Project.EMPTY;
  private boolean fileLost;
  private @Nullable Draft draft;

  /** The history's step names, oldest first, and how many of them are in effect. */
  public record Steps(List<String> names, List<History.Detail> details, int done) {}

  /** {@code refusals} is told of each edit that the model turns down, such as one past a limit. */
  public Document(Consumer<InputException> refusals) {
    this.refusals = refusals;
    state.subscribe(
        (before, after) -> {
          if (!selectsSameItem(before, after)) {
            leftAt.put(
                nameNow(before.focus().item()), before.focus().withSelection(Selection.NONE));
          }
        });
  }

  public EditState state() {
    return state.get();
  }

  public Project project() {
    return state().project();
  }

  public Focus focus() {
    return state().focus();
  }

  /** Changes with every edit, even part-way through a gesture, and with every change of focus. */
  public ReadOnlyObjectProperty<EditState> stateProperty() {
    return state.getReadOnlyProperty();
  }

  public ObservableValue<Project> projectProperty() {
    return project;
  }

  /** The project as of the last finished step, for views that need not follow a gesture. */
  public ReadOnlyObjectProperty<Project> settledProjectProperty() {
    return settledProject.getReadOnlyProperty();
  }

  public ObservableValue<Optional<Item>> selectedProperty() {
    return selected;
  }

  /** A value that follows the state, such as whether an action applies. */
  public <T> ObservableValue<T> derive(Function<EditState, T> function) {
    return state.map(function);
  }

  /** Calls back whenever another item is selected. */
  public void onSelection(Runnable listener) {
    state.subscribe(
        (before, after) -> {
          if (!selectsSameItem(before, after)) {
            listener.run();
          }
        });
  }

  /** For a listener to the state: whether one item is selected in both, even if it was renamed. */
  public boolean selectsSameItem(EditState before, EditState after) {
    return nameNow(before.focus().item()).equals(after.focus().item());
  }

  /** For a listener to the state: what an item of the state before is called now. */
  public String nameNow(String name) {
    return names.now(name);
  }

  /** A place to keep something about each item. Use it in place of a map from names. */
  public <T> ItemMemory<T> newMemory() {
    return names.newMemory();
  }

  /** Gives a listener the way from old names to new, just before a rename or its undo shows. */
  public void onRename(Consumer<UnaryOperator<String>> listener) {
    names.onRename(listener);
  }

  void onSave(Runnable listener) {
    saveListeners.add(listener);
  }

  /** Calls back after another project has been loaded, to forget what was known of the last. */
  public void onLoad(Runnable listener) {
    loadListeners.add(listener);
  }

  /** Whether the selected item is of this type. */
  public ObservableValue<Boolean> selects(Class<? extends Item> type) {
    return derive(now -> now.item(type).isPresent());
  }

  /** Whether a sprite is selected and passes a test. */
  public ObservableValue<Boolean> whenSprite(BiPredicate<Sprite, Focus> test) {
    return derive(
        now -> now.item(Sprite.class).filter(sprite -> test.test(sprite, now.focus())).isPresent());
  }

  /** An action that makes a change, as an undo step of the same name. */
  public Action action(String label, UnaryOperator<EditState> change) {
    return Action.of(label, () -> change(label, change));
  }

  /** Where the project is saved; empty until it has been. */
  public ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
    return file.getReadOnlyProperty();
  }

  /** Whether the project differs from the one last saved or opened, or its file is lost. */
  public ReadOnlyBooleanProperty modifiedProperty() {
    return modified.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Steps> stepsProperty() {
    return steps.getReadOnlyProperty();
  }

  /** Starts afresh with a project, as it stands in a file or as a sample that has none. */
  public void load(Project loaded, Optional<Path> from) {
    cancelDraft();
    history = new History(History.DEFAULT_BUDGET);
    saved = loaded;
    fileLost = false;
    file.set(from);
    settle(EditState.of(loaded));
    names.forgetAll();
    loadListeners.forEach(Runnable::run);
  }

  /** Starts afresh with work that its file does not hold, such as recovered work. */
  public void loadUnsaved(Project loaded, Optional<Path> belongsIn) {
    load(loaded, belongsIn);
    saved = Project.EMPTY;
    settle(state());
  }

  void markSaved(Path to) {
    saved = project();
    fileLost = false;
    file.set(Optional.of(to));
    settle(state());
    saveListeners.forEach(Runnable::run);
  }

  /**
   * Takes what the file holds now as an undo step, and keeps the user's place if it still exists.
   */
  void reload(String step, Project stored) {
    change(
        step,
        now ->
            new EditState(
                stored,
                stored
                    .find(now.focus().item())
                    .filter(item -> item.kind() != now.item().orElseThrow().kind())
                    .map(Focus::on)
                    .orElse(now.focus().withSelection(Selection.NONE))));
    saved = stored;
    settle(state());
  }

  /** Whether this is the project that was last saved or opened. */
  boolean wasSavedAs(Project other) {
    return saved.equals(other);
  }

  /** Notes whether the file is gone or unreadable, which makes the project count as unsaved. */
  void setFileLost(boolean lost) {
    if (lost != fileLost) {
      fileLost = lost;
      updateModified();
    }
  }

  /** Selects an item, at the layer and frame where it was left. That is no undo step. */
  public void select(String name) {
    if (!name.equals(focus().item())) {
      project()
          .find(name)
          .ifPresent(
              item -> refocus(old -> leftAt.get(name).orElse(Focus.on(item)).withItem(name)));
    }
  }

  /** Goes to another layer, frame or glyph. That is no undo step. */
  public void refocus(UnaryOperator<Focus> change) {
    commitDraft();
    state.set(state().withFocus(change.apply(focus())));
  }

  /** Changes the project as one undo step, named in sentence case. */
  public void edit(String name, UnaryOperator<Project> change) {
    change(name, before -> before.withProject(change.apply(before.project())));
  }

  /** Changes the project and the focus together, as one undo step. */
  public void change(String name, UnaryOperator<EditState> change) {
    Draft step = begin(name);
    step.update(change);
    step.commit();
  }

  /**
   * A change that joins the last step if it carries on from it, as one letter does from another.
   * Saving ends such a run, so that undo can reach what was saved.
   */
  public void carryOn(String name, UnaryOperator<EditState> change) {
    Draft step = begin(name);
    step.joins = modified.get();
    step.update(change);
    step.commit();
  }

  /**
   * Starts a gesture, such as a drag, that shows as it goes and becomes one undo step. All the
   * keystrokes of one entry in a field are one gesture, whichever way they change the document.
   */
  public Draft begin(String name) {
    LiveText field = LiveText.cause().orElse(null);
    if (draft != null && field != null && draft.field == field) {
      return draft;
    }
    commitDraft();
    Draft started = new Draft(name, state(), field);
    draft = started;
    if (field != null) {
      field.join(started);
    }
    return started;
  }

  /** Whether a gesture is in progress. */
  public boolean isDrafting() {
    return draft != null;
  }

  /** Abandons the gesture in progress, and says whether there was one. */
  public boolean cancelDraft() {
    Draft abandoned = draft;
    draft = null;
    if (abandoned != null) {
      names.follow(project(), abandoned.before.project());
      settle(abandoned.before);
    }
    return abandoned != null;
  }

  void commitDraft() {
    if (draft != null) {
      draft.commit();
    }
  }

  public void undo() {
    if (!cancelDraft()) {
      goTo(history.done() - 1);
    }
  }

  public void redo() {
    goTo(history.done() + 1);
  }

  /** Undoes or redoes until this many steps are in effect. */
  public void goTo(int done) {
    cancelDraft();
    if (done < 0 || done > history.names().size() || done == history.done()) {
      return;
    }
    EditState reached = state();
    // A step at a time, so that no rename on the way is missed.
    while (history.done() != done) {
      EditState next =
          history.goTo(history.done() + Integer.signum(done - history.done())).orElseThrow();
      names.follow(reached.project(), next.project());
      reached = next;
    }
    settle(reached);
  }

  private void show(EditState next) {
    state.set(next);
    names.shown();
  }

  private void updateModified() {
    modified.set(fileLost || !project().equals(saved));
  }

  private void settle(EditState settled) {
    show(settled);
    settledProject.set(settled.project());
    updateModified();
    steps.set(new Steps(history.names(), history.details(), history.done()));
  }

  /**
   * A gesture in progress. Once committed or cancelled (Esc does that), it ignores further calls.
   */
  public final class Draft implements LiveText.Entry {
    private final String name;
    private final EditState before;

    /** The field whose entry this is, if it is one. */
    private final @Nullable LiveText field;

    private History.Detail detail = History.Detail.NONE;
    private boolean joins;

    private Draft(String name, EditState before, @Nullable LiveText field) {
      this.field = field;
      this.name = name;
      this.before = before;
    }

    /** Says what will tell this step from others of its name. */
    public void describe(History.Detail newDetail) {
      detail = newDetail;
    }

    public boolean isActive() {
      return draft == this;
    }

    /** Shows what the gesture has made so far of the state that it started from. */
    public void update(UnaryOperator<EditState> change) {
      if (!isActive()) {
        return;
      }
      try {
        EditState next = change.apply(before);
        names.followNew(project(), next.project());
        show(next);
        if (field != null) {
          // An entry may stay open for long, and must count as unsaved work all that time.
          updateModified();
        }
      } catch (InputException refusal) {
        cancelDraft();
        if (field == null) {
          refusals.accept(refusal);
        } else {
          field.refuse(refusal);
        }
      }
    }

    @Override
    public void keep() {
      commit();
    }

    @Override
    public void takeBack() {
      if (isActive()) {
        cancelDraft();
      }
    }

    /**
     * Makes the gesture an undo step, unless it changed nothing. An entry goes on until it ends.
     */
    public void commit() {
      if (isActive() && (field == null || !field.isApplying())) {
        draft = null;
        if (!state().equals(before)) {
          if (joins) {
            history.extend(name, before, state());
          } else {
            history.add(name, detail, before, state());
          }
        }
        settle(state());
      }
    }
  }
}
