package pixrom.sim.wiring;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pixrom.model.InputException;

/**
 * A button or a key that is held through some frames, counted from 0.
 *
 * @param input such as {@code btnR}, {@code KEY[0]} or {@code key:space}
 */
public record ButtonPress(String input, int first, int last) {
  private static final Pattern WRITTEN = Pattern.compile("(.+)@(\\d{1,9})(?:-(\\d{1,9}))?");

  /** Reads {@code btnR@3-10} or {@code btnR@3}. */
  public static ButtonPress parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip());
    if (parts.matches()) {
      int first = Integer.parseInt(parts.group(2));
      int last = parts.group(3) == null ? first : Integer.parseInt(parts.group(3));
      if (first <= last) {
        return new ButtonPress(parts.group(1).strip(), first, last);
      }
    }
    throw new InputException(
        "\"" + text + "\" is not a press",
        "Write the input, then its first and last frames, as in btnR@3-10 or KEY[0]@5.");
  }

  /** The text that {@link #parse} reads as this. */
  public String written() {
    return input + "@" + first + (last == first ? "" : "-" + last);
  }

  /** The inputs that some presses hold through a frame. */
  public static SortedSet<String> heldIn(long frame, List<ButtonPress> presses) {
    return presses.stream()
        .filter(press -> frame >= press.first && frame <= press.last)
        .map(ButtonPress::input)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
