package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.engine.Engine;
import pixrom.testing.OtherSimulator;
import pixrom.testing.Programs;
import pixrom.testing.Result;

/**
 * In the interpreter and in the engine, random modules give what Icarus gives, on every bit that it
 * defines.
 */
class IcarusAgreementTest {
  private static final int STEPS = 12;

  private BiFunction<Path, Object[], Result> icarus = Programs::run;

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void expressions() throws IOException {
    compare(1, 500, RandomVerilog::addExpression);
  }

  @Test
  void statementsAndFunctions() throws IOException {
    compare(2, 40, RandomVerilog::addLogic);
  }

  @Test
  void registersAndMemories() throws IOException {
    compare(4, 30, RandomVerilog::addRegisters);
  }

  /** Among so many, some meet faults of Icarus 11 that Icarus 13 does not have. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {11, 12})
  void manyMore(int seed) throws IOException {
    icarus = OtherSimulator.ICARUS_13::run;
    compare(seed, 1500, RandomVerilog::addExpression);
    compare(seed, 100, RandomVerilog::addLogic);
    compare(seed, 100, RandomVerilog::addRegisters);
  }

  private void compare(long seed, int count, Consumer<RandomVerilog> part) throws IOException {
    RandomVerilog writer = new RandomVerilog(seed);
    IntStream.range(0, count).forEach(n -> part.accept(writer));
    String source = writer.module();
    VerilogRun run = VerilogRun.of(source);
    List<Signal> outputs =
        run.ports.values().stream()
            .filter(port -> port.direction() == UnitPort.Direction.OUT)
            .map(UnitPort::signal)
            .toList();
    List<Map<String, Bits>> steps = stimulus(new Random(seed));
    Files.writeString(folder.resolve("top.v"), source + bench(steps, outputs));
    run("iverilog", "-gstrict-expr-width", "-o", "sim", "top.v");
    List<String> expected = run("vvp", "-n", "sim").lines().toList();
    assertThat(expected).hasSize(steps.size() * outputs.size());
    assertThat(expected.stream().filter(line -> !line.contains("x")).count())
        .isGreaterThan(expected.size() * 2L / 3);
    List<Machine> machines =
        List.of(
            new Interpreter(run.netlist, Machine.Listener.NONE),
            Engine.start(run.netlist, Machine.Listener.NONE));
    for (Machine machine : machines) {
      Iterator<String> lines = expected.iterator();
      Map<String, String> wrong = new LinkedHashMap<>();
      machine.settle();
      for (Map<String, Bits> step : steps) {
        step.forEach((name, value) -> machine.set(run.ports.get(name).signal(), value));
        machine.settle();
        for (Signal output : outputs) {
          String wanted = lines.next();
          Bits got = machine.read(run.netlist.valueOf(output));
          if (!agrees(wanted, got)) {
            String ours = got.unsigned().toString(2);
            wrong.putIfAbsent(output.name(), ours + " is not " + wanted + " after " + step + "\n");
          }
        }
      }
      assertThat(wrong).as("%s on %s", machine.getClass().getSimpleName(), folder).isEmpty();
    }
  }

  private String run(Object... command) {
    return icarus.apply(folder, command).ok();
  }

  private static boolean agrees(String wanted, Bits got) {
    return IntStream.range(0, got.width())
        .allMatch(bit -> wanted.charAt(got.width() - 1 - bit) != (got.bit(bit) ? '0' : '1'));
  }

  /** The inputs, the reset and the clock change at different times, so that nothing races. */
  private static List<Map<String, Bits>> stimulus(Random random) {
    List<Map<String, Bits>> steps = new ArrayList<>();
    for (int n = 0; n < STEPS; n++) {
      Map<String, Bits> inputs = new LinkedHashMap<>();
      for (RandomVerilog.Vector input : RandomVerilog.INPUTS) {
        BigInteger value =
            random.nextInt(3) == 0
                ? BigInteger.valueOf(random.nextInt(7) - 2)
                : new BigInteger(input.width(), random);
        inputs.put(input.name(), Bits.of(input.width(), value));
      }
      if (n == 0) {
        inputs.put("a", Bits.FALSE);
      }
      steps.addAll(List.of(inputs, Map.of("clk", Bits.TRUE), Map.of("clk", Bits.FALSE)));
    }
    return steps;
  }

  /** The clock starts as X and goes to 1, since going to 0 would be a falling edge. */
  private static String bench(List<Map<String, Bits>> steps, List<Signal> outputs) {
    StringBuilder text = new StringBuilder("module bench; reg clk;\n");
    RandomVerilog.INPUTS.forEach(input -> text.append("reg " + input.declared() + ";\n"));
    String inputs =
        RandomVerilog.INPUTS.stream()
            .map(input -> ", ." + input.name() + "(" + input.name() + ")")
            .collect(Collectors.joining());
    text.append("top dut(.clk(clk)" + inputs + ");\ntask show; begin\n");
    outputs.forEach(output -> text.append("$displayb(dut." + output.name() + ");\n"));
    text.append("end endtask\ninitial begin\n");
    for (Map<String, Bits> step : steps) {
      text.append("#1 ");
      step.forEach((name, value) -> text.append(name + " = " + value + "; "));
      text.append("#1 show;\n");
    }
    return text + "end endmodule\n";
  }
}
