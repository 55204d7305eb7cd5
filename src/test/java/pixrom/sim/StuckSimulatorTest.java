package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.app.Main;
import pixrom.sim.run.Simulator;
import pixrom.testing.Jvm;
import pixrom.testing.OtherSimulator;
import pixrom.testing.Result;

/** Simulators that stop, hang, swell or crash, and a pixrom that is killed while one runs. */
class StuckSimulatorTest {
  /** Its line 7 is filled in. The fourth line of its picture starts at clock 2,400. */
  private static final String DESIGN =
      """
      module top(input clk, output hsync, output vsync, output [3:0] red, green, blue);
        reg [9:0] h = 0, v = 0;
        reg z = 0; // Not this while.
        always @(posedge clk) begin h <= h == 799 ? 0 : h + 1; if (h == 799) v <= v + 1; end
        assign hsync = h < 656, vsync = v < 490;
        assign red = 0, green = 0, blue = 0;
        %s
      endmodule
      """;

  @TempDir Path folder;

  private Verdict inIcarus(String line) {
    return new Specimen(
            Specimen.standard(Simulator.ICARUS).simulator(), false, DESIGN.formatted(line))
        .check(folder);
  }

  @Test
  void aStopIsCalledAStop() {
    inIcarus("always @(posedge clk) if (v == 3) $stop;")
        .hasOnlyFaults("simulation-stopped")
        .says("$stop");
  }

  @Test
  @Tag("long")
  void aHangIsPlacedInTimeAndInTheSource() {
    Verdict verdict = inIcarus("always @(posedge clk) if (v == 3) while (h < 1000) z = ~z;");

    verdict.hasOnlyFaults("no-sync").says("design.v:7)");
    assertThat(verdict.result().out())
        .containsPattern("after about 2,?3[6-9]\\d clocks")
        .doesNotContain(".v:3");
  }

  @Test
  @Tag("long")
  void aCompilerThatSwellsIsEndedAndTheLoopNamed() {
    inIcarus("genvar g; generate for (g = 0; g < 10; g = g) begin : b wire w; end endgenerate")
        .isRefused("2048 MB of memory", "design.v:7");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"ICARUS, vvp", "GHDL, ghdl"})
  void aCrashIsTheSimulatorsOwn(Simulator simulator, String program) throws IOException {
    Path source = Specimen.tiny(simulator).writeTo(folder);
    Path programs = Files.createDirectory(folder.resolve("bin"));
    Path crasher = Files.writeString(programs.resolve(program), "#!/bin/sh\nkill -SEGV $$\n");
    assertThat(crasher.toFile().setExecutable(true)).isTrue();

    Result result =
        OtherSimulator.runWithFirstOnPath(
            programs,
            folder,
            Jvm.command(Main.class, "check", source, "--simulator", simulator.key()).toArray());

    assertThat(result.err()).contains(simulator.title() + " crashed", "139");
    assertThat(result.out()).isEmpty();
    assertThat(result.exit()).isEqualTo(3);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void nothingOutlivesAKilledPixrom() throws IOException, InterruptedException {
    Path source =
        Specimen.tiny(Simulator.ICARUS)
            .change("late <= pixel;", "while (x >= 0) late = ~late;")
            .writeTo(folder);
    Process pixrom =
        new ProcessBuilder(Jvm.command(Main.class, "check", source, "--simulator", "icarus"))
            .start();
    List<ProcessHandle> started = List.of();
    try {
      Path workFolder = null;
      while (workFolder == null && !pixrom.waitFor(50, TimeUnit.MILLISECONDS)) {
        started = pixrom.descendants().toList();
        for (ProcessHandle each : started) {
          if (each.info().command().orElse("").endsWith("/vvp")) {
            workFolder = Path.of("/proc", Long.toString(each.pid()), "cwd").toRealPath();
          }
        }
      }
      assertThat(workFolder).isNotNull();
      // A process is reported to the reaper just after it starts; a tenth of a second's work is
      // later.
      while (started.stream().noneMatch(StuckSimulatorTest::isBusySimulator)) {
        Thread.sleep(20);
      }

      pixrom.destroyForcibly();

      while (started.stream().anyMatch(each -> each.info().command().isPresent())) {
        Thread.sleep(50);
      }
      assertThat(workFolder.getParent()).doesNotExist();
    } finally {
      pixrom.destroyForcibly();
      started.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static boolean isBusySimulator(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("/vvp")
        && process.info().totalCpuDuration().orElseThrow().toMillis() >= 100;
  }
}
