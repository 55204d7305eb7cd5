package pixrom.sim.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.sim.source.TopPort;

/** What the usual names of ports mean. */
final class PortNames {
  /** Words that say where a wire goes rather than what it carries. */
  private static final Pattern FILLER =
      Pattern.compile("vga|[io]|in|out|output|io|p[io]|pin|sig|signal|reg|top|n");

  /** Words of ports that resemble a monitor's and are not. */
  private static final Pattern FOREIGN =
      Pattern.compile("leds?|ledr|ledg|seg|hex|cam|camera|ov|td|hdmi|tmds");

  /** Words of clocks that belong to some other device. */
  private static final Pattern SIDE_CLOCK =
      Pattern.compile(
          ".*(ps2|kb|key|mouse|spi|i2c|aud|sclk|bclk|lrclk|dram|enet|jtag|cam|clk_?en|clock_?en|sel|lock(?<!clock)).*");

  private static final Pattern RESET =
      Pattern.compile("(n|an?|s|sys|cpu|btn|not)?(reset|rst|clr|clear)(n|b|l|i|in|btn|button)?");
  private static final Pattern NEGATION = Pattern.compile("n|ni|neg");
  private static final Pattern LOW_RESET =
      Pattern.compile(
          "l|b|bar|low|key|(n|an|not)(reset|rst|clr|clear).*|.*(reset|rst|clr|clear)[nbl]");
  private static final Pattern ENABLE =
      Pattern.compile("en|ena|enable|ce|clken|locked|run|start|go|on|stb|tick");
  private static final Pattern MEGAHERTZ =
      Pattern.compile(
          "(?i)(\\d{1,3})(?:[_p](\\d{1,3}))?_?m(?:hz|(?![a-z]))|(?<!\\d)(\\d{2,3})(?:_(175|125|25|5|2))?(?:_?(?:i|in))?$");

  private static final Map<Role, Pattern> OUTPUTS =
      Map.of(
          Role.HSYNC,
              Pattern.compile(
                  "n?(h|hor|horiz|horizontal)s([yi]n(c|ch)?)?n?|sync(h|horizontal)|hz?sn?"),
          Role.VSYNC, Pattern.compile("n?(v|ver|vert|vertical)s([yi]n(c|ch)?)?n?|sync(v|vertical)"),
          Role.RED, Pattern.compile("r|red|rout|redout|rojo|rot"),
          Role.GREEN, Pattern.compile("g|green|grn|gre|gout|greenout|verde|gruen"),
          Role.BLUE, Pattern.compile("b|blue|blu|bout|blueout|azul|blau"),
          Role.RGB, Pattern.compile("(rgb|colou?r|pixel|video|bgr)(out|data)?|"));

  private PortNames() {}

  /** The words and numbers of a name such as {@code oVGA_Red0}, in lower case. */
  private static List<String> words(String name) {
    String spaced =
        name.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", "_")
            .replaceAll("(?i)vga", "_vga_");
    return Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("_"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static boolean hasWord(String name, Pattern pattern) {
    return words(name).stream().anyMatch(pattern.asMatchPredicate());
  }

  /** How well a name fits one of the monitor's pins: 0 for not at all. */
  static int fit(String name, Role role) {
    Pattern pattern = OUTPUTS.get(role);
    if (pattern == null || hasWord(name, FOREIGN)) {
      return 0;
    }
    List<String> core =
        words(stem(name)).stream().filter(FILLER.asMatchPredicate().negate()).toList();
    String whole = String.join("", core);
    int vga = words(name).contains("vga") ? 4 : 0;
    if (whole.isEmpty() && vga == 0) {
      return 0;
    }
    if (pattern.matcher(whole).matches()) {
      return vga + (whole.length() > 1 ? 3 : 2);
    }
    boolean inPart =
        IntStream.range(0, core.size())
            .anyMatch(
                i ->
                    pattern.matcher(String.join("", core.subList(i, core.size()))).matches()
                        || (role != Role.RGB
                            && core.get(i).length() > 1
                            && pattern.matcher(core.get(i)).matches()));
    return inPart ? 1 + vga / 4 : 0;
  }

  /** A name without the number at its end, as in {@code red0} to {@code red3}. */
  static String stem(String name) {
    return name.replaceFirst("_?\\d{1,3}$", "");
  }

  static int number(String name) {
    return Integer.parseInt("0" + name.substring(stem(name).length()).replace("_", ""));
  }

  static boolean isClock(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean system = lower.contains("sysclk");
    return lower.matches(".*(clk|clock|osc|mhz).*")
        && (system || !SIDE_CLOCK.matcher(lower).matches());
  }

  static boolean isPixelClock(String name) {
    return name.matches("(?i).*(pix|vga|pclk).*");
  }

  static boolean isReset(String name) {
    return hasWord(name, RESET);
  }

  /** Whether the name says that the wire rests high, as Terasic's KEY buttons do. */
  static boolean isActiveLow(String name) {
    return name.matches("(?i)(i_?)?keys?_?\\d*(_?i)?")
        || (words(name).size() > 1 && hasWord(name, NEGATION))
        || (isReset(name) && hasWord(name, LOW_RESET));
  }

  static boolean isEnable(String name) {
    return hasWord(name, ENABLE);
  }

  /** Whether this is a video DAC's active-low blanking input, going by the ports beside it too. */
  static boolean isDacBlank(String name, List<TopPort> ports) {
    return name.matches("(?i)o?_?vga_?(blank_?n|n_?blank)")
        || (name.matches("(?i)o?_?(vga_?blank|blank_?n|n_?blank)")
            && ports.stream()
                .anyMatch(port -> port.name().matches("(?i)o?_?(vga_?sync|sync_?n|n_?sync)")));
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
