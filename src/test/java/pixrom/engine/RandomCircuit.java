package pixrom.engine;

import static pixrom.circuit.Rig.HERE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Rig;
import pixrom.circuit.Signal;

/** A seeded design with every operator, wide values, memories, and every kind of clocking. */
final class RandomCircuit {
  private static final int[] WIDTHS = {1, 1, 2, 3, 5, 8, 12, 31, 32, 33, 63, 64, 65, 70, 130};

  final Rig rig = new Rig();
  final Circuit circuit = rig.circuit;
  final Signal otherClock = rig.input("other", 1);
  final List<Signal> inputs = List.of(rig.input("reset", 1), rig.input("a", 8), rig.input("b", 70));

  private final Random random;
  private final List<Signal> readable = new ArrayList<>(inputs);
  private final Signal beam = rig.signal("beam", 9);

  RandomCircuit(long seed, int processes) {
    random = new Random(seed);
    rig.clocked(
        rig.clk.read(), p -> p.schedule(Location.of(beam), beam.read().plus(Node.of(9, 1))));
    readable.add(beam);
    List<List<Signal>> registers = IntStream.range(0, processes).mapToObj(n -> declare()).toList();
    registers.forEach(readable::addAll);
    for (int n = 0; n < processes; n++) {
      List<Signal> wires = declare();
      boolean latches = n % 4 == 3;
      rig.process(
          p -> {
            if (latches) {
              p.when(
                  value(p, 1, 1),
                  () -> p.schedule(Location.of(wires.get(0)), value(p, wires.get(0).width(), 2)));
            } else {
              wires.forEach(wire -> p.schedule(Location.of(wire), value(p, wire.width(), 3)));
              statement(p, wires, false, 2);
            }
          });
      readable.addAll(latches ? wires.subList(0, 1) : wires);
    }
    registers.forEach(own -> rig.process(p -> clocked(p, own)));
  }

  private List<Signal> declare() {
    List<Signal> signals = new ArrayList<>();
    for (int width : new int[] {width(), width(), 12 * (1 + random.nextInt(40))}) {
      Signal signal = rig.signal("s" + circuit.top().signals().size(), width);
      circuit.initialise(signal, bits(width));
      signals.add(signal);
    }
    return signals;
  }

  private void clocked(Procedure p, List<Signal> own) {
    Node clk = rig.clk.read();
    Node reset = inputs.get(0).read();
    Runnable body = () -> IntStream.range(0, 3).forEach(n -> statement(p, own, true, 3));
    Runnable clear = () -> p.schedule(Location.of(own.get(0)), Node.of(bits(own.get(0).width())));
    switch (random.nextInt(9)) {
      case 0 -> p.when(clk.falls(), body);
      case 1 -> p.when(beam.read().bit(random.nextInt(7)).rises(), body);
      case 2 -> p.when(clk.and(beam.read().bit(3)).rises(), body);
      case 3 -> p.when(reset, clear, () -> p.when(clk.rises(), body));
      case 4 -> p.when(clk.rises().or(reset.becomesTrue()), () -> p.when(reset, clear, body));
      case 5 -> p.when(otherClock.read().rises(), body);
      case 6 -> p.when(clk.rises().or(clk.falls()).and(clk), body);
      default ->
          p.when(clk.rises(), () -> p.when(beam.read().slice(0, random.nextInt(8)).all(), body));
    }
  }

