package pixrom.hdl;

import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** A language that pixrom writes. */
public enum Language {
  VHDL("--"),
  /** Verilog-2001, written so that it is SystemVerilog too. */
  VERILOG("//"),
  /** The subset that Lucid V1 and V2 both accept. */
  LUCID("//"),
  /** C99, written so that it is C++ too. */
  C("//");

  private final String commentMark;

  Language(String commentMark) {
    this.commentMark = commentMark;
  }

  public String commentMark() {
    return commentMark;
  }

  /** A line comment that stays a comment, whatever the text. */
  public String comment(String text) {
    return Comments.line(commentMark, text);
  }

  /** A sized vector literal: hex where the language can give hex that width, else binary. */
  public String literal(int bits, long value) {
    return literal(MemoryImage.of(bits, value), 0);
  }

  /** A word of any width as a sized vector literal. */
  public String literal(MemoryImage words, int address) {
    return CodeWriter.toText(this, code -> code.literal(this, words, address, Radix.HEX));
  }
}
