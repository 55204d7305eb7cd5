package pixrom.format.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.FileWords;
import pixrom.format.Size;

/** Finds a picture's size in the comments that conversion scripts and people write. */
public final class CommentedSize {
  private static final int FIRST_COMMENTS = 20;
  private static final int FIRST_CHARS = 4000;
  private static final String NUMBER = "([1-9]\\d{0,3})(?!\\d)";

  private CommentedSize() {}

  /** The words with the size that a comment mentions, if it accounts for exactly all of them. */
  public static FileWords addTo(FileWords words, List<String> comments) {
    // What a font's comments multiply is its memory's size, not a picture's.
    if (words.memory().layout().isPresent()
        || FontShape.of(words.image()).filter(FontShape::text).isPresent()) {
      return words;
    }
    String all = String.join("\n", comments.subList(0, Math.min(comments.size(), FIRST_COMMENTS)));
    String text = all.substring(0, Math.min(all.length(), FIRST_CHARS));
    return sizes(text).stream()
        .filter(
            size -> size.area() == words.image().depth() && size.width() > 1 && size.height() > 1)
        .findFirst()
        // Some people give rows before columns, which the file's lines give away.
        .map(
            size -> size.height() == words.perLine() ? new Size(size.height(), size.width()) : size)
        .map(size -> words.withSize(size).with(FileWords.Clue.SIZE_IN_COMMENT))
        .orElse(words);
  }

  private static List<Size> sizes(String text) {
    List<Size> sizes = new ArrayList<>();
    Matcher width = Pattern.compile("(?i)width\\W{0,8}" + NUMBER).matcher(text);
    Matcher height = Pattern.compile("(?i)height\\W{0,8}" + NUMBER).matcher(text);
    if (width.find() && height.find()) {
      sizes.add(new Size(Integer.parseInt(width.group(1)), Integer.parseInt(height.group(1))));
    }
    Matcher both =
        Pattern.compile(
                "(?<!\\d|\\d ?[xX×] ?)"
                    + NUMBER
                    + " ?[xX×] ?"
                    + NUMBER
                    + "(?! ?[xX×=]|[ -]?bits?\\b)")
            .matcher(text);
    while (both.find()) {
      sizes.add(Size.parse(both.group()));
    }
    return sizes;
  }
}
