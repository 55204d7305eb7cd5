package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Netlist;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;

/** Damaged sources are elaborated or refused. Nothing else is thrown. */
class VerilogFuzzTest {
  private static final String SOURCE =
      """
      `define TWICE(v, n = 2) ((v) * n)
      package p; typedef enum logic [1:0] {A, B = 2, C} e_t;
        typedef struct packed { e_t e; logic signed [3:0] n; } s_t;
        localparam s_t ROM [2] = '{'{A, 1}, '{e: C, default: '1}};
        function automatic int f(int a, b = 1); if (a > 3) return b; f = a ** b; endfunction
      endpackage
      interface link(input c); logic [3:0] d; modport m(output d, input c); endinterface
      module leaf #(parameter W = 2, real R = 1.5, string S = "s", type T = bit)
          (link.m l, input [W-1:0] a, inout z, output T q);
        assign l.d = {2{a}}, z = a[0] ? 1'bz : 1'b0; xor g(q, a[0], a[1]);
        initial $display("%d %s %f", W, {S, "t"}, R * 2);
      endmodule
      module top import p::*; (input clk, rst, input [7:0] x, output reg [7:0] y, output w);
        reg [7:0] m [0:3][2]; s_t s; link l(clk); tri1 z; wire [1:0] two; integer k;
        initial begin $readmemh("m", m, 0, 3); for (k = 0; k < 2; k = k + 1) m[k][1] = k; end
        for (genvar i = 0; i < 2; i++) begin : g if (i) assign two[i] = ^x; else buf (two[i], rst); end
        leaf #(.W(2)) u(l, two, z, w); defparam u.R = 2.5;
        task t(output [3:0] o); o = $clog2(x) + $bits(s_t) + $size(m, 2); endtask
      `ifdef NO `else
        always_ff @(posedge clk or posedge rst) if (rst) y <= '0; else begin : b
          automatic int v = `TWICE(f(x)) / 3 >>> 1;
          s = ROM[x[0]]; t(s.n); s.e = s.e.next(1);
          casez (x) 8'b1???_0000, 5: y[x[2:0] +: 2] <= 2'(v); l.d: disable b;
            default: {y[7:4], m[x][0][3:0]} <= x inside {[1:3], 9} ? {<<2{x}} : signed'(s); endcase
          foreach (m[i, j]) if (m[i][j] == 8'hx1) break; repeat (2) v -= x[7 -: 3] % 2;
          assert (x < 2.5) else $error("%h", x);
        end
      `endif
      endmodule
      """;

  private static final String[] ODD =
      "0 -1 1.5 65 2147483647 -2147483648 'x 4'bz \"\" {0{x}} '{0} m s l g u ROM e_t f t real [] $ `"
          .split(" ");

  @Test
  void theUndamagedSourceIsAccepted() {
    assertThat(elaborate(SOURCE)).isTrue();
  }

  @Test
  void briefly() {
    fuzz(1, 400);
  }

  @Tag("long")
  @Test
  void atLength() {
    fuzz(2, 5000);
  }

  private static void fuzz(long seed, int turns) {
    Random random = new Random(seed);
    // A loop's header stays whole, since an endless loop takes seconds to refuse.
    List<String> tokens =
        Pattern.compile(
                "for \\([^)]*\\)|[`$]?\\w+(?:['.]\\d[\\w?]*|'[bh][\\w?]*)?\\s*|\"[^\"]*\"|\\S\\s*")
            .matcher(SOURCE)
            .results()
            .map(match -> match.group())
            .toList();
    Map<String, String> crashes = new TreeMap<>();
    int accepted = 0;
    for (int turn = 0; turn < turns; turn++) {
      List<String> damaged = new ArrayList<>(tokens);
      int at = random.nextInt(tokens.size());
      boolean word = Character.isLetterOrDigit(tokens.get(at).charAt(0));
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(word ? 12 : 4)) {
        case 0 -> damaged.remove(at);
        case 1 -> damaged.add(at, other);
        case 2 -> damaged.subList(at, damaged.size()).clear();
        case 3, 4, 5 -> damaged.set(at, " " + other + " ");
        default -> damaged.set(at, " " + ODD[random.nextInt(ODD.length)] + " ");
      }
      try {
        accepted += elaborate(String.join("", damaged)) ? 1 : 0;
      } catch (RuntimeException crash) {
        int end = Math.min(damaged.size(), at + 6);
        crashes.putIfAbsent(
            crash.getClass() + " " + Stream.of(crash.getStackTrace()).limit(5).toList(),
            String.join("", damaged.subList(Math.max(0, at - 6), end)) + "\n");
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(accepted).isBetween(turns / 50, turns / 2);
  }

  private static boolean elaborate(String source) {
    TextFinder files = (name, from) -> Optional.of(new HdlText(name, "1 2 @2 ff"));
    VerilogUnits units = VerilogUnits.parse(List.of(new HdlText("a.sv", source)), Map.of(), files);
    Elaboration elaboration = new Elaboration(request -> units.find(request.unit()), files);
    Optional<Definition> top = units.find("top");
    try {
      if (top.isPresent()) {
        List<UnitPort> ports = elaboration.top(top.get(), List.of());
        ports.stream()
            .filter(port -> port.direction() == UnitPort.Direction.IN)
            .forEach(port -> elaboration.circuit().input(port.signal()));
        Netlist.link(elaboration.circuit(), ports.stream().map(UnitPort::signal).toList());
      }
      return top.isPresent();
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage()).contains(", line ");
      return false;
    }
  }
}
