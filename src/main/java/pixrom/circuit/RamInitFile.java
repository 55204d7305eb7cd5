package pixrom.circuit;

import java.util.Optional;
import pixrom.model.InputException;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;

/** Reads the file that Quartus's attribute {@code ram_init_file} names for a memory. */
@FunctionalInterface
public interface RamInitFile {
  /** For an elaboration that has been given no readers of memory files. */
  RamInitFile UNREADABLE =
      (file, wordBits, depth) -> {
        throw file.at(0).unsupported("a file named by ram_init_file");
      };

  /**
   * The file's words, with address 0 in the lowest bits.
   *
   * @throws InputException if it is malformed
   */
  Bits read(HdlText file, int wordBits, int depth);

  /** Gives a memory a file's words, the first at its lowest index. */
  default void load(Signal memory, String name, Place place, Elaboration elaboration) {
    if (!(memory.shape() instanceof Shape.Array array)) {
      throw place.unsupported("ram_init_file on anything but an array of words");
    }
    IndexRange indices = array.range();
    int wordBits = array.element().width();
    BitBuffer contents = new BitBuffer(memory.width());
    Optional<HdlText> file = elaboration.files().find(name, place);
    String problem = file.isEmpty() ? "was not found" : "";
    try {
      Bits words = file.map(text -> read(text, wordBits, indices.size())).orElse(Bits.FALSE);
      long first = Math.min(indices.left(), indices.right());
      for (long n = 0; n < indices.size(); n++) {
        contents.put(indices.position(first + n) * wordBits, words.slice(n * wordBits, wordBits));
      }
    } catch (InputException e) {
      problem = "cannot be read (" + e.getMessage() + ")";
    }
    elaboration.circuit().initialise(memory, contents.toBits());
    String message = "the memory file " + name + " " + problem;
    elaboration
        .circuit()
        .report(Event.of(Event.Kind.MISSING_FILE, place, Node.of(!problem.isEmpty()), message));
  }
}
