package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.model.CounterOrigin;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.sim.run.Simulator;
import pixrom.testing.Programs;
import pixrom.video.Modes;

/** The many ways in which a design can be right. None may get a fault. */
class CorrectDesignsTest {
  @TempDir Path folder;

  @Test
  void aLabSubmissionWithNoInitialValuesShowsItsPicture() throws IOException {
    Programs.require("ghdl");
    Path source = Specimen.write(folder.resolve("lab.vhd"), Specimen.resource("lab.vhd"));
    Scene blue = new Scene("blue", Modes.LECTURE, CounterOrigin.SYNC, new Rgb444(0x00F), List.of());

    Verdict verdict =
        Verdict.of(source, "--simulator", "ghdl")
            .hasNoFaults()
            .hasMode("1024x600@60")
            .says("half, hcount, vcount", "1 pixel left and 1 line up");

    assertThat(verdict.notes()).containsExactly("picture-offset", "registers-zeroed");
    assertThat(source).hasContent(Specimen.resource("lab.vhd"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(source);
    }
    Verdict.of(source, "--expect", Specimen.save(Project.of(blue), folder))
        .hasOnlyFaults("picture-shifted -1 -1");
  }

  @Test
  void whatAMonitorAcceptsIsOnlyNoted() {
    Verdict verdict =
        Specimen.standard(Simulator.GHDL)
            .set("H_SYNC", 95)
            .set("PULSE", 1)
            .set("H_FRONT", 15)
            .check(folder, "--clock-mhz", 25)
            .hasNoFaults();
    assertThat(verdict.notes())
        .containsExactly(
            "sync-polarity", "pulse-off-standard", "clock-off-standard", "picture-offset");
  }

  @Test
  void aWholePictureBetweenSwappedPorchesIsOnlyNoted() {
    Verdict verdict =
        Specimen.standard(Simulator.GHDL)
            .set("V_FRONT", 33)
            .check(folder)
            .hasNoFaults()
            .says("23 lines up");
    assertThat(verdict.notes()).containsExactly("picture-offset", "clock-not-checked");
  }

  @Tag("long")
  @Test
  void aMostlyBlackPictureKeepsItsPlaceInTheWrittenFile() throws IOException {
    Path png = folder.resolve("out.png");
    Specimen.standard(Simulator.VERILATOR)
        .change("12'h024", "12'h000")
        .set("DIVISOR", 4)
        .check(folder, "--board", "basys3", "-o", png)
        .hasNoFaults()
        .hasMode("640x480@60");

    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(640, 480);
    assertThat(List.of(image.getRGB(19, 10), image.getRGB(20, 10), image.getRGB(29, 17)))
        .containsExactly(0xFF000000, 0xFFFF0000, 0xFFFFFF00);
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void delaysAndGlitchesDoNoHarm(Simulator simulator) {
    Specimen.tiny(simulator)
        .inVhdl("x <= x + 1;", "x <= 100, x + 1 after 3 ns;")
        .inVerilog("late <= pixel;", "late <= pixel; glitch <= 1; glitch <= #3 0;")
        .inVerilog("reg [3:0] phase", "reg glitch = 0; reg [3:0] phase")
        .inVerilog("assign hsync =", "assign hsync = glitch ? 0 :")
        .checkTiny(folder)
        .hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void aSensitivityListMayLeaveSignalsOut(Simulator simulator) {
    Specimen.tiny(simulator)
        .inVhdl("process (x, y)", "process (y)")
        .inVerilog("@(x or y)", "@(y)")
        .checkTiny(folder)
        .hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void colourMayFloatInTheBlanking(Simulator simulator) {
    Specimen.tiny(simulator)
        .inVhdl("else x\"000\"", "else (others => 'Z')")
        .inVerilog(": 12'h000", ": 12'hzzz")
        .checkTiny(folder)
        .hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS", "VERILATOR"})
  void registersWithNoInitialValueStartAtZero(Simulator simulator) {
    Specimen.tiny(simulator)
        .inVhdl("x, y : integer := 0", "x, y : integer")
        .inVerilog("x = 0, y = 0", "x, y")
        .checkTiny(folder)
        .hasNoFaults()
        .says("registers-zeroed", "copy: x, y");
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void aResetWhoseNameHidesItsPolarityIsFoundByTrying(Simulator simulator) {
    Specimen.tiny(simulator)
        .inVhdl("clk : in", "clk, reset : in")
        .inVhdl("if phase = 0 then", "if reset = '0' then x <= 0; elsif phase = 0 then")
        .inVerilog("wire clk,", "wire clk, reset,")
        .inVerilog("if (phase == 0)", "if (!reset) x <= 0; else if (phase == 0)")
        .checkTiny(folder)
        .hasNoFaults()
        .says("\"reset\": \"!reset\"", "found by trying");
  }

  @Tag("long")
  @Test
  void aLongWaitAfterAResetOfHiddenPolarityIsSatOut() {
    Specimen.tiny(Simulator.VERILATOR)
        .change("wire clk,", "wire clk, reset,")
        .change("reg [3:0] phase = 0;", "reg [3:0] phase = 0; reg [22:0] delay = 0;")
        .change(
            "if (phase == 0)",
            "if (!reset) delay <= 0; else if (delay < 5000000) delay <= delay + 1; else")
        .checkTiny(folder)
        .hasNoFaults()
        .says("\"reset\": \"!reset\"");
  }

  @ParameterizedTest
  @EnumSource(names = {"GHDL", "ICARUS"})
  void inputsAreInactiveUntilTheUserSetsThem(Simulator simulator) {
    Specimen design =
        Specimen.tiny(simulator)
            .inVhdl(
                "clk : in std_logic;",
                "clk : in std_logic; sw : in std_logic_vector(0 to 11); KEY : in std_logic_vector(1 downto 0);")
            .inVhdl("pixel <= x\"024\"", "pixel <= sw and (KEY & KEY & KEY & KEY & KEY & KEY)")
            .inVerilog("wire clk,", "wire clk, input [11:0] sw, input [1:0] KEY,")
            .inVerilog("12'h024", "sw & {6{KEY}}");

    design.checkTiny(folder).hasOnlyFaults("picture-differs").says("sw=0, KEY=0x3");
    design.checkTiny(folder, "--set", "sw=0x024").hasNoFaults();
    design.checkTiny(folder, "--set", "sw=0x1000").isRefused("does not fit");
  }

  @Test
  void aNarrowBusIsComparedAtItsOwnDepthAndCanBeNamedByHand() {
    Specimen.tiny(Simulator.ICARUS)
        .change(
            "output wire hsync, vsync,\n    output wire [3:0] red, green, blue\n);",
            "output [4:0] led);\n wire hsync, vsync; wire [3:0] red, green, blue;\n assign led = {vsync, hsync, red[3], green[3], blue[3]};")
        .checkTiny(folder, "--hsync", "led[3]", "--vsync", "led[4]", "--rgb", "led[2:0]")
        .hasNoFaults();
  }

  @Test
  void aVideoDacsBlankInputBlanks() {
    Specimen.tiny(Simulator.ICARUS)
        .change("wire hsync, vsync,", "wire hsync, vsync, VGA_BLANK_N,")
        .change("visible ? pixel : 12'h000;", "pixel; assign VGA_BLANK_N = visible;")
        .checkTiny(folder)
        .hasNoFaults();
  }

  @Test
  void anOutputDeclaredTwiceIsTakenAsVendorsTakeIt() {
    Specimen.tiny(Simulator.ICARUS)
        .change("output wire hsync, vsync,", "output hsync, output vsync,")
        .change("assign hsync =", "reg hsync; always @* hsync =")
        .change("assign vsync =", "wire vsync =")
        .checkTiny(folder)
        .hasNoFaults();
  }

  @Test
  void severalFramesBecomeAnAnimationOrNumberedPictures() throws IOException {
    Specimen design = Specimen.tiny(Simulator.GHDL);
    design
        .checkTiny(folder, "--frames", 3, "-o", folder.resolve("a.gif"))
        .hasNoFaults()
        .says("\"frames\": 3");
    design
        .change("A5C", "A5D")
        .checkTiny(
            folder,
            "--frames",
            2,
            "-o",
            folder.resolve("b.png"),
            "--diff",
            folder.resolve("d.png"));

    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
      gif.setInput(in);
      assertThat(gif.getNumImages(true)).isEqualTo(3);
      assertThat(gif.read(2).getRGB(24, 14)).isEqualTo(0xFFAA55CC);
    }
    assertThat(folder.resolve("b-2.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
    BufferedImage difference = ImageIO.read(folder.resolve("d.png").toFile());
    assertThat(List.of(difference.getRGB(24, 14), difference.getRGB(20, 10)))
        .containsExactly(0xFFFF00FF, 0xFF3F0000);
  }
}
