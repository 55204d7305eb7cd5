package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
      new ReadOnlyObjectWrapper<>(new Steps(List.of(), 0));
  private final ReadOnlyObjectWrapper<Project> settledProject =
      new ReadOnlyObjectWrapper<>(Project.EMPTY);
  private final Consumer<InputException> refusals;
  private final List<Runnable> loadListeners = new ArrayList<>();

  /** Where the user was in each item when they left it. */
  private final Map<String, Focus> leftAt = new HashMap<>();

  private History history = new History(History.DEFAULT_BUDGET);
  private Project saved = Project.EMPTY;
  private @Nullable Draft draft;

  /** The history's step names, oldest first, and how many of them are in effect. */
  public record Steps(List<String> names, int done) {}

  /** {@code refusals} is told of each edit that the model turns down, such as one past a limit. */
  public Document(Consumer<InputException> refusals) {
    this.refusals = refusals;
    state.subscribe(
        (before, after) -> {
          String item = before.focus().item();
          if (!item.equals(after.focus().item())) {
            // A deleted or renamed item's name may next be given to one of another kind.
            leftAt.compute(
                item,
                (name, old) ->
                    after.project().find(name).isPresent()
                        ? before.focus().withSelection(Selection.NONE)
                        : null);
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

  /** Calls back whenever an item of another name is selected. */
  public void onSelection(Runnable listener) {
    derive(now -> now.focus().item()).subscribe((was, now) -> listener.run());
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

  /** Whether the project differs from the one last saved or opened. */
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
    file.set(from);
    settle(EditState.of(loaded));
    leftAt.clear();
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
    file.set(Optional.of(to));
    settle(state());
  }

  /** Selects an item, at the layer and frame where it was left. That is no undo step. */
  public void select(String name) {
    if (!name.equals(focus().item())) {
      project()
          .find(name)
          .ifPresent(item -> refocus(old -> leftAt.getOrDefault(name, Focus.on(item))));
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

  /** Starts a gesture, such as a drag, that shows as it goes and becomes one undo step. */
  public Draft begin(String name) {
    commitDraft();
    Draft started = new Draft(name, state());
    draft = started;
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
    history.goTo(done).ifPresent(this::settle);
  }

  private void settle(EditState settled) {
    state.set(settled);
    settledProject.set(settled.project());
    modified.set(!settled.project().equals(saved));
    steps.set(new Steps(history.names(), history.done()));
  }

  /**
   * A gesture in progress. Once committed or cancelled (Esc does that), it ignores further calls.
   */
  public final class Draft {
    private final String name;
    private final EditState before;

    private Draft(String name, EditState before) {
      this.name = name;
      this.before = before;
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
        state.set(change.apply(before));
      } catch (InputException refusal) {
        cancelDraft();
        refusals.accept(refusal);
      }
    }

    /** Makes the gesture an undo step, unless it changed nothing. */
    public void commit() {
      if (isActive()) {
        draft = null;
        if (!state().equals(before)) {
          history.add(name, before, state());
        }
        settle(state());
      }
    }
  }
}
