package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.board.Boards;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Netlist;
import pixrom.circuit.vhdl.VhdlLibrary;
import pixrom.engine.Clock;
import pixrom.engine.Engine;
import pixrom.hdl.Language;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.HdlText;
import pixrom.syntax.vhdl.VhdlSyntax;
import pixrom.video.StagedScene;

/** The engine and GHDL give the same pins at every clock of our VHDL kits. */
@Tag("long")
class VhdlKitPinsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"bird, zedboard", "text-game, icebreaker", "coin, icebreaker"})
  void samples(String sample, String board) {
    compare(Stages.sample(sample), board, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void randomScenes(int seed) {
    compare(Stages.random(seed, 25_000_000, 9), Boards.NAMES.get(seed % Boards.NAMES.size()), 8);
  }

  private void compare(StagedScene stage, String board, int frames) {
    WrittenKit kit = WrittenKit.of(folder, stage, Boards.find(board), Language.VHDL);
    PinRecord theirs = kit.simulate(frames);
    PinRecord ours =
        PinRecord.parse(runs(kit, theirs.clocks().length), stage, theirs.depth(), theirs.divisor());

    assertThat(Arrays.mismatch(ours.clocks(), theirs.clocks()))
        .as("the first clock to differ")
        .isEqualTo(-1);
  }

  /** The engine's pins from power-up on, as the probe prints GHDL's. */
  private String runs(WrittenKit kit, int clocks) {
    VhdlLibrary library =
        new VhdlLibrary(
            kit.sources("rtl").stream().map(this::read).map(VhdlSyntax::parse).toList());
    Elaboration elaboration =
        new Elaboration(library, (name, from) -> Optional.of(read(name)), VendorLibrary.INIT_FILES);
    Map<String, Signal> ports = new HashMap<>();
    elaboration
        .top(library.find("vga_top").orElseThrow(), List.of())
        .forEach(port -> ports.put(port.name(), port.signal()));
    elaboration.circuit().input(ports.get("clk"));
    Node pins =
        Node.concat(
            Stream.of("hsync", "vsync", "red", "green", "blue")
                .map(name -> ports.get(name).read())
                .toList());
    Netlist netlist = Netlist.link(elaboration.circuit(), pins, List.of());
    StringBuilder runs = new StringBuilder();
    Engine.Sink sink =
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
    sink.run(1, engine.read(netlist.pins().value()).toLong());
    engine.run(clocks - 1L, sink);
    return runs.toString();
  }

  private HdlText read(String name) {
    try {
      return new HdlText(name, Files.readString(folder.resolve("rtl").resolve(name)));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
