package pixrom.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.memory.MemoryImage;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** A width and a height. */
public record Size(int width, int height) {
  public Size {
    Limits.checkRange("a width", width, 1, MemoryImage.MAX_DEPTH);
    Limits.checkRange("a height", height, 1, MemoryImage.MAX_DEPTH);
  }

  /** Reads {@code 34x24}. */
  public static Size parse(String text) {
    Matcher sides = Pattern.compile("(\\d{1,9})\\s*[xX×*]\\s*(\\d{1,9})").matcher(text.strip());
    if (!sides.matches()) {
      throw new InputException(
          "\"" + text + "\" is not a size", "Write the width, an x and the height: 34x24.");
    }
    return new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }

  public long area() {
    return (long) width * height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
