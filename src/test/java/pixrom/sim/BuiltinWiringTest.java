package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the built-in simulator plugs a design in, whatever its ports are called. */
class BuiltinWiringTest {
  private static final String PINS = "output hsync, vsync, output [3:0] red, green, blue";
  private static final String DRAWING = "drawing d(%s, hsync, vsync, red, green, blue);";

  @TempDir Path folder;

  /** Checks a top around the correct tiny design, against what that shows. */
  private Verdict check(String ports, String body, Object... flags) {
    Specimen.tinyBuiltin("v").writeTo(folder.resolve("p"));
    Specimen.write(
        folder.resolve("p/top.v"), "module top(" + ports + ");\n" + body + "\nendmodule");
    Path expected = Specimen.save(Specimen.project(Specimen.TINY), folder);
    return Verdict.of(
        Stream.concat(
                Stream.of(folder.resolve("p"), "--simulator", "builtin", "--expect", expected),
                Stream.of(flags))
            .toArray());
  }

  /** The names all mislead, and the colour's bits are in reverse. */
  @Test
  void aKnownBoardsPinsOverruleTheNames() {
    StringBuilder pins = new StringBuilder();
    String[] placed =
        "quartz P11 go B8 vs N3 hs N1 c[3] AA1 c[2] V1 c[1] Y2 c[0] Y1 c[7] W1 c[6] T2 c[5] R2 c[4] R1 c[11] P1 c[10] T1 c[9] P4 c[8] N2"
            .split(" ");
    for (int i = 0; i < placed.length; i += 2) {
      pins.append("set_location_assignment PIN_%s -to %s\n".formatted(placed[i + 1], placed[i]));
    }
    Specimen.write(folder.resolve("p/pins.qsf"), pins.toString());

    check(
            "input quartz, go, output hs, vs, output [11:0] c",
            """
            reg half; always @(posedge quartz) half <= ~half;
            wire [11:0] p; drawing d(half, vs, hs, p[11:8], p[7:4], p[3:0]);
            for (genvar i = 0; i < 12; i = i + 1) assign c[i] = p[11 - i] & go;
            """)
        .hasNoFaults()
        .says("50 MHz, from its pin on the DE10-Lite", "go=1");
  }

  /** These are a DE10-Lite's syncs and colours. */
  @Test
  void anUnknownBoardsPinsThatMeetAKnownOnesByChanceDoNotCount() {
    Specimen.write(
        folder.resolve("p/pins.qsf"),
        Stream.of(
                "N3 -to blue[0]",
                "N1 -to blue[1]",
                "AA1 -to red[0]",
                "W1 -to red[1]",
                "P1 -to green[0]")
            .map(pin -> "set_location_assignment PIN_" + pin + "\n")
            .reduce("", String::concat));

    check("input clk, " + PINS, "drawing d(clk, hsync, vsync, red, green, blue);").hasNoFaults();
  }

  @Test
  void whereNamesSayNothingThePinsAreFoundByWhatTheyDo() {
    check(
            "input a, output p, q, u, output [3:0] k, l, m, n",
            """
            reg [3:0] count; always @(posedge a) count <= count + 1;
            assign p = count[3], k = count;
            wire [13:0] w; drawing d(a, w[13], w[12], w[11:8], w[7:4], w[3:0]);
            reg [13:0] late; always @(posedge a) late <= w;
            assign {u, q, l, m, n} = late;
            """)
        .hasNoFaults()
        .says(
            "\"hsync\": \"u\"",
            "\"vsync\": \"q\"",
            "\"red\": \"l\"",
            "found by what the outputs do");
  }

  @Test
  void tinyTapeoutsPinoutAndClockAreRead() {
    Specimen.write(
        folder.resolve("p/info.yaml"),
        """
        project:
          clock_hz: 25_000_000
          top_module: "top"
        pinout:
          uo[0]: "VGA HSync"
          uo[1]: "vsync"
          uo[2]: "Red[1]"
          uo[3]: "Green[1]"
          uo[4]: "Blue[1]"
          uo[5]: ""
        """);
    check(
            "input clk, ena, input [7:0] ui_in, output [7:0] uo_out",
            """
            wire [3:0] r, g, b; drawing d(clk & ena, uo_out[0], uo_out[1], r, g, b);
            assign uo_out[7:2] = {b[3], g[3], r[3]};
            """)
        .hasNoFaults()
        .says("\"red\": \"uo_out[2]\"", "25 MHz", "ena=1");
  }

