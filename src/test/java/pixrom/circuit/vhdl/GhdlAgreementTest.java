package pixrom.circuit.vhdl;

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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.engine.Engine;
import pixrom.testing.Programs;

/** Designs give what GHDL gives, on every bit that it defines. */
class GhdlAgreementTest {
  private static final int CYCLES = 16;
  private static final String BENCH =
      """
      library ieee; use ieee.std_logic_1164.all, std.textio.all;
      entity bench is end;
      architecture sim of bench is
        signal clk : std_logic := '0'; signal x : std_logic_vector(95 downto 0) := (others => '0');
        %s
      begin
        dut : entity work.top port map (clk, x%s);
        process
          variable text : line;
          procedure put(v : std_logic_vector) is begin write(text, to_string(v)); writeline(output, text); end;
          procedure show is begin wait for 1 ns; %s end;
          procedure cycle(next_x : std_logic_vector) is begin
            x <= next_x; show; clk <= '1'; show; clk <= '0'; show;
          end;
        begin
          wait for 1 ns; %s wait;
        end process;
      end;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void expressions(RandomExpressions.Packages packages) throws IOException {
    compare(
        1,
        packages,
        packages == RandomExpressions.Packages.NUMERIC ? 250 : 80,
        RandomVhdl::addExpression);
  }

  @Test
  void statementsFunctionsRegistersAndMemories() throws IOException {
    compareProcesses(2, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"packages.vhd", "structure.vhd", "constants.vhd"})
  void writtenDesigns(String name) throws IOException {
    Path source = Path.of("src/test/resources/pixrom/circuit/vhdl", name);
    compare(
        3,
        Files.readString(source),
        Map.of("words.txt", "10100101 3c 17\r\n00001111  F0 -4 TRUE\n"));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {11, 12})
  void manyMore(int seed) throws IOException {
    for (RandomExpressions.Packages packages : RandomExpressions.Packages.values()) {
      compare(seed, packages, 600, RandomVhdl::addExpression);
    }
    compareProcesses(seed, 25);
  }

  private void compareProcesses(int seed, int count) throws IOException {
    compare(
        seed,
        RandomExpressions.Packages.NUMERIC,
        count,
        writer -> {
          writer.addProcess(false);
          writer.addProcess(true);
        });
  }

  private void compare(
      long seed, RandomExpressions.Packages packages, int count, Consumer<RandomVhdl> part)
      throws IOException {
    RandomVhdl writer = new RandomVhdl(seed, packages);
    IntStream.range(0, count).forEach(n -> part.accept(writer));
    compare(seed, writer.design(), Map.of());
  }

  private void compare(long seed, String source, Map<String, String> files) throws IOException {
    Files.writeString(Path.of("target", "last-compared.vhd"), source);
    VhdlRun run = VhdlRun.of(source, files);
    List<Bits> inputs = stimulus(new Random(seed));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(folder.resolve("top.vhd"), source + bench(inputs, run.outputs));
    List<String> expected =
        Programs.run(
                folder,
                "ghdl",
                "-c",
                "--std=08",
                "-fsynopsys",
                "-frelaxed",
                "top.vhd",
                "-r",
                "bench",
                "--ieee-asserts=disable")
            .ok()
            .lines()
            .toList();
    assertThat(expected).hasSize(3 * CYCLES * run.outputs.size());
    assertThat(expected.stream().filter(line -> line.matches("[01]+")).count())
        .isGreaterThan(expected.size() * 9L / 10);
    for (Machine machine :
        List.of(
            new Interpreter(run.netlist, Machine.Listener.NONE),
            Engine.start(run.netlist, Machine.Listener.NONE))) {
      assertThat(differences(run, machine, inputs, expected.iterator()))
          .as("see target/last-compared.vhd")
          .isEmpty();
    }
  }

  private static Map<String, String> differences(
      VhdlRun run, Machine machine, List<Bits> inputs, Iterator<String> expected) {
    Map<String, String> wrong = new LinkedHashMap<>();
    machine.settle();
    for (Bits input : inputs) {
      for (int phase = 0; phase < 3; phase++) {
        machine.set(run.ports.get("x"), input);
        machine.set(run.ports.get("clk"), Bits.of(phase == 1));
        machine.settle();
        for (Signal output : run.outputs) {
          String wanted = expected.next();
          Bits got = machine.read(run.netlist.valueOf(output));
          if (IntStream.range(0, got.width())
              .anyMatch(
                  bit -> wanted.charAt(got.width() - 1 - bit) == (got.bit(bit) ? '0' : '1'))) {
            wrong.putIfAbsent(
                output.name(),
                got.unsigned().toString(2) + " is not " + wanted + " at " + input + "\n");
          }
        }
      }
    }
    return wrong;
  }

  private static List<Bits> stimulus(Random random) {
    List<Bits> inputs = new ArrayList<>(List.of(Bits.of(96, 0), Bits.of(96, -1)));
    while (inputs.size() < CYCLES) {
      inputs.add(Bits.of(96, new BigInteger(96, random)));
    }
    return inputs;
  }

  private static String bench(List<Bits> inputs, List<Signal> outputs) {
    return BENCH.formatted(
        each(
            outputs,
            y -> "signal %s : std_logic_vector(%d downto 0);\n".formatted(y.name(), y.width() - 1)),
        each(outputs, y -> ", " + y.name()),
        each(outputs, y -> "put(" + y.name() + ");\n"),
        each(inputs, x -> "cycle(x\"%024x\");\n".formatted(x.unsigned())));
  }

  private static <T> String each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }
}
