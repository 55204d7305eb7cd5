package pixrom.sim.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the usual names of inputs mean. */
public final class PortNames {
  /** Words of clocks that belong to some other device. */
  private static final Pattern SIDE_CLOCK =
      Pattern.compile(
          ".*(ps_?2|kb|kcl|teclado|key|mouse|spi|i2c|aud|sclk|bclk|lrclk|dram|enet|jtag|cam|clk_?en|clock_?en|sel|lock(?<!clock)).*");

  private static final Pattern RESET =
      Pattern.compile(
          "(n|an?|s|i|g|b|pb|sw|sys|cpu|btn|not|hard|soft|global)?(reset|rset|rst|clr|clear)(n|b|l|i|in|btn|button|sw)?|n?resn?");
  private static final Pattern NEGATION = Pattern.compile("n|ni|neg");
  private static final Pattern LOW_RESET =
      Pattern.compile(
          "l|b|bar|low|key|(n|an|not)(reset|rst|clr|clear).*|.*(reset|rst|clr|clear)[nbl]");
  private static final Pattern ENABLE =
      Pattern.compile("en|ena|enable|ce|clken|locked|run|start|go|on|stb|tick");
  private static final Pattern MEGAHERTZ =
      Pattern.compile(
          "(?i)(\\d{1,3})(?:[_p](\\d{1,3}))?_?m(?:hz|(?![a-z]))|(?<!\\d)(\\d{2,3})(?:_(175|125|25|5|2))?(?:_?(?:i|in))?$");

  private PortNames() {}

  /** The words and numbers of a name such as {@code oVGA_Red0}, in lower case. */
  static List<String> words(String name) {
    String spaced =
        name.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", "_")
            .replaceAll("(?i)vga", "_vga_");
    return Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("_"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static boolean hasWord(String name, Pattern pattern) {
    return words(name).stream().anyMatch(pattern.asMatchPredicate());
  }

  public static boolean isClock(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean system = lower.contains("sysclk");
    return lower.matches(".*(clk|clock|osc|mhz|xtal|reloj|relogio|horloge|takt).*|m?ck(_?\\d+m?)?")
        && (system || !SIDE_CLOCK.matcher(lower).matches());
  }

  public static boolean isPixelClock(String name) {
    return name.matches("(?i).*(pix|vga|pclk).*");
  }

  public static boolean isReset(String name) {
    return hasWord(name, RESET);
  }

  /** Whether the name says that the wire rests high, as Terasic's KEY buttons do. */
  static boolean isActiveLow(String name) {
    return name.matches("(?i)(i_?)?keys?_?\\d*(_?i)?")
        || (words(name).size() > 1 && hasWord(name, NEGATION))
        || (isReset(name) && hasWord(name, LOW_RESET));
  }

  /** Whether the name is that of a serial line or a PS/2 wire, which are high when idle. */
  public static boolean isIdleLine(String name) {
    return name.matches(
        "(?i)(.*_)?(i?rxd?|rs_?rx|uart_?rxd?|uart_txd_in|irda_rxd|(ps_?2|kbd?|keyboard|mouse)\\w*?"
            + "(c|d|clk|clock|dat|data)2?|k(clk|data))(_(i|in|pin))?");
  }

  static boolean isEnable(String name) {
    return hasWord(name, ENABLE);
  }

  /** The rate in a name such as {@code clk100MHz} or {@code MAX10_CLK1_50}. */
  static OptionalDouble hertz(String name) {
    Matcher rate = MEGAHERTZ.matcher(name.replaceFirst("(?i)(clk|clock)\\d_(?=\\d\\d)", "clk_"));
    if (!rate.find()) {
      return OptionalDouble.empty();
    }
    int group = rate.group(1) == null ? 3 : 1;
    double megahertz =
        Double.parseDouble(
            rate.group(group) + "." + Objects.requireNonNullElse(rate.group(group + 1), "0"));
    return megahertz >= 10 && megahertz <= 400
        ? OptionalDouble.of(megahertz * 1e6)
        : OptionalDouble.empty();
  }
}
