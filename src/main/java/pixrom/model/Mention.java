package pixrom.model;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option that a message speaks of. It travels inside the text of an error, a warning or a
 * finding, as {@code ⟦timeout⟧}, until a front end words it as a flag or as the label of a field.
 *
 * @param option the key of a {@link Parameter}, or the name of a format's option
 * @param value what to give it, or empty
 */
public record Mention(String option, String value) {
  private static final Pattern MARKED = Pattern.compile("⟦([a-z][a-z0-9-]*)(?: ([^⟦⟧]*))?⟧");

  public static Mention of(String option) {
    return new Mention(option, "");
  }

  /** The options that a message speaks of, in order. */
  public static List<Mention> in(String message) {
    return MARKED.matcher(message).results().map(Mention::read).toList();
  }

  /** A message as a user reads it, with each option in a front end's own words. */
  public static String worded(String message, Function<Mention, String> words) {
    return MARKED
        .matcher(message)
        .replaceAll(found -> Matcher.quoteReplacement(words.apply(read(found))));
  }

  private static Mention read(MatchResult found) {
    return new Mention(found.group(1), found.group(2) == null ? "" : found.group(2));
  }

  /** What stands for the option in a message. */
  @Override
  public String toString() {
    return "⟦" + option + (value.isEmpty() ? "" : " " + value) + "⟧";
  }
}
