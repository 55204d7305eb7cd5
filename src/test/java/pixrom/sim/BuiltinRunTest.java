package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.testing.Programs;

/** What the built-in simulator tells of a run, and what a user can do to one. */
class BuiltinRunTest {
  private static final Specimen DESIGN = Specimen.tinyBuiltin("v");

  @TempDir Path folder;

  /** The design with more in its body. */
  private static Specimen with(String items) {
    return DESIGN.change("  wire visible", "  " + items + "\n  wire visible");
  }

  private static String lineOf(Specimen design, String text) {
    return "line " + design.text().substring(0, design.text().indexOf(text) + 1).lines().count();
  }

  private Path expected() {
    return Specimen.save(Specimen.project(Specimen.TINY), folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          always @(posedge clk) if (y == 3) $stop;                          | simulation-stopped | $stop
          reg z; always @(posedge clk) if (y == 3) while (x < 1000) z = ~z; | no-sync            | about 384 clocks
          """)
  void anEndingIsNamedWithItsLine(String item, String fault, String words) {
    Specimen design = with(item);
    design.checkTiny(folder).hasOnlyFaults(fault).says(words, lineOf(design, item));
  }

  @Test
  void anEndlessGenerateIsRefusedAndNoOtherSimulatorIsTried() {
    Specimen design = with("genvar g; for (g = 0; g < 9; g = g) begin : b wire w; end");
    Verdict.of(design.writeTo(folder)).isRefused(lineOf(design, "genvar"), "never ends");
  }

  @Test
  void aSignalThatNeverSettlesOrHasTwoDriversIsNamed() {
    with("reg z = 0; always @* z = ~z; always @(posedge clk) if (z && x > 999) $display(z);")
        .checkTiny(folder)
        .hasOnlyFaults("logic-loop")
        .says("z feeds itself");
    with("always @(posedge clk) phase <= 0;")
        .checkTiny(folder)
        .says("driven-twice", "phase is assigned in more than one process");
  }

  @Test
  void aStrayReadIsANoteWithItsLine() {
    Specimen design =
        with("reg [11:0] tint [0:2]; initial for (row = 0; row < 3; row = row + 1) tint[row] = 0;")
            .change("? pixel :", "? pixel | tint[x[1:0]] :");
    assertThat(design.checkTiny(folder).hasNoFaults().says(lineOf(design, "tint[x")).notes())
        .contains("out-of-range");
  }

  @Test
  void aMissingMemoryFileIsAFaultAndThePictureIsStillShown() {
    with("reg [11:0] tint [0:1]; initial $readmemh(\"tint.mem\", tint);")
        .change("? pixel :", "? pixel | tint[x[0]] :")
        .checkTiny(folder, "-o", folder.resolve("out.png"))
        .hasOnlyFaults("missing-file")
        .says("tint.mem");
    assertThat(folder.resolve("out.png")).exists();
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @ValueSource(strings = {"../outside/ink.mem", "link.mem", "linked/ink.mem", "ABSOLUTE"})
  void whenNamedItReadsNothingOutsideTheFoldersGiven(String written) throws IOException {
    Path outside = Specimen.write(folder.resolve("outside/ink.mem"), "024");
    Path given = folder.resolve("given");
    with("reg [11:0] ink [0:0]; initial $readmemh(\"%s\", ink);"
            .formatted(written.replace("ABSOLUTE", outside.toString())))
        .change("12'h024", "ink[0]")
        .writeTo(given);
    Files.createSymbolicLink(given.resolve("link.mem"), outside);
    Files.createSymbolicLink(given.resolve("linked"), outside.getParent());

    Verdict.of(given, "--expect", expected()).hasNoFaults();
    Verdict.of(given, "--expect", expected(), "--simulator", "builtin")
        .hasOnlyFaults("picture-differs", "missing-file");
  }

  @Test
  void whatItRefusesGoesToAnInstalledSimulatorUnlessItWasNamed() {
    Programs.require("iverilog");
    Specimen design = with("event never; reg z; initial begin fork @(never) z = 1; join end");

    design.checkTiny(folder).isRefused(lineOf(design, "event never"), "not supported");
    Verdict verdict = Verdict.of(design.writeTo(folder), "--expect", expected()).hasNoFaults();
    assertThat(verdict.notes()).contains("fallback");
    assertThat(verdict.json().get("simulator").getAsString()).isNotEqualTo("builtin");
  }

  @Test
  void parametersAndMacrosCanBeGiven() {
    Specimen.write(
        folder.resolve("p/top.v"),
        """
        module top #(parameter ON = 0) (input clk, output hsync, vsync, output [3:0] red, green, blue);
          drawing inner(clk & ON[0], hsync, vsync, red, green, blue);
        endmodule
        """);
    DESIGN
        .change("localparam LEFT = 20", "parameter LEFT = 0")
        .change("12'h024", "`PAPER")
        .writeTo(folder.resolve("p"));
    Path given = folder.resolve("p");

    for (String left : new String[] {"drawing.LEFT=20", "inner.LEFT=0x14"}) {
      Verdict.of(
              given,
              "--expect",
              expected(),
              "--define",
              "PAPER=12'h024",
              "--param",
              "ON=1",
              "--param",
              left)
          .hasNoFaults();
    }
    Verdict.of(given, "--define", "PAPER", "--param", "nobody.N=1").isRefused("nobody.N");
    Verdict.of(given, "--define", "PAPER", "--param", "N=1").isRefused("N");
    Verdict.of(given, "--param", "N").isRefused("--param NAME=5");
  }

  @Test
  void whatTheDesignPrintsIsShown() {
    with("always @(posedge clk) if (y == 2 && x == 5) $display(\"at %0d\\033[2J\", y);")
        .checkTiny(folder)
        .hasNoFaults()
        .says("\"at 2?[2J\"");
  }

  @Test
  void itsOwnTraceShowsTheSamePicture() throws IOException {
    Path trace = folder.resolve("out.vcd");
    DESIGN.checkTiny(folder, "--clock-mhz", 25, "--vcd", trace, "--signal", "*").hasNoFaults();

    assertThat(Files.readString(trace)).contains("x [10:0]", "$timescale 1ps");
    Verdict.of(trace, "--expect", expected()).hasNoFaults().says("25 MHz, from the trace's times");
    DESIGN.checkTiny(folder, "--vcd", trace, "--signal", "u.x").isRefused("\"u.x\"", "as in x,");
  }

  /** The sprite moves right by one for each frame in which KEY[1] is down. */
  @Test
  void aButtonIsHeldAtItsActiveLevelThroughItsFrames() {
    Specimen design =
        with("always @(posedge clk) if (x == 0 && y == 64 && !KEY[1]) LEFT <= LEFT + 1;")
            .change("wire clk,", "wire clk, input [1:0] KEY,")
            .change("localparam LEFT = 20", "reg [7:0] LEFT = 17");

    design
        .checkTiny(folder, "--skip", 6, "--press", "KEY[1]@1-2", "--press", "KEY[1]@4")
        .hasNoFaults();
    design
        .checkTiny(folder, "--skip", 6, "--press", "KEY[0]@1-3")
        .hasOnlyFaults("picture-shifted -3 0");
    design.checkTiny(folder, "--press", "btnR@1").isRefused("btnR", "KEY");
    design.checkTiny(folder, "--press", "KEY@3-1").isRefused("not a press");
    design.checkTiny(folder, "--press", "key:w@1").isRefused("no PS/2");
  }

  @Test
  void aKeyIsSentAsAKeyboardSendsIt() {
    with("""
            reg [10:0] bits; reg [3:0] count;
            always @(negedge ps2_clk) begin
              bits = {ps2_data, bits[10:1]};
              count <= count == 10 ? 0 : count + 1;
              if (count == 10) $display("%h %b", bits[8:1], {bits[10], ^bits[9:1], bits[0]});
            end
            """)
        .change("wire clk,", "wire clk, ps2_clk, ps2_data,")
        .checkTiny(folder, "--clock-mhz", 1, "--skip", 3, "--press", "key:left@1")
        .says("\"e0 110\",\n    \"6b 110\",\n    \"e0 110\",\n    \"f0 110\",\n    \"6b 110\"\n");
  }

  @Test
  void aNamedPartIsSaidToBeOne() {
    Specimen.write(
        folder.resolve("p/top.v"),
        "module top(input clk, output led); drawing d(clk, led); endmodule");
    DESIGN.writeTo(folder.resolve("p"));

    assertThat(Verdict.of(folder.resolve("p"), "--top", "drawing", "--expect", expected()).notes())
        .contains("sub-unit");
  }
}