  /** The syncs run either way, so only the logic can tell. */
  @ParameterizedTest
  @CsvSource({"rst, !rst, !rst", "rst_n, rst_n, rst_n", "reset, !late, !reset"})
  void aResetsPolarityIsReadFromTheLogic(String port, String active, String found) {
    check(
            "input clk, " + port + ", " + PINS,
            """
            reg early, late; reg [7:0] age; wire [3:0] shade;
            always @(posedge clk) begin
              {late, early} <= {early, %s};
              if (%s) age <= 0; else if (age < 255) age <= age + 1;
            end
            drawing d(clk, hsync, vsync, red, green, shade);
            assign blue = shade & age[7:4];
            """
                .formatted(port, active))
        .hasNoFaults()
        .says("\"reset\": \"" + found + "\"");
  }

  @Test
  void severalClocksRunAtTheirOwnRates() {
    check(
            "input CLOCK_25, CLOCK_100, " + PINS,
            DRAWING.formatted("CLOCK_25")
                + """
                reg [15:0] fast, slow;
                always @(posedge CLOCK_100) fast <= fast + 1;
                always @(posedge CLOCK_25) begin
                  slow <= slow + 1;
                  if (slow == 1000) $display("ratio %0d", (fast + 500) / 1000);
                end
                """)
        .hasNoFaults()
        .says("ratio 4");
  }

  @Test
  void aPllRunsAtItsInputsRateTimesItsRatio() {
    String pll =
        """
        wire pixel;
        SB_PLL40_CORE #(.DIVR(0), .DIVF(63), .DIVQ(5)) pll(.REFERENCECLK(clk), .PLLOUTCORE(pixel), .RESETB(1'b1), .BYPASS(1'b0));
        """;
    String body = pll + DRAWING.formatted("pixel");

    check("input clk, " + PINS, body, "--clock-mhz", 12.5).hasNoFaults().says("a clock of 25 MHz");
    check("input clk, " + PINS, body, "--clock-mhz", 25).hasOnlyFaults("pixel-clock");
  }

  @Test
  void aBoardsSramKeepsWhatIsWrittenAndItsSdramIsNamed() {
    Verdict verdict =
        check(
                "input clk, output [17:0] SRAM_ADDR, inout [15:0] SRAM_DQ, DRAM_DQ, output SRAM_WE_N, SRAM_OE_N, DRAM_RAS_N, "
                    + PINS,
                """
                reg [2:0] step; always @(posedge clk) if (step < 7) step <= step + 1;
                assign SRAM_ADDR = 77, SRAM_WE_N = step != 2, SRAM_OE_N = step < 5, DRAM_RAS_N = step[0];
                assign SRAM_DQ = step < 4 ? 16'h000F : 16'hz;
                wire [3:0] shade; drawing d(clk, hsync, vsync, red, green, shade);
                assign blue = shade & SRAM_DQ[3:0];
                """)
            .hasNoFaults()
            .says("attached to SRAM_ADDR and SRAM_DQ", "SDRAM is not supported");
    assertThat(verdict.notes()).contains("unsupported-device");
  }

  @Test
  void aDesignThatCountsALongDelayIsWaitedFor() {
    Specimen design =
        Specimen.tinyBuiltin("v")
            .set("V_LAST", 209)
            .change(
                "  wire visible",
                "integer age; always @(negedge vsync) age <= age + 1;\n wire visible")
            .change("= visible ?", "= visible && age > 16 ?");

    Verdict verdict = design.check(folder).says("first 16 frames were black");
    assertThat(verdict.notes()).doesNotContain("black-picture");
  }

  @ParameterizedTest
  @CsvSource({"3, true", "99, false"})
  void aBareBackgroundIsPassedOverOnlyIfAPictureFollows(int frames, boolean skipped) {
    Verdict verdict =
        Specimen.tinyBuiltin("v")
            .set("V_LAST", 209)
            .change(
                "  wire visible",
                "integer age; always @(negedge vsync) age <= age + 1;\n wire visible")
            .change("visible ? pixel", "visible ? (age > " + frames + " ? pixel : 12'h8CF)")
            .check(folder)
            .hasNoFaults();

    assertThat(verdict.result().out().contains("frames were of one colour")).isEqualTo(skipped);
  }

