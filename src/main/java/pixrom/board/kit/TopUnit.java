package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.model.Limits;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.VideoMode;
import pixrom.video.StagedScene;
import pixrom.video.Units;

/** Builds {@code vga_top}: the beam, what moves the sprites, the scene and the pins. */
final class TopUnit {
  static final String NAME = "vga_top";

  private static final Actual.Net FRAME_DONE = Nets.bit("frame_done");
  private static final Actual.Net BLANK_N = Nets.bit("blank_n");
  private static final Actual.Net RGB = new Actual.Net("rgb", Type.COLOR);
  private static final Actual.Net[] REGIONS = {
    Nets.bit("in_hsync"), Nets.bit("in_vsync"), Nets.bit("in_picture")
  };
  private static final int CHANNEL_BITS = 4;
  private static final int DURATION_BITS = 16;

  private final StagedScene stage;
  private final VideoMode mode;
  private final Board board;
  private final Clocking clocking;
  private final WiringUnit unit;

  private TopUnit(StagedScene stage, Board board, Clocking clocking) {
    this.stage = stage;
    this.mode = stage.scene().mode();
    this.board = board;
    this.clocking = clocking;
    unit =
        new WiringUnit(
            NAME,
            "Shows \"%s\" at %s on the %s."
                .formatted(stage.scene().name(), mode.name(), board.title()),
            "The pixel clock is " + clocking.describe() + ".");
  }

  static WiringUnit of(StagedScene stage, Board board, Clocking clocking, SceneUnit scene) {
    TopUnit top = new TopUnit(stage, board, clocking);
    top.unit.input(Nets.CLK, Units.hertz(clocking.clkHz()));
    addOutputs(top.unit, board, stage.scene().mode());
    top.addBeam();
    scene.actors().forEach(top::addMotion);
    top.addScene(scene);
    top.addPins(scene.latency());
    return top.unit;
  }

  /** Gives a unit the outputs of {@code vga_top}. */
  static void addOutputs(WiringUnit unit, Board board, VideoMode mode) {
    for (BoardPort port : Nets.outputs(board)) {
      String comment =
          switch (port) {
            case HSYNC -> (mode.h().positive() ? "high" : "low") + " during its pulse";
            case VSYNC -> (mode.v().positive() ? "high" : "low") + " during its pulse";
            case RED -> "black outside the picture";
            case VGA_CLK -> "the video DAC's clock";
            case VGA_BLANK_N -> "high during the picture";
            case VGA_SYNC_N -> "low: no sync on green";
            case CLK, GREEN, BLUE -> "";
          };
      unit.output(Nets.of(board, port), comment);
    }
  }

  private void addBeam() {
    Stream.of(Nets.TICK, Nets.X, Nets.Y, FRAME_DONE).forEach(unit::signal);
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
        .out(FRAME_DONE);
    if (!stage.moves()) {
      unit.leaveSpare(FRAME_DONE);
    }
  }

  private void addMotion(SceneUnit.Actor actor) {
    PlacedSprite placed = actor.placed();
    Sprite sprite = stage.project().get(Sprite.class, placed.sprite());
    Rect start = stage.bounds(placed, 0);
    actor.nets().forEach(unit::signal);
    unit.remark(
        "Where \""
            + sprite.name()
            + "\" is. Your game's logic can drive these instead, when frame_done is high.");
    move(
        actor.x(),
        actor.name() + "_move_x",
        start.x(),
        placed.motion().vx(),
        mode.width() - start.width());
    move(
        actor.y(),
        actor.name() + "_move_y",
        start.y(),
        placed.motion().vy(),
        mode.height() - start.height());
    if (actor.frame().isEmpty()) {
      return;
    }
    int first = placed.frameAt(sprite, 0);
    if (placed.motion().playing()) {
      unit.add(KitCatalogue.ANIMATE, actor.name() + "_animate")
          .generic("FRAMES", sprite.frameCount())
          .generic("FIRST", first)
          .generic("DURATIONS", Actual.table(DURATION_BITS, sprite.durations()))
          .in(Nets.CLK, FRAME_DONE)
          .out("frame", actor.frame().get());
    } else {
      unit.assign(actor.frame().get(), new Actual.Literal(Type.FRAME, first));
    }
  }

  private void move(Actual.Net position, String label, int start, int speed, int limit) {
    if (speed == 0) {
      unit.assign(position, Actual.coordinate(start));
      return;
    }
    // A huge sprite's wall lies beyond what 16 bits hold; any wall left of every start acts alike.
    int wall = Math.max(limit, -Limits.MAX_POSITION);
    unit.add(KitCatalogue.BOUNCE, label)
        .generic("START", Actual.coordinate(start))
        .generic("SPEED", Actual.coordinate(speed))
        .generic("LIMIT", Actual.coordinate(wall))
        .in(Nets.CLK, FRAME_DONE)
        .out("position", position);
  }

  private void addScene(SceneUnit scene) {
    unit.remark("The colour at the beam.");
    Instance instance =
        unit.add(new Instance(SceneUnit.NAME, "scene")).in(Nets.CLK, Nets.TICK, Nets.X, Nets.Y);
    scene.actors().forEach(actor -> actor.nets().forEach(instance::in));
    instance.out(unit.signal(Nets.COLOR));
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
