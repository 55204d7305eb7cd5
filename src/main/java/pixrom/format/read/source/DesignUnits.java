package pixrom.format.read.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Refusal;

/** The units of the design round a file. Each source is read when it is first asked for. */
final class DesignUnits {
  private static final int MOST_FILES = 40;
  private static final int MOST_A_NAME = 6;

  /** A longer file is a ROM, and passes nothing on. */
  private static final int LONGEST = 300_000;

  /** A place where a unit is used. */
  record Use(UnitFlows parent, UnitFlows.Instance instance) {}

  private final Source home;
  private final Map<String, List<UnitFlows>> files = new HashMap<>();
  private final Map<String, List<UnitFlows>> mentions = new HashMap<>();
  private final Map<String, Optional<UnitFlows>> units = new HashMap<>();
  private final Map<Source, Optional<Findings>> findings = new HashMap<>();

  DesignUnits(Source home) {
    this.home = home;
  }

  /** Those of the file itself. */
  List<UnitFlows> own() {
    return in(home);
  }

  /** Those of the nearest files that hold a whole word. */
  List<UnitFlows> mentioning(String word) {
    return mentions.computeIfAbsent(word, unused -> matching(word, "(?<![\\w])").toList());
  }

  Optional<UnitFlows> named(String unit) {
    return units.computeIfAbsent(
        unit,
        unused ->
            matching(unit, "\\b(?:module|entity)\\s++")
                .filter(each -> each.name.equals(unit))
                .findFirst());
  }

  List<Use> uses(String unit) {
    String key = Naming.key(unit);
    return mentioning(key).stream()
        .flatMap(
            parent ->
                parent.instances.stream()
                    .filter(instance -> instance.unit().equals(key))
                    .map(instance -> new Use(parent, instance)))
        .toList();
  }

  /** The tables, cases and constants of a unit's file, if it can be read. */
  Optional<Findings> findings(UnitFlows unit) {
    Source file = unit.file;
    return findings.computeIfAbsent(
        file,
        unused ->
            attempt(
                () ->
                    isVhdl(file)
                        ? new VhdlReading(file, Feedback.NONE).search()
                        : new VerilogReading(file, Feedback.NONE).search()));
  }

  private Stream<UnitFlows> matching(String word, String before) {
    Pattern whole = Pattern.compile("(?i)" + before + Pattern.quote(word) + "\\b");
    return Stream.concat(Stream.of(home), home.neighbours().mentioning(word).stream())
        .filter(file -> isRead(file) && whole.matcher(file.text()).find())
        .limit(MOST_A_NAME)
        .flatMap(file -> in(file).stream());
  }

  private static boolean isVhdl(Source file) {
    return file.extension().startsWith("vhd");
  }

  /** A wizard writes an empty shell and a sample instance beside each unit. */
  private static boolean isRead(Source file) {
    return file.extension().matches("s?v|vhdl?")
        && file.bytes().length <= LONGEST
        && !file.stem().matches(".*_(bb|inst|stub)");
  }

  private List<UnitFlows> in(Source file) {
    String key = file.fileName() + file.bytes().length;
    if (!isRead(file) || (files.size() >= MOST_FILES && !files.containsKey(key))) {
      return List.of();
    }
    return files.computeIfAbsent(
        key,
        unused ->
            attempt(() -> isVhdl(file) ? VhdlFlows.of(file) : VerilogFlows.of(file))
                .orElse(List.of()));
  }

  private static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(DeepStack.call(work::get));
    } catch (InputException | Refusal noHelp) {
      return Optional.empty();
    }
  }
}
