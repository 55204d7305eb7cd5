package pixrom.sim.wiring;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the monitor's pins by the names of a unit's outputs. */
public final class MonitorNames {
  /** Words that say where a wire goes rather than what it carries. */
  private static final Pattern FILLER =
      Pattern.compile(
          "vga|[io]|in|out|outs|outputs?|io|p[io]|pins?|ports?|pad|sig|signal|reg|wire|top|ext|n"
              + "|salida|saida|sortie|val|value|channel|bus|bits?");

  /** Words of ports that resemble a monitor's and are not. */
  private static final Pattern FOREIGN =
      Pattern.compile("leds?|ledr|ledg|s?seg|hex|cam|camera|cmos|ov|td|hdmi|tmds|debug|dbg");

  /** Words that make {@code video} or {@code display} the time of the picture, not its colour. */
  private static final Pattern TIMING = Pattern.compile("active|enable|en|valid|visible|blank");

  private static final String SYNC = "(s([yi]?n(c|ch|k|q|cro|cronia)?|y)?|pulse)";
  private static final String SYNC_END = "(n|b|o|out|q|r)?";

  private static final Map<Role, Pattern> NAMES =
      Map.of(
          Role.HSYNC, sync("h|hz|hor|hori|horz|horiz|horizontal|line|x"),
          Role.VSYNC, sync("v|vt|ver|vert|verti|vertical|frame|field|y"),
          Role.RED, colour("r|red|rojo|rot|rouge|rosso|rood|vermelho|rosu|kirmizi|czerwony|piros"),
          Role.GREEN, colour("g|green|grn|gre|verde|gruen|grun|vert|groen|yesil|zielony|zold"),
          Role.BLUE, colour("b|blue|blu|azul|blau|bleu|blauw|albastru|mavi|niebieski|kek"),
          Role.RGB,
              Pattern.compile(
                  "(r+g+b+|b+g+r+|colou?rs?|colores|col|cor|couleur|farbe|pixel|pix|video|disp"
                      + "|display|dac)(out|o|data|colou?r)?|"));

  private static final Pattern COLUMN = place("x", "h|hor|horizontal", "col|column");
  private static final Pattern ROW = place("y", "v|ver|vertical", "row|line");

  private MonitorNames() {}

  private static Pattern sync(String axis) {
    return Pattern.compile("[no]?(" + axis + ")" + SYNC + SYNC_END + "|" + SYNC + "(" + axis + ")");
  }

  private static Pattern colour(String names) {
    return Pattern.compile("(o|out)?(" + names + ")(o|out|data|val)?");
  }

  /**
   * How surely a unit with these outputs drives a monitor: 2 with syncs and colour, 1 with either.
   */
  public static int likelihood(List<String> outputs) {
    Map<Role, List<Bit>> roles = byNames(outputs);
    boolean adapter = outputs.contains("uo_out");
    return isWhole(roles) || adapter ? 2 : hasSyncs(roles) || roles.size() >= 3 ? 1 : 0;
  }

  public static boolean includeSyncs(List<String> outputs) {
    return hasSyncs(byNames(outputs)) || outputs.contains("uo_out");
  }

  /**
   * Whether a unit with these ports is one stage of a picture's making, which others must feed: it
   * passes the syncs on, or it tells where the beam is and leaves the colour there to another.
   */
  public static boolean isStage(List<String> inputs, List<String> outputs) {
    boolean tellsPlace =
        Stream.of(COLUMN, ROW)
            .allMatch(
                axis -> outputs.stream().anyMatch(name -> axis.matcher(spaced(name)).matches()));
    Map<Role, List<Bit>> taken = byNames(inputs);
    Map<Role, List<Bit>> given = byNames(outputs);
    return hasSyncs(given)
        && (hasSyncs(taken) || (tellsPlace && (hasColour(taken) || !hasColour(given))));
  }

  private static Pattern place(String letter, String axis, String word) {
    return Pattern.compile(
        "(.* )?((pix|pixel|pos|coord|count|counter|p|s)?%s(pos|pixel|coord|count|counter)?|(%s) ?(c|cnt|count|counter|pos|addr)|%s)( .*)?"
            .formatted(letter, axis, word));
  }

  private static String spaced(String name) {
    return String.join(" ", PortNames.words(name));
  }

  private static Map<Role, List<Bit>> byNames(List<String> outputs) {
    return among(
        outputs.stream()
            .map(name -> TopPort.of(name, TopPort.Direction.OUT, Optional.empty()))
            .toList());
  }

  static boolean hasSyncs(Map<Role, List<Bit>> roles) {
    return roles.containsKey(Role.HSYNC) && roles.containsKey(Role.VSYNC);
  }

