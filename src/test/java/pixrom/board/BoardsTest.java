package pixrom.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.InputException;
import pixrom.video.ColorDepth;

class BoardsTest {
  @TempDir Path folder;

  private static final String BASYS3 = new String(Boards.fileOf("basys3"), StandardCharsets.UTF_8);

  private Board read(byte[] bytes) throws IOException {
    return Boards.find(Files.write(folder.resolve("mine.json"), bytes).toString());
  }

  private Board read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "zedboard, 100, 4, 5160960, Y9, V18, AB19, AA19",
    "basys3, 100, 4, 1843200, W5, N19, J18, P19",
    "nexys-a7, 100, 4, 4976640, E3, A4, D8, B11",
    "de2-115, 50, 8, 3981312, Y2, H10, D12, G13",
    "de10-lite, 50, 4, 1677312, P11, Y1, N2, N3",
    "de1-soc, 50, 8, 4065280, AF14, F13, J14, B11",
    "icebreaker, 12, 4, 122880, 35, 45, 44, 42",
    "alchitry-au, 100, 4, 1843200, N14, R5, H2, G1"
  })
  void eachBoardHasItsMakersFigures(
      String name,
      int mhz,
      int bits,
      long ramBits,
      String clk,
      String topRed,
      String topBlue,
      String hsync) {
    Board board = Boards.find(name.toUpperCase(Locale.ROOT));

    assertThat(board.name()).isEqualTo(name);
    assertThat(board.clockHz()).isEqualTo(mhz * 1_000_000L);
    assertThat(board.colorDepth()).isEqualTo(ColorDepth.of(bits));
    assertThat(board.ramBits()).isEqualTo(ramBits);
    assertThat(board.pinout().wires())
        .contains(
            new Pinout.Wire(BoardPort.CLK, "clk", clk),
            new Pinout.Wire(BoardPort.RED, "red[" + (bits - 1) + "]", topRed),
            new Pinout.Wire(BoardPort.BLUE, "blue[" + (bits - 1) + "]", topBlue),
            new Pinout.Wire(BoardPort.HSYNC, "hsync", hsync));
  }

  /**
   * From Digilent's master XDC files, Terasic's own projects, 1BitSquared's PCF and Alchitry's
   * tables.
   */
  @ParameterizedTest
  @CsvSource({
    "zedboard, btn_up, T18, LVCMOS18",
    "zedboard, led[7], U14, LVCMOS33",
    "basys3, btn_right, T17, LVCMOS33",
    "basys3, sw[15], R2, LVCMOS33",
    "basys3, seg_n[7], V7, LVCMOS33",
    "nexys-a7, sw[8], T8, LVCMOS18",
    "nexys-a7, sw[10], R16, LVCMOS33",
    "de2-115, btn_right_n, M23, 2.5 V",
    "de2-115, hex_n[23], AB20, 3.3-V LVTTL",
    "de10-lite, btn_up_n, B8, 3.3 V SCHMITT TRIGGER",
    "de1-soc, btn_left_n, Y16, 3.3-V LVTTL",
    "icebreaker, btn_center_n, 10, LVCMOS33",
    "alchitry-au, led[0], K13, LVCMOS33"
  })
  void aGamesPinsAreTheMakers(String name, String signal, String pin, String standard) {
    Board board = Boards.find(name);

    assertThat(board.pinout().wires())
        .filteredOn(wire -> wire.signal().equals(signal))
        .map(wire -> wire.pin() + " " + board.ioStandard(wire))
        .containsExactly(pin + " " + standard);
  }

  @Test
  void aFileAsPeopleSaveItReadsAsTheCleanOne() throws IOException {
    Board clean = Boards.find("basys3");

    assertThat(read("\uFEFF// mine\n" + BASYS3.replace("\n", "\r\n"))).isEqualTo(clean);
    assertThat(read(BASYS3.getBytes(StandardCharsets.UTF_16))).isEqualTo(clean);
    assertThat(read(BASYS3.replace("\"W5\"", "\"pin_w5\""))).isEqualTo(clean);
    assertThat(read(BASYS3.replace("Basys 3", " ")).title()).isEqualTo("basys3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "version": 2      | "version": 3               | newer pixrom
          pixrom-board      | something                  | not a pixrom board file
          "clockMhz": 100   | "clockMhz": 100000000      | clockMhz
          "clockMhz": 100   | "clockMhz": 1, "clockMhz": 100 | given twice
          "ramBlocks": 50   | "ramBlocks": 0.5           | ramBlocks
          3.3,              | 5,                         | configVolts
          "mode"            | "mood"                     | mood
          640x480@60        | 640x481                    | no mode
          xilinx-7          | virtex                     | cyclone-iv-e
          "vsync": "R19"    | "vsync": "P19"             | hsync and vsync are both on pin P19
          "vsync": "R19"    | "vsink": "R19"             | vsync
          "hsync": "P19"    | "hsync": ["P19", "P18"]    | one pin
          "W5"              | "W5]; exec rm x; ["        | pin name
          xc7a35tcpg236-1   | x $(shell reboot)          | part
          LVCMOS33          | LVCMOS33}                  | ioStandard
          Basys 3           | Basys\\nexec x             | one line
          "basys3"          | "../basys3"                | name
          "pins": {         | "pins": {{                 | line 13
          """)
  void aFaultIsNamed(String from, String to, String message) {
    assertThatThrownBy(() -> read(BASYS3.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.json", message);
  }

  @Test
  void anUnknownNameIsAnsweredWithTheKnownOnes() {
    assertThatThrownBy(() -> Boards.find("basys4")).hasMessageContaining("zedboard, basys3");
  }
}
