package pixrom.board;

import pixrom.memory.Layout;
import pixrom.memory.MemoryImage;
import pixrom.model.Sprite;

/** The depth and width of one memory. */
public record MemorySize(long words, int wordBits) {
  /** Every frame of a sprite, one pixel a word. */
  public static MemorySize of(Sprite sprite, int pixelBits) {
    return new MemorySize((long) sprite.width() * sprite.height() * sprite.frameCount(), pixelBits);
  }

  public static MemorySize of(Layout layout) {
    return new MemorySize(layout.depth(), layout.wordBits());
  }

  public static MemorySize of(MemoryImage words) {
    return new MemorySize(words.depth(), words.wordBits());
  }

  public long bits() {
    return words * wordBits;
  }
}
