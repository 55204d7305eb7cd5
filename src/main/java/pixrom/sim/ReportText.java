package pixrom.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.run.Simulator;

/** A report as a person reads it in a terminal, or pastes it into a question. */
public final class ReportText {
  private ReportText() {}

  public static String of(Report report) {
    Setup setup = report.setup();
    List<String> lines = new ArrayList<>();
    lines.add(
        setup.top()
            + setup
                .simulator()
                .filter(simulator -> simulator != Simulator.BUILTIN)
                .map(simulator -> " in " + simulator.title())
                .orElse("")
            + ": "
            + report.verdict());
    section(lines, report.findings().stream().map(ReportText::line));
    section(
        lines,
        Stream.concat(
            report.timing().stream().limit(1).map(first -> row("Timing", "measured", "standard")),
            report.timing().stream()
                .map(each -> row("  " + each.title(), each.measuredText(), each.standardText()))));
    section(
        lines,
        Stream.concat(
            Stream.of("Assumed"), setup.sentences().stream().map(sentence -> "  " + sentence)));
    List<String> printed = report.log().printed();
    section(
        lines,
        Stream.concat(
            printed.stream().limit(1).map(first -> "Printed"),
            printed.stream().map(line -> "  " + line)));
    return String.join("\n", lines) + "\n";
  }

  private static String line(Finding finding) {
    return (finding.code().isFault() ? "fault " : "note ")
        + finding.code().key()
        + ": "
        + finding.message()
        + ".";
  }

  private static String row(String title, String measured, String standard) {
    return String.format(Locale.ROOT, "%-15s %-15s %s", title, measured, standard).stripTrailing();
  }

  private static void section(List<String> lines, Stream<String> section) {
    List<String> added = section.toList();
    if (!added.isEmpty()) {
      lines.add("");
      lines.addAll(added);
    }
  }
}
