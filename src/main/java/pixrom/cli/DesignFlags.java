package pixrom.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pixrom.model.Parameter;
import pixrom.sim.RunOptions;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.ButtonPress;

/** The options of {@code check} and {@code play} that say what runs, and with which presses. */
final class DesignFlags {
  @Option(
      names = "--top",
      paramLabel = "UNIT",
      order = 1,
      description = "The entity or module to simulate; in a .vcd, the scope to read.")
  private @Nullable String top;

  @Option(
      names = "--clock-mhz",
      paramLabel = "N",
      order = 2,
      description =
          "The clock's rate. Default: from --board, the constraints, a .vcd's times or the port's name.")
  private @Nullable Double clockMhz;

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      order = 3,
      description = "The board whose clock drives the design; `pixrom boards` lists them.")
  private @Nullable String board;

  @Option(
      names = "--simulator",
      paramLabel = "NAME",
      order = 9,
      description =
          "builtin, ghdl, verilator or icarus. Default: builtin, and an installed one for what that"
              + " refuses. Only builtin can be played.")
  private @Nullable Simulator simulator;

  @Option(
      names = "--press",
      paramLabel = "INPUT@A-B",
      order = 31,
      description =
          "Holds a button through frames A to B, counted from 0: btnR@0-30, 'KEY[0]@5', or"
              + " key:space@2-4 on a PS/2 keyboard. May be repeated.")
  private List<String> presses = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      order = 32,
      description =
          "Sets a generic or a parameter of the top, or further in with UNIT.NAME or"
              + " INSTANCE.NAME. May be repeated.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--define",
      paramLabel = "NAME[=VALUE]",
      order = 33,
      description = "Defines a Verilog macro. May be repeated.")
  private List<String> defines = new ArrayList<>();

  Optional<String> top() {
    return Optional.ofNullable(top);
  }

  OptionalDouble clockHz() {
    return clockMhz == null ? OptionalDouble.empty() : OptionalDouble.of(clockMhz * 1e6);
  }

  @Nullable String board() {
    return board;
  }

  Optional<Simulator> simulator() {
    return Optional.ofNullable(simulator);
  }

  RunOptions runOptions(int skip, Optional<List<String>> signals) {
    return new RunOptions(
        skip,
        presses.stream().map(ButtonPress::parse).toList(),
        RunOptions.settings(parameters, Parameter.PARAM),
        RunOptions.settings(defines, Parameter.DEFINE),
        signals);
  }

  /** The values as text, which is how they reach a played design's process. */
  Map<Parameter, List<String>> asText() {
    Map<Parameter, List<String>> options = new EnumMap<>(Parameter.class);
    options.put(Parameter.TOP, top().stream().toList());
    options.put(Parameter.CLOCK_MHZ, Stream.ofNullable(clockMhz).map(DesignFlags::plain).toList());
    options.put(Parameter.BOARD, Stream.ofNullable(board).toList());
    options.put(Parameter.SIMULATOR, simulator().map(Simulator::name).stream().toList());
    options.put(Parameter.PRESS, List.copyOf(presses));
    options.put(Parameter.PARAM, List.copyOf(parameters));
    options.put(Parameter.DEFINE, List.copyOf(defines));
    return options;
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }
}
