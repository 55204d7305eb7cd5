package pixrom.board.kit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.hdl.Language;
import pixrom.hdl.Names;

/** What the builders of {@code vga_scene}'s parts share: the unit, its names and its ports. */
final class SceneWiring {
  /** The endings of the signals and labels that are named after a thing. */
  private static final String[] SUFFIXES = {
    "_x",
    "_y",
    "_frame",
    "_addr",
    "_word",
    "_entry",
    "_color",
    "_draw",
    "_rom",
    "_palette",
    "_font",
    "_font_addr",
    "_font_word",
    "_move_x",
    "_move_y",
    "_animate"
  };

  /**
   * A part, and the ports through which {@code vga_top} moves it as the preview does.
   *
   * @param name what its signals start with
   */
  record Actor(String name, Part part, Map<Control, Actual.Net> ports) {}

  private final Cast cast;
  private final Names names;
  private final WiringUnit unit;
  private final Set<Actual.Net> timing = new LinkedHashSet<>();
  private final Map<String, Actual.Net> commands = new LinkedHashMap<>();
  private final Map<String, Actual.Net> reports = new LinkedHashMap<>();
  private final Map<Actual, Actual> ticks = new HashMap<>();
  private final Map<Set<Integer>, Actual> onShow = new HashMap<>();

  SceneWiring(Cast cast, Language language, WiringUnit unit) {
    this.cast = cast;
    this.unit = unit;
    names = new Names(language).reserve(KitCatalogue.BLOCK_ROM.name());
  }

  Cast cast() {
    return cast;
  }

  WiringUnit unit() {
    return unit;
  }

  /** A name that nothing starts with yet, here or in {@code vga_top}. */
  String stem(String wanted) {
    return names.claim(wanted, SUFFIXES);
  }

  /** A name that nothing has yet, here or in {@code vga_top}. */
  String name(String wanted) {
    return names.claim(wanted, LucidKitDialect.FLOP_SUFFIX);
  }

  Actual.Net signal(String wanted, Type type) {
    return unit.signal(name(wanted), type);
  }

  /** A signal that need not be read. */
  Actual.Net spare(String wanted, Type type) {
    Actual.Net net = signal(wanted, type);
    unit.leaveSpare(net);
    return net;
  }

  /** One of the beam's signals, which becomes a port when it is first asked for. */
  Actual.Net timing(Actual.Net net) {
    if (timing.add(net)) {
      unit.input(net, "from vga_timing");
    }
    return net;
  }

  Set<Actual.Net> timingPorts() {
    return timing;
  }

  /** The port that carries an output of the rules, if they have it. */
  Actual command(String port, Type type, Actual otherwise) {
    return cast.hasPort(port)
        ? commands.computeIfAbsent(
            port, any -> unit.input(new Actual.Net(name("set_" + port), type), "from the rules"))
        : otherwise;
  }

  Actual command(Part part, Control control, Actual otherwise) {
    return command(control.portOf(part), control.type(), otherwise);
  }

  /** What the rules say of a part, or else a port for the preview's motion. */
  Actual moved(Actor actor, Control control, String comment) {
    if (cast.isRuled(actor.part(), control)) {
      return command(actor.part(), control, Actual.zero(control.type()));
    }
    String wanted = actor.name() + control.suffix();
    boolean claimed = List.of(SUFFIXES).contains(control.suffix());
    Actual.Net port =
        unit.input(new Actual.Net(claimed ? wanted : name(wanted), control.type()), comment);
    actor.ports().put(control, port);
    return port;
  }

  /** Tells the rules something, if they ask. */
  void report(String port, Type type, List<WiringUnit.Case> cases, Actual otherwise) {
    if (cast.hasPort(port) && !reports.containsKey(port)) {
      Actual.Net net = unit.output(new Actual.Net(name(port), type), "to the rules");
      reports.put(port, net);
      unit.select(net, cases, otherwise);
    }
  }

  /** The ports from the rules, by the rules' own names for them. */
  Map<String, Actual.Net> commands() {
    return commands;
  }

  /** The same for the ports to them. */
  Map<String, Actual.Net> reports() {
    return reports;
  }

  /** A bit that is high while one of some scenes shows. */
  Actual onShow(Set<Integer> scenes) {
    if (scenes.size() == cast.scenes().size() || !cast.hasPort(GamePorts.SCENE)) {
      return Actual.bit(scenes.contains(0));
    }
    return onShow.computeIfAbsent(
        scenes,
        any -> {
          String title =
              scenes.stream()
                  .map(number -> cast.scenes().get(number).name())
                  .collect(Collectors.joining(" or "));
          Actual.Net shows = signal("showing " + title, Type.BIT);
          unit.select(
              shows,
              scenes.stream().map(number -> whileScene(number, Actual.bit(true))).toList(),
              Actual.bit(false));
          return shows;
        });
  }

  /** The tick while one of some scenes shows, so that what draws them rests at other times. */
  Actual tickDuring(Set<Integer> scenes) {
    Actual shows = onShow(scenes);
    return ticks.computeIfAbsent(
        shows,
        any ->
            shows instanceof Actual.Net net
                ? both(net, Nets.TICK, net.name() + "_tick")
                : Nets.TICK);
  }

  WiringUnit.Case whileScene(int number, Actual value) {
    return new WiringUnit.Case(
        command(GamePorts.SCENE, Type.FRAME, Actual.zero(Type.FRAME)),
        new Actual.Literal(Type.FRAME, number),
        value);
  }

  /** A bit that is high while two are. */
  Actual both(Actual one, Actual other, String wanted) {
    if (one.equals(Actual.bit(true)) || other.equals(Actual.bit(false))) {
      return other;
    } else if (other.equals(Actual.bit(true)) || one.equals(Actual.bit(false))) {
      return one;
    }
    Actual.Net both = signal(wanted, Type.BIT);
    unit.select(both, List.of(WiringUnit.Case.when(one, other)), Actual.bit(false));
    return both;
  }

  /** The same bit, in a form that VHDL can test: it cannot tell a bare '0' from a character. */
  Actual testable(Actual bit, String wanted) {
    if (!(bit instanceof Actual.Literal)) {
      return bit;
    }
    Actual.Net net = signal(wanted, Type.BIT);
    unit.assign(net, bit);
    return net;
  }

  /** A value to take while a part's scene shows. */
  WiringUnit.Case whileShown(Part part, Actual value) {
    return WiringUnit.Case.when(testable(onShow(part.scenes()), part.name() + "_scene"), value);
  }
}
