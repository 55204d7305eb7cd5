package pixrom.model;

import java.util.List;

/**
 * One layer of a sprite.
 *
 * @param cels its picture in each frame, as palette indices or {@link Grid#CLEAR}
 */
public record Layer(String name, boolean visible, boolean locked, List<Grid> cels) {
  public Layer {
    cels = List.copyOf(cels);
  }

  /** A visible, unlocked layer. */
  public Layer(String name, List<Grid> cels) {
    this(name, true, false, cels);
  }

  public Layer withName(String newName) {
    return new Layer(newName, visible, locked, cels);
  }

  public Layer withVisible(boolean isVisible) {
    return new Layer(name, isVisible, locked, cels);
  }

  public Layer withLocked(boolean isLocked) {
    return new Layer(name, visible, isLocked, cels);
  }

  public Layer withCels(List<Grid> newCels) {
    return new Layer(name, visible, locked, newCels);
  }
}
