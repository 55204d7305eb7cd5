package pixrom.sim.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import pixrom.sim.wiring.Stimulus;

/** Drives Icarus Verilog. */
final class Icarus implements Backend {
  private static final String PROGRAM = "pixrom_bench.vvp";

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
      job.compile(command("-g2005", bench, wiring));
    } catch (BuildFailure asVerilog) {
      try {
        job.compile(command("-g2012", bench, wiring));
      } catch (BuildFailure asSystemVerilog) {
        throw Logs.likelier(asSystemVerilog, asVerilog);
      }
    }
  }

  private static List<String> command(String standard, String bench, String wiring) {
    return List.of("iverilog", standard, "-s", "pixrom_bench", "-o", PROGRAM, bench, wiring);
  }

  @Override
  public List<String> prepare(Stimulus stimulus) throws IOException {
    VerilogWiring.writeLevels(job, stimulus);
    return List.of("vvp", "-n", PROGRAM, "-none");
  }
}
