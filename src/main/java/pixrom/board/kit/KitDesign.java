package pixrom.board.kit;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.board.Family;
import pixrom.board.Pinout;
import pixrom.format.Content;
import pixrom.hdl.Language;
import pixrom.model.VideoMode;
import pixrom.video.StagedScene;

/** The HDL of a kit: its files, and the unit that the board's pins belong to. */
final class KitDesign {
  private final Board board;
  private final Dialect dialect;
  private final SortedMap<String, Content> files = new TreeMap<>();
  private final List<Rom> roms;
  private final SceneUnit scene;
  private final WiringUnit top;

  KitDesign(StagedScene stage, Board board, Clocking clocking, Storage storage, Dialect dialect) {
    this.board = board;
    this.dialect = dialect;
    scene = new SceneUnit(stage, storage, dialect);
    WiringUnit vgaTop = TopUnit.of(stage, board, clocking, scene);
    add("rtl/", scene.unit(), dialect, dialect);
    add("rtl/", vgaTop, dialect, dialect);
    roms = storage.roms();
    for (Rom rom : roms) {
      dialect.romFiles(rom).forEach((name, content) -> files.put("rtl/" + name, content));
    }
    boolean wrapped = clocking.pll().isPresent() || dialect.language() == Language.LUCID;
    top = wrapped ? addWrapper(stage.scene().mode(), clocking) : vgaTop;

    // Lucid is simulated as the Verilog that Alchitry Labs makes of it.
    Dialect bench = dialect.language() == Language.LUCID ? new VerilogKitDialect() : dialect;
    addFixed("sim/", KitCatalogue.VGA_CHECKER, bench);
    files.put(
        "sim/" + bench.fileName(BenchUnit.NAME),
        out -> bench.source(BenchUnit.of(stage, board, clocking)).writeTo(out));
  }

  /** Adds a generated unit, and the fixed modules that it uses. */
  private void add(String folder, WiringUnit unit, Dialect ofUnit, Dialect ofModules) {
    files.put(folder + ofUnit.fileName(unit.name()), ofUnit.source(unit));
    for (Instance instance : unit.instances()) {
      instance.module().ifPresent(module -> addFixed(folder, module, ofModules));
    }
  }

  private void addFixed(String folder, KitModule module, Dialect language) {
    module
        .withDependencies()
        .forEach(each -> files.put(folder + language.fileName(each.name()), language.fixed(each)));
  }

  private WiringUnit addWrapper(VideoMode mode, Clocking clocking) {
    boolean lucid = dialect.language() == Language.LUCID;
    WiringUnit wrapper =
        WrapperUnit.of(lucid ? "alchitry_top" : "board_top", board, mode, clocking);

    // Some of it must be Verilog: Yosys reads no VHDL, and Lucid cannot name a vendor's primitive.
    boolean viaYosys = !lucid && board.chip().family() == Family.ICE40;
    Dialect ofWrapper = viaYosys ? new VerilogKitDialect() : dialect;
    Dialect ofPll = lucid ? new VerilogKitDialect() : ofWrapper;

    add(clocking.pll().isPresent() ? "vendor/" : "rtl/", wrapper, ofWrapper, ofPll);
    return wrapper;
  }

  Board board() {
    return board;
  }

  Language language() {
    return dialect.language();
  }

  /** Every file, by its path in the kit. */
  SortedMap<String, Content> files() {
    return files;
  }

  /** The paths of what a synthesis tool is given: everything but the bench. */
  List<String> sources() {
    return files.keySet().stream().filter(path -> !path.startsWith("sim/")).toList();
  }

  /** The path of a unit in {@code rtl/}. */
  String pathOf(String unit) {
    return "rtl/" + dialect.fileName(unit);
  }

  /** A sentence on where a memory's words are kept. */
  String romForm() {
    return dialect.romForm();
  }

  long bitsOfLargestRom() {
    return roms.stream().mapToLong(rom -> rom.size().bits()).max().orElse(0);
  }

  List<SceneUnit.Actor> actors() {
    return scene.actors();
  }

  String topName() {
    return top.name();
  }

  /** The top unit's port for the board's oscillator. */
  String clockPort() {
    return top.ports().get(0).net().name();
  }

  /** One line of a constraints file for each wire, from the top unit's signal and its pin. */
  String pinLines(Pinout pinout, BinaryOperator<String> line) {
    return pinout.wires().stream()
        .map(
            wire ->
                line.apply(wire.port() == BoardPort.CLK ? clockPort() : wire.signal(), wire.pin()))
        .collect(Collectors.joining("\n"));
  }

  /** The constraint, in XDC and SDC alike, that gives the oscillator's rate. */
  String createClock() {
    return String.format(
        Locale.ROOT,
        "create_clock -name %1$s -period %2$.3f [get_ports {%1$s}]",
        clockPort(),
        1e9 / board.clockHz());
  }
}
