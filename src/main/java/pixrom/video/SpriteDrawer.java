package pixrom.video;

import java.util.Optional;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;

/** Draws one frame of a sprite: enlarged, flipped, and with or without its transparency. */
record SpriteDrawer(SpriteRom rom, int frame, PlacedSprite.Look look, Rect bounds)
    implements Drawer {
  /** The sprite's row that picture row {@code y} shows. */
  private int rowAt(int y) {
    return (look.flipV() ? bounds.bottom() - 1 - y : y - bounds.y()) / look.scale();
  }

  /** The sprite's column that picture column {@code x} shows. */
  private int columnAt(int x) {
    return (look.flipH() ? bounds.right() - 1 - x : x - bounds.x()) / look.scale();
  }

  @Override
  public void draw(int y, int from, int to, int[] line, int offset) {
    int[] words = rom.row(frame, rowAt(y));
    int column = columnAt(from);
    int step = look.flipH() ? -1 : 1;
    // A counter takes the place of a division, as it does in hardware.
    int repeat = (from - bounds.x()) % look.scale();
    for (int x = from; x < to; x++) {
      int word = words[column];
      if (word != SpriteRom.CLEAR) {
        line[offset + x] = word;
      } else if (!look.transparent()) {
        line[offset + x] = 0;
      }
      if (++repeat == look.scale()) {
        repeat = 0;
        column += step;
      }
    }
  }

  @Override
  public Optional<Probe.Read> readAt(int x, int y) {
    return Optional.of(
        new Probe.Read(
            rom.sprite().name(), rowAt(y), columnAt(x), rom.address(frame, rowAt(y), columnAt(x))));
  }
}
