package pixrom.sim.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.circuit.Node;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.engine.Engine;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.MonitorNames;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/**
 * Finds the monitor's pins where their names say nothing, by running the design. The syncs are the
 * outputs that pulse as syncs do, and the colour is what is dark whenever hsync pulses.
 */
final class PinsByBehaviour {
  private static final long MAX_CLOCKS = 6_000_000;
  private static final long GLANCE = 50_000;
  private static final int FEWEST_CLOCKS_A_LINE = 100;
  private static final int MOST_CLOCKS_A_LINE = 10_000;
  private static final int FEWEST_LINES = 60;
  private static final int MOST_LINES = 1400;

  private static final Pattern HEADER =
      Pattern.compile("(?i).*(gpio|pmod|led|arduino|header|pins).*|j[a-e]|io\\w*");

  /** What one wire has done lately. */
  private static final class Pulses {
    /** The ticks of its last changes, the newest first. */
    private final long[] edges = new long[5];

    private int count;
    private boolean high;

    void change(long tick) {
      System.arraycopy(edges, 0, edges, 1, edges.length - 1);
      edges[0] = tick;
      count++;
      high = !high;
    }

    long period() {
      return edges[0] - edges[2];
    }

    long pulse() {
      return Math.min(edges[0] - edges[1], edges[1] - edges[2]);
    }

    boolean pulsesHigh() {
      return high != (edges[0] - edges[1] == pulse());
    }

    boolean isSteady() {
      return count > edges.length && Math.abs(edges[2] - edges[4] - period()) <= 1;
    }
  }

  private final List<Bit> wires;
  private final List<Pulses> pulses;
  private long now;
  private long levels;

  private PinsByBehaviour(List<Bit> wires) {
    this.wires = wires;
    this.pulses = wires.stream().map(wire -> new Pulses()).toList();
  }

  /** The roles that could be filled, beside those that are known. */
  static Map<Role, List<Bit>> find(
      ChipPins chip, BoardFacts facts, Map<Role, List<Bit>> known, Consumer<String> assumptions) {
    List<Bit> wires = candidates(chip, known);
    if (wires.size() < 3) {
      return Map.of();
    }
    LinkedDesign design = LinkedDesign.of(chip, wires, wires.size(), facts);
    Engine engine =
        Engine.start(
            design.netlist(),
            design.clocks().forEngine(),
            design.netlist().pins().value(),
            Machine.Listener.NONE);
    for (Stimulus stimulus :
        Stream.concat(Stream.of(design.stimulus()), design.stimulus().alternatives().stream())
            .toList()) {
      engine.restart();
      PinsByBehaviour watch = new PinsByBehaviour(wires);
      Map<Role, List<Bit>> found =
          watch.run(engine, new InputLevels(design, stimulus).schedule(), known);
      if (found.containsKey(Role.VSYNC)) {
        found.keySet().removeAll(known.keySet());
        if (!found.isEmpty()) {
          assumptions.accept(
              "No name told the pins for %s; they were found by what the outputs do."
                  .formatted(String.join(", ", found.keySet().stream().map(Role::key).toList())));
        }
        return found;
      }
    }
    return Map.of();
  }

  /** The syncs if they are known, then as many of the free outputs as an engine can show. */
  private static List<Bit> candidates(ChipPins chip, Map<Role, List<Bit>> known) {
    List<Bit> taken = known.values().stream().flatMap(List::stream).toList();
    List<Bit> outputs = chip.outputWires();
    Node values = Netlist.link(chip.circuit(), chip.read(outputs), List.of()).pins().value();
    Set<TopPort> moving = new HashSet<>();
    Set<Bit> tied = new HashSet<>();
    for (int n = 0; n < outputs.size(); n++) {
      if (values.bit(n).isConstant()) {
        tied.add(outputs.get(n));
      } else {
        moving.add(outputs.get(n).port());
      }
    }
    // A colour may have a bit that is tied low. In a header's bus, such bits are spare pins.
    Stream<Bit> free =
        outputs.stream()
            .filter(bit -> !taken.contains(bit) && moving.contains(bit.port()))
            .filter(bit -> !tied.contains(bit) || !HEADER.matcher(bit.port().name()).matches())
            .sorted(
                Comparator.comparing((Bit bit) -> MonitorNames.isForeign(bit.port().name()))
                    .thenComparing(bit -> bit.port().width() > 1));
    return Stream.concat(
            Stream.of(Role.HSYNC, Role.VSYNC)
                .flatMap(role -> known.getOrDefault(role, List.of()).stream()),
            free)
        .limit(Long.SIZE)
        .toList();
  }

