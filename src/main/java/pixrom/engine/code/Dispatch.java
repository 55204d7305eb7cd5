package pixrom.engine.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.engine.plan.Activity;
import pixrom.engine.plan.Plan;
import pixrom.engine.plan.Rule;
import pixrom.engine.plan.Task;
import pixrom.engine.plan.Trigger;

/**
 * Decides which tasks run. Each has a bit that says that one of its inputs has changed, and a task
 * that waits for an edge has another that says that the edge has come. A cell's next value waits in
 * a second slot, and groups of cells are committed by tasks of their own.
 */
final class Dispatch {
  private static final int CELLS_A_COMMIT = 24;
  private static final int TASKS_A_TEST = 8;

  /** Something that runs when its bit is set. */
  private record Job(int bit, boolean hot, Bytecode body) {}

  /** Cells whose next values are copied together, or a RAM whose writes are. */
  private static final class Commit {
    final int pace;
    final List<Signal> members = new ArrayList<>();

    Commit(int pace) {
      this.pace = pace;
    }
  }

  private final Plan plan;
  private final SlotMap layout;
  private final List<Trigger> triggers;
  private final Map<Object, Integer> bits = new IdentityHashMap<>();
  private final List<Commit> commits = new ArrayList<>();
  private final Map<Signal, Commit> commitOf = new IdentityHashMap<>();
  private final Map<Signal, Integer> nextSlots = new LinkedHashMap<>();
  private final Map<Signal, RamWrites> rams = new IdentityHashMap<>();
  private final Map<Signal, List<Task>> writers = new IdentityHashMap<>();
  private final List<Task> stepping;
  private final TaskBits dirty;
  private final TaskBits armed;
  private final TaskBits running;

