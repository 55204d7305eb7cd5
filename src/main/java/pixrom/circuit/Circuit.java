package pixrom.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import pixrom.syntax.Place;

/** A design as elaboration builds it: its signals, and what drives each. */
public final class Circuit {
  private final Namespace top = new Namespace(this, null, "");
  private final Map<Signal, List<Driver>> drivers = new LinkedHashMap<>();
  private final Map<Signal, Bits> initialValues = new LinkedHashMap<>();
  private final Map<Signal, Boolean> pulls = new LinkedHashMap<>();
  private final Set<Signal> inputs = new LinkedHashSet<>();
  private final Set<Signal> indexed = new LinkedHashSet<>();
  private final List<MadeClock> madeClocks = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private long bits;
  private int signals;
  private long steps;

  /**
   * A clock that a PLL or an oscillator makes. It is an input, to be driven at its rate.
   *
   * @param ratio its rate over the reference's
   * @param nominalHertz its rate as it was set up, or 0 if that is not known
   */
  public record MadeClock(Signal clock, Node reference, double ratio, double nominalHertz) {}

  /** The top unit's namespace. */
  public Namespace top() {
    return top;
  }

  /** Starts a process, an {@code always} block or a concurrent statement. */
  public Procedure procedure(Place place) {
    return new Procedure(this, place, false);
  }

  /** Starts an {@code initial} block, which reads and assigns the signals' initial values. */
  public Procedure initialProcedure(Place place) {
    return new Procedure(this, place, true);
  }

  /** A continuous assignment, or the connection of a port. */
  public void drive(Location target, Node value, Place place) {
    Procedure assignment = procedure(place);
    assignment.schedule(target, value);
    assignment.finish();
  }

  public void drive(Signal target, Node value, Place place) {
    drive(Location.of(target), value, place);
  }

  /**
   * Sets the value at power-up, which bits that nothing drives keep. Without one, registers start
   * at zero and undriven bits float.
   */
  public void initialise(Signal signal, Bits value) {
    if (value.width() != signal.width()) {
      throw new IllegalArgumentException(value.width() + " bits for " + signal);
    }
    initialValues.put(signal, value);
  }

  /**
   * Connects an {@code inout} port, once its unit has been elaborated: what drives it inside now
   * drives the net outside, and it reads that net. Parts of the net that are not signals, such as
   * constants, are only read.
   */
  public void join(Signal port, Node net, Place place) {
    Signal inside = Signal.hidden(port.path(), port.width(), port.place());
    List<Driver> own = drivers.remove(port);
    for (Driver driver : own == null ? List.<Driver>of() : own) {
      Driver plain = driver.withoutStores();
      Rewriter toInside = new Rewriter(node -> node == plain.kept() ? inside.read() : null);
      NavigableMap<Integer, Node> pieces = new TreeMap<>();
      plain.pieces().forEach((lo, value) -> pieces.put(lo, toInside.apply(value)));
      add(inside, new Driver(pieces, List.of(), inside.read(), plain.place()));
    }
    Bits start = initialValues.remove(port);
    if (start != null && own != null) {
      initialise(inside, start);
    }
    Boolean pull = pulls.remove(port);
    int at = 0;
    for (Node part : net.op() == Op.CONCAT ? net.inputs() : List.of(net)) {
      Node whole = part.op() == Op.SLICE ? part.input(0) : part;
      if (whole.op() == Op.READ && own != null) {
        Node value = inside.read().slice(at, part.width());
        add(whole.signal(), Driver.of(whole.signal(), part.lo(), value, place));
      }
      if (whole.op() == Op.READ && pull != null) {
        pulls.putIfAbsent(whole.signal(), pull);
      }
      at += part.width();
    }
    drive(port, net, place);
  }

  /** Gives a signal's bits a level for whenever they float. */
  public void pull(Signal signal, boolean high) {
    pulls.put(signal, high);
  }

  /** Makes a signal an input of the whole design, which whoever runs it sets. It starts at zero. */
  public void input(Signal signal) {
    inputs.add(signal);
  }

  /** Makes an input follow some logic instead. */
  public void redirect(Signal input, Node value) {
    inputs.remove(input);
    drive(input, value, input.place());
  }

  /** One bit: the output of a PLL or, if the reference is a constant, of an oscillator. */
  public Node makeClock(
      String name, Node reference, double ratio, double nominalHertz, Place place) {
    Signal clock = Signal.hidden(name, 1, place);
    input(clock);
    madeClocks.add(new MadeClock(clock, reference, ratio, nominalHertz));
    return clock.read();
  }

  /** Adds an event that is outside any process. One that is always true is told at power-up. */
  public void report(Event event) {
    if (!event.condition().isZero()) {
      spend(Long.SIZE, event.place());
      events.add(event);
    }
  }

  /**
   * Counts work towards {@link HdlLimits#STEPS}. Front ends spend a step on each call and each turn
   * of a generate loop.
   *
   * @throws CancellationException if this thread has been interrupted
   */
  public void spend(int count, Place place) {
    steps += count;
    if (steps > HdlLimits.STEPS) {
      throw HdlLimits.exceeded(
          place,
          HdlLimits.STEPS,
          "steps of elaboration",
          "Shorten its loops, or see that they end.");
    } else if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  void admit(int width, Place place) {
    bits += HdlLimits.checkWidth(width, place);
    if (bits > HdlLimits.DESIGN_BITS) {
      throw HdlLimits.exceeded(
          place, HdlLimits.DESIGN_BITS, "bits in all signals", "Make its memories smaller.");
    } else if (++signals > HdlLimits.SIGNALS) {
      throw HdlLimits.exceeded(place, HdlLimits.SIGNALS, "signals", "Check its generate loops.");
    }
  }

  void add(Signal signal, Driver driver) {
    if (!driver.pieces().isEmpty() || !driver.stores().isEmpty()) {
      drivers.computeIfAbsent(signal, key -> new ArrayList<>(1)).add(driver);
    }
  }

  void markIndexed(Signal signal) {
    indexed.add(signal);
  }

  /** Whether it is a small array whose writes at run-time indices were spelled out as logic. */
  public boolean isIndexed(Signal signal) {
    return indexed.contains(signal);
  }

  public List<Driver> drivers(Signal signal) {
    return Collections.unmodifiableList(drivers.getOrDefault(signal, List.of()));
  }

  public Optional<Bits> initialValue(Signal signal) {
    return Optional.ofNullable(initialValues.get(signal));
  }

  public Optional<Boolean> pullOf(Signal signal) {
    return Optional.ofNullable(pulls.get(signal));
  }

  public Set<Signal> inputs() {
    return Collections.unmodifiableSet(inputs);
  }

  public List<MadeClock> madeClocks() {
    return Collections.unmodifiableList(madeClocks);
  }

  public List<Event> events() {
    return Collections.unmodifiableList(events);
  }
}
