package pixrom.board.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.board.Board;
import pixrom.board.BoardPort;

/** Wires a game's rules into {@code vga_top}: to the board, the game's clock and the scene. */
final class GameWiring {
  private final WiringUnit unit;
  private final SceneWiring scene;
  private final GamePorts ports;
  private final Board board;

  /** The net on each port of the rules, and on some that they might have had. */
  private final Map<String, Actual.Net> nets = new HashMap<>();

  private final Map<String, Actual.Net> holding = new HashMap<>();

  /** What the rules are told by something here. */
  private final Set<String> told = new HashSet<>();

  GameWiring(WiringUnit unit, SceneWiring scene, GamePorts ports, Board board) {
    this.unit = unit;
    this.scene = scene;
    this.ports = ports;
    this.board = board;
    nets.put(Nets.CLK.name(), Nets.CLK);
    told.add(Nets.CLK.name());
  }

  /** The board's port for one of {@link GamePorts#BUTTONS}, if it has that button. */
  static Optional<BoardPort> button(Board board, String name) {
    return board.pinout().ports().stream()
        .filter(port -> port.id().equals(name) || port.id().equals(name + "_n"))
        .findFirst();
  }

  private Actual.Net net(String port) {
    return nets.computeIfAbsent(
        port, any -> unit.signal(scene.name("game_" + port), ports.get(port).net().type()));
  }

  /** The net of an input that the rules need not have. */
  private Actual.Net telling(String port) {
    told.add(port);
    if (!scene.cast().hasPort(port)) {
      unit.leaveSpare(net(port));
    }
    return net(port);
  }

  void addRules(Rules rules) {
    unit.remark("When the rules run.");
    unit.add(KitCatalogue.GAME_CLOCK, scene.name("game_timing"))
        .in(Nets.CLK, Nets.TICK, Nets.Y, Nets.FRAME_DONE)
        .out("new_frame", telling("new_frame"))
        .out("between_frames", telling("between_frames"))
        .out("random", telling("random"));
    addButtons();
    addSwitches();
    unit.remark("Your rules.");
    Instance game = unit.add(new Instance(Rules.UNIT, scene.name(UnwiredPorts.LABEL)));
    for (Rules.Port port : rules.ports()) {
      String name = port.name();
      if (port.output()) {
        game.out(name, net(name));
        if (!scene.commands().containsKey(name)) {
          unit.leaveSpare(net(name));
        }
      } else {
        game.in(name, net(name));
        if (!told.contains(name) && !scene.reports().containsKey(name)) {
          unit.assign(net(name), Actual.zero(net(name).type()));
        }
      }
    }
    addLights();
  }

  private void addButtons() {
    List<Actual> raw = new ArrayList<>();
    for (String name : GamePorts.BUTTONS) {
      Optional<BoardPort> port = button(board, name);
      Actual pin = port.<Actual>map(each -> Nets.of(board, each)).orElse(Actual.bit(false));
      raw.add(0, port.filter(BoardPort::isActiveLow).isPresent() ? new Actual.Not(pin) : pin);
    }
    Type type = Type.vector(raw.size());
    Actual.Net held = unit.signal(scene.name("buttons_held"), type);
    Actual.Net pressed = unit.signal(scene.name("buttons_pressed"), type);
    unit.leaveSpare(held, pressed);
    unit.remark("The buttons.");
    debounce("buttons", new Actual.Joined(raw), held, pressed);
    for (int bit = 0; bit < raw.size(); bit++) {
      String name = GamePorts.BUTTONS.get(bit);
      tell(name, new Actual.Bit(held, bit));
      tell(name + GamePorts.PRESSED, new Actual.Bit(pressed, bit));
    }
  }

  private void tell(String port, Actual value) {
    if (scene.cast().hasPort(port)) {
      unit.assign(telling(port), value);
    }
  }

  private void addSwitches() {
    int count = board.pinout().width(BoardPort.SW);
    if (count == 0) {
      return;
    }
    Actual.Net pins = Nets.of(board, BoardPort.SW);
    int missing = GamePorts.LIGHTS.bits() - count;
    unit.remark("The switches.");
    debounce(
        GamePorts.SWITCHES,
        missing == 0 ? pins : new Actual.Joined(List.of(Actual.zero(Type.vector(missing)), pins)),
        telling(GamePorts.SWITCHES),
        telling(GamePorts.SWITCHES + GamePorts.PRESSED));
  }

  private void debounce(String name, Actual pins, Actual.Net held, Actual.Net pressed) {
    Actual.Net raw = unit.signal(scene.name(name + "_raw"), held.type());
    unit.assign(raw, pins);
    unit.add(KitCatalogue.DEBOUNCE, scene.name(name + "_debounce"))
        .generic("WIDTH", raw.type().bits())
        .in(Nets.CLK, Nets.FRAME_DONE)
        .in("raw", raw)
        .out("held", held)
        .out("pressed", pressed);
  }

  private void addLights() {
    int count = board.pinout().width(BoardPort.LED);
    if (count > 0) {
      Actual.Net leds = Nets.of(board, BoardPort.LED);
      unit.assign(
          leds,
          scene.cast().hasPort(GamePorts.LEDS)
              ? net(GamePorts.LEDS).bits(count - 1, 0)
              : Actual.zero(leds.type()));
    }
    GamePorts.displays(board).stream()
        .filter(port -> scene.cast().hasPort(port.id()))
        .forEach(port -> unit.assign(Nets.of(board, port), net(port.id())));
  }

  /** An output of the rules as it was between the last two pictures. */
  Actual.Net held(String port) {
    return holding.computeIfAbsent(
        port,
        any ->
            unit.hold(
                scene.commands().containsKey(port)
                    ? scene.commands().get(port).name()
                    : scene.name("set_" + port),
                net(port),
                net("between_frames")));
  }

  /** Connects the scene's ports that come from the rules or go to them. */
  void connect(Instance drawing) {
    scene
        .commands()
        .forEach(
            (port, own) -> drawing.in(own.name(), ports.get(port).held() ? held(port) : net(port)));
    scene.reports().forEach((port, own) -> drawing.out(own.name(), net(port)));
  }
}
