package pixrom.video;

import java.util.List;
import java.util.Optional;
import pixrom.model.Rect;

/**
 * Draws the copies of an array, or the digits of a number.
 *
 * @param perLine how many of those on a line are drawn; later ones are left out of that line
 */
record CopiesDrawer(List<SpriteDrawer> copies, int perLine, Rect bounds) implements Drawer {
  CopiesDrawer(List<SpriteDrawer> copies, int perLine) {
    this(copies, perLine, copies.stream().map(Drawer::bounds).reduce(Rect.EMPTY, Rect::union));
  }

  private List<SpriteDrawer> onLine(int y) {
    return copies.stream()
        .filter(copy -> y >= copy.bounds().y() && y < copy.bounds().bottom())
        .limit(perLine)
        .toList();
  }

  @Override
  public void draw(int y, int from, int to, int[] line, int offset) {
    for (Drawer copy : onLine(y)) {
      int left = Math.max(from, copy.bounds().x());
      int right = Math.min(to, copy.bounds().right());
      if (left < right) {
        copy.draw(y, left, right, line, offset);
      }
    }
  }

  @Override
  public Optional<Probe.Read> readAt(int x, int y) {
    return onLine(y).stream()
        .filter(copy -> copy.bounds().contains(x, y))
        .reduce((behind, front) -> front)
        .flatMap(copy -> copy.readAt(x, y));
  }
}
