package pixrom.model;

/** Where a design's hcount and vcount are zero. */
public enum CounterOrigin {
  /** At the start of the sync pulse, as in the design that exercise 5.4 starts from. */
  SYNC,
  /** At the picture's first pixel, as in most other designs. */
  PICTURE;

  /** The count at the picture's first pixel or line. */
  public int pictureStart(VideoMode.Axis axis) {
    return this == SYNC ? axis.sync() + axis.back() : 0;
  }

  /** The count at which the sync pulse starts. */
  public int syncStart(VideoMode.Axis axis) {
    return this == SYNC ? 0 : axis.active() + axis.front();
  }
}
