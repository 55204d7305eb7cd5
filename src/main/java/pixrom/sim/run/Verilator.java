package pixrom.sim.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pixrom.sim.wiring.Stimulus;

/** Drives Verilator, and the C++ compiler after it. */
final class Verilator implements Backend {
  private static final String MODEL = "Vpixrom_wiring";

  private final Job job;

  /** Whether to run the twin that {@code bench.cpp} describes, which doubles the time. */
  private boolean mayHaveUnknowns;

  Verilator(Job job) {
    this.job = job;
  }

  @Override
  public void build(Stimulus stimulus) throws IOException, BuildFailure {
    String bench = job.write("bench.cpp", Map.of());
    String wiring = VerilogWiring.write(job, stimulus);
    String log;
    try {
      log = job.compile(command("+1800-2017ext+v", bench, wiring));
    } catch (BuildFailure asSystemVerilog) {
      try {
        log = job.compile(command("+1364-2005ext+v", bench, wiring));
      } catch (BuildFailure asVerilog) {
        throw Logs.likelier(asSystemVerilog, asVerilog);
      }
    }
    mayHaveUnknowns = log.contains("-UNDRIVEN") || job.design().writesUnknowns();
    // Optimising Verilator's own library would take longer than the whole run.
    String jobs = "-j" + Runtime.getRuntime().availableProcessors();
    job.run(
        List.of(
            "make",
            "-s",
            jobs,
            "-C",
            "obj_dir",
            "-f",
            MODEL + ".mk",
            "OPT_FAST=-O1",
            "OPT_GLOBAL=-O0"));
  }

  private List<String> command(String standard, String bench, String wiring) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "verilator",
                "--cc",
                "--exe",
                "-O3",
                "--top-module",
                "pixrom_wiring",
                "--x-assign",
                "unique",
                "--x-initial",
                "unique",
                "-Wno-fatal",
                "-Wno-lint",
                "-Wno-style",
                "-Wno-BLKANDNBLK",
                "-Wno-ASSIGNIN",
                "-Wno-PROCASSWIRE",
                "-Wwarn-UNDRIVEN",
                standard,
                bench,
                wiring));
    if (knowsDelays()) {
      command.add("--no-timing");
    }
    return command;
  }

  /** Version 5 must be told to ignore delays, as synthesis does; version 4 has no such option. */
  private boolean knowsDelays() throws IOException {
    try {
      return !job.run(List.of("verilator", "--version")).startsWith("Verilator 4");
    } catch (BuildFailure unknown) {
      return true;
    }
  }

  @Override
  public List<String> prepare(Stimulus stimulus) throws IOException {
    VerilogWiring.writeLevels(job, stimulus);
    String program = job.copy().folder().resolve("obj_dir").resolve(MODEL).toString();
    return mayHaveUnknowns ? List.of(program, "twin") : List.of(program);
  }
}
