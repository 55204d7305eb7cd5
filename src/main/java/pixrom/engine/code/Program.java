package pixrom.engine.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.engine.plan.Activity;
import pixrom.engine.plan.Plan;
import pixrom.engine.plan.Rulebook;
import pixrom.engine.plan.Task;
import pixrom.engine.plan.Trigger;

/**
 * A design, compiled for one guess at its activity. It runs instants. Each is a word that says
 * which clocks change, and afterwards the logic settles. The probe is recorded after each tick.
 */
public final class Program {
  /** The most instants that can be run at once. */
  public static final int MAX_INSTANTS = 1 << 14;

  /** The bit of an instant that says that it is the last of a tick. */
  public static final long ENDS_TICK = Long.MIN_VALUE;

  private final long[] instants;

  /** Each tick at which the probe changed, followed by its new value. */
  private final long[] changes = new long[2 * MAX_INSTANTS];

  private final Rulebook book;
  private final List<Signal> clocks;
  private final SlotMap layout;
  private final Dispatch dispatch;
  private final int tick;
  private final int recorded;
  private final int lastProbe;
  private final int maxSteps;
  private final long[] slots;
  private final IntConsumer entry;
  private long heeded;

  /**
   * @param clocks at most 31
   * @param instants is filled by the caller before each run
   */
  public Program(
      Rulebook book, List<Signal> clocks, long[] instants, Activity activity, ProgramHost host) {
    this.book = book;
    this.instants = instants;
    this.clocks = clocks;
    Set<Trigger> clocked = new HashSet<>(book.triggers());
    clocked.removeIf(trigger -> edgeOf(trigger) == 0);
    Plan plan = new Plan(book, clocked, activity);
    layout = new SlotMap(book.cells().keySet(), host);
    dispatch = new Dispatch(plan, layout, book.triggers(), activity, host);
    tick = layout.newSlot();
    recorded = layout.newSlot();
    lastProbe = layout.newSlot();
    maxSteps = layout.newSlot();
    RuleEffects effects = new RuleEffects(layout, dispatch, host, this::slots);
    Map<Task, Bytecode> bodies = new IdentityHashMap<>();
    for (List<Task> tasks : List.of(plan.settling(), plan.stepping())) {
      tasks.forEach(
          task -> bodies.put(task, new TaskStatements(task, plan, layout, effects).make()));
    }
    effects.finish();
    bodies.replaceAll((task, body) -> Call.of(body));
    Bytecode settle = settle(task -> Objects.requireNonNull(bodies.get(task)), host);
    Assembler assembler = new Assembler();
    assembler.write(loop(settle, layout.slot(plan.probe())));
    slots = new long[layout.size()];
    entry = assembler.load(slots);
  }

  /** The bit of an instant that says that a clock rises, or falls. */
  public static long edge(int clock, boolean rises) {
    return 1L << (2 * clock + (rises ? 0 : 1));
  }

  /** The clocks' edges that the design takes any notice of. */
  public long heeded() {
    return heeded;
  }

  /** Begins with the cells, in the rulebook's order. */
  public long[] slots() {
    return slots;
  }

  public int slotOf(Signal cell) {
    return layout.slot(cell);
  }

  /** Takes these values of the cells. The next instant works out everything else anew. */
  public void load(long[] cells) {
    System.arraycopy(cells, 0, slots, 0, book.cells().size());
    dispatch.reset(slots);
  }

  public void set(Signal cell, long value) {
    if (slots[slotOf(cell)] != value) {
      slots[slotOf(cell)] = value;
      dispatch.wake(cell, slots);
    }
  }

  public void limitSteps(int steps) {
    slots[maxSteps] = steps;
  }

  /** Runs the first instants. */
  public void run(int count) {
    slots[tick] = 0;
    slots[recorded] = 0;
    slots[lastProbe] = 0;
    entry.accept(count);
  }

  /** The ticks that the last run has completed, or this one so far. */
  public int ticks() {
    return (int) slots[tick];
  }

  /** Tells what the probe was at the end of each tick of the last run. */
  public void report(ProbeSink sink) {
    long from = 0;
    long value = 0;
    for (int n = 0; n < slots[recorded]; n += 2) {
      if (changes[n] > from) {
        sink.run(changes[n] - from, value);
      }
      from = changes[n];
      value = changes[n + 1];
    }
    sink.run(slots[tick] - from, value);
  }

  /** The clock's edge that a trigger is, or zero if it must be watched for. */
  private long edgeOf(Trigger trigger) {
    boolean rises = trigger.level().op() != Op.NOT;
    Node wire = rises ? trigger.level() : trigger.level().input(0);
    int clock = wire.op() == Op.READ ? clocks.indexOf(wire.signal()) : -1;
    boolean countsPowerUp = Objects.requireNonNull(book.cells().get(trigger.last())) == 0;
    return clock < 0 || countsPowerUp ? 0 : edge(clock, rises);
  }

