package pixrom.sim;

import java.util.Optional;
import pixrom.sim.source.TopPort;
import pixrom.sim.source.UserDesign;
import pixrom.sim.wiring.Clocks;
import pixrom.video.Units;

/**
 * How fast a design's clock runs.
 *
 * @param source who says so, to follow "from"
 */
record ClockRate(double hertz, String source) {
  /** What the user said, directly or by naming a board. */
  static Optional<ClockRate> given(Request request, boolean fromBoard) {
    if (request.clockHz().isPresent()) {
      return Optional.of(new ClockRate(request.clockHz().getAsDouble(), "the rate given"));
    }
    return request
        .board()
        .filter(board -> fromBoard)
        .map(board -> new ClockRate(board.clockHz(), "the " + board.title()));
  }

  /** What the user said, else the constraints, else the port's name. */
  static Optional<ClockRate> of(Request request, UserDesign design, TopPort clock) {
    return given(request, !design.isBehindPll())
        .or(
            () ->
                design
                    .constraintOn(clock.name())
                    .map(found -> new ClockRate(found.hertz(), "create_clock in " + found.file())))
        .or(
            () ->
                Clocks.hertzInName(clock).stream()
                    .mapToObj(hertz -> new ClockRate(hertz, "its name"))
                    .findFirst());
  }

  String describe(String clock) {
    return "The clock " + clock + " runs at " + Units.hertz(hertz) + ", from " + source + ".";
  }
}
