package pixrom.format.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.board.Boards;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.CounterOrigin;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.video.Exercise;
import pixrom.video.Modes;

/** Runs whole designs, and snippets pasted into one, and compares the pins with {@code render}. */
class SnippetTest {
  private static final String DESIGN =
      """
      library ieee;
      use ieee.std_logic_1164.all;
      LIBRARIES
      entity vga_test is
        port (clk100MHz : in std_logic; hsync, vsync : out std_logic;
              red, green, blue : out std_logic_vector(3 downto 0));
      end vga_test;
      architecture vga_test_arch of vga_test is
        signal clk50MHz : std_logic := '0';
        signal hcount, vcount : COUNTER := ZERO;
        constant H_TOTAL : integer := %d - 1;
        constant H_SYNC : integer := %d - 1;
        constant H_START : integer := %d - 1;
        constant V_TOTAL : integer := %d - 1;
        constant V_SYNC : integer := %d - 1;
        constant V_START : integer := %d - 1;
      DECLARATIONS
      begin
        clk50MHz <= not clk50MHz when rising_edge(clk100MHz);
        count_proc : process (clk50MHz)
        begin
          if rising_edge(clk50MHz) then
            if hcount /= H_TOTAL then
              hcount <= hcount + 1;
            else
              hcount <= ZERO;
              if vcount = V_TOTAL then vcount <= ZERO; else vcount <= vcount + 1; end if;
            end if;
          end if;
        end process;
        hsync <= '1' when hcount <= H_SYNC else '0';
        vsync <= '1' when vcount <= V_SYNC else '0';
        data_output_proc : process (hcount, vcount)
        begin
      DRAWING
        end process;
      end vga_test_arch;
      """;

  /**
   * Prints each lit clock of a frame as its place, counted from the sync pins alone, and colour.
   */
  private static final String BENCH =
      """
      library ieee;
      use ieee.std_logic_1164.all;
      use ieee.numeric_std.all;
      use std.textio.all;
      entity bench is end;
      architecture watches of bench is
        signal clk, hsync, vsync : std_logic := '0';
        signal rgb : std_logic_vector(11 downto 0);
      begin
        design : entity work.vga_test
          port map (clk, hsync, vsync, rgb(11 downto 8), rgb(7 downto 4), rgb(3 downto 0));
        process
          variable x, y : integer := -1;
          variable was_h, was_v : std_logic := '0';
          variable l : line;
        begin
          wait for 5 ns;
          loop
            x := x + 1;
            if hsync = '1' and was_h = '0' then x := 0; y := y + 1; end if;
            exit when vsync = '1' and was_v = '0' and y > 0;
            was_h := hsync;
            was_v := vsync;
            if rgb /= x"000" then
              assert not is_x(rgb) severity failure;
              write(l, integer'image(x) & "," & integer'image(y) & "=" & integer'image(to_integer(unsigned(rgb))));
              writeline(output, l);
            end if;
            for half in 1 to 4 loop clk <= not clk; wait for 5 ns; end loop;
          end loop;
          wait;
        end process;
      end;
      """;

  private enum Counters {
    VECTOR(
        "use ieee.std_logic_arith.all; use ieee.std_logic_unsigned.all;",
        "std_logic_vector(11 downto 0)",
        "x\"000\""),
    INTEGER("use ieee.numeric_std.all;", "integer", "0");

    private final String libraries;
    private final String type;
    private final String zero;

    Counters(String libraries, String type, String zero) {
      this.libraries = libraries;
      this.type = type;
      this.zero = zero;
    }
  }

  @TempDir Path folder;

  private List<String> pins(String snippet, VideoMode mode, Counters counters) {
    String drawing = snippet.split("-- -{10,}\n")[1].replaceAll("(?m)^-- ", "");
    VideoMode.Axis h = mode.h();
    VideoMode.Axis v = mode.v();
    Readers.write(
        folder.resolve("vga_test.vhd"),
        DESIGN
            .formatted(
                h.total(), h.sync(), h.sync() + h.back(), v.total(), v.sync(), v.sync() + v.back())
            .replace("LIBRARIES", counters.libraries)
            .replace("COUNTER", counters.type)
            .replace("ZERO", counters.zero)
            .replace("DECLARATIONS", snippet)
            .replace("DRAWING", drawing));
    return pinsOfDesign("-fsynopsys", "-fexplicit");
  }

