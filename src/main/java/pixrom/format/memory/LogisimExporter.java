package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;
import pixrom.model.InputException;

/** Logisim's memory image. It has no comments, since srecord would read their digits as words. */
public final class LogisimExporter extends MemoryFileExporter {
  private static final int MAX_WORD_BITS = 64;

  public LogisimExporter() {
    super(
        "logisim",
        "Logisim image",
        "For Load Image on a Logisim ROM.",
        List.of("txt"),
        Syntax.BARE,
        List.of());
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    if (words.wordBits() > MAX_WORD_BITS) {
      throw new InputException(
          "no Logisim ROM has words of " + words.wordBits() + " bits",
          "Keep a word to " + MAX_WORD_BITS + " bits, or 32 for Logisim 2.7.");
    }
    return Content.of(
        format().syntax(), code -> code.line("v2.0 raw").line().words(words, Radix.HEX));
  }
}
