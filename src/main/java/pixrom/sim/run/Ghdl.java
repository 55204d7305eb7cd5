package pixrom.sim.run;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.sim.wiring.Stimulus;

/** Drives GHDL: as VHDL-2008 if that compiles, else as VHDL-93. */
final class Ghdl implements Backend {
  private static final String BENCH = "pixrom_bench";

  private final Job job;
  private String standard = "08";
  private @Nullable Stimulus built;

  Ghdl(Job job) {
    this.job = job;
  }

  @Override
  public void build(Stimulus stimulus) throws IOException, BuildFailure {
    try {
      make(stimulus);
    } catch (BuildFailure as2008) {
      standard = "93c";
      try {
        make(stimulus);
      } catch (BuildFailure as1993) {
        throw Logs.likelier(as2008, as1993);
      }
    }
  }

  /** GHDL works out the order of the files that it has imported. */
  private void make(Stimulus stimulus) throws IOException, BuildFailure {
    job.compile(
        ghdl("-i", job.write("bench.vhd", VhdlBench.of(job.design(), job.cable(), stimulus))));
    job.run(ghdl("-m", BENCH));
    built = stimulus;
  }

  @Override
  public List<String> prepare(Stimulus stimulus) throws IOException, BuildFailure {
    if (!stimulus.equals(built)) {
      make(stimulus);
    }
    return ghdl(
        "-r",
        BENCH,
        "--ieee-asserts=disable",
        "--max-stack-alloc=0",
        "--stop-time=" + Job.MAX_CLOCKS + "us");
  }

  /** The options accept what vendors' tools do, the Synopsys packages among it. */
  private List<String> ghdl(String command, String... arguments) {
    return Stream.concat(
            Stream.of(
                "ghdl",
                command,
                "--std=" + standard,
                "-fsynopsys",
                "-fexplicit",
                "-frelaxed",
                "-fno-caret-diagnostics"),
            Stream.of(arguments))
        .toList();
  }
}
