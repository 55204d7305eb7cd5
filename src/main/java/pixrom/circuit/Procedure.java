package pixrom.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Branches.Changes;
import pixrom.syntax.Place;

/**
 * Turns the statements of one process into logic. A front end walks its tree and calls these
 * methods as if it were running the statements. Where a condition is a constant only one arm is
 * run, so a function of constants simply gives a constant.
 *
 * <p>A clocked process is a {@link #when} on an edge. What is assigned under an edge becomes a
 * register or a memory, and what some path leaves unassigned keeps its value.
 */
public final class Procedure {
  /** A write at a run-time index is spelled out if it can reach no more places than this. */
  private static final int MOST_SPELLED_OUT = 16;

  private static final int STEPS_FOR_LOGIC = 16;

  private final Circuit circuit;
  private final Place place;
  private final boolean initial;
  private final Branches branches = new Branches();
  private final Exits exits = new Exits(branches);
  private final Map<Signal, VariableState> locals = new IdentityHashMap<>();
  private final Map<Signal, VariableState> assigned = new LinkedHashMap<>();
  private final Map<Signal, VariableState> scheduled = new LinkedHashMap<>();

  /** An arm of {@link #choose}. Its labels are as wide as the selector. */
  public record Arm(List<Bits> labels, Runnable body) {}

  Procedure(Circuit circuit, Place place, boolean initial) {
    this.circuit = circuit;
    this.place = place;
    this.initial = initial;
  }

  /** Declares a variable that lasts only for this run, such as a function's. */
  public Signal local(Node start) {
    Signal variable = Signal.hidden("", start.width(), place);
    locals.put(variable, new VariableState(start, false, branches.current()));
    return variable;
  }

  /**
   * Forgets a {@link #local}. Without this, a function that is called very often keeps them all.
   */
  public void release(Signal local) {
    locals.remove(local);
  }

  /** What is there now: it sees {@link #assign}, and not {@link #schedule}. */
  public Node read(Location at) {
    if (at.inside().isZero()) {
      return Node.zero(at.width());
    }
    VariableState contents = locals.getOrDefault(at.signal(), assigned.get(at.signal()));
    if (contents == null && initial && circuit.initialValue(at.signal()).isPresent()) {
      contents = contents(at.signal());
    }
    if (contents == null) {
      return at.read();
    }
    Node value = contents.read(at);
    return at.inside().isOnes() ? value : at.inside().mux(value, Node.zero(at.width()));
  }

  public Node read(Signal signal) {
    return read(Location.of(signal));
  }

  /** An assignment that takes effect at once: Verilog's {@code =}, VHDL's {@code :=}. */
  public void assign(Location target, Node value) {
    write(contents(target.signal()), target, value);
  }

  /** An assignment that takes effect when the process has run: {@code <=}. */
  public void schedule(Location target, Node value) {
    Signal signal = target.signal();
    write(
        initial || locals.containsKey(signal)
            ? contents(signal)
            : scheduled.computeIfAbsent(
                signal, key -> new VariableState(key.readApart(), true, null)),
        target,
        value);
  }

  private VariableState contents(Signal signal) {
    VariableState local = locals.get(signal);
    return local != null
        ? local
        : assigned.computeIfAbsent(
            signal,
            key ->
                initial
                    ? new VariableState(
                        circuit.initialValue(key).map(Node::of).orElse(Node.zero(key.width())),
                        false,
                        null)
                    : new VariableState(key.read(), true, null));
  }

  private void write(VariableState contents, Location target, Node value) {
    if (value.width() != target.width()) {
      throw new IllegalArgumentException(value.width() + " bits assigned to " + target.width());
    } else if (hasLeft() || value.width() == 0 || target.inside().isZero()) {
      return;
    }
    if (!value.isConstant() || !target.isFixed() || contents.home != branches.current()) {
      circuit.spend(STEPS_FOR_LOGIC, place);
    }
    Node known = initial ? value.twoState() : value;
    if (target.isFixed() && target.inside().isOnes() && contents.stores.isEmpty()) {
      branches.write(contents, target.lo(), known);
      return;
    }
    Store store = Store.to(target, known, target.inside());
    if (contents.stores.isEmpty()
        && (store.reach() <= MOST_SPELLED_OUT || target.signal().width() <= Long.SIZE)) {
      circuit.spend(store.reach(), place);
      circuit.markIndexed(target.signal());
      Driver.spellOut(store, contents, branches, place);
    } else {
      contents.stores.add(Store.to(target, known, branches.path().and(target.inside())));
    }
  }

