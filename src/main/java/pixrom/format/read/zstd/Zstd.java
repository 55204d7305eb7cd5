package pixrom.format.read.zstd;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** Unpacks one frame whose size is known. It takes no dictionary, and skips the checksum. */
public final class Zstd {
  private static final int MAGIC = 0xFD2FB528;
  private static final int RAW = 0;
  private static final int RUN = 1;
  private static final int CODED = 2;

  // A sequence is some literal bytes and then a match. Its three numbers have a table each.
  private static final int LITERALS = 0;
  private static final int OFFSET = 1;
  private static final int MATCH = 2;

  private static final List<StateTable> USUAL_TABLES =
      List.of(
          new StateTable(6, runs(4, 1, 3, 1, 2, 11, 1, 3, 2, 9, 3, 1, 2, 1, 1, 5, -1, 4)),
          new StateTable(5, runs(1, 6, 2, 3, 1, 15, -1, 5)),
          new StateTable(6, runs(1, 1, 4, 1, 3, 1, 2, 6, 1, 37, -1, 7)));

  /** How many more bits follow each code of a length. */
  private static final int[] LITERAL_BITS = risingFrom(6, runs(0, 16, 1, 4, 2, 2, 3, 2, 4, 1));

  private static final int[] MATCH_BITS = risingFrom(7, runs(0, 32, 1, 4, 2, 2, 3, 2, 4, 2, 5, 1));

  private final ByteBuffer out;
  private final List<StateTable> tables = new ArrayList<>(USUAL_TABLES);
  private final List<Integer> recentOffsets = new ArrayList<>(List.of(1, 4, 8));
  private @Nullable HuffmanTable code;

  private Zstd(int size) {
    out = ByteBuffer.allocate(size);
  }

  /** Values, given as pairs of a value and how often it repeats. */
  private static int[] runs(int... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .flatMap(i -> IntStream.range(0, pairs[2 * i + 1]).map(n -> pairs[2 * i]))
        .toArray();
  }

  private static int[] risingFrom(int first, int[] before) {
    return IntStream.concat(Arrays.stream(before), IntStream.rangeClosed(first, 16)).toArray();
  }

  /** What a frame holds, which may be less than {@code mostBytes} but not more. */
  public static byte[] unpack(byte[] packed, int mostBytes) throws DataFormatException {
    Zstd frame = new Zstd(mostBytes);
    try {
      frame.read(ByteBuffer.wrap(packed));
    } catch (BufferUnderflowException
        | BufferOverflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw new DataFormatException("it is cut off, damaged or too long");
    }
    return Arrays.copyOf(frame.out.array(), frame.out.position());
  }

  static ByteBuffer take(ByteBuffer in, int count) {
    ByteBuffer part = in.slice(in.position(), count);
    in.position(in.position() + count);
    return part;
  }

