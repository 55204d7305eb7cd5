package pixrom.board.kit;

import java.util.List;
import pixrom.board.Board;
import pixrom.board.Port;

/** The signals that have one name throughout a kit. */
final class Nets {
  static final Value.Net CLK = bit("clk");
  static final Value.Net TICK = bit("tick");
  static final Value.Net X = new Value.Net("x", Type.COORDINATE);
  static final Value.Net Y = new Value.Net("y", Type.COORDINATE);
  static final Value.Net COLOR = new Value.Net("color", Type.COLOR);

  private Nets() {}

  static Value.Net bit(String name) {
    return new Value.Net(name, Type.BIT);
  }

  /** A port of the top level, as wide as the board has pins for it. */
  static Value.Net of(Board board, Port port) {
    return new Value.Net(
        port.id(), port.isChannel() ? Type.vector(board.pinout().width(port)) : Type.BIT);
  }

  /** The ports of the top level but its clock. */
  static List<Port> outputs(Board board) {
    return board.pinout().ports().stream().filter(port -> port != Port.CLK).toList();
  }
}
