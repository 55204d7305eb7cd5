package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Sprite;

/** Tables that no circuit shows as a ROM: in one state of a machine, or in a function. */
class ListedCasesTest {
  private static String bits(Sprite sprite) {
    return Imports.pixels(sprite, 0)
        .replaceAll("000 ?", "o")
        .replaceAll("FFF ?", "#")
        .replace("/ ", " ");
  }

  @Test
  void eachStateOfAMachineHasItsOwnPicture() {
    Imports found =
        Imports.of(
            "game.vhd",
            """
            library ieee; use ieee.std_logic_1164.all;
            entity game is port (n : in integer range 0 to 3; live : in std_logic_vector(31 downto 0);
              row : out std_logic_vector(31 downto 0)); end;
            architecture a of game is
              type phase is (play, won, lost);
              signal now : phase;
            begin
              process (now, n, live) begin
                case now is
                  when play => row <= live;
                  when won => case n is
                    when 0 => row <= x"80000001"; when 1 => row <= x"C0000003";
                    when 2 => row <= x"E0000007"; when 3 => row <= x"F000000F"; end case;
                  when lost => case n is
                    when 3 => row <= x"80000000"; when 2 => row <= x"40000000";
                    when 1 => row <= x"20000000"; when 0 => row <= x"10000000"; end case;
                end case;
              end process;
            end;
            """);

    assertThat(found.all(Sprite.class))
        .extracting(sprite -> bits(sprite).replaceAll("o{20,}", "-"))
        .containsExactly("#-# ##-## ###-### ####-####", "ooo#- oo#- o#- #-");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always @* case (d) ARMS endcase",
        "function [6:0] f(input [1:0] n); reg [6:0] s; begin case (n) ARMS endcase f = s; end endfunction",
        "function [6:0] f(input [1:0] n); reg [6:0] s; begin case (n) ARMS endcase f = s; end endfunction wire [6:0] t = f(d);"
      })
  void aSevenSegmentDecoderOpensAsRows(String code) {
    String arms = "0: s = 'b1000000; 1: s = 'b1111001; 2: s = 'b0100100; 3: s = 'b0110000;";
    Imports found =
        Imports.of(
            "seg.v",
            "module seg(input [1:0] d, output reg [6:0] s); "
                + code.replace("ARMS", arms)
                + " endmodule");

    assertThat(bits(found.sprite())).isEqualTo("#oooooo ####oo# o#oo#oo o##oooo");
  }

  @Test
  void aCaseOfCasesInAFunctionIsAFont() {
    Font font = ShippedFont.named("font");
    StringBuilder code =
        new StringBuilder(
            "module m; function lit(input [6:0] c, input [2:0] x, y); reg [7:0] row; begin case (c)\n");
    for (int c = '0'; c <= 'Z'; c++) {
      int[] rows = font.glyphOrBlank(c).rows().stream().mapToInt(Number::intValue).toArray();
      code.append(
          IntStream.range(0, 8)
              .mapToObj(y -> "%d: row = 8'h%02X;".formatted(y, rows[y]))
              .collect(Collectors.joining(" ", c + ": case (y) ", " endcase\n")));
    }
    code.append("endcase lit = row[7 - x]; end endfunction endmodule");

    assertThat(Imports.of("m.v", code.toString()).font().glyphOrBlank('F').rows())
        .isEqualTo(font.glyphOrBlank('F').rows());
  }
}