  Dispatch(Plan plan, SlotMap layout, List<Trigger> triggers, Activity activity, ProgramHost host) {
    this.plan = plan;
    this.layout = layout;
    this.triggers = triggers;
    this.stepping = plan.stepping();
    Map<Integer, Commit> open = new HashMap<>();
    for (Task task : stepping) {
      for (Rule rule : task.rules()) {
        if (rule.effect() instanceof Rule.Assign assign) {
          addCell(assign.cell(), activity.of(assign.cell()), open);
        } else if (rule.effect() instanceof Rule.Write write && !rams.containsKey(write.ram())) {
          rams.put(write.ram(), new RamWrites(host.ram(write.ram())));
          join(write.ram(), newCommit(0));
        }
      }
    }
    commits.sort(Comparator.comparingInt(commit -> commit.pace));
    // The busiest get the first word, so that most changes set all their bits at once.
    Map<Object, Integer> paces = new LinkedHashMap<>();
    plan.settling().forEach(task -> paces.put(task, task.pace()));
    stepping.forEach(task -> paces.put(task, task.pace()));
    commits.forEach(commit -> paces.put(commit, commit.pace));
    paces.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> bits.put(entry.getKey(), TaskBits.bit(bits.size())));
    int words = TaskBits.bit(bits.size()) / Long.SIZE + 1;
    dirty = new TaskBits(layout.newSlots(words), 0);
    armed = new TaskBits(layout.newSlots(words), TaskBits.PASSED);
    running = new TaskBits(layout.newSlots(words), TaskBits.PASSED);
  }

  private void addCell(Signal cell, int pace, Map<Integer, Commit> open) {
    if (!nextSlots.containsKey(cell)) {
      nextSlots.put(cell, layout.newSlot());
      int band = Activity.tier(pace) == 0 ? pace : Activity.tier(pace) + Activity.STILL;
      Commit commit = open.get(band);
      if (commit == null || commit.members.size() == CELLS_A_COMMIT) {
        commit = newCommit(pace);
        open.put(band, commit);
      }
      join(cell, commit);
    }
  }

  private Commit newCommit(int pace) {
    Commit commit = new Commit(pace);
    commits.add(commit);
    return commit;
  }

  private void join(Signal member, Commit commit) {
    commit.members.add(member);
    commitOf.put(member, commit);
  }

  int nextSlot(Signal cell) {
    return Objects.requireNonNull(nextSlots.get(cell));
  }

  RamWrites writes(Signal ram) {
    return Objects.requireNonNull(rams.get(ram));
  }

  /** Notes that a task must run again if another changes a cell that it assigns. */
  void assigns(Task task, Rule.Assign assign) {
    if (!assign.prevails()) {
      writers.computeIfAbsent(assign.cell(), cell -> new ArrayList<>(1)).add(task);
    }
  }

  /** Makes the slots agree with the cells, and every task due. */
  void reset(long[] slots) {
    nextSlots.forEach((cell, next) -> slots[next] = slots[layout.slot(cell)]);
    TaskBits.masks(bits.values()).forEach((word, mask) -> slots[dirty.firstSlot() + word] = mask);
  }

  /** What follows when a task has changed a cell, a RAM or a kept node. */
  Bytecode changed(Object value, Task by) {
    List<Object> due = new ArrayList<>(layout.readers(value));
    if (value instanceof Signal signal) {
      due.add(commitOf.get(signal));
      writers.getOrDefault(signal, List.of()).stream().filter(task -> task != by).forEach(due::add);
    }
    return wake(due);
  }

  Bytecode wake(Collection<?> due) {
    return dirty.set(bitsOf(due));
  }

  /** Wakes the readers of an input, from outside the compiled code. */
  void wake(Signal input, long[] slots) {
    for (Task reader : layout.readers(input)) {
      int bit = bit(reader);
      slots[dirty.firstSlot() + bit / Long.SIZE] |= 1L << bit;
    }
  }

  /** What follows from an edge. */
  Bytecode fire(Trigger trigger) {
    Block code = new Block(null);
    Map<Node, List<Task>> byEnable = new LinkedHashMap<>();
    stepping.stream()
        .filter(task -> task.trigger() == trigger)
        .forEach(
            task -> byEnable.computeIfAbsent(task.enable(), key -> new ArrayList<>()).add(task));
    byEnable.forEach(
        (enable, tasks) -> {
          Bytecode arm = armed.set(bitsOf(tasks));
          code.add(enable.isOnes() ? arm : Conditions.when(valueOf(enable), arm));
        });
    if (!layout.readers(trigger.fired()).isEmpty()) {
      code.add(RuleEffects.store(layout.slot(trigger.fired()), Bytecode.constant(1)));
      code.add(wake(layout.readers(trigger.fired())));
    }
    return code;
  }

  private Bytecode valueOf(Node node) {
    if (node.arity() > 0) {
      return Operators.of(node, node.inputs().stream().map(this::valueOf).toList());
    }
    return node.isConstant()
        ? Bytecode.constant(node.bits().toLong())
        : Bytecode.slot(layout.slot(node.signal()));
  }

  /** Runs, in order, the tasks that settle the logic. */
  Bytecode settle(Function<Task, Bytecode> bodies) {
    List<Job> jobs = new ArrayList<>();
    for (Task task : plan.settling()) {
      jobs.add(
          job(
              task,
              task.pace(),
              Block.of(List.of(dirty.clear(List.of(bit(task))), bodies.apply(task)))));
    }
    return run(jobs, dirty);
  }

  /** A value that is not zero if any task has been taken. */
  Bytecode anyTaken() {
    return running.any(bitsOf(stepping));
  }

  /** The slot that holds the passed word between runs. */
  int passedSlot() {
    return dirty.firstSlot();
  }

  /** Takes the tasks that are both due and armed. */
  Block takeDue() {
    Map<Integer, Long> always =
        TaskBits.masks(bitsOf(stepping.stream().filter(task -> task.trigger() == null).toList()));
    Block code = new Block(null);
    for (int word : TaskBits.masks(bitsOf(stepping)).keySet()) {
      code.add(
          Bytecode.statement(
              50,
              List.of(),
              (method, parts) -> {
                if (word == 0) {
                  takeBusiest(method, always.getOrDefault(word, 0L));
                } else {
                  takeDue(method, word, always.getOrDefault(word, 0L));
                }
              }));
    }
    return code;
  }

  /** The passed word's high half says which are armed, and afterwards which were taken. */
  private static void takeBusiest(Method method, long always) {
    method.local(Opcodes.LLOAD, method.passed());
    method.shift(Opcodes.LUSHR, TaskBits.PASSED);
    method.apply(Opcodes.LOR, always);
    method.local(Opcodes.LLOAD, method.passed());
    method.apply(Opcodes.LAND);
    int due = method.storeInNewLocal();
    method.local(Opcodes.LLOAD, method.passed());
    method.mask(TaskBits.PASSED);
    method.local(Opcodes.LLOAD, due);
    method.apply(Opcodes.LXOR);
    method.local(Opcodes.LLOAD, due);
    method.shift(Opcodes.LSHL, TaskBits.PASSED);
    method.apply(Opcodes.LOR);
    method.local(Opcodes.LSTORE, method.passed());
  }

  private void takeDue(Method method, int word, long always) {
    method.load(armed.firstSlot() + word);
    method.apply(Opcodes.LOR, always);
    method.load(dirty.firstSlot() + word);
    method.apply(Opcodes.LAND);
    int due = method.storeInNewLocal();
    method.store(running.firstSlot() + word, () -> method.local(Opcodes.LLOAD, due));
    method.store(armed.firstSlot() + word, () -> method.push(0));
    method.store(
        dirty.firstSlot() + word,
        () -> {
          method.load(dirty.firstSlot() + word);
          method.local(Opcodes.LLOAD, due);
          method.apply(Opcodes.LXOR);
        });
  }

  /** Runs the tasks that were taken, and commits what they did. */
  Bytecode step(Function<Task, Bytecode> bodies) {
    List<Job> steps =
        stepping.stream().map(task -> job(task, task.pace(), bodies.apply(task))).toList();
    List<Job> copies =
        commits.stream().map(commit -> job(commit, commit.pace, copy(commit))).toList();
    return Block.of(
        List.of(
            run(steps, running),
            run(copies, dirty),
            dirty.clear(bitsOf(commits)),
            running.clear(
                bitsOf(stepping).stream().filter(bit -> bit < TaskBits.PASSED).toList())));
  }

  /** Ends the edges that rules can read. */
  Bytecode endEdges() {
    Block code = new Block(null);
    for (Trigger trigger : triggers) {
      if (!layout.readers(trigger.fired()).isEmpty()) {
        int fired = layout.slot(trigger.fired());
        Bytecode end =
            Block.of(
                List.of(
                    RuleEffects.store(fired, Bytecode.constant(0)),
                    wake(layout.readers(trigger.fired()))));
        code.add(Conditions.when(Bytecode.slot(fired), end));
      }
    }
    return code;
  }

  private Bytecode copy(Commit commit) {
    Block code = new Block(null);
    for (Signal member : commit.members) {
      RamWrites writes = rams.get(member);
      code.add(
          writes == null
              ? RuleEffects.store(layout.slot(member), Bytecode.slot(nextSlot(member)))
              : Bytecode.statement(8, List.of(), (method, parts) -> method.call(writes)));
    }
    return Call.of(code);
  }

  private Job job(Object owner, int pace, Bytecode body) {
    return new Job(bit(owner), Activity.isHot(pace), body);
  }

  /** Tests each busy job by itself, and neighbouring calm ones together. */
  private static Bytecode run(List<Job> jobs, TaskBits flags) {
    Block code = new Block(null);
    for (int from = 0; from < jobs.size(); ) {
      int to = from + 1;
      while (to < jobs.size() && !jobs.get(from).hot && !jobs.get(to).hot) {
        to++;
      }
      code.add(runIfAny(jobs.subList(from, to), flags));
      from = to;
    }
    return code;
  }

  private static Bytecode runIfAny(List<Job> jobs, TaskBits flags) {
    Bytecode any = flags.any(jobs.stream().map(Job::bit).toList());
    if (jobs.size() == 1) {
      return Conditions.when(any, jobs.get(0).body);
    }
    Block each = new Block(null);
    int batch = (jobs.size() + TASKS_A_TEST - 1) / TASKS_A_TEST;
    for (int from = 0; from < jobs.size(); from += batch) {
      each.add(runIfAny(jobs.subList(from, Math.min(jobs.size(), from + batch)), flags));
    }
    return Conditions.when(any, Call.of(each));
  }

  private int bit(Object owner) {
    return Objects.requireNonNull(bits.get(owner));
  }

  private List<Integer> bitsOf(Collection<?> owners) {
    return owners.stream().map(this::bit).toList();
  }
}
