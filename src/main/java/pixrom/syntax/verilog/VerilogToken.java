package pixrom.syntax.verilog;

import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * A word, number or symbol.
 *
 * @param place for a token that a macro gave, where the macro is used
 * @param length its characters in the source, or 0 if a macro gave it
 * @param problem what a token of the kind ERROR stands for
 */
record VerilogToken(Kind kind, String text, Place place, int length, @Nullable Refusal problem) {
  enum Kind {
    NAME,
    KEYWORD,
    SYMBOL,
    /** Starts with a dollar sign. */
    SYSTEM_NAME,
    /** Starts with a digit: a whole number, a real number or a time. */
    DECIMAL,
    /** The part of a number from its apostrophe on. */
    BASED,
    STRING,
    /** A directive or a macro's name, without the backtick. */
    DIRECTIVE,
    ERROR,
    END
  }

  static VerilogToken error(Refusal problem) {
    return new VerilogToken(Kind.ERROR, "", problem.place(), 0, problem);
  }

  /** The keyword or symbol, or nothing for other kinds, which is handy in a switch. */
  String word() {
    return kind == Kind.KEYWORD || kind == Kind.SYMBOL ? text : "";
  }

  String describe() {
    return switch (kind) {
      case END -> "the end of the file";
      case STRING -> "a string";
      default -> "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
    };
  }
}
