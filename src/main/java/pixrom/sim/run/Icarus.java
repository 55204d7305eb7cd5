package pixrom.sim.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.sim.wiring.Stimulus;

/** Drives Icarus Verilog. */
final class Icarus implements Backend {
  private static final String PROGRAM = "pixrom_bench.vvp";

  /** Icarus names only the first late declaration in a statement. */
  private static final int MOST_MENDINGS = 8;

  private final Job job;

  Icarus(Job job) {
    this.job = job;
  }

  /**
   * Plain Verilog is tried first. It may use SystemVerilog's keywords as names, and only there does
   * Icarus wake an {@code always @*} for a variable's initial value, as hardware would.
   */
  @Override
  public void build(Stimulus stimulus) throws IOException, BuildFailure {
    String bench = job.write("bench.v", Map.of());
    String wiring = VerilogWiring.write(job, stimulus);
    try {
      compile(command("-g2005", bench, wiring));
    } catch (BuildFailure asVerilog) {
      try {
        compile(command("-g2012", bench, wiring));
      } catch (BuildFailure asSystemVerilog) {
        throw Logs.likelier(asSystemVerilog, asVerilog);
      }
    }
  }

  private void compile(List<String> command) throws IOException, BuildFailure {
    for (int mendings = 0; ; mendings++) {
      try {
        job.compile(command);
        return;
      } catch (BuildFailure failure) {
        if (mendings == MOST_MENDINGS
            || !LateDeclarations.mend(failure.log(), job.copy().folder())) {
          throw failure;
        }
      }
    }
  }

  private static List<String> command(String standard, String bench, String wiring) {
    return List.of("iverilog", standard, "-s", "pixrom_bench", "-o", PROGRAM, bench, wiring);
  }

  @Override
  public List<String> prepare(Stimulus stimulus) throws IOException {
    VerilogWiring.writeLevels(job, stimulus);
    return List.of("vvp", "-N", PROGRAM, "-none");
  }

  /** With -N, a $stop ends the run with the exit code 1. Before version 12 nothing is printed. */
  @Override
  public Optional<String> unspokenEnding(String log, int exitCode) {
    return exitCode == 1 && !log.contains("$stop") && !log.contains("FATAL")
        ? Optional.of("the design called $stop")
        : Optional.empty();
  }
}
