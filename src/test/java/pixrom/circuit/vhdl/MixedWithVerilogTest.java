package pixrom.circuit.vhdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.circuit.Generic;
import pixrom.circuit.Instantiation;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;

/** VHDL and Verilog instantiate each other, and generics can be set from outside. */
class MixedWithVerilogTest {
  private static final String SCALE =
      """
      library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;
      entity %s is
        generic (BY : natural := 1; MODE : string := "off"; FLIP : boolean := false; GAIN : real := 1.0);
        port (a : in unsigned(7 downto 0); spare : in natural := 2; y : out natural range 0 to 255);
      end;
      architecture rtl of %1$s is begin
        y <= (to_integer(a) * BY + MODE'length + boolean'pos(FLIP) * 100 + integer(GAIN * 10.0)) mod 256;
      end;
      """;

  private static VhdlRun run(String vhdl, String verilog, List<Instantiation.Setting> settings) {
    VerilogUnits units =
        VerilogUnits.parse(List.of(new HdlText("other.v", verilog)), Map.of(), TextFinder.NONE);
    return new VhdlRun(vhdl, Map.of(), request -> units.find(request.unit()), settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | u : entity work.adder generic map (N => 3, TAG => "on") port map (d => a, q => y, go => '1');
          signal n : natural range 0 to 255; | u : adder generic map (3, "on") port map (a, '1', n); y <= to_unsigned(n, 8);
          component ADDER generic (n : integer := 3; tag : string := "on"); port (q : out unsigned(7 downto 0); go : in bit := '1'; d : in unsigned(0 to 7)); end component; | u : adder port map (y, d => a);
          """)
  void vhdlUsesVerilog(String declarations, String statements) {
    String verilog =
        "module adder #(parameter N = 1, TAG = \"off\") (input [7:0] d, input go, output [7:0] q);"
            + " assign q = go && TAG == \"on\" ? d + N : 0; endmodule";

    assertThat(run(VhdlRun.top(declarations, statements), verilog, List.of()).at(4)).isEqualTo(7);
  }

  @Test
  void anAttributeCanSetUpAPrimitive() {
    String vhdl =
        VhdlRun.top(
            "attribute INIT_00 : string; attribute INIT_00 of u : label is \"10\";",
            "u : prim port map (q => y);");
    String verilog =
        "module prim #(parameter INIT_00 = 0) (output [7:0] q); assign q = INIT_00; endmodule";

    assertThat(run(vhdl, verilog, List.of()).get("y")).isEqualTo(16);
  }

  @Test
  void verilogUsesVhdl() {
    String verilog =
        "module top(input [7:0] a, output [7:0] y);"
            + " Scale #(.by(3), .MODE(\"fast!\"), .FLIP(1), .GAIN(0.2)) u(.a(a), .y(y)); endmodule";

    assertThat(run(SCALE.formatted("scale"), verilog, List.of()).at(4)).isEqualTo(12 + 5 + 100 + 2);
  }

  @Test
  void theTopsGenericsCanBeSet() {
    List<Instantiation.Setting> settings =
        List.of(
            new Instantiation.Setting("by", Generic.of(5)),
            new Instantiation.Setting("Flip", new Generic.Text("TRUE")));

    assertThat(run(SCALE.formatted("top"), "", settings).at(2)).isEqualTo(10 + 3 + 100 + 10);
    assertThatThrownBy(
            () ->
                run(
                    SCALE.formatted("top"),
                    "",
                    List.of(new Instantiation.Setting("speed", Generic.of(1)))))
        .hasMessageContaining("top has no generic speed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''",
        "component lpm_mux generic (lpm_size, lpm_width, lpm_widths : natural); port (data : in std_logic_2d(lpm_size - 1 downto 0, lpm_width - 1 downto 0); sel : in std_logic_vector(0 downto 0); result : out std_logic_vector(1 downto 0)); end component;"
      })
  void intelsMultiplexerTakesAMatrix(String component) {
    String vhdl =
        "library lpm; use lpm.lpm_components.all; "
            + VhdlRun.top(
                "signal m : std_logic_2d(1 downto 0, 1 downto 0); signal r : std_logic_vector(1 downto 0);"
                    + component,
                """
        m(0, 0) <= '1'; m(0, 1) <= '0'; m(1, 0) <= '0'; m(1, 1) <= '1'; y <= resize(unsigned(r), 8);
        u : lpm_mux generic map (lpm_size => 2, lpm_width => 2, lpm_widths => 1)
          port map (data => m, sel => std_logic_vector(a(0 downto 0)), result => r);""");
    VhdlRun run =
        new VhdlRun(
            vhdl,
            Map.of(),
            new VendorLibrary(List.of()).around(request -> Optional.empty()),
            List.of());

    assertThat(List.of(run.at(0), run.at(1))).containsExactly(1L, 2L);
  }
}
