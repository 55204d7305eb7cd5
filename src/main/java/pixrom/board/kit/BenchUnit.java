package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.video.ColorDepth;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;

/** Builds the bench: {@code vga_top} wired to the fixed checker, with what the preview shows. */
final class BenchUnit {
  static final String NAME = "vga_top_tb";

  /** Enough to see motion begin and go on, and few enough for a slow simulator. */
  private static final int MOVING_FRAMES = 3;

  // The checker computes the same sum. Its factor exceeds any channel, so that no change to one
  // pixel cancels, and its modulus is a prime small enough for VHDL's integers.
  private static final int SUM_FACTOR = 257;
  private static final int SUM_MODULUS = 1_000_003;
  private static final int SUM_BITS = 20;

  private BenchUnit() {}

  static int frames(StagedScene stage) {
    return stage.moves() ? MOVING_FRAMES : 1;
  }

  static WiringUnit of(Cast cast, Board board, Clocking clocking) {
    StagedScene stage = cast.stage();
    WiringUnit unit =
        new WiringUnit(
            NAME,
            "Checks that vga_top's pins show what pixrom's preview does. Run it in rtl/, where the",
            cast.isGame()
                ? "memory files are. Nothing is pressed. Where your rules change the picture, it only says so."
                : "memory files are. Once you change the picture it will fail: use \"pixrom check\" then.");
    Instance design = new Instance(TopUnit.NAME, "dut").in(unit.signal(Nets.CLK));
    for (BoardPort port : Nets.ports(board, cast)) {
      Actual.Net net = Nets.of(board, port);
      if (port.isControl()) {
        design.in(net.name(), new Actual.Literal(net.type(), port.isActiveLow() ? 1 : 0));
      } else {
        design.out(unit.signal(net));
      }
    }
    unit.remark("The design.");
    unit.add(design);
    unit.remark("Its clock, and a checksum of each line that it should draw.");
    Instance checker =
        unit.add(KitCatalogue.VGA_CHECKER, "pin_checker")
            .generic("PERIOD_PS", Math.round(1e12 / clocking.clkHz()))
            .generic("DIVISOR", clocking.divisor())
            .timing(stage.scene().mode())
            .polarities(stage.scene().mode())
            .out(Nets.CLK)
            .in(Nets.of(board, BoardPort.HSYNC), Nets.of(board, BoardPort.VSYNC));
    for (BoardPort channel : BoardPort.CHANNELS) {
      checker.generic(channel + "_BITS", board.pinout().width(channel)).in(Nets.of(board, channel));
    }
    checker
        .generic("EXACT", Actual.bit(!cast.isGame()))
        .generic("FRAMES", frames(stage))
        .generic("CHECKSUMS", Actual.table(SUM_BITS, checksums(stage, board.colorDepth())));
    return unit;
  }

  private static List<Integer> checksums(StagedScene stage, ColorDepth depth) {
    List<Integer> sums = new ArrayList<>();
    for (int frame = 0; frame < frames(stage); frame++) {
      ScreenImage picture = stage.capture(frame, depth).picture();
      for (int y = 0; y < picture.height(); y++) {
        int sum = 0;
        for (int x = 0; x < picture.width(); x++) {
          int rgb = picture.rgb(x, y);
          sum = add(sum, rgb >> 16, depth.red());
          sum = add(sum, rgb >> 8, depth.green());
          sum = add(sum, rgb, depth.blue());
        }
        sums.add(sum);
      }
    }
    return sums;
  }

  /** Adds what the pins carry of the channel in the low byte. */
  private static int add(int sum, int channel, int pins) {
    return (sum * SUM_FACTOR + ((channel & 0xFF) >> (Byte.SIZE - pins))) % SUM_MODULUS;
  }
}
