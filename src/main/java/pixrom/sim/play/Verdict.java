package pixrom.sim.play;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import pixrom.sim.Report;
import pixrom.sim.ReportText;
import pixrom.sim.Setup;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Role;
import pixrom.video.PinTrace;
import pixrom.video.ScreenImage;

/**
 * A report, ready for the window to show.
 *
 * @param text all of it, for the clipboard
 * @param timing rows of a title, what was measured and the standard
 * @param clockHz 0 if it is not known
 * @param opening the pins from the start, if they made no frame
 * @param ticksPerSecond of those pins; 0 if it is not known
 */
public record Verdict(
    String headline,
    String text,
    List<Entry> findings,
    List<List<String>> timing,
    List<String> assumed,
    List<String> printed,
    String top,
    Map<Role, String> ports,
    double clockHz,
    @Nullable ScreenImage difference,
    @Nullable PinTrace opening,
    double ticksPerSecond)
    implements Serializable {

  /** A fault or a note. */
  public record Entry(Code code, String message) implements Serializable {}

  static Verdict of(Report report) {
    Setup setup = report.setup();
    List<String> assumed = new ArrayList<>(setup.sentences());
    setup
        .simulator()
        .filter(simulator -> simulator != Simulator.BUILTIN)
        .ifPresent(simulator -> assumed.add("It ran in " + simulator.title() + "."));
    return new Verdict(
        report.verdict(),
        ReportText.of(report),
        report.findings().stream().map(each -> new Entry(each.code(), each.message())).toList(),
        report.timing().stream()
            .map(each -> List.of(each.title(), each.measuredText(), each.standardText()))
            .toList(),
        assumed,
        report.log().printed(),
        setup.top(),
        Map.copyOf(setup.ports()),
        setup.clockHz().orElse(0),
        report.difference().orElse(null),
        report.frames().isEmpty() && report.opening().size() > 0 ? report.opening() : null,
        report.ticksPerSecond().orElse(0));
  }

  /** The rate of the ticks of {@link #opening}, if it is known. */
  public OptionalDouble tickRate() {
    return ticksPerSecond > 0 ? OptionalDouble.of(ticksPerSecond) : OptionalDouble.empty();
  }

  public boolean hasFaults() {
    return findings.stream().anyMatch(finding -> finding.code().isFault());
  }
}
