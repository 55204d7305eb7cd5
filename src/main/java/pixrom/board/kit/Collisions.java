package pixrom.board.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Wires what tells a game's rules that things have touched. */
final class Collisions {
  /** Where a part is drawn, if it is shown. */
  private record Shape(Part part, Drawn drawn, Actual shown, Actual covers) {
    int latency() {
      return drawn.link().latency();
    }
  }

  /**
   * A test of two shapes, which keeps the first one's copy.
   *
   * @param under for an array against itself, whether that is the copy behind
   */
  private record Pair(Shape one, Shape other, boolean under) {}

  private final SceneWiring wiring;
  private final List<GamePorts.Meeting> meetings;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<Pair, WiringUnit.Case> tests = new HashMap<>();

  Collisions(SceneWiring wiring, List<GamePorts.Meeting> meetings) {
    this.wiring = wiring;
    this.meetings = meetings;
  }

  /** Takes note of a part that has been drawn, if the rules ask about it. */
  void add(SceneWiring.Actor actor, Drawn drawn, Actual shown) {
    Part part = actor.part();
    if (meetings.stream()
        .anyMatch(meeting -> part.answersTo(meeting.one()) || part.answersTo(meeting.other()))) {
      Actual covers = wiring.both(shown, drawn.covers().get(), actor.name() + "_here");
      shapes.add(new Shape(part, drawn, shown, covers));
      if (covers instanceof Actual.Net net) {
        wiring.unit().leaveSpare(net); // It may share no scene with what it is to meet.
      }
    }
  }

  /** Answers the rules, once every part has been added. */
  void finish() {
    meetings.forEach(this::answer);
  }

  /** Two groups have met if any thing of one has met any thing of the other. */
  private void answer(GamePorts.Meeting meeting) {
    wiring.unit().remark("For " + meeting.port() + ".");
    List<WiringUnit.Case> copies = new ArrayList<>();
    for (Shape one : shapesOf(meeting.one())) {
      for (Shape other : shapesOf(meeting.other())) {
        if (one.equals(other)
            ? one.part().isArray()
            : !Collections.disjoint(one.part().scenes(), other.part().scenes())) {
          Pair pair =
              meeting.answer() == GamePorts.Answer.OTHER
                  ? new Pair(other, one, one.equals(other))
                  : new Pair(one, other, false);
          copies.add(tests.computeIfAbsent(pair, this::test));
        }
      }
    }
    if (meeting.answer() == GamePorts.Answer.WHETHER) {
      List<Actual> hits = copies.stream().map(WiringUnit.Case::subject).toList();
      wiring.report(
          meeting.port(),
          Type.BIT,
          List.of(),
          hits.isEmpty() ? Actual.bit(false) : new Actual.AnyOf(hits));
    } else {
      wiring.report(meeting.port(), Type.FRAME, copies, Actual.zero(Type.FRAME));
    }
  }

  private List<Shape> shapesOf(String nameOrGroup) {
    return shapes.stream().filter(shape -> shape.part().answersTo(nameOrGroup)).toList();
  }

  /** Gives the copy that has touched, for while one has. */
  private WiringUnit.Case test(Pair pair) {
    Shape one = pair.one();
    Shape other = pair.other();
    String name = one.part().name() + (pair.under() ? "_under_" : "_on_") + other.part().name();
    Optional<Drawn.Overlap> within = one.drawn().overlap().filter(any -> one.equals(other));
    if (within.isPresent()) {
      // An array knows where the picture is, and finds its overlaps a line before the beam.
      Drawn.Overlap overlap = within.get();
      return collision(
          name,
          test ->
              test.generic("ONE_WAIT", 1)
                  .generic("OTHER_WAIT", 1)
                  .generic("PICTURE_WAIT", 1)
                  .in("in_picture", Actual.bit(true))
                  .in("one", overlap.found())
                  .in("front", pair.under() ? overlap.under() : overlap.over())
                  .in("other", one.shown()));
    }
    int inStep = Math.max(one.latency(), other.latency()) + 1;
    return collision(
        name,
        test ->
            test.generic("ONE_WAIT", inStep - one.latency())
                .generic("OTHER_WAIT", inStep - other.latency())
                .generic("PICTURE_WAIT", inStep)
                .in(wiring.timing(Nets.IN_PICTURE))
                .in("one", one.covers())
                .in("front", one.drawn().front())
                .in("other", other.covers()));
  }

  private WiringUnit.Case collision(String name, UnaryOperator<Instance> inputs) {
    Actual.Net hit = wiring.signal(name, Type.BIT);
    Actual.Net copy = wiring.spare(name + GamePorts.COPY, Type.FRAME);
    inputs
        .apply(
            wiring
                .unit()
                .add(KitCatalogue.COLLISION, wiring.name(name + "_test"))
                .in(Nets.CLK, Nets.TICK, wiring.timing(Nets.FRAME_DONE)))
        .out("hit", hit)
        .out("hit_copy", copy);
    return WiringUnit.Case.when(hit, copy);
  }
}