  private void statement(Procedure p, List<Signal> own, boolean clocked, int depth) {
    Runnable inner = () -> statement(p, own, clocked, depth - 1);
    switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 1 -> p.when(value(p, 1, 2), inner);
      case 2 -> p.when(value(p, 1, 2), inner, inner);
      case 3 ->
          p.choose(
              value(p, 4, 1),
              IntStream.range(0, 5)
                  .mapToObj(n -> new Procedure.Arm(List.of(bits(4), bits(4)), inner))
                  .toList(),
              inner);
      case 4 -> {
        Event.Kind kind = clocked && random.nextBoolean() ? Event.Kind.PRINT : Event.Kind.WRAPPED;
        int number = circuit.events().size();
        p.report(
            new Event(
                kind,
                HERE,
                value(p, 3, 1).all(),
                List.of(value(p, width(), 1)),
                values -> number + " " + values));
      }
      default -> {
        Location target = location(p, own.get(random.nextInt(own.size())));
        if (clocked && random.nextInt(4) == 0) {
          p.assign(target, value(p, target.width(), 3));
        } else {
          p.schedule(target, value(p, target.width(), 3));
        }
      }
    }
  }

  private Location location(Procedure p, Signal signal) {
    Location whole = Location.of(signal);
    int lo = random.nextInt(signal.width());
    if (signal.width() % 12 == 0 && random.nextInt(4) > 0) {
      Location word = whole.element(value(p, 6, 1), 12);
      return random.nextBoolean() ? word : word.element(value(p, 2, 0), 4);
    }
    return switch (random.nextInt(4)) {
      case 0 -> whole.slice(lo, 1 + random.nextInt(signal.width() - lo));
      case 1 -> whole.window(value(p, 7, 0), 1 + random.nextInt(Math.min(9, signal.width())));
      default -> whole;
    };
  }

  private int width() {
    return WIDTHS[random.nextInt(WIDTHS.length)];
  }

  Bits bits(int width) {
    return Bits.of(
        width,
        random.nextInt(4) == 0
            ? BigInteger.valueOf(random.nextInt(5) - 1)
            : new BigInteger(width, random));
  }

  private Node value(Procedure p, int width, int depth) {
    boolean signed = random.nextBoolean();
    if (depth == 0) {
      Signal signal = readable.get(random.nextInt(readable.size()));
      int lo = random.nextInt(2) * random.nextInt(signal.width());
      return random.nextInt(5) == 0
          ? Node.of(bits(width))
          : p.read(Location.of(signal).slice(lo, Math.min(width, signal.width() - lo)))
              .resize(width, signed);
    }
    int inner = random.nextBoolean() && width <= 130 ? width : width();
    Node a = value(p, inner, depth - 1);
    return operate(p, a, value(p, inner, random.nextInt(depth)), signed, depth - 1)
        .resize(width, signed);
  }

  /** Many tests of the beam, each with a calm part, as a chain of choices and as one condition. */
  private Node sprites(Node a, Node b) {
    Node chosen = a;
    Node any = Node.FALSE;
    for (int n = random.nextInt(45); n >= 0; n--) {
      Node calm = inputs.get(2).read().slice(random.nextInt(68), 2).all();
      Node here = beam.read().slice(0, 3).equalTo(Node.of(bits(3)));
      Node value = Node.of(bits(a.width()));
      chosen =
          n % 2 == 0
              ? here.and(calm).mux(value, chosen)
              : here.mux(calm.mux(value, chosen), chosen);
      any = any.or(calm.and(beam.read().slice(0, 4).equalTo(Node.of(bits(4)))));
    }
    return any.mux(chosen, b);
  }

  private Node operate(Procedure p, Node a, Node b, boolean signed, int depth) {
    boolean quick = a.width() <= Long.SIZE || random.nextInt(30) == 0;
    return switch (random.nextInt(21)) {
      case 0 -> a.and(b);
      case 1 -> a.or(b);
      case 2 -> a.xor(b).not();
      case 3 -> a.plus(b);
      case 4 -> a.minus(b);
      case 5 -> a.times(b);
      case 6 -> quick ? a.dividedBy(b, signed) : a;
      case 7 -> quick ? a.modulo(b) : b;
      case 8 -> a.shiftLeft(value(p, signed ? 7 : width(), 0));
      case 9 -> a.shiftRight(value(p, random.nextBoolean() ? 7 : width(), 0), signed);
      case 10 -> a.equalTo(b).or(a.parity());
      case 11 -> a.lessThan(b, signed).and(value(p, 1, depth));
      case 12 -> Node.concat(a, b.slice(b.width() / 2, b.width() - b.width() / 2));
      case 13 -> Node.of(bits(900)).element(b.resize(5, false), 90).element(a.resize(4, false), 9);
      case 14 -> a.pick(b.resize(6, false), 1 + random.nextInt(9), random.nextInt(3), 7);
      case 15, 16 -> p.read(location(p, readable.get(random.nextInt(readable.size()))));
      case 17 -> beam.read().slice(4, 5).equalTo(a.resize(5, false));
      case 18 -> sprites(a, b);
      default -> value(p, 1, depth).mux(a, b);
    };
  }
}
