package pixrom.sim.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.sim.design.BuiltDesign;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.sim.wiring.TopPort;
import pixrom.syntax.Place;

/** Finds a design's ports to the memory chips of its board, and attaches an asynchronous SRAM. */
final class BoardMemory {
  private static final int FEWEST_ADDRESS_BITS = 14;
  private static final int MOST_ADDRESS_BITS = 22;
  private static final String OTHER_CHIP =
      "(?i).*(dram|ddr(?<!addr)|sdr|fl_|flash|lcd|otg|enet|gpio|hps).*";

  /** The names that each control has after an optional {@code SRAM_}. All are active low. */
  private static final Map<String, String> CONTROLS =
      Map.of(
          "we_n", "we|wr|wen|write(_?en(able)?)?",
          "oe_n", "oe|oen|rd|output_?en(able)?",
          "ce_n", "ce|cs|cen|chip_?(en(able)?|sel(ect)?)",
          "lb_n", "lb|lbe",
          "ub_n", "ub|ube");

  private final BuiltDesign design;
  private final List<String> assumptions = new ArrayList<>();

  BoardMemory(BuiltDesign design) {
    this.design = design;
    Optional<UnitPort> data =
        ports(UnitPort.Direction.INOUT, "(?i).*(dq|data|dio|db|_d|_io).*")
            .filter(port -> Set.of(8, 16, 32).contains(port.signal().width()))
            .findFirst();
    Optional<UnitPort> address =
        ports(UnitPort.Direction.OUT, "(?i).*(addr|adr|adress).*|.*ram_a|ad")
            .filter(port -> port.signal().width() >= FEWEST_ADDRESS_BITS)
            .findFirst();
    if (data.isPresent() && address.isPresent() && control("we_n").isPresent()) {
      attach(address.get(), data.get());
    }
  }

  private Stream<UnitPort> ports(UnitPort.Direction direction, String names) {
    Circuit circuit = design.elaboration().circuit();
    return design.ports().stream()
        .filter(port -> port.direction() == direction && port.name().matches(names))
        .filter(port -> !port.name().matches(OTHER_CHIP))
        .filter(
            port ->
                direction != UnitPort.Direction.OUT || !circuit.drivers(port.signal()).isEmpty());
  }

  private Optional<Node> control(String name) {
    return ports(
            UnitPort.Direction.OUT,
            "(?i)(o_?)?((s?ram|mem)_?)?n?_?(" + CONTROLS.get(name) + ")(_a)?(_?[nlb])?(_o)?")
        .filter(port -> port.signal().width() == 1)
        .map(port -> port.signal().read())
        .findFirst();
  }

  private void attach(UnitPort address, UnitPort data) {
    Circuit circuit = design.elaboration().circuit();
    int addressBits = Math.min(MOST_ADDRESS_BITS, address.signal().width());
    Definition chip = VendorLibrary.sram(addressBits, data.signal().width());
    Place place = data.signal().place();
    Instantiation request =
        new Instantiation(
            chip.name(), circuit.top().child("board_sram"), List.of(), List.of(), place);
    for (UnitPort port : design.elaboration().instantiate(chip, request)) {
      Signal pin = port.signal();
      switch (port.name()) {
        case "dq" -> circuit.join(pin, data.signal().read(), place);
        case "addr" -> circuit.drive(pin, address.signal().read().slice(0, addressBits), place);
        default -> circuit.drive(pin, control(port.name()).orElse(Node.FALSE), place);
      }
    }
    assumptions.add(
        "An asynchronous SRAM, cleared at power-up, is attached to %s and %s."
            .formatted(address.name(), data.name()));
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  /** The data port of an SDRAM that the design gives commands to. */
  static Optional<TopPort> sdram(List<TopPort> ports) {
    boolean commanded =
        ports.stream()
            .anyMatch(port -> port.used() && port.name().matches("(?i)(.*_)?n?ras(_?n)?(_.*)?"));
    return ports.stream()
        .filter(port -> commanded && port.width() >= Byte.SIZE)
        .filter(port -> port.name().matches("(?i).*(dram|ddr\\d?|sdr|mem).*(dq|data|_d)(_io)?"))
        .findFirst();
  }
}
