package pixrom.sim;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/**
 * Finds the inputs that a design waits for. It changes as few as it can, since the others may
 * choose what is drawn.
 */
final class LevelSearch {
  /** How long single wires are tried for. */
  private static final Duration WAIT = Duration.ofSeconds(8);

  private final Stimulus resting;
  private final List<Bit> wires;
  private final Predicate<Stimulus> works;
  private Instant until = Instant.MAX;

  /**
   * @param resting the levels that do not work
   * @param matters whether the design reads a port
   */
  LevelSearch(Stimulus resting, Predicate<TopPort> matters, Predicate<Stimulus> works) {
    this.resting = resting;
    this.wires = resting.guessedWires().stream().filter(bit -> matters.test(bit.port())).toList();
    this.works = works;
  }

  Optional<Stimulus> find() {
    Optional<Stimulus> broad = resting.alternatives().stream().filter(works).findFirst();
    until = Instant.now().plus(WAIT);
    return broad.map(this::narrowed).or(this::oneAlone);
  }

  /** Beside a switch that starts a design, there may be one that stops it. */
  private Optional<Stimulus> oneAlone() {
    return wires.stream()
        .map(wire -> resting.inverted(List.of(wire)))
        .filter(this::worksInTime)
        .findFirst();
  }

  /**
   * Puts whole ports back to rest, and then the wires that are spare. Where any one wire will do,
   * as among a colour's switches, all stay.
   */
  private Stimulus narrowed(Stimulus broad) {
    List<Bit> changed =
        new ArrayList<>(
            broad.guessedWires().stream()
                .filter(wire -> broad.isHigh(wire) != resting.isHigh(wire))
                .toList());
    Stimulus base = broad.inverted(changed);
    changed.retainAll(wires);
    for (TopPort port : changed.stream().map(Bit::port).distinct().toList()) {
      List<Bit> rest = without(changed, wire -> wire.port().equals(port));
      if (!rest.isEmpty() && worksInTime(base.inverted(rest))) {
        changed.retainAll(rest);
      }
    }
    List<Bit> needed =
        without(
            changed,
            wire ->
                changed.size() == 1 || worksInTime(base.inverted(without(changed, wire::equals))));
    return base.inverted(
        !needed.isEmpty() && worksInTime(base.inverted(needed)) ? needed : changed);
  }

  private static List<Bit> without(List<Bit> wires, Predicate<Bit> unwanted) {
    return wires.stream().filter(unwanted.negate()).toList();
  }

  private boolean worksInTime(Stimulus levels) {
    return Instant.now().isBefore(until) && works.test(levels);
  }
}
