package pixrom.circuit.schematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.circuit.RunningUnit;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;

class SchematicUnitTest {
  private static final String VERILOG =
      """
      module add #(parameter N = 4, parameter [3:0] K = 0) (input [N-1:0] x, output [N-1:0] y);
        assign y = x + K;
      endmodule
      module AND2(input a, output z); assign z = !a; endmodule""";

  private final StringBuilder sheet =
      new StringBuilder("/* a (note */\r\n(header \"graphic\" (version \"1.4\"))\n");

  /** Everything lies on one row, so a spot is one number. */
  private void pin(String way, String name, int spot) {
    sheet.append(
        "(pin (%s) (rect %d 0 0 0) (text \"PIN\") (text \"%s\") (pt 8 0))\n"
            .formatted(way, spot - 8, name));
  }

  private void line(int from, int to, String label, boolean bus) {
    String text = label.isEmpty() ? "" : "(text \"" + label + "\")";
    sheet.append(
        "(connector %s (pt %d 0) (pt %d 0) %s)\n".formatted(text, from, to, bus ? "(bus)" : ""));
  }

  /** Ports are written as {@code name<spot} for an input and {@code name>spot} for an output. */
  private void symbol(String unit, String ports, String... parameters) {
    sheet.append("(symbol (rect 100 0 0 0) (text \"" + unit + "\") (text \"inst\")\n");
    for (String port : ports.split(" ", -1)) {
      String[] parts = port.split("[<>]", -1);
      sheet.append(
          "(port (pt %d 0) (%s) (text \"%s\"))"
              .formatted(
                  Integer.parseInt(parts[1]) - 100,
                  port.contains("<") ? "input" : "output",
                  parts[0]));
    }
    Arrays.stream(parameters).forEach(each -> sheet.append("(parameter " + each + ")"));
    sheet.append(")\n");
  }

  private SchematicUnit unit() {
    return new SchematicUnit(new HdlText("rtl/Top.bdf", sheet.toString()));
  }

  private RunningUnit run() {
    VerilogUnits units =
        VerilogUnits.parse(List.of(new HdlText("add.v", VERILOG)), Map.of(), TextFinder.NONE);
    return new RunningUnit(unit(), request -> units.find(request.unit()));
  }

  @Test
  void linesConnectByTheirEndsAndByTheirNames() {
    pin("input", "a[3..0]", 1);
    line(1, 2, "", true);
    line(3, 2, "", true);
    symbol(
        "add",
        "x[N-1..0]<3 y[N-1..0]>4",
        "\"N\" \"2*2\" \"\"",
        "\"K\" \"0011\" \"\" (type \"PARAMETER_UNSIGNED_BIN\")");
    line(4, 5, "sum[3..0]", true);
    line(6, 7, "SUM0,sum[3..1]", true);
    pin("output", "turned[3..0]", 7);

    assertThat(run().set("a", 2).get("turned")).isEqualTo(0b1010);
    assertThat(unit().outline())
        .extracting(Outline::name, Outline::inputs, Outline::outputs)
        .containsExactly("Top", List.of("a"), List.of("turned"));
    assertThat(unit().uses()).containsExactly("add");
  }

  @Test
  void quartussOwnMuxNeedsNoSource() {
    pin("input", "d[3..0]", 1);
    pin("input", "s[1..0]", 2);
    symbol(
        "MUX",
        "data[WIDTH-1..0]<1 sel[WIDTHS-1..0]<2 result>3",
        "\"WIDTH\" \"4\" \"\"",
        "\"WIDTHS\" \"CEIL(LOG2(WIDTH))\" \"\"");
    pin("output", "y", 3);
    RunningUnit unit =
        new RunningUnit(unit(), new VendorLibrary(List.of()).around(request -> Optional.empty()));

    assertThat(unit.set("d", 0b0100).set("s", 2).get("y")).isEqualTo(1);
    assertThat(unit.set("s", 1).get("y")).isZero();
  }

  @Test
  void aBranchOfABusCarriesWhatItNames() {
    pin("input", "rgb[5..0]", 1);
    line(1, 2, "", true);
    line(2, 3, "rgb[5..3]", true);
    line(2, 4, "rgb[2..0]", true);
    line(2, 5, "rgb[1]", false);
    pin("output", "r[2..0]", 3);
    pin("output", "g[2..0]", 4);
    pin("output", "one", 5);
    RunningUnit unit = run().set("rgb", 0b101_010);

    assertThat(List.of(unit.get("r"), unit.get("g"), unit.get("one"))).containsExactly(5L, 2L, 1L);
  }

  @Test
  void pinsThatShareANameAreOnePort() {
    pin("output", "led[0]", 1);
    pin("output", "led[2..1]", 2);
    symbol("GND", "1>1");
    symbol("VCC", "1>2");

    assertThat(run().get("led")).isEqualTo(0b110);
  }

