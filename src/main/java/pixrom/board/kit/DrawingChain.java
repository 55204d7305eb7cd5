package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Wires drawing modules from back to front, each over the colour of the one before, and keeps them
 * in step. A slower module than those before it makes their colour wait; a faster one is given a
 * later copy of the beam.
 */
final class DrawingChain {
  /** How many things a colour passes through in one clock. */
  static final int THINGS_A_STAGE = 8;

  /**
   * A module in the chain.
   *
   * @param latency pixels from the unit's own beam to this colour
   * @param y the line of the beam that it is given
   */
  record Link(Instance instance, Actual behind, Actual.Net color, int latency, Actual.Net y) {}

  private record Beam(Actual.Net x, Actual.Net y) {}

  private final WiringUnit unit;
  private final UnaryOperator<String> newName;

  /** The beam at index n is n pixels late. */
  private final List<Beam> beams = new ArrayList<>(List.of(new Beam(Nets.X, Nets.Y)));

  private Actual color;
  private Actual tick = Nets.TICK;
  private int latency;
  private int things;
  private int thingsInStage;
  private int latestBeamRead;

  /**
   * @param newName makes a name that nothing in the unit starts with yet
   */
  DrawingChain(WiringUnit unit, Actual background, UnaryOperator<String> newName) {
    this.unit = unit;
    this.color = background;
    this.newName = newName;
  }

  /** Adds any delays that must come before a module. Call it before {@link #add}. */
  void prepareFor(KitModule drawer) {
    int takes = drawer.latency().orElseThrow();
    if (things == 0) {
      latency = takes; // The background is a constant, and so in step with anything.
    }
    while (thingsInStage == THINGS_A_STAGE || latency < takes) {
      unit.remark("From here on, everything is one pixel later.");
      color = addStage();
      latency += KitCatalogue.PIPE_STAGE.latency().orElseThrow();
      thingsInStage = 0;
    }
    while (beams.size() <= latency - takes) {
      unit.remark("The beam, one pixel later, for what draws more quickly.");
      unit.leaveSpare(addStage());
    }
  }

  /**
   * Adds a module in front of all so far.
   *
   * @param wiring connects whatever it has beside the clock, the beam and the colours
   */
  Link add(KitModule drawer, String name, UnaryOperator<Instance> wiring) {
    int late = latency - drawer.latency().orElseThrow();
    Instance instance = wiring.apply(addReading(late, drawer, name, tick));
    Actual.Net drawn = unit.signal(name + "_color", Type.COLOR);
    instance.in("behind", color).out("color", drawn);
    Link link = new Link(instance, color, drawn, latency, beams.get(late).y);
    color = drawn;
    things++;
    thingsInStage++;
    return link;
  }

  /** Gives the drawing modules that are added from now on another tick. */
  void tickWith(Actual other) {
    tick = other;
  }

  /** Puts another colour in the last link's place. */
  void recolor(Link link, Actual.Net other) {
    unit.leaveSpare(link.color());
    color = other;
  }

  /** Undoes the last link wherever a bit is low. */
  void onlyWhere(Link link, Actual bit, String name) {
    Actual.Net kept = unit.signal(name, Type.COLOR);
    unit.select(kept, List.of(WiringUnit.Case.when(bit, color)), link.behind());
    color = kept;
  }

  /** Adds a later beam, and returns the colour one pixel later. */
  private Actual.Net addStage() {
    String name = newName.apply("stage");
    Instance stage = addReading(beams.size() - 1, KitCatalogue.PIPE_STAGE, name, Nets.TICK);
    Beam beam =
        new Beam(
            unit.signal(name + "_x", Type.COORDINATE), unit.signal(name + "_y", Type.COORDINATE));
    Actual.Net late = unit.signal(name + "_color", Type.COLOR);
    stage.in("color", color).out("x_late", beam.x).out("y_late", beam.y).out("color_late", late);
    beams.add(beam);
    return late;
  }

  private Instance addReading(int late, KitModule module, String name, Actual pace) {
    latestBeamRead = Math.max(latestBeamRead, late);
    Beam beam = beams.get(late);
    return unit.add(module, name + "_draw")
        .in(Nets.CLK)
        .in("tick", pace)
        .in("x", beam.x)
        .in("y", beam.y);
  }

  /** Gives the unit its {@code color} output. */
  void finish() {
    beams.stream().skip(latestBeamRead + 1L).forEach(beam -> unit.leaveSpare(beam.x, beam.y));
    unit.remark("What the monitor shows.");
    unit.assign(unit.output(Nets.COLOR, latency + " pixels after x and y"), color);
  }

  /** Pixels from a beam position to its colour. */
  int latency() {
    return latency;
  }
}