  private Bytecode settle(Function<Task, Bytecode> bodies, ProgramHost host) {
    List<Bytecode> stages =
        List.of(
            Call.of(dispatch.settle(bodies)),
            dispatch.takeDue(),
            dispatch.anyTaken(),
            Call.of(dispatch.step(bodies)),
            dispatch.endEdges(),
            dispatch.endEdges());
    Runnable unsettled = host::unsettled;
    return Call.of(
        Bytecode.statement(
            50,
            stages,
            (method, parts) -> {
              Label again = new Label();
              Label done = new Label();
              Label giveUp = new Label();
              method.load(maxSteps);
              int left = method.storeInNewLocal();
              method.mark(again);
              parts.get(0).write(method);
              method.local(Opcodes.LLOAD, left);
              method.jumpOnZero(true, giveUp);
              parts.get(1).write(method);
              parts.get(2).jump(method, false, done);
              parts.get(3).write(method);
              parts.get(4).write(method);
              method.local(Opcodes.LLOAD, left);
              method.apply(Opcodes.LSUB, 1);
              method.local(Opcodes.LSTORE, left);
              method.jump(Opcodes.GOTO, again);
              method.mark(giveUp);
              method.call(unsettled);
              method.mark(done);
              parts.get(5).write(method);
            }));
  }

  private Bytecode loop(Bytecode settle, int probe) {
    List<Long> edges = new ArrayList<>();
    List<Bytecode> responses = new ArrayList<>();
    for (int clock = 0; clock < clocks.size(); clock++) {
      for (boolean rises : List.of(true, false)) {
        Block response = respond(clocks.get(clock), edge(clock, rises), rises);
        if (!response.parts.isEmpty()) {
          heeded |= edge(clock, rises);
          edges.add(edge(clock, rises));
          responses.add(Call.of(response));
        }
      }
    }
    return Bytecode.statement(
        0, List.of(), (method, parts) -> writeLoop(method, edges, responses, settle, probe));
  }

  private Block respond(Signal clock, long edge, boolean rises) {
    Block response = new Block(null);
    if (!layout.readers(clock).isEmpty()) {
      response.add(RuleEffects.store(layout.slot(clock), Bytecode.constant(rises ? 1 : 0)));
      response.add(dispatch.wake(layout.readers(clock)));
    }
    for (Trigger trigger : book.triggers()) {
      if (edgeOf(trigger) == edge) {
        response.add(dispatch.fire(trigger));
      }
    }
    return response;
  }

  private void writeLoop(
      Method method, List<Long> edges, List<Bytecode> responses, Bytecode settle, int probe) {
    Label again = new Label();
    Label next = new Label();
    method.load(dispatch.passedSlot());
    method.local(Opcodes.LSTORE, method.passed());
    method.pushInt(0);
    int n = method.newLocal(Opcodes.ISTORE);
    method.mark(again);
    method.pushObject(instants, long[].class);
    method.local(Opcodes.ILOAD, n);
    method.apply(Opcodes.LALOAD);
    int instant = method.storeInNewLocal();
    for (int each = 0; each < edges.size(); each++) {
      Label absent = new Label();
      method.local(Opcodes.LLOAD, instant);
      method.apply(Opcodes.LAND, edges.get(each));
      method.jumpOnZero(true, absent);
      responses.get(each).write(method);
      method.mark(absent);
    }
    settle.write(method);
    method.local(Opcodes.LLOAD, instant);
    method.apply(Opcodes.LAND, ENDS_TICK);
    method.jumpOnZero(true, next);
    recordIfChanged(method, probe);
    method.change(tick, Opcodes.LADD, 1);
    method.mark(next);
    method.increment(n);
    method.local(Opcodes.ILOAD, n);
    method.local(Opcodes.ILOAD, 1);
    method.jump(Opcodes.IF_ICMPLT, again);
    method.store(dispatch.passedSlot(), () -> method.local(Opcodes.LLOAD, method.passed()));
  }

  private void recordIfChanged(Method method, int probe) {
    Label same = new Label();
    method.load(probe);
    method.load(lastProbe);
    method.apply(Opcodes.LCMP);
    method.jump(Opcodes.IFEQ, same);
    method.store(lastProbe, () -> method.load(probe));
    for (int slot : new int[] {tick, probe}) {
      method.pushObject(changes, long[].class);
      method.load(recorded);
      method.apply(Opcodes.L2I);
      method.load(slot);
      method.apply(Opcodes.LASTORE);
      method.change(recorded, Opcodes.LADD, 1);
    }
    method.mark(same);
  }
}
