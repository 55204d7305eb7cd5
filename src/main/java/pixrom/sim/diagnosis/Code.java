package pixrom.sim.diagnosis;

import java.util.Locale;

/** The kinds of fault and note. Scripts depend on their keys. */
public enum Code {
  NO_SYNC,
  UNDEFINED_OUTPUT,
  LINE_LENGTH,
  FRAME_LENGTH,
  SYNC_WIDTH,
  PIXEL_CLOCK,
  COLOUR_IN_BLANKING,
  PICTURE_SHIFTED,
  PICTURE_DIFFERS,
  WRONG_MODE,
  SIMULATION_STOPPED,
  TIME_LIMIT,
  MISSING_FILE,
  LOGIC_LOOP,
  DRIVEN_TWICE,

  SYNC_POLARITY,
  PULSE_OFF_STANDARD,
  CLOCK_OFF_STANDARD,
  CLOCK_NOT_CHECKED,
  PICTURE_OFFSET,
  BRIEF_COLOUR,
  BLACK_PICTURE,
  UNKNOWN_MODE,
  REGISTERS_ZEROED,
  FEWER_FRAMES,
  OUT_OF_RANGE,
  TOLERATED,
  UNDRIVEN,
  VENDOR_IP,
  UNSUPPORTED_DEVICE,
  ASSERTION,
  SUB_UNIT,
  FALLBACK;

  /** Whether this is a fault in the design, rather than something that a monitor accepts. */
  public boolean isFault() {
    return compareTo(SYNC_POLARITY) < 0;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
