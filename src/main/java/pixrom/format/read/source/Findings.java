package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.read.Lines;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** Collects the tables in a source file, and what could not be understood. */
final class Findings {
  private static final int MOST_PROBLEMS = 10;

  private final ConstantLexer lexer;
  private final Feedback feedback;
  private final List<Found> tables = new ArrayList<>();
  private final List<InputException> problems = new ArrayList<>();
  private long spareCells;

  /** A table, with the comments since the one before it. */
  record Found(Table table, List<String> comments) {}

  Findings(ConstantLexer lexer, Feedback feedback) {
    this.lexer = lexer;
    this.feedback = feedback;
    spareCells = (long) lexer.length() + Table.MAX_IMPLIED_CELLS;
  }

  /** Adds a table, or else the reason why it cannot be read. */
  void add(List<String> comments, Supplier<Table> table) {
    try {
      Limits.checkRange("the number of arrays", tables.size() + 1, 1, Limits.MAX_ITEMS);
      tables.add(new Found(table.get(), comments));
    } catch (InputException e) {
      fail(e);
    }
    feedback.progress((double) lexer.mark().end() / lexer.length());
  }

  void fail(InputException problem) {
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(problem);
    }
  }

  void warn(Declaration about, String predicate) {
    feedback.warn(
        "The array " + Lines.quote(about.name()) + " on line " + about.line() + " " + predicate);
  }

  /** The number of cells in a shape, once it is clear that they may be allocated. */
  int reserve(Declaration declaration, List<Integer> shape) {
    long count = 1;
    for (int length : shape) {
      count = Math.min(count * length, Integer.MAX_VALUE);
    }
    long weight = count * (1 + Math.min(declaration.bits(), MemoryImage.MAX_WORD_BITS) / Long.SIZE);
    if (weight > spareCells) {
      throw declaration.error(
          "the arrays have more than the limit of "
              + Table.MAX_IMPLIED_CELLS
              + " elements that are not written out",
          "Check the size of " + declaration.name() + ".");
    }
    spareCells -= weight;
    return (int) count;
  }

  /** What each table is. Problems are warnings if anything could be read, and else the error. */
  List<Imported> finish(Function<Found, Optional<Imported>> meaning) {
    List<Imported> results = new ArrayList<>();
    boolean paletteFollows = false;
    List<Found> pictures = tables.stream().filter(found -> !found.table().mayBeLogic()).toList();
    for (Found found : pictures.isEmpty() ? tables : pictures) {
      try {
        Optional<Imported> result = meaning.apply(found);
        // An indexed picture's header has its colours already.
        if (!(paletteFollows && found.table().name().matches("(?i).*_palette\\w*"))) {
          result.ifPresent(results::add);
        }
        paletteFollows =
            result.orElse(null) instanceof FileWords words
                && words.memory().coding().filter(PixelCoding::isIndexed).isPresent();
      } catch (InputException e) {
        fail(e.atLine(found.table().declaration().line()));
      }
    }
    if (results.isEmpty()) {
      throw problems.isEmpty()
          ? lexer.error(
              "the code ends without a picture: it has no constant array, and no case that gives a word for each address",
              "If it loads a memory file, open that file.")
          : problems.get(0);
    }
    problems.forEach(problem -> feedback.warn("Passed over " + problem.getMessage()));
    return LookUpTables.applied(results, feedback);
  }
}
