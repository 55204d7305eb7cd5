package pixrom.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import pixrom.model.VideoMode;
import pixrom.video.ClockPlan;
import pixrom.video.ColorDepth;

/**
 * An FPGA board with a VGA output.
 *
 * @param name what {@code --board} takes
 * @param title what people call it
 * @param clockHz its oscillator
 * @param maxPixelHz the fastest pixel clock at which its chip runs a kit, and its DAC follows
 * @param usualMode the mode to use where nothing else settles it
 * @param alchitry present if Alchitry Labs can build for it
 * @param note what a user must know to wire it up; often empty
 */
public record Board(
    String name,
    String title,
    Chip chip,
    long clockHz,
    long maxPixelHz,
    VideoMode usualMode,
    Pinout pinout,
    PinSettings pinSettings,
    Optional<Alchitry> alchitry,
    String note) {

  /**
   * A board's FPGA.
   *
   * @param part as the family's tools name it
   * @param packageName for nextpnr, which wants it apart from the part; otherwise empty
   * @param clockOnPllPad whether an iCE40's clock comes in on the pin that its PLL owns
   * @param configVolts the supply of a Xilinx chip's configuration bank, where it is known
   */
  public record Chip(
      Family family,
      String part,
      String packageName,
      String ioStandard,
      int ramBlocks,
      boolean clockOnPllPad,
      OptionalDouble configVolts) {}

  /**
   * A board as Alchitry Labs knows it.
   *
   * @param headers the same wires by header name, which looks like a ball's name but is not
   */
  public record Alchitry(String board, Pinout headers) {}

  /**
   * What sets some pins apart. Each is named by its port, such as {@code sw}, or by its signal,
   * such as {@code sw[8]}.
   *
   * @param ioStandards those that differ from the chip's
   * @param pulledDown inputs that may have nothing wired to them, on a Xilinx chip
   */
  public record PinSettings(Map<String, String> ioStandards, Set<String> pulledDown) {}

  public String ioStandard(Pinout.Wire wire) {
    Map<String, String> own = pinSettings.ioStandards();
    return own.getOrDefault(wire.signal(), own.getOrDefault(wire.port().id(), chip.ioStandard()));
  }

  public boolean isPulledDown(Pinout.Wire wire) {
    return Stream.of(wire.signal(), wire.port().id()).anyMatch(pinSettings.pulledDown()::contains);
  }

  public ColorDepth colorDepth() {
    return new ColorDepth(
        pinout.width(BoardPort.RED), pinout.width(BoardPort.GREEN), pinout.width(BoardPort.BLUE));
  }

  /** Whether it lacks the pins for some of the 4,096 colours. */
  public boolean hasFewColors() {
    return BoardPort.CHANNELS.stream().anyMatch(port -> pinout.width(port) < ColorDepth.FULL.red());
  }

  /** The bits of red, green and blue, such as "3-3-2". */
  public String colorBits() {
    ColorDepth depth = colorDepth();
    return depth.red() + "-" + depth.green() + "-" + depth.blue();
  }

  /** How its oscillator, or else its own PLL, can make a mode's pixel clock. */
  public ClockPlan clockPlan(VideoMode mode) {
    return new ClockPlan(clockHz, mode.clockHz(), List.of(chip.family().pll()));
  }

  public BlockRam ram() {
    return chip.family().ram();
  }

  /** All of its block RAM, parity bits included. */
  public long ramBits() {
    return (long) chip.ramBlocks() * ram().bits();
  }
}
