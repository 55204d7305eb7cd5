package pixrom.format.read.memory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pixrom.format.FileWords;
import pixrom.format.ImportLimits;
import pixrom.format.Source;
import pixrom.format.WordEditor;
import pixrom.format.WordHints;
import pixrom.format.WordSpans;
import pixrom.format.read.MentionedSize;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/**
 * Takes the words that a parser finds. The parser runs twice: once to measure the memory, so that
 * its size is checked before anything is allocated, and once to fill it.
 */
final class WordStore {
  /** How many words runs and ranges may write in all, so that a small file cannot take minutes. */
  private static final long MAX_REPEATS = 1L << 26;

  private final Cursor cursor;
  private final WordShapes shapes = new WordShapes();
  private final List<String> notes = new ArrayList<>();
  private final MemoryImage.@Nullable Builder builder;
  private int bits;
  private long depth;
  private int radix = 16;
  private long address;
  private long top;
  private long claimed;
  private long given;
  private int usedBits = 1;
  private long repeats;
  private int undefined;
  private boolean uneven;
  private boolean terminated;
  private int[] starts = {};
  private int[] ends = {};

  private WordStore(Cursor cursor, MemoryImage.@Nullable Builder builder) {
    this.cursor = cursor;
    this.builder = builder;
  }

  static FileWords read(
      Source source,
      Cursor.CommentMarks marks,
      BiConsumer<Cursor, WordStore> parser,
      Feedback feedback) {
    WordStore measured = new WordStore(new Cursor(source.text(), marks), null);
    parser.accept(measured.cursor, measured);
    List<String> comments = measured.cursor.comments();
    Optional<MemoryHeader.Parsed> header = MemoryHeader.parse(comments);
    Set<FileWords.Clue> clues = EnumSet.noneOf(FileWords.Clue.class);
    if (measured.bits > 0) {
      clues.add(FileWords.Clue.WIDTH_STATED);
    }
    if (measured.radix == 2) {
      clues.add(FileWords.Clue.BINARY);
    }
    measured.settleSize(header);
    feedback.progress(0.5);

    MemoryImage.Builder words = MemoryImage.builder(measured.bits, (int) measured.depth);
    WordStore filled = new WordStore(new Cursor(source.text(), marks), words);
    filled.declare(measured.bits, measured.depth);
    parser.accept(filled.cursor, filled);
    filled.notes.forEach(feedback::warn);
    if (filled.undefined > 0) {
      feedback.warn("The x and z digits in " + filled.undefined + " of its words were read as 0.");
    }
    Memory memory =
        new Memory(source.stem(), words.build(), header.flatMap(MemoryHeader.Parsed::layout));

    WordHints hints =
        WordHints.NONE.withEditor(
            WordEditor.at(
                () ->
                    Optional.of(spans(new Cursor(source.text(), marks), parser, memory.words()))));
    if (measured.given < measured.depth && measured.claimed >= measured.top) {
      clues.add(measured.top < measured.depth ? FileWords.Clue.PADDED : FileWords.Clue.ENDS_IN_RUN);
      hints = hints.withGiven((int) measured.given);
    }
    return MentionedSize.addTo(
        new FileWords(memory, Optional.empty(), measured.shapes.perLine(), clues, hints), comments);
  }

  /** Runs the parser once more, to see where each word stands. */
  private static WordSpans spans(
      Cursor cursor, BiConsumer<Cursor, WordStore> parser, MemoryImage words) {
    WordStore store = new WordStore(cursor, null);
    store.declare(words.wordBits(), words.depth());
    store.starts = new int[words.depth()];
    store.ends = new int[words.depth()];
    Arrays.fill(store.starts, -1);
    parser.accept(cursor, store);
    return new WordSpans(store.starts, store.ends, store.radix);
  }

  private void settleSize(Optional<MemoryHeader.Parsed> header) {
    if (top == 0) {
      throw cursor.error("the file ends before its first word", "Get the whole file.");
    }
    if (header.isPresent()) {
      long found = depth > 0 ? depth : top;
      if (found != header.get().depth() || (bits > 0 && bits != header.get().wordBits())) {
        throw cursor.error(
            "there are "
                + found
                + " words"
                + (bits > 0 ? " of " + bits + " bits" : "")
                + ", and the comment at the top says "
                + header.get().depth()
                + " of "
                + header.get().wordBits()
                + " bits",
            "Get the whole file. If you changed it, correct or delete the comment.");
      }
      declare(header.get().wordBits(), found);
    } else if (bits == 0) {
      if (radix != 10 && !uneven) {
        shapes.checkEven(terminated);
      }
      boolean byValue = radix == 10 || (shapes.longest() == 1 && usedBits == 1);
      declare(byValue ? usedBits : shapes.longest() * Integer.numberOfTrailingZeros(radix), top);
    }
  }

