package pixrom.format;

import java.util.List;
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
   * Everything in the source: at least one thing.
   *
   * @throws InputException with a line or an offset; the caller adds the file's name
   */
  List<Imported> read(Source source, Feedback feedback);
}