  @ParameterizedTest
  @CsvSource({"v", "vhd"})
  void aMistakeOutsideTheDesignsUnitsLeavesANote(String extension) throws IOException {
    Specimen.tinyBuiltin(extension).writeTo(folder);
    assertThat(Verdict.of(folder).notes()).doesNotContain("tolerated");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(extension)).toList()) {
        Files.writeString(file, "\noops\n", StandardOpenOption.APPEND);
      }
    }

    Verdict.of(folder).says("this cannot be read. The design runs without it");
  }

  @Test
  void blackFramesAndAnEnableThatIsOffAreGotPast() {
    Specimen design =
        Specimen.tinyBuiltin("v")
            .set("V_LAST", 209)
            .change("wire clk,", "wire clk, enable,")
            .change(
                "  wire visible",
                "reg [1:0] age; always @(negedge vsync) if (age < 3) age <= age + 1;\n wire visible")
            .change("= visible ?", "= visible && enable && age > 1 ?");

    Verdict verdict =
        design.check(folder).says("enable=1", "found by trying", "first frame was black");
    assertThat(verdict.notes()).doesNotContain("black-picture");
  }

  @Test
  void aWindowsPathLastsThroughAParameter() {
    Specimen.write(folder.resolve("p/roms/tint.mem"), "f");

    check(
            "input clk, " + PINS,
            """
            parameter FILE = "C:\\Users\\me\\roms\\tint.mem";
            reg [3:0] tint [0:0]; initial $readmemh(FILE, tint);
            wire [3:0] shade; drawing d(clk, hsync, vsync, red, green, shade);
            assign blue = shade & tint[0];
            """)
        .hasNoFaults();
  }

  /** The clock and the colours lie as on a DE10-Lite, and two lamps on its syncs' pins. */
  @Test
  void aBoardIsNotGuessedAgainstTheNames() {
    Specimen.write(
        folder.resolve("p/pins.qsf"),
        Stream.of(
                "P11 -to clk",
                "N3 -to p",
                "N1 -to q",
                "AA1 -to red[0]",
                "C1 -to hsync",
                "C2 -to vsync")
            .map(pin -> "set_location_assignment PIN_" + pin + "\n")
            .reduce("", String::concat));

    check("input clk, output p, q, " + PINS, "assign {p, q} = red;" + DRAWING.formatted("clk"))
        .hasNoFaults();
  }

  @Test
  void aHeadersPinsAreFoundByTheNamesFurtherIn() {
    check(
            "input clk, output [35:0] gpio",
            """
            wire [3:0] r, g, b; drawing d(clk, gpio[7], gpio[2], r, g, b);
            assign gpio[35:20] = {b[0], b[1], b[2], b[3], 4'd0, r, g};
            """)
        .hasNoFaults()
        .says("\"hsync\": \"gpio[7]\"", "\"blue\": \"gpio[32:35]\"", "inside the design");
  }

  @Test
  void aHeadersSparePinsAreNoColour() {
    check(
            "input clk, output reg [19:0] gpio",
            """
            wire [13:0] w; drawing d(clk, w[13], w[12], w[11:8], w[7:4], w[3:0]);
            reg [13:0] late; always @(posedge clk) late <= w;
            always @* gpio = late;
            """)
        .hasNoFaults()
        .says("\"red\": \"gpio[11:8]\"", "found by what the outputs do");
  }

  @Test
  void aResetBehindADebouncerIsHeldLongEnough() {
    String body =
        """
        reg [15:0] held; reg started;
        always @(posedge clk) begin held <= rst ? held + 1 : 0; if (&held) started <= 1; end
        """
            + DRAWING.formatted("clk & started");

    check("input clk, rst, " + PINS, body, "--reset", "+rst")
        .hasNoFaults()
        .says("held for the first 4194304 clocks");
    check("input clk, rst, " + PINS, body, "--reset", "+rst@70000")
        .hasNoFaults()
        .says("held for the first 70000 clocks");
  }

  @Test
  void aHeaderMayRepeatItsPortsRanges() {
    check(
            "clk, hsync, vsync, red[3:0], green[3:0], blue[0:3]",
            """
            input clk; output hsync, vsync; output [3:0] red, green; output [0:3] blue;
            wire on; and (on, clk, 1'b1, );
            """
                + DRAWING.formatted("on"))
        .hasNoFaults();
  }

  @Test
  void aPinoutThatTheDesignContradictsIsNotBelieved() {
    Specimen.write(
        folder.resolve("p/info.yaml"),
        """
        project:
          top_module: "top"
        pinout:
          uo[0]: "hsync"
          uo[1]: "b"
          uo[2]: "g"
          uo[3]: "r"
          uo[4]: "vsync"
        """);
    check(
            "input clk, output [7:0] uo_out",
            """
            wire [3:0] r, g, b; drawing d(clk, uo_out[7], uo_out[3], r, g, b);
            assign {uo_out[6:4], uo_out[2:0]} = {b[2], g[2], r[2], b[3], g[3], r[3]};
            """)
        .hasNoFaults()
        .says("usual VGA adapter");
  }

  /** Any other switch would spoil the picture, and one of them stops the syncs. */
  @ParameterizedTest
  @CsvSource({"1'b1", "!sw[0]"})
  void onlyTheSwitchThatStartsADesignIsSet(String running) {
    check(
            "input clk, invert, input [3:0] sw, " + PINS,
            """
            wire [3:0] r; drawing d(clk & sw[2] & %s, hsync, vsync, r, green, blue);
            assign red = invert || sw[1] ? ~r : r;
            """
                .formatted(running))
        .hasNoFaults()
        .says("invert=0, sw=0x4", "with sw=0, the design showed nothing");
  }

  @Test
  void aSwitchIsFoundToBeTheResetThroughASynchroniser() {
    check(
            "input clk, input [9:0] sw, " + PINS,
            """
            reg first, reset_n;
            always @(posedge clk) begin first <= sw[9]; reset_n <= first; end
            wire [3:0] r; drawing d(clk, hsync, vsync, r, green, blue);
            assign red = reset_n ? r : 0;
            """)
        .hasNoFaults()
        .says("The reset sw[9] is active low");
  }

  @Test
  void colourThatIsOnForOneClockOfAPixelIsShownWithANote() {
    Specimen.tinyBuiltin("vhd")
        .set("DIVISOR", 5)
        .change("when visible else", "when visible and phase = 0 else")
        .checkTiny(folder, "--clock-mhz", 125)
        .hasNoFaults()
        .says("brief-colour");
  }

  @Test
  void aPictureFarFromItsStandardPlaceIsWrittenWhole() throws IOException {
    Path picture = folder.resolve("screen.png");

    Specimen.builtin("vhd").set("V_FRONT", 0).set("H_FRONT", 50).check(folder, "-o", picture);

    BufferedImage image = ImageIO.read(picture.toFile());
    assertThat(image.getRGB(20, 10) & 0xFFFFFF).isEqualTo(0xFF0000);
    assertThat(image.getRGB(639, 479) & 0xFFFFFF).isEqualTo(0x002244);
  }

  @Test
  void oneBusMayHoldTheSyncsAndTheColour() {
    check(
            "input clk, output [14:0] VGA",
            "drawing d(clk, VGA[13], VGA[12], VGA[3:0], VGA[7:4], VGA[11:8]); assign VGA[14] = 0;")
        .hasNoFaults()
        .says("\"red\": \"VGA[3:0]\"");
  }

  /** These are a DE10-Lite's syncs and colours, which no Xilinx tool's file can mean. */
  @ParameterizedTest
  @CsvSource({
    "pins.ucf, NET %2$s LOC = %1$s;, p, q",
    "pins.qsf, set_location_assignment PIN_%s -to %s, hsync, vsync",
    "pins.qsf, set_location_assignment PIN_%s -to %s, p, q"
  })
  void aBusThatMeetsABoardsPinsByChanceDoesNotCount(String file, String line, String h, String v) {
    String[] placed = ("N3 d[0] N1 d[1] AA1 d[2] W1 d[3] P1 d[4] K1 " + h + " K2 " + v).split(" ");
    StringBuilder pins = new StringBuilder();
    for (int i = 0; i < placed.length; i += 2) {
      pins.append(line.formatted(placed[i], placed[i + 1])).append('\n');
    }
    Specimen.write(folder.resolve("p/" + file), pins.toString());

    check(
            "input clk, output " + h + ", " + v + ", output [11:0] d",
            "drawing u(clk, " + h + ", " + v + ", d[11:8], d[7:4], d[3:0]);")
        .hasNoFaults();
  }

  @Test
  void theClockMayBeOneBitOfABus() {
    check(
            "input [7:0] io, " + PINS,
            "wire [3:0] r; drawing d(io[2], hsync, vsync, r, green, blue); assign red = r ^"
                + " io[7:4];")
        .hasNoFaults()
        .says("\"clock\": \"io[2]\"");
  }

  @Test
  void aColourBusThatIsOneTooWideLosesItsHighestBit() {
    check(
            "input clk, output hsync, vsync, output [12:0] rgb",
            "drawing d(clk, hsync, vsync, rgb[11:8], rgb[7:4], rgb[3:0]); assign rgb[12] = 0;")
        .hasNoFaults()
        .says("which is a guess");
  }

  @Test
  void onlyThePlacedBitsOfAColourBusCount() {
    Specimen.write(
        folder.resolve("p/pins.pcf"),
        IntStream.range(0, 12)
            .mapToObj(n -> "set_io rgb[%d] Z%d\n".formatted(n, n))
            .reduce("", String::concat));

    check(
            "input clk, output hsync, vsync, output [15:0] rgb",
            "drawing d(clk, hsync, vsync, rgb[11:8], rgb[7:4], rgb[3:0]); assign rgb[15:12] = 0;")
        .hasNoFaults()
        .says("Only rgb[11:0]");
  }

  @Test
  void anEnableIsTriedWhereTheSyncsStopAfterTheyStarted() {
    check(
            "input clk, en, " + PINS,
            """
            reg [11:0] n; always @(posedge clk) if (!n[11]) n <= n + 1;
            wire h, v; drawing d(clk, h, v, red, green, blue);
            assign hsync = h | (n[11] & !en), vsync = v | !en;
            """)
        .hasNoFaults()
        .says("en=1", "found by trying");
  }
}