  private static long number(ByteBuffer in, int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (in.get() & 0xFFL) << 8 * i;
    }
    return value;
  }

  private void read(ByteBuffer in) throws DataFormatException {
    boolean signed = (int) number(in, 4) == MAGIC;
    int header = in.get() & 0xFF;
    if (!signed || (header & 3) != 0) {
      throw new DataFormatException("it is not Zstandard, or needs a dictionary");
    }
    int oneSegment = header >> 5 & 1;
    take(in, 1 - oneSegment + (header >> 6 == 0 ? oneSegment : 1 << (header >> 6)));
    for (int block = 0; (block & 1) == 0; ) {
      block = (int) number(in, 3);
      switch (block >> 1 & 3) {
        case RAW -> out.put(take(in, block >> 3));
        case RUN -> out.put(repeated(in.get(), block >> 3));
        case CODED -> readBlock(take(in, block >> 3));
        default -> throw new DataFormatException("a block is of no known type");
      }
    }
  }

  private static ByteBuffer repeated(byte value, int count) {
    byte[] bytes = new byte[count];
    Arrays.fill(bytes, value);
    return ByteBuffer.wrap(bytes);
  }

  private void readBlock(ByteBuffer in) throws DataFormatException {
    ByteBuffer literals = literals(in);
    int count = in.get() & 0xFF;
    if (count >= 0x80) {
      count = count == 0xFF ? (int) number(in, 2) + 0x7F00 : (count - 0x80) << 8 | in.get() & 0xFF;
    }
    if (count > 0) {
      readTables(in);
      readSequences(new BackwardBits(in), count, literals);
    }
    out.put(literals);
  }

  private ByteBuffer literals(ByteBuffer in) throws DataFormatException {
    int type = in.get(0) & 3;
    int form = in.get(0) >> 2 & 3;
    if (type == RAW || type == RUN) {
      int size = (int) (form % 2 == 0 ? number(in, 1) >> 3 : number(in, 2 + form / 2) >> 4);
      return type == RAW ? take(in, size) : repeated(in.get(), size);
    }
    int sizeBits = form < 2 ? 10 : 6 + 4 * form;
    long sizes = number(in, (4 + 2 * sizeBits) / 8) >> 4;
    byte[] literals = new byte[(int) (sizes & ((1 << sizeBits) - 1))];
    ByteBuffer coded = take(in, (int) (sizes >> sizeBits));
    HuffmanTable table = type == CODED ? new HuffmanTable(coded) : code;
    if (table == null) {
      throw new DataFormatException("a code is repeated before it is given");
    }
    code = table;
    int streams = form == 0 ? 1 : 4;
    ByteBuffer lengths = take(coded, 2 * (streams - 1));
    int each = (literals.length + streams - 1) / streams;
    for (int i = 0; i < streams; i++) {
      ByteBuffer stream = i < streams - 1 ? take(coded, (int) number(lengths, 2)) : coded;
      table.decode(
          new BackwardBits(stream), literals, i * each, Math.min(literals.length, (i + 1) * each));
    }
    return ByteBuffer.wrap(literals);
  }

  private void readTables(ByteBuffer in) throws DataFormatException {
    int modes = in.get() & 0xFF;
    for (int i = 0; i < tables.size(); i++) {
      tables.set(
          i,
          switch (modes >> (6 - 2 * i) & 3) {
            case RAW -> USUAL_TABLES.get(i);
            case RUN -> StateTable.only(in.get() & 0xFF);
            case CODED -> StateTable.read(in);
            default -> tables.get(i);
          });
    }
  }

  private void readSequences(BackwardBits bits, int count, ByteBuffer literals) {
    int[] states = tables.stream().mapToInt(table -> table.firstState(bits)).toArray();
    for (int n = 0; n < count; n++) {
      int offsetBits = tables.get(OFFSET).symbol(states[OFFSET]);
      int offsetCode = (1 << offsetBits) + bits.read(offsetBits);
      int match = 3 + length(MATCH_BITS, tables.get(MATCH).symbol(states[MATCH]), bits);
      int plain = length(LITERAL_BITS, tables.get(LITERALS).symbol(states[LITERALS]), bits);
      out.put(take(literals, plain));
      int offset = offset(offsetCode, plain);
      for (int i = 0; i < match; i++) {
        out.put(out.get(out.position() - offset));
      }
      for (int i : new int[] {LITERALS, MATCH, OFFSET}) {
        states[i] = tables.get(i).nextState(states[i], bits);
      }
    }
  }

  /** Each code starts where the range of the one before it ends. */
  private static int length(int[] extraBits, int code, BackwardBits bits) {
    int start = 0;
    for (int earlier = 0; earlier < code; earlier++) {
      start += 1 << extraBits[earlier];
    }
    return start + bits.read(extraBits[code]);
  }

  /** Codes 1 to 3 reuse a recent offset, and skip the latest if no literals came between. */
  private int offset(int offsetCode, int literals) {
    int recent = offsetCode > 3 ? -1 : offsetCode - (literals == 0 ? 0 : 1);
    int offset;
    if (recent < 0 || recent == 3) {
      offset = recent < 0 ? offsetCode - 3 : recentOffsets.get(0) - 1;
      recentOffsets.remove(2);
    } else {
      offset = recentOffsets.remove(recent);
    }
    recentOffsets.add(0, offset);
    return offset;
  }
}
