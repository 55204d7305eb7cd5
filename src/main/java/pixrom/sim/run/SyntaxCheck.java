package pixrom.sim.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.model.InputException;
import pixrom.sim.source.UserDesign;
import pixrom.sim.source.WorkingCopy;

/**
 * Asks a simulator whether a design can be parsed at all. Where its ports make no sense, a slip in
 * their list is the likeliest reason, and the simulator can say on which line.
 */
public final class SyntaxCheck {
  private SyntaxCheck() {}

  /** The first syntax error, if there is one and a simulator to find it. */
  public static Optional<InputException> firstError(
      UserDesign design, Optional<Simulator> asked, ScratchFolder scratch) throws IOException {
    Simulator simulator;
    try {
      simulator = Simulator.choose(design, Job.MAX_CLOCKS, asked).get(0);
    } catch (MissingProgramException none) {
      return Optional.empty();
    }
    WorkingCopy copy = design.copyTo(scratch.newFolder(), false);
    List<String> command =
        switch (simulator) {
          case BUILTIN -> throw new IllegalStateException("The built-in simulator is no program.");
          case GHDL -> List.of("ghdl", "-i", "--std=08", "-fno-caret-diagnostics");
          case VERILATOR -> List.of("verilator", "--lint-only");
          case ICARUS -> List.of("iverilog", "-g2012", "-tnull");
        };
    try {
      scratch.build(
          copy.folder(), Stream.concat(command.stream(), copy.sources().stream()).toList());
      return Optional.empty();
    } catch (BuildFailure failure) {
      boolean syntax = simulator == Simulator.GHDL || failure.log().contains("syntax error");
      return syntax && !failure.isCrash()
          ? Optional.of(Logs.compileError(simulator, failure.log(), copy))
          : Optional.empty();
    } catch (TooMuchMemory afterParsing) {
      return Optional.empty();
    }
  }
}