  /** Gives the size that the file states. */
  void declare(long wordBits, long words) {
    try {
      ImportLimits.checkMemory(wordBits, words, cursor.text().length());
    } catch (InputException e) {
      throw e.atLine(cursor.line());
    }
    bits = (int) wordBits;
    depth = words;
  }

  void setRadix(int newRadix) {
    radix = newRadix;
  }

  /** Notes that the words ended with their proper mark. */
  void terminate() {
    terminated = true;
  }

  /** For a format whose writers drop leading zeros, so that an odd length means nothing. */
  void allowUnevenWords() {
    uneven = true;
  }

  void addByte(byte value) {
    shapes.see(2, false, cursor.line());
    fill(List.of(BigInteger.valueOf(value & 0xFF)), 1);
  }

  void note(String warning) {
    notes.add(warning);
  }

  long address() {
    return address;
  }

  void seek(long newAddress) {
    address = newAddress;
  }

  /** Stores the cursor's last word at the next address. */
  void add() {
    if (address < starts.length) {
      starts[(int) address] = cursor.start();
      ends[(int) address] = cursor.end();
    }
    long small = small();
    if (small < 0) {
      fill(List.of(value()), 1);
      return;
    }
    checkWidth(Long.SIZE - Long.numberOfLeadingZeros(small));
    int at = claim(1);
    if (builder != null) {
      builder.set(at, small);
    }
  }

  /** Stores some words, over and over, at the next {@code count} addresses. */
  void fill(List<BigInteger> pattern, long count) {
    int start = claim(count);
    repeats += (count - 1) * (1 + Math.max(bits, usedBits) / Long.SIZE * 8);
    if (repeats > MAX_REPEATS) {
      throw cursor.error(
          "its runs and ranges write more than " + MAX_REPEATS + " words", "Make them shorter.");
    }
    for (int i = 0; builder != null && i < count; i++) {
      BigInteger word = pattern.get(i % pattern.size());
      if (bits <= Long.SIZE) {
        builder.set(start + i, word.longValue());
      } else {
        builder.set(start + i, word);
      }
    }
  }

  /** Stores one word up to the end of the memory, which may be no part of its picture. */
  void pad(BigInteger word, long count) {
    long before = given;
    fill(List.of(word), count);
    given = before;
  }

  private int claim(long count) {
    long limit = depth > 0 ? depth : MemoryImage.MAX_DEPTH;
    if (address + count > limit) {
      throw cursor.error(
          "a word goes to address "
              + (address + count - 1)
              + ", and "
              + (depth > 0 ? "the header gives a depth of " : "the limit on words is ")
              + limit,
          "Correct the address, the count or the depth.");
    }
    address += count;
    claimed += count;
    given = Math.max(given, address);
    top = Math.max(top, address);
    return (int) (address - count);
  }

  /** The last word if it is plain digits that fit a long, else -1. Most words are. */
  private long small() {
    String text = cursor.text();
    int length = cursor.end() - cursor.start();
    long value = 0;
    for (int i = cursor.start(); i < cursor.end(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0 || value >> 58 != 0) {
        return -1;
      }
      value = value * radix + digit;
    }
    shapes.see(length, text.charAt(cursor.start()) == '0', cursor.line());
    return value;
  }

  /** The last word, in any spelling. A negative one is in two's complement. */
  BigInteger value() {
    String word = cursor.keyword().replace("_", "");
    word = radix == 16 && word.startsWith("0X") && word.length() > 3 ? word.substring(2) : word;
    String known = radix == 10 ? word : word.replace('X', '0').replace('Z', '0').replace('?', '0');
    undefined += known.equals(word) ? 0 : 1;
    if (word.length() > MemoryImage.MAX_WORD_BITS) {
      checkWidth(word.length());
    }
    BigInteger value;
    try {
      value = new BigInteger(known, radix);
    } catch (NumberFormatException e) {
      throw cursor.error(
          cursor.quoted() + " is not a number of base " + radix, "Correct it, or the radix.");
    }
    shapes.see(word.length(), word.startsWith("0"), cursor.line());
    if (value.signum() >= 0) {
      checkWidth(value.bitLength());
      return value;
    }
    if (bits == 0) {
      throw cursor.error(
          cursor.quoted() + " is negative, and the file gives no width", "Write it unsigned.");
    }
    checkWidth(value.bitLength() + 1);
    return value.add(BigInteger.ONE.shiftLeft(bits));
  }

  private void checkWidth(int needed) {
    int limit = bits > 0 ? bits : MemoryImage.MAX_WORD_BITS;
    if (needed > limit) {
      throw cursor.error(
          "the word " + cursor.quoted() + " is too wide for " + limit + " bits",
          "Correct it, or the width.");
    }
    usedBits = Math.max(usedBits, needed);
  }
}
