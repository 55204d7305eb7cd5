package pixrom.format.read.memory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pixrom.format.WordEditor.Change;
import pixrom.format.WordSpans;
import pixrom.memory.MemoryImage;

/** Collects the bytes of data records that differ from some words, with their new checksums. */
final class IntelHexEditor {
  private final MemoryImage wanted;
  private final int wordBytes;
  private final List<Integer> starts = new ArrayList<>();
  private final List<Integer> changed = new ArrayList<>();
  private final List<Integer> values = new ArrayList<>();

  IntelHexEditor(MemoryImage wanted, int wordBytes) {
    this.wanted = wanted;
    this.wordBytes = wordBytes;
  }

  /**
   * Sees a record.
   *
   * @param start where its data stands in the text
   */
  void see(int address, byte[] data, int start, int checksum) {
    int sum = checksum;
    for (int i = 0; i < data.length; i++) {
      int value =
          (int)
              wanted.field(
                  address + i / wordBytes, Byte.SIZE * (wordBytes - 1 - i % wordBytes), Byte.SIZE);
      sum += data[i] - value;
      note(start + 2 * i, data[i] & 0xFF, value);
    }
    note(start + 2 * data.length, checksum, sum & 0xFF);
  }

  private void note(int start, int old, int value) {
    if (old != value) {
      changed.add(starts.size());
      values.add(value);
    }
    starts.add(start);
  }

  List<Change> changes() {
    WordSpans spans =
        new WordSpans(
            starts.stream().mapToInt(start -> start).toArray(),
            starts.stream().mapToInt(start -> start + 2).toArray(),
            16);
    return IntStream.range(0, changed.size())
        .mapToObj(n -> new Change(spans, changed.get(n), BigInteger.valueOf(values.get(n))))
        .toList();
  }
}
