package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static pixrom.testing.OtherSimulator.GHDL_5;
import static pixrom.testing.OtherSimulator.GHDL_LLVM;
import static pixrom.testing.OtherSimulator.ICARUS_13;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.app.Main;
import pixrom.model.PlacedSprite;
import pixrom.sim.run.Simulator;
import pixrom.testing.Jvm;
import pixrom.testing.OtherSimulator;
import pixrom.testing.Pixrom;

/** Checks with the versions and back ends that Debian 12 does not use. */
@Tag("long")
class OtherSimulatorsTest {
  @TempDir Path folder;

  private Verdict check(OtherSimulator simulator, Object... arguments) {
    Object[] all = Stream.concat(Stream.of("check", "--json"), Stream.of(arguments)).toArray();
    return new Verdict(simulator.run(folder, Jvm.command(Main.class, all).toArray()));
  }

  private Verdict checkTiny(OtherSimulator simulator, Specimen design) {
    Path expected = Specimen.save(Specimen.project(Specimen.TINY), folder);
    return check(
        simulator,
        design.writeTo(folder),
        "--simulator",
        design.simulator().key(),
        "--expect",
        expected);
  }

  /** Quartus's kits have a ROM of their own. */
  @ParameterizedTest
  @ValueSource(strings = {"zedboard", "de2-115"})
  void aKitIsFaultlessInGhdl5(String board) {
    PlacedSprite moving =
        new PlacedSprite("flag", 80, 50).withMotion(new PlacedSprite.Motion(0, true, 7, -3));
    Path project = Specimen.save(Specimen.project(Specimen.TINY, moving), folder);
    Path kit = folder.resolve("kit");
    Pixrom.run("kit", project, "--board", board, "--lang", "vhdl", "-o", kit).ok();

    check(GHDL_5, kit, "--expect", project, "--frames", 2).hasNoFaults();
  }

  @Test
  void ghdl5NamesASignalWithTwoDrivers() {
    checkTiny(
            GHDL_5,
            Specimen.tiny(Simulator.GHDL).change("  visible <=", "  phase <= 0;\n  visible <="))
        .isRefused("design.vhd, line ", "phase is assigned in more than one process");
  }

  private static Specimen withFunction(String function) {
    return Specimen.tiny(Simulator.GHDL)
        .change(
            "  signal phase", function + "\n  constant LOADED : integer := load;\n  signal phase");
  }

  @Test
  void ghdl5NamesAMissingMemoryFile() {
    String function =
        """
        impure function load return integer is
          file words : std.textio.text open read_mode is "font.mem";
        begin return 1; end;""";
    checkTiny(GHDL_5, withFunction(function)).isRefused("\"font.mem\", which was not found");
  }

  @Test
  void ghdl5sOwnCrashIsNotTheDesignsFault() {
    String function =
        """
        impure function load return integer is
          type pointer is access bit_vector;
          variable bits : pointer := new bit_vector(0 to 7);
        begin return 1; end;""";
    Verdict verdict = checkTiny(GHDL_5, withFunction(function));

    assertThat(verdict.result().err()).contains("GHDL crashed", "CONSTRAINT_ERROR");
    assertThat(verdict.result().exit()).isEqualTo(3);
  }

  @Test
  void aHangIsSeenInGhdlsSecondProcess() {
    Specimen design =
        Specimen.tiny(Simulator.GHDL).change("late <= pixel;", "while x >= 0 loop end loop;");
    checkTiny(GHDL_LLVM, design).hasOnlyFaults("no-sync").says("time stood still", "design.vhd:");
  }

  @Test
  void icarus13TakesSignalsThatAreUsedBeforeTheirDeclarations() {
    String early =
        """
        assign later = {count, 1'b0};
        always @(posedge clk) if (wraps) count <= 0; else count <= count + later[0];
        reg [3:0] count = 0;
        wire [4:0] later;
        wire wraps = count == 9;
        endmodule""";
    checkTiny(ICARUS_13, Specimen.tiny(Simulator.ICARUS).change("endmodule", early)).hasNoFaults();
  }
}
