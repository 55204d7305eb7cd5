package pixrom.format.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.Indices;
import pixrom.format.read.MentionedSize;
import pixrom.format.read.source.DesignColors;
import pixrom.format.read.source.IndexOrder;
import pixrom.format.read.source.RomUsers;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/**
 * Learns what a file's words mean from the files beside it: the design that loads them, or their
 * palette.
 */
final class Beside {
  private static final int MOST_DESIGNS = 4;

  private static final List<String> PALETTE_ENDINGS =
      List.of("_palette", "palette", "_pallet", "pallet", "_pallete", "pallete", "_pal", "pal");
  private static final List<String> HDL = List.of("sv", "v", "vhd", "mem");

  private final Source source;
  private final DesignColors design;
  private final IndexOrder order;

  Beside(Source source) {
    this.source = source;
    design = new DesignColors(source, Beside::wordsIn);
    order = new IndexOrder(source);
  }

  /** The words with what the other files show of them. Each file that is used is reported. */
  Imported explained(Imported content, boolean sized, Feedback feedback) {
    if (!(content instanceof FileWords given)) {
      return content;
    } else if (given.memory().layout().isPresent()) {
      return TileFiles.withTilesBeside(given, source, feedback);
    }
    FileWords words =
        given.size().isEmpty() && (!sized || Indices.lackColors(given))
            ? asLoaded(given, feedback)
            : design.asWired(order.marked(given));
    words =
        design.explained(
            Indices.lackColors(words) ? withPalette(words, feedback) : words, feedback);
    if (words.size().isEmpty() && !sized) {
      words = RomUsers.sized(words, source);
    }
    if (words.size().isEmpty() && !sized && !words.has(FileWords.Clue.MAY_BE_LOGIC)) {
      words = MentionedSize.addTo(words, source.stem());
    }
    return OriginalImage.explained(words, source, sized, feedback);
  }

  private static List<FileWords> wordsIn(Source other) {
    try {
      return Importers.choose(other, Importers.ANY_MEMORY).read(other, Feedback.NONE).stream()
          .filter(FileWords.class::isInstance)
          .map(FileWords.class::cast)
          .toList();
    } catch (InputException noHelp) {
      return List.of();
    }
  }

  private FileWords asLoaded(FileWords words, Feedback feedback) {
    for (Source design :
        source.neighbours().mentioning(source.fileName()).stream().limit(MOST_DESIGNS).toList()) {
      for (FileWords loaded : wordsIn(design)) {
        if (holds(loaded.image(), words.image())) {
          return like(loaded, words, design.fileName(), feedback);
        }
      }
    }
    return words;
  }

  private static boolean holds(MemoryImage memory, MemoryImage file) {
    return memory.depth() >= file.depth()
        && memory.wordBits() <= Math.max(Long.SIZE, file.wordBits())
        && IntStream.range(0, file.depth()).allMatch(i -> memory.word(i) == file.word(i));
  }

  private static FileWords like(FileWords loaded, FileWords own, String design, Feedback feedback) {
    MemoryImage image = own.image();
    FileWords words = own.with(loaded.hints().withEditor(own.hints().editor()));
    if (loaded.image().wordBits() < image.wordBits() && image.wordBits() <= Long.SIZE) {
      words =
          words.with(
              MemoryImage.of(
                  loaded.image().wordBits(),
                  IntStream.range(0, image.depth()).mapToLong(image::word).toArray()));
    }
    for (FileWords.Clue clue : List.of(FileWords.Clue.BIT_ROWS, FileWords.Clue.BY_COLUMNS)) {
      words = loaded.has(clue) ? words.with(clue) : words;
    }
    if (loaded.hints().palette() != null || loaded.hints().key() != null) {
      feedback.warn(
          "Took its "
              + (loaded.hints().palette() != null ? "colours" : "transparent colour")
              + " from "
              + design
              + ".");
    }
    Size size = loaded.size().orElse(null);
    if (size == null
        || size.width()
            > image.depth() * (loaded.has(FileWords.Clue.BIT_ROWS) ? (long) image.wordBits() : 1)) {
      return words;
    }
    // The memory may be declared larger than the file that fills it.
    int rows =
        loaded.has(FileWords.Clue.BIT_ROWS) || loaded.has(FileWords.Clue.BY_COLUMNS)
            ? size.height()
            : Math.min(size.height(), image.depth() / size.width());
    return words.withSize(new Size(size.width(), rows), design);
  }

  private FileWords withPalette(FileWords words, Feedback feedback) {
    String stem = source.stem().replaceFirst("(?i)_(rom|data|pixels|idx|index)$", "");
    for (String ending : PALETTE_ENDINGS) {
      for (String extension :
          Stream.concat(Stream.of(source.extension()), HDL.stream()).distinct().toList()) {
        String name = stem + ending + "." + extension;
        Optional<FileWords> colored =
            source.neighbours().named(name).stream()
                .flatMap(file -> wordsIn(file).stream())
                .map(FileWords::image)
                .filter(
                    colors ->
                        colors.depth() <= 3 * Indices.MOST_COLORS
                            && Indices.canBeColor(colors.wordBits()))
                .flatMap(colors -> Indices.colored(words, Indices.ofList(colors)).stream())
                .filter(found -> !OriginalImage.contradicts(found, source))
                .findFirst();
        if (colored.isPresent()) {
          feedback.warn("Took the colours of its indices from " + name + ".");
          return colored.get();
        }
      }
    }
    return words;
  }
}