  public static boolean hasColour(Map<Role, List<Bit>> roles) {
    return roles.containsKey(Role.RGB) || Role.CHANNELS.stream().anyMatch(roles::containsKey);
  }

  static boolean isChannel(String name) {
    return Role.CHANNELS.stream().anyMatch(role -> fit(name, role) > 0);
  }

  /** Whether a name could be that of any of the monitor's pins. */
  public static boolean fitsAny(String name) {
    return NAMES.keySet().stream().anyMatch(role -> fit(name, role) > 0);
  }

  public static boolean isWhole(Map<Role, List<Bit>> roles) {
    return hasSyncs(roles) && hasColour(roles);
  }

  /** The roles that could be filled. There is a bus only where there are not three channels. */
  public static Map<Role, List<Bit>> among(List<TopPort> outputs) {
    Map<Role, List<Bit>> roles = new EnumMap<>(Role.class);
    List<TopPort> single = outputs.stream().filter(port -> port.width() == 1).toList();
    for (Role sync : List.of(Role.HSYNC, Role.VSYNC)) {
      best(sync, single).ifPresent(port -> roles.put(sync, Bit.all(port)));
    }
    if (!hasSyncs(roles)) {
      roles.putAll(syncsByLetter(single));
    }
    List<TopPort> rest =
        outputs.stream()
            .filter(port -> roles.values().stream().noneMatch(bits -> bits.get(0).port() == port))
            .toList();
    roles.putAll(colours(rest));
    single.stream()
        .filter(port -> port.used() && isDacBlank(port.name(), outputs))
        .findFirst()
        .ifPresent(port -> roles.put(Role.BLANK, Bit.all(port)));
    return roles;
  }

  private static Map<Role, List<Bit>> colours(List<TopPort> outputs) {
    Optional<Map<Role, List<Bit>>> alike =
        outputs.stream()
            .filter(port -> fit(port.name(), Role.RED) > 0)
            .sorted(byFit(Role.RED).reversed())
            .map(red -> channels(namedLike(red, outputs)))
            .filter(found -> found.size() == Role.CHANNELS.size())
            .findFirst();
    Map<Role, List<Bit>> channels = alike.orElseGet(() -> channels(outputs));
    if (channels.size() == Role.CHANNELS.size()) {
      return channels;
    }
    return channelsByLetter(outputs)
        .or(() -> bus(outputs).map(bus -> Map.of(Role.RGB, family(bus, outputs))))
        .orElse(channels);
  }

  /** A seven-segment display may be called {@code display} too. */
  private static Optional<TopPort> bus(List<TopPort> outputs) {
    return outputs.stream()
        .filter(port -> fit(port.name(), Role.RGB) > 0)
        .max(
            Comparator.comparing((TopPort port) -> Cable.canSplit(port.width()))
                .thenComparing(port -> !port.name().matches("(?i).*disp.*"))
                .thenComparing(byFit(Role.RGB)));
  }

  private static Map<Role, List<Bit>> channels(List<TopPort> outputs) {
    Map<Role, List<Bit>> channels = new EnumMap<>(Role.class);
    for (Role channel : Role.CHANNELS) {
      best(channel, outputs).ifPresent(port -> channels.put(channel, family(port, outputs)));
    }
    return channels;
  }

  /** Tells {@code pix_g}, which goes with {@code pix_r}, from a display's segment {@code g}. */
  private static List<TopPort> namedLike(TopPort red, List<TopPort> outputs) {
    return outputs.stream()
        .filter(port -> withoutColour(port.name()).equals(withoutColour(red.name())))
        .toList();
  }

  private static List<String> withoutColour(String name) {
    return PortNames.words(stem(name)).stream()
        .filter(word -> Role.CHANNELS.stream().noneMatch(role -> fit(word, role) > 0))
        .toList();
  }

  private static Optional<TopPort> best(Role role, List<TopPort> ports) {
    return ports.stream().filter(port -> fit(port.name(), role) > 0).max(byFit(role));
  }

  /** Of equally good names, one that the design drives is better, and then a wider one. */
  private static Comparator<TopPort> byFit(Role role) {
    return Comparator.comparingInt((TopPort port) -> fit(port.name(), role))
        .thenComparing(TopPort::used)
        .thenComparingInt(TopPort::width);
  }

  /** A port's bits; or, if it is one of {@code red0} to {@code red3}, them all. */
  private static List<Bit> family(TopPort member, List<TopPort> ports) {
    if (member.width() != 1) {
      return Bit.all(member);
    }
    return ports.stream()
        .filter(port -> port.width() == 1 && stem(port.name()).equals(stem(member.name())))
        .sorted(Comparator.comparingInt(port -> -number(port.name())))
        .flatMap(port -> Bit.all(port).stream())
        .toList();
  }

