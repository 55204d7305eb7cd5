package pixrom.sim.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.netlist.Machine;
import pixrom.engine.Engine;
import pixrom.engine.EngineState;
import pixrom.engine.code.ProbeSink;

/**
 * Shows any signal at any clock of the last frame, by running that frame again from a saved state.
 * The run's rig must keep every signal. Use it on a {@link pixrom.syntax.DeepStack}.
 */
public final class Inspector {
  /**
   * A frame is known to have begun only a little later, so it spans two of the stretches between.
   */
  private static final int KEPT_STATES = 3;

  private static final ProbeSink NOWHERE = (ticks, probe) -> {};

  private final LiveRun run;

  /** The newest first. */
  private final Deque<EngineState> states = new ArrayDeque<>();

  private final Map<String, Optional<SignalPart>> byName = new HashMap<>();
  private Rig rig;

  public Inspector(LiveRun run) {
    this.run = run;
    rig = run.rig();
    frameBegins();
  }

  /** Call it between frames, and after the run has moved to another rig. */
  public void frameBegins() {
    if (rig != run.rig()) {
      rig = run.rig();
      states.clear();
      byName.clear();
    }
    states.addFirst(rig.engine().save());
    if (states.size() > KEPT_STATES) {
      states.removeLast();
    }
    run.schedule().forgetBefore(states.getLast().ticks());
  }

  private Stream<SignalPart> leaves(String asked) {
    LinkedDesign design = rig.design();
    return design.chip().circuit().top().allSignals().stream()
        .filter(design.netlist().watched()::containsKey)
        .map(
            signal ->
                new SignalPart(signal.path(), signal.shape(), design.netlist().valueOf(signal), 0))
        .flatMap(signal -> signal.leaves(asked));
  }

  private Optional<SignalPart> named(String name) {
    return byName.computeIfAbsent(
        name, key -> leaves(name).filter(part -> part.name().equals(name)).findFirst());
  }

  /** The present values of those of these signals that the design has. */
  public List<SignalValue> now(List<String> names) {
    return read(names.stream().flatMap(name -> named(name).stream()).toList());
  }

  /**
   * Every signal at the end of a tick, which is when the monitor reads its pins; nothing if that is
   * too long ago.
   *
   * @param asked a name such as {@code ram[17]}, which brings that word of a memory too
   */
  public List<SignalValue> at(long tick, String asked) {
    Optional<EngineState> from = stateBefore(tick);
    if (from.isEmpty() || tick >= run.ticks()) {
      return List.of();
    }
    Engine engine = rig.engine();
    EngineState present = engine.save();
    return rig.unheard(
        () -> {
          try {
            engine.restore(from.get());
            run.schedule().run(engine, tick + 1, NOWHERE);
            return read(leaves(asked).toList());
          } finally {
            engine.restore(present);
          }
        });
  }

  private Optional<EngineState> stateBefore(long tick) {
    return states.stream().filter(state -> state.ticks() <= tick).findFirst();
  }

  /** All are read at once, so that the logic they share is worked out once. */
  private List<SignalValue> read(List<SignalPart> parts) {
    List<Node> nodes = new ArrayList<>();
    parts.stream().filter(part -> !part.isMemory()).forEach(part -> nodes.add(part.value()));
    Bits all = nodes.isEmpty() ? Bits.FALSE : rig.engine().read(Node.concatLowFirst(nodes));
    List<SignalValue> values = new ArrayList<>();
    long lo = 0;
    for (SignalPart part : parts) {
      int width = part.isMemory() ? 0 : part.shape().width();
      String text =
          width == 0 ? part.size() : Notation.of(part.shape()).write(all.slice(lo, width));
      values.add(new SignalValue(part.name(), text, width > 0 && width <= Long.SIZE));
      lo += width;
    }
    return values;
  }

  /** A signal from about a tick until now. An engine of its own reports it at every clock. */
  public Optional<SignalTrace> trace(String name, long from) {
    LinkedDesign design = rig.design();
    return named(name)
        .filter(part -> part.shape().width() <= Long.SIZE)
        .map(
            part -> {
              Engine engine =
                  Engine.start(
                      design.netlist(),
                      design.clocks().forEngine(),
                      part.value(),
                      Machine.Listener.NONE);
              engine.restore(stateBefore(from).orElse(states.getLast()));
              run.schedule().run(engine, from, NOWHERE);
              SignalTrace trace = new SignalTrace(name, Notation.of(part.shape()), engine.ticks());
              run.schedule().run(engine, run.ticks(), trace::add);
              return trace;
            });
  }
}
