package pixrom.circuit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The branches that a process is inside whose conditions depend on signals. Each arm is run in turn
 * and undone, and what the arms changed is then merged with multiplexers.
 */
final class Branches {
  /** What one arm assigned. */
  record Changes(Map<VariableState, Pieces> byVariable) {
    static final Changes NONE = new Changes(Map.of());
  }

  private static final class Branch {
    final @Nullable Branch outer;
    final Supplier<Node> condition;
    final Map<VariableState, Pieces> before = new LinkedHashMap<>(2);
    @Nullable Node path;

    Branch(@Nullable Branch outer, Supplier<Node> condition) {
      this.outer = outer;
      this.condition = condition;
    }
  }

  private @Nullable Branch current;

  /** Identifies the innermost branch; null outside any. */
  @Nullable Object current() {
    return current;
  }

  /** One bit: whether the process gets here. */
  Node path() {
    return path(current);
  }

  private static Node path(@Nullable Branch branch) {
    if (branch == null) {
      return Node.TRUE;
    } else if (branch.path == null) {
      branch.path = path(branch.outer).and(branch.condition.get());
    }
    return branch.path;
  }

  void enter(Supplier<Node> condition) {
    current = new Branch(current, condition);
  }

  void write(VariableState variable, int lo, Node value) {
    if (current != null && variable.home != current) {
      Pieces before = current.before.computeIfAbsent(variable, unused -> new Pieces());
      before.get(
          lo,
          value.width(),
          (from, width) -> {
            Node old = variable.get(from, width);
            before.put(from, old);
            return old;
          });
    }
    variable.put(lo, value);
  }

  /** Leaves the innermost branch, and undoes it. */
  Changes leave() {
    Branch left = Objects.requireNonNull(current);
    current = left.outer;
    left.before.forEach(
        (variable, pieces) ->
            List.copyOf(pieces.all().keySet())
                .forEach(
                    lo -> {
                      Node old = Objects.requireNonNull(pieces.all().get(lo));
                      pieces.put(lo, variable.get(lo, old.width()));
                      variable.put(lo, old);
                    }));
    return left.before.isEmpty() ? Changes.NONE : new Changes(left.before);
  }

  /**
   * Applies what some arms changed.
   *
   * @param choose is given a stretch's value after each arm, and gives its value after them all
   */
  void merge(List<Changes> arms, Function<List<Node>, Node> choose) {
    Map<VariableState, List<Pieces>> changed = new LinkedHashMap<>();
    for (Changes arm : arms) {
      arm.byVariable.forEach(
          (variable, pieces) ->
              changed.computeIfAbsent(variable, unused -> new ArrayList<>()).add(pieces));
    }
    changed.forEach(
        (variable, versions) -> {
          int lo = 0;
          for (int end : cuts(versions)) {
            int from = lo;
            if (end > from && versions.stream().anyMatch(pieces -> pieces.holds(from))) {
              write(variable, from, choose.apply(values(arms, variable, from, end - from)));
            }
            lo = end;
          }
        });
  }

  private static NavigableSet<Integer> cuts(List<Pieces> versions) {
    NavigableSet<Integer> cuts = new TreeSet<>();
    for (Pieces pieces : versions) {
      pieces
          .all()
          .forEach(
              (lo, value) -> {
                cuts.add(lo);
                cuts.add(lo + value.width());
              });
    }
    return cuts;
  }

  private static List<Node> values(List<Changes> arms, VariableState variable, int lo, int width) {
    Node unchanged = variable.get(lo, width);
    List<Node> values = new ArrayList<>(arms.size());
    for (Changes arm : arms) {
      Pieces pieces = arm.byVariable.get(variable);
      values.add(pieces == null ? unchanged : pieces.get(lo, width, (from, count) -> unchanged));
    }
    return values;
  }
}
