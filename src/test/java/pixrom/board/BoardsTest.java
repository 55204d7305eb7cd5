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