  /** An {@code if} on one bit. */
  public void when(Node condition, Runnable then) {
    when(condition, then, () -> {});
  }

  public void when(Node condition, Runnable then, Runnable otherwise) {
    if (hasLeft()) {
      return;
    } else if (condition.isConstant()) {
      (condition.isZero() ? otherwise : then).run();
      return;
    }
    List<Changes> arms = List.of(run(() -> condition, then), run(condition::not, otherwise));
    branches.merge(arms, values -> condition.mux(values.get(0), values.get(1)));
    exits.skipTheRestIfLeft();
  }

  /**
   * A conditional expression, or a short-circuit operator: what an operand reports or assigns
   * counts only when it is chosen. Both must be equally wide.
   */
  public Node either(Node condition, Supplier<Node> then, Supplier<Node> otherwise) {
    if (condition.isConstant() || hasLeft()) {
      return (condition.isZero() ? otherwise : then).get();
    }
    List<Node> values = new ArrayList<>(2);
    when(condition, () -> values.add(then.get()), () -> values.add(otherwise.get()));
    return condition.mux(values.get(0), values.get(1));
  }

  /**
   * A {@code case} with constant labels; of two equal labels the first counts. It makes a table or
   * a shallow tree, so it suits a ROM. Ranges and wildcards can be expanded into labels while they
   * are few, and otherwise become a chain of {@link #when}.
   */
  public void choose(Node selector, List<Arm> arms, Runnable otherwise) {
    if (hasLeft()) {
      return;
    } else if (selector.isConstant()) {
      arms.stream()
          .filter(arm -> arm.labels.contains(selector.bits()))
          .findFirst()
          .map(Arm::body)
          .orElse(otherwise)
          .run();
      return;
    }
    Map<Bits, Integer> armOf = new HashMap<>();
    List<Changes> changes = new ArrayList<>();
    for (Arm arm : arms) {
      List<Bits> own = new ArrayList<>(arm.labels.size());
      for (Bits label : arm.labels) {
        if (label.length() <= selector.length()
            && armOf.putIfAbsent(label, changes.size()) == null) {
          own.add(label);
        }
      }
      if (!own.isEmpty()) {
        changes.add(run(() -> matches(selector, own), arm.body));
      }
    }
    changes.add(run(() -> matches(selector, List.copyOf(armOf.keySet())).not(), otherwise));
    merge(selector, armOf, changes);
    exits.skipTheRestIfLeft();
  }

  private void merge(Node selector, Map<Bits, Integer> armOf, List<Changes> changes) {
    int last = changes.size() - 1;
    if (selector.length() >= Long.SIZE) {
      branches.merge(
          changes,
          values -> {
            Node value = values.get(last);
            for (Map.Entry<Bits, Integer> label : armOf.entrySet()) {
              Node hit = selector.equalTo(Node.of(label.getKey()));
              value = hit.mux(values.get(label.getValue()), value);
            }
            return value;
          });
      return;
    }
    Map<Long, Integer> sorted = new TreeMap<>();
    armOf.forEach((label, arm) -> sorted.put(label.toLong(), arm));
    branches.merge(
        changes,
        values -> {
          circuit.spend(sorted.size(), place);
          List<Choices.Choice> choices = new ArrayList<>(sorted.size());
          sorted.forEach((label, arm) -> choices.add(new Choices.Choice(label, values.get(arm))));
          return Choices.select(selector, choices, values.get(last));
        });
  }

