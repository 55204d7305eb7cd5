package pixrom.format.read.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.circuit.Bits;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.memory.ChannelOrder;
import pixrom.syntax.Place;

/**
 * A string in C that may be an image in one of GIMP's forms. Its "C source" has the width, the
 * height and the bytes of a pixel before the string or in macros. Its "C source header" spells each
 * pixel in four printable characters.
 *
 * @param numbers those before the string, in the same braces
 */
record GimpImage(String name, Place place, List<Long> numbers, String bytes) {
  private static final int RUN = 0x80;

  Optional<Bitmap> bitmap(PlainConstants constants, String stem) {
    boolean header = name.equals("header_data");
    String prefix = header ? "" : name.replaceFirst("(?i)(rle_)?pixel_data$", "");
    List<Long> facts =
        numbers.isEmpty()
            ? Stream.of("width", "height", "bytes_per_pixel")
                .flatMap(fact -> constants.valueOf(prefix + fact).stream())
                .map(Bits::toLong)
                .toList()
            : numbers;
    int each = header ? 4 : facts.size() == 3 ? facts.get(2).intValue() : 0;
    if (facts.size() < 2 || each < 2 || each > 4) {
      return Optional.empty();
    }
    ImportLimits.checkPicture(facts.get(0), facts.get(1), 1, 1);
    int count = (int) (facts.get(0) * facts.get(1));
    boolean runs = place.file().text().contains("rle_pixel_data");
    String plain = runs ? unpacked(each, count * each) : bytes;
    if (plain.length() != count * each) {
      throw place.mistake(
          "the image has " + plain.length() + " bytes, and its size calls for " + count * each,
          "Get the whole file, or export it again.");
    }
    int[] argb = new int[count];
    Arrays.setAll(argb, i -> header ? spelled(plain, 4 * i) : pixel(plain, each * i, each));
    return Optional.of(Bitmap.of(stem, facts.get(0).intValue(), facts.get(1).intValue(), argb));
  }

  private String unpacked(int each, int wanted) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < bytes.length() && plain.length() < wanted; ) {
      int length = bytes.charAt(at++);
      int end = Math.min(bytes.length(), at + (length >= RUN ? each : length * each));
      plain.append(bytes.substring(at, end).repeat(length >= RUN ? length - RUN : 1));
      at = end;
    }
    return plain.toString();
  }

  private static int spelled(String text, int at) {
    return text.substring(at, at + 4)
        .chars()
        .reduce(0xFF, (high, c) -> high << 6 | (c - '!' & 0x3F));
  }

  private static int pixel(String text, int at, int each) {
    if (each == 2) {
      int word = text.charAt(at + 1) << 8 | text.charAt(at);
      return 0xFF << 24
          | ChannelOrder.widen(word >> 11, 5) << 16
          | ChannelOrder.widen(word >> 5, 6) << 8
          | ChannelOrder.widen(word, 5);
    }
    return (each == 4 ? text.charAt(at + 3) : 0xFF) << 24
        | text.charAt(at) << 16
        | text.charAt(at + 1) << 8
        | text.charAt(at + 2);
  }
}
