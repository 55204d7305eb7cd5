package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.sim.run.Simulator;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/** Traces that real simulators wrote, and traces in the forms that others write. */
class DumpsTest {
  private static final String VERILOG_BENCH =
      """
      `timescale 1ns / 1ps
      module bench;
        reg clk = 0;
        always #20 clk = ~clk;
        drawing uut(.clk(clk));
        initial begin $dumpfile("trace.vcd"); $dumpvars(%s); #(40 * 129 * 80 * 4) $finish; end
      endmodule
      """;
  private static final String ONLY_PINS = "1, uut.hsync, uut.vsync, uut.red, uut.green, uut.blue";

  @TempDir Path folder;

  private Verdict check(Path trace, Object... flags) {
    return Verdict.of(
        Stream.concat(
                Stream.of(
                    trace, "--expect", Specimen.save(Specimen.project(Specimen.TINY), folder)),
                Stream.of(flags))
            .toArray());
  }

  private Path dump(Specimen design, String signals) {
    Specimen.write(folder.resolve("bench.v"), VERILOG_BENCH.formatted(signals));
    Programs.run(folder, "iverilog", "bench.v", design.writeTo(folder)).ok();
    Programs.run(folder, "vvp", "a.out").ok();
    return folder.resolve("trace.vcd");
  }

  @Test
  void icarusTraceGivesThePictureAndTheClocksRate() {
    Path trace = dump(Specimen.tiny(Simulator.ICARUS), "0, bench");
    check(trace).hasNoFaults().says("bench.uut", "25 MHz, from the trace's times");
    check(trace, "--clock-mhz", 100).hasOnlyFaults("pixel-clock");
    assertThat(check(trace, "--frames", 9).hasNoFaults().notes()).containsExactly("fewer-frames");
  }

  @Test
  void aNumberedFrameDestroysNothing() throws IOException {
    Path trace = dump(Specimen.tiny(Simulator.ICARUS), ONLY_PINS);
    Path first = folder.resolve("a.png");
    Path second = Files.writeString(folder.resolve("a-2.png"), "mine");

    check(trace, "--frames", 2, "-o", first).hasNoFaults();

    assertThat(folder.resolve("a-2.png.bak")).hasContent("mine");
    assertThat(Pixrom.run("check", trace, "--frames", 2, "-o", first, "--expect", second).err())
        .contains("a-2.png: the output would overwrite the file that it is made from");
  }

  @Test
  void aTraceMayEndJustAsItsSecondVsyncPulseIsDue() throws IOException {
    String whole = Files.readString(dump(Specimen.tiny(Simulator.ICARUS), ONLY_PINS));
    long secondPulse = (80 + 68) * 128 * 40_000L - 20_000;
    check(
            Specimen.write(
                folder.resolve("cut.vcd"),
                whole.substring(0, whole.indexOf("#" + secondPulse)) + "#" + (secondPulse - 1)))
        .hasNoFaults();
  }

  @Test
  void aTraceNeedsNoClock() {
    check(dump(Specimen.tiny(Simulator.ICARUS), ONLY_PINS)).hasNoFaults();
    check(dump(Specimen.tiny(Simulator.ICARUS).set("H_LAST", 128), ONLY_PINS))
        .hasOnlyFaults("line-length")
        .says("129 clocks, not 128");
  }

  @Test
  void registersWithNoValueCannotBeMendedInATrace() {
    check(dump(Specimen.tiny(Simulator.ICARUS).change("x = 0, y = 0", "x, y"), "0, bench"))
        .hasOnlyFaults("undefined-output")
        .says("initial value");
  }

  @Test
  void ghdlTraceIsRead() {
    Specimen.write(
        folder.resolve("bench.vhd"),
        """
        library ieee; use ieee.std_logic_1164.all;
        entity bench is end;
        architecture a of bench is signal clk : std_logic := '0'; begin
          clk <= not clk after 5 ns;
          uut : entity work.drawing port map (clk => clk);
        end;
        """);
    Programs.run(
            folder,
            "ghdl",
            "-a",
            Specimen.tiny(Simulator.GHDL).set("DIVISOR", 4).writeTo(folder),
            "bench.vhd")
        .ok();
    Programs.run(folder, "ghdl", "--elab-run", "bench", "--vcd=trace.vcd", "--stop-time=900us")
        .ok();
    check(folder.resolve("trace.vcd")).hasNoFaults().says("\"clockMhz\": 100");
  }

  @Test
  void vectorsMayComeBitByBitInUtf16WithTheEndCutOff() throws IOException {
    String whole = Files.readString(dump(Specimen.tiny(Simulator.ICARUS), ONLY_PINS));
    Matcher red = Pattern.compile("\\$var wire 4 (\\S+) red.*").matcher(whole);
    assertThat(red.find()).isTrue();
    String declared =
        whole.replace(
            red.group(),
            IntStream.range(0, 4)
                .mapToObj(n -> "$var wire 1 r" + n + " red [" + n + "] $end")
                .collect(Collectors.joining("\n")));
    String split =
        Pattern.compile("(?m)^b([01]+) " + Pattern.quote(red.group(1)) + "$")
            .matcher(declared)
            .replaceAll(
                change ->
                    IntStream.range(0, 4)
                        .mapToObj(n -> (Integer.parseInt(change.group(1), 2) >> n & 1) + "r" + n)
                        .collect(Collectors.joining("\n")));
    Files.writeString(
        folder.resolve("other.VCD"), (split + "#1").replace("\n", "\r\n"), StandardCharsets.UTF_16);

    check(folder.resolve("other.VCD"), "--frames", 9).hasNoFaults();
  }

  @Test
  void aShortOrBrokenTraceSaysSo() throws IOException {
    String whole = Files.readString(dump(Specimen.tiny(Simulator.ICARUS), ONLY_PINS));
    Path other = folder.resolve("other.vcd");

    check(Specimen.write(other, whole.substring(0, whole.length() / 3)))
        .hasOnlyFaults("no-sync")
        .says("too short");
    check(Specimen.write(other, whole.substring(0, 100))).isRefused("other.vcd", "$enddefinitions");
    check(Specimen.write(other, whole.replaceFirst("(?m)^#(\\d{8})$", "#$1\n#5")))
        .isRefused("other.vcd, line", "backwards");
    check(Specimen.write(other, whole.replace("vsync", "other"))).isRefused("--vsync");
  }
}
