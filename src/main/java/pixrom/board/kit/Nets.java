package pixrom.board.kit;

import java.util.List;
import pixrom.board.Board;
import pixrom.board.BoardPort;

/** The signals that have one name throughout a kit. */
final class Nets {
  static final Actual.Net CLK = bit("clk");
  static final Actual.Net TICK = bit("tick");
  static final Actual.Net FRAME_DONE = bit("frame_done");
  static final Actual.Net IN_PICTURE = bit("in_picture");
  static final Actual.Net X = new Actual.Net("x", Type.COORDINATE);
  static final Actual.Net Y = new Actual.Net("y", Type.COORDINATE);
  static final Actual.Net COLOR = new Actual.Net("color", Type.COLOR);

  private Nets() {}

  static Actual.Net bit(String name) {
    return new Actual.Net(name, Type.BIT);
  }

  /** A port of the top level, as wide as the board has pins for it. */
  static Actual.Net of(Board board, BoardPort port) {
    return new Actual.Net(
        port.id(), port.isVector() ? Type.vector(board.pinout().width(port)) : Type.BIT);
  }

  /** The ports of the top level but its clock. A display's are there only if rules drive them. */
  static List<BoardPort> ports(Board board, Cast cast) {
    List<BoardPort> displays = GamePorts.displays(board);
    return board.pinout().ports().stream()
        .filter(port -> port != BoardPort.CLK && (port.isVideo() || cast.isGame()))
        .filter(port -> !displays.contains(port) || cast.hasPort(port.id()))
        .toList();
  }
}
