package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Tileset;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.TileArt;
import pixrom.workspace.InputFiles;
import pixrom.workspace.ProjectStore;

class MapCommandsTest {
  @TempDir private Path folder;
  private Path project;

  @BeforeEach
  void save() {
    project = folder.resolve("p.pixrom");
    ProjectStore.save(project, Project.of(TileArt.level(), TileArt.tiles()), Optional.empty());
  }

  private Path export(String file, Object... options) {
    Path out = folder.resolve(file);
    Pixrom.run(Stream.concat(Stream.of("export", project, "-o", out), Stream.of(options)).toArray())
        .ok();
    return out;
  }

  private Project imported(Path file, Object... options) {
    Path out = folder.resolve("in.pixrom");
    Pixrom.run(Stream.concat(Stream.of("import", file, "-o", out), Stream.of(options)).toArray())
        .ok();
    return InputFiles.project(out, Feedback.NONE);
  }

  private static int[] picture() {
    return TileArt.picture(Project.of(TileArt.level(), TileArt.tiles()), "level", 0);
  }

  private Path write(String file, String text) throws IOException {
    return Files.writeString(folder.resolve(file), text);
  }

  @Test
  void aScrolledMapFillsTheScreenAndRepeats() throws IOException {
    Pixrom.run("render", project, "--scroll", "-7,5", "--scale", "3", "-o", folder.resolve("s.png"))
        .ok();
    BufferedImage screen = ImageIO.read(folder.resolve("s.png").toFile());
    int[] map = picture();
    assertThat(screen.getRGB(0, 0, 640, 480, null, 0, 640))
        .isEqualTo(
            IntStream.range(0, 640 * 480)
                .map(
                    at ->
                        0xFF000000
                            | map[(at / 640 / 3 + 5) % 4 * 6 + Math.floorMod(at % 640 / 3 - 7, 6)])
                .toArray());
  }

