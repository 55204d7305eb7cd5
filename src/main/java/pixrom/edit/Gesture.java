package pixrom.edit;

/** One press, drag and release of a tool. Its last result is the edit; dropping it cancels. */
@FunctionalInterface
public interface Gesture {
  /**
   * The sheet with the pointer brought to a cell. The first call is for the press itself.
   *
   * @param constrained whether Shift is held
   */
  Sheet moveTo(Point pointer, boolean constrained);
}
