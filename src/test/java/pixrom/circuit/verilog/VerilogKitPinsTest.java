package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.circuit.Circuit;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.engine.Clock;
import pixrom.engine.Engine;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/** The engine and Icarus give the same pins at every clock of our own kits. */
@Tag("long")
class VerilogKitPinsTest {
  private static final int CLOCKS = 450_000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "coin, icebreaker",
    "text-game, icebreaker",
    "colour-bars, de10-lite",
    "red-square, basys3",
    "bird, zedboard"
  })
  void agree(String sample, String board) throws IOException {
    String project = "samples/" + sample + ".pixrom";
    Pixrom.run("kit", project, "--board", board, "--lang", "verilog", "-o", folder).ok();
    Path rtl = folder.resolve("rtl");
    List<HdlText> sources;
    try (Stream<Path> files = Files.list(rtl)) {
      sources = files.filter(f -> f.toString().endsWith(".v")).map(f -> read(f)).toList();
    }
    TextFinder finder = (name, from) -> Optional.of(read(rtl.resolve(name)));
    VerilogUnits units = VerilogUnits.parse(sources, Map.of(), finder);
    Elaboration elaboration = new Elaboration(request -> units.find(request.unit()), finder);
    List<Signal> inputs = new ArrayList<>();
    List<Signal> outputs = new ArrayList<>();
    for (UnitPort port : elaboration.top(units.find("vga_top").orElseThrow(), List.of())) {
      (port.direction() == UnitPort.Direction.IN ? inputs : outputs).add(port.signal());
    }
    inputs.forEach(elaboration.circuit()::input);
    List<String> ours = changes(elaboration.circuit(), inputs.get(0), outputs);
    assertThat(ours).hasSizeGreaterThan(200).isEqualTo(icarus(rtl, sources, inputs, outputs));
  }

  private static HdlText read(Path file) {
    try {
      return new HdlText(file.getFileName().toString(), Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each clock at which the pins change, with their new value. */
  private static List<String> changes(Circuit circuit, Signal clock, List<Signal> outputs) {
    Node pins = Node.concat(outputs.stream().map(Signal::read).toList());
    Netlist netlist = Netlist.link(circuit, pins, List.of());
    List<Clock> clocks = List.of(new Clock(clock, 1e6));
    List<String> changes = new ArrayList<>();
    long[] clockAndPins = {0, -1};
    Engine.start(netlist, clocks, netlist.pins().value(), Machine.Listener.NONE)
        .run(
            CLOCKS,
            (ticks, value) -> {
              if (value != clockAndPins[1]) {
                changes.add(clockAndPins[0] + " " + value);
              }
              clockAndPins[0] += ticks;
              clockAndPins[1] = value;
            });
    return changes;
  }

  private static List<String> icarus(
      Path rtl, List<HdlText> sources, List<Signal> inputs, List<Signal> outputs)
      throws IOException {
    String connections =
        inputs.stream()
            .map(input -> "." + input.name() + (input == inputs.get(0) ? "(clk)" : "(0)"))
            .collect(Collectors.joining(", "));
    String pins = outputs.stream().map(o -> "dut." + o.name()).collect(Collectors.joining(", "));
    Files.writeString(
        rtl.resolve("bench.v"),
        """
        module bench;
          reg clk = 0; reg [63:0] last = -1; integer n;
          wire [63:0] pins = {%s};
          vga_top dut(%s);
          initial for (n = 0; n < %d; n = n + 1) begin
            #1 clk = 1; #1 clk = 0;
            #1 if (pins !== last) $display("%%0d %%0d", n, pins);
            last = pins;
          end
        endmodule
        """
            .formatted(pins, connections, CLOCKS));
    Stream<String> command = Stream.of("iverilog", "-o", "sim", "bench.v");
    Programs.run(rtl, Stream.concat(command, sources.stream().map(HdlText::name)).toArray()).ok();
    return Programs.run(rtl, "vvp", "-n", "sim").ok().lines().toList();
  }
}
