package pixrom.engine.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.engine.plan.Rule;
import pixrom.engine.plan.Task;

/** The code that carries out a rule, once its conditions hold. */
final class RuleEffects {
  private final SlotMap layout;
  private final Dispatch dispatch;
  private final ProgramHost host;
  private final Supplier<long[]> slots;

  /** Code that wakes other tasks, which can be made only when it is known who reads what. */
  private final List<Runnable> unfinished = new ArrayList<>();

  RuleEffects(SlotMap layout, Dispatch dispatch, ProgramHost host, Supplier<long[]> slots) {
    this.layout = layout;
    this.dispatch = dispatch;
    this.host = host;
    this.slots = slots;
  }

  Bytecode of(Rule rule, Node value, Task task, Function<Node, Bytecode> code) {
    if (rule.effect() instanceof Rule.Assign assign) {
      Signal cell = assign.cell();
      dispatch.assigns(task, assign);
      return ifChanged(
          code.apply(value),
          layout.slot(cell),
          dispatch.nextSlot(cell),
          later(() -> dispatch.changed(cell, task)));
    } else if (rule.effect() instanceof Rule.Write write) {
      layout.watch(write.ram(), task);
      LongBinaryOperator port =
          dispatch
              .writes(write.ram())
              .port(write.stride(), write.lo(), rule.nodes().get(2).width());
      Bytecode posted =
          Bytecode.value(
              8,
              List.of(code.apply(rule.nodes().get(1)), code.apply(rule.nodes().get(2))),
              (method, parts) -> method.call(port, parts.get(0), parts.get(1)));
      return Conditions.when(posted, later(() -> dispatch.changed(write.ram(), task)));
    } else if (rule.effect() instanceof Rule.Tell tell) {
      return tell(tell, rule.nodes().subList(1, rule.nodes().size()), task, code);
    } else if (rule.effect() instanceof Rule.Detect detect) {
      int last = layout.slot(detect.trigger().last());
      Bytecode fire =
          Conditions.when(Bytecode.slot(last), later(() -> dispatch.fire(detect.trigger())));
      return ifChanged(code.apply(value), last, last, fire);
    }
    int slot = layout.slot(value);
    return ifChanged(code.apply(value), slot, slot, later(() -> dispatch.changed(value, task)));
  }

  void finish() {
    unfinished.forEach(Runnable::run);
  }

  private Bytecode later(Supplier<Bytecode> code) {
    Block hole = new Block(null);
    unfinished.add(() -> hole.add(code.get()));
    return hole;
  }

  static Bytecode store(int slot, Bytecode value) {
    return Bytecode.statement(
        7, List.of(value), (method, parts) -> method.store(slot, () -> parts.get(0).write(method)));
  }

  /** If a value differs from one slot's, puts it in another and does something more. */
  private static Bytecode ifChanged(Bytecode value, int present, int target, Bytecode then) {
    return Bytecode.statement(
        26,
        List.of(value, then),
        (method, parts) -> {
          Label same = new Label();
          parts.get(0).write(method);
          int local = method.storeInNewLocal();
          method.local(Opcodes.LLOAD, local);
          method.load(present);
          method.apply(Opcodes.LCMP);
          method.jump(Opcodes.IFEQ, same);
          method.store(target, () -> method.local(Opcodes.LLOAD, local));
          parts.get(1).write(method);
          method.mark(same);
        });
  }

  private Bytecode tell(
      Rule.Tell tell, List<Node> words, Task task, Function<Node, Bytecode> code) {
    Event event = tell.event();
    int first = layout.newSlots(words.size());
    Block body = new Block(null);
    for (int n = 0; n < words.size(); n++) {
      body.add(store(first + n, code.apply(words.get(n))));
    }
    Runnable action = () -> host.happened(event, values(event, first));
    body.add(Bytecode.statement(8, List.of(), (method, parts) -> method.call(action)));
    if (event.kind().repeats()) {
      return body.add(dispatch.wake(List.of(task)));
    }
    int told = layout.slot(tell.told());
    return Conditions.when(
        Conditions.not(Bytecode.slot(told)), body.add(store(told, Bytecode.constant(1))));
  }

  private List<Bits> values(Event event, int firstSlot) {
    List<Bits> values = new ArrayList<>();
    int slot = firstSlot;
    for (Node value : event.values()) {
      BitBuffer bits = new BitBuffer(value.width());
      for (int lo = 0; lo < value.width(); lo += Long.SIZE) {
        bits.put(lo, Bits.of(Long.SIZE, slots.get()[slot++]));
      }
      values.add(bits.toBits());
    }
    return values;
  }
}
