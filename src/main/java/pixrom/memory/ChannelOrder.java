package pixrom.memory;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A pixel's channels in any order and of any widths, named from the highest bit down: {@code
 * bgr233}, {@code argb1555}, {@code rgbx4444}, {@code grey8}. The bits of an x are not used.
 */
public record ChannelOrder(String letters, List<Integer> widths) {
  private static final String GREY = "y";
  private static final int MOST_BITS = 32;

  /** The order that a name gives, if it is one. */
  public static Optional<ChannelOrder> parse(String name) {
    Matcher parts =
        Pattern.compile("([rgbax]{3,5}|gr[ae]y)(\\d{1,10})").matcher(name.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String letters = parts.group(1).endsWith("y") ? GREY : parts.group(1);
    String digits = parts.group(2);
    int step = digits.length() / letters.length();
    if (step < 1 || step > 2 || step * letters.length() != digits.length()) {
      return Optional.empty();
    }
    ChannelOrder order =
        new ChannelOrder(
            letters,
            IntStream.range(0, letters.length())
                .mapToObj(i -> Integer.valueOf(digits.substring(i * step, (i + 1) * step)))
                .toList());
    boolean whole =
        letters.equals(GREY)
            || letters
                .replaceAll("[ax]", "")
                .chars()
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .equals("bgr");
    return whole && order.bits() <= MOST_BITS && !order.widths.contains(0)
        ? Optional.of(order)
        : Optional.empty();
  }

  /** A channel of any width as eight bits, with its own repeated or its lowest dropped. */
  public static int widen(int value, int bits) {
    int wide = (int) (((value & (1L << bits) - 1) << Byte.SIZE) >> bits);
    for (int filled = bits; filled < Byte.SIZE; filled *= 2) {
      wide |= wide >> filled;
    }
    return wide;
  }

  /** The same channels from the other end, as bgr233 is to rgb332. */
  public ChannelOrder reversed() {
    return new ChannelOrder(
        new StringBuilder(letters).reverse().toString(),
        IntStream.range(0, widths.size())
            .mapToObj(n -> widths.get(widths.size() - 1 - n))
            .toList());
  }

  public int bits() {
    return widths.stream().mapToInt(width -> width).sum();
  }

  /** A pixel's colour at eight bits a channel. */
  public int argb(long word) {
    int argb = letters.contains("a") ? 0 : 0xFF << 24;
    int low = 0;
    for (int n = widths.size() - 1; n >= 0; n--) {
      int value = widen((int) (word >> low), widths.get(n));
      low += widths.get(n);
      argb |=
          switch (letters.charAt(n)) {
            case 'a' -> value << 24;
            case 'r' -> value << 16;
            case 'g' -> value << 8;
            case 'b' -> value;
            case 'y' -> value * 0x010101;
            default -> 0;
          };
    }
    return argb;
  }

  /** A word with the nearest levels to another colour. Its unused bits stay as they are. */
  public long with(long word, int argb) {
    long changed = word;
    int low = 0;
    for (int n = widths.size() - 1; n >= 0; n--) {
      long most = (1L << widths.get(n)) - 1;
      int place = "bgra".indexOf(letters.equals(GREY) ? 'g' : letters.charAt(n));
      if (place >= 0) {
        long level = Math.round((argb >> Byte.SIZE * place & 0xFF) * most / 255.0);
        changed = changed & ~(most << low) | level << low;
      }
      low += widths.get(n);
    }
    return changed;
  }

  /** The name used on the command line. */
  public String word() {
    return (letters.equals(GREY) ? "grey" : letters)
        + widths.stream().map(String::valueOf).collect(Collectors.joining());
  }
}