  @Test
  void aPictureIsCutWithMirroredTilesStoredOnce() {
    Path image = export("level.png");
    Project cut = imported(image, "--as", "map", "--slice", "2x2");
    assertThat(TileArt.picture(cut, "level", 0)).isEqualTo(picture());
    assertThat(
            Pixrom.run("info", image, "--as", "map", "--slice", "2x2", "--json")
                .ok()
                .replaceAll("\\s", ""))
        .contains(
            "\"kind\":\"map\",\"width\":3,\"height\":2", "\"tiles\":3", "\"kind\":\"tileset\"");
    assertThat(Pixrom.run("info", image, "--as", "map", "--slice", "4x4").err())
        .contains("level.png", "2 columns are left over", "make the picture 8x4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mem", "coe", "mif"})
  void aMapComesBackWithTheTilesAndFlagsBesideIt(String format) {
    Project back = imported(export("level." + format, "-f", format, "--pixels", "index"));
    assertThat(TileArt.picture(back, "level", 0)).isEqualTo(picture());
    assertThat(back.get(Tileset.class, "tiles").tiles())
        .extracting(Tileset.Tile::flags)
        .containsExactly(1, 3, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      level.csv | 2,0,1\\n0,2,2
      level.csv | 2;0;1;\\n\\n0;2;2
      level.csv | sep=;\\n2.0;0;1 # the sky\\n"0";"2";"2"
      level.mem | 2 0 1\\n0 2 2
      level.sv  | module m; logic [1:0] level [0:1][0:2] = '{'{2, 0, 1}, '{0, 2, 2}}; endmodule
      level.vhd | package p is type t is array (0 to 1, 0 to 2) of integer; constant level : t := ((2, 0, 1), (0, 2, 2)); end;
      """)
  void tileNumbersTakeTheTilesThatAreGiven(String file, String text) throws IOException {
    Path tiles = export("tiles.png", "--item", "tiles");
    Project read =
        imported(write(file, text.replace("\\n", "\n")), "--tileset", tiles, "--slice", "2x2");
    int[] cells = {2, 0, 1, 0, 2, 2};
    Project expected =
        Project.of(
            TileArt.level().withCells(Grid.of(3, 2, (x, y) -> cells[3 * y + x])), TileArt.tiles());
    assertThat(TileArt.picture(read, "level", 0)).isEqualTo(TileArt.picture(expected, "level", 0));
  }

  @Test
  void aBlankLastColumnIsNotLeftOutInSilence() throws IOException {
    assertThat(Pixrom.run("info", write("a.csv", "0,1,\n1,0,\n")).err()).contains("last column");
    assertThat(Pixrom.run("info", write("b.csv", "0,1,\n1,0\n")).err())
        .doesNotContain("last column");
  }

  @Test
  void aCsvIsDecimalAndItsFaultsAreNamed() throws IOException {
    Path csv = write("level.csv", "0,0,12\n10,22,100\n");
    assertThat(Pixrom.run("export", csv, "-f", "coe", "--radix", "10").ok().replaceAll("\\s", ""))
        .endsWith("=0,0,12,10,22,100;");
    assertThat(Pixrom.run("info", csv, "--tileset", project).err())
        .contains(
            "level.csv, column 2 of row 0: there is no tile 12, since \"tiles\" has tiles 0 to 2");
    assertThat(Pixrom.run("info", write("short.csv", "1,2,3\n1,2\n")).err())
        .contains("line 2: this row has 2 cells, and the first has 3");
    assertThat(Pixrom.run("info", write("ref.csv", "1,2\n#REF!,2\n")).err())
        .contains("line 2, column 1", "#REF!", "is not a decimal number");
    assertThat(Pixrom.run("export", write("hex.csv", "00F,F00\n"), "-f", "mem").ok())
        .endsWith("00F\nF00\n");
  }

  private static String expectedLines() {
    return Arrays.stream(picture())
        .mapToObj(argb -> new Rgb444(Rounding.NEAREST.reduce(argb & 0xFFFFFF)).hex())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void icarusDrawsTheMapFromItsRomsAsTheirHeadersSay() throws IOException {
    Programs.require("iverilog", "vvp");
    assertThat(export("level_rom.v", "-f", "verilog-rom"))
        .content()
        .contains("address: y * 3 + x", "empty: 3 ", "mirror x bit: 2 ", "swap bit: 3 ");
    assertThat(folder.resolve("level_tiles_rom.v"))
        .content()
        .contains("address: tile * 4 + y * 2 + x");
    assertThat(folder.resolve("level_flags_rom.v"))
        .content()
        .contains("address: tile", "bit 1: hurts");
    write(
        "bench.v",
        """
        module bench;
          reg clk = 0;
          integer x, y;
          wire [3:0] word;
          wire [11:0] rgb;
          wire [1:0] flags;
          wire [2:0] at = y / 2 * 3 + x / 2;
          wire u = x[0] ^ word[2], v = y[0];
          level_rom cells (clk, at, word);
          level_tiles_rom tiles (clk, word[3] ? {word[1:0], u, v} : {word[1:0], v, u}, rgb);
          level_flags_rom bits (clk, word[1:0], flags);
          initial for (y = 0; y < 4; y = y + 1) for (x = 0; x < 6; x = x + 1) begin
            repeat (4) #1 clk = !clk;
            #1 $display("%h", word[1:0] == 3 ? 12'h000 : rgb);
            if (word[1:0] == 1 && flags !== 3) $display("wrong flags");
          end
        endmodule""");
    Programs.run(
            folder,
            "iverilog",
            "-o",
            "bench",
            "bench.v",
            "level_rom.v",
            "level_tiles_rom.v",
            "level_flags_rom.v")
        .ok();
    assertThat(Programs.run(folder, "vvp", "bench").ok()).isEqualToIgnoringCase(expectedLines());
  }

  @Tag("long")
  @Test
  void ghdlDrawsTheMapFromTheEnumPackageAndTakesTheArrays() throws IOException {
    Programs.require("ghdl");
    export("level_pkg.vhd", "-f", "vhdl-enum");
    export("words_pkg.vhd", "-f", "vhdl-array", "--name", "words", "--nested");
    write(
        "bench.vhd",
        """
        library ieee;
        use ieee.std_logic_1164.all, std.textio.all, work.level_pkg.all, work.words_pkg.all;
        entity bench is end;
        architecture test of bench is begin
          process
            variable u, v, t : integer;
            variable text : line;
          begin
            assert is_solid(T_brick) and not is_hurts(T_brick) and not is_solid(T_Empty) severity failure;
            assert words(0)(1) = "0100" and words_tiles(0)(0)(1) = x"0F0" and words_flags(1) = "11" severity failure;
            for y in 0 to 3 loop for x in 0 to 5 loop
              u := x mod 2; v := y mod 2;
              if level_flips(y / 2, x / 2)(0) = '1' then u := 1 - u; end if;
              if level_flips(y / 2, x / 2)(1) = '1' then v := 1 - v; end if;
              if level_flips(y / 2, x / 2)(2) = '1' then t := u; u := v; v := t; end if;
              hwrite(text, to_rgb(tiles_art(level(y / 2, x / 2))(v, u)));
              writeline(output, text);
            end loop; end loop;
            wait;
          end process;
        end;""");
    Programs.run(folder, "ghdl", "-s", "--std=93", "level_pkg.vhd", "words_pkg.vhd").ok();
    Programs.run(folder, "ghdl", "-a", "--std=08", "level_pkg.vhd", "words_pkg.vhd", "bench.vhd")
        .ok();
    assertThat(Programs.run(folder, "ghdl", "--elab-run", "--std=08", "bench").ok())
        .isEqualTo(expectedLines());
  }

  @Test
  void theFrozenVersion2HeadersOpenWhole() {
    Project back = imported(Path.of("src/test/resources/pixrom/memory/version-2/level.mem"));
    assertThat(TileArt.picture(back, "level", 0)).isEqualTo(picture());
    assertThat(back.get(Tileset.class, "tiles").flags()).containsExactly("solid", "hurts");
  }
}
