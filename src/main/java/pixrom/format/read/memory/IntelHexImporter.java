package pixrom.format.read.memory;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import pixrom.format.FileWords;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.WordEditor;
import pixrom.format.WordHints;
import pixrom.format.read.Lines;
import pixrom.format.read.MentionedSize;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** Reads Intel HEX, whether its addresses count bytes or, as Quartus's do, words. */
public final class IntelHexImporter implements Importer {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int SEGMENT = 2;
  private static final int UPPER_ADDRESS = 4;
  private static final int LAST_TYPE = 5;

  /** The count, two of address and the type. */
  private static final int HEAD_BYTES = 4;

  /** Data that starts at least so high was placed in a processor's address space. */
  private static final long HIGH_ADDRESS = 0x10000;

  @Override
  public String name() {
    return "ihex";
  }

  @Override
  public String title() {
    return "Intel HEX";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine(":\\p{XDigit}{8}");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    Extent extent = new Extent();
    Lines lines = lines(source);
    if (!walk(lines, extent::see)) {
      feedback.warn(
          "It has no end record after line " + lines.number() + ", so it may be cut off.");
    }
    if (extent.longest == 0) {
      throw lines.error("the file ends before its first word", "Get the whole file.");
    }
    int size = extent.wordBytes();
    long base = extent.lowest >= HIGH_ADDRESS ? extent.lowest : 0;
    if (base > 0) {
      feedback.warn("Its data starts at address 0x" + Long.toHexString(base) + ", which became 0.");
    }
    long depth = extent.highest + (extent.highestLength + size - 1) / size - base;
    try {
      ImportLimits.checkMemory(8L * size, depth, source.text().length());
    } catch (InputException e) {
      throw e.atLine(lines.number());
    }
    MemoryImage.Builder words = MemoryImage.builder(8 * size, (int) depth);
    Lines again = lines(source);
    walk(
        again,
        (address, data) -> {
          if (data.length % size != 0 || address - base + data.length / size > depth) {
            throw again.error("a record overlaps another, or splits a word", "Export it again.");
          }
          for (int i = 0; i < data.length; i++) {
            words.setField(
                (int) (address - base) + i / size, 8 * (size - 1 - i % size), 8, data[i]);
          }
        });
    WordEditor editor = (old, wanted) -> Optional.of(changes(source, base, size, wanted));
    FileWords found =
        FileWords.of(Memory.of(source.stem(), words.build()))
            .with(WordHints.NONE.withEditor(editor));
    FileWords clued = size == 1 && extent.longest > 1 ? found.with(FileWords.Clue.BYTES) : found;
    return List.of(MentionedSize.addTo(clued, source.stem()));
  }

  private static List<WordEditor.Change> changes(
      Source source, long base, int wordBytes, MemoryImage wanted) {
    IntelHexEditor editor = new IntelHexEditor(wanted, wordBytes);
    Lines lines = lines(source);
    walk(
        lines,
        (address, data) ->
            editor.see(
                (int) (address - base),
                data,
                lines.offset() + 1 + 2 * HEAD_BYTES,
                HexFormat.fromHexDigits(lines.line().substring(lines.line().length() - 2))));
    return editor.changes();
  }

  private static Lines lines(Source source) {
    return new Lines(source.text(), ";", "#", "//", "--");
  }

  @FunctionalInterface
  private interface Records {
    void see(long address, byte[] data);
  }

  /** Hands on each data record; false if there is no end record. */
  private static boolean walk(Lines lines, Records records) {
    long base = 0;
    while (lines.advance()) {

      ByteBuffer record = checked(lines);
      int type = record.get(3);
      byte[] data = Arrays.copyOfRange(record.array(), HEAD_BYTES, record.capacity() - 1);
      if (type == END) {
        return true;
      } else if (type == DATA && data.length > 0) {
        records.see(base + record.getChar(1), data);
      } else if ((type == SEGMENT || type == UPPER_ADDRESS) && data.length == 2) {
        base = (long) record.getChar(HEAD_BYTES) << (type == SEGMENT ? 4 : 16);
      } else if (type < 0 || type > LAST_TYPE || type == SEGMENT || type == UPPER_ADDRESS) {
        throw lines.error(
            "a record's type is unknown, or wrong for its length", "Export it again.");
      }
    }
    return false;
  }

  private static ByteBuffer checked(Lines lines) {
    String digits = lines.line().substring(1);
    if (!lines.startsWith(":") || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw lines.error(Lines.quote(lines.line()) + " is not a record", "Correct or delete it.");
    }
    int count = digits.length() < 2 ? 0 : HexFormat.fromHexDigits(digits, 0, 2);
    int wanted = 2 * (HEAD_BYTES + count + 1);
    if (digits.length() != wanted) {
      throw lines.error(
          "a record has " + digits.length() + " digits, and its count calls for " + wanted,
          "It may be cut off. Get the whole file.");
    }
    byte[] record = HexFormat.of().parseHex(digits);
    byte sum = 0;
    for (int i = 0; i < record.length - 1; i++) {
      sum -= record[i];
    }
    if (sum != record[record.length - 1]) {
      throw lines.error(
          "the checksum is "
              + digits.substring(wanted - 2)
              + ", and should be "
              + HexFormat.of().withUpperCase().toHexDigits(sum),
          "The record is damaged, or was edited. Export it again.");
    }
    return ByteBuffer.wrap(record);
  }

  /** Where the data lies, and how far apart its records are. */
  private static final class Extent {
    private long lowest = Long.MAX_VALUE;
    private long highest = -1;
    private int highestLength;
    private int longest;
    private long previous = -1;
    private int previousLength;
    private int wordBytes = 1;
    private int overlapping;
    private int abutting;

    void see(long address, byte[] data) {
      long step = Math.abs(address - previous);
      int length = address > previous ? previousLength : data.length;
      if (previous >= 0 && step > 0 && step < length && length % step == 0) {
        overlapping++;
        wordBytes = Math.max(wordBytes, (int) (length / step));
      }
      abutting += previous >= 0 && step == length ? 1 : 0;
      lowest = Math.min(lowest, address);
      highestLength = address > highest ? data.length : highestLength;
      highest = Math.max(highest, address);
      longest = Math.max(longest, data.length);
      previous = address;
      previousLength = data.length;
    }

    /** Records that would overlap if addresses counted bytes show how many bytes they do count. */
    int wordBytes() {
      return overlapping > abutting ? wordBytes : 1;
    }
  }
}