  /** A pair such as {@code hout} and {@code vout}, or {@code VGA_H} and {@code VGA_V}. */
  private static Map<Role, List<Bit>> syncsByLetter(List<TopPort> single) {
    for (TopPort port : single) {
      if (String.join("", core(port.name())).matches("(o|out)?h(o|out)?")) {
        Optional<TopPort> other =
            respelt(port, port.name().toLowerCase(Locale.ROOT).indexOf('h'), 'v', single);
        if (other.isPresent()) {
          return Map.of(Role.HSYNC, Bit.all(port), Role.VSYNC, Bit.all(other.get()));
        }
      }
    }
    return Map.of();
  }

  /** Three ports whose names differ only in an r, a g and a b, as {@code DACr} and its like do. */
  private static Optional<Map<Role, List<Bit>>> channelsByLetter(List<TopPort> ports) {
    for (TopPort red : ports) {
      for (int at = 0; at < red.name().length() && !isForeign(red.name()); at++) {
        boolean isR = Character.toLowerCase(red.name().charAt(at)) == 'r';
        Optional<TopPort> green = isR ? respelt(red, at, 'g', ports) : Optional.empty();
        Optional<TopPort> blue = isR ? respelt(red, at, 'b', ports) : Optional.empty();
        if (green.isPresent() && blue.isPresent()) {
          return Optional.of(
              Map.of(
                  Role.RED, family(red, ports),
                  Role.GREEN, family(green.get(), ports),
                  Role.BLUE, family(blue.get(), ports)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<TopPort> respelt(TopPort port, int at, char letter, List<TopPort> ports) {
    String name = port.name().substring(0, at) + letter + port.name().substring(at + 1);
    return ports.stream().filter(other -> other.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Whether the name is that of some other device's port, such as an LED's. */
  public static boolean isForeign(String name) {
    return PortNames.hasWord(name, FOREIGN);
  }

  private static List<String> core(String name) {
    return PortNames.words(stem(name)).stream().filter(FILLER.asMatchPredicate().negate()).toList();
  }

  /** How well a name fits one of the monitor's pins: 0 for not at all. */
  private static int fit(String name, Role role) {
    Pattern pattern = NAMES.get(role);
    if (pattern == null || isForeign(name)) {
      return 0;
    }
    List<String> core = core(name);
    String whole = String.join("", core);
    int vga = PortNames.words(name).contains("vga") ? 4 : 0;
    if ((whole.isEmpty() && vga == 0) || (role == Role.RGB && PortNames.hasWord(name, TIMING))) {
      return 0;
    }
    if (pattern.matcher(whole).matches()
        || (role == Role.RGB && vga > 0 && whole.matches("d(ata)?"))) {
      return vga + (whole.length() > 1 ? 3 : 2);
    }
    return fitsInPart(core, pattern, role) ? 1 + vga / 4 : 0;
  }

  /** Whether the name ends in a fitting one, or has a fitting word that is no mere letter. */
  private static boolean fitsInPart(List<String> words, Pattern pattern, Role role) {
    return IntStream.range(0, words.size())
        .anyMatch(
            i ->
                pattern.matcher(String.join("", words.subList(i, words.size()))).matches()
                    || (words.get(i).length() > 1
                        && (role != Role.RGB || words.get(i).equals("rgb"))
                        && pattern.matcher(words.get(i)).matches()));
  }

  /** A name without the number in it, as in {@code red0} or {@code red_3_o}. */
  private static String stem(String name) {
    return name.replaceFirst("(?i)_?\\d{1,3}(?=(_?(o|out))?$)", "");
  }

  private static int number(String name) {
    return stem(name).equals(name)
        ? 0
        : Integer.parseInt(name.replaceFirst("^.*?(\\d{1,3})\\D*$", "$1"));
  }

  /** Whether this is a video DAC's active-low blanking input, going by the ports beside it too. */
  private static boolean isDacBlank(String name, List<TopPort> ports) {
    return name.matches("(?i)o?_?vga_?(blank_?n|n_?blank)(_o)?")
        || (name.matches("(?i)o?_?((vga|dac)_?blank(_?n)?|blank_?n|n_?blank)(_o)?")
            && ports.stream()
                .anyMatch(
                    port ->
                        port.name()
                            .matches("(?i)o?_?((vga|dac)_?sync(_?n)?|sync_?n|n_?sync)(_o)?")));
  }
}
