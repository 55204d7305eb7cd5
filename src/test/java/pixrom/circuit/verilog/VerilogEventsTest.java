package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a design prints, loads and is told. */
class VerilogEventsTest {
  @Test
  void displayAndAssertionsAndStop() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input clk);
              reg [7:0] n = 9;
              initial $display("%s %0.1f %m%%", "start", 1.25 * 2, n);
              always @(posedge clk) begin
                n <= n + 1;
                if (n == 10) $display("%d %0d %h %b %4d", n, n, n, n[1:0], -8'sd3);
                assert (n != 11);
                if (n == 12) $stop;
              end
            endmodule""");
    assertThat(run.tick(4).heard)
        .containsExactly(
            "PRINT 3 start 2.5 %  9",
            "PRINT 6  10 10 0a 10   -3",
            "COMPLAINT 7 an assertion failed",
            "STOP 8 the design called $stop");
  }

  @Test
  void aStrayReadGivesZeroAndAStrayWriteIsDropped() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input clk, input [2:0] at, output [3:0] y, guarded, first);
              reg [3:0] m [1:5];
              always @(posedge clk) m[at] <= 7;
              assign y = m[at];
              assign guarded = at >= 1 && at <= 5 ? m[at] : 1, first = m[1] | m[2];
            endmodule""");
    assertThat(run.set("at", 6).tick(1).get("y")).isZero();
    assertThat(run.get("first")).isZero();
    assertThat(run.set("at", 5).tick(1).get("y")).isEqualTo(7);
    assertThat(run.heard.stream().map(line -> line.substring(0, line.indexOf(" an index of m"))))
        .containsOnly("STRAY_READ 4", "STRAY_WRITE 3");
  }

  private static VerilogRun loading(String memory, String call, String file) {
    return VerilogRun.of(
        "module top(output [15:0] y); %s\ninitial %s;\nendmodule".formatted(memory, call),
        Map.of("a.mem", file));
  }

  @Test
  void memoryFiles() {
    String rising = "reg [3:0] m [0:3]; assign y = {m[0], m[1], m[2], m[3]};";
    String falling = rising.replace("0:3", "3:0");
    String rows = "reg [3:0] m [1:0][2]; assign y = {m[0][0], m[0][1], m[1][0], m[1][1]};";
    String read = "$readmemh(\"a.mem\", m)";
    assertThat(loading(rising, read, "1 // one\r\n/* */ 2_\n@3 F").get("y")).isEqualTo(0x120f);
    assertThat(loading(falling, read, "1,2,x,4").get("y")).isEqualTo(0x1204);
    assertThat(loading(rows, read, "1 2 3 4").get("y")).isEqualTo(0x1234);
    assertThat(loading(rising, "$readmemb(\"a.mem\", m, 2, 1)", "11 101").get("y"))
        .isEqualTo(0x0530);
    assertThat(loading(rising, "begin m[3] = 9; " + read + "; m[0]++; end", "1").get("y"))
        .isEqualTo(0x2009);
    assertThat(loading(rising, read, "1 2 3 4 5").heard)
        .containsExactly("TOLERATED 2 a.mem has 1 more word than the memory takes");
    assertThat(loading(rising, read, "1\nred").heard)
        .singleElement()
        .asString()
        .contains("2 \"r\"");
  }

  @Test
  void aMissingMemoryFileIsAnEventAndNoRefusal() {
    VerilogRun run =
        loading("reg [3:0] m [4]; assign y = m[1] + 1;", "$readmemh(\"C:\\new\\b.mem\", m)", "");
    assertThat(run.get("y")).isEqualTo(1);
    assertThat(run.heard)
        .containsExactly("MISSING_FILE 2 the memory file C:\\new\\b.mem was not found");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* ram_init_file = \"a.mif\" *) reg [3:0] m [0:1];",
        "reg [3:0] m [1:0] /* synthesis ram_init_file = \" a.mif\" */;"
      })
  void quartusFillsAMemoryFromAnAttribute(String memory) {
    String mif =
        "WIDTH=4; DEPTH=2; ADDRESS_RADIX=UNS; DATA_RADIX=UNS; CONTENT BEGIN 0:1; 1:10; END;";
    String source = "module top(output [7:0] y); %s assign y = {m[0], m[1]}; endmodule";
    assertThat(VerilogRun.of(source.formatted(memory), Map.of("a.mif", mif)).get("y"))
        .isEqualTo(0x1a);
  }
}
