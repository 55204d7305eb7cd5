package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.memory.MemoryImage;
import pixrom.model.InputException;

/** Intel HEX: a word a record with addresses in words, as Quartus wants, or addressed in bytes. */
public final class IntelHexExporter extends MemoryFileExporter {
  private static final Option<Boolean> BYTE_ADDRESSES =
      new Option.Flag(
          "byte-addresses",
          "Byte addresses",
          "Count Intel HEX addresses in bytes, as programmers and srecord do, not in words as Quartus does.");

  private static final int MAX_RECORD_BYTES = 255;
  private static final int USUAL_RECORD_BYTES = 16;
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int UPPER_ADDRESS = 4;

  public IntelHexExporter() {
    super(
        "ihex",
        "Intel HEX",
        "For Quartus: a word a record, addressed in words.",
        List.of("hex", "ihex", "ihx"),
        Syntax.BARE,
        List.of(BYTE_ADDRESSES, Endian.OPTION));
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    Endian order = options.get(Endian.OPTION);
    boolean byBytes = options.get(BYTE_ADDRESSES);
    int recordBytes = byBytes ? USUAL_RECORD_BYTES : Endian.bytesPerWord(words);
    if (recordBytes > MAX_RECORD_BYTES) {
      throw new InputException(
          "a word of " + words.wordBits() + " bits does not fit an Intel HEX record",
          "Keep a word to "
              + 8 * MAX_RECORD_BYTES
              + " bits, or use "
              + BYTE_ADDRESSES.mention()
              + ".");
    }
    long length = (long) Endian.bytesPerWord(words) * words.depth();
    return Content.of(
        format().syntax(),
        code -> {
          int[] data = new int[recordBytes];
          for (long start = 0; start < length; start += recordBytes) {
            int address = (int) (byBytes ? start : start / recordBytes);
            if (address > 0 && (address & 0xFFFF) == 0) {
              record(code, UPPER_ADDRESS, 0, 2, address >>> 24, address >> 16 & 0xFF);
            }
            int count = (int) Math.min(recordBytes, length - start);
            for (int i = 0; i < count; i++) {
              data[i] = order.byteAt(words, start + i);
            }
            record(code, DATA, address & 0xFFFF, count, data);
          }
          record(code, END, 0, 0);
        });
  }

  private static void record(CodeWriter code, int type, int address, int count, int... data) {
    code.text(':').hex(count, 2).hex(address, 4).hex(type, 2);
    int sum = count + (address >> 8) + address + type;
    for (int i = 0; i < count; i++) {
      code.hex(data[i], 2);
      sum += data[i];
    }
    code.hex(-sum, 2).line();
  }
}
