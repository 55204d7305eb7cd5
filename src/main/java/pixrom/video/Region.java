package pixrom.video;

import java.util.Locale;
import pixrom.model.CounterOrigin;
import pixrom.model.VideoMode;

/** The four parts of a line, or of a frame, in the order in which they follow each other. */
public enum Region {
  PICTURE,
  FRONT_PORCH,
  SYNC,
  BACK_PORCH;

  /** The part that a value of hcount or vcount is in. */
  public static Region at(int count, VideoMode.Axis axis, CounterOrigin origin) {
    for (Region region : values()) {
      int start = region.start(axis, origin);
      if (count >= start && count < start + region.length(axis)) {
        return region;
      }
    }
    throw new IllegalArgumentException("the counter never reaches " + count);
  }

  /** The count at which this part begins. */
  public int start(VideoMode.Axis axis, CounterOrigin origin) {
    return switch (this) {
      case PICTURE -> origin.pictureStart(axis);
      case FRONT_PORCH -> origin.pictureStart(axis) + axis.active();
      case SYNC -> origin.syncStart(axis);
      case BACK_PORCH -> origin.syncStart(axis) + axis.sync();
    };
  }

  public int length(VideoMode.Axis axis) {
    return switch (this) {
      case PICTURE -> axis.active();
      case FRONT_PORCH -> axis.front();
      case SYNC -> axis.sync();
      case BACK_PORCH -> axis.back();
    };
  }

  /** Its name in a sentence, such as "front porch". */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
