package pixrom.engine;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.circuit.netlist.NodeValues;
import pixrom.engine.code.ProbeSink;
import pixrom.engine.code.Program;
import pixrom.engine.code.ProgramHost;
import pixrom.engine.plan.Rulebook;
import pixrom.syntax.DeepStack;

/**
 * A compiled design and its state. It does just what the interpreter does. While it runs it watches
 * what changes, and compiles itself again to suit. It belongs to one thread at a time.
 */
public final class Engine implements Machine {
  private static final int MAX_CLOCKS = 31;

  /** Ticks run at once. Many ratios of clocks repeat within it, so their timetable is reused. */
  private static final int BATCH = 3600;

  private final Netlist netlist;
  private final Listener listener;
  private final List<Signal> clocks;
  private final Rulebook book;
  private final Timetable timetable;
  private final Profile profile;
  private final Map<Signal, BitBuffer> rams = new IdentityHashMap<>();
  private Program program;
  private long ticks;
  private boolean running;
  private boolean settled;
  private boolean oscillates;

  private Engine(Netlist netlist, List<Clock> clocks, Node probe, Listener listener) {
    this.netlist = netlist;
    this.listener = listener;
    this.clocks = clocks.stream().map(Clock::input).toList();
    netlist.rams().forEach(ram -> rams.put(ram.signal(), new BitBuffer(ram.signal().width())));
    book = new Rulebook(netlist, probe);
    timetable = new Timetable(clocks);
    profile = new Profile(List.copyOf(book.cells().keySet()));
    program = compile();
    restart();
  }

  /**
   * Compiles a design.
   *
   * @param clocks the first sets the length of a tick
   * @param probe a node of the netlist, of at most 64 bits, that {@link #run} reports
   */
  public static Engine start(Netlist netlist, List<Clock> clocks, Node probe, Listener listener) {
    if (clocks.size() > MAX_CLOCKS) {
      throw HdlLimits.exceeded(
          clocks.get(MAX_CLOCKS).input().place(), MAX_CLOCKS, "clocks", "Use fewer.");
    }
    return DeepStack.call(() -> new Engine(netlist, clocks, probe, listener));
  }

  /** Compiles a design whose clocks the caller will {@link #set} like any other input. */
  public static Engine start(Netlist netlist, Listener listener) {
    return start(netlist, List.of(), Node.FALSE, listener);
  }

  /** Goes back to before power-up, with every input at zero. */
  public void restart() {
    netlist.rams().forEach(ram -> ram(ram.signal()).put(0, ram.initial()));
    program.load(book.cells().values().stream().mapToLong(Long::longValue).toArray());
    goTo(0, new long[clocks.size()]);
    oscillates = false;
  }

  private void goTo(long tick, long[] phases) {
    timetable.restart(phases);
    profile.restart(tick);
    ticks = tick;
    settled = false;
  }

  /** The whole state, for {@link #restore}. */
  public EngineState save() {
    Map<Signal, Bits> contents = new IdentityHashMap<>();
    rams.forEach((signal, ram) -> contents.put(signal, ram.toBits()));
    return new EngineState(
        Arrays.copyOf(program.slots(), book.cells().size()), contents, timetable.phases(), ticks);
  }

  /** Goes to a state that this engine saved, or another of the same netlist and clocks. */
  public void restore(EngineState state) {
    state.rams.forEach((signal, contents) -> ram(signal).put(0, contents));
    program.load(state.cells);
    goTo(state.ticks(), state.phases);
  }

  /**
   * Goes on where an engine of another version of the design stands. Inputs, registers and RAMs are
   * matched by name and width. What is new, or now starts with another value, has that value.
   */
  public void takeOver(Engine earlier) {
    restart();
    Map<String, Holder> before = Holder.allIn(earlier.netlist);
    Holder.allIn(netlist)
        .forEach(
            (key, holder) -> {
              Holder old = before.get(key);
              if (old != null) {
                Bits value =
                    holder.inherited(old, earlier.slice(old.signal(), 0, old.signal().width()));
                if (rams.containsKey(holder.signal())) {
                  ram(holder.signal()).put(0, value);
                } else {
                  set(holder.signal(), value);
                }
              }
            });
    program.load(program.slots());
    boolean sameClocks = earlier.timetable.hasRatesOf(timetable);
    goTo(earlier.ticks, sameClocks ? earlier.timetable.phases() : new long[clocks.size()]);
  }

