package pixrom.board.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.board.BoardPort;
import pixrom.circuit.Bits;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitLibrary;
import pixrom.circuit.netlist.Netlist;
import pixrom.engine.Clock;
import pixrom.engine.Engine;
import pixrom.engine.code.ProbeSink;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.Place;

/** Runs a kit's {@code vga_top} in our own engine. */
final class EnginePins {
  private EnginePins() {}

  /**
   * The pins from power-up on. Anything that the design reports fails here.
   *
   * @param pressAt the clock from which the button up is held; 0 is never
   */
  static PinRecord of(WrittenKit kit, UnitLibrary library, int clocks, int pressAt) {
    Elaboration elaboration =
        new Elaboration(
            library, (name, from) -> Optional.of(kit.read(name)), VendorLibrary.INIT_FILES);
    Map<String, Signal> ports = new HashMap<>();
    elaboration
        .top(
            elaboration.find(
                new Instantiation(
                    "vga_top", elaboration.circuit().top(), List.of(), List.of(), Place.NOWHERE)),
            List.of())
        .forEach(port -> ports.put(port.name(), port.signal()));
    elaboration.circuit().input(ports.get("clk"));
    List<BoardPort> controls =
        kit.board().pinout().ports().stream()
            .filter(port -> port.isControl() && ports.containsKey(port.id()))
            .toList();
    controls.forEach(port -> elaboration.circuit().input(ports.get(port.id())));
    Node pins =
        Node.concat(
            Stream.of("hsync", "vsync", "red", "green", "blue")
                .map(name -> ports.get(name).read())
                .toList());
    Netlist netlist = Netlist.link(elaboration.circuit(), pins, List.of());
    StringBuilder runs = new StringBuilder();
    ProbeSink sink =
        (ticks, value) ->
            runs.append(ticks)
                .append(' ')
                .append(Long.toBinaryString(value | 1L << pins.width()).substring(1))
                .append('\n');
    Engine engine =
        Engine.start(
            netlist,
            List.of(new Clock(ports.get("clk"), 1e6)),
            netlist.pins().value(),
            (event, message) -> runs.append(event.place()).append(message).append('\n'));
    controls.stream()
        .filter(BoardPort::isActiveLow)
        .forEach(port -> engine.set(ports.get(port.id()), Bits.of(1, 1)));
    engine.settle();
    sink.run(1, engine.read(netlist.pins().value()).toLong());
    if (pressAt > 0) {
      engine.run(pressAt - 1L, sink);
      engine.set(ports.get("btn_up"), Bits.of(1, 1));
    }
    engine.run(clocks - 1L - engine.ticks(), sink);
    return PinRecord.parse(
        runs.toString(), kit.stage(), kit.board().colorDepth(), kit.kit().clocking().divisor());
  }
}
