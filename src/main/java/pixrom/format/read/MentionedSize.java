package pixrom.format.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.memory.MemoryImage;
import pixrom.model.Limits;

/**
 * Finds a picture's size where people and conversion scripts mention it: in a comment or a name.
 */
public final class MentionedSize {
  private static final int FIRST_COMMENTS = 60;
  private static final int FIRST_CHARS = 4000;
  private static final String NUMBER = "([1-9]\\d{0,3})(?!\\d)";

  private MentionedSize() {}

  /** The words with the size that a comment or their name gives, if it accounts for them all. */
  public static FileWords addTo(FileWords words, List<String> comments) {
    if (words.memory().layout().isPresent()) {
      return words;
    }
    String all = String.join("\n", comments.subList(0, Math.min(comments.size(), FIRST_COMMENTS)));
    String text = all.substring(0, Math.min(all.length(), FIRST_CHARS));
    return first(words, named(text), products(text), "a comment")
        .orElseGet(() -> addTo(words, words.memory().name()));
  }

  /** The words with the size that a name gives, if it accounts for them all. */
  public static FileWords addTo(FileWords words, String name) {
    return first(words, named(name), products(name), "its name").orElse(words);
  }

  /** The words with the first of some sizes that accounts for them all. */
  public static Optional<FileWords> first(FileWords words, List<Size> named, String origin) {
    return first(words, named, List.of(), origin);
  }

  private static Optional<FileWords> first(
      FileWords words, List<Size> named, List<Size> products, String origin) {
    List<Size> sizes = Stream.concat(named.stream(), products.stream()).toList();
    MemoryImage image = words.image();
    // What a font's comments multiply is its memory's size, not a picture's.
    boolean font = !sizes.isEmpty() && FontShape.of(image).filter(FontShape::text).isPresent();
    for (Size size : sizes) {
      if (size.width() < 2 || size.height() < 2) {
        continue;
      } else if (hasRowsOf(words, size, font)) {
        return Optional.of(words.with(FileWords.Clue.BIT_ROWS).withSize(size, origin));
      } else if (!font && !words.has(FileWords.Clue.BIT_ROWS) && fills(words, size)) {
        Size upright = upright(words, size);
        // A size that is called a width and a height is not given rows first.
        boolean columns = named.contains(size) && !upright.equals(size);
        return Optional.of(
            (columns ? words.with(FileWords.Clue.MAY_BE_COLUMNS) : words)
                .withSize(upright, origin));
      }
    }
    return Optional.empty();
  }

  private static boolean hasRowsOf(FileWords words, Size size, boolean font) {
    MemoryImage image = words.image();
    if (size.width() != image.wordBits() || image.depth() % size.height() != 0) {
      return false;
    }
    return font ? FontShape.of(image, size.height()).text() : words.has(FileWords.Clue.BIT_ROWS);
  }

  private static boolean fills(FileWords words, Size size) {
    MemoryImage image = words.image();
    long depth = image.depth();
    if (depth == size.area() || words.hints().given() == size.area()) {
      return true;
    }
    int bits = image.wordBits();
    boolean bytes = words.has(FileWords.Clue.BYTES);
    long packedRows = (size.width() + bits - 1L) / bits * size.height();
    boolean packed = (bytes || bits == size.width()) && bits != 12 && depth == packedRows;
    boolean split = bytes && (depth == 2 * size.area() || depth == 3 * size.area());
    return packed || split || holdsFrames(image, size);
  }

  /** Any small size divides many depths, so the rows must be seen to have its width. */
  private static boolean holdsFrames(MemoryImage image, Size size) {
    if (image.depth() % size.area() != 0 || image.depth() / size.area() > Limits.MAX_FRAMES) {
      return false;
    }
    PixelRun pixels = PixelRun.of(image);
    return pixels.linesUp(size.width())
        && pixels.misfit(size.width()) < pixels.misfit(2 * size.width());
  }

  /** Some people give rows before columns, which the file's lines or its picture give away. */
  private static Size upright(FileWords words, Size size) {
    Size turned = new Size(size.height(), size.width());
    if (words.image().depth() != size.area()
        || size.equals(turned)
        || size.width() == words.perLine()) {
      return size;
    } else if (size.height() == words.perLine()) {
      return turned;
    }
    PixelRun pixels = PixelRun.of(words.image());
    return pixels.linesUp(turned.width())
            && pixels.misfit(turned.width()) < 0.8 * pixels.misfit(size.width())
        ? turned
        : size;
  }

  private static List<Size> named(String text) {
    if (text.chars().noneMatch(Character::isDigit)) {
      return List.of();
    }
    Matcher width = Pattern.compile("(?i)width\\W{0,8}" + NUMBER).matcher(text);
    Matcher height = Pattern.compile("(?i)height\\W{0,8}" + NUMBER).matcher(text);
    return width.find() && height.find()
        ? List.of(new Size(Integer.parseInt(width.group(1)), Integer.parseInt(height.group(1))))
        : List.of();
  }

  private static List<Size> products(String text) {
    List<Size> sizes = new ArrayList<>();
    if (text.chars().noneMatch(Character::isDigit)) {
      return sizes;
    }
    Matcher both =
        Pattern.compile(
                "(?<!\\d|\\d ?[xX×] ?)"
                    + NUMBER
                    + "(?: ?[xX×*] ?| by )"
                    + NUMBER
                    + "(?! ?[xX×=]|[ -]?bits?\\b)")
            .matcher(text);
    while (both.find()) {
      sizes.add(new Size(Integer.parseInt(both.group(1)), Integer.parseInt(both.group(2))));
    }
    return sizes;
  }
}
