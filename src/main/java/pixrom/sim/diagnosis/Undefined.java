package pixrom.sim.diagnosis;

import java.util.List;
import java.util.Optional;
import pixrom.model.Rect;
import pixrom.video.Pins;
import pixrom.video.VideoFrame;

/** Finds pins that a simulator could give no value. */
final class Undefined {
  private Undefined() {}

  static Optional<Finding> in(VideoFrame frame, Capture capture) {
    if (capture.unknownWires() == 0) {
      return Optional.empty();
    }
    Rect area = frame.pictureArea();
    long count = 0;
    String first = "";
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        boolean matters = area.contains(x, y) || !capture.onlyFloats();
        int flags = Pins.UNDEFINED_SYNC | (matters ? Pins.UNDEFINED_COLOR : 0);
        if ((frame.pinsAt(x, y) & flags) != 0 && count++ == 0) {
          first =
              area.contains(x, y)
                  ? "at (" + (x - area.x()) + ", " + (y - area.y()) + ")"
                  : "in the blanking";
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            finding(
                capture.plan().cable().portsOf(capture.unknownWires()),
                "for " + Phrases.count(count, "clock") + " of the frame, first " + first));
  }

  static Finding finding(List<String> ports, String when) {
    return Finding.of(
        Code.UNDEFINED_OUTPUT,
        "the %s %s %s undefined (U, X or Z), not 0 or 1, %s. Drive each output from exactly one place, give every register an initial value (:= '0' in VHDL, = 0 in Verilog) or a reset, and keep addresses inside their memories",
        ports.size() == 1 ? "output" : "outputs",
        String.join(", ", ports),
        ports.size() == 1 ? "is" : "are",
        when);
  }
}