  private Map<Role, List<Bit>> run(
      Engine engine, InputSchedule inputs, Map<Role, List<Bit>> known) {
    Map<Role, List<Bit>> found = new EnumMap<>(Role.class);
    while (engine.ticks() < MAX_CLOCKS) {
      inputs.run(engine, engine.ticks() + GLANCE, this::take);
      Optional<Integer> hsync = index(known, Role.HSYNC).or(this::hsync);
      if (hsync.isEmpty()) {
        break;
      }
      Optional<Integer> vsync = vsync(pulses.get(hsync.get()).period(), index(known, Role.VSYNC));
      if (vsync.isPresent()) {
        found.put(Role.HSYNC, List.of(wires.get(hsync.get())));
        found.put(Role.VSYNC, List.of(wires.get(vsync.get())));
        if (!MonitorNames.hasColour(known)) {
          found.putAll(colours(engine, inputs, hsync.get(), vsync.get()));
        }
        break;
      }
    }
    return found;
  }

  private Optional<Integer> index(Map<Role, List<Bit>> known, Role role) {
    return known.getOrDefault(role, List.of()).stream().map(wires::indexOf).findFirst();
  }

  private void take(long ticks, long value) {
    for (long changed = value ^ levels; changed != 0; changed &= changed - 1) {
      pulses.get(Long.numberOfTrailingZeros(changed)).change(now);
    }
    levels = value;
    now += ticks;
  }

  /** A blanking signal has the same period as hsync, and a longer pulse. */
  private Optional<Integer> hsync() {
    return IntStream.range(0, wires.size())
        .boxed()
        .filter(n -> isLikeHsync(pulses.get(n)))
        .min(Comparator.comparingDouble(n -> Math.abs(share(pulses.get(n)) - 0.11)));
  }

  private boolean isLikeHsync(Pulses wire) {
    return wire.isSteady()
        && now - wire.edges[0] < wire.period()
        && wire.period() >= FEWEST_CLOCKS_A_LINE
        && wire.period() <= MOST_CLOCKS_A_LINE
        && share(wire) > 0.015
        && share(wire) < 0.17;
  }

  private static double share(Pulses wire) {
    return (double) wire.pulse() / wire.period();
  }

  private Optional<Integer> vsync(long line, Optional<Integer> known) {
    return IntStream.range(0, wires.size())
        .boxed()
        .filter(n -> known.orElse(n).equals(n))
        .filter(
            n -> {
              Pulses wire = pulses.get(n);
              return wire.count > 3
                  && wire.period() >= FEWEST_LINES * line
                  && wire.period() <= MOST_LINES * line
                  && wire.pulse() >= line - 1
                  && wire.pulse() <= 8 * line;
            })
        .findFirst();
  }

  /** Watches one more frame for the ports that are lit at times, but never during hsync. */
  private Map<Role, List<Bit>> colours(Engine engine, InputSchedule inputs, int hsync, int vsync) {
    long pulseLevel = pulses.get(hsync).pulsesHigh() ? 1 : 0;
    long[] lit = new long[2];
    inputs.run(
        engine,
        engine.ticks() + pulses.get(vsync).period(),
        (ticks, value) -> lit[(value >>> hsync & 1) == pulseLevel ? 1 : 0] |= value);
    List<List<Bit>> ports = new ArrayList<>();
    for (TopPort port : wires.stream().map(Bit::port).distinct().toList()) {
      List<Integer> own =
          IntStream.range(0, wires.size())
              .filter(n -> n != hsync && n != vsync && wires.get(n).port().equals(port))
              .boxed()
              .toList();
      long mask = own.stream().mapToLong(n -> 1L << n).sum();
      if (!own.isEmpty() && (lit[1] & mask) == 0 && (lit[0] & mask) != 0) {
        ports.add(own.stream().map(wires::get).toList());
      }
    }
    List<List<Bit>> besideSyncs =
        ports.stream().filter(bits -> bits.get(0).port().equals(wires.get(hsync).port())).toList();
    return asColours(besideSyncs.isEmpty() ? ports : besideSyncs);
  }

  /** Three like ports are red, green and blue, in the order in which they are declared. */
  private static Map<Role, List<Bit>> asColours(List<List<Bit>> ports) {
    List<List<Bit>> buses = ports.stream().filter(bits -> bits.size() > 1).toList();
    List<List<Bit>> likely = buses.isEmpty() ? ports : buses;
    if (likely.size() == 3) {
      return Map.of(Role.RED, likely.get(0), Role.GREEN, likely.get(1), Role.BLUE, likely.get(2));
    }
    List<List<Bit>> whole = likely.stream().filter(bits -> Cable.canSplit(bits.size())).toList();
    return whole.size() == 1 ? Map.of(Role.RGB, whole.get(0)) : Map.of();
  }
}
