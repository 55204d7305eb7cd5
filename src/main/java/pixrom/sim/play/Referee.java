package pixrom.sim.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.sim.Report;
import pixrom.sim.RunLog;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.diagnosis.Diagnosis;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.live.LiveRun;
import pixrom.video.VideoFrame;

/** Goes on checking a design while it is played, and adds what it finds to the first report. */
final class Referee {
  private static final int FRAMES_BETWEEN_LOOKS = 30;

  /** What the first check says of a design that waits for a button, and playing then disproves. */
  private static final Set<Code> UNTIL_A_PICTURE = Set.of(Code.NO_SYNC, Code.BLACK_PICTURE);

  private final Outbox<FromDesign> out;
  private Report report;

  /** What the last look found. A button can spoil one frame, so a fault must be seen twice. */
  private Set<Code> suspected = Set.of();

  Referee(Report first, Outbox<FromDesign> out) {
    this.report = first;
    this.out = out;
  }

  /** Call it after each frame. */
  void watch(LiveRun run, Optional<VideoFrame> frame) {
    if (run.frame() % FRAMES_BETWEEN_LOOKS != 0 && run.events().ending().isEmpty()) {
      return;
    }
    List<Finding> findings = new ArrayList<>(report.findings());
    frame.ifPresent(seen -> judge(Diagnosis.ofFrame(run.capture(), seen), findings));
    run.events().findings().stream()
        .filter(each -> !findings.contains(each))
        .forEach(each -> add(each, findings));
    run.events()
        .ending()
        .filter(
            ending ->
                findings.stream().noneMatch(each -> each.message().contains(ending.lastWords())))
        .map(
            ending ->
                Finding.of(
                    Code.SIMULATION_STOPPED,
                    "the design stopped in frame %d: %s",
                    run.frame(),
                    ending.lastWords()))
        .ifPresent(findings::add);
    findings.sort(Comparator.comparing(finding -> !finding.code().isFault()));
    List<VideoFrame> frames = report.frames().isEmpty() ? frame.stream().toList() : report.frames();
    List<String> printed = run.events().printed();
    if (!findings.equals(report.findings()) || !printed.equals(report.log().printed())) {
      report =
          new Report(
              report.setup(),
              findings,
              frames,
              report.opening(),
              report.ticksPerSecond(),
              report.difference(),
              new RunLog(printed, Optional.empty()));
      out.sendNewest(new FromDesign.Judged(Verdict.of(report)));
    }
  }

  /** The count of those that are not listed takes the place of the last such count. */
  private static void add(Finding finding, List<Finding> findings) {
    String form = finding.message().replaceAll("\\d+", "");
    if (finding.message().startsWith("there are")) {
      findings.removeIf(
          each ->
              each.code() == finding.code() && each.message().replaceAll("\\d+", "").equals(form));
    }
    findings.add(finding);
  }

  private void judge(List<Finding> found, List<Finding> findings) {
    Set<Code> codes = found.stream().map(Finding::code).collect(Collectors.toSet());
    findings.removeIf(
        each -> UNTIL_A_PICTURE.contains(each.code()) && !codes.contains(each.code()));
    for (Finding finding : found) {
      if (suspected.contains(finding.code())
          && !UNTIL_A_PICTURE.contains(finding.code())
          && finding.code() != Code.PICTURE_OFFSET
          && findings.stream().noneMatch(each -> each.code() == finding.code())) {
        findings.add(finding);
      }
    }
    suspected = codes;
  }
}
