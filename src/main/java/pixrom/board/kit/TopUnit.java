package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.model.VideoMode;
import pixrom.video.Units;

/** Builds {@code vga_top}: the beam, what moves the sprites, the scene and the pins. */
final class TopUnit {
  static final String NAME = "vga_top";

  private static final Actual.Net BLANK_N = Nets.bit("blank_n");
  private static final Actual.Net RGB = new Actual.Net("rgb", Type.COLOR);
  private static final Actual.Net[] REGIONS = {
    Nets.bit("in_hsync"), Nets.bit("in_vsync"), Nets.IN_PICTURE
  };
  private static final int CHANNEL_BITS = 4;

  private final VideoMode mode;
  private final Board board;
  private final Clocking clocking;
  private final WiringUnit unit;

  private TopUnit(Cast cast, Board board, Clocking clocking) {
    this.mode = cast.mode();
    this.board = board;
    this.clocking = clocking;
    unit =
        new WiringUnit(
            NAME,
            "Shows \"%s\" at %s on the %s."
                .formatted(cast.stage().scene().name(), mode.name(), board.title()),
            "The pixel clock is " + clocking.describe() + ".");
  }

  static WiringUnit of(
      Cast cast, GamePorts ports, Board board, Clocking clocking, SceneUnit scene) {
    TopUnit top = new TopUnit(cast, board, clocking);
    WiringUnit unit = top.unit;
    unit.input(Nets.CLK, Units.hertz(clocking.clkHz()));
    addPorts(unit, board, cast);
    top.addBeam();
    GameWiring game = new GameWiring(unit, scene.wiring(), ports, board);
    cast.rules().ifPresent(game::addRules);
    PreviewMotion motion = new PreviewMotion(unit, scene.wiring(), game);
    scene.actors().forEach(motion::add);
    if (!motion.moves()) {
      unit.leaveSpare(Nets.FRAME_DONE);
    }
    game.connect(top.addScene(scene));
    top.addPins(scene.latency());
    return unit;
  }

  /** Gives a unit the ports of {@code vga_top} but its clock. */
  static void addPorts(WiringUnit unit, Board board, Cast cast) {
    VideoMode mode = cast.mode();
    for (BoardPort port : Nets.ports(board, cast)) {
      String comment =
          switch (port) {
            case HSYNC -> (mode.h().positive() ? "high" : "low") + " during its pulse";
            case VSYNC -> (mode.v().positive() ? "high" : "low") + " during its pulse";
            case RED -> "black outside the picture";
            case VGA_CLK -> "the video DAC's clock";
            case VGA_BLANK_N -> "high during the picture";
            case VGA_SYNC_N -> "low: no sync on green";
            default -> port.isActiveLow() ? "low when on" : "";
          };
      if (port.isControl()) {
        unit.input(Nets.of(board, port), comment);
      } else {
        unit.output(Nets.of(board, port), comment);
      }
    }
  }

  private void addBeam() {
    Stream.of(Nets.TICK, Nets.X, Nets.Y, Nets.FRAME_DONE).forEach(unit::signal);
    Stream.of(REGIONS).forEach(unit::signal);
    if (clocking.divisor() == 1) {
      unit.remark("Every clock is a pixel.");
      unit.assign(Nets.TICK, Actual.bit(true));
    } else {
      unit.remark("One clock in " + clocking.divisor() + " is a pixel.");
      unit.add(KitCatalogue.PIXEL_TICK, "divider")
          .generic("DIVISOR", clocking.divisor())
          .in(Nets.CLK)
          .out(Nets.TICK);
    }
    unit.remark("Where the beam is.");
    unit.add(KitCatalogue.VGA_TIMING, "timing")
        .timing(mode)
        .in(Nets.CLK, Nets.TICK)
        .out(Nets.X, Nets.Y)
        .out(REGIONS)
        .out(Nets.FRAME_DONE);
  }

  private Instance addScene(SceneUnit scene) {
    unit.remark("The colour at the beam.");
    Instance instance =
        unit.add(new Instance(SceneUnit.NAME, "scene")).in(Nets.CLK, Nets.TICK, Nets.X, Nets.Y);
    scene.wiring().timingPorts().forEach(instance::in);
    scene.actors().forEach(actor -> actor.ports().values().forEach(instance::in));
    return instance.out(unit.signal(Nets.COLOR));
  }

  private void addPins(int latency) {
    unit.remark("The pins.");
    unit.add(KitCatalogue.VGA_OUTPUT, "pins")
        .generic("LATENCY", latency)
        .polarities(mode)
        .in(Nets.CLK, Nets.TICK)
        .in(REGIONS)
        .in(Nets.COLOR)
        .out(pin(BoardPort.HSYNC), pin(BoardPort.VSYNC), unit.signal(BLANK_N), unit.signal(RGB));
    if (has(BoardPort.VGA_CLK)) {
      unit.add(KitCatalogue.DAC_CLOCK, "dac")
          .generic("DIVISOR", clocking.divisor())
          .in(Nets.CLK, Nets.TICK)
          .out("dac_clk", pin(BoardPort.VGA_CLK));
    }
    BoardPort.CHANNELS.forEach(channel -> unit.assign(pin(channel), channelBits(channel)));
    if (board.hasFewColors()) {
      unit.leaveSpare(RGB);
    }
    if (has(BoardPort.VGA_BLANK_N)) {
      unit.assign(pin(BoardPort.VGA_BLANK_N), BLANK_N);
    } else {
      unit.leaveSpare(BLANK_N);
    }
    if (has(BoardPort.VGA_SYNC_N)) {
      unit.assign(pin(BoardPort.VGA_SYNC_N), Actual.bit(false));
    }
  }

  /** A narrow port gets the high bits; a wide one gets them again, so that F is still the top. */
  private Actual channelBits(BoardPort channel) {
    int high = Type.COLOR.bits() - 1 - CHANNEL_BITS * BoardPort.CHANNELS.indexOf(channel);
    List<Actual> parts = new ArrayList<>();
    for (int left = board.pinout().width(channel); left > 0; left -= CHANNEL_BITS) {
      parts.add(RGB.bits(high, high + 1 - Math.min(left, CHANNEL_BITS)));
    }
    return parts.size() == 1 ? parts.get(0) : new Actual.Joined(parts);
  }

  private boolean has(BoardPort port) {
    return board.pinout().width(port) > 0;
  }

  private Actual.Net pin(BoardPort port) {
    return Nets.of(board, port);
  }
}
