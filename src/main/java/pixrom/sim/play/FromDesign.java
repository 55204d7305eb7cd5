package pixrom.sim.play;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.model.Parameter;
import pixrom.sim.device.BoardInput;
import pixrom.sim.device.Glow;
import pixrom.sim.live.SignalTrace;
import pixrom.sim.live.SignalValue;
import pixrom.video.PackedFrame;

/** What the process in which a design runs tells the window. */
public sealed interface FromDesign extends Serializable {
  /** How much of the first check is done, from 0 to 1. */
  record Progress(double done) implements FromDesign {}

  /** The design cannot be run, or can run no further. */
  record Failed(String message) implements FromDesign {}

  /** Something that is worth a line, and stops nothing. */
  record Remark(String message) implements FromDesign {}

  /** What is known to be wrong or worth a note. It comes again whenever that changes. */
  record Judged(Verdict verdict) implements FromDesign {}

  /** What a design has beside its monitor. It comes only for one that can be played. */
  record Parts(List<BoardInput> inputs, List<String> leds, boolean keyboard, boolean mouse)
      implements FromDesign {}

  /**
   * A frame has ended. Of those that the window is too slow for, only the newest comes.
   *
   * @param number counted from 0
   * @param frame null if the syncs made none
   * @param pressed the inputs that were held through it
   * @param watched as they were at its end
   */
  record Shown(
      long number,
      @Nullable PackedFrame frame,
      Glow glow,
      Set<String> pressed,
      List<SignalValue> watched)
      implements FromDesign {}

  /** Frames a second: those that were simulated, and those that the board would show. */
  record Speed(double reached, double onBoard) implements FromDesign {}

  /** The design stands still after the last frame that was sent. */
  record Halted() implements FromDesign {}

  /** Every signal at a tick; none if that is too long ago. */
  record Values(long tick, List<SignalValue> values) implements FromDesign {}

  /** A signal through the frame of this number. */
  record Followed(long number, SignalTrace trace) implements FromDesign {}

  /** The units that could be the top. */
  record Tops(List<String> names) implements FromDesign {}

  /** The options that make {@code check} show the last frame again. */
  record Replay(Map<Parameter, List<String>> options) implements FromDesign {}
}
