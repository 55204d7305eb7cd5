package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.Rgb444;
import pixrom.testing.Programs;

/** Modules of different latencies stay in step, as Icarus runs them. */
class DrawingChainTest {
  /** Draws the colour N where x is N, TAKES pixels later. */
  private static final String DOT =
      """
      module dot #(parameter N = 0, parameter TAKES = 1) (
        input wire clk, tick, input wire [15:0] x, y, input wire [11:0] behind, output wire [11:0] color);
        reg [TAKES:1] hit = 0;
        always @(posedge clk) hit <= {hit, x == N};
        assign color = hit[TAKES] ? N : behind;
      endmodule
      module bench;
        reg clk = 0;
        reg [15:0] x = 0;
        wire [11:0] color;
        chain dut (.clk(clk), .tick(1'b1), .x(x), .y(16'd0), .color(color));
        initial repeat (40) begin
          #1 if (color != 0) $write("%0d@%0d ", color, x);
          clk = 1;
          #1 clk = 0;
          x = x + 1;
        end
      endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "5 5, 5",
    "5 8, 8",
    "8 5, 8",
    "5 8 2 5 9 9, 9",
    "7 5 5 5 5 5 5 5 5 7, 8",
    "5 5 5 5 5 5 5 5 9, 9"
  })
  void eachThingShowsWhereItsBeamWas(String latencies, int total) throws IOException {
    WiringUnit unit = new WiringUnit("chain");
    unit.input(Nets.CLK, "");
    unit.input(Nets.TICK, "");
    unit.input(Nets.X, "");
    unit.input(Nets.Y, "");
    Names names = new Names(Language.VERILOG);
    DrawingChain chain = new DrawingChain(unit, Actual.color(new Rgb444(0)), names::claim);
    StringBuilder expected = new StringBuilder();
    String[] each = latencies.split(" ");
    for (int i = 0; i < each.length; i++) {
      int n = i + 1;
      int takes = Integer.parseInt(each[i]);
      KitModule dot = KitCatalogue.drawer("dot", takes).withGenerics("N", "TAKES");
      chain.prepareFor(dot);
      chain.add(dot, "dot" + n, draw -> draw.generic("N", n).generic("TAKES", takes));
      expected.append(n).append('@').append(n + total).append(' ');
    }
    chain.finish();
    Dialect verilog = new VerilogKitDialect();
    Files.writeString(
        folder.resolve("all.v"),
        verilog.source(unit).toText() + verilog.fixed(KitCatalogue.PIPE_STAGE).toText() + DOT);

    Programs.run(folder, "iverilog", "-s", "bench", "-o", "all.vvp", "all.v").ok();

    assertThat(chain.latency()).isEqualTo(total);
    assertThat(Programs.run(folder, "vvp", "all.vvp").ok()).isEqualTo(expected.toString());
  }
}
