package pixrom.sim.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The package pins and clock rates in an {@code .xdc}, {@code .sdc}, {@code .qsf}, {@code .ucf},
 * {@code .pcf} or {@code .acf}. Ports are known by lower-case names such as {@code red[3]}.
 */
public final class ConstraintFile {
  private static final Pattern PERIOD =
      Pattern.compile("(?i)(\\d{0,9}\\.?\\d{1,9})\\s*(mhz|khz|ns|ps|us)?");
  private static final Pattern UCF_NET =
      Pattern.compile("(?is)\\s*+net\\s++(?:\"([^\"]++)\"|(\\S++))(.*)");
  private static final Pattern UCF_PIN = Pattern.compile("(?i)\\bloc\\s*+=\\s*+\"?(\\w+)");
  private static final Pattern UCF_PERIOD = Pattern.compile("(?i)\\bperiod\\s*+=?\\s*+\"?(\\d.*)");
  private static final Pattern UCF_GROUP =
      Pattern.compile("(?i)\\btnm(?:_net)?\\s*+=\\s*+\"?(\\w+)");
  private static final Pattern UCF_TIMESPEC =
      Pattern.compile("(?is)\\s*+timespec\\b.*?\\bperiod\\s++\"?(\\w++)\"?\\s++(\\d.*)");
  private static final Pattern ACF_LINE =
      Pattern.compile("(?i)\\b(pin|clock)\\s++([\\w\\[\\]]++)\\s++(\\w++)([^;\\n]*+)");

  private final Path file;
  private final Map<String, String> pins = new LinkedHashMap<>();
  private final Set<String> ports = new HashSet<>();
  private final Map<String, Double> rates = new LinkedHashMap<>();

  public ConstraintFile(Path file, String text) {
    this.file = file;
    switch (FileNames.extension(file)) {
      case "ucf" -> readUcf(text);
      case "acf" -> readAcf(text);
      default -> TclCommands.in(text).forEach(this::readCommand);
    }
  }

  private void readCommand(List<String> words) {
    String last = words.get(words.size() - 1);
    switch (words.get(0)) {
      case "set_property" -> {
        List<String> settings = List.of(String.join(" ", words).split("\\s+"));
        place(last, TclCommands.after(settings, "PACKAGE_PIN"));
        place(last, TclCommands.after(settings, "LOC"));
      }
      case "set_location_assignment" ->
          words.stream()
              .filter(word -> word.regionMatches(true, 0, "PIN_", 0, 4))
              .findFirst()
              .ifPresent(pin -> place(TclCommands.after(words, "-to"), pin.substring(4)));
      case "set_io" -> place(words.get(Math.max(0, words.size() - 2)), last);
      case "set_frequency" -> time(words.get(Math.max(0, words.size() - 2)), last + "MHz");
      case "create_clock" -> time(clockTarget(words), TclCommands.after(words, "-period"));
      default -> {}
    }
  }

  /** The word that is neither an option nor an option's value. */
  private static String clockTarget(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      if (!words.get(i).startsWith("-") && !words.get(i - 1).matches("-(name|period|waveform)")) {
        return words.get(i);
      }
    }
    return "";
  }

  private void readUcf(String text) {
    Map<String, String> groups = new HashMap<>();
    List<Matcher> timespecs = new ArrayList<>();
    for (String statement : text.replaceAll("(#|//).*", "").split(";", -1)) {
      Matcher net = UCF_NET.matcher(statement);
      Matcher timespec = UCF_TIMESPEC.matcher(statement);
      if (net.matches()) {
        String port = net.group(net.group(1) == null ? 2 : 1);
        UCF_PIN.matcher(net.group(3)).results().forEach(pin -> place(port, pin.group(1)));
        UCF_PERIOD.matcher(net.group(3)).results().forEach(period -> time(port, period.group(1)));
        UCF_GROUP.matcher(net.group(3)).results().forEach(name -> groups.put(name.group(1), port));
      } else if (timespec.matches()) {
        timespecs.add(timespec);
      }
    }
    timespecs.forEach(each -> time(groups.getOrDefault(each.group(1), ""), each.group(2)));
  }

  private void readAcf(String text) {
    for (Matcher line = ACF_LINE.matcher(text.replaceAll("//.*", "")); line.find(); ) {
      if (line.group(1).equalsIgnoreCase("clock")) {
        time(line.group(2), line.group(3) + line.group(4));
      } else {
        place(line.group(2), line.group(3));
        time(line.group(2), line.group(4).replaceFirst("(?i)^.*?(FREQUENCY\\(|$)", ""));
      }
    }
  }

  private void place(String port, String pin) {
    if (!pin.isEmpty()) {
      pins.put(portName(port), pin.toUpperCase(Locale.ROOT).replace("\"", ""));
      ports.add(portName(port).replaceFirst("\\[.*", ""));
    }
  }

  /** Takes a period in nanoseconds, or a period or a rate with its unit. */
  private void time(String port, String text) {
    Matcher period = PERIOD.matcher(text);
    if (period.lookingAt() && Double.parseDouble(period.group(1)) > 0) {
      double value = Double.parseDouble(period.group(1));
      rates.putIfAbsent(
          portName(port),
          switch (String.valueOf(period.group(2)).toLowerCase(Locale.ROOT)) {
            case "mhz" -> value * 1e6;
            case "khz" -> value * 1e3;
            case "ps" -> 1e12 / value;
            case "us" -> 1e6 / value;
            default -> 1e9 / value;
          });
    }
  }

  private static String portName(String written) {
    return written
        .replaceFirst("^\\[\\s*get_\\w+(.*)]$", "$1")
        .replaceAll("[\\s{}\"\\\\]", "")
        .replaceAll("[<(]", "[")
        .replaceAll("[>)]", "]")
        .toLowerCase(Locale.ROOT);
  }

  public Path file() {
    return file;
  }

  /** Each port bit's package pin. */
  public Map<String, String> pins() {
    return Collections.unmodifiableMap(pins);
  }

  /** The ports that have a bit on some pin. */
  public Set<String> ports() {
    return Collections.unmodifiableSet(ports);
  }

  /** The rate that it gives to a clock port. */
  public OptionalDouble hertz(String port) {
    Double rate = rates.get(port.toLowerCase(Locale.ROOT));
    return rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate);
  }
}
