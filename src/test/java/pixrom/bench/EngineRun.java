package pixrom.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitLibrary;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.circuit.vhdl.VhdlLibrary;
import pixrom.engine.Clock;
import pixrom.engine.Engine;
import pixrom.engine.code.ProbeSink;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;
import pixrom.syntax.vhdl.VhdlSyntax;
import pixrom.video.Monitor;
import pixrom.video.ScreenImage;

/**
 * The engine's side of {@link EngineBench}, in a JVM of its own. It runs a folder's {@code bench}
 * into the monitor, takes every frame's picture, and prints what the Verilated program does.
 */
public final class EngineRun implements ProbeSink {
  /** Kept, so that making it is not optimised away. */
  static volatile ScreenImage picture;

  private final Monitor monitor =
      new Monitor(OptionalDouble.empty(), List.of(), frame -> picture = frame.picture());
  private long sum;
  private long sumOfSums;

  private EngineRun() {}

  /** Takes the folder, the clocks of the warm-up, and the clocks to time. */
  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    TextFinder files =
        (name, from) ->
            Optional.of(folder.resolve(name)).filter(Files::exists).map(EngineRun::text);
    VerilogUnits verilog = VerilogUnits.parse(texts(folder, ".*\\.s?v"), Map.of(), files);
    VhdlLibrary vhdl =
        new VhdlLibrary(texts(folder, ".*\\.vhd").stream().map(VhdlSyntax::parse).toList());
    Elaboration design = new Elaboration(UnitLibrary.of(verilog.definitions()).orElse(vhdl), files);
    List<UnitPort> ports = design.top(verilog.find("bench").orElseThrow(), List.of());
    Signal clock = ports.get(0).signal();
    design.circuit().input(clock);
    Netlist netlist = Netlist.link(design.circuit(), ports.get(1).signal().read(), List.of());
    Engine engine =
        Engine.start(
            netlist, List.of(new Clock(clock, 1)), netlist.pins().value(), Machine.Listener.NONE);
    EngineRun run = new EngineRun();
    engine.run(Long.parseLong(args[1]), run);
    long start = RasterBench.cpuNanos();
    engine.run(Long.parseLong(args[2]), run);
    System.out.println(run.sumOfSums + " " + (RasterBench.cpuNanos() - start) / 1e9);
  }

  /** Fletcher's checksum of one word a clock, worked out a run at a time. */
  @Override
  public void run(long ticks, long pins) {
    sumOfSums += ticks * sum + ticks * (ticks + 1) / 2 * pins;
    sum += ticks * pins;
    monitor.run(ticks, (int) pins);
  }

  static List<Path> files(Path folder, String pattern) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().matches(pattern)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<HdlText> texts(Path folder, String pattern) {
    return files(folder, pattern).stream().map(EngineRun::text).toList();
  }

  private static HdlText text(Path file) {
    try {
      return new HdlText(file.toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
