package pixrom.video;

import java.util.Optional;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/**
 * Every number that a design has on one clock.
 *
 * @param x the column of the picture; outside it during blanking, as is y
 * @param across the part of the line that the clock is in
 * @param down the part of the frame that the line is in
 * @param pins packed as {@link Pins} says
 * @param read the memory read of the frontmost sprite or text screen there
 */
public record Probe(
    int hcount,
    int vcount,
    int x,
    int y,
    Region across,
    Region down,
    int pins,
    Optional<Read> read) {
  /**
   * The word that a sprite's ROM, or a text screen's memory, is asked for.
   *
   * @param row of the sprite's pixels, or of the screen's cells
   */
  public record Read(String item, int row, int column, int address) {}

  public boolean visible() {
    return across == Region.PICTURE && down == Region.PICTURE;
  }

  public boolean hsync() {
    return (pins & Pins.HSYNC) != 0;
  }

  public boolean vsync() {
    return (pins & Pins.VSYNC) != 0;
  }

  /** The four high pins of each channel. */
  public Rgb444 color() {
    return new Rgb444(Rounding.TRUNCATE.reduce(pins));
  }
}
