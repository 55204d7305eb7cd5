package pixrom.format;

import java.util.List;
import java.util.Optional;
import pixrom.model.Feedback;

/** A reader for one format. Each is listed once in {@code registry.Importers}. */
public interface Importer {
  /** What {@code --input-format} calls it, such as {@code coe}. */
  String name();

  /** What people call it, such as "Xilinx COE". */
  String title();

  /**
   * Whether the content is of this format. It is quick, never throws, and says yes to a damaged
   * file too, so that {@link #read} can name the damage.
   */
  boolean recognizes(Source source);

  /**
   * The size that an image's header states, so that a caller can refuse it before its pixels take
   * memory. It is empty for other formats, and for a damaged header.
   */
  default Optional<Size> statedSize(Source source) {
    return Optional.empty();
  }

  /**
   * Everything in the source: at least one thing.
   *
   * @throws InputException with a line or an offset; the caller adds the file's name
   */
  List<Imported> read(Source source, Feedback feedback);
}
