package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.model.Sprite;
import pixrom.testing.Pixrom;

/** Sizes and palettes come from the design that lies around a file. */
class ProjectFolderTest {
  private static final String ROWS = "0 0 1 0 0 0 1 1 1 0 1 1 2 1 1 0 1 1 1 0";

  @TempDir Path folder;

  @Test
  void aFolderListsItsPicturesWithTheirSizesAndColors() throws IOException {
    Path rtl = Files.createDirectory(folder.resolve("rtl"));
    Files.writeString(folder.resolve("gem.mem"), ROWS);
    Files.writeString(
        rtl.resolve("gem_rom.v"),
        """
        module gem_rom(input [4:0] addr, output [1:0] q);
          reg [1:0] cells [0:19];
          initial $readmemh("gem.mem", cells);
          assign q = cells[addr];
        endmodule
        """);
    Files.writeString(
        rtl.resolve("gem_palette.sv"),
        "localparam [0:2][11:0] palette = {12'h000, 12'h00F, 12'hFFF};");
    Files.writeString(
        rtl.resolve("top.v"),
        """
        module top(input [9:0] x, y, output [1:0] q);
          wire [4:0] at = (y - 100) * 5 + (x - 200);
          gem_rom gem(.addr(at), .q(q));
        endmodule
        """);
    Files.writeString(rtl.resolve("sizes.vhd"), "package sizes is constant W : integer := 2; end;");
    Files.writeString(
        rtl.resolve("flag.vhd"),
        """
        library ieee; use ieee.std_logic_1164.all; use work.sizes.all;
        package art is
          type t is array (0 to 1, 0 to W - 1) of std_logic_vector(11 downto 0);
          constant flag : t := (others => (x"F00", x"FFF"));
        end;
        """);

    List<Sprite> found = Imports.of(folder).all(Sprite.class);

    assertThat(found).extracting(Sprite::name).containsExactly("gem", "flag");
    assertThat(Imports.pixels(found.get(0), 0))
        .startsWith("000 000 00F 000 000 / 000 00F 00F 00F 000 / 00F 00F FFF");
    assertThat(Pixrom.run("info", folder).ok()).contains("gem", "5x4", "flag");
  }

  @Test
  void aFolderWithNoPictureSaysSo() {
    assertThat(Imports.of(folder).refusal()).contains("no HDL or memory file in this folder");
  }
}
