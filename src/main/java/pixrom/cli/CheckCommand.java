package pixrom.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.board.Boards;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.sim.Check;
import pixrom.sim.PictureFiles;
import pixrom.sim.Report;
import pixrom.sim.ReportJson;
import pixrom.sim.ReportText;
import pixrom.sim.Request;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.run.MissingProgramException;
import pixrom.sim.vcd.Dump;
import pixrom.video.Modes;
import pixrom.video.ScreenImage;
import pixrom.video.Staging;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.Spared;
import pixrom.workspace.UserFolders;

/** {@code pixrom check}. */
@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Simulates your HDL, or reads a .vcd, and reports what a monitor would show.",
      "The exit code is 1 if a fault is found. With --simulator builtin, a design cannot start"
          + " programs, write files or read outside the folders given."
    },
    footer = {
      "",
      "Examples:",
      "  pixrom check lab05/ -o screen.png",
      "  pixrom check top.v sync.v --board basys3 --set sw=0xF00",
      "  pixrom check pong/ --skip 60 --press btnR@0-59 -o moved.png",
      "  pixrom check rtl/ --expect bird.pixrom --diff wrong.png --json"
    })
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "VHDL, Verilog or Lucid files, folders, a project file, or one .vcd.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--expect",
      paramLabel = "INPUT",
      order = 4,
      description = "A project or an image that the design should show.")
  private @Nullable Path expect;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 5,
      description = "Writes the picture, as .png or .gif.")
  private @Nullable Path output;

  @Option(
      names = "--diff",
      paramLabel = "OUT",
      order = 6,
      description = "With --expect, writes a picture that is magenta where the two differ.")
  private @Nullable Path difference;

  @Option(
      names = "--frames",
      paramLabel = "N",
      order = 7,
      description = "How many frames to check. A .gif plays them; a .png is numbered. Default: 1.")
  private int frames = 1;

  @Option(names = "--json", order = 8, description = "Prints JSON.")
  private boolean json;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 10,
      description =
          "Ends the simulation after this long. Default: " + Request.USUAL_TIME_LIMIT_SECONDS + ".")
  private int timeout = Request.USUAL_TIME_LIMIT_SECONDS;

  @Mixin private final DesignFlags design = new DesignFlags();
  @Mixin private final RunFlags run = new RunFlags();
  @Mixin private final PortOptions ports = new PortOptions();
  @Mixin private final PictureOptions picture = new PictureOptions();
  @Mixin private final InputOptions input = new InputOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    requireWritableOutputs();
    Report report;
    try {
      report = Check.run(request(), terminal);
    } catch (MissingProgramException missing) {
      terminal.err().println("pixrom: " + missing.getMessage());
      return ExitCode.PROGRAM_MISSING;
    }
    if (output != null) {
      write(report.pictures(), output);
    }
    if (difference != null) {
      write(report.difference().stream().toList(), difference);
    }
    run.waves()
        .ifPresent(
            file -> write(new ExportFiles(file, Map.of(file, report.log().waves().orElseThrow()))));
    terminal
        .out()
        .print(json ? ReportJson.of(report, Flags::worded) : Flags.worded(ReportText.of(report)));
    return report.faults().isEmpty() ? ExitCode.DONE : ExitCode.FAULT_FOUND;
  }

  /** A mistake in a name should not wait for the end of a long simulation. */
  private void requireWritableOutputs() {
    if (difference != null && expect == null) {
      throw new InputException("--diff has nothing to compare with", "Add --expect.");
    }
    for (Path file : Stream.of(output, difference).filter(Objects::nonNull).toList()) {
      PictureFiles.requireImageName(file);
      Spared.check(file, sources());
    }
    for (Path file : run.waves().stream().toList()) {
      if (!Dump.isDump(file)) {
        throw new InputException("signals are written as VCD", "End the name with .vcd.")
            .inFile(file.toString());
      }
      Spared.check(file, sources());
    }
    if (output != null && difference != null && Spared.isSameFile(output, difference)) {
      throw new InputException("-o and --diff name the same file", "Give each a name of its own.");
    }
  }

  private List<Path> sources() {
    return input.sources(
        Stream.concat(paths.stream(), Stream.ofNullable(expect)).toList(), design.board());
  }

  private Request request() {
    return new Request(
        paths,
        design.top(),
        ports.overrides(),
        design.clockHz(),
        Optional.ofNullable(design.board()).map(Boards::find),
        expectation(),
        frames,
        design.simulator(),
        Duration.ofSeconds(timeout),
        run.options(design));
  }

  /**
   * A bare image is placed once the design's mode is known. Staging it now gives any warning once.
   * A sprite that stands in a scene is expected there, but {@code kit} centres one that is named,
   * and that kit must pass too.
   */
  private Expectation expectation() {
    if (expect == null) {
      return new Expectation(picture.mode(), Optional.empty(), Optional.empty());
    }
    Project project = input.project(expect, terminal);
    Staging staging = picture.staging();
    boolean twoPlaces =
        !staging.stage(project, Modes.VGA, terminal).equals(staging.expect(project, Modes.VGA));
    return new Expectation(
        picture.mode(),
        Optional.of(mode -> staging.expect(project, mode)),
        twoPlaces
            ? Optional.of(mode -> staging.stage(project, mode, Feedback.NONE))
            : Optional.empty());
  }

  private void write(List<ScreenImage> pictures, Path file) {
    if (pictures.isEmpty()) {
      terminal.warn(file + " was not written, because there is no picture for it.");
    } else {
      ExportFiles files = new ExportFiles(file, PictureFiles.of(pictures, file, terminal));
      Path diff = difference;
      if (diff != null
          && files.companions().stream().anyMatch(each -> Spared.isSameFile(each, diff))) {
        throw new InputException(
            "--diff names one of the frames that -o writes", "Give it a name of its own.");
      }
      write(files);
    }
  }

  private void write(ExportFiles files) {
    files.write(sources(), new OwnFiles(UserFolders.standard()), terminal);
  }
}
