package pixrom.board.kit;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import pixrom.board.Board;
import pixrom.board.Family;
import pixrom.board.Pinout;
import pixrom.board.Port;
import pixrom.format.Content;
import pixrom.hdl.Language;
import pixrom.model.VideoMode;
import pixrom.video.StagedScene;
import pixrom.video.Units;

/** The HDL of a kit: its files, and the unit that the board's pins belong to. */
final class Design {
  /** Not {@code clk}, so that no tool mistakes the board's clock for {@code vga_top}'s. */
  private static final Value.Net BOARD_CLK = Nets.bit("board_clk");

  private final Board board;
  private final Dialect dialect;
  private final SortedMap<String, Content> files = new TreeMap<>();
  private final SceneUnit scene;
  private final Unit top;

  Design(StagedScene stage, Board board, Clocking clocking, Storage storage, Dialect dialect) {
    this.board = board;
    this.dialect = dialect;
    scene = new SceneUnit(stage, storage, dialect);
    Unit vgaTop = TopUnit.of(stage, board, clocking, scene);
    addWithModules(scene.unit());
    addWithModules(vgaTop);
    for (Rom rom : storage.roms()) {
      dialect.romFiles(rom).forEach((name, content) -> files.put("rtl/" + name, content));
    }
    boolean wrapped = clocking.pll().isPresent() || dialect.language() == Language.LUCID;
    top = wrapped ? addWrapper(stage.scene().mode(), clocking) : vgaTop;

    // Lucid is simulated as the Verilog that Alchitry Labs makes of it.
    Dialect bench = dialect.language() == Language.LUCID ? new VerilogDialect() : dialect;
    files.put("sim/" + bench.fileName("vga_checker"), bench.fixed("vga_checker"));
    files.put(
        "sim/" + bench.fileName(BenchUnit.NAME),
        out -> bench.source(BenchUnit.of(stage, board, clocking)).writeTo(out));
  }

  private void addWithModules(Unit unit) {
    files.put("rtl/" + dialect.fileName(unit.name()), dialect.source(unit));
    for (Instance instance : unit.instances()) {
      addFixed(instance.unit());
      if (instance.unit().equals("draw_sprite") || instance.unit().equals("draw_text")) {
        addFixed("axis_map");
      }
    }
  }

  private void addFixed(String module) {
    if (!dialect.isGenerated(module)) {
      files.putIfAbsent("rtl/" + dialect.fileName(module), dialect.fixed(module));
    }
  }

  /** The unit around {@code vga_top} that a PLL needs, and that Alchitry Labs always does. */
  private Unit addWrapper(VideoMode mode, Clocking clocking) {
    // Some of it must be Verilog: Lucid cannot name a vendor's primitive, and Yosys reads no VHDL.
    boolean lucid = dialect.language() == Language.LUCID;
    boolean viaYosys = !lucid && board.chip().family() == Family.ICE40;
    Unit wrapper =
        new Unit(
            lucid ? "alchitry_top" : "board_top",
            "The top level for the " + board.title() + ". To simulate, use vga_top.");
    boolean hasPll = clocking.pll().isPresent();
    Value.Net input = wrapper.input(hasPll ? BOARD_CLK : Nets.CLK, Units.hertz(board.clockHz()));
    TopUnit.addOutputs(wrapper, board, mode);
    if (hasPll) {
      PllUse pll = PllUse.of(board, clocking.pll().orElseThrow());
      wrapper.remark("The pixel clock: " + clocking.describe() + ".");
      wrapper.add(pll.instance()).in("clk_in", input).out("clk_out", wrapper.signal(Nets.CLK));
      Dialect pllDialect = lucid || viaYosys ? new VerilogDialect() : dialect;
      files.put("vendor/" + pllDialect.fileName(PllUse.UNIT), pllDialect.fixed(pll.module()));
    }
    wrapper.remark("The design.");
    Instance design = wrapper.add(TopUnit.NAME, "vga").in(Nets.CLK);
    Nets.outputs(board).forEach(port -> design.out(Nets.of(board, port)));
    Dialect wrapperDialect = viaYosys ? new VerilogDialect() : dialect;
    files.put(
        (hasPll ? "vendor/" : "rtl/") + wrapperDialect.fileName(wrapper.name()),
        wrapperDialect.source(wrapper));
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

  /** The path of a generated unit in {@code rtl/}. */
  String pathOf(String unit) {
    return "rtl/" + dialect.fileName(unit);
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
        .map(wire -> line.apply(wire.port() == Port.CLK ? clockPort() : wire.signal(), wire.pin()))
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