  /** Runs the folder's {@code vga_test.vhd}. */
  private List<String> pinsOfDesign(String... leniencies) {
    Readers.write(folder.resolve("bench.vhd"), BENCH);
    List<String> command = new ArrayList<>(List.of("ghdl", "-c", "--std=93c"));
    command.addAll(List.of(leniencies));
    command.addAll(List.of("vga_test.vhd", "bench.vhd", "-r", "bench"));
    return Programs.run(folder, command.toArray(String[]::new)).ok().lines().toList();
  }

  private List<String> rendered(Path project, VideoMode mode) throws IOException {
    Path png = folder.resolve("picture.png");
    Pixrom.run("render", project, "-o", png).ok();
    BufferedImage picture = ImageIO.read(png.toFile());
    List<String> lit = new ArrayList<>();
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        int color = Rounding.TRUNCATE.reduce(picture.getRGB(x, y));
        if (color != 0) {
          lit.add(
              (mode.h().sync() + mode.h().back() + x)
                  + ","
                  + (mode.v().sync() + mode.v().back() + y)
                  + "="
                  + color);
        }
      }
    }
    return lit;
  }

  @ParameterizedTest
  @EnumSource
  void theBirdIsWhereRenderPutsIt(Counters counters) throws IOException {
    String snippet = Pixrom.run("export", Art.BIRD, "-f", "vhdl-enum", "--snippet").ok();

    assertThat(pins(snippet, Modes.LECTURE, counters))
        .startsWith((288 + 511 + 7) + "," + (15 + 299) + "=" + 0x070)
        .isEqualTo(rendered(Art.BIRD, Modes.LECTURE));
  }

  @ParameterizedTest
  @EnumSource
  void scaleFlipOrderBackgroundAndOverhangAreDrawnToo(Counters counters) throws IOException {
    VideoMode mode =
        Modes.withTimings(
            1_000_000,
            new VideoMode.Axis(48, 3, 5, 4, true),
            new VideoMode.Axis(32, 2, 2, 3, true));
    List<Thing> things =
        List.of(
            new PlacedSprite("red", -4, -3).withLook(new PlacedSprite.Look(3, true, false, true)),
            new PlacedSprite("count_of", 8, 6).withMotion(new PlacedSprite.Motion(1, false, 0, 0)),
            new PlacedSprite("red", 40, 27).withLook(new PlacedSprite.Look(2, false, true, false)),
            new PlacedSprite("count_of", 20, 20)
                .withLook(new PlacedSprite.Look(1, true, true, true)));
    Path project =
        Art.save(
            folder.resolve("p.pixrom"),
            Project.of(
                Art.random(1, 7, 5, 1, 9).withName("red"),
                Art.random(2, 6, 6, 2, 4).withName("count_of"),
                new pixrom.model.Scene(
                    "scene", mode, CounterOrigin.SYNC, new Rgb444(0x135), things)));

    String snippet =
        Pixrom.run(
                "export",
                project,
                "-f",
                "vhdl-enum",
                "--snippet",
                "--item",
                "red",
                "--item",
                "count_of")
            .ok();

    assertThat(pins(snippet, mode, counters)).isEqualTo(rendered(project, mode));
  }

  @Test
  void theWholeDesignShowsWhatThePreviewOfItsProjectDoes() throws IOException {
    Path project =
        Art.save(folder.resolve("p.pixrom"), Project.of(Art.bird()).withBoard(Exercise.BOARD));

    Result export =
        Pixrom.run("export", project, "-f", "vhdl-design", "-o", folder.resolve("vga_test.vhd"));

    export.ok();
    assertThat(export.err()).contains("vga_test.xdc").doesNotContain("warning");
    assertThat(pinsOfDesign())
        .startsWith((288 + 511 + 7) + "," + (15 + 299) + "=" + 0x070)
        .isEqualTo(rendered(project, Modes.LECTURE));
    Programs.run(folder, "ghdl", "--synth", "--std=08", "vga_test.vhd", "-e", "vga_test").ok();
  }

  @Test
  void theWholeDesignFollowsASceneUpToThePicturesEdges() throws IOException {
    List<Thing> things =
        List.of(
            new PlacedSprite("hcount", -4, -3)
                .withLook(new PlacedSprite.Look(3, true, false, true)),
            new PlacedSprite("H_END", 1020, 596)
                .withLook(new PlacedSprite.Look(2, false, true, false)));
    Path project =
        Art.save(
            folder.resolve("p.pixrom"),
            Project.of(
                Art.random(1, 7, 5, 1, 9).withName("hcount"),
                Art.random(2, 6, 6, 1, 4).withName("H_END"),
                new pixrom.model.Scene(
                    "scene", Modes.LECTURE, CounterOrigin.PICTURE, Rgb444.BLACK, things)));

    Pixrom.run(
            "export",
            project,
            "-f",
            "vhdl-design",
            "--item",
            "hcount",
            "--item",
            "H_END",
            "-o",
            folder.resolve("vga_test.vhd"))
        .ok();

    assertThat(pinsOfDesign()).isNotEmpty().isEqualTo(rendered(project, Modes.LECTURE));
  }

  @Test
  void theWholeDesignsPinsAreThoseOfTheBoardFile() throws IOException {
    Pixrom.run("export", Art.BIRD, "-f", "vhdl-design", "-o", folder.resolve("top.vhd")).ok();

    assertThat(
            Pattern.compile("PACKAGE_PIN (\\w+) .*\\{(.+)}]")
                .matcher(Files.readString(folder.resolve("top.xdc")))
                .results()
                .map(line -> line.group(2).replace("100MHz", "") + "=" + line.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Boards.find("zedboard").pinout().wires().stream()
                .filter(wire -> wire.signal().matches("clk|.sync|(red|green|blue).*"))
                .map(wire -> wire.signal() + "=" + wire.pin())
                .toList());
  }

  @Test
  void theWholeDesignSaysWhatItLeavesOutOfAScene() {
    Path project =
        Art.save(
            folder.resolve("p.pixrom"),
            Project.of(
                Art.bird(),
                new pixrom.model.Scene(
                    "small",
                    Modes.VGA,
                    CounterOrigin.PICTURE,
                    Rgb444.BLACK,
                    List.of(
                        new PlacedSprite("bird", 5, 6),
                        new PlacedBox(0, 0, 2, 2, new Rgb444(0xF00))))));

    Result export = Pixrom.run("export", project, "-f", "vhdl-design");

    assertThat(export.ok()).contains("BIRD_LEFT : integer := H_START + 5;");
    assertThat(export.err()).contains("\"small\" is for 640x480", "Only these sprites are drawn");
  }

  @Test
  void anEnumArrayOverVivadosLimitIsWarnedOf() {
    Path fits = Art.save(folder.resolve("a.pixrom"), Project.of(Art.random(1, 500, 500, 1, 15)));
    Path over = Art.save(folder.resolve("b.pixrom"), Project.of(Art.random(1, 501, 500, 1, 15)));

    assertThat(Pixrom.run("export", fits, "-f", "vhdl-enum", "--dry-run").err()).isEmpty();
    assertThat(Pixrom.run("export", over, "-f", "vhdl-enum", "--dry-run").err())
        .contains("1,002,000 bits", "var_size_limit");
  }

  @Test
  void withoutASceneTheSpriteIsCentredOrWhereAsked() {
    assertThat(Art.text(Art.bird(), "vhdl-enum", "snippet"))
        .contains("BIRD_LEFT : integer := 313;", "BIRD_TOP : integer := 234;")
        .doesNotContain("package", "library");
    assertThat(Art.text(Art.bird(), "vhdl-enum", "snippet", "mode=1024x600", "at=-2,7"))
        .contains("BIRD_LEFT : integer := 288 - 2;", "BIRD_TOP : integer := 15 + 7;");
  }

  @Test
  void aScaleOrAPositionLeavesTheRestOfTheSceneAsItIs() {
    assertThat(Pixrom.run("export", Art.BIRD, "-f", "vhdl-enum", "--snippet", "--scale", "2").ok())
        .contains("BIRD_LEFT : integer := 288 + 511;", "BIRD_LEFT + 26");
    assertThat(
            Pixrom.run(
                    "export",
                    Art.BIRD,
                    "-f",
                    "vhdl-enum",
                    "--snippet",
                    "--mode",
                    "640x480",
                    "--at",
                    "1,2")
                .ok())
        .contains("BIRD_LEFT : integer := 144 + 1;", "BIRD_TOP : integer := 35 + 2;");
  }
}
