package pixrom.board.kit;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.board.Family;
import pixrom.board.Pinout;
import pixrom.format.Content;
import pixrom.hdl.Language;

/** The HDL of a kit: its files, and the unit that the board's pins belong to. */
final class KitDesign {
  private final Cast cast;
  private final Board board;
  private final Dialect dialect;
  private final SortedMap<String, Content> files = new TreeMap<>();
  private final List<Rom> roms;
  private final SceneUnit scene;
  private final WiringUnit top;

  KitDesign(
      Cast cast,
      GamePorts ports,
      Board board,
      Clocking clocking,
      Storage storage,
      Dialect dialect) {
    this.cast = cast;
    this.board = board;
    this.dialect = dialect;
    scene = new SceneUnit(cast, ports, storage, dialect);
    WiringUnit vgaTop = TopUnit.of(cast, ports, board, clocking, scene);
    add("rtl/", scene.unit(), dialect, dialect);
    add("rtl/", vgaTop, dialect, dialect);
    cast.rules()
        .ifPresent(
            rules -> {
              files.put(GameSource.rulesPath(language()), Content.of(rules.source().text()));
              files.put(
                  GameSource.constantsPath(language()), new GameConstants(cast).source(dialect));
            });
    roms = storage.roms();
    for (Rom rom : roms) {
      dialect.romFiles(rom).forEach((name, content) -> files.put("rtl/" + name, content));
    }
    boolean wrapped = clocking.pll().isPresent() || dialect.language() == Language.LUCID;
    top = wrapped ? addWrapper(clocking) : vgaTop;

    // Lucid is simulated as the Verilog that Alchitry Labs makes of it.
    Dialect bench = dialect.language() == Language.LUCID ? new VerilogKitDialect() : dialect;
    addFixed("sim/", KitCatalogue.VGA_CHECKER, bench);
    files.put(
        "sim/" + bench.fileName(BenchUnit.NAME),
        out -> bench.source(BenchUnit.of(cast, board, clocking)).writeTo(out));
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
        .forEach(
            each ->
                files.put(
                    folder + language.of(each).fileName(each.name()),
                    language.of(each).fixed(each)));
  }

  private WiringUnit addWrapper(Clocking clocking) {
    boolean lucid = dialect.language() == Language.LUCID;
    WiringUnit wrapper =
        WrapperUnit.of(lucid ? "alchitry_top" : "board_top", board, cast, clocking);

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

  List<SceneWiring.Actor> actors() {
    return scene.actors();
  }

  String topName() {
    return top.name();
  }

  /** The top unit's port for the board's oscillator. */
  String clockPort() {
    return top.ports().get(0).net().name();
  }

  /** One line of a constraints file for each wire, from the top unit's signal and its wire. */
  String pinLines(Pinout pinout, BiFunction<String, Pinout.Wire, String> line) {
    List<BoardPort> ports = Nets.ports(board, cast);
    return pinout.wires().stream()
        .filter(wire -> wire.port() == BoardPort.CLK || ports.contains(wire.port()))
        .map(wire -> line.apply(wire.port() == BoardPort.CLK ? clockPort() : wire.signal(), wire))
        .collect(Collectors.joining("\n"));
  }

  boolean isGame() {
    return cast.isGame();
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
