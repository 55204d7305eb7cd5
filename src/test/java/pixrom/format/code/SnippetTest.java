package pixrom.format.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.CounterOrigin;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.video.Modes;

/** Pastes snippets into a design like the lecture's, and compares its pins with {@code render}. */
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
    Readers.write(folder.resolve("bench.vhd"), BENCH);
    return Programs.run(
            folder,
            "ghdl",
            "-c",
            "--std=93c",
            "-fsynopsys",
            "-fexplicit",
            "vga_test.vhd",
            "bench.vhd",
            "-r",
            "bench")
        .ok()
        .lines()
        .toList();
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
