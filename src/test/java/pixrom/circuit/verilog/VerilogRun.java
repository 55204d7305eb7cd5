package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;

/** Elaborates the module "top" of a source, and runs it. */
final class VerilogRun {
  final List<String> heard = new ArrayList<>();
  final Circuit circuit;
  final Map<String, UnitPort> ports = new LinkedHashMap<>();
  final Netlist netlist;
  private final Machine machine;

  VerilogRun(
      String source,
      Map<String, String> files,
      Map<String, String> defines,
      List<Instantiation.Setting> settings) {
    TextFinder finder =
        (name, from) -> Optional.ofNullable(files.get(name)).map(text -> new HdlText(name, text));
    VerilogUnits units = VerilogUnits.parse(List.of(new HdlText("top.v", source)), defines, finder);
    Elaboration elaboration =
        new Elaboration(request -> units.find(request.unit()), finder, VendorLibrary.INIT_FILES);
    circuit = elaboration.circuit();
    List<Signal> watched = new ArrayList<>();
    for (UnitPort port : elaboration.top(units.find("top").orElseThrow(), settings)) {
      ports.put(port.name(), port);
      if (port.direction() == UnitPort.Direction.IN) {
        circuit.input(port.signal());
      } else {
        watched.add(port.signal());
      }
    }
    netlist = Netlist.link(circuit, watched);
    machine =
        new Interpreter(
            netlist,
            (event, message) ->
                heard.add(event.kind() + " " + event.place().line() + " " + message));
    machine.settle();
  }

  static VerilogRun of(String source) {
    return of(source, Map.of());
  }

  static VerilogRun of(String source, Map<String, String> files) {
    return new VerilogRun(source, files, Map.of(), List.of());
  }

  VerilogRun set(String input, long value) {
    Signal signal = ports.get(input).signal();
    machine.set(signal, Bits.of(signal.width(), value));
    machine.settle();
    return this;
  }

  VerilogRun tick(int times) {
    for (int n = 0; n < times; n++) {
      set("clk", 1).set("clk", 0);
    }
    return this;
  }

  long get(String output) {
    return machine.read(netlist.valueOf(ports.get(output).signal())).toLong();
  }
}
