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
  VGA_SYNC_N,
  // The rest are for games. A button is listed under the name that says which level presses it.
  BTN_UP,
  BTN_UP_N,
  BTN_DOWN,
  BTN_DOWN_N,
  BTN_LEFT,
  BTN_LEFT_N,
  BTN_RIGHT,
  BTN_RIGHT_N,
  BTN_CENTER,
  BTN_CENTER_N,
  /** The slide switches. */
  SW,
  LED,
  /** Segments a to g and the point of a multiplexed display. */
  SEG_N,
  /** The digits of that display, from the right. */
  AN_N,
  /** Segments a to g of each digit, from the right, of a display that is not multiplexed. */
  HEX_N;

  /** The three colour ports. */
  public static final List<BoardPort> CHANNELS = List.of(RED, GREEN, BLUE);

  /** The name in HDL, constraints and board files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is one of the three colour ports. */
  public boolean isChannel() {
    return CHANNELS.contains(this);
  }

  /** The most pins that it can have. */
  public int maxWidth() {
    return switch (this) {
      case RED, GREEN, BLUE, SEG_N, AN_N -> 8;
      case SW, LED -> 16;
      case HEX_N -> 56;
      default -> 1;
    };
  }

  /** Whether it is a vector, even where it has one bit. */
  public boolean isVector() {
    return maxWidth() > 1;
  }

  /** Whether it is the clock or a part of the video output, which every kit has. */
  public boolean isVideo() {
    return compareTo(VGA_SYNC_N) <= 0;
  }

  /** Whether it is a button or the switches. */
  public boolean isControl() {
    return !isVideo() && compareTo(SW) <= 0;
  }

  public boolean isActiveLow() {
    return name().endsWith("_N");
  }

  /** Whether every board has it. */
  boolean isRequired() {
    return compareTo(BLUE) <= 0;
  }
}
