package pixrom.board;

import java.util.List;
import java.util.Locale;

/** A port of a design's top level that a board has pins for. */
public enum BoardPort {
  CLK,
  HSYNC,
  VSYNC,
  RED,
  GREEN,
  BLUE,
  /** The pixel clock, for a video DAC chip. */
  VGA_CLK,
  /** High during the picture, for a video DAC chip. */
  VGA_BLANK_N,
  /** A video DAC chip's sync-on-green input, which is held low. */
  VGA_SYNC_N;

  /** The three colour ports. */
  public static final List<BoardPort> CHANNELS = List.of(RED, GREEN, BLUE);

  /** The name in HDL, constraints and board files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is a vector, even where it has one bit. */
  public boolean isChannel() {
    return CHANNELS.contains(this);
  }

  /** Whether every board has it. */
  boolean isRequired() {
    return compareTo(BLUE) <= 0;
  }
}
