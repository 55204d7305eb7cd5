package pixrom.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.hdl.TimingConstants;
import pixrom.model.CounterOrigin;
import pixrom.model.InputException;
import pixrom.model.VideoMode;
import pixrom.video.ClockPlan;
import pixrom.video.Modes;

/** {@code pixrom modes}. */
@Command(
    name = "modes",
    description = "Lists the video modes, and how to make their pixel clocks.",
    footer = {
      "",
      "Examples:",
      "  pixrom modes --clock-mhz 100",
      "  pixrom modes 1024x600",
      "  pixrom modes 640x480 --constants verilog"
    })
final class ModesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "MODE",
      description = "One mode to describe in full, such as 1024x600 or 800x600@72.")
  private @Nullable String name;

  @Option(
      names = "--clock-mhz",
      paramLabel = "N",
      description = "The board's clock. Adds each mode's divisor, or its PLL factors.")
  private @Nullable Double clockMhz;

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      description = "Likewise, with this board's clock and its own PLL. A name, or a board file.")
  private @Nullable String boardName;

  @Option(
      names = "--constants",
      paramLabel = "LANG",
      description = "Prints MODE's counter constants in vhdl, verilog or lucid.")
  private @Nullable Language language;

  @Option(
      names = "--count-from",
      paramLabel = "ORIGIN",
      description =
          "Where the constants' counters are zero: sync or picture. Default: sync for 1024x600, else picture.")
  private @Nullable CounterOrigin origin;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  ModesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<VideoMode> modes = name == null ? Modes.ALL : List.of(Modes.named(name));
    ModeListing listing = new ModeListing(clockPlans());
    if (language != null || origin != null) {
      terminal.out().print(constants(modes.get(0)));
    } else if (json) {
      terminal.out().print(listing.json(modes));
    } else if (name == null) {
      listing.table(modes).forEach(terminal.out()::println);
    } else {
      listing.details(modes.get(0)).forEach(terminal.out()::println);
    }
    return ExitCode.DONE;
  }

  private String constants(VideoMode mode) {
    if (name == null || language == null || json) {
      throw new InputException(
          "constants need one mode and a language, and have no JSON form",
          "Run it as in: pixrom modes 640x480 --constants vhdl");
    }
    return TimingConstants.write(mode, origin == null ? Modes.usualOrigin(mode) : origin, language);
  }

  private Function<VideoMode, Optional<ClockPlan>> clockPlans() {
    if (boardName != null && clockMhz != null) {
      throw new InputException("--board and --clock-mhz both give the clock", "Give only one.");
    }
    if (boardName != null) {
      Board board = Boards.find(boardName);
      return mode -> Optional.of(board.clockPlan(mode));
    }
    Optional<Long> boardHz = Optional.ofNullable(clockMhz).map(mhz -> Math.round(mhz * 1e6));
    return mode -> boardHz.map(hertz -> ClockPlan.of(hertz, mode));
  }
}
