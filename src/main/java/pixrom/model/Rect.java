package pixrom.model;

/** A rectangle of cells. It is empty when a side is zero. */
public record Rect(int x, int y, int width, int height) {
  public static final Rect EMPTY = new Rect(0, 0, 0, 0);

  /** The smallest rectangle that holds both cells. */
  public static Rect spanning(int x0, int y0, int x1, int y1) {
    return new Rect(
        Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
  }

  /** The first column past the rectangle. */
  public int right() {
    return x + width;
  }

  /** The first row past the rectangle. */
  public int bottom() {
    return y + height;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public boolean contains(int column, int row) {
    return column >= x && column < right() && row >= y && row < bottom();
  }

  public Rect moved(int dx, int dy) {
    return new Rect(x + dx, y + dy, width, height);
  }

  /** This rectangle with a margin on every side. */
  public Rect grown(int margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Rect union(Rect other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return spanning(
        Math.min(x, other.x),
        Math.min(y, other.y),
        Math.max(right(), other.right()) - 1,
        Math.max(bottom(), other.bottom()) - 1);
  }

  public Rect intersection(Rect other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    Rect common =
        new Rect(
            left,
            top,
            Math.min(right(), other.right()) - left,
            Math.min(bottom(), other.bottom()) - top);
    return common.isEmpty() ? EMPTY : common;
  }
}
