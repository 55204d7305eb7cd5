package pixrom.format.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Boards;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.hdl.Names;
import pixrom.memory.MemoryImage;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.workspace.ExportCost;

class RomTest {
  @TempDir Path folder;

  private static Stream<Arguments> roms() {
    return Stream.of(
        Arguments.of(Art.bird(), List.of()),
        Arguments.of(Art.sprite("dot", 1, 0xFFF), List.of("pixels=mono")),
        Arguments.of(Art.sprite("two", 2, 0xF00, 0x0F0), List.of("radix=2", "no-comments")),
        Arguments.of(
            Art.random(1, 9, 7, 3, 20),
            List.of("pixels=rgb565", "transparency=mask", "pixels-per-word=5", "depth=pow2")),
        Arguments.of(Art.bird().withName("2 modules\n*/"), List.of("pixels=index")),
        Arguments.of(Font.of("font", 8, 8, Map.of(0x46, Art.F)), List.of("word=glyph")));
  }

  /** What each address must give: the word, or zero past the end. */
  private static List<BigInteger> expected(MemoryImage words) {
    return IntStream.range(0, 1 << words.addressBits())
        .mapToObj(address -> address < words.depth() ? words.bigWord(address) : BigInteger.ZERO)
        .toList();
  }

  private static MemoryImage wordsOf(Item item, String... options) {
    return Art.export(item, "vhdl-rom", options).memories().get(0).words();
  }

  /** The address moves on before the data is looked at, so only one clock of latency will do. */
  private List<BigInteger> readInGhdl(Path file, String unit, MemoryImage words, String standard) {
    int bits = words.addressBits();
    return Readers.ghdl(
        file,
        standard,
        "",
        "signal clk : std_logic := '0'; signal addr : std_logic_vector(%d downto 0) := (others => '0'); signal data : std_logic_vector(%d downto 0);"
            .formatted(bits - 1, words.wordBits() - 1),
        """
        rom : entity work.%s port map (clk => clk, addr => addr, data => data);
        process begin
          wait for 1 ns;
          assert not is_x(data) severity failure;
          for a in 1 to %d loop
            clk <= '1'; wait for 1 ns;
            clk <= '0'; addr <= std_logic_vector(unsigned(addr) + 1); wait for 1 ns;
            show(data);
          end loop;
          wait;
        end process;
        """
            .formatted(unit, 1 << bits));
  }

  private List<BigInteger> readInIcarus(Path file, String unit, MemoryImage words) {
    return Readers.icarus(
        folder,
        """
        module bench;
          reg clk = 0;
          reg [%d:0] addr = 0;
          wire [%d:0] data;
          %s rom (.clk(clk), .addr(addr), .data(data));
          initial repeat (%d) begin
            #1 clk = 1;
            #1 clk = 0; addr = addr + 1;
            #1 $display("%%b", data);
          end
        endmodule
        """
            .formatted(
                words.addressBits() - 1, words.wordBits() - 1, unit, 1 << words.addressBits()),
        file);
  }

  @ParameterizedTest(name = "{index} {1}")
  @MethodSource("roms")
  void vhdlGivesEachWordOneClockLater(Item item, List<String> given) {
    String[] options = given.toArray(String[]::new);
    Path file = Art.write(folder.resolve("rom.vhd"), item, "vhdl-rom", options);
    MemoryImage words = wordsOf(item, options);

    for (String standard : Readers.VHDL_STANDARDS) {
      assertThat(readInGhdl(file, Names.spell(item.name()) + "_rom", words, standard))
          .isEqualTo(expected(words));
    }
  }

  @ParameterizedTest(name = "{index} {1}")
  @MethodSource("roms")
  void verilogGivesEachWordOneClockLaterAndLintsClean(Item item, List<String> given) {
    String[] options = given.toArray(String[]::new);
    String unit = Names.spell(item.name()) + "_rom";
    Path file = Art.write(folder.resolve(unit + ".v"), item, "verilog-rom", options);
    MemoryImage words = wordsOf(item, options);

    assertThat(readInIcarus(file, unit, words)).isEqualTo(expected(words));
    Programs.run(folder, "verilator", "--lint-only", "-Wall", file).ok();
  }

  @Test
  void theBirdsPaletteRomTurnsItsIndicesIntoItsColours() {
    Path verilog = Art.write(folder.resolve("any.v"), Art.bird(), "verilog-rom", "pixels=index");
    Path vhdl = Art.write(folder.resolve("any.vhd"), Art.bird(), "vhdl-rom", "pixels=index");
    MemoryImage shape = MemoryImage.builder(12, 6).build();

    List<Integer> palette =
        Readers.ints(readInIcarus(folder.resolve("any_palette.v"), "bird_palette_rom", shape));
    List<Integer> indices =
        Readers.ints(readInIcarus(verilog, "bird_rom", wordsOf(Art.bird(), "pixels=index")));

    assertThat(indices.stream().limit(156).map(palette::get)).isEqualTo(Art.colors(Art.bird()));
    assertThat(Readers.ints(readInGhdl(vhdl, "bird_palette_rom", shape, "93"))).isEqualTo(palette);
    Programs.run(folder, "verilator", "--lint-only", "-Wall", verilog).ok();
  }

  /** Synthesis stops once memories are mapped, which is all that is in question. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "icebreaker, synth_ice40, map_ffram, 13, 12",
    "icebreaker, synth_ice40, map_ffram, 50, 45",
    "basys3, synth_xilinx, map_ffram, 13, 12",
    "basys3, synth_xilinx, map_ffram, 70, 61"
  })
  void yosysUsesBlockRamAndNoMoreThanEstimated(
      String board, String script, String stop, int width, int height) {
    Sprite sprite = Art.random(5, width, height, 1, 500);
    Art.write(folder.resolve("art_rom.v"), sprite, "verilog-rom");

    String log =
        Programs.run(
                folder,
                "yosys",
                "-p",
                "read_verilog art_rom.v; " + script + " -top art_rom -run :" + stop + "; stat")
            .ok();

    String cells = log.substring(log.lastIndexOf("Number of cells"));
    double blocks =
        Pattern.compile("(SB_RAM40_4K|RAMB36E1|RAMB18E1) +(\\d+)")
            .matcher(cells)
            .results()
            .mapToDouble(
                match ->
                    Integer.parseInt(match.group(2)) * (match.group(1).contains("18") ? 0.5 : 1))
            .sum();
    double estimate =
        ExportCost.of(Art.export(sprite, "verilog-rom"), Project.of(sprite), Boards.find(board))
            .orElseThrow()
            .cost()
            .blocks();
    assertThat(cells).doesNotContain("$mem");
    assertThat(blocks).isPositive().isLessThanOrEqualTo(estimate);
  }

  @Test
  void ghdlSynthesisInfersARomFromTheVhdl() {
    Art.write(folder.resolve("rom.vhd"), Art.bird(), "vhdl-rom");

    Result result = Programs.run(folder, "ghdl", "--synth", "rom.vhd", "-e", "bird_rom");

    assertThat(result.ok() + result.err()).contains("found ROM", "width: 12 bits, depth: 156");
  }
}