  @ParameterizedTest
  @CsvSource({
    "AND2, 8",
    "NAND2, 7",
    "OR2, 14",
    "NOR2, 1",
    "XOR, 6",
    "XNOR, 9",
    "BAND2, 1",
    "BNOR2, 8"
  })
  void aGateOnABusIsARowOfGates(String gate, long table) {
    pin("input", "a[3..0]", 1);
    pin("input", "b[3..0]", 2);
    symbol("WIRE", "IN<3 OUT>4");
    symbol(gate, "IN1<1 IN2<2 OUT>3");
    pin("output", "y[3..0]", 4);

    assertThat(run().set("a", 0b1100).set("b", 0b1010).get("y")).isEqualTo(table);
  }

  @Test
  void aFlipFlopsOpenControlsDoNothing() {
    pin("input", "clk", 1);
    pin("input", "go", 2);
    symbol("VCC", "1>3");
    symbol("TFF", "CLK<1 CLRN<2 PRN<9 T<3 Q>4");
    pin("output", "q", 4);
    RunningUnit unit = run().set("go", 1);

    assertThat(unit.watch("q", 3)).containsExactly(1L, 0L, 1L);
    assertThat(unit.set("go", 0).get("q")).isZero();
  }

  @Test
  void aUsersUnitMayHaveAGatesName() {
    symbol("AND2", "a<1 z>2");
    pin("output", "y", 2);

    assertThat(run().get("y")).isOne();
  }

  @Test
  void refusesWithTheLine() {
    pin("input", "a[2..0]", 1);
    symbol("add", "x[3..0]<1");
    assertThatThrownBy(this::run)
        .hasMessageContaining("Top.bdf, line 4: x[3..0] of inst has 4 bits, and its wire has 3");

    sheet.append("(block (rect 0 0 1 1))");
    assertThatThrownBy(this::run)
        .hasMessageContaining("line 6: a block in a schematic is not supported");
  }

  @Test
  void aDamagedFileIsRefusedOrRuns() {
    aBranchOfABusCarriesWhatItNames();
    symbol("add", "x[N-1..0]<3 y[2..0]>8", "\"N\" \"LOG2(2^3)\" \"\"");
    String whole = sheet.toString();
    Random random = new Random(1);
    int refused = 0;
    for (int n = 0; n < 300; n++) {
      int at = random.nextInt(whole.length());
      sheet
          .replace(0, sheet.length(), whole)
          .replace(at, at + random.nextInt(4), "" + "()\"[].,9-".charAt(random.nextInt(9)));
      try {
        run();
      } catch (Refusal expected) {
        refused++;
      }
    }

    assertThat(refused).isBetween(60, 299);
  }

  @Test
  void aSymbolMayBeOlderThanItsUnit() {
    pin("input", "a[2..0]", 1);
    symbol("add", "x[2..0]<1 y[2..0]>2", "\"GONE\" \"7\" \"\"", "\"k\" \"2\" \"\"");
    pin("output", "y[2..0]", 2);
    RunningUnit unit = run();

    assertThat(unit.set("a", 3).get("y")).isEqualTo(5);
    assertThat(unit.heard)
        .anyMatch(note -> note.contains("add has no parameter GONE"))
        .anyMatch(note -> note.contains("has 4 bits, and its symbol 3"));
  }

  @Test
  void anInputThatTheUnitHasLostIsLeftOut() {
    pin("input", "a[3..0]", 1);
    pin("input", "b", 3);
    symbol("add", "x[3..0]<1 gone<3 y[3..0]>2");
    pin("output", "y[3..0]", 2);
    RunningUnit unit = run();

    assertThat(unit.set("a", 3).get("y")).isEqualTo(3);
    assertThat(unit.heard).singleElement().asString().contains("add has no input gone");
  }

  @Test
  void anInputThatMayHaveBeenRenamedIsRefused() {
    pin("input", "a[3..0]", 1);
    symbol("add", "old[3..0]<1 y[3..0]>2");
    pin("output", "y[3..0]", 2);

    assertThatThrownBy(this::run).hasMessageContaining("add has no port old");
  }

  @Test
  void aLostPllIsKnownByItsSymbolsPorts() {
    pin("input", "clk", 1);
    symbol("video_25", "refclk<1 outclk_0>2");
    pin("output", "c", 2);
    RunningUnit unit =
        new RunningUnit(unit(), new VendorLibrary(List.of()).around(request -> Optional.empty()));

    assertThat(unit.circuit.madeClocks()).first().returns(0.5, clock -> clock.ratio());
  }

  @Test
  void aBlockThatIsJoinedToNothingIsLeftOut() {
    pin("input", "a", 1);
    pin("output", "y", 1);
    sheet.append("(block (rect 0 0 1 1) (text \"idea\") (block_io \"clk\" (input)))");

    assertThat(run().set("a", 1).get("y")).isEqualTo(1);
  }

  @Test
  void aSingleWireTakesTheLowestOfARowOfGates() {
    pin("input", "a[2..0]", 1);
    symbol("NOT", "IN<1 OUT>2");
    pin("output", "y", 2);

    RunningUnit unit = run();

    assertThat(unit.set("a", 6).get("y")).isOne();
    assertThat(unit.heard).singleElement().asString().contains("takes the lowest");
  }
}
