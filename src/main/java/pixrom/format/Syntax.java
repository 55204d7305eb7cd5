package pixrom.format;

import java.util.Optional;
import pixrom.hdl.Language;

/**
 * What a format's bytes look like, for writing comments and for showing them.
 *
 * @param commentMark what starts a line comment; empty where the format has none
 */
public record Syntax(boolean text, String commentMark, Optional<Language> language) {
  public static final Syntax BINARY = new Syntax(false, "", Optional.empty());

  /** Text with no comments. */
  public static final Syntax BARE = data("");

  public static Syntax of(Language language) {
    return new Syntax(true, language.commentMark(), Optional.of(language));
  }

  /** Text that is not a programming language. */
  public static Syntax data(String commentMark) {
    return new Syntax(true, commentMark, Optional.empty());
  }

  public boolean hasComments() {
    return !commentMark.isEmpty();
  }
}
