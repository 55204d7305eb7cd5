package pixrom.board.kit;

import java.util.Optional;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.video.Pll;
import pixrom.video.Units;

/** Builds the unit around {@code vga_top} that a PLL needs, and that Alchitry Labs always does. */
final class WrapperUnit {
  /** Not {@code clk}, so that no tool mistakes the board's clock for {@code vga_top}'s. */
  private static final Actual.Net BOARD_CLK = Nets.bit("board_clk");

  private WrapperUnit() {}

  static WiringUnit of(String name, Board board, Cast cast, Clocking clocking) {
    WiringUnit unit =
        new WiringUnit(
            name, "The top level for the " + board.title() + ". To simulate, use vga_top.");
    Optional<Pll.Factors> pll = clocking.pll();
    unit.input(pll.isPresent() ? BOARD_CLK : Nets.CLK, Units.hertz(board.clockHz()));
    TopUnit.addPorts(unit, board, cast);
    if (pll.isPresent()) {
      unit.remark("The pixel clock: " + clocking.describe() + ".");
      unit.add(PllSetup.instance(board, pll.get()))
          .in("clk_in", BOARD_CLK)
          .out("clk_out", unit.signal(Nets.CLK));
    }
    unit.remark("The design.");
    Instance design = unit.add(new Instance(TopUnit.NAME, "vga")).in(Nets.CLK);
    for (BoardPort port : Nets.ports(board, cast)) {
      if (port.isControl()) {
        design.in(Nets.of(board, port));
      } else {
        design.out(Nets.of(board, port));
      }
    }
    return unit;
  }
}
