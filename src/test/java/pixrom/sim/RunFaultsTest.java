package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.model.Feedback;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Overrides;
import pixrom.testing.Jvm;
import pixrom.testing.Result;

/** What can go wrong with the run itself. */
class RunFaultsTest {
  @TempDir Path folder;

  private static int lineOf(Specimen design, String text) {
    return (int) design.text().substring(0, design.text().indexOf(text) + 1).lines().count();
  }

  private static Specimen hanging(Simulator simulator) {
    return Specimen.tiny(simulator)
        .inVhdl("late <= pixel;", "while x >= 0 loop end loop;")
        .inVerilog("late <= pixel;", "while (x >= 0) late = ~late;");
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS", "VERILATOR"})
  void aCompileErrorNamesTheUsersFileAndLine(Simulator simulator) {
    Specimen design = Specimen.tiny(simulator).change("late <= pixel;", "late <= pixle;");
    design
        .checkTiny(folder)
        .isRefused(design.writeTo(folder) + ", line " + lineOf(design, "pixle") + ":", "pixle");
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void anErrorInThePortListIsACompileErrorToo(Simulator simulator) {
    Specimen.tiny(simulator)
        .inVhdl("clk : in std_logic;", "clk : in std_logic")
        .inVerilog("input wire clk,", "input wire clk")
        .checkTiny(folder)
        .isRefused(", line ", simulator.title() + " reports");
  }

  @Test
  void anIndexOutOfRangeIsAFaultWithItsLine() {
    Specimen design = Specimen.tiny(Simulator.GHDL).change("row * 5", "row * 50");
    design
        .checkTiny(folder)
        .hasOnlyFaults("simulation-stopped")
        .says("design.vhd:" + lineOf(design, "row * 50"));
  }

  @Test
  void aSignalWithTwoDriversIsNamed() {
    Specimen design =
        Specimen.tiny(Simulator.GHDL).change("  visible <=", "  phase <= 0;\n  visible <=");
    design
        .checkTiny(folder)
        .isRefused(
            "design.vhd, line " + lineOf(design, "signal phase"),
            "phase of drawing is assigned in more than one process");
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void aDesignThatHangsEndsByTheTimeLimit(Simulator simulator) {
    Result result = hanging(simulator).checkTiny(folder, "--timeout", 3).result();
    // On a very busy machine the limit may pass during the compilation.
    assertThat(result.out() + result.err())
        .containsPattern("(?s)no-sync.*time limit|longer than the limit");
    assertThat(result.exit()).isNotZero();
  }

  @Test
  void cancellingEndsTheSimulatorAndDeletesItsFolder() throws Exception {
    Path source = hanging(Simulator.ICARUS).writeTo(folder);
    Request request =
        new Request(
            List.of(source),
            Optional.empty(),
            Overrides.NONE,
            OptionalDouble.empty(),
            Optional.empty(),
            Expectation.NONE,
            1,
            Optional.of(Simulator.ICARUS),
            Duration.ofMinutes(5),
            RunOptions.NONE);
    FutureTask<Report> task = new FutureTask<>(() -> Check.run(request, Feedback.NONE));
    Thread thread = new Thread(task);
    thread.start();
    Optional<ProcessHandle> simulator = Optional.empty();
    while (simulator.isEmpty() && thread.isAlive()) {
      thread.join(20);
      simulator =
          ProcessHandle.current()
              .descendants()
              .filter(each -> each.info().commandLine().orElse("").contains("-N pixrom_bench.vvp"))
              .findAny();
    }
    Path link = Path.of("/proc", Long.toString(simulator.orElseThrow().pid()), "cwd");
    Optional<Path> workFolder =
        Files.exists(link) ? Optional.of(link.toRealPath()) : Optional.empty();

    thread.interrupt();

    assertThatThrownBy(task::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(simulator.get().isAlive()).isFalse();
    workFolder.ifPresent(path -> assertThat(path.getParent()).doesNotExist());
  }

  @Test
  void aMissingSimulatorIsExitThreeWithTheInstallCommand() throws Exception {
    Path source = Specimen.write(folder.resolve("design.vhd"), Specimen.resource("design.vhd"));
    ProcessBuilder builder =
        new ProcessBuilder(
            Jvm.command(pixrom.app.Main.class, "check", source, "--simulator", "ghdl"));
    builder.environment().put("PATH", folder.toString());
    Assumptions.assumeFalse(
        System.getProperty("os.name").startsWith("Mac"), "Homebrew's folders are always searched");
    Process process = builder.start();

    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .containsPattern("needs GHDL.*Install it with: .*ghdl");
    assertThat(process.waitFor()).isEqualTo(3);
  }
}
