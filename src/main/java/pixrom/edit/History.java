package pixrom.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Named undo steps. Each keeps whole snapshots, which share everything that it did not change. */
public final class History {
  /** How much memory the steps may hold before the oldest are forgotten. */
  public static final long DEFAULT_BUDGET = 512L << 20;

  /**
   * What tells a step from others of its name.
   *
   * @param argb the colour that it painted, or 0
   */
  public record Detail(String text, int argb) {
    public static final Detail NONE = new Detail("", 0);
  }

  private record Step(String name, Detail detail, EditState before, EditState after, long bytes) {}

  private final long budget;
  private final List<Step> steps = new ArrayList<>();
  private int done;
  private long bytes;

  public History(long budget) {
    this.budget = budget;
  }

  /** Adds a step, in place of any that were undone. The newest is kept whatever it costs. */
  public void add(String name, EditState before, EditState after) {
    add(name, Detail.NONE, before, after);
  }

  /** Adds a step that has more to say of itself than its name. */
  public void add(String name, Detail detail, EditState before, EditState after) {
    while (steps.size() > done) {
      bytes -= steps.remove(steps.size() - 1).bytes();
    }
    Step step = new Step(name, detail, before, after, Footprint.between(before, after));
    steps.add(step);
    bytes += step.bytes();
    while (bytes > budget && steps.size() > 1) {
      bytes -= steps.remove(0).bytes();
    }
    done = steps.size();
  }

  /**
   * Makes a change part of the last step, if that has the same name and left off where this starts.
   * Otherwise it is a step of its own.
   */
  public void extend(String name, EditState before, EditState after) {
    Step last = done > 0 && done == steps.size() ? steps.get(done - 1) : null;
    if (last != null && last.name().equals(name) && last.after().equals(before)) {
      done--;
      add(name, last.before(), after);
    } else {
      add(name, before, after);
    }
  }

  /** The detail of each of the {@link #names}. */
  public List<Detail> details() {
    return steps.stream().map(Step::detail).toList();
  }

  /** Every step's name, oldest first, the undone ones included. */
  public List<String> names() {
    return steps.stream().map(Step::name).toList();
  }

  /** How many of the steps are in effect. */
  public int done() {
    return done;
  }

  /** Undoes or redoes until {@code count} steps are in effect; empty if that is no move. */
  public Optional<EditState> goTo(int count) {
    if (count == done || count < 0 || count > steps.size()) {
      return Optional.empty();
    }
    EditState reached = count < done ? steps.get(count).before() : steps.get(count - 1).after();
    done = count;
    return Optional.of(reached);
  }
}
