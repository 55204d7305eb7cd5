package pixrom.edit;

/** Takes the cells of a shape, one at a time. */
@FunctionalInterface
public interface Plot {
  void at(int x, int y);
}
