package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitLibrary;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.TextFinder;
import pixrom.syntax.vhdl.VhdlSyntax;

/** Elaborates the entity "top" of a source, and runs it. */
final class VhdlRun {
  final List<String> heard = new ArrayList<>();
  final Circuit circuit;
  final Map<String, Signal> ports = new LinkedHashMap<>();
  final List<Signal> outputs = new ArrayList<>();
  final Netlist netlist;
  private final Machine machine;

  VhdlRun(
      String source,
      Map<String, String> files,
      UnitLibrary others,
      List<Instantiation.Setting> settings) {
    TextFinder finder =
        (name, from) -> Optional.ofNullable(files.get(name)).map(text -> new HdlText(name, text));
    VhdlLibrary library = library(source);
    Elaboration elaboration =
        new Elaboration(library.orElse(others), finder, VendorLibrary.INIT_FILES);
    circuit = elaboration.circuit();
    Definition top =
        library
            .find("top")
            .or(
                () ->
                    others.find(
                        new Instantiation(
                            "top", circuit.top(), List.of(), List.of(), Place.NOWHERE)))
            .orElseThrow(() -> Place.NOWHERE.mistake("there is no top", "Add it."));
    for (UnitPort port : elaboration.top(top, settings)) {
      ports.put(port.name(), port.signal());
      if (port.direction() == UnitPort.Direction.IN) {
        circuit.input(port.signal());
      } else {
        outputs.add(port.signal());
      }
    }
    netlist = Netlist.link(circuit, outputs);
    machine =
        new Interpreter(
            netlist,
            (event, message) ->
                heard.add(event.kind() + " " + event.place().line() + " " + message));
    machine.settle();
  }

  static VhdlLibrary library(String source) {
    return new VhdlLibrary(List.of(VhdlSyntax.parse(new HdlText("top.vhd", source))));
  }

  static VhdlRun of(String source, Map<String, String> files) {
    return new VhdlRun(source, files, request -> Optional.empty(), List.of());
  }

  /**
   * A top with a clock, an input a and an output y of 8 bits. Its declarations start on line 2, and
   * its statements on the next.
   */
  static String top(String declarations, String statements) {
    return "library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;"
        + " entity top is port (clk : in std_logic; a : in unsigned(7 downto 0);"
        + " y : out unsigned(7 downto 0)); end; architecture rtl of top is\n"
        + declarations
        + " begin\n"
        + statements
        + " end;\n";
  }

  static VhdlRun of(String declarations, String statements) {
    return of(top(declarations, statements), Map.of());
  }

  VhdlRun set(String input, long value) {
    Signal signal = ports.get(input);
    machine.set(signal, Bits.of(signal.width(), value));
    machine.settle();
    return this;
  }

  VhdlRun tick(int times) {
    for (int n = 0; n < times; n++) {
      set("clk", 1).set("clk", 0);
    }
    return this;
  }

  long get(String output) {
    return machine.read(netlist.valueOf(ports.get(output))).toLong();
  }

  /** The output y for an input a. */
  long at(long a) {
    return set("a", a).get("y");
  }
}
