package pixrom.board;

import java.util.Optional;

/**
 * An FPGA board with a VGA output.
 *
 * @param name what {@code --board} takes
 * @param title what people call it
 * @param clockHz its oscillator
 * @param maxPixelHz the fastest pixel clock at which its chip runs a kit
 * @param usualMode the name of the mode to use where nothing else settles it
 * @param alchitry present if Alchitry Labs can build for it
 * @param note what a user must know to wire it up; often empty
 */
public record Board(
    String name,
    String title,
    Chip chip,
    long clockHz,
    long maxPixelHz,
    String usualMode,
    Pinout pinout,
    Optional<Alchitry> alchitry,
    String note) {

  /**
   * A board's FPGA.
   *
   * @param part as the family's tools name it
   * @param packageName for nextpnr, which wants it apart from the part; otherwise empty
   */
  public record Chip(
      Family family, String part, String packageName, String ioStandard, int ramBlocks) {}

  /**
   * A board as Alchitry Labs knows it.
   *
   * @param headers the same wires by header name, which looks like a ball's name but is not
   */
  public record Alchitry(String board, Pinout headers) {}

  public BlockRam ram() {
    return chip.family().ram();
  }

  /** All of its block RAM, parity bits included. */
  public long ramBits() {
    return (long) chip.ramBlocks() * ram().bits();
  }
}