  private static Node matches(Node selector, List<Bits> labels) {
    return labels.isEmpty()
        ? Node.FALSE
        : Node.reduce(labels.stream().map(Node::of).map(selector::equalTo).toList(), Node::or);
  }

  private Changes run(Supplier<Node> condition, Runnable body) {
    branches.enter(condition);
    exits.runArm(body);
    return branches.leave();
  }

  /**
   * Runs statements that can be left early, by running the action that they are given: a function's
   * body for {@code return}, a whole loop for {@code exit} and {@code break}, or one of its turns
   * for {@code next} and {@code continue}.
   */
  public void block(Consumer<Runnable> body) {
    if (!hasLeft()) {
      exits.block(body);
    }
  }

  /** Whether the statements that follow can never run, so that a front end may skip them. */
  public boolean hasLeft() {
    return exits.hasLeft();
  }

  /**
   * Unrolls a loop, testing the condition before each turn. If the condition depends on signals the
   * loop is unrolled up to a limit, past which the design is reported to hang.
   */
  public void loop(Place at, Supplier<Node> condition, Runnable turn) {
    block(
        leave -> {
          int openTurns = 0;
          for (int turns = 0; !hasLeft(); turns++) {
            if (turns > HdlLimits.LOOP_TURNS) {
              throw HdlLimits.endlessLoop(at);
            }
            circuit.spend(1, at);
            Node goesOn = condition.get();
            when(goesOn.not(), leave);
            if (!goesOn.isConstant() && ++openTurns > HdlLimits.OPEN_LOOP_TURNS) {
              report(Event.of(Event.Kind.HANG, at, Node.TRUE, "this loop does not end"));
              return;
            } else if (!hasLeft()) {
              turn.run();
            }
          }
        });
  }

  /** Adds an event that happens if the process gets here and the event's own condition holds. */
  public void report(Event event) {
    if (!hasLeft() && !event.condition().isZero()) {
      circuit.report(event.with(branches.path().and(event.condition()), event.values()));
    }
  }

  /**
   * Ends the process, and makes it the driver of what it assigned, or the giver of its initial
   * value. One that only worked out a constant need not be finished.
   */
  public void finish() {
    if (initial) {
      Map<Signal, Bits> values = new LinkedHashMap<>();
      assigned.forEach((signal, contents) -> values.put(signal, initialValue(signal, contents)));
      values.forEach(circuit::initialise);
      return;
    }
    scheduled.forEach(
        (signal, later) -> {
          VariableState sooner = assigned.remove(signal);
          circuit.add(signal, sooner == null ? driver(later) : combine(sooner, later));
        });
    assigned.forEach((signal, contents) -> circuit.add(signal, driver(contents)));
  }

  private Bits initialValue(Signal signal, VariableState contents) {
    Node value = contents.read(Location.of(signal));
    if (!value.isConstant()) {
      // What it read had no initial value, and so is zero.
      value = Rewriter.replace(value, this::atPowerUp);
    }
    return value.bits();
  }

  private @Nullable Node atPowerUp(Node node) {
    if (node.op() == Op.READ) {
      return circuit.initialValue(node.signal()).map(Node::of).orElse(Node.zero(node.width()));
    }
    return node.isEdge() || node.arity() == 0 ? Node.zero(node.width()) : null;
  }

  private Driver driver(VariableState contents) {
    return new Driver(contents.pieces.all(), contents.stores, contents.start(), place);
  }

  /** The driver of a signal that is assigned both ways. Scheduled values win. */
  private Driver combine(VariableState sooner, VariableState later) {
    VariableState both = new VariableState(sooner.start(), true, null);
    if (later.pieces.isEmpty()) {
      sooner.pieces.all().forEach(both::put);
      both.stores.addAll(sooner.stores);
    } else {
      driver(sooner).withoutStores().pieces().forEach(both::put);
      Node meanwhile = both.get(0, later.start().width());
      Rewriter rebased = new Rewriter(node -> node == later.start() ? meanwhile : null);
      later.pieces.all().forEach((lo, value) -> both.put(lo, rebased.apply(value)));
    }
    both.stores.addAll(later.stores);
    return driver(both);
  }
}
