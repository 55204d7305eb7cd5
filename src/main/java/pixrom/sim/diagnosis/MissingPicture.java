package pixrom.sim.diagnosis;

import pixrom.model.Parameter;
import pixrom.sim.run.Ending;
import pixrom.sim.wiring.Cable;
import pixrom.video.Modes;

/** Says why a design's pins made no frame, or why its run ended early. */
final class MissingPicture {
  private MissingPicture() {}

  /** The one fault of a capture that holds no frame. */
  static Finding explain(Capture capture, Ending ending) {
    int unknownSyncs = capture.unknownWires() & Cable.SYNC_WIRES;
    if (ending.cause() == Ending.Cause.STOPPED
        || (ending.cause() == Ending.Cause.TIME_LIMIT && !capture.isSilent())) {
      return cutShort(capture, ending);
    } else if (ending.cause() == Ending.Cause.HUNG) {
      return Finding.of(Code.NO_SYNC, "there is no sync, because %s", hang(ending));
    } else if (ending.cause() == Ending.Cause.TIME_LIMIT) {
      return Finding.of(
          Code.NO_SYNC,
          "there was no sync by the time limit, after about %s: the design hangs, or is very slow to simulate. Look for a loop that never ends, or allow more with "
              + Parameter.TIMEOUT,
          Phrases.count(capture.ticks(), "clock"));
    } else if (unknownSyncs != 0) {
      return Undefined.finding(capture.plan().cable().portsOf(unknownSyncs), "so there is no sync");
    }
    return Finding.of(
        Code.NO_SYNC, "%s", noSync(capture, ending.cause() == Ending.Cause.END_OF_FILE));
  }

  /** The finding for a run that ended before it had every frame. */
  static Finding cutShort(Capture capture, Ending ending) {
    String clocks = Phrases.count(capture.ticks(), "clock");
    String frames = Phrases.count(capture.frames().size(), "frame");
    return switch (ending.cause()) {
      case STOPPED ->
          Finding.of(
              Code.SIMULATION_STOPPED,
              "the simulation stopped before the frames were complete: %s",
              stop(ending.lastWords()));
      case HUNG -> Finding.of(Code.SIMULATION_STOPPED, "%s", hang(ending));
      case TIME_LIMIT ->
          Finding.of(
              Code.TIME_LIMIT,
              "the time limit ended the simulation after %s and %s. Allow more with "
                  + Parameter.TIMEOUT,
              clocks,
              frames);
      case END_OF_FILE -> Finding.of(Code.FEWER_FRAMES, "the trace holds only %s", frames);
      case ENOUGH ->
          Finding.of(Code.NO_SYNC, "the syncs stop after %s: a counter is probably stuck", frames);
    };
  }

  private static String stop(String lastWords) {
    String said =
        lastWords.isEmpty()
            ? "the design called $finish"
            : lastWords
                .replace("\n", "; ")
                .replaceAll(" @\\d+\\w*s\\b", "")
                .replaceFirst("\\.$", "");
    if (said.matches(".*(bound check|overflow|out of bounds|index check).*")) {
      return said
          + ". Hardware would go on with a wrong value; keep the index or the counter in range, in the blanking too";
    }
    return said.matches(".*(stop-delta|converge).*")
        ? said + ". A signal probably depends on itself with no register between"
        : said;
  }

  private static String hang(Ending ending) {
    if (!ending.lastWords().isEmpty()) {
      return "the design hangs after about %s, at %s"
          .formatted(Phrases.count(ending.clock(), "clock"), ending.lastWords());
    }
    return "the design hangs: after about %s, simulated time stood still for longer than the time limit for a hang. Look for a loop that never ends%s, a process with no wait, or a signal that depends on itself"
        .formatted(
            Phrases.count(ending.clock(), "clock"),
            ending.suspects().isEmpty()
                ? ""
                : " (perhaps at " + String.join(" or ", ending.suspects()) + ")");
  }

  private static String noSync(Capture capture, boolean fromFile) {
    long hsync = capture.hsyncEdges();
    long vsync = capture.vsyncEdges();
    String span = fromFile ? "the whole trace" : Phrases.count(capture.ticks(), "clock");
    if (vsync > 8 * Math.max(2, hsync)) {
      return "vsync changes %s and hsync %s, where hsync should pulse on every line and vsync once a frame: they are probably swapped"
          .formatted(Phrases.count(vsync, "time"), Phrases.count(hsync, "time"));
    } else if (hsync < 4) {
      return "hsync does not pulse in %s, and should on every line: its counter is probably held in reset, has no clock, or never reaches the pulse's count"
          .formatted(span);
    } else if (!fromFile && capture.ticks() / hsync > 10_000) {
      return "hsync changes only %s in %s, and should pulse every few thousand: the clock is probably divided by far too much, or the counter does not wrap"
          .formatted(Phrases.count(hsync, "time"), span);
    }
    return "vsync changes %s in %s, and should pulse once a frame: %s"
        .formatted(
            Phrases.count(vsync, "time"),
            Phrases.count(hsync / 2, "line"),
            fromFile && hsync < 4 * Modes.LECTURE.v().total()
                ? "the trace may be too short. It needs two vsync pulses after the start; simulate 40 ms"
                : "the line counter probably never advances, never wraps, or has too few bits to reach the pulse's count");
  }
}
