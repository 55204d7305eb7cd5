package pixrom.engine.plan;

/** ROMs and RAMs are bits packed into an array of {@code long}s. */
public final class Memories {
  private Memories() {}

  /** Whether the bits from (some index × stride + lo) up can lie in two words. */
  public static boolean mayStraddle(int stride, int lo, int width) {
    int alignment = Math.min(Long.SIZE, Integer.lowestOneBit(stride));
    return lo % alignment + width > alignment;
  }
}