  @Override
  public void set(Signal input, Bits value) {
    List<Signal> words = book.wordsOf(input);
    for (int n = 0; n < words.size(); n++) {
      program.set(
          words.get(n), value.wordAt((long) n * Long.SIZE) & Bits.mask(words.get(n).width()));
    }
    settled = false;
  }

  @Override
  public void settle() {
    long[] instants = timetable.instants();
    long first = instants[0];
    instants[0] = 0;
    runInstants(1);
    instants[0] = first;
    settled = true;
  }

  @Override
  public Bits read(Node linked) {
    return new NodeValues(this::slice, edge -> false).of(linked);
  }

  /** The ticks since power-up. A listener that asks gets the tick of its event. */
  public long ticks() {
    return ticks + (running ? program.ticks() : 0);
  }

  /**
   * Runs the clocks. Events are heard up to a few thousand ticks before the sink gets that far.
   *
   * @throws CancellationException if this thread is interrupted
   */
  public void run(long count, ProbeSink sink) {
    for (long end = ticks + count; ticks < end; ) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      } else if (!settled) {
        settle();
      }
      long wanted = Math.min(Math.min(BATCH, end - ticks), profile.ticksUnwatched(ticks));
      runBatch(timetable.plan((int) wanted, program.heeded()), sink);
      if (profile.watch(ticks, program.slots())) {
        Program better = DeepStack.call(this::compile);
        better.load(program.slots());
        program = better;
        settled = false;
      }
    }
  }

  private Program compile() {
    return new Program(book, clocks, timetable.instants(), profile.activity(), new Services());
  }

  private void runBatch(int instants, ProbeSink sink) {
    running = true;
    runInstants(instants);
    running = false;
    ticks += program.ticks();
    program.report(sink);
  }

  private void runInstants(int count) {
    program.limitSteps(oscillates ? MAX_STEPS_WHEN_UNSETTLED : MAX_STEPS);
    program.run(count);
  }

  private BitBuffer ram(Signal signal) {
    return Objects.requireNonNull(rams.get(signal), "not an input, a register or a RAM");
  }

  private Bits slice(Signal signal, long lo, int width) {
    List<Signal> words = book.wordsOf(signal);
    if (words.isEmpty()) {
      return ram(signal).slice(lo, width);
    }
    int first = (int) Math.min(Math.max(0, lo / Long.SIZE), words.size() - 1);
    int last = (int) Math.min(Math.max(first, (lo + width) / Long.SIZE), words.size() - 1);
    BitBuffer touched = new BitBuffer((last - first + 1) * Long.SIZE);
    for (int n = first; n <= last; n++) {
      long word = program.slots()[program.slotOf(words.get(n))];
      touched.put((long) (n - first) * Long.SIZE, Bits.of(words.get(n).width(), word));
    }
    return touched.slice(lo - (long) first * Long.SIZE, width);
  }

  private final class Services implements ProgramHost {
    @Override
    public BitBuffer ram(Signal signal) {
      return Engine.this.ram(signal);
    }

    @Override
    public void happened(Event event, List<Bits> values) {
      listener.happened(event, event.wording().apply(values));
    }

    @Override
    public void unsettled() {
      if (!oscillates) {
        oscillates = true;
        program.limitSteps(MAX_STEPS_WHEN_UNSETTLED);
        NodeValues values = new NodeValues(Engine.this::slice, edge -> false);
        DeepStack.call(
                () ->
                    netlist.registers().stream()
                        .filter(
                            each -> !values.of(each.next()).equals(values.of(each.state().read())))
                        .findFirst())
            .ifPresent(register -> happened(Machine.unsettled(register), List.of()));
      }
    }
  }
}
