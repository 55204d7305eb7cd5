package pixrom.sim.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/**
 * Writes {@code wiring.v}, which joins a design to either Verilog bench, and its inputs' levels.
 */
final class VerilogWiring {
  private static final String LEVELS = "pixrom_levels.hex";

  private VerilogWiring() {}

  /** Writes the module, and returns its file's name. */
  static String write(Job job, Stimulus stimulus) throws IOException {
    List<String> declarations = new ArrayList<>();
    List<String> connections = new ArrayList<>();
    stimulus.clocks().forEach(clock -> connections.add(connection(clock, "clock")));
    for (int n = 0; n < stimulus.inputs().size(); n++) {
      TopPort port = stimulus.inputs().get(n).port();
      declarations.add(
          "wire %s in_%s = resetting ? levels[%s] : levels[%s];"
              .formatted(range(port), n, 2 * n, 2 * n + 1));
      if (port.kind() == TopPort.Kind.LOGIC) {
        connections.add(connection(port, "in_" + n));
      }
    }
    List<TopPort> outputs = job.cable().wires().stream().map(Bit::port).distinct().toList();
    for (int n = 0; n < outputs.size(); n++) {
      declarations.add("wire " + range(outputs.get(n)) + " out_" + n + ";");
      connections.add(connection(outputs.get(n), "out_" + n));
    }
    return job.write(
        "wiring.v",
        Map.of(
            "levels", LEVELS,
            "lastLevel", Integer.toString(2 * stimulus.inputs().size()),
            "declarations", String.join("\n  ", declarations),
            "connections", String.join(",\n    ", connections),
            "wires", concatenation(job.cable().wires(), outputs)));
  }

  /** Neighbouring bits of a port are selected together, which Icarus runs much faster. */
  private static String concatenation(List<Bit> wires, List<TopPort> outputs) {
    StringJoiner parts = new StringJoiner(", ").add(Integer.SIZE - wires.size() + "'b0");
    int high = wires.size() - 1;
    for (int low = high; low >= 0; low--) {
      Bit bit = wires.get(low);
      Bit next = wires.get(Math.max(0, low - 1));
      if (!next.port().equals(bit.port()) || next.position() != bit.position() - 1) {
        parts.add(
            "out_"
                + outputs.indexOf(bit.port())
                + "["
                + wires.get(high).index()
                + ":"
                + bit.index()
                + "]");
        high = low - 1;
      }
    }
    return parts.toString();
  }

  /** The space ends an escaped name. */
  private static String connection(TopPort port, String wire) {
    return "." + port.name() + " (" + wire + ")";
  }

  private static String range(TopPort port) {
    return port.range()
        .map(range -> "[" + range.left() + ":" + range.right() + "]")
        .orElse(port.vector() ? "[63:0]" : "[0:0]");
  }

  /** One word more than the inputs need is written, since a memory cannot be empty. */
  static void writeLevels(Job job, Stimulus stimulus) throws IOException {
    StringBuilder words = new StringBuilder();
    for (Stimulus.Input input : stimulus.inputs()) {
      words.append(Long.toHexString(stimulus.value(input, true))).append('\n');
      words.append(Long.toHexString(stimulus.value(input, false))).append('\n');
    }
    Files.writeString(job.copy().folder().resolve(LEVELS), words + "0\n");
  }
}
