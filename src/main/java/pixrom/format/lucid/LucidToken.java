package pixrom.format.lucid;

import org.jspecify.annotations.Nullable;
import pixrom.hdl.Ascii;
import pixrom.model.InputException;

/**
 * A word, number or symbol of Lucid source.
 *
 * @param start its offset in the source
 * @param comment the comment that follows it on its line
 */
record LucidToken(Kind kind, String text, int start, int line, @Nullable LucidToken comment) {
  /** The sorts of token. */
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    SYMBOL,
    COMMENT,
    END
  }

  int end() {
    return start + text.length();
  }

  boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  /** A comment's text without its marks. */
  String body() {
    return text.substring(2, text.length() - (text.startsWith("/*") ? 2 : 0)).strip();
  }

  /** What the comment after it says; empty without one. */
  String remark() {
    return comment == null ? "" : comment.body();
  }

  /** An error on this token's line, for finding it where something else belongs. */
  InputException unexpected(String wanted) {
    if (kind == Kind.END) {
      return error("the text ends where " + wanted + " should be", "Check that it is whole.");
    }
    return error(
        "found " + quoted() + " where " + wanted + " should be",
        is("'") ? "Lucid numbers have no apostrophe: write 8h41." : "Correct that line.");
  }

  InputException error(String problem, String remedy) {
    return new InputException(problem, remedy).atLine(line);
  }

  /** The token for a message, cut short if it is long. */
  String quoted() {
    return '"' + Ascii.of(text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
  }
}
