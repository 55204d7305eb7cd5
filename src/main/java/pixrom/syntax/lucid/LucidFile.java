package pixrom.syntax.lucid;

import java.util.List;
import java.util.Optional;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;

/**
 * A parsed source.
 *
 * @param units its modules and globals; test benches are left out
 * @param spelling the version that alone accepts it, if only one does
 */
public record LucidFile(
    HdlText text, List<LucidUnit> units, List<Comment> comments, Optional<LucidVersion> spelling) {

  /** A comment, with its marks. */
  public record Comment(int start, int end) {}

  /**
   * A unit with an error keeps it, and the next unit is still read.
   *
   * @param version decides how tightly {@code & ^ |} and {@code && ||} bind
   */
  public static LucidFile parse(HdlText text, LucidVersion version) {
    return DeepStack.call(() -> new LucidParser(text, version).file());
  }
}
